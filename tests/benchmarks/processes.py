"""The virtual environments, and timing whole processes in them."""

import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
PEERS = ("heavylight==1.0.11", "OpenFisca-Core==46.1.1")
RELEASED = "61227b3"
"""The commit of the first release, against which some targets are set."""

_ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
# As our command does for itself. On arrays this small, the library's threads slow both sides down.
_ENVIRONMENT["OPENBLAS_NUM_THREADS"] = "1"
_TURNS = 5
_MAXRSS_BYTES = 1 if sys.platform == "darwin" else 1024


class Run(NamedTuple):
    seconds: float
    peak_bytes: int
    output: str


def run(*command) -> Run:
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        started = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=output, stderr=errors, env=_ENVIRONMENT)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            sys.exit(f"{' '.join(process.args)} failed:\n{errors.read()}")
        return Run(seconds, usage.ru_maxrss * _MAXRSS_BYTES, output.read())


def in_turn(times: int, *commands) -> list[Run]:
    """Each command's median time and highest peak. They take turns, so that a busy spell falls on all alike."""
    rounds = [[run(*command) for command in commands] for _ in range(times)]
    return [
        Run(statistics.median(each.seconds for each in runs), max(each.peak_bytes for each in runs), runs[0].output)
        for runs in zip(*rounds, strict=True)
    ]


class Bench:
    """A scratch folder. Each environment is set up when it is first needed."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    @cached_property
    def ours(self) -> Path:
        """A wheel built from the tree as it is now. pip compiles its bytecode."""
        return self._installed("ours", ROOT) / "python"

    @cached_property
    def peers(self) -> Path:
        return self._installed("peers", *PEERS) / "python"

    @cached_property
    def released(self) -> Path:
        """The first release's command, from this repository's history."""
        archive = self.folder / f"{RELEASED}.tar.gz"
        run("git", "-C", ROOT, "archive", "--prefix", "source/", "--output", archive, RELEASED)
        return self._installed("released", archive) / "pension-rules"

    @property
    def command(self) -> Path:
        return self.ours.with_name("pension-rules")

    def _installed(self, name: str, *packages) -> Path:
        print(f"Installing {name} in {self.folder / name}", file=sys.stderr)
        scripts = self.folder / name / "bin"
        if not scripts.exists():
            run(sys.executable, "-m", "venv", scripts.parent)
        run(scripts / "python", "-m", "pip", "install", *packages)
        return scripts


def workloads(scripts: dict[str, Path], *arguments) -> dict[str, dict]:
    """What these scripts of workloads/ report, each under its own Python: the medians of several turns."""
    reports = defaultdict(list)
    for _, (script, python) in product(range(_TURNS), scripts.items()):
        output = run(python, "-B", HERE / "workloads" / f"{script}.py", *arguments).output
        for name, report in json.loads(output).items():
            reports[name].append(report)
    return {
        name: turns[0] | {"seconds": statistics.median(each["seconds"] for each in turns)}
        for name, turns in reports.items()
    }


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    model = next((line.partition(":")[2].strip() for line in lines if line.startswith("model name")), "")
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 1e9
    return (
        f"{model or platform.processor()}, {os.cpu_count()} cores, {memory:.0f} GB, {platform.system()}"
        f" {platform.machine()}, Python {platform.python_version()}"
    )
