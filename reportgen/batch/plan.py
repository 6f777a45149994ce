"""Which files a project asks for, and which of the earlier ones have become outdated."""

import dataclasses
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from reportgen.batch.fingerprint import Fingerprints, Templates, digest
from reportgen.batch.options import Options
from reportgen.batch.output.manifest import OutputFile
from reportgen.batch.output.names import UniqueNames
from reportgen.batch.part_cache import CachedPart
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.documents.assets.glyphs import unprintable
from reportgen.documents.content.changes import Changes, Offered, changes_between
from reportgen.documents.kinds.built_in import BUILT_IN, QUOTATION, STAND_IN
from reportgen.documents.kinds.kind import DocumentKind, Scope, singly
from reportgen.documents.kinds.lookup import kind_of, read_documents
from reportgen.documents.page import chapters_of, needs_trial
from reportgen.documents.print_setup import PrintSetup, print_setup_of
from reportgen.families.result import Result, Status
from reportgen.formats.pdf.choice import chosen_engine
from reportgen.formats.pdf.own_look import sheets_serve_as_parts
from reportgen.offer.slips import slips
from reportgen.project.loading.outputs import read_languages, read_word
from reportgen.project.values.choices import FORMATS
from reportgen.selection.drives import Selection, select_project
from reportgen.selection.library import library_with

Subject = tuple[Result, ...]


@dataclass(frozen=True)
class Job:
    """One document about one subject. Its files, by language and format, share the charts."""

    setup: PrintSetup
    templates: Templates
    results: Subject
    kind: DocumentKind
    files: tuple[OutputFile, ...]
    bound: bool = False
    """Whether its files are parts without sheet numbers, of no use as single sheets."""
    parts: tuple[CachedPart, ...] = ()
    """Of its one bound file, in their order. Those that are not there, it lays out itself."""


