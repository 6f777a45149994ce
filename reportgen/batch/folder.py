"""The output folder. Whenever the work stops, its manifest lists only what is true."""

import dataclasses
import hashlib
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from reportgen.batch import index, manifest
from reportgen.batch.files import not_written, remove_unfinished, sha256_of, write_whole
from reportgen.batch.manifest import OutputFile
from reportgen.errors import Problem

_CHECKPOINT_SECONDS = 2


class Folder:
    def __init__(self, path: Path, problems: list[Problem]) -> None:
        self.path = path
        self.manifest = manifest.read_manifest(path)
        self._problems = problems
        self._before: dict[str, OutputFile] = {}
        self._next_checkpoint = 0.0

    @property
    def ours(self) -> list[OutputFile]:
        return [*self.manifest.files.values(), *self.manifest.pending.values()]

    def fresh(self, file: OutputFile) -> OutputFile | None:
        """The entry of the file on disk, if that is what `file` would be."""
        old = self.manifest.files.get(file.path)
        if old and old.inputs == file.inputs and sha256_of(self.path / old.path) == old.sha256:
            self.manifest.files[file.path] = old = dataclasses.replace(
                old, on_request=file.on_request
            )
            return old
        return None

    def begin(self, to_write: Iterable[OutputFile], to_remove: Iterable[OutputFile]) -> bool:
        """Take the files off the list before they change. False if even that cannot be written."""
        files, pending = self.manifest.files, self.manifest.pending
        # An outdated file that the user has changed is theirs now.
        doomed = [
            f for f in to_remove if f.path in pending or sha256_of(self.path / f.path) == f.sha256
        ]
        for file in to_remove:
            files.pop(file.path, None)
        for file in (*to_write, *doomed):
            pending[file.path] = file
            if file.path in files:
                self._before[file.path] = files.pop(file.path)
        if pending and not self._save():
            return False
        for file in doomed:
            try:
                (self.path / file.path).unlink(missing_ok=True)
                del pending[file.path]
            except OSError as error:
                self._problems.append(not_written(self.path / file.path, error))
        return True

    def store(self, file: OutputFile, data: bytes) -> OutputFile | None:
        if not self._write(file.path, data):
            return None
        self.manifest.files[file.path] = stored = dataclasses.replace(
            file, sha256=hashlib.sha256(data).hexdigest()
        )
        self.manifest.pending.pop(file.path, None)
        self._before.pop(file.path, None)
        if time.monotonic() > self._next_checkpoint:  # so that a killed build loses little
            with suppress(OSError):
                self._checkpoint()
        return stored

    def finish(self, shard: tuple[int, int] | None = None) -> None:
        """Files that were not written after all get their old entries back."""
        for path in list(self.manifest.pending):
            old, sha256 = self._before.get(path), sha256_of(self.path / path)
            if sha256 is None or (old and old.sha256 == sha256):
                del self.manifest.pending[path]
                if old and sha256:
                    self.manifest.files[path] = old
        if not self.ours and not (self.path / manifest.FILE_NAME).exists():
            return
        remove_unfinished(self.path)
        data = self.manifest.as_bytes()
        changed = sha256_of(self.path / manifest.FILE_NAME) != hashlib.sha256(data).hexdigest()
        if changed and not self._write(manifest.FILE_NAME, data):
            return
        for own in self.path.glob(manifest.OF_SHARDS):
            own.unlink()
        if shard:  # a name of its own survives when the shards' folders are copied into one
            self._write("manifest.{}-of-{}.json".format(*shard), data)
        if page := index.updated(self.path, self.manifest):
            self._write(index.FILE_NAME, page)

    def _checkpoint(self) -> None:
        start = time.monotonic()
        write_whole(self.path / manifest.FILE_NAME, self.manifest.as_bytes())
        self._next_checkpoint = start + max(_CHECKPOINT_SECONDS, 50 * (time.monotonic() - start))

    def _save(self) -> bool:
        try:
            self._checkpoint()
        except OSError as error:
            self._problems.append(not_written(self.path / manifest.FILE_NAME, error))
            return False
        return True

    def _write(self, name: str, data: bytes) -> bool:
        try:
            write_whole(self.path / name, data)
        except OSError as error:
            self._problems.append(not_written(self.path / name, error))
            return False
        return True
