"""One member as a file has them, and what the rest of the file puts in doubt about them."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from attrs import evolve

from pension_rules.errors import Place, Problem, quoted
from pension_rules.files.member.facts import FACTS
from pension_rules.formats.ambiguity import doubtful_dates, doubtful_numbers, doubtful_spans
from pension_rules.formats.documents import Fields, Items, Node
from pension_rules.records import frozen
from pension_rules.units.readings import EXCEL_1900


@frozen
class Entry:
    """One member, not yet structured."""

    facts: Fields
    problems: tuple[Problem, ...] = ()
    """Reasons to refuse the member that `structure_member` cannot see."""
    warnings: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()
    """These two are for the estimate to repeat: they say how the file was read."""
    day_zero: int = EXCEL_1900
    """Of the numbers that stand for dates."""
    garbled: bool = False
    """Whether the facts could not even be told apart, so that checking them would only mislead."""

    def text(self, key: str) -> str | None:
        value = self.facts.get(key)
        return (value.strip() or None) if isinstance(value, str) else None

    def texts(self) -> Iterator[tuple[str, str]]:
        """Every text in the facts but the names, with its fact."""
        for key, node in self.facts.items():
            if key not in FACTS.free_text:
                yield from ((key, text) for text in _texts(node))


@frozen
class Survey:
    """What can be told only from all the members of a file."""

    doubts: Mapping[str, Problem]
    spans: Mapping[str, Problem]
    """These two are by the text that is in doubt: in any fact, and in the service."""
    repeats: Mapping[int, str]
    """By the index of a member whose id is repeated."""
    notes: tuple[str, ...]

    def amended(self, index: int, entry: Entry) -> Entry:
        if self.doubts or self.spans:
            entry = evolve(entry, problems=(*entry.problems, *self._problems(entry)))
        if index in self.repeats:
            entry = evolve(entry, warnings=(f"The id {self.repeats[index]}.", *entry.warnings))
        return entry

    def _problems(self, entry: Entry) -> Iterator[Problem]:
        found = [(key, self.doubts.get(text)) for key, text in entry.texts()]
        for key, doubt in (*found, ("service", self.spans.get(entry.text("service") or ""))):
            if doubt:
                yield evolve(doubt, field=key, place=entry.facts.place_of(key))


def survey(
    texts: Iterable[str], services: Iterable[str | None], ids: Iterable[str | None], place_of: Callable[[int], Place]
) -> Survey:
    """A repeated id is computed all the same: one member may be listed once for each of several dates."""
    # These have a mark that another country would read differently.
    marked = dict.fromkeys(text for text in texts if "/" in text or "," in text or "-" in text[:3])
    first: dict[str, int] = {}
    repeats = {
        index: f"{quoted(name)} is a duplicate of the one in {evolve(place_of(first[name]), file=None)}"
        for index, name in enumerate(ids)
        if name and first.setdefault(name, index) != index
    }
    return Survey(
        doubts=doubtful_dates(marked) | doubtful_numbers(marked),
        spans=doubtful_spans(set(filter(None, services))),
        repeats=repeats,
        notes=tuple(f"{place_of(index)}: id: {warning}." for index, warning in repeats.items()),
    )


def _texts(node: Node) -> Sequence[str]:
    if isinstance(node, Fields):
        return [*node, *(text for each in node.values() for text in _texts(each))]
    if isinstance(node, Items):
        return [text for each in node for text in _texts(each)]
    return () if node is None else (node,)
