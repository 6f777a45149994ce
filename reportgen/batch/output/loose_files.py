"""Files that belong to no project, and so to no manifest. A user's work is as safe here."""

import hashlib
import os
from pathlib import Path

from reportgen.batch.output.files import not_written, sha256_of, write_whole
from reportgen.batch.output.ownership import Journal, set_aside
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg

_WRITTEN = ".reportgen-tables"


def store(path: Path, data: bytes, notes: list[Problem]) -> None:
    """Replaces only what was written here and has not changed since. Raises `InputError`.

    Any other file is renamed: the first release left no record of what it wrote.
    """
    written, new = Journal(path.parent, _WRITTEN), hashlib.sha256(data).hexdigest()
    old = sha256_of(path) or ""
    try:
        if os.path.lexists(path) and not path.is_dir() and old != new and old not in written:
            message = msg("The file that stood here is now {name}.", name=set_aside(path).name)
            notes.append(Problem(Place(path), message))
        write_whole(path, data)
        if new not in written:
            written.add(new)
    except OSError as error:
        raise InputError(not_written(path, error)) from error
