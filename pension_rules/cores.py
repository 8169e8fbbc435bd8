"""Worker processes: how many are worth starting, and a pool that never outlives the program."""

import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar
from weakref import WeakSet

if TYPE_CHECKING:
    from concurrent.futures import Future, ProcessPoolExecutor

T = TypeVar("T")

_MOST_PROCESSES = 8
_adopted: list[Callable[[int], Any]] = []
"""In a worker process, the work of `shared_out`: it is sent once, and not with each task."""
_submitted: "WeakSet[Future[Any]]" = WeakSet()
_forks_allowed = threading.Event()


def usable_cores() -> int:
    """Those this process may run on, which in a container can be fewer than the machine has."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def allow_forks() -> None:
    """For a program that knows its own threads. In a copy of the process, another thread's locks stay locked."""
    _forks_allowed.set()


def forks() -> int:
    """How many copies of this process may share its work on the free cores. A worker starts none of its own."""
    allowed = _forks_allowed.is_set() and sys.platform == "linux" and not _adopted
    if not allowed or threading.current_thread() is not threading.main_thread():
        return 1
    return max(min(usable_cores(), _MOST_PROCESSES) - sum(not each.done() for each in _submitted), 1)


def worker_pool(
    size: int, *, start: str | None = None, prepare: Callable[[], None] | None = None
) -> "ProcessPoolExecutor":
    """`start` is a start method of `multiprocessing`, and each worker calls `prepare` first."""
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    class Pool(ProcessPoolExecutor):
        def submit(self, *task: Any, **named: Any) -> Any:
            # A worker may start here. A signal that came halfway through would be lost, or meet the worker unready.
            _hold_signals(True)
            try:
                return super().submit(*task, **named)
            finally:
                _hold_signals(False)

    return Pool(size, get_context(start), initializer=begin_worker, initargs=(prepare,))


def shared_out(
    work: Callable[[int], T], tasks: Sequence[int], *, collect_every: int | None = None
) -> Generator[T, None, None]:
    """The results in the order of the tasks, from as many processes as there are cores.

    `collect_every` is the number of new objects after which a worker looks for garbage.
    """
    processes = min(usable_cores(), _MOST_PROCESSES, len(tasks))
    if processes < 2:
        yield from map(work, tasks)
        return
    with _running(work, tasks, processes, collect_every=collect_every) as results:
        yield from results


def forked(work: Callable[[int], T], tasks: Sequence[int]) -> AbstractContextManager[Iterator[T]]:
    """Starts each task in a copy of this process, which is then free to work too. Ask `forks` first."""
    return _running(work, tasks, len(tasks), start="fork")


@contextmanager
def alongside(work: Callable[[], T]) -> Iterator[Callable[[], T]]:
    """Gives a function that returns the result, once. If a core is free, a copy of this process starts on it now."""
    if forks() < 2:
        yield work
        return
    with forked(lambda _: work(), [0]) as results:
        yield partial(next, results)


@contextmanager
def _running(
    work: Callable[[int], T],
    tasks: Sequence[int],
    processes: int,
    *,
    collect_every: int | None = None,
    start: str | None = None,
) -> Iterator[Iterator[T]]:
    from concurrent.futures import BrokenExecutor

    pool = worker_pool(processes, start=start, prepare=partial(_adopt, work, collect_every))
    try:
        futures = deque(pool.submit(_work, each) for each in tasks)
        _submitted.update(futures)
        yield (futures.popleft().result() for _ in tasks)
    except BrokenExecutor:
        raise MemoryError("a worker process was ended") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _adopt(work: Callable[[int], Any], collect_every: int | None) -> None:
    # Collecting what the parent made would only copy its memory page by page.
    gc.freeze()
    if collect_every:
        gc.set_threshold(collect_every)
    _adopted.append(work)


def _work(task: int) -> Any:
    return _adopted[0](task)


def _hold_signals(hold: bool) -> None:
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_BLOCK if hold else signal.SIG_UNBLOCK, {signal.SIGINT, signal.SIGTERM})


def begin_worker(prepare: Callable[[], None] | None = None) -> None:
    """What each worker process does first."""
    # Ctrl+C reaches every process of the terminal, and the parent alone answers it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    _hold_signals(False)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    if prepare:
        prepare()


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
