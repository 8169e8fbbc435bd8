"""Time pension-rules and its peers side by side. Exits 1 if a target is missed or the answers differ."""

import argparse
import os
import sys
import tempfile
from pathlib import Path

from comparisons import BENCHMARKS, Row
from processes import PEERS, Bench, hardware

_VERDICTS = {True: "met", False: "MISSED", None: ""}


def table(rows: list[Row]) -> str:
    """In Markdown, for docs/speed.md."""
    cells = [("Work", "Ours", "Peer", "Target", "Result"), *((*row[:-1], _VERDICTS[row.met]) for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, tuple("-" * width for width in widths))
    return "\n".join(f"| {' | '.join(map(str.ljust, line, widths))} |" for line in cells)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"Only these: {', '.join(BENCHMARKS)}.")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="Keep the environments here, and reuse them.")
    options = parser.parse_args()
    if unknown := [name for name in options.names if name not in BENCHMARKS]:
        parser.error(f"there is no benchmark {unknown[0]!r}; choose from {', '.join(BENCHMARKS)}")
    load, rows = os.getloadavg()[0], []
    with tempfile.TemporaryDirectory(prefix="pension-rules-") as scratch:
        bench = Bench((options.keep or Path(scratch)).resolve())
        bench.folder.mkdir(parents=True, exist_ok=True)
        for name in options.names or BENCHMARKS:
            print(f"Running {name}", file=sys.stderr)
            rows += BENCHMARKS[name](bench)
    print(f"{table(rows)}\n\n{hardware()}. Load at the start: {load:.1f}.\nPeers: {', '.join(PEERS)}.")
    return any(row.met is False for row in rows)


if __name__ == "__main__":
    sys.exit(main())
