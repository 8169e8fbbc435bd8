"""The one place where a file's bytes become text."""

import codecs
from pathlib import Path

from pension_rules.errors import Place, refusal

MEGABYTE = 1 << 20
# UTF-32's little-endian mark begins with UTF-16's, so it goes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    place = Place(str(path))
    too_large = refusal(f"the file is larger than {limit // MEGABYTE} MB", "Split it into smaller files.", place=place)
    try:
        if path.stat().st_size > limit:
            raise too_large
        with path.open("rb") as file:
            data = file.read() if path.is_file() else file.read(limit + 1)
    except OSError as error:
        raise refusal(f"the file cannot be read ({error.strerror})", "Check the path.", place=place) from None
    if len(data) > limit:
        raise too_large
    return data


def decode(data: bytes, name: str) -> str:
    """By the byte-order mark if there is one; else UTF-8, or Windows-1252 where the bytes are not UTF-8."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if marked is None and b"\0" in data[:2]:
        marked = "utf-16-be" if data[0] == 0 else "utf-16-le"
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    raise refusal("the file is not text", "Save it as UTF-8 text.", place=Place(name))
