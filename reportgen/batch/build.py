"""Run a build from project files to documents and their manifest."""

import dataclasses
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

from reportgen.batch.fingerprint import Templates
from reportgen.batch.options import Options
from reportgen.batch.output import index, manifest
from reportgen.batch.output.files import not_written
from reportgen.batch.output.folder import Folder
from reportgen.batch.output.lock import locked
from reportgen.batch.output.manifest import OutputFile
from reportgen.batch.output.names import UniqueNames
from reportgen.batch.output.revisions import revision_before
from reportgen.batch.part_cache import PartCache
from reportgen.batch.plan import Job, Plan, is_bound
from reportgen.batch.sources import select_all
from reportgen.core.errors import InputError, Problem
from reportgen.formats.pdf.choice import needs_stand_in
from reportgen.formats.pdf.readiness import require_readiness
from reportgen.selection.drives import Selection, exit_status

Progress = Callable[[int, int], None]
"""Called with the number of files done and the number to do."""


@dataclass
class BuildReport:
    selections: list[Selection] = field(default_factory=list)
    files: list[OutputFile] = field(default_factory=list)
    """The files that this build asked for and that are now up to date."""
    written: int = 0
    removed: list[str] = field(default_factory=list)
    """The earlier files that the projects no longer give."""
    problems: list[Problem] = field(default_factory=list)
    """With projects and files. Those of a single drive are in its result."""
    notes: list[Problem] = field(default_factory=list)
    """Warnings, which leave the exit status as it is."""
    out_of_date: list[str] = field(default_factory=list)
    """With `check`: the files that a build would write or remove."""

    def exit_status(self, strict: bool = False) -> int:
        results = (result for selection in self.selections for result in selection.verdicts)
        return max(2 if self.problems else exit_status(results, strict), bool(self.out_of_date))


@dataclass(frozen=True)
class _Work:
    jobs: list[Job]
    """Without their fresh files."""
    outdated: list[OutputFile]
    """The earlier files to remove."""
    plans: dict[str, Plan]
    """By the project's number."""
    superseded: list[OutputFile]
    """Those of other revisions, to be kept apart."""

    @property
    def files(self) -> list[OutputFile]:
        return [file for job in self.jobs for file in job.files]


def build_batch(
    paths: Iterable[Path], options: Options, progress: Progress = lambda done, total: None
) -> BuildReport:
    report = BuildReport()
    report.selections = select_all(paths, report.problems, report.notes)
    if not report.selections:
        return report
    try:
        if options.check:
            _check(Folder(options.out, report.problems, report.notes), options, report)
        else:
            options.out.mkdir(parents=True, exist_ok=True)
            with locked(options.out):
                folder = Folder(options.out, report.problems, report.notes)
                _build(folder, options, report, progress)
    except OSError as error:
        report.problems.append(not_written(options.out, error))
    except InputError as error:
        report.problems += error.problems
    report.files.sort(key=lambda file: file.path)
    return report


def _check(folder: Folder, options: Options, report: BuildReport) -> None:
    work = _to_do(folder, options, report)
    report.out_of_date = sorted(
        {file.path for file in (*work.files, *work.outdated, *work.superseded)}
    )


def _to_do(folder: Folder, options: Options, report: BuildReport) -> _Work:
    earlier_problems = list(report.problems)
    work = _planned(folder, options, report)
    if options.scheduler or not any(map(needs_stand_in, _engines(work.jobs))):
        return work
    report.problems[:], report.files[:] = earlier_problems, []
    return _planned(folder, dataclasses.replace(options, without_pango=True), report)


def _engines(jobs: Iterable[Job]) -> set[str]:
    return {job.setup.engine for job in jobs if any(file.suffix == "pdf" for file in job.files)}


def _planned(folder: Folder, options: Options, report: BuildReport) -> _Work:
    names = UniqueNames(manifest.FILE_NAME, index.FILE_NAME)
    earlier = defaultdict(list)
    for file in folder.ours:
        names.keep((file.number,), file.path.partition("/")[0])
        earlier[file.number].append(file)

    jobs: list[Job] = []
    outdated: list[OutputFile] = []
    superseded: list[OutputFile] = []
    current: set[str] = set()
    plans: dict[str, Plan] = {}
    for selection in sorted(report.selections, key=lambda selection: selection.project.number):
        number = selection.project.number
        try:
            plan = plans[number] = Plan(selection, names[(number,)], options)
        except InputError as error:
            report.problems += error.problems
            continue
        report.notes += [note for note in plan.notes if note not in report.notes]
        own = list(plan.jobs(report.problems))
        planned = {file.path: file for job in own for file in job.files}
        outdated += plan.outdated(earlier[number], set(planned))
        folder.mark_unconfirmed(number, plan.gives)
        current |= _made_from_the_same(planned, folder, plan.templates)
        jobs += own
        revision, unknown = selection.project.header.revision, revision_before(selection.project)
        superseded += folder.of_other_revisions(number, revision, unknown)

    mine = _of_shard(jobs, options.shard)
    # A file that has moved to another shard must not stay behind in an older version.
    stale_elsewhere = _paths(jobs) - _paths(mine) - current
    outdated += (file for file in folder.ours if file.path in stale_elsewhere)
    stale = _without_fresh(mine, set() if options.force else current, folder, report)
    return _Work(stale, outdated, plans, superseded)


