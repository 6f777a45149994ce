"""Render jobs, in this process or on a pool of warm ones."""

import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from dataclasses import dataclass
from pathlib import Path

from reportgen.batch.manifest import OutputFile
from reportgen.batch.plan import Job
from reportgen.errors import InputError, Place, Problem
from reportgen.messages import msg


@dataclass(frozen=True)
class Rendered:
    file: OutputFile
    data: bytes = b""
    pages: int = 0
    problems: tuple[Problem, ...] = ()


def render_job(job: Job) -> list[Rendered]:
    # Imported here: `select` and a build with nothing to do need neither Jinja nor Pango.
    from reportgen.documents.render import render

    rendered = []
    for file in job.files:
        try:
            pdf = render(job.setting, job.results, file.document, file.language)
        except InputError as error:
            rendered.append(Rendered(file, problems=error.problems))
        except Exception as error:  # one page's fault must not stop the batch
            rendered.append(failed(file, f"{type(error).__name__}: {error}"))
        else:
            rendered.append(Rendered(file, pdf.data, pdf.pages))
    return rendered


def failed(file: OutputFile, reason: str) -> Rendered:
    message = msg("The document could not be laid out ({reason}).", reason=reason)
    return Rendered(file, problems=(Problem(Place(Path(file.path)), message),))


def render_all(jobs: Sequence[Job], workers: int) -> Iterator[Rendered]:
    if min(workers, len(jobs)) <= 1:
        for job in jobs:
            yield from render_job(job)
        return
    pool = ProcessPoolExecutor(min(workers, len(jobs)), initializer=_start_worker)
    try:
        for future in as_completed(pool.submit(render_job, job) for job in jobs):
            yield from future.result()
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    from multiprocessing.util import Finalize

    from reportgen.documents.pdf import release_fonts

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process answers Ctrl-C
    Finalize(None, release_fonts, exitpriority=0)  # a worker skips the usual clean-up at exit
