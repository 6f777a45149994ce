"""Which files a project asks for, and which of the earlier ones have become outdated."""

from collections.abc import Iterable, Iterator, Sequence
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

COMPARISON = "comparison"

Subject = tuple[Result, ...]


@dataclass(frozen=True)
class Job:
    """One document of one drive, in its languages, which share the charts."""

    header: Header
    results: Subject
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
    names = UniqueNames()
    for results in selection.by_drive:
        valid = tuple(result for result in results if result.drive)
        if drive_problems := [
            p for r in valid for own in (r.drive, r.maker) if own for p in unprintable(own)
        ]:
            problems.extend(drive_problems)
            continue
        for subject, name, documents in _subjects(results, valid, options.documents, header):
            stem = f"{folder}/{folder}_{names[name]}"
            inputs = fingerprints.of_results(header, subject)
            for document in documents:
                files = tuple(
                    OutputFile(
                        f"{stem}_{document}_{language}.pdf",
                        header.number,
                        subject[0].tag,
                        subject[0].catalog if len(subject) == 1 else None,
                        document,
                        language,
                        part=_parts(subject),
                        inputs=fingerprints.of_file(inputs, document, language),
                    )
                    for language in options.languages or header.languages
                )
                yield Job(header, subject, files)


def _subjects(
    results: Subject, valid: Subject, asked: tuple[str, ...], header: Header
) -> Iterator[tuple[Subject, tuple[str, ...], Sequence[str]]]:
    """What one drive's documents are about, each with the words of its name and its documents."""
    own = [document for document in asked or header.documents if document != COMPARISON]
    for result in valid:
        name = (result.tag, result.catalog) if len(results) > 1 else (result.tag,)
        # Nobody may work from instructions for a part that cannot be ordered.
        yield (result,), name, own if result.orderable else ["selection"]
    if len(valid) > 1 and (COMPARISON in asked or not asked):
        yield valid, (valid[0].tag,), [COMPARISON]


def _parts(subject: Subject) -> str:
    return "; ".join(result.designation or f"{result.status} {result.size}" for result in subject)


def outdated(
    selection: Selection, earlier: Iterable[OutputFile], planned: set[str]
) -> Iterator[OutputFile]:
    """Earlier files of this project, not planned again, whose drive is gone or has another part.

    The files of a drive that could not be read stay: a typing error must not cost them.
    """
    unread = {result.tag for result in selection.drives if result.status is Status.INVALID}
    parts: set[tuple[str | None, str | None, str | None]] = {
        *((r.tag, r.catalog, _parts((r,))) for r in selection.drives),
        *((rs[0].tag, None, _parts(rs)) for rs in selection.by_drive if len(rs) > 1),
    }
    for file in earlier:
        current = file.tag in unread or (file.tag, file.catalog, file.part) in parts
        if not current and file.path not in planned:
            yield file