def _paths(jobs: Iterable[Job]) -> set[str]:
    return {file.path for job in jobs for file in job.files}


def _made_from_the_same(
    planned: Mapping[str, OutputFile], folder: Folder, templates: Templates
) -> set[str]:
    return {
        path
        for path, file in planned.items()
        if (old := folder.manifest.files.get(path))
        and old.inputs == file.inputs
        and templates.unchanged_for(old)
    }


def _of_shard(jobs: list[Job], shard: tuple[int, int] | None) -> list[Job]:
    """Dealt out like cards, one kind of document after the other: shards take equally long."""
    if shard is None:
        return jobs
    ordered = sorted(jobs, key=lambda job: (job.files[0].document, job.files[0].path))
    return ordered[shard[0] - 1 :: shard[1]]


def _without_fresh(
    jobs: list[Job], current: set[str], folder: Folder, report: BuildReport
) -> list[Job]:
    left = []
    for job in jobs:
        stale = []
        for file in job.files:
            if file.path in current and folder.is_intact(old := folder.manifest.files[file.path]):
                fresh = dataclasses.replace(old, on_request=file.on_request)
                folder.keep(fresh)
                report.files.append(fresh)
            else:
                stale.append(file)
        if stale:
            left.append(dataclasses.replace(job, files=tuple(stale)))
    return left


def _build(folder: Folder, options: Options, report: BuildReport, progress: Progress) -> None:
    work = _to_do(folder, options, report)
    if not options.scheduler:
        for engine in sorted(_engines(work.jobs)):
            require_readiness(engine)
    work = _with_revisions_kept(work, folder, report)
    if not folder.begin(work.files, work.outdated):
        return
    report.removed = sorted(folder.removed)
    try:
        if work.jobs:
            _render(work, folder, options, report, progress)
    finally:
        due = folder.ours
        folder.finish(options.shard)
        _drop_unused_parts(work.plans, due, folder)


def _with_revisions_kept(work: _Work, folder: Folder, report: BuildReport) -> _Work:
    """A project whose earlier files cannot be moved is not built: that would destroy them."""
    held_back = set()
    for number, files in groupby(work.superseded, lambda file: file.number):
        try:
            folder.keep_apart(files)
        except InputError as error:
            report.problems += error.problems
            held_back.add(number)
    return dataclasses.replace(
        work,
        jobs=[job for job in work.jobs if job.files[0].number not in held_back],
        outdated=[file for file in work.outdated if file.number not in held_back],
    )


def _drop_unused_parts(plans: Mapping[str, Plan], files: list[OutputFile], folder: Folder) -> None:
    """Those of a file that is still due stay, so that a stopped build loses none."""
    bound = defaultdict(list)
    for file in filter(is_bound, files):
        bound[file.number].append(file)
    used = (part for number, plan in plans.items() for part in plan.part_files(bound[number]))
    PartCache(folder.path).keep_only(used, projects=bound.keys() - plans.keys())


def _render(
    work: _Work, folder: Folder, options: Options, report: BuildReport, progress: Progress
) -> None:
    from reportgen.batch.running.cluster import render_on_cluster
    from reportgen.batch.running.workers import render_all
    from reportgen.batch.schedule import Schedule

    due = _paths(work.jobs)
    total = len(due)
    progress(0, total)
    schedule = Schedule(work.jobs, work.plans, folder, options.force)
    results = (
        render_on_cluster(schedule.waiting, options.scheduler)
        if options.scheduler
        else render_all(schedule.waiting, options.jobs)
    )
    for rendered in results:
        schedule.record(rendered)
        if rendered.file.path not in due:  # only a part
            continue
        due.remove(rendered.file.path)
        report.problems += rendered.problems
        report.notes += rendered.notes
        if not rendered.problems and (
            stored := folder.store(rendered.file, rendered.data, options.force)
        ):
            report.files.append(stored)
            report.written += 1
        progress(total - len(due), total)
