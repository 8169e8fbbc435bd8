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
    from pension_rules.fixtures.running import Runner

_HEAD_BYTES = 1 << 18
_KEY = re.compile(rb"""(?<![\w.-])([a-z]+)["']?[ \t]*:""")
_LIST = re.compile(rb"^(?:- |-$|\[)", re.MULTILINE)
_FACTS = frozenset({"plan", "born", "enrolled", "service", "salary"})
_ENOUGH_FACTS = 3
_RUNNER: pytest.StashKey[Runner] = pytest.StashKey()


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    invited = parent.session.isinitpath(file_path) or "/tests/cases/" in file_path.as_posix()
    if file_path.suffix.lower() in (".yaml", ".yml", *[".json"] * invited) and _is_fixture(file_path, invited=invited):
        return FixtureFile.from_parent(parent, path=file_path)
    return None


def _is_fixture(path: Path, *, invited: bool) -> bool:
    """By its keys and without parsing it, so that a malformed fixture file is collected and fails in the open."""
    try:
        with path.open("rb") as file:
            # Without its zero bytes, UTF-16 spells these keys as ASCII does.
            head = file.read(_HEAD_BYTES).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    except OSError:
        return False
    keys = {key.decode() for key in _KEY.findall(head)}
    verdict = not keys.isdisjoint({"expect", "refused"})
    if len(keys & _FACTS) >= _ENOUGH_FACTS:
        return verdict or ({"name", "member"} <= keys and bool(_LIST.search(head)))
    if "name" in keys and keys & {"valuation", "price"}:
        return (verdict and "tolerance" in keys) or "refused" in keys or (invited and (verdict or "tolerance" in keys))
    return invited and verdict and {"member", "plan"} <= keys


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
