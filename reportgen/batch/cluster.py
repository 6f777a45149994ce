"""Render jobs on a Dask cluster. Jobs carry all their data, so no disk is shared."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from reportgen.batch.fingerprint import installation_digest
from reportgen.batch.plan import Job
from reportgen.batch.workers import Rendered, failed, render_job
from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg

_CONNECT_SECONDS = 10
_WAIT_FOR_WORKERS_SECONDS = 60
_JOBS_UNDER_WAY = 64


def render_on_cluster(jobs: Sequence[Job], address: str) -> Iterator[Rendered]:
    place = Place(key="--scheduler", value=address)
    try:
        import distributed
    except ImportError:
        raise InputError.at(
            place, msg("Dask is not installed. Install reportgen with its `dask` extra.")
        ) from None
    dask: Any = distributed
    try:
        with dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False) as client:
            client.wait_for_workers(1, timeout=_WAIT_FOR_WORKERS_SECONDS)
            yield from _render(client, dask.as_completed(loop=client.loop), iter(jobs))
    except (OSError, ValueError) as error:
        message = msg(
            "No scheduler with a worker answers here ({reason}). Check the address.",
            reason=str(error),
        )
        raise InputError.at(place, message) from error


def _render(client: Any, finished: Any, jobs: Iterator[Job]) -> Iterator[Rendered]:
    expected, under_way = installation_digest(), {}

    def submit(count: int) -> None:
        for job in islice(jobs, count):
            # As an argument, Dask would take the job apart to look for futures in it.
            future = client.submit(_Task(job, expected), pure=False)
            under_way[future.key] = job
            finished.add(future)

    submit(_JOBS_UNDER_WAY)
    for future in finished:
        job = under_way.pop(future.key)
        try:
            rendered = future.result()
        except Exception as error:  # Dask has already tried it on other workers
            rendered = [failed(file, f"{type(error).__name__}: {error}") for file in job.files]
        future.release()
        submit(1)
        yield from rendered


class _Task:
    def __init__(self, job: Job, expected: str) -> None:
        self._job = job
        self._expected = expected

    def __call__(self) -> list[Rendered]:
        if installation_digest() != self._expected:
            return [
                failed(file, "the worker has another version of reportgen")
                for file in self._job.files
            ]
        return render_job(self._job)
