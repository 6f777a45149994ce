"""Digests of all that a file depends on. While they stay the same, so would the file."""

import dataclasses
import hashlib
import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from reportgen import resources
from reportgen.calc.result import Result
from reportgen.documents import kinds
from reportgen.documents.setting import Setting
from reportgen.project.outputs import TEMPLATE_SUFFIX

_LIBRARIES = ("weasyprint", "matplotlib", "babel", "pypdf", "openpyxl", "font-source-sans-pro")
_NAMED_TEMPLATE = re.compile(rb"""["'](?:builtin/)?(/?[\w/-]+\.j2)["']""")
_PARTS = {
    kinds.GUIDE: kinds.INSTRUCTIONS,
    "book": ("selection", *kinds.INSTRUCTIONS),
    "quotation": ("datasheet",),
}


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


def _of_bytes(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _files_in(folder: Path, pattern: str) -> dict[str, bytes]:
    files = (path for path in sorted(folder.rglob(pattern)) if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


@cache
def program_digest() -> str:
    """The code that is running, and the libraries that shape its output."""
    from importlib.metadata import version

    code = _files_in(Path(resources.__file__).parent, "*.py")
    return digest([_of_bytes(data) for data in code.values()], list(map(version, _LIBRARIES)))


@cache
def installation_digest() -> str:
    """The program with its templates and translations, which a remote worker must share."""
    data = (
        *_files_in(resources.TEMPLATES, "*").values(),
        *_files_in(resources.LOCALES, "*.po").values(),
    )
    return digest(program_digest(), list(map(_of_bytes, data)))


class Fingerprints:
    def __init__(self) -> None:
        self._templates = _files_in(resources.TEMPLATES, "*")
        self._locales = {
            name[:-3]: _of_bytes(data)
            for name, data in _files_in(resources.LOCALES, "*.po").items()
        }
        self._known: dict[object, str] = {}

    def of_setting(self, setting: Setting) -> str:
        printed = dataclasses.replace(
            setting.header, languages=(), documents=(), decimal_mark=None, price_list=()
        )
        logo = setting.logo and _of_bytes(setting.logo[1])
        return digest(program_digest(), printed, setting.draft, setting.pdfa, logo)

    def of_result(self, result: Result) -> str:
        if id(result) not in self._known:
            given = sorted(result.drive.given.items() if result.drive else ())
            typed = [(name, entry.value, entry.place.value) for name, entry in given]
            problems = [problem.describe(with_file=False) for problem in result.problems]
            printed = dataclasses.replace(result, problems=(), notes=())
            self._known[id(result)] = digest(printed, typed, problems)
        return self._known[id(result)]

    def of_file(self, shared: str, setting: Setting, document: str, language: str) -> str:
        key = (id(setting), document, language)
        if key not in self._known:
            own = dict(setting.translations)
            self._known[key] = digest(
                document,
                [(code, self._locales.get(code), own.get(code)) for code in language.split("+")],
                _templates_of(document, self._templates, dict(setting.templates)),
                setting.header.price_list if document in kinds.OF_THE_PROJECT else (),
            )
        return digest(shared, self._known[key])


def _templates_of(document: str, *layers: Mapping[str, bytes]) -> list[tuple[str, str]]:
    """The templates that a document reaches by name, and all style sheets and images."""
    names = sorted({name for layer in layers for name in layer})
    reached = {name for name in names if not name.endswith(".j2")}
    waiting = [own + TEMPLATE_SUFFIX for own in (document, *_PARTS.get(document, ()))]
    while waiting:
        if (name := waiting.pop()) not in reached:
            reached.add(name)
            waiting += (found for layer in layers for found in _named(layer.get(name, b""), names))
    return [
        (name, _of_bytes(layer[name]))
        for name in sorted(reached)
        for layer in layers
        if name in layer
    ]


def _named(source: bytes, names: list[str]) -> Iterator[str]:
    for match in _NAMED_TEMPLATE.findall(source):
        name = match.decode()
        # `family ~ "/flanges.html.j2"` may be that of any family.
        yield from (own for own in names if own.endswith(name)) if name[0] == "/" else (name,)
