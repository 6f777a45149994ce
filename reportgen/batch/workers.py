"""Render jobs in this process, or on a pool of warm ones that survives the death of a worker."""

import gc
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import dataclass
from multiprocessing import connection
from pathlib import Path
from typing import Any

from reportgen.batch.fingerprint import Templates
from reportgen.batch.garbage import rare_collections
from reportgen.batch.manifest import OutputFile
from reportgen.batch.plan import Job
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.documents.page import Page
from reportgen.documents.print_setup import PrintSetup
from reportgen.documents.templating.template_use import templates_asked_for
from reportgen.formats.render import render, writer_of

_ONE_AT_A_TIME = threading.Lock()  # Pango is not safe in threads, which Dask and the server have
_MOST_ON_WINDOWS = 61  # more is an error in `ProcessPoolExecutor`


@dataclass(frozen=True)
class Rendered:
    file: OutputFile
    data: bytes = b""
    pages: int = 0
    problems: tuple[Problem, ...] = ()
    notes: tuple[Problem, ...] = ()


def render_job(job: Job) -> list[Rendered]:
    # Imported here: `select` and a build with nothing to do need neither Jinja nor Pango.
    from reportgen.formats.pdf.engine import release_fonts

    templates, brings_fonts = Templates(job.setup), _may_bring_fonts(job.setup)
    rendered = []
    with _ONE_AT_A_TIME, rare_collections():
        for file in job.files:
            rendered.append(_render_file(job, file, templates))
            if brings_fonts:  # else the next file would find them installed
                release_fonts()
    return rendered


def _render_file(job: Job, file: OutputFile, templates: Templates) -> Rendered:
    try:
        with templates_asked_for() as names:
            written = render(Page(job.setup, job.results, job.kind, file.language), file.suffix)
    except InputError as error:
        return Rendered(file, problems=error.problems)
    except Exception as error:  # one page's fault must not stop the batch
        return failed(file, f"{type(error).__name__}: {error}")
    stamped = templates.stamped(file, names)
    return Rendered(stamped, written.data, written.pages or 0, notes=written.notes)


def _may_bring_fonts(setup: PrintSetup) -> bool:
    files = (*setup.templates, *filter(None, [setup.logo]))
    return any(b"font-face" in data.lower() for _, data in files)


def failed(file: OutputFile, reason: str) -> Rendered:
    message = msg("The document could not be laid out ({reason}).", reason=reason)
    return Rendered(file, problems=(Problem(Place(Path(file.path)), message),))


def render_all(jobs: Sequence[Job], workers: int) -> Iterator[Rendered]:
    if sys.platform == "win32":
        workers = min(workers, _MOST_ON_WINDOWS)
    if min(workers, len(jobs)) <= 1:
        for job in jobs:
            yield from render_job(job)
        return
    # The largest first, so that no worker is left alone with one at the end.
    waiting = deque(sorted(jobs, key=lambda job: (-len(job.results), not job.kind.slow)))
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
    from reportgen.formats.pdf.engine import release_fonts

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
