"""Collects policy fixtures under pytest, one test for each case.

Pytest loads this in every project that has the package installed, so the engine is imported only for a fixture file.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from pension_rules.fixtures.case import Case

_HEAD_BYTES = 1 << 18
_KEY = re.compile(rb"""(?<![\w.-])(member|valuation|expect|refused|tolerance|plan|born)["']?\s*:""")
# Any one key may be misspelt or missing, and the file is still collected, so that it fails in the open.
_SIGNS = (
    {"member", "plan", "born"},
    {"expect", "plan", "born"},
    {"refused", "plan", "born"},
    {"expect", "member", "plan"},
    {"expect", "member", "born"},
    {"refused", "member", "plan"},
    {"valuation", "expect"},
    {"valuation", "refused"},
    {"valuation", "tolerance"},
)
_RUNNER = pytest.StashKey["Runner"]()


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    suffix, named = file_path.suffix.lower(), parent.session.isinitpath(file_path)
    if suffix not in (".yaml", ".yml") and not (suffix == ".json" and (named or "cases" in file_path.parent.parts)):
        return None
    keys = _keys(file_path)
    ours = any(sign <= keys for sign in _SIGNS) or (named and {"member", "expect"} <= keys)
    return FixtureFile.from_parent(parent, path=file_path) if ours else None


def _keys(path: Path) -> set[str]:
    try:
        with path.open("rb") as file:
            head = file.read(_HEAD_BYTES)
    except OSError:
        return set()
    # Without its zero bytes, UTF-16 spells these keys as ASCII does.
    return {key.decode() for key in _KEY.findall(head.replace(b"\0", b""))}


class FixtureFile(pytest.File):
    def collect(self) -> Iterator[FixtureCase]:
        from pension_rules.errors import InputError
        from pension_rules.fixtures.reading import read_cases

        try:
            cases = read_cases(self.path)
        except InputError as error:
            raise self.CollectError(str(error)) from None
        names = Counter[str]()
        for case in cases:
            name = " ".join(case.name.replace("::", ":").split())
            names[name] += 1
            yield FixtureCase.from_parent(self, name=name + f" ({names[name]})" * (names[name] > 1), case=case)


class FixtureCase(pytest.Item):
    def __init__(self, *, case: Case, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.case = case

    def runtest(self) -> None:
        from pension_rules.fixtures.run_report import failure_text
        from pension_rules.fixtures.running import Runner

        result = self.config.stash.setdefault(_RUNNER, Runner()).run(self.case)
        if not result.passed:
            pytest.fail("\n".join(map(str, result.problems)) or failure_text(result), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, (self.case.place.line or 1) - 1, self.name
