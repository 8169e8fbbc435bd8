"""What an evaluation leaves behind: its steps, the provisions it used and what it had to assume."""

from collections.abc import Callable
from functools import partial

from attrs import define, field

from pension_rules.rules.provisions import Provisions, Source
from pension_rules.units import Date


@define(eq=False, repr=False)
class Step:
    """One line of an explanation. Its words are made when they are read."""

    words: Callable[[], str] = field(repr=False)
    source: Source | None = None
    key: str = ""
    """The provision that the step applies."""
    _text: str | None = field(default=None, init=False, repr=False)

    def __repr__(self) -> str:
        return f"<Step: {self.text}{f' [{self.cite}]' if self.cite else ''}>"

    def __reduce__(self) -> tuple[type["Step"], tuple[object, ...]]:
        """A closure cannot be pickled, so its words go instead."""
        return Step, (partial(str, self.text), self.source, self.key)

    @property
    def text(self) -> str:
        # A measure of pay's steps recur in every benefit that uses it.
        if self._text is None:
            self._text = self.words()
        return self._text

    @property
    def cite(self) -> str:
        return self.source.cite if self.source else ""


@define
class Trace:
    """Each dict is an ordered set."""

    steps: dict[Step, None] = field(factory=dict)
    used: dict[tuple[str, Provisions], None] = field(factory=dict)
    """Each key that was evaluated, with the rules in which it was looked up. Those need not have such a provision."""
    assumed: dict[str, None] = field(factory=dict)
    warnings: dict[str, None] = field(factory=dict)
    cautions: dict[str, None] = field(factory=dict)
    """Warnings that put the allowance itself in doubt."""
    unknown_prices: Date | None = None
    """The first day for which a rule has needed prices that are not yet published."""
    key: str = ""
    explains: bool = True
    """Whether anyone will read the steps, and why and until when a benefit is closed."""

    def assume(self, text: str) -> None:
        self.assumed[text] = None

    def warn(self, text: str) -> None:
        self.warnings[text] = None

    def caution(self, text: str) -> None:
        self.cautions[text] = None
