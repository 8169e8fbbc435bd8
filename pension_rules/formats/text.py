"""The one place where a file's bytes become text."""

import codecs
import io
import unicodedata
from pathlib import Path

from pension_rules.errors import Place, refusal

MEGABYTE = 1 << 20
BLANKS = frozenset(
    {"", "-", "--", "\u2013", "\u2014", "$-", "$ -", "n/a", "na", "nan", "nat", "null", "(null)", "\\n", "none"}
    | {"(blank)", "unk", "unknown", "not reported", "not available", "0000-00-00", "00/00/0000"}
)
"""What exports write, in any case, for a fact that is not given."""

_WINDOWS = "pension_rules.windows"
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
    """By the byte-order mark if there is one; else UTF-8, and Windows-1252 for the bytes that are not UTF-8.

    Every line ends in a line feed, and accents are joined to their letters, so that equal text compares equal.
    """
    encoding = _encoding(data)
    try:
        text = data.decode(encoding, _WINDOWS if encoding.startswith("utf-8") else "strict")
    except UnicodeDecodeError:
        raise refusal("the file is not text in a known encoding", "Save it as UTF-8.", place=Place(name)) from None
    text = _with_line_feeds(text)
    if "\0" in text:
        place = Place(name, text.count("\n", 0, text.index("\0")) + 1)
        raise refusal("the file is not plain text: it holds a NUL character", "Save it as UTF-8 text.", place=place)
    # Old exports end with DOS's end-of-file mark.
    return unicodedata.normalize("NFC", text.removesuffix("\x1a\n").removesuffix("\x1a"))


def _with_line_feeds(text: str) -> str:
    """Some exports end each line in two carriage returns and a line feed, which is still one line."""
    ends = io.IncrementalNewlineDecoder(None, translate=True)
    plain = ends.decode(text, final=True)
    seen = ends.newlines if isinstance(ends.newlines, tuple) else (ends.newlines,)
    return ends.decode(text.replace("\r\r\n", "\n"), final=True) if "\r" in seen else plain


def encoding_note(data: bytes) -> str | None:
    """A warning if `decode` has to take some bytes as Windows-1252, which nothing in a file can confirm."""
    if data.isascii() or not _encoding(data).startswith("utf-8"):
        return None
    try:
        data.decode()
    except UnicodeDecodeError:
        return "the file is not UTF-8, so it is read as Windows-1252; if names look wrong, save it as UTF-8"
    return None


def _encoding(data: bytes) -> str:
    unmarked = "utf-8" if b"\0" not in data[:2] else "utf-16-be" if data[0] == 0 else "utf-16-le"
    return next((encoding for mark, encoding in _MARKS if data.startswith(mark)), unmarked)


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error(_WINDOWS, _as_windows)
