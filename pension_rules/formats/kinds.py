"""Telling a table from a document, without the cost of importing what reads one."""

import re
from pathlib import Path

SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet")

PARQUET = b"PAR1"
WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
OTHER_FORMATS = {PARQUET: "Parquet", b"%PDF": "a PDF", b"\x1f\x8b": "compressed with gzip"}


def is_no_document(data: bytes) -> bool:
    """Whether it cannot be YAML or JSON, so that `open_table` should read it or say what it is."""
    return data.startswith((*WORKBOOKS, *OTHER_FORMATS)) or bool(re.match(rb"\s*<[^<]", data[:100]))


def is_table(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES
