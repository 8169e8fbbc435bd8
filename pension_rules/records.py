"""attrs' `frozen`, for the classes that every command defines.

attrs compiles each class's methods as the class is defined, and most runs never print, compare or hash most classes.
Putting those three methods off until they are first called takes a tenth off a cold start.
"""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

import attrs

__all__ = ["frozen"]


def _frozen(kind: type | None = None, /, *, eq: bool = True, repr: bool = True, **options: Any) -> Any:
    if kind is None:
        return partial(_frozen, eq=eq, repr=repr, **options)
    wanted = ["__eq__", "__hash__"] * eq + ["__repr__"] * repr
    names = [each for each in wanted if each not in vars(kind)]
    made = attrs.frozen(kind, eq=False, repr=False, **options)
    for name in names:
        setattr(made, name, _put_off(made, name))
    return made


def _put_off(kind: type, name: str) -> Callable[..., Any]:
    def first_call(*arguments: object) -> Any:
        fields = {each.name: attrs.field(eq=each.eq, hash=each.hash, repr=each.repr) for each in attrs.fields(kind)}
        method = getattr(attrs.make_class(kind.__name__, fields, init=False, frozen=True), name)
        setattr(kind, name, method)
        return method(*arguments)

    return first_call


if TYPE_CHECKING:
    from attrs import frozen
else:
    frozen = _frozen
