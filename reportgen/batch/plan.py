"""Which files a project asks for, and which of the earlier ones have become outdated."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from reportgen.batch.fingerprint import Fingerprints
from reportgen.batch.manifest import OutputFile
from reportgen.batch.names import UniqueNames
from reportgen.batch.options import Options
from reportgen.calc.result import Result, Status
from reportgen.calc.selection import Selection
from reportgen.documents.glyphs import unprintable
from reportgen.errors import Problem
from reportgen.project.model import Header


@dataclass(frozen=True)
class Job:
    """One document of one drive, in its languages, which share the charts."""

    header: Header
    result: Result
    files: tuple[OutputFile, ...]


def plan_project(
    selection: Selection,
    folder: str,
    options: Options,
    fingerprints: Fingerprints,
    problems: list[Problem],
) -> Iterator[Job]:
    header = selection.project.header
    if header_problems := unprintable(header):
        problems.extend(header_problems)
        return
    tags = UniqueNames()
    for result in selection.drives:
        stem = f"{folder}/{folder}_{tags[result.tag]}"
        if result.drive is None:
            continue
        if drive_problems := unprintable(result.drive):
            problems.extend(drive_problems)
            continue
        inputs = fingerprints.of_drive(header, result)
        for document in _documents(result, options.documents or header.documents):
            files = tuple(
                OutputFile(
                    f"{stem}_{document}_{language}.pdf",
                    header.number,
                    result.tag,
                    result.catalog,
                    document,
                    language,
                    part=_part(result),
                    inputs=fingerprints.of_file(inputs, document, language),
                )
                for language in options.languages or header.languages
            )
            yield Job(header, result, files)


def _documents(result: Result, asked: tuple[str, ...]) -> tuple[str, ...]:
    # Nobody may work from instructions for a part that does not fit.
    return asked if result.status.usable else ("selection",)


def _part(result: Result) -> str | None:
    return (result.designation or result.size) if result.status.usable else None


def outdated(
    selection: Selection, earlier: Iterable[OutputFile], planned: set[str]
) -> Iterator[OutputFile]:
    """Earlier files of this project, not planned again, whose drive is gone or has another part.

    The files of a drive that could not be read stay: a typing error must not cost them.
    """
    unread = {result.tag for result in selection.drives if result.status is Status.INVALID}
    parts = {(result.tag, result.catalog, _part(result)) for result in selection.drives}
    for file in earlier:
        current = file.tag in unread or (file.tag, file.catalog, file.part) in parts
        if not current and file.path not in planned:
            yield file
