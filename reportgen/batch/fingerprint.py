"""Digests of all that a file depends on. While they stay the same, so would the file.

Data counts by its `repr`, and a test makes sure that this hides nothing. Which templates a file
uses is known only once it is rendered, so the manifest keeps their names.
"""

import dataclasses
import hashlib
import posixpath
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from urllib.parse import quote, unquote

from reportgen.batch.output.manifest import OutputFile
from reportgen.core import resources
from reportgen.documents.content.changes import Changes
from reportgen.documents.content.prices import unpriced
from reportgen.documents.kinds.kind import DocumentKind
from reportgen.documents.print_setup import PrintSetup
from reportgen.documents.templating.template_use import BUILT_IN
from reportgen.families.result import Result
from reportgen.formats.pdf.own_look import has_plain_glyphs, sheets_serve_as_parts
from reportgen.formats.pdf.readiness import engine_version
from reportgen.project.header import Header
from reportgen.reading.records import Record

_LIBRARIES = (
    "babel",
    "font-source-sans-pro",
    "fonttools",
    "jinja2",
    "matplotlib",
    "numpy",
    "openpyxl",
    "pillow",
    "pydyf",
    "pypdf",
    "python-docx",
    "tinycss2",
    "tinyhtml5",
    "weasyprint",
    "xlsxwriter",
)
_BINARY = (".png", ".jpg", ".jpeg")
_TEMPLATE = ".j2"

Digests = dict[str, str]
"""By file name."""


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


def _of_content(name: str, data: bytes) -> str:
    """Git may check text out with either line end, and no page shows which."""
    same = data if name.lower().endswith(_BINARY) else data.replace(b"\r\n", b"\n")
    return hashlib.sha256(same).hexdigest()


def _of_folder(folder: Path, pattern: str = "[!.]*") -> Digests:
    files = {path.relative_to(folder).as_posix(): path for path in folder.rglob(pattern)}
    return {
        name: _of_content(name, path.read_bytes())
        for name, path in sorted(files.items())
        if path.is_file()
    }


def _of_built_in_templates() -> Digests:
    files = resources.template_files()
    return {name: _of_content(name, path.read_bytes()) for name, path in files.items()}


_as_first_read = cache(_of_folder)


def _of_cached_files(folder: Path) -> dict[str, tuple[str, str | None]]:
    """A process parses the built-in style and translations once, and may miss a later edit.

    What it builds after one gets a digest that no new process takes for up to date.
    """
    first = _as_first_read(folder)
    return {name: (now, first.get(name)) for name, now in _of_folder(folder).items()}


@cache
def program_digest() -> str:
    """The code that is running, and the libraries that shape its output."""
    from importlib.metadata import version

    code = _of_folder(resources.PACKAGE, "*.py")
    return digest(code, list(map(version, _LIBRARIES)))


@cache
def installation_digest(engine: str) -> str:
    """The program with its templates and translations, which a remote worker must share."""
    texts = (_of_built_in_templates(), _of_folder(resources.LOCALES))
    return digest(program_digest(), engine_version(engine), texts)


class Templates:
    """The templates of one project, as they are now."""

    def __init__(self, setup: PrintSetup) -> None:
        self._built_in = _of_built_in_templates()
        self._own = dict(setup.templates)
        header = setup.header
        # No built-in template prints these, so that a further language rebuilds nothing else.
        self._seen_by_own = (header.languages, header.documents, header.decimal_mark)
        self._known: dict[str, str] = {}

    def stamped(self, file: OutputFile, names: Iterable[str]) -> OutputFile:
        """The file with the templates that its rendering asked for."""
        listed = " ".join(quote(name, errors="replace") for name in sorted(names))
        return dataclasses.replace(file, templates=listed, layout=self._of_all(listed))

    def unchanged_for(self, file: OutputFile) -> bool:
        return file.layout == self._of_all(file.templates)

    def _of_all(self, listed: str) -> str:
        if listed not in self._known:
            self._known[listed] = digest(*(map(self._of_one, names_in(listed))))
        return self._known[listed]

    def _of_one(self, name: str) -> object:
        if name in self._own:
            return _of_content(name, self._own[name]), self._seen_by_own
        return self._built_in.get(posixpath.normpath(name.removeprefix(BUILT_IN)).lstrip("/"))


def names_in(listed: str) -> list[str]:
    """Of the templates in a file's entry."""
    return list(map(unquote, listed.split()))


class Fingerprints:
    """Of all that the files of one project are made from, but for their templates."""

    def __init__(self, setup: PrintSetup, changes: Changes | None = None) -> None:
        self._setup = setup
        self._changes = changes
        self._locales = _of_cached_files(resources.LOCALES)
        self._shared = digest(
            program_digest(),
            _of_setup(setup),
            [own for own in _of_cached_files(resources.TEMPLATES).items() if _is_asset(own[0])],
            [own for own in self._locales.items() if not own[0].endswith(".po")],
        )
        self._of_results: dict[int, tuple[Result, str]] = {}
        self._of_kinds: dict[tuple[str, str], str] = {}

    def of_file(self, results: Iterable[Result], kind: DocumentKind, language: str) -> str:
        subject = map(self._of_result, results)
        return digest(self._shared, self._of_kind(kind, language), *subject)

    def _of_result(self, result: Result) -> str:
        if id(result) not in self._of_results:
            # These name lines of the input. Only the attachment of a PDF/A holds the notes.
            placed = (*result.problems, *(result.notes if self._setup.pdfa else ()))
            made = digest(
                dataclasses.replace(result, problems=(), notes=()),
                _as_typed(result.readable),
                [problem.describe(with_file=False) for problem in placed],
            )
            self._of_results[id(result)] = result, made  # held, so that its id stays its own
        return self._of_results[id(result)][1]

    def _of_kind(self, kind: DocumentKind, language: str) -> str:
        if (kind.name, language) not in self._of_kinds:
            own = dict(self._setup.translations)
            self._of_kinds[kind.name, language] = digest(
                kind.name,
                [(c, self._locales.get(f"{c}.po"), own.get(c)) for c in language.split("+")],
                (_for_pages(self._setup.header), self._changes) if kind.commercial else (),
            )
        return self._of_kinds[kind.name, language]


def _for_pages(header: Header) -> Header:
    """Without the keys that only say which files are made, and how."""
    return dataclasses.replace(
        header, languages=(), documents=(), formats=(), decimal_mark=None, engine=None
    )


def _of_setup(setup: PrintSetup) -> str:
    header = unpriced(_for_pages(setup.header))
    return digest(
        dataclasses.replace(setup, header=header, logo=None, templates=(), translations=()),
        engine_version(setup.engine),
        (sheets_serve_as_parts(setup), has_plain_glyphs(setup)),
        setup.logo and _of_content(*setup.logo),
        sorted(
            (name, _of_content(name, data)) for name, data in setup.templates if _is_asset(name)
        ),
    )


def _is_asset(name: str) -> bool:
    """A style sheet or an image. Any page may show it."""
    return not name.endswith(_TEMPLATE)


def _as_typed(record: Record) -> list[object]:
    """A sheet tells given from assumed values, and repeats the units that were typed."""
    return [
        (
            name,
            _as_typed(own.value) if isinstance(own.value, Record) else own.value,
            own.place.value,
        )
        for name, own in sorted(record.given.items())
    ]
