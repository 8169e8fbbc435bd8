"""Each benchmark: its work, its target, and the check that the answers agree."""

import csv
import json
import math
import sys
from collections.abc import Iterator
from typing import NamedTuple

import inputs
from processes import HERE, RELEASED, Bench, Run, in_turn, workloads

GB = 1e9
PERS_MEMBERS = 411_692
PAY_GROWTH = 1.03**22
"""From 2003 to 2025."""
TEACHER = HERE / "teacher.json"
FLOAT32 = 3e-7
"""OpenFisca's relative error."""


class Row(NamedTuple):
    """`met` is None for a figure that has no target."""

    work: str
    ours: str
    peer: str = ""
    target: str = ""
    met: bool | None = None


def _agree(what: str, ours: float, theirs: float, tolerance: float = 0) -> None:
    if not math.isclose(ours, theirs, rel_tol=tolerance):
        sys.exit(f"The answers differ. {what}: {ours:,} against {theirs:,}.")


def valuation(bench: Bench) -> Iterator[Row]:
    size = 100_000
    folder = inputs.simple_plan(bench, size)
    found = workloads({"heavylight_valuation": bench.peers, "our_valuation": bench.ours}, folder, 3)
    peer = found.pop("peer")
    for name, ours in found.items():
        for what, *answers in zip(("liability", "normal cost"), ours["answer"], peer["answer"], strict=True):
            _agree(f"The {name} {what}", *answers, 1e-7)
        ratio = peer["seconds"] / ours["seconds"]
        speeds = f"{size / ours['seconds']:,.0f}/s ({ratio:.2f}x)", f"heavylight {size / peer['seconds']:,.0f}/s"
        if name == "pooled":
            yield Row(f"Unit credit, {size:,} members", *speeds, "at least 2x", ratio >= 2)
        else:
            yield Row("The same, with pooling turned off", *speeds, "at least 1x", ratio >= 1)


def _valued(bench: Bench, times: int, valuation, census, members: int, *options: str) -> Run:
    (found,) = in_turn(times, [bench.command, "value", valuation, "--census", census, *options])
    if f"{members:,} members" not in found.output:
        sys.exit(f"The valuation of {census} does not count {members:,} members.")
    return found


def _cost(found: Run) -> str:
    return f"{found.seconds:.2f} s, {found.peak_bytes / GB:.2f} GB"


def _whole_system(work: str, found: Run) -> Row:
    return Row(work, _cost(found), "", "under 3 s and 1 GB", found.seconds < 3 and found.peak_bytes < GB)


def _against_release(bench: Bench, work: str, times: int, target: int, *arguments) -> Row:
    """Ours runs last, so any file that the command writes is ours."""
    before, ours = in_turn(times, [bench.released, *arguments], [bench.command, *arguments])
    ratio = before.seconds / ours.seconds
    return Row(
        work,
        f"{ours.seconds:.2f} s ({ratio:.1f}x)",
        f"{RELEASED} {before.seconds:.2f} s",
        f"{target}x faster",
        ratio >= target,
    )


def pers(bench: Bench) -> Iterator[Row]:
    census = inputs.expanded(bench, "pers-2003")
    once = _valued(bench, 5, "pers-2003", census, PERS_MEMBERS)
    yield _whole_system(f"PERS 2003, {PERS_MEMBERS:,} members from CSV", once)
    yield _whole_system("The same, with --full", _valued(bench, 5, "pers-2003", census, PERS_MEMBERS, "--full"))
    pooled = [bench.command, "value", "pers-2003", "--census", census]
    together, alone = in_turn(5, pooled, [*pooled, "--with", inputs.minimum_allowance(bench)])
    ratio = alone.seconds / together.seconds
    met = ratio <= 3 and alone.peak_bytes < GB
    yield Row(
        "With a minimum in dollars, none pooled", f"{_cost(alone)} ({ratio:.1f}x)", "", "at most 3x, under 1 GB", met
    )
    tenfold = _valued(bench, 3, "pers-2003", inputs.expanded(bench, "pers-2003", 10), 10 * PERS_MEMBERS)
    ratio = tenfold.seconds / once.seconds
    met = ratio <= 12 and tenfold.peak_bytes < 3 * GB
    yield Row("Ten times the members", f"{_cost(tenfold)} ({ratio:.1f}x)", "", "at most 12x, under 3 GB", met)


def capped(bench: Bench) -> Iterator[Row]:
    folder, census = inputs.pers_in_2025(bench, PAY_GROWTH)
    yield _whole_system("PERS moved to 2025, most in capped tiers", _valued(bench, 5, folder, census, PERS_MEMBERS))
    yield _whole_system("The same, with --full", _valued(bench, 5, folder, census, PERS_MEMBERS, "--full"))
    folder, census = inputs.pers_in_2025(bench, 2 * PAY_GROWTH)
    yield _against_release(bench, "PERS moved to 2025, with pay doubled", 5, 2, "value", folder, "--census", census)


