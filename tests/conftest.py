import gc
import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
settings.register_profile(
    "seeded", derandomize=True, max_examples=60, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent
# As the command does for itself: the law and the cached results are many objects, and none of them is garbage.
gc.set_threshold(100_000)


@pytest.fixture(scope="session", autouse=True)
def no_forks_of_the_test_process():
    """The tests fill the cores, and their process is large to copy. A command in its own process still forks."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("pension_rules.cli.allow_forks", lambda: None)
        yield


@pytest.fixture
def write_bill(tmp_path):
    """Writes a bill from the YAML of its changes, one flow mapping each, and returns the path."""

    def write(*changes, name="trial"):
        path = tmp_path / f"{name}.yaml"
        path.write_text(f"act: {name}\nchanges:\n" + "".join(f"  - {{{change}}}\n" for change in changes))
        return path

    return write


@pytest.fixture
def copied_folder(tmp_path):
    """Copies a shipped valuation, replacing text in its files, as an analyst would."""

    def copy(name, **edits):
        plan, year = name.split("-")
        folder = shutil.copytree(ROOT / "plans" / plan / "valuations" / year, tmp_path / f"my-{name}")
        for stem, (old, new) in edits.items():
            (path,) = folder.glob(f"{stem.replace('_', '-')}.*")
            assert old in path.read_text()
            path.write_text(path.read_text().replace(old, new, 1))
        return folder

    return copy


@pytest.fixture
def write_census(tmp_path):
    def write(*rows, more=""):
        path = tmp_path / "census.csv"
        lines = [f"id,status,born,sex,enrolled,service,salary,annual_benefit{more}"]
        path.write_text("\n".join(lines + [f"m{number},{row}" for number, row in enumerate(rows, 1)]) + "\n")
        return path

    return write
