"""Exact arithmetic for one member, which records its steps."""

from collections.abc import Callable

from pension_rules.estimate.trace import Step, Trace
from pension_rules.rules.evaluation import Evaluation
from pension_rules.rules.scope import T
from pension_rules.units import Exact


class ExactArithmetic(Evaluation[Exact, bool]):
    trace: Trace

    def number(self, constant: Exact) -> Exact:
        return constant

    def truth(self, constant: bool) -> bool:
        return constant

    def least(self, a: Exact, b: Exact) -> Exact:
        return min(a, b)

    def greatest(self, a: Exact, b: Exact) -> Exact:
        return a if a is b else max(a, b)

    def choose(self, test: bool, yes: Callable[[], Exact], no: Callable[[], Exact]) -> Exact:
        return yes() if test else no()

    def both(self, a: bool, b: Callable[[], bool]) -> bool:
        return a and b()

    def either(self, a: bool, b: Callable[[], bool]) -> bool:
        return a or b()

    def negate(self, a: bool) -> bool:
        return not a

    def note(self, words: Callable[[], str]) -> None:
        trace = self.trace
        if trace.explains:
            trace.steps[Step(words, self.provisions.sources.get(trace.key), trace.key)] = None

    def under(self, key: str, evaluate: Callable[[], T]) -> T:
        trace, outer = self.trace, self.trace.key
        trace.key = key
        try:
            return evaluate()
        finally:
            trace.key = outer
            self.cite(key)

    def cite(self, key: str) -> None:
        if source := self.provisions.sources.get(key):
            self.trace.used[key, source] = None

    def explain(self, key: str, words: Callable[[], str]) -> None:
        """Record a step on the authority of the provision `key`."""
        if self.trace.explains:
            self.trace.steps[Step(words, self.provisions.sources.get(key), key)] = None
        self.cite(key)
