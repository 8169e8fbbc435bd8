"""The copy of the law that spares a cold start never outlives the files that it was read from."""

import shutil

import pytest

from pension_rules import Member
from pension_rules.estimate.calculator import calculate
from pension_rules.files.law.compiled import compiled
from pension_rules.files.law.folders import read_law
from pension_rules.files.member.context import context_for
from pension_rules.files.shipped import DATA


@pytest.fixture
def root(tmp_path):
    for name in ("plans", "statutes"):
        shutil.copytree(DATA / name, tmp_path / name, ignore=shutil.ignore_patterns("valuations"))
    return tmp_path


def test_the_copy_is_the_same_law(root):
    first = compiled(root, read_law, root / "copy")
    again = compiled(root, lambda _: pytest.fail("the files were read again"), root / "copy")
    assert (again.base, again.statute_book, again.tables) == (first.base, first.statute_book, first.tables)


def test_an_estimate_unpickles_only_its_own_plan(root):
    read = compiled(root, read_law, root / "copy")
    kept = compiled(root, read_law, root / "copy")
    member = Member(plan="TPAF", born="1966-07-01", tier=1, date="2026-07-01", service="22y", salary=110_000)
    assert calculate(member, context_for(kept)).allowance.annual == 44_000
    assert list(kept._folded) == ["TPAF"]
    assert not vars(kept).keys() & {"base", "statute_book"}
    assert [each.versions for each in kept.plans.values()] == [each.versions for each in read.plans.values()]


def test_damage_to_a_plan_that_is_read_later_is_noticed(root):
    compiled(root, read_law, root / "copy")
    (root / "copy").write_bytes((root / "copy").read_bytes().replace(b"early_retirement", b"later_retirement"))
    assert "early_retirement.when" in {
        each.key for each in compiled(root, read_law, root / "copy").plan("TPAF").versions
    }


def test_a_changed_or_removed_file_is_noticed(root):
    compiled(root, read_law, root / "copy")
    act = root / "statutes" / "2025-c147.yaml"
    act.write_text(act.read_text().replace("act: 2025-c147", "act: 2025-c9999"))
    assert "2025-c9999" in [each.name for each in compiled(root, read_law, root / "copy").acts]
    act.unlink()
    assert "2025-c9999" not in [each.name for each in compiled(root, read_law, root / "copy").acts]


@pytest.mark.parametrize("copy", ["damaged", "damaged/copy"])
def test_a_copy_that_cannot_be_used_is_passed_over(root, copy):
    (root / "damaged").write_bytes(b"\x80\x04nonsense")
    assert compiled(root, read_law, root / copy).statute_book == read_law(root).statute_book
