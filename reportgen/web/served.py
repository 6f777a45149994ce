"""The project that was named on the command line."""

import contextlib
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.batch.sources import load_project
from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.reading.files.access import files_through
from reportgen.reading.workbooks import sheets
from reportgen.web.tree import Tree, read_tree


@dataclass(frozen=True)
class ServedProject:
    tree: Tree = field(default_factory=dict)
    folder: Path = Path()
    files: tuple[Path, ...] = ()
    """What it named at the start: the only files on the server that a posted project may name."""
    engine: str = ""
    """That of `--engine`, which wins over a posted project's."""

    def named_folder(self, key: str) -> Path | None:
        name = self.tree.get(key)
        return self.folder / name.replace("\\", "/") if name and isinstance(name, str) else None


def served_project(path: Path) -> ServedProject:
    path = path.absolute()
    if path.suffix.lower() not in sheets.SUFFIXES:
        tree = read_tree(path)
    elif path.is_file():
        tree = {"number": path.stem[:60], "drives": path.name}
    else:
        raise InputError.at(Place(path), msg("There is no such file. Check the path."))
    files: list[Path] = []

    def record(named: Path) -> Path:
        files.append(named)
        return named

    # Bad values do not keep it from opening: the page shows them at their fields.
    with files_through(record), contextlib.suppress(InputError):
        load_project(path)
    return ServedProject(tree, path.parent, tuple(dict.fromkeys(files)))