def cold(bench: Bench) -> Iterator[Row]:
    estimate = [bench.command, "estimate", TEACHER]
    toy = [bench.peers, HERE / "workloads/openfisca_pension.py", TEACHER]
    ours, peer = in_turn(21, [*estimate, "--explain"], toy)
    annual = json.loads(in_turn(1, [*estimate, "--format", "json"])[0].output)["allowance"]["annual"]
    _agree("The allowance", float(annual), float(peer.output.split()[0]), FLOAT32)
    ratio = ours.seconds / peer.seconds
    times = f"{ours.seconds:.3f} s ({ratio:.2f}x)", f"OpenFisca {peer.seconds:.3f} s"
    yield Row("Cold start to one explained estimate", *times, "less time", ratio < 1)


def warm(bench: Bench) -> Iterator[Row]:
    found = workloads({"openfisca_pension": bench.peers, "our_allowance": bench.ours}, TEACHER, 200)
    peer = found.pop("peer")
    for name, ours in found.items():
        _agree("The allowance", ours["answer"][0], peer["answer"][0], FLOAT32)
        ratio, time = ours["seconds"] / peer["seconds"], f"{ours['seconds'] * 1000:.2f} ms"
        if name == "allowance":
            times = f"{time} ({ratio:.2f}x)", f"OpenFisca {peer['seconds'] * 1000:.2f} ms"
            yield Row("One explained allowance, warm", *times, "less time", ratio < 1)
        else:
            yield Row("Every benefit, explained and laid out", time)


def _estimates(bench: Bench, work: str, times: int, target: int, roster, size: int, *options: str) -> Row:
    rows = bench.folder / "estimates.csv"
    found = _against_release(bench, work, times, target, "estimate", roster, *options, "--output", rows)
    with rows.open(newline="", encoding="utf-8-sig") as file:
        _agree("The number of estimates", len({row["id"] for row in csv.DictReader(file) if not row["error"]}), size)
    return found


def roster(bench: Bench) -> Iterator[Row]:
    members = inputs.roster(bench, size := 10_000)
    yield _estimates(bench, f"Roster of {size:,}, to CSV", 7, 2, members, size)
    to_json = "estimate", members, "--output", bench.folder / "estimates.json"
    yield _against_release(bench, "The same, every benefit and step, to JSON", 7, 2, *to_json)


def outlook(bench: Bench) -> Iterator[Row]:
    members = inputs.undated(bench, size := 600)
    yield _estimates(bench, f"{size} undated members with --outlook", 3, 5, members, size, "--outlook")


def impact(bench: Bench) -> Iterator[Row]:
    (found,) = in_turn(5, [bench.command, "impact", "tpaf-2010", "--without", "2011-c78"])
    yield Row("impact tpaf-2010 --without 2011-c78", f"{found.seconds:.2f} s", "", "under 5 s", found.seconds < 5)


def baseline(bench: Bench) -> Iterator[Row]:
    tpaf, pers, note = in_turn(
        5,
        [bench.command, "value", "TPAF"],
        [bench.command, "value", "PERS"],
        [bench.command, "impact", "TPAF", "--with", "cola-restored"],
    )
    yield Row("value TPAF", f"{tpaf.seconds:.2f} s", "", "under 2 s", tpaf.seconds < 2)
    yield Row("value PERS", f"{pers.seconds:.2f} s")
    yield Row("impact TPAF --with cola-restored", f"{note.seconds:.2f} s")
    (found,) = in_turn(3, [bench.command, "value", "tpaf-2017", "--on", "2025-07-01"])
    yield Row("tpaf-2017, carried eight years afresh", f"{found.seconds:.2f} s")


def note(bench: Bench) -> Iterator[Row]:
    """One system at a time, and then a bill that amends them all."""
    for *arguments, limit in (
        ("--with", "A1727", 3),
        ("--with", "S1272", 3),
        ("PERS", "--with", "A1685", 3),
        ("--with", "A1685", 8),
    ):
        (found,) = in_turn(5, [bench.command, "impact", *arguments])
        if "State cost" not in found.output:
            sys.exit(f"The note for {arguments[-1]} gives no cost.")
        yield Row(
            f"impact {' '.join(arguments)}", f"{found.seconds:.2f} s", "", f"under {limit} s", found.seconds < limit
        )


BENCHMARKS = {
    each.__name__: each for each in (valuation, pers, capped, cold, warm, roster, outlook, impact, note, baseline)
}
