"""Render jobs in this process, or on a pool of warm ones that survives the death of a worker."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from pathlib import Path

from reportgen.batch.garbage import rare_collections
from reportgen.batch.manifest import OutputFile
from reportgen.batch.plan import Job
from reportgen.errors import InputError, Place, Problem
from reportgen.messages import msg

_ONE_AT_A_TIME = threading.Lock()  # Pango is not safe in threads, which Dask and the server have


@dataclass(frozen=True)
class Rendered:
    file: OutputFile
    data: bytes = b""
    pages: int = 0
    problems: tuple[Problem, ...] = ()
    notes: tuple[Problem, ...] = ()


def render_job(job: Job) -> list[Rendered]:
    # Imported here: `select` and a build with nothing to do need neither Jinja nor Pango.
    from reportgen.documents.render import render

    rendered = []
    with _ONE_AT_A_TIME, rare_collections():
        for file in job.files:
            try:
                pdf = render(job.setting, job.results, file.document, file.language)
            except InputError as error:
                rendered.append(Rendered(file, problems=error.problems))
            except Exception as error:  # one page's fault must not stop the batch
                rendered.append(failed(file, f"{type(error).__name__}: {error}"))
            else:
                notes = tuple(getattr(pdf, "notes", ()))
                rendered.append(Rendered(file, pdf.data, pdf.pages, notes=notes))
    return rendered


def failed(file: OutputFile, reason: str) -> Rendered:
    message = msg("The document could not be laid out ({reason}).", reason=reason)
    return Rendered(file, problems=(Problem(Place(Path(file.path)), message),))


def render_all(jobs: Sequence[Job], workers: int) -> Iterator[Rendered]:
    if min(workers, len(jobs)) <= 1:
        for job in jobs:
            yield from render_job(job)
        return
    # The largest first, so that no worker is left alone with one at the end.
    waiting = deque(
        sorted(jobs, key=lambda job: (-len(job.results), job.files[0].document != "selection"))
    )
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
    pool = ProcessPoolExecutor(workers, initializer=start_worker)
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
    finally:
        if running:  # on Ctrl-C, do not wait for a book to be finished
            for process in list((pool._processes or {}).values()):
                process.terminate()
        pool.shutdown(cancel_futures=True)


def start_worker() -> None:
    from multiprocessing.util import Finalize

    follow_parent()
    from reportgen.documents.pdf import release_fonts

    Finalize(None, release_fonts, exitpriority=0)  # a worker skips the usual clean-up at exit
    gc.freeze()  # what is loaded by now is never garbage


def follow_parent() -> None:
    """Leave Ctrl-C to the process that started this worker, and end when it does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
