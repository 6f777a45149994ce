"""Keep the files of an earlier revision in a folder of their own, which no build touches again."""

import os
from collections.abc import Sequence
from itertools import count
from pathlib import Path

from reportgen.batch.output.files import sha256_of
from reportgen.batch.output.names import safe_name
from reportgen.project.project import Project

_PREFIX = "rev-"
_FIRST = ("", "a", "а", "0", "00", "1", "01")


def revision_before(project: Project) -> str:
    """That of files which a manifest lists without one. Of a first issue there is no earlier."""
    own = project.header.revision
    if project.previous:
        return project.previous.header.revision
    return own if own.casefold() in _FIRST else "earlier"


def folder_for(files: Sequence[Path], revision: str) -> Path:
    """Beside the files. If the revision was kept before in another state, both states stay."""
    name = _PREFIX + safe_name(revision or "none")
    folders = (files[0].with_name(name if n == 1 else f"{name}~{n}") for n in count(1))
    return next(folder for folder in folders if _has_room(folder, files))


def _has_room(folder: Path, files: Sequence[Path]) -> bool:
    if not folder.is_dir():
        return not os.path.lexists(folder)
    kept = ((file, folder / file.name) for file in files)
    return all(not os.path.lexists(to) or sha256_of(to) == sha256_of(file) for file, to in kept)


def kept_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob(f"{_PREFIX}*") if path.is_dir())
