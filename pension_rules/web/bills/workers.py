"""One task in a process of its own, so that it holds up no request and can be ended at any moment."""

import gc
import multiprocessing
import time
from collections.abc import Callable
from multiprocessing.connection import Connection
from threading import Event
from typing import Any, TypeVar

from pension_rules.cores import begin_worker
from pension_rules.errors import InputError, refusal
from pension_rules.valuation.liabilities import Progress
from pension_rules.web.failures import FAILED, log_failure

T = TypeVar("T")

_SECONDS_PER_LOOK = 0.1
_OBJECTS_PER_COLLECTION = 100_000


class Stopped(Exception):
    """The task was ended on request."""


def in_worker(
    task: Callable[[Progress], T], seconds: float, progress: Progress | None = None, stop: Event | None = None
) -> T:
    """Waits for the result. Whatever else becomes of the task is an `InputError`, or `Stopped`."""
    deadline, context = time.monotonic() + seconds, _context()
    reader, writer = context.Pipe(duplex=False)
    process = context.Process(target=_work, args=(task, writer), daemon=True)
    with reader:
        try:
            with writer:
                process.start()
            while not (stop and stop.is_set()):
                if time.monotonic() > deadline:
                    fix = "Try a shorter bill or one plan at a time, or use the command line, which has no limit."
                    raise refusal(f"the work was stopped after {seconds:g} seconds", fix)
                match reader.recv() if reader.poll(_SECONDS_PER_LOOK) else None:
                    case ("progress", done, total) if progress:
                        progress(done, total)
                    case ("refused", problems):
                        raise InputError(*problems)
                    case ("done", result):
                        found: T = result
                        return found
            raise Stopped
        except (EOFError, OSError):
            raise refusal("the work ended without a result", "The computer may be short of memory.") from None
        finally:
            if process.is_alive():
                process.kill()
                process.join()


def warm_up() -> None:
    """Start the fork server without waiting for it, so that it is ready by the time the analyst is."""
    if _context().get_start_method() == "forkserver":
        from multiprocessing import forkserver

        forkserver.ensure_running()


def _context() -> Any:
    """A process with threads cannot safely fork. A fork server can, and has the modules imported already."""
    if "forkserver" not in multiprocessing.get_all_start_methods():
        return multiprocessing.get_context("spawn")
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([__name__, f"{__package__}.tasks"])
    return context


def _work(task: Callable[[Progress], object], writer: Connection) -> None:
    begin_worker()
    gc.freeze()
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    try:
        writer.send(("done", task(lambda done, total: writer.send(("progress", done, total)))))
    except InputError as error:
        writer.send(("refused", error.problems))
    except Exception as error:
        log_failure(error)
        writer.send(("refused", [FAILED]))
