"""Write a project to its served file: whole or not at all, and over nothing that is not its own."""

import contextlib
import dataclasses
import errno
import itertools
import os
import shutil
import threading
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from reportgen.batch.output.files import not_written, sha256_of
from reportgen.batch.output.names import UniqueNames
from reportgen.catalog import maker
from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.reading.workbooks import sheets
from reportgen.web.keeping.bundle import with_named_files
from reportgen.web.keeping.opening import PICTURE_SUFFIXES
from reportgen.web.keeping.rewriting import rewritten
from reportgen.web.served import PROJECT_SUFFIXES, Served
from reportgen.web.submission import Submission
from reportgen.web.tree import Tree, texts_in

_ATTACHED_SUFFIXES = (*sheets.SUFFIXES, *PROJECT_SUFFIXES, *PICTURE_SUFFIXES)
_ONE_AT_A_TIME = threading.Lock()

_NOT_SERVED = msg("This project has no file on the server. Download it.")
_CHANGED = msg("The file was changed since you opened it, so it was not overwritten.")
_NOT_KEPT = msg("The file's layout cannot be kept, so it was not changed. Download the project.")
_LACKS = msg("The project names the file “{name}”, but does not have it. Attach it, or remove it.")
_NOT_BESIDE = msg(
    "The attached file “{name}” cannot be put beside the project. Copy it there, or download the "
    "project, which holds it."
)


class ChangedMeanwhileError(InputError):
    pass


@dataclasses.dataclass(frozen=True)
class Saving:
    submission: Submission
    tree: Tree
    name: str
    """Empty for a new file."""
    version: str
    source: str


def save(saving: Saving, served: Served) -> tuple[str, list[str]]:
    """Returns the name of the file, and those of the uploads that now lie beside it."""
    with _ONE_AT_A_TIME:
        name = saving.name or _free_name(saving.tree, served)
        path = served.file(name)
        if not path or path.suffix.lower() not in PROJECT_SUFFIXES:
            raise InputError.at(Place(), _NOT_SERVED)
        if saving.name and not (saving.version and sha256_of(path) == saving.version):
            raise ChangedMeanwhileError.at(Place(path), _CHANGED)
        with with_named_files(saving.submission) as gate:
            if gate.refused:
                raise InputError.at(Place(), _LACKS.fill(name=gate.refused[0]))
        tree, files = _placed(saving.tree, gate.attached, path, served.is_folder)
        source = served.project(name, afresh=True).source if saving.name else saving.source
        if (text := rewritten(source, tree)) is None:
            raise InputError.at(Place(path), _NOT_KEPT)
        _write(path.resolve(), text.encode(), files)
        return name, gate.used_uploads


def file_stem(tree: Tree) -> str:
    return UniqueNames()[(str(tree.get("number") or "project")[:60],)]


def _free_name(tree: Tree, served: Served) -> str:
    stem = file_stem(tree)
    names = (f"{stem}{f'-{count}' * (count > 1)}.yaml" for count in itertools.count(1))
    return next(name for name in names if not ((path := served.file(name)) and path.exists()))


def _placed(
    tree: Tree, attached: Mapping[str, bytes], project: Path, may_add: bool
) -> tuple[Tree, dict[Path, bytes]]:
    """Another project's file of the same name stays: this one then gets another name."""
    folder, texts = project.parent, set(texts_in(tree))
    taken = {folder / name for name in attached}
    files: dict[Path, bytes] = {}
    names: dict[str, str] = {}
    for name, data in attached.items():
        path = _place_for(folder / name, data, (taken - {folder / name}) | {project})
        is_lost = path != folder / name and name not in texts  # another file names it
        if is_lost or not (path.exists() or (may_add and _may_be_added(path, folder))):
            raise InputError.at(Place(), _NOT_BESIDE.fill(name=name))
        taken.add(path)
        names[name] = path.relative_to(folder).as_posix()
        files |= {} if path.exists() else {path: data}
    return _renamed(tree, names), files


def _place_for(wanted: Path, data: bytes, taken: set[Path]) -> Path:
    others = (wanted.with_stem(f"{wanted.stem}-{count}") for count in itertools.count(2))
    paths = (path for path in itertools.chain([wanted], others) if path not in taken)
    return next(path for path in paths if _holds(path, data) or not os.path.lexists(path))


def _holds(path: Path, data: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data


def _may_be_added(path: Path, folder: Path) -> bool:
    is_hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
    is_data = path.suffix.lower() in _ATTACHED_SUFFIXES and path.name != maker.FILE_NAME
    return is_data and not is_hidden and path.resolve().is_relative_to(folder.resolve())


def _renamed(value: Any, names: Mapping[str, str]) -> Any:
    if isinstance(value, dict):
        return {name: _renamed(child, names) for name, child in value.items()}
    if isinstance(value, list):
        return [_renamed(child, names) for child in value]
    return names.get(value, value)


def _write(project: Path, text: bytes, files: Mapping[Path, bytes]) -> None:
    unfinished = project.with_name(f".{project.name}.saving")
    made: list[Path] = []
    try:
        if project.exists() and not os.access(project, os.W_OK):
            raise OSError(errno.EACCES, os.strerror(errno.EACCES))
        unfinished.unlink(missing_ok=True)
        for path, data in {**files, unfinished: text}.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as file:
                made.append(path)
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
        if project.exists():
            shutil.copymode(project, unfinished)
        unfinished.replace(project)
    except OSError as error:
        for path in made:
            with contextlib.suppress(OSError):
                path.unlink()
        raise InputError(not_written(project, error)) from None
