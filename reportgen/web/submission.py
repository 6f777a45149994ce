"""A posted project, laid out in a temporary folder from which it cannot reach out."""

import os
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from reportgen.core.errors import BadValueError
from reportgen.core.messages import msg
from reportgen.reading.files.access import files_through
from reportgen.web.served import ServedProject

PROJECT_FILE = "project.yaml"

_NOT_UPLOADED = msg("No such file came with the project. Attach it; a folder cannot be attached.")


@dataclass(frozen=True)
class Submission:
    text: bytes
    uploads: Mapping[str, bytes]
    served: ServedProject

    @contextmanager
    def on_disk(self) -> Iterator[Path]:
        """The project file. Inside the block it can name only uploads and the opened files."""
        with tempfile.TemporaryDirectory(prefix="reportgen-") as name:
            path = Path(name, PROJECT_FILE)
            path.write_bytes(self.text)
            with files_through(_Gate(self, path.parent)):
                yield path


class _Gate:
    """Judges names as text. The disk is never asked, so a refusal tells nothing about it."""

    def __init__(self, submission: Submission, folder: Path) -> None:
        self._uploads = submission.uploads
        self._folder = folder
        self._placed: dict[str, Path] = {}
        self._opened: dict[Path, Path] = {}
        for file in submission.served.files:
            self._opened[_normal(file)] = file
            if file.is_relative_to(submission.served.folder):
                self._opened[_normal(folder / file.relative_to(submission.served.folder))] = file

    def __call__(self, named: Path) -> Path:
        path = _normal(named)
        if self._folder in path.parents and ".." not in named.parts:
            # A browser tells a file's name, but not its folder.
            for name in (path.relative_to(self._folder).as_posix(), path.name):
                if name in self._uploads:
                    return self._place(name, path)
        if path in self._opened:
            return self._opened[path]
        raise BadValueError(_NOT_UPLOADED)

    def _place(self, name: str, path: Path) -> Path:
        """Write an upload where the project expects it, so that the ZIP builds as it is."""
        if name not in self._placed:
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
                with path.open("xb") as file:
                    file.write(self._uploads[name])
            except OSError:
                raise BadValueError(_NOT_UPLOADED) from None
            self._placed[name] = path
        if self._placed[name] != path:  # one upload must not pass for both a/log.csv and b/log.csv
            raise BadValueError(_NOT_UPLOADED)
        return path


def _normal(path: Path) -> Path:
    return Path(os.path.normpath(path))
