"""Copy a project with every file that it names, so that it will always give what it gives now."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from reportgen.batch.output import manifest
from reportgen.batch.revising.yaml_edits import with_texts_replaced
from reportgen.batch.sources import FROZEN_MARK, load_alone
from reportgen.reading.files.access import files_through
from reportgen.reading.files.text_file import read_text
from reportgen.reading.files.yaml_nodes import MAX_MEGABYTES

_NAME_OTHERS = (".yaml", ".yml", ".json")
_OF_A_FOLDER = (
    *(".yaml", ".csv", ".po", ".j2", ".css"),
    *(".svg", ".png", ".jpg", ".jpeg", ".ttf", ".otf", ".woff"),
)
"""What catalogues, templates and translations are made of."""
_MARK = (
    b"`reportgen revise` froze this revision. Do not edit it: the next one is compared with it.\n"
)


def named_by(project: Path) -> list[Path]:
    """Also through other files, as a logo is through its brand. Not the previous revision."""
    named: list[Path] = []

    def note(path: Path) -> Path:
        named.append(path)
        return path

    with files_through(note):
        previous = load_alone(project).header.previous
    return [path for path in dict.fromkeys(named) if path != previous and path.exists()]


class Frozen:
    """The copies lie to each other as their originals do, so that most paths stay as typed."""

    def __init__(self, project: Path, folder: Path) -> None:
        self._project, self._folder = project, folder
        self._named = [project, *named_by(project)]
        previous = load_alone(project).header.previous
        self._previous = previous and _normal(previous)
        self._root = _common_folder(self._named)
        self._originals = set(map(_normal, self._named))

    @property
    def project(self) -> Path:
        return self._copy_of(self._project)

    def files(self) -> dict[Path, bytes]:
        files = {self._folder / FROZEN_MARK: _MARK}
        for path in self._named:
            if path.is_dir():
                files |= {self._copy_of(own): own.read_bytes() for own in held_by(path)}
                files.setdefault(self._copy_of(path) / ".keep", b"")
        return files | {self._copy_of(p): self._content(p) for p in self._named if p.is_file()}

    def _copy_of(self, path: Path) -> Path:
        own = _normal(path)
        if self._root:
            return self._folder / own.relative_to(self._root)
        return self._folder.joinpath(own.drive.strip("\\/:").replace(":", ""), *own.parts[1:])

    def _content(self, file: Path) -> bytes:
        if file != self._project and file.suffix.lower() not in _NAME_OTHERS:
            return file.read_bytes()

        def moved(typed: str) -> str | None:
            path = Path(typed.replace("\\", "/"))
            meant = _normal(file.parent / path)
            if typed and meant == self._previous:
                return relative(meant, self._copy_of(file))
            if path.is_absolute() and meant in self._originals:
                return relative(self._copy_of(meant), self._copy_of(file))
            return None

        text = read_text(file, MAX_MEGABYTES, [])
        changed = with_texts_replaced(text, moved)
        return file.read_bytes() if changed == text else changed.encode()


def relative(path: Path, naming: Path) -> str:
    """As the file `naming` has to write it."""
    try:
        return Path(os.path.relpath(path, naming.parent)).as_posix()
    except ValueError:  # on another drive of Windows
        return path.as_posix()


def _common_folder(paths: Sequence[Path]) -> Path | None:
    """It holds every folder that a path passes through. None across the drives of Windows."""
    passed = (own for path in paths for own in (path, *path.parents) if own.name == "..")
    folders = [_normal(path if path.is_dir() else path.parent) for path in (*paths, *passed)]
    try:
        return Path(os.path.commonpath(folders))
    except ValueError:
        return None


def held_by(folder: Path) -> Iterator[Path]:
    """It may be the project's own, with outputs and earlier revisions in it."""
    for name, folders, files in os.walk(folder):
        if Path(name) != folder and {FROZEN_MARK, manifest.FILE_NAME}.intersection(files):
            folders.clear()
            continue
        folders[:] = [own for own in folders if not own.startswith(".")]
        yield from (Path(name, own) for own in files if own.lower().endswith(_OF_A_FOLDER))


def _normal(path: Path) -> Path:
    return Path(os.path.normpath(path.absolute()))
