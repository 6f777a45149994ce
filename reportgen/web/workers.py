"""Render in other processes: no live result waits for them, and their work can be stopped."""

import multiprocessing
import os
import shutil
import tempfile
import threading
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from werkzeug.exceptions import InternalServerError, ServiceUnavailable

from reportgen.batch.running.workers import follow_parent
from reportgen.core.errors import InputError
from reportgen.web.rendering import Download, Wanted, one_document, whole_project
from reportgen.web.submission import Submission

_WAITING_BUILDS = 24
_WAITING_PREVIEWS = 24
MOST_WAITING = _WAITING_BUILDS + _WAITING_PREVIEWS
"""Each holds one of the server's threads."""
_LOOK_EVERY_SECONDS = 0.1


@dataclass
class Order:
    ticket: str = ""
    """The caller makes it up, and asks for the progress with it meanwhile."""
    is_abandoned: Callable[[], bool] = lambda: False
    progress: tuple[int, int] = (0, 0)


class Workers:
    def __init__(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="reportgen-"))
        self._previews = _Pool(2, _WAITING_PREVIEWS, self.folder)
        self._builds = _Pool(min(os.cpu_count() or 1, 4), _WAITING_BUILDS, self.folder)
        self._orders: dict[str, Order] = {}

    def document(self, submission: Submission, wanted: Wanted, order: Order) -> Download:
        return self._run(self._previews, order, one_document, submission, wanted)

    def build(self, submission: Submission, code: str, order: Order) -> Download:
        return self._run(self._builds, order, whole_project, submission, code)

    def _run(self, pool: "_Pool", order: Order, *call: object) -> Download:
        self._orders[order.ticket] = order
        try:
            return pool.run(order, call)
        finally:
            self._orders.pop(order.ticket, None)

    def progress(self, ticket: str) -> tuple[int, int]:
        """What is done and to do; both are 0 before the work has begun and after it."""
        return self._orders.get(ticket, Order()).progress

    def stop(self) -> None:
        for process in multiprocessing.active_children():
            process.terminate()
            process.join()
        shutil.rmtree(self.folder, ignore_errors=True)


class _Pool:
    def __init__(self, size: int, waiting: int, folder: Path) -> None:
        self._folder = folder
        self._places = threading.BoundedSemaphore(waiting)
        self._turns = threading.BoundedSemaphore(size)
        self._idle: list[_Worker] = []

    def run(self, order: Order, call: tuple[object, ...]) -> Download:
        if not self._places.acquire(blocking=False):
            raise ServiceUnavailable
        try:
            while not self._turns.acquire(timeout=_LOOK_EVERY_SECONDS):
                if order.is_abandoned():
                    raise ServiceUnavailable
            try:
                outcome = self._outcome(order, call)
            finally:
                self._turns.release()
        finally:
            self._places.release()
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def _outcome(self, order: Order, call: tuple[object, ...]) -> Download | Exception:
        try:
            worker = self._idle.pop()
        except IndexError:
            worker = _Worker(self._folder)
        if outcome := worker.work(order, call):
            self._idle.append(worker)
            return outcome
        worker.end()
        return ServiceUnavailable() if worker.was_killed else InternalServerError()


class _Worker:
    def __init__(self, parent_folder: Path) -> None:
        # A fork of a process with threads may inherit a lock that is held.
        context = multiprocessing.get_context("spawn")
        self._folder = tempfile.mkdtemp(dir=parent_folder)
        self._pipe, its_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(its_end, self._folder))
        self._process.start()
        its_end.close()

    def work(self, order: Order, call: tuple[object, ...]) -> Download | InputError | None:
        """None if it has died, or nobody waits for it any more."""
        try:
            self._pipe.send(call)
            while not order.is_abandoned():
                if self._pipe.poll(_LOOK_EVERY_SECONDS):
                    if isinstance(news := self._pipe.recv(), Download | InputError):
                        return news
                    order.progress = news
        except (EOFError, OSError):
            self._process.join()
        return None

    @property
    def was_killed(self) -> bool:
        """Else it ended on a fault of ours, which it has printed."""
        return self._process.exitcode != 1

    def end(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()
        shutil.rmtree(self._folder, ignore_errors=True)


def _serve(pipe: Any, folder: str) -> None:
    follow_parent(folder)
    if hasattr(os, "nice"):
        os.nice(5)  # the live results come first
    while True:
        try:
            task, *arguments = pipe.recv()
        except EOFError:
            return
        try:
            pipe.send(task(*arguments, lambda done, total: pipe.send((done, total))))
        except InputError as error:
            pipe.send(error)
