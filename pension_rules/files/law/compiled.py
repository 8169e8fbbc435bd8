"""Keeping the shipped law as it was read, in the package's own __pycache__ folder.

Reading every plan and act would otherwise be paid for by each command, and would grow with the law. The copy is used
only while the law files and the code that reads them are unchanged. If it cannot be written, the files are read each
time.

The copy holds each plan already folded, and the plans and acts as they are written. Each of these is unpickled only
when it is asked for, so an estimate under current law pays for one plan however many there are.
"""

import os
import pickle
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from importlib.util import cache_from_source
from pathlib import Path
from types import MappingProxyType
from zlib import crc32

from attrs import evolve

from pension_rules.errors import InputError
from pension_rules.law.acts import Act, Plan
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.plan_law import PlanLaw

_PACKAGE = Path(__file__).resolve().parents[2]
_COPY = Path(cache_from_source(__file__)).with_suffix(".law")
_NOT_LAW = ("__pycache__", "valuations", "data")
_KEPT = ("tables", "date", "bills", "removed", "folders", "headings", "facts", "known_to")
"""What an estimate asks of the law as a whole."""


class _Copy(BodyOfLaw):
    """A law that is made from this one, by a bill or a date, has no pickles and is folded in the usual way."""

    _pickled_plans: Mapping[str, bytes] = MappingProxyType({})
    _pickled_texts: bytes

    @cached_property
    def _texts(self) -> tuple[tuple[Plan, ...], tuple[Act, ...]]:
        return pickle.loads(self._pickled_texts)  # type: ignore[no-any-return]

    @cached_property
    def base(self) -> tuple[Plan, ...]:
        return self._texts[0]

    @cached_property
    def statute_book(self) -> tuple[Act, ...]:
        return self._texts[1]

    def plan(self, name: str) -> PlanLaw:
        if (key := name.upper()) not in self._folded and key in self._pickled_plans:
            self._folded.setdefault(key, pickle.loads(self._pickled_plans[key]))
        return super().plan(name)


def compiled(root: Path, read: Callable[[Path], BodyOfLaw], copy: Path = _COPY) -> BodyOfLaw:
    """The law in `root`, from the copy if that is current."""
    stamp = [each for folder in (root / "plans", root / "statutes", _PACKAGE) for each in sorted(_stamps(str(folder)))]
    # A copy that is absent or damaged can fail in any way, and the files are still there to be read.
    with suppress(Exception), copy.open("rb") as file:
        if pickle.load(file) == stamp:
            return _opened(file.read())
    law = read(root)
    _write(copy, lambda: pickle.dumps(stamp) + _packed(law))
    return law


def _packed(law: BodyOfLaw) -> bytes:
    plans = {name: pickle.dumps(plan.studied()) for name, plan in evolve(law).plans.items()}
    kept = {name: getattr(law, name) for name in _KEPT}
    data = pickle.dumps(kept | {"_pickled_plans": plans, "_pickled_texts": pickle.dumps((law.base, law.statute_book))})
    return _check(data) + data


def _opened(packed: bytes) -> BodyOfLaw:
    """Damage is looked for now, since most of the copy is read later or never."""
    if _check(data := packed[4:]) != packed[:4]:
        raise ValueError("the copy is damaged")
    law = object.__new__(_Copy)
    vars(law).update(pickle.loads(data), _folded={})
    return law


def _check(data: bytes) -> bytes:
    return crc32(data).to_bytes(4)


def _stamps(folder: str) -> Iterator[tuple[str, int, int]]:
    for entry in os.scandir(folder):
        if entry.is_file():
            yield entry.path, entry.stat().st_mtime_ns, entry.stat().st_size
        elif entry.is_dir() and entry.name not in _NOT_LAW:
            yield from _stamps(entry.path)


def _write(copy: Path, data: Callable[[], bytes]) -> None:
    """The data is made only if there is somewhere to put it. A law that cannot be folded is refused when it is used."""
    scratch = copy.with_suffix(f".{os.getpid()}")
    with suppress(OSError, InputError):
        try:
            copy.parent.mkdir(exist_ok=True)
            with scratch.open("wb") as file:
                file.write(data())
            scratch.replace(copy)
        finally:
            scratch.unlink(missing_ok=True)
