"""The project, or the folder of projects, that was named on the command line."""

import contextlib
import dataclasses
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.batch.output.files import sha256_of
from reportgen.batch.sources import load_project
from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.reading.files.access import files_through
from reportgen.reading.files.text_file import read_text
from reportgen.reading.files.yaml_nodes import MAX_MEGABYTES
from reportgen.reading.workbooks import sheets
from reportgen.web.tree import Tree, is_project, read_tree, texts_in

PROJECT_SUFFIXES = (".yaml", ".yml", ".json")
FOLDER_KEYS = ("catalogs", "templates", "locales")
_NO_SUCH_FILE = msg("There is no such file. Check the path.")


@dataclass(frozen=True)
class ServedProject:
    tree: Tree = field(default_factory=dict)
    folder: Path = Path()
    files: tuple[Path, ...] = ()
    """What it named when it was read: the only files on the server that a posted one may name."""
    engine: str = ""
    """That of `--engine`, which wins over a posted project's."""
    source: str = ""
    version: str = ""
    """Tells whether its file has changed. Both are empty for a bare list."""

    def named_folder(self, key: str) -> Path | None:
        name = self.tree.get(key)
        return self.folder / name.replace("\\", "/") if name and isinstance(name, str) else None


class Served:
    """Raises `InputError` if the file cannot be opened. Projects go by their files' names."""

    def __init__(self, path: Path | None, engine: str = "") -> None:
        self.path = path and path.absolute()
        self.is_folder = bool(path and path.is_dir())
        self._read: dict[str, ServedProject] = {}
        self._blank = ServedProject(engine=engine)
        self.only = path.name if path and not self.is_folder else ""
        self.at_start = self.project(self.only) if self.only else self._blank
        projects = [ServedProject(tree, self.path or Path()) for tree in self.listed().values()]
        named = (own.named_folder(key) for own in projects for key in FOLDER_KEYS)
        self._folders = tuple(dict.fromkeys(own for own in named if own and own.is_dir()))

    def file(self, name: str) -> Path | None:
        """None for any name but that of a served file, or of a new one in the served folder."""
        if not (self.path and self.is_folder):
            return self.path if name and name == self.only else None
        is_plain = name.isprintable() and not name.startswith((".", "~$"))
        if not is_plain or set(name) & set("/\\:") or len(name.encode()) > 200:
            return None
        path = self.path / name
        return path if path.suffix.lower() in PROJECT_SUFFIXES and not path.is_symlink() else None

    def listed(self) -> dict[str, Tree]:
        """A file that cannot be read is listed too, so that opening it tells why."""
        if not (self.path and self.is_folder):
            return {self.only: self.at_start.tree} if self.only else {}
        trees: dict[str, Tree] = {}
        for path in sorted(self.path.iterdir()):
            if self.file(path.name) and path.is_file():
                try:
                    trees |= {path.name: tree} if is_project(tree := read_tree(path)) else {}
                except InputError:
                    trees[path.name] = {}
        return trees

    def project(self, name: str, *, afresh: bool = False) -> ServedProject:
        if afresh or name not in self._read:
            if not (path := self.file(name)):
                raise InputError.at(Place(key=name), _NO_SUCH_FILE)
            self._read[name] = dataclasses.replace(_read(path), engine=self._blank.engine)
        return self._read[name]

    def for_page(self, name: str) -> ServedProject:
        """One that is not served gets folders, but no file: that might be the wrong price list."""
        with contextlib.suppress(InputError):
            return self.project(name)
        if self.path and self.is_folder:
            return dataclasses.replace(self._blank, folder=self.path, files=self._folders)
        folders = tuple(file for file in self.at_start.files if file.is_dir())
        return dataclasses.replace(self.at_start, files=folders)


def _read(path: Path) -> ServedProject:
    source = version = ""
    if path.suffix.lower() not in sheets.SUFFIXES:
        version = sha256_of(path) or ""  # first: a change meanwhile must count as one
        tree, source = read_tree(path), read_text(path, MAX_MEGABYTES, [])
    elif path.is_file():
        tree = {"number": path.stem[:60], "drives": path.name}
    else:
        raise InputError.at(Place(path), _NO_SUCH_FILE)
    files: list[Path] = []

    def record(named: Path) -> Path:
        files.append(named)
        return named

    # Bad values do not keep it from opening: the page shows them at their fields.
    try:
        with files_through(record):
            load_project(path)
    except InputError:  # the fault may have stopped the reading before the list
        beside = {
            file.name for file in path.parent.iterdir() if file.suffix.lower() in sheets.SUFFIXES
        }
        files += (path.parent / name for name in texts_in(tree) if name in beside)
    return ServedProject(tree, path.parent, tuple(dict.fromkeys(files)), "", source, version)
