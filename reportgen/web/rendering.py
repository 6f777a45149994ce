"""What a worker process makes of a posted project: one document, or the ZIP of all."""

import dataclasses
import io
import tempfile
import zipfile
from dataclasses import dataclass
from pathlib import Path

from reportgen import api
from reportgen.batch.build import build_batch
from reportgen.batch.options import Options
from reportgen.batch.output.names import UniqueNames
from reportgen.batch.part_cache import PartCache
from reportgen.batch.plan import Plan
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


def one_document(submission: Submission, wanted: Wanted) -> Download:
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
        options = Options(path.parent, (wanted.language,), (name,), engine=engine, formats=("pdf",))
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
    rendered = render_job(jobs[0])[0]
    if rendered.problems:
        raise InputError(*rendered.problems)
    return Download(rendered.file.path.rpartition("/")[2], rendered.data)


def _whole_train(selection: Selection, part: Result | None) -> tuple[tuple[Result, ...], ...]:
    """That of the part, else the first."""
    trains = sorted(selection.trains, key=lambda train: part not in train.results)
    return tuple(own for own in selection.by_drive if trains and own[0] in trains[0].results)


def whole_project(submission: Submission, code: str, progress_file: Path) -> Download:
    """The project with the uploads that it names, and in `out/` what `reportgen build` writes."""

    def progress(done: int, total: int) -> None:
        with progress_file.open("a", encoding="ascii") as file:
            file.write(f"{done} {total}\n")

    with submission.on_disk() as path, tempfile.TemporaryDirectory(prefix="reportgen-") as out:
        api.load(path)  # a build would pass over a project that looks like a brand file
        options = Options(Path(out), engine=submission.served.engine)
        report = build_batch([path], options, progress)
        problems = report.problems + [p for own in report.selections for p in drive_problems(own)]
        if not report.files:
            raise InputError(*problems or [Problem(Place(), _NO_DOCUMENT)])
        PartCache(Path(out)).discard()
        files = _files_in(path.parent, "") | _files_in(Path(out), "out/")
    if problems:
        lines = (problem.describe(language(code), with_file=False) for problem in problems)
        files["out/errors.txt"] = "".join(f"{line}\n" for line in dict.fromkeys(lines)).encode()
    name = report.files[0].path.partition("/")[0]
    return Download(f"{name}.zip", _zipped(files), report.exit_status())


def _files_in(folder: Path, prefix: str) -> dict[str, bytes]:
    return {
        prefix + file.relative_to(folder).as_posix(): file.read_bytes()
        for file in sorted(folder.rglob("*"))
        if file.is_file()
    }


def _zipped(files: dict[str, bytes]) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)  # with a fixed date: the clock is never read
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return data.getvalue()
