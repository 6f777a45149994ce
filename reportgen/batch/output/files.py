"""Write files so that they appear whole or not at all."""

import hashlib
import os
from pathlib import Path

from reportgen.core.errors import Place, Problem
from reportgen.core.messages import msg

_UNFINISHED = ".reportgen-part"


def write_whole(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_name(f".{os.getpid()}{_UNFINISHED}")
    try:
        unfinished.write_bytes(data)
        unfinished.replace(path)
    finally:
        unfinished.unlink(missing_ok=True)


def remove_unfinished(out: Path) -> None:
    """What a killed build left behind. Call it only while holding the folder's lock."""
    for pattern in (f".*{_UNFINISHED}", f"*/.*{_UNFINISHED}"):
        for path in out.glob(pattern):
            path.unlink(missing_ok=True)


def sha256_of(path: Path) -> str | None:
    try:
        return hashlib.sha256(path.read_bytes()).hexdigest()
    except OSError:
        return None


def not_written(path: Path, error: OSError) -> Problem:
    message = msg(
        "The file could not be written ({reason}). If it is open in a viewer, close it; else "
        "check the folder's permissions and the free space.",
        reason=error.strerror,
    )
    return Problem(Place(path), message)
