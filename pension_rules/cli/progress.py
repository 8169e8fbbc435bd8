"""Progress of a long run, on standard error and only on a terminal."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

Advance = Callable[[int, int], None]
"""Takes how much is done, and the total."""

_QUIET_SECONDS = 0.5


@contextmanager
def progress(description: str) -> Iterator[Advance]:
    """A bar appears only once a run has proved long, so a short one never pays for importing rich."""
    on_terminal, started = sys.stderr.isatty(), time.monotonic()
    shown: Advance | None = None
    with ExitStack() as stack:

        def advance(done: int, total: int) -> None:
            nonlocal shown
            if shown is None and on_terminal and done < total and time.monotonic() - started >= _QUIET_SECONDS:
                shown = stack.enter_context(_bar(description))
            if shown:
                shown(done, total)

        yield advance


@contextmanager
def _bar(description: str) -> Iterator[Advance]:
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(escape(description))
        yield lambda done, total: bar.update(task, completed=done, total=total)
