"""The bills that are being priced, the notes that are kept, and the limits on both."""

import secrets
import time
from functools import partial
from threading import BoundedSemaphore, Event, Lock, Thread

from attrs import define, field, frozen
from flask import current_app

from pension_rules.errors import InputError, Problem, refusal
from pension_rules.law.body import BodyOfLaw
from pension_rules.web.bills import tasks
from pension_rules.web.bills.tasks import Order, Priced, Reading
from pension_rules.web.bills.workers import Stopped, in_worker
from pension_rules.web.failures import FAILED, log_failure
from pension_rules.web.laws import Library


@frozen(kw_only=True)
class Limits:
    bill_characters: int = 100_000
    checks_at_once: int = 3
    """Each keeps one of the server's threads waiting, so there must be fewer than there are threads."""
    check_seconds: float = 30
    runs_at_once: int = 2
    run_seconds: float = 300
    runs_kept: int = 20


class Busy(InputError):
    """Nothing is wrong with the bill, and the same request may succeed later."""


@define(eq=False)
class Run:
    """Only its own thread writes to it, and `ended` is set last."""

    reading: Reading
    order: Order
    id: str = field(factory=partial(secrets.token_urlsafe, 16))
    started: float = field(factory=time.monotonic)
    share_done: float = 0
    priced: Priced | None = None
    problems: tuple[Problem, ...] = ()
    stop: Event = field(factory=Event)
    ended: Event = field(factory=Event)

    @property
    def seconds(self) -> int:
        return round(time.monotonic() - self.started)


class Runs:
    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self._checks = BoundedSemaphore(limits.checks_at_once)
        self._lock = Lock()
        self._runs: dict[str, Run] = {}

    def require_short(self, text: str) -> None:
        if len(text) > self.limits.bill_characters:
            message = f"the bill is longer than {self.limits.bill_characters:,} characters"
            raise refusal(message, "Shorten it, or price it on the command line.")

    def check(self, library: Library, text: str) -> Reading:
        """Checking a bill folds the whole law again, which a long bill could make slow."""
        self.require_short(text)
        if not self._checks.acquire(blocking=False):
            raise Busy(Problem("the server is busy with other bills", fix="Try again in a moment."))
        try:
            task = partial(tasks.read, library.current, list(library.bills.values()), text)
            return in_worker(task, self.limits.check_seconds)
        finally:
            self._checks.release()

    def start(self, library: Library, order: Order) -> Run:
        """A bill that is already being priced in the same way, as after a double click, is not started again."""
        run = Run(self.check(library, order.text), order)
        if order.plan and not any(order.plan in each.plans for each in run.reading.bill.changes):
            raise refusal(f"the bill does not amend {order.plan}", "Choose another plan.", field="only_plan")
        with self._lock:
            going = [each for each in self._runs.values() if not each.ended.is_set()]
            for same in (each for each in going if each.order == order and not each.stop.is_set()):
                return same
            if len(going) >= self.limits.runs_at_once:
                fix = "Try again when another has finished, or stop one."
                raise Busy(Problem("the server is pricing as many bills as it can at once", fix=fix))
            ended = [each for each in self._runs.values() if each not in going]
            for oldest in ended[: max(len(self._runs) + 1 - self.limits.runs_kept, 0)]:
                del self._runs[oldest.id]
            Thread(target=self._price, args=(library.current, run), daemon=True).start()
            self._runs[run.id] = run
        return run

    def find(self, name: str) -> Run | None:
        return self._runs.get(name)

    def _price(self, law: BodyOfLaw, run: Run) -> None:
        def advance(done: int, total: int) -> None:
            run.share_done = max(run.share_done, done / total)

        try:
            task = partial(tasks.price, law, run.reading, run.order)
            run.priced = in_worker(task, self.limits.run_seconds, advance, run.stop)
        except Stopped:
            pass
        except InputError as error:
            run.problems = error.problems
        except Exception as error:
            log_failure(error)
            run.problems = (FAILED,)
        finally:
            run.ended.set()


def runs() -> Runs:
    """Those of the application which is answering."""
    found: Runs = current_app.extensions["runs"]
    return found
