"""A posted project, laid out in a temporary folder from which it cannot reach out."""

import os
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from reportgen.batch.revising.freezing import held_by
from reportgen.core.errors import BadValueError
from reportgen.core.messages import msg
from reportgen.reading.files.access import files_through
from reportgen.web.served import ServedProject

PROJECT_FILE = "project.yaml"

NOT_UPLOADED = msg("No such file came with the project. Attach it; a folder cannot be attached.")


@dataclass(frozen=True)
class Submission:
    text: bytes
    uploads: Mapping[str, bytes]
    served: ServedProject

    @contextmanager
    def on_disk(self) -> Iterator[Path]:
        """The project file. Inside the block it can name only uploads and the opened files."""
        with self.behind_gate() as gate:
            yield gate.project

    @contextmanager
    def behind_gate(self, folder: Path | None = None) -> Iterator["Gate"]:
        """A given `folder` is made, and removed afterwards."""
        folder = folder or Path(tempfile.mkdtemp(prefix="reportgen-"))
        folder.mkdir(exist_ok=True)
        try:
            gate = Gate(self, folder)
            gate.project.write_bytes(self.text)
            with files_through(gate):
                yield gate
        finally:
            shutil.rmtree(folder, ignore_errors=True)


class Gate:
    """Judges names as text, so that a refusal tells nothing of the disk but what is served."""

    def __init__(self, submission: Submission, folder: Path) -> None:
        self.project = folder / PROJECT_FILE
        self.borrowed: set[Path] = set()
        """The files and folders of the served project that were named."""
        self.refused: list[str] = []
        self._uploads = submission.uploads
        self._folder = folder
        self._placed: dict[str, Path] = {}
        self._opened: dict[Path, Path] = {}
        for file in submission.served.files:
            self._opened[normal(file)] = file
            if file.is_relative_to(submission.served.folder):
                self._opened[normal(folder / file.relative_to(submission.served.folder))] = file

    @property
    def attached(self) -> dict[str, bytes]:
        """The uploads that were named, by their paths from the project."""
        return {
            path.relative_to(self._folder).as_posix(): self._uploads[name]
            for name, path in self._placed.items()
        }

    @property
    def used_uploads(self) -> list[str]:
        return list(self._placed)

    def __call__(self, named: Path) -> Path:
        try:
            return self._granted(named)
        except BadValueError:
            self.refused.append(named.name)
            raise

    def admit(self, name: str) -> None:
        """If it is one of the files that may be named, count it as named."""
        with suppress(BadValueError, ValueError):
            self._granted(self._folder / name.replace("\\", "/"))

    def _granted(self, named: Path) -> Path:
        path = normal(named)
        if self._folder in path.parents and ".." not in named.parts:
            # A browser tells a file's name, but not its folder.
            for name in (path.relative_to(self._folder).as_posix(), path.name):
                if name in self._uploads:
                    return self._place(name, path)
        if path in self._opened and self._is_as_uploaded(path):
            self.borrowed.add(normal(self._opened[path]))
            return self._opened[path]
        raise BadValueError(NOT_UPLOADED)

    def _is_as_uploaded(self, folder: Path) -> bool:
        """A folder holds formulas or templates, so only a served one counts, if it is the same."""
        if self._folder not in folder.parents or not self._opened[folder].is_dir():
            return True
        start, served = f"{folder.relative_to(self._folder).as_posix()}/", self._opened[folder]
        theirs = {name: data for name, data in self._uploads.items() if name.startswith(start)}
        ours = (
            {start + file.relative_to(served).as_posix(): file for file in held_by(served)}
            if theirs
            else {}
        )
        return all(
            name in ours and ours[name].read_bytes() == data for name, data in theirs.items()
        )

    def _place(self, name: str, path: Path) -> Path:
        """Write an upload where the project expects it, so that the ZIP builds as it is."""
        if name not in self._placed:
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
                with path.open("xb") as file:
                    file.write(self._uploads[name])
            except OSError:
                raise BadValueError(NOT_UPLOADED) from None
            self._placed[name] = path
        if self._placed[name] != path:  # one upload must not pass for both a/log.csv and b/log.csv
            raise BadValueError(NOT_UPLOADED)
        return path


def normal(path: Path) -> Path:
    return Path(os.path.normpath(path))
