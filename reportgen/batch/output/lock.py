"""One build at a time in an output folder. The system frees the lock of a build that is killed."""

import hashlib
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Waits for its turn, and leaves no file in the folder."""
    if sys.platform == "win32":
        from filelock import FileLock

        name = hashlib.sha256(str(folder.resolve()).casefold().encode()).hexdigest()[:16]
        with FileLock(Path(tempfile.gettempdir(), f"reportgen-{name}.lock")):
            yield
    else:
        import fcntl

        descriptor = os.open(folder, os.O_RDONLY)
        try:
            with suppress(OSError):  # some network file systems have no locks
                fcntl.flock(descriptor, fcntl.LOCK_EX)
            yield
        finally:
            os.close(descriptor)
