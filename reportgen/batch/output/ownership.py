"""Tell the files that a build may replace from those that hold a user's work."""

import io
import os
import zipfile
from contextlib import suppress
from itertools import count
from pathlib import Path

_JOURNAL = ".reportgen-journal"
_PDF_MARGIN = 1024  # readers look this far for the opening mark


class Journal:
    """The hashes of what was written since the manifest was last complete.

    After a crash they tell a file that the build had just written from one edited since.
    """

    def __init__(self, folder: Path, name: str = _JOURNAL) -> None:
        self._path = folder / name
        self._hashes: set[str] = set()
        with suppress(OSError):
            self._hashes.update(self._path.read_text("ascii", "replace").split())

    def __contains__(self, sha256: str) -> bool:
        return sha256 in self._hashes

    def add(self, sha256: str) -> None:
        self._hashes.add(sha256)
        with self._path.open("a", encoding="ascii") as file:
            file.write(f"\n{sha256}")

    def remove(self) -> None:
        self._path.unlink(missing_ok=True)


def is_damaged(path: Path) -> bool:
    """Whether no program can have saved it so. A signed PDF or an edited workbook is whole."""
    try:
        data = path.read_bytes()
    except OSError:
        return False
    if path.suffix == ".pdf":
        return not (b"%PDF-" in data[:_PDF_MARGIN] and b"%%EOF" in data)
    # A workbook that was given a password is no ZIP file at all.
    return not data or (data.startswith(b"PK") and not zipfile.is_zipfile(io.BytesIO(data)))


def set_aside(path: Path) -> Path:
    """Rename the file to a free name beside it."""
    names = (f"{path.stem}.edited-{number}{path.suffix}" for number in count(1))
    return path.rename(next(p for p in map(path.with_name, names) if not os.path.lexists(p)))
