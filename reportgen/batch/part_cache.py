"""The laid-out parts of the output folder's bound files, for this build and the next.

It has one entry for each such part and no others, and only the build that holds the folder's lock
writes to it. An entry that is missing, damaged or out of date is laid out again.
"""

import dataclasses
import hashlib
import json
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from reportgen.batch.fingerprint import Templates, digest
from reportgen.batch.output.files import write_whole
from reportgen.batch.output.manifest import OutputFile

FOLDER_NAME = ".reportgen-cache"

_ENTRY = re.compile(r"(?P<project>[0-9a-f]{8})-[0-9a-f]{16}\.part")
_FOR_GIT = ".gitignore"


@dataclass(frozen=True)
class LaidOut:
    file: OutputFile
    data: bytes
    untranslated: bool = False
    """Whether it shows English for texts that a user's translation still lacks."""


@dataclass(frozen=True)
class CachedPart:
    """Where a part should be found."""

    file: OutputFile
    source: Path | bytes
    """The entry itself, for a worker without our disk."""

    def read(self, templates: Templates) -> LaidOut | None:
        checksum, _, content = self._entry().partition(b"\n")
        if checksum != _checksum(content):
            return None
        line, _, data = content.partition(b"\n")
        try:
            inputs, names, layout, pages, untranslated = json.loads(line)
        except (TypeError, ValueError):  # of another release
            return None
        file = dataclasses.replace(self.file, templates=names, layout=layout, pages=pages)
        is_current = inputs == file.inputs and templates.unchanged_for(file)
        return LaidOut(file, data, untranslated) if is_current else None

    def carried(self) -> "CachedPart":
        return CachedPart(self.file, self._entry())

    def _entry(self) -> bytes:
        try:
            return self.source.read_bytes() if isinstance(self.source, Path) else self.source
        except OSError:
            return b""


class PartCache:
    """No fault of its own stops a build."""

    def __init__(self, out: Path) -> None:
        self._folder = out.absolute() / FOLDER_NAME

    def find(self, file: OutputFile) -> CachedPart:
        return CachedPart(file, self._folder / _name(file))

    def store(self, part: LaidOut) -> None:
        file = part.file
        facts = [file.inputs, file.templates, file.layout, file.pages, part.untranslated]
        content = json.dumps(facts).encode() + b"\n" + part.data
        with suppress(OSError):
            if not (self._folder / _FOR_GIT).exists():
                write_whole(self._folder / _FOR_GIT, b"*\n")
            write_whole(self._folder / _name(file), _checksum(content) + b"\n" + content)

    def drop(self, file: OutputFile) -> None:
        with suppress(OSError):
            (self._folder / _name(file)).unlink()

    def discard(self) -> None:
        self.keep_only((), ())

    def keep_only(self, parts: Iterable[OutputFile], projects: Iterable[str]) -> None:
        """These parts, and all those of the projects with these numbers."""
        with suppress(OSError):
            paths = list(self._folder.iterdir())
            names, whole = set(map(_name, parts)), set(map(_prefix, projects))
            for path in paths:
                entry = _ENTRY.fullmatch(path.name)
                if entry and path.name not in names and entry["project"] not in whole:
                    with suppress(OSError):
                        path.unlink()
            if {path.name for path in self._folder.iterdir()} <= {_FOR_GIT}:
                (self._folder / _FOR_GIT).unlink(missing_ok=True)
                self._folder.rmdir()


def _name(file: OutputFile) -> str:
    return f"{_prefix(file.number)}-{digest(file.path)[:16]}.part"


def _prefix(number: str) -> str:
    return digest(number)[:8]


def _checksum(content: bytes) -> bytes:
    return hashlib.sha256(content).hexdigest().encode()
