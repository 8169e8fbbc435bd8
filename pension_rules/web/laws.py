"""The laws that the server offers: current law, and current law with one of the bills offered."""

from collections.abc import Mapping

from attrs import field, frozen
from flask import current_app

from pension_rules.errors import quoted, refusal
from pension_rules.files.law.acts import read_act
from pension_rules.files.law.opening import known_bills
from pension_rules.formats.documents import MAX_BYTES
from pension_rules.formats.text import decode, read_bytes
from pension_rules.law.acts import Act
from pension_rules.law.body import BodyOfLaw


@frozen(eq=False)
class Library:
    """Threads share it without a lock.

    This cache and the law's own hold only values that follow from their keys, and nothing about a member. Two requests
    that fill one entry at once do the same work twice, and either result serves.
    """

    current: BodyOfLaw
    bills: Mapping[str, Act]
    texts: Mapping[str, str]
    """Each bill as it is written."""
    _amended: dict[str, BodyOfLaw] = field(factory=dict, init=False)

    def known(self, bill: str) -> str:
        """`bill` is looked up among the names read at start, so it never reaches the file system."""
        if bill not in self.bills:
            raise refusal(f"there is no bill {quoted(bill)} on this server", "Choose one from the list.", field="bill")
        return bill

    def law(self, bill: str = "") -> BodyOfLaw:
        if not bill:
            return self.current
        if self.known(bill) not in self._amended:
            self._amended[bill] = self.current.with_bills(self.bills[bill])
        return self._amended[bill]


def library_of(law: BodyOfLaw) -> Library:
    paths = known_bills(law)
    bills = {name: read_act(path) for name, path in paths.items()}
    return Library(law, bills, {name: decode(read_bytes(path, MAX_BYTES), str(path)) for name, path in paths.items()})


def library() -> Library:
    """That of the application which is answering."""
    found: Library = current_app.extensions["library"]
    return found
