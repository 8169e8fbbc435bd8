"""The program as a process: its standard streams, its memory, and stopping it."""

import io
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from pension_rules.formats.output import remove_unfinished

_STOPS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]
_SECONDS_TO_CLEAN_UP = 1.0
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3


def use_utf8() -> None:
    """Windows would encode redirected output in its code page, which lacks most of the world's names."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def keep_freed_memory() -> None:
    """For work on arrays. By default glibc gives large ones back to the system, which must then clear them again."""
    import ctypes

    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_MMAP_THRESHOLD, 32 << 20)
        mallopt(_M_TRIM_THRESHOLD, 256 << 20)


def discard(stream: TextIO) -> None:
    """Drop what a stream could not write, or Python would try again as it exits, and report the failure itself."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


@contextmanager
def stoppable() -> Iterator[None]:
    """Ctrl+C or SIGTERM kills any workers and unwinds the command, which removes any file that is half written."""
    in_main = threading.current_thread() is threading.main_thread()
    # A signal that whoever started the program chose to ignore, as nohup does, stays ignored.
    heeded = [each for each in _STOPS if in_main and signal.getsignal(each) != signal.SIG_IGN]
    former = {each: signal.signal(each, _stop) for each in heeded}
    try:
        yield
    finally:
        for each, handler in former.items():
            if signal.getsignal(each) is _stop:
                signal.signal(each, handler)


def _stop(number: int, _: object) -> None:
    for each in _STOPS:
        signal.signal(each, signal.SIG_IGN)
    if "multiprocessing.process" in sys.modules:
        for worker in sys.modules["multiprocessing.process"].active_children():
            worker.kill()
    # Freeing a large roster, or waiting for a library's threads, is not worth the wait.
    deadline = threading.Timer(_SECONDS_TO_CLEAN_UP, _end_now, [128 + number])
    deadline.daemon = True
    deadline.start()
    sys.exit(128 + number)


def _end_now(status: int) -> None:
    remove_unfinished()
    os._exit(status)