class Plan:
    """Raises `InputError` if nothing of the project can be built."""

    def __init__(self, selection: Selection, folder: str, options: Options) -> None:
        self._selection = selection
        self._folder = folder
        self._header = header = selection.project.header
        self._names = UniqueNames()
        languages = read_languages(options.languages, header.locales, Place(key="--lang"))
        asked = read_documents(options.documents, header.templates, Place(key="--doc"))
        usual = (*header.documents, *(name for name, kind in BUILT_IN.items() if kind.implied))
        self._languages = languages or header.languages
        self._documents = asked or usual
        place = Place(key="--format")
        self._formats = (
            tuple(read_word(FORMATS, t, place) for t in options.formats) or header.formats
        )
        engine, self.notes = chosen_engine(
            options.engine, header, options.pdfa, options.without_pango
        )
        self.setup = print_setup_of(
            header, singly(self._languages), options.draft, options.pdfa, engine
        )
        self._kinds: dict[str, DocumentKind] = {}
        self._faults: dict[str, tuple[Problem, ...]] = {}
        for name in dict.fromkeys((*usual, *asked)):
            try:
                self._kinds[name] = kind_of(name, header.templates)
            except InputError as error:
                self._faults[name] = error.problems
        self._changes = self._changes_since_previous()
        if options.formats:
            self.notes += self._on_unused_formats()
        if QUOTATION.name in self._documents:
            quotation = Offered.of(selection).quotation
            self.notes += slips(header, quotation, singly(self._languages))
        jobs = self._all_jobs(usual, header.languages, header.formats)
        self._usual = {file.path for job in jobs for file in job.files}

    def _changes_since_previous(self) -> Changes | None:
        previous = self._selection.project.previous
        if not (previous and any(kind.commercial for kind in self._kinds.values())):
            return None
        earlier = select_project(previous, library_with(previous.header.catalogs))
        return changes_between(Offered.of(earlier), Offered.of(self._selection))

    def _on_unused_formats(self) -> Iterator[Problem]:
        kinds = [self._kinds[name] for name in self._documents if name in self._kinds]
        written = {suffix for kind in kinds for suffix in kind.suffixes(self._formats)}
        if unused := tuple(suffix for suffix in self._formats if suffix not in written):
            message = msg(
                "None of these documents comes as {formats}. Name one that does, such as "
                "`--doc quotation`.",
                formats=unused,
            )
            yield Problem(Place(key="--format"), message)

    def jobs(self, problems: list[Problem]) -> Iterator[Job]:
        problems += (p for name in self._documents for p in self._faults.get(name, ()))
        unprinted = set()
        for result in self._selection.drives:
            for record in filter(None, (result.readable, result.maker)):
                if faults := unprintable(record):
                    problems += faults
                    unprinted.add(result.tag)
        for job in self._all_jobs(self._documents, self._languages, self._formats):
            if not any(result.tag in unprinted for result in job.results):
                yield self._dated(job)

    def parts(self, job: Job, file: OutputFile) -> list[Job]:
        """Those of the job's bound `file`, each with one file, and its trial if it has one."""
        parts = [self._part(*own) for own in chapters_of(job.kind, job.results, file.language)]
        trials = [_unnumbered(job, file)] if needs_trial(len(parts)) else []
        return list(map(self._dated, (*parts, *trials)))

    def part_files(self, files: Iterable[OutputFile]) -> Iterator[OutputFile]:
        """What these files of the project would now be bound from, whatever this build asks for."""
        by_tag = defaultdict(list)
        for result in self._selection.drives:
            by_tag[result.tag].append(result)
        for file in filter(is_bound, files):
            results = self._selection.drives if file.tag is None else by_tag[file.tag]
            own = [result for result in results if file.catalog in (None, result.catalog)]
            chapters = list(chapters_of(BUILT_IN[file.document], own, file.language))
            yield from (self._part(*chapter).files[0] for chapter in chapters)
            if needs_trial(len(chapters)):
                yield _as_part(file)

    def _part(self, subject: Subject, kind: DocumentKind, code: str) -> Job:
        sheet = self._job(kind, subject, self._name_of(subject[0], kind), (code,), ("pdf",))
        return sheet if self._sheets_serve_as_parts else _unnumbered(sheet, *sheet.files)

    @cached_property
    def templates(self) -> Templates:
        return Templates(self.setup)

    @cached_property
    def _sheets_serve_as_parts(self) -> bool:
        return sheets_serve_as_parts(self.setup)

    @cached_property
    def _fingerprints(self) -> Fingerprints:
        return Fingerprints(self.setup, self._changes)

    def _dated(self, job: Job) -> Job:
        files = (
            dataclasses.replace(
                file,
                inputs=self._fingerprints.of_file(job.results, job.kind, file.language),
                on_request=file.path not in self._usual,
            )
            for file in job.files
        )
        return dataclasses.replace(job, files=tuple(files))

    def outdated(self, earlier: Iterable[OutputFile], planned: set[str]) -> Iterator[OutputFile]:
        """Earlier files, not planned again, that the project dropped or that show another part.

        Those of a drive or a template that could not be read stay: a typing error must not cost
        them.
        """
        drives = self._selection.drives
        unread = {result.tag for result in drives if result.status is Status.INVALID}
        unread |= {train.tag for train in self._selection.trains if train.motor is None}
        for file in earlier:
            wanted = file.path in self._usual or file.on_request or file.document in self._faults
            if not (file.path in planned or file.tag in unread or (wanted and self.gives(file))):
                yield file

    def gives(self, file: OutputFile) -> bool:
        """Whether the project still comes to the part that the file shows."""
        return (file.tag, file.part) in self._parts_by_tag

    @cached_property
    def _parts_by_tag(self) -> set[tuple[str | None, str]]:
        drives, by_drive = self._selection.drives, self._selection.by_drive
        subjects = (*((result,) for result in drives), *by_drive, *map(_readable, by_drive), drives)
        parts = {(tag, _parts(own)) for own in subjects if own for tag in (own[0].tag, None)}
        return parts | {(train.tag, _parts(train.results)) for train in self._selection.trains}

    def _all_jobs(
        self, documents: Iterable[str], languages: tuple[str, ...], formats: tuple[str, ...]
    ) -> Iterator[Job]:
        kinds = [self._kinds[name] for name in dict.fromkeys(documents) if name in self._kinds]
        of = {scope: [kind for kind in kinds if kind.scope is scope] for scope in Scope}
        for results in self._selection.by_drive:
            for result in results:
                name = self._name_of(result)
                for kind in _covering(result, of[Scope.PART]):
                    yield self._job(kind, (result,), name, languages, formats)
            if len(compared := _readable(results)) > 1:
                for kind in of[Scope.COMPARED_DRIVE]:
                    name = self._names[(compared[0].tag,)]
                    yield self._job(kind, compared, name, languages, formats)
        for train in self._selection.trains:
            for kind in of[Scope.TRAIN] if train.motor else ():
                yield self._job(
                    kind, train.results, self._name_of(train.results[0], kind), languages, formats
                )
        if self._selection.drives:
            for kind in of[Scope.PROJECT]:
                yield self._job(kind, self._selection.drives, None, languages, formats)

    def _name_of(self, result: Result, kind: DocumentKind = STAND_IN) -> str:
        if kind.scope is Scope.TRAIN:
            return self._names[(kind.tag_of(result),)]
        return self._names[(result.tag, result.catalog) if result.alternative else (result.tag,)]

    def _job(
        self,
        kind: DocumentKind,
        subject: Subject,
        name: str | None,
        languages: tuple[str, ...],
        formats: tuple[str, ...],
    ) -> Job:
        stem = "_".join(filter(None, (f"{self._folder}/{self._folder}", name, kind.name)))
        number, part = self._header.number, _parts(subject)
        tag = kind.tag_of(subject[0]) if name else None
        catalog = subject[0].catalog if kind.scope is Scope.PART else None
        files = (
            OutputFile(
                f"{stem}_{code}.{suffix}",
                number,
                tag,
                catalog,
                kind.name,
                code,
                part=part,
                revision=self._header.revision,
            )
            for code in kind.file_languages(languages)
            for suffix in kind.suffixes(formats)
        )
        setup = self.setup
        if kind.commercial:
            setup = dataclasses.replace(setup, changes=self._changes)
        return Job(setup, self.templates, subject, kind, tuple(files))


def _unnumbered(job: Job, file: OutputFile) -> Job:
    return dataclasses.replace(job, files=(_as_part(file),), bound=True)


def _as_part(file: OutputFile) -> OutputFile:
    """With a path that no file of the folder has."""
    return dataclasses.replace(file, path=f"bound/{file.path}")


def is_bound(file: OutputFile) -> bool:
    kind = BUILT_IN.get(file.document)
    return bool(kind and kind.chapters) and file.suffix == "pdf"


def _covering(result: Result, kinds: list[DocumentKind]) -> list[DocumentKind]:
    wanted = dict.fromkeys(kind if kind.covers(result) else STAND_IN for kind in kinds)
    return [kind for kind in wanted if kind.covers(result)]


def _readable(results: Subject) -> Subject:
    return tuple(result for result in results if result.drive)


def _parts(subject: Subject) -> str:
    parts = [f"{r.catalog} {r.designation or r.status}" for r in subject]
    return parts[0] if len(parts) == 1 else digest(parts)
