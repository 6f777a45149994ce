"""Render jobs in this process, or on a pool of warm ones that survives the death of a worker."""

import dataclasses
import gc
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import dataclass
from multiprocessing import connection
from pathlib import Path
from typing import Any

from reportgen.batch.fingerprint import names_in
from reportgen.batch.output.manifest import OutputFile
from reportgen.batch.plan import Job
from reportgen.batch.running.garbage import rare_collections
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.documents.page import Page
from reportgen.documents.templating.template_use import record_use, templates_asked_for
from reportgen.formats.pdf.engine import Pdf, release_fonts
from reportgen.formats.render import english_note, render, writer_of

_ONE_AT_A_TIME = threading.Lock()  # Pango is not safe in threads, which Dask and the server have
_MOST_ON_WINDOWS = 61  # more is an error in `ProcessPoolExecutor`


@dataclass(frozen=True)
class Rendered:
    file: OutputFile
    data: bytes = b""
    problems: tuple[Problem, ...] = ()
    notes: tuple[Problem, ...] = ()


def render_job(job: Job) -> list[Rendered]:
    with _ONE_AT_A_TIME, rare_collections():
        return [_render_file(job, file) for file in job.files]


def _render_file(job: Job, file: OutputFile) -> Rendered:
    notes: list[Problem] = []

    def ready(index: int) -> Pdf | None:
        """As if it were laid out now: the file depends on its templates, and gets its warning."""
        if not (part := job.parts[index].read(job.templates)):
            return None
        for name in names_in(part.file.templates):
            record_use(name)
        if part.untranslated:
            notes.append(english_note(job.setup, part.file.language))
        return Pdf(part.data, part.file.pages)

    page = Page(job.setup, job.results, job.kind, file.language, job.bound)
    try:
        with templates_asked_for() as names:
            written = render(page, file.suffix, **({"ready": ready} if job.parts else {}))
    except InputError as error:
        return Rendered(file, problems=error.problems)
    except Exception as error:  # one page's fault must not stop the batch
        return failed(file, f"{type(error).__name__}: {error}")
    done = dataclasses.replace(job.templates.stamped(file, names), pages=written.pages or 0)
    return Rendered(done, written.data, notes=tuple(dict.fromkeys((*written.notes, *notes))))


def failed(file: OutputFile, reason: str) -> Rendered:
    message = msg("The document could not be laid out ({reason}).", reason=reason)
    return Rendered(file, problems=(Problem(Place(Path(file.path)), message),))


def render_all(waiting: deque[Job], workers: int) -> Iterator[Rendered]:
    """The caller may add jobs whenever it gets a file."""
    if sys.platform == "win32":
        workers = min(workers, _MOST_ON_WINDOWS)
    if min(workers, len(waiting)) <= 1:
        while waiting:
            yield from render_job(waiting.popleft())
    while waiting:
        suspects: list[Job] = []
        yield from _on_pool(waiting, min(workers, len(waiting)), suspects)
        for job in suspects:  # alone, a job that kills its worker takes no other with it
            again: list[Job] = []
            yield from _on_pool(deque([job]), 1, again)
            yield from (
                failed(file, "its worker died twice") for own in again for file in own.files
            )


def _on_pool(waiting: deque[Job], workers: int, lost: list[Job]) -> Iterator[Rendered]:
    """Work off `waiting`. If a worker dies, the jobs under way go to `lost` and the rest stay."""
    running: dict[Future[list[Rendered]], Job] = {}
    with _pool(workers) as pool:
        try:
            while waiting or running:
                while waiting and len(running) < 2 * workers:
                    running[pool.submit(render_job, waiting[0])] = waiting[0]
                    waiting.popleft()
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    rendered = future.result()
                    del running[future]
                    yield from rendered
        except BrokenProcessPool:
            lost += running.values()


@contextmanager
def _pool(workers: int) -> Iterator[ProcessPoolExecutor]:
    with _ONE_AT_A_TIME:
        release_fonts()  # a forked worker would share their files with us, and might remove them
    stopped, stop = multiprocessing.Pipe(duplex=False)
    # A worker skips the usual clean-up at exit, so its temporary files go with this folder.
    scratch = tempfile.TemporaryDirectory(prefix="reportgen-", ignore_cleanup_errors=True)
    with stopped, stop, scratch as folder:
        pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(folder, stopped))
        try:
            yield pool
        except BaseException:
            stop.send_bytes(b"stop")  # on Ctrl-C, do not wait for a book to be finished
            raise
        finally:
            pool.shutdown(cancel_futures=True)


def _start_worker(folder: str, stopped: Any) -> None:
    follow_parent(folder, stopped)
    writer_of("pdf")
    gc.freeze()  # what is loaded by now is never garbage


def follow_parent(folder: str, *pipes: Any) -> None:
    """Leave Ctrl-C to the process that started this worker, and temporary files in its `folder`.

    The worker ends when that process does, or sends anything on one of the `pipes`.
    """
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tempfile.tempdir = folder
    if parent := multiprocessing.parent_process():
        threading.Thread(target=_end_on, args=([parent.sentinel, *pipes],), daemon=True).start()


def _end_on(signs: list[Any]) -> None:
    connection.wait(signs)
    os._exit(1)
