"""Digests of all that a file depends on. While they stay the same, so would the file."""

import dataclasses
import hashlib
from collections.abc import Iterable, Sequence
from importlib.metadata import version
from pathlib import Path

from reportgen import resources
from reportgen.calc.result import Result
from reportgen.project.model import Header

_LIBRARIES = ("weasyprint", "matplotlib", "babel", "font-source-sans-pro")


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


def _digest_of_files(files: Iterable[Path]) -> str:
    return digest(*(hashlib.sha256(file.read_bytes()).digest() for file in sorted(files)))


class Fingerprints:
    def __init__(self) -> None:
        self._program = digest(
            _digest_of_files(Path(resources.__file__).parent.rglob("*.py")),
            _digest_of_files(path for path in resources.TEMPLATES.rglob("*") if path.is_file()),
            [version(library) for library in _LIBRARIES],
        )
        self._translations = {
            file.stem: _digest_of_files([file]) for file in resources.LOCALES.glob("*.po")
        }

    def of_results(self, header: Header, results: Sequence[Result]) -> str:
        printed = dataclasses.replace(
            header, languages=(), documents=(), decimal_mark=None, catalogs=None
        )
        typed = [
            (name, entry.value, entry.place.value)
            for result in results
            for name, entry in sorted(result.drive.given.items() if result.drive else ())
        ]
        return digest(self._program, printed, results, typed)

    def of_file(self, drive: str, document: str, language: str) -> str:
        return digest(drive, document, language, self._translations.get(language))
