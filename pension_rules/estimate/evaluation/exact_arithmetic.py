"""Exact arithmetic for one member, which records its steps."""

from collections.abc import Callable, Iterable
from typing import Self

from pension_rules.estimate.trace import Step, Trace
from pension_rules.rules.evaluation import Evaluation
from pension_rules.rules.scope import Condition, T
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

    def all_hold(self, conditions: Iterable[Condition]) -> bool:
        return all(map(self.holds, conditions))

    def any_holds(self, conditions: Iterable[Condition]) -> bool:
        return any(map(self.holds, conditions))

    def negate(self, a: bool) -> bool:
        return not a

    def note(self, words: Callable[[], str]) -> None:
        trace = self.trace
        if trace.explains:
            trace.steps[Step(words, self.provisions.sources.get(trace.key), trace.key)] = None

    def under(self, key: str, evaluate: Callable[[Self], T]) -> T:
        trace = self.trace
        outer, trace.key = trace.key, key
        try:
            return evaluate(self)
        finally:
            trace.key = outer
            trace.used[key, self.provisions] = None

    def cite(self, key: str) -> None:
        self.trace.used[key, self.provisions] = None

    def explain(self, key: str, words: Callable[[], str]) -> None:
        """Record a step on the authority of the provision `key`."""
        if self.trace.explains:
            self.trace.steps[Step(words, self.provisions.sources.get(key), key)] = None
        self.cite(key)
