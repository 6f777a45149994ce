"""Render in other processes, so that neither a live result nor a preview waits for a build."""

import multiprocessing
import os
import shutil
import tempfile
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path

from werkzeug.exceptions import ServiceUnavailable

from reportgen.batch.running.workers import follow_parent
from reportgen.web.rendering import Download, Wanted, one_document, whole_project
from reportgen.web.submission import Submission

_WAITING_BUILDS = 24
_WAITING_PREVIEWS = 24
MOST_WAITING = _WAITING_BUILDS + _WAITING_PREVIEWS
"""Each holds one of the server's threads."""


class Workers:
    def __init__(self) -> None:
        self._folder = Path(tempfile.mkdtemp(prefix="reportgen-"))
        self._previews = _Pool(1, _WAITING_PREVIEWS, self._folder)
        self._builds = _Pool(min(os.cpu_count() or 1, 4), _WAITING_BUILDS, self._folder)
        self._progress: dict[str, Path] = {}

    def document(self, submission: Submission, wanted: Wanted) -> Download:
        return self._previews.run(one_document, submission, wanted)

    def build(self, submission: Submission, code: str, ticket: str) -> Download:
        """The caller makes up the `ticket`, and asks for the progress with it meanwhile."""
        with tempfile.TemporaryDirectory(dir=self._folder, ignore_cleanup_errors=True) as folder:
            self._progress[ticket] = file = Path(folder, "progress")
            try:
                return self._builds.run(whole_project, submission, code, file)
            finally:
                self._progress.pop(ticket, None)

    def progress(self, ticket: str) -> tuple[int, int]:
        """The files done and to do; both are 0 before a build has begun and after it."""
        try:
            done, total = self._progress[ticket].read_text("ascii").split("\n")[-2].split()
        except (KeyError, OSError, IndexError):
            return 0, 0
        return int(done), int(total)

    def stop(self) -> None:
        for process in multiprocessing.active_children():
            process.terminate()
            process.join()
        shutil.rmtree(self._folder, ignore_errors=True)


class _Pool:
    def __init__(self, size: int, waiting: int, folder: Path) -> None:
        self._size = size
        self._folder = folder
        self._places = threading.BoundedSemaphore(waiting)
        self._renewing = threading.Lock()
        self._executor = self._new_executor()

    def run(self, task: Callable[..., Download], *arguments: object) -> Download:
        if not self._places.acquire(blocking=False):
            raise ServiceUnavailable
        executor = self._executor
        try:
            return executor.submit(task, *arguments).result()
        except BrokenProcessPool:
            with self._renewing:
                if self._executor is executor:
                    self._executor = self._new_executor()
            raise ServiceUnavailable from None
        finally:
            self._places.release()

    def _new_executor(self) -> ProcessPoolExecutor:
        # A fork of a process with threads may inherit a lock that is held.
        context = multiprocessing.get_context("spawn")
        return ProcessPoolExecutor(self._size, context, _start_worker, (self._folder,))


def _start_worker(folder: Path) -> None:
    follow_parent(str(folder))
    if hasattr(os, "nice"):
        os.nice(5)  # the live results come first
