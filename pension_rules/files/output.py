"""Writing a result whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from pension_rules.errors import Place, refusal


@contextmanager
def whole(path: Path) -> Iterator[Path]:
    """A scratch file beside `path`, which replaces it only if the block succeeds."""
    scratch = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        yield scratch
        scratch.replace(path)
    except OSError as error:
        fix = "Check the folder, and close the file if it is open."
        raise refusal(f"the file cannot be written ({error.strerror})", fix, place=Place(str(path))) from None
    finally:
        if scratch.exists():
            scratch.unlink()


def write_text(path: Path, text: str) -> None:
    with whole(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="")
