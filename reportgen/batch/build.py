"""Run a build from project files to PDFs and their manifest."""

import dataclasses
import hashlib
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.batch import manifest
from reportgen.batch.files import not_written, sha256_of, write_whole
from reportgen.batch.manifest import OutputFile
from reportgen.batch.names import UniqueNames
from reportgen.batch.options import Options
from reportgen.batch.plan import Job, Plan
from reportgen.batch.sources import select_all
from reportgen.calc.selection import Selection, exit_status
from reportgen.documents.readiness import require_readiness
from reportgen.errors import InputError, Problem

Progress = Callable[[int, int], None]
"""Called with the number of files done and the number to do."""


@dataclass
class BuildReport:
    selections: list[Selection] = field(default_factory=list)
    files: list[OutputFile] = field(default_factory=list)
    """The files that this build asked for and that are now up to date."""
    written: int = 0
    problems: list[Problem] = field(default_factory=list)
    """With projects and files. Those of a single drive are in its result."""

    def exit_status(self, strict: bool = False) -> int:
        results = (result for selection in self.selections for result in selection.drives)
        return 2 if self.problems else exit_status(results, strict)


def build_batch(
    paths: Iterable[Path], options: Options, progress: Progress = lambda done, total: None
) -> BuildReport:
    report = BuildReport()
    report.selections = select_all(paths, report.problems)
    if report.selections:
        _Build(options, report, progress).run()
    report.files.sort(key=lambda file: file.path)
    return report


class _Build:
    def __init__(self, options: Options, report: BuildReport, progress: Progress) -> None:
        self._options = options
        self._out = options.out
        self._report = report
        self._progress = progress
        self._listed = manifest.read_manifest(options.out)

    def run(self) -> None:
        before = dict(self._listed)
        try:
            jobs = [stale for job in self._plan() if (stale := self._without_fresh(job)).files]
            if jobs and self._can_render():
                self._render(jobs)
        finally:
            if self._listed != before:
                self._write(manifest.FILE_NAME, manifest.as_bytes(self._listed.values()))

    def _plan(self) -> list[Job]:
        from reportgen.batch.fingerprint import Fingerprints

        fingerprints = Fingerprints()
        folders = UniqueNames(manifest.FILE_NAME)
        earlier = defaultdict(list)
        for file in self._listed.values():
            folders.keep((file.number,), file.path.partition("/")[0])
            earlier[file.number].append(file)

        jobs: list[Job] = []
        for selection in self._report.selections:
            number, problems = selection.project.number, self._report.problems
            try:
                plan = Plan(selection, folders[(number,)], self._options)
            except InputError as error:
                problems += error.problems
                continue
            own = list(plan.jobs(fingerprints, problems))
            for file in plan.outdated(
                earlier[number], {file.path for job in own for file in job.files}
            ):
                self._remove(file)
            jobs += own
        return jobs

    def _remove(self, file: OutputFile) -> None:
        path = self._out / file.path
        try:
            if sha256_of(path) == file.sha256:  # else the user has made it their own
                path.unlink()
        except OSError as error:
            self._report.problems.append(not_written(path, error))
        else:
            del self._listed[file.path]

    def _without_fresh(self, job: Job) -> Job:
        stale = []
        for file in job.files:
            old = None if self._options.force else self._listed.get(file.path)
            if old and old.inputs == file.inputs and sha256_of(self._out / old.path) == old.sha256:
                self._report.files.append(old)
            else:
                stale.append(file)
        return dataclasses.replace(job, files=tuple(stale))

    def _can_render(self) -> bool:
        try:
            require_readiness()
        except InputError as error:
            self._report.problems += error.problems
            return False
        return True

    def _render(self, jobs: Sequence[Job]) -> None:
        from reportgen.batch.workers import render_all

        total = sum(len(job.files) for job in jobs)
        self._progress(0, total)
        for done, rendered in enumerate(render_all(jobs, self._options.jobs), start=1):
            path = rendered.file.path
            if rendered.problems:
                self._report.problems += rendered.problems
            elif self._write(path, rendered.data):
                sha256 = hashlib.sha256(rendered.data).hexdigest()
                file = dataclasses.replace(rendered.file, pages=rendered.pages, sha256=sha256)
                self._listed[path] = file
                self._report.files.append(file)
                self._report.written += 1
            self._progress(done, total)

    def _write(self, name: str, data: bytes) -> bool:
        try:
            write_whole(self._out / name, data)
        except OSError as error:
            self._report.problems.append(not_written(self._out / name, error))
            return False
        return True
