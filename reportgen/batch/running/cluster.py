"""Render jobs on a Dask cluster. Jobs carry all their data, so no disk is shared."""

import dataclasses
from collections import deque
from collections.abc import Iterator
from typing import Any

from reportgen.batch.fingerprint import installation_digest
from reportgen.batch.plan import Job
from reportgen.batch.running.workers import Rendered, failed, render_job
from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg

_CONNECT_SECONDS = 10
_WAIT_FOR_WORKERS_SECONDS = 60
_JOBS_UNDER_WAY = 64


def render_on_cluster(waiting: deque[Job], address: str) -> Iterator[Rendered]:
    """The caller may add jobs whenever it gets a file."""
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
            yield from _render(client, dask.as_completed(loop=client.loop), waiting)
    except (OSError, ValueError) as error:
        message = msg(
            "No scheduler with a worker answers here ({reason}). Check the address.",
            reason=str(error),
        )
        raise InputError.at(place, message) from error


def _render(client: Any, finished: Any, waiting: deque[Job]) -> Iterator[Rendered]:
    under_way: dict[str, Job] = {}

    def submit() -> None:
        while waiting and len(under_way) < _JOBS_UNDER_WAY:
            job = waiting.popleft()
            whole = dataclasses.replace(job, parts=tuple(part.carried() for part in job.parts))
            # As an argument, Dask would take the job apart to look for futures in it.
            future = client.submit(_Task(whole), pure=False)
            under_way[future.key] = job
            finished.add(future)

    submit()
    for future in finished:
        job = under_way.pop(future.key)
        try:
            rendered = future.result()
        except Exception as error:  # Dask has already tried it on other workers
            rendered = [failed(file, f"{type(error).__name__}: {error}") for file in job.files]
        future.release()
        yield from rendered
        submit()


class _Task:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._expected = installation_digest(job.setup.engine)

    def __call__(self) -> list[Rendered]:
        if installation_digest(self._job.setup.engine) != self._expected:
            return [
                failed(file, "the worker has another version of reportgen or its engine")
                for file in self._job.files
            ]
        return render_job(self._job)
