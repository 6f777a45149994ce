"""Which files a project asks for, and which of the earlier ones have become outdated."""

import dataclasses
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from reportgen.batch.fingerprint import Fingerprints, digest
from reportgen.batch.manifest import OutputFile
from reportgen.batch.names import UniqueNames
from reportgen.batch.options import Options
from reportgen.core.errors import Place, Problem
from reportgen.documents import kinds
from reportgen.documents.assets.glyphs import unprintable
from reportgen.documents.print_setup import PrintSetup, print_setup_of
from reportgen.families.result import Result, Status
from reportgen.project.outputs import read_documents, read_languages
from reportgen.selection.drives import Selection

Subject = tuple[Result, ...]


@dataclass(frozen=True)
class Job:
    """One document about one subject. Its files differ in language only, and share the charts."""

    setup: PrintSetup
    results: Subject
    files: tuple[OutputFile, ...]


class Plan:
    """Raises `InputError` if nothing of the project can be built."""

    def __init__(self, selection: Selection, folder: str, options: Options) -> None:
        self._selection = selection
        self._folder = folder
        self._header = header = selection.project.header
        self._options = options
        self._names = UniqueNames()
        self._usual = {
            file.path
            for _, files in self._outputs((*header.documents, kinds.COMPARISON), header.languages)
            for file in files
        }
        languages = read_languages(options.languages, header.locales, Place(key="--lang"))
        documents = read_documents(options.documents, header.templates, Place(key="--doc"))
        self._languages = languages or header.languages
        self._documents = documents or (*header.documents, kinds.COMPARISON)
        self.setup = print_setup_of(header, _singly(self._languages), options.draft, options.pdfa)

    def jobs(self, problems: list[Problem]) -> Iterator[Job]:
        unprinted = set()
        for result in self._selection.drives:
            for record in filter(None, (result.drive, result.maker)):
                if faults := unprintable(record):
                    problems += faults
                    unprinted.add(result.tag)
        fingerprints = Fingerprints(self.setup)
        for subject, files in self._outputs(self._documents, self._languages):
            if not any(result.tag in unprinted for result in subject):
                dated = (
                    dataclasses.replace(
                        file,
                        inputs=fingerprints.of_file(subject, file.document, file.language),
                        on_request=file.path not in self._usual,
                    )
                    for file in files
                )
                yield Job(self.setup, subject, tuple(dated))

    def outdated(self, earlier: Iterable[OutputFile], planned: set[str]) -> Iterator[OutputFile]:
        """Earlier files, not planned again, that the project dropped or that show another part.

        Those of a drive that could not be read stay: a typing error must not cost them.
        """
        drives = self._selection.drives
        unread = {result.tag for result in drives if result.status is Status.INVALID}
        subjects = (*((result,) for result in drives), *self._selection.by_drive, drives)
        parts = {
            (tag, _parts(subject))
            for subject in subjects
            if subject
            for tag in (subject[0].tag, None)
        }
        for file in earlier:
            wanted = file.path in self._usual or file.on_request
            if not (
                file.path in planned
                or file.tag in unread
                or (wanted and (file.tag, file.part) in parts)
            ):
                yield file

    def _outputs(
        self, documents: tuple[str, ...], languages: tuple[str, ...]
    ) -> Iterator[tuple[Subject, list[OutputFile]]]:
        of_a_part = [
            d for d in documents if d != kinds.COMPARISON and d not in kinds.OF_THE_PROJECT
        ]
        for results in self._selection.by_drive:
            valid = tuple(result for result in results if result.drive)
            for result in results:
                name = self._names[
                    (result.tag, result.catalog) if result.alternative else (result.tag,)
                ]
                # Nobody may work from instructions for a part that cannot be ordered.
                for document in (
                    of_a_part
                    if result.orderable
                    else ["selection"] * bool(of_a_part and result.drive)
                ):
                    yield self._files((result,), name, result.catalog, document, languages)
            if len(valid) > 1 and kinds.COMPARISON in documents:
                yield self._files(
                    valid, self._names[(valid[0].tag,)], None, kinds.COMPARISON, languages
                )
        for document in (
            d for d in documents if d in kinds.OF_THE_PROJECT and self._selection.drives
        ):
            yield self._files(self._selection.drives, None, None, document, languages)

    def _files(
        self,
        subject: Subject,
        name: str | None,
        catalog: str | None,
        document: str,
        languages: tuple[str, ...],
    ) -> tuple[Subject, list[OutputFile]]:
        if document == kinds.GUIDE:
            languages = ("+".join(_singly(languages)),)
        elif document not in kinds.IN_TWO_LANGUAGES:
            languages = _singly(languages)
        stem = "_".join(filter(None, (f"{self._folder}/{self._folder}", name, document)))
        suffix = "xlsx" if document == kinds.SUMMARY else "pdf"
        tag, part = subject[0].tag if name else None, _parts(subject)
        return subject, [
            OutputFile(
                f"{stem}_{code}.{suffix}",
                self._header.number,
                tag,
                catalog,
                document,
                code,
                part=part,
            )
            for code in languages
        ]


def _singly(languages: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(code for pair in languages for code in pair.split("+")))


def _parts(subject: Subject) -> str:
    parts = [f"{r.catalog} {r.designation or r.status}" for r in subject]
    return parts[0] if len(parts) == 1 else digest(parts)
