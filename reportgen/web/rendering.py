"""What a worker process makes of a posted project: one document, or the ZIP of all."""

import dataclasses
import tempfile
from dataclasses import dataclass
from pathlib import Path

from reportgen import api
from reportgen.batch.build import Progress, build_batch
from reportgen.batch.fingerprint import Templates
from reportgen.batch.options import Options
from reportgen.batch.output.names import UniqueNames
from reportgen.batch.part_cache import CachedPart, PartCache
from reportgen.batch.plan import Job, Plan, is_bound
from reportgen.batch.running.workers import render_job
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.language import language
from reportgen.core.messages import msg
from reportgen.documents.kinds.kind import Scope
from reportgen.documents.kinds.lookup import kind_of, read_documents
from reportgen.families.result import Result
from reportgen.formats.pdf.choice import engine_here
from reportgen.formats.pdf.readiness import require_readiness
from reportgen.selection.drives import Selection
from reportgen.web.keeping.bundle import OUTPUTS, bundled, zipped
from reportgen.web.problems import drive_problems
from reportgen.web.submission import Submission

_NO_DOCUMENT = msg(
    "There is no such document for this drive. Instructions need a suitable part, and a "
    "comparison needs two catalogues."
)


@dataclass(frozen=True)
class Download:
    name: str
    data: bytes
    exit_status: int = 0


@dataclass(frozen=True)
class Wanted:
    document: str
    language: str
    drive: int
    catalog: str
    """Picks one result of a comparison; else the first counts."""
    format: str = "pdf"


def one_document(submission: Submission, wanted: Wanted, progress: Progress) -> Download:
    with submission.on_disk() as path:
        selection = api.select(api.load(path))
        templates = selection.project.header.templates
        (name,) = read_documents([wanted.document], templates, Place(key="document"))
        if (scope := kind_of(name, templates).scope) is not Scope.PROJECT:
            own = selection.by_drive[wanted.drive : wanted.drive + 1]
            if scope is Scope.TRAIN:
                own = _whole_train(selection, own[0][0] if own else None)
            selection = dataclasses.replace(selection, by_drive=own)
        engine, _ = engine_here(submission.served.engine, selection.project.header)
        options = Options(
            path.parent, (wanted.language,), (name,), engine=engine, formats=(wanted.format,)
        )
        plan = Plan(selection, UniqueNames()[(selection.project.number,)], options)
        problems = drive_problems(selection)
        jobs = [
            job
            for job in plan.jobs(problems)
            if job.kind.name == name
            and (not wanted.catalog or job.files[0].catalog in (None, wanted.catalog))
        ]
    if not jobs:
        raise InputError(*problems or [Problem(Place(), _NO_DOCUMENT)])
    if jobs[0].files[0].suffix == "pdf":
        require_readiness(plan.setup.engine)
    rendered = render_job(_telling(jobs[0], plan, progress))[0]
    if rendered.problems:
        raise InputError(*rendered.problems)
    return Download(rendered.file.path.rpartition("/")[2], rendered.data)


def _whole_train(selection: Selection, part: Result | None) -> tuple[tuple[Result, ...], ...]:
    """That of the part, else the first."""
    trains = sorted(selection.trains, key=lambda train: part not in train.results)
    return tuple(own for own in selection.by_drive if trains and own[0] in trains[0].results)


def _telling(job: Job, plan: Plan, progress: Progress) -> Job:
    """A bound document asks for each of its parts before it lays that out."""
    parts = plan.parts(job, job.files[0]) if is_bound(job.files[0]) else []
    asked: set[int] = set()

    @dataclass(frozen=True)
    class Missing(CachedPart):
        index: int

        def read(self, templates: Templates) -> None:
            asked.add(self.index)
            progress(len(asked) - 1, len(parts) + 1)

    missing = (Missing(part.files[0], b"", index) for index, part in enumerate(parts))
    return dataclasses.replace(job, parts=tuple(missing))


def whole_project(submission: Submission, code: str, progress: Progress) -> Download:
    """The project with the files that it names, and in `out/` what `reportgen build` writes."""
    with submission.behind_gate() as gate, tempfile.TemporaryDirectory(prefix="reportgen-") as out:
        api.load(gate.project)  # a build would pass over a project that looks like a brand file
        options = Options(Path(out), engine=submission.served.engine)
        report = build_batch([gate.project], options, progress)
        problems = report.problems + [p for own in report.selections for p in drive_problems(own)]
        if not report.files:
            raise InputError(*problems or [Problem(Place(), _NO_DOCUMENT)])
        PartCache(Path(out)).discard()
        files = bundled(gate, submission.served.folder) | _outputs_in(Path(out))
    if problems:
        lines = (problem.describe(language(code), with_file=False) for problem in problems)
        files[f"{OUTPUTS}errors.txt"] = "".join(
            f"{line}\n" for line in dict.fromkeys(lines)
        ).encode()
    name = report.files[0].path.partition("/")[0]
    return Download(f"{name}.zip", zipped(files), report.exit_status())


def _outputs_in(folder: Path) -> dict[str, bytes]:
    return {
        OUTPUTS + file.relative_to(folder).as_posix(): file.read_bytes()
        for file in folder.rglob("*")
        if file.is_file()
    }
