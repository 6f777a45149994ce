"""Wait until one of the files that a build read has been saved."""

import os
import time
from collections.abc import Iterable
from pathlib import Path

_LOOK_EVERY_SECONDS = 0.3

Snapshot = dict[str, tuple[int, int]]


def snapshot(paths: Iterable[Path], out: Path) -> Snapshot:
    """Time and size of these files, and of those in these folders, without the output folder."""
    output = out.resolve()
    files = []
    for path in paths:
        if not path.is_dir():
            files.append(path)
        for folder, folders, names in os.walk(path):
            folders[:] = [n for n in folders if n[0] != "." and Path(folder, n).resolve() != output]
            files += (
                Path(folder, n)
                for n in names
                if n[0] not in ".~" and not n.endswith(_WRITTEN_BY_US)
            )
    return {str(file): _stamp(file) for file in files}


_WRITTEN_BY_US = (".pdf", ".json", ".html", ".xml")


def _stamp(file: Path) -> tuple[int, int]:
    try:
        status = file.stat()
    except OSError:
        return 0, 0
    return status.st_mtime_ns, status.st_size


def wait_for_change(paths: list[Path], out: Path, before: Snapshot) -> None:
    """`before` is from the start of the last build, so that a save during it is not missed."""
    seen = snapshot(paths, out) | before
    while (now := snapshot(paths, out)) == seen:
        time.sleep(_LOOK_EVERY_SECONDS)
    while now != seen:  # an editor saves in several steps
        time.sleep(_LOOK_EVERY_SECONDS)
        seen, now = now, snapshot(paths, out)
