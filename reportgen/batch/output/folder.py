"""The output folder. Whenever the work stops, its manifest lists only what is true.

Nothing in it is replaced or removed unless a build wrote it and nobody has edited it since.
"""

import dataclasses
import hashlib
import os
import time
from collections import defaultdict
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from reportgen.batch.output import index, manifest, revisions
from reportgen.batch.output.files import not_written, remove_unfinished, sha256_of, write_whole
from reportgen.batch.output.manifest import NO_CONTENT, OutputFile, Shard
from reportgen.batch.output.ownership import Journal, is_damaged, set_aside
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg

_CHECKPOINT_SECONDS = 2

_NOT_OURS = msg(
    "The manifest does not list this file, so it was left as it is. Move or delete it, and build "
    "again."
)
_EDITED = msg(
    "This file was changed after it was built, so it was left as it is. Move or delete it, or "
    "build with `--force`, which keeps it under another name."
)
_SET_ASIDE = msg("This file was changed after it was built. That version is now {name}.")
_KEPT = msg("The files of the earlier revision are now in this folder.")
_OUTDATED = msg(
    "This file is out of date, but it was changed after it was built, so it stays. Delete it if "
    "you do not need it."
)


class Folder:
    """Raises `InputError` if the folder has another program's manifest."""

    def __init__(self, path: Path, problems: list[Problem], notes: list[Problem]) -> None:
        self.path = path
        self.manifest = manifest.read_manifest(path)
        self.removed: list[str] = []
        self._problems = problems
        self._notes = notes
        self._journal = Journal(path)
        self._before: dict[str, OutputFile] = {}
        self._next_checkpoint = 0.0
        self._catch_up()

    @property
    def ours(self) -> list[OutputFile]:
        return [*self.manifest.files.values(), *self.manifest.pending.values()]

    def is_intact(self, file: OutputFile) -> bool:
        return sha256_of(self.path / file.path) == file.sha256

    def keep(self, file: OutputFile) -> None:
        self.manifest.files[file.path] = file

    def mark_unconfirmed(self, number: str, is_confirmed: Callable[[OutputFile], bool]) -> None:
        """Among the files of one project. The index warns of those that stay."""
        for file in list(self.manifest.files.values()):
            if file.number == number and file.unconfirmed == is_confirmed(file):
                self.keep(dataclasses.replace(file, unconfirmed=not file.unconfirmed))

    def of_other_revisions(self, number: str, revision: str, unknown: str) -> list[OutputFile]:
        """`unknown` stands for the revision of a file that is listed without one."""
        files = (
            dataclasses.replace(file, revision=unknown) if file.revision is None else file
            for file in self.ours
            if file.number == number
        )
        return [file for file in files if file.revision != revision]

    def keep_apart(self, files: Iterable[OutputFile]) -> None:
        """Move them, edited or not, to their revisions' folders. Raises `InputError`."""
        by_revision = defaultdict(list)
        for file in files:
            if file.sha256 != NO_CONTENT and (self.path / file.path).is_file():
                by_revision[file.revision or ""].append(file.path)
        for revision, paths in by_revision.items():
            folder = revisions.folder_for([self.path / path for path in paths], revision)
            for path in paths:
                try:
                    folder.mkdir(exist_ok=True)
                    (self.path / path).replace(folder / Path(path).name)
                except OSError as error:
                    raise InputError(not_written(self.path / path, error)) from error
                self.manifest.files.pop(path, None)
                self.manifest.pending.pop(path, None)
            self._notes.append(Problem(Place(folder), _KEPT))

    def begin(self, to_write: Iterable[OutputFile], to_remove: Iterable[OutputFile]) -> bool:
        """Take the files off the list before they change. False if even that cannot be written."""
        files, pending = self.manifest.files, self.manifest.pending
        doomed = []
        for file in to_remove:
            files.pop(file.path, None)
            pending.pop(file.path, None)
            if self.is_intact(file):
                doomed.append(file)
                pending[file.path] = file
            elif file.sha256 != NO_CONTENT and (self.path / file.path).exists():
                self._notes.append(Problem(Place(self.path / file.path), _OUTDATED))
        for file in to_write:
            if file.path in files:
                self._before[file.path] = pending[file.path] = files.pop(file.path)
            last = pending[file.path].sha256 if file.path in pending else NO_CONTENT
            pending[file.path] = dataclasses.replace(file, sha256=last)
        if pending and not self._save():
            return False
        for file in doomed:
            try:
                (self.path / file.path).unlink(missing_ok=True)
                del pending[file.path]
                self.removed.append(file.path)
            except OSError as error:
                self._problems.append(not_written(self.path / file.path, error))
        return True

    def store(self, file: OutputFile, data: bytes, force: bool = False) -> OutputFile | None:
        """Write one of the files that `begin` was given."""
        stored = dataclasses.replace(file, sha256=hashlib.sha256(data).hexdigest())
        try:
            if not self._make_way(stored, force):
                return None
            self._journal.add(stored.sha256)
            write_whole(self.path / file.path, data)
        except OSError as error:
            self._problems.append(not_written(self.path / file.path, error))
            return None
        self.manifest.files[file.path] = stored
        del self.manifest.pending[file.path]
        if time.monotonic() > self._next_checkpoint:  # so that a killed build loses little
            with suppress(OSError):
                self._checkpoint()
        return stored

    def finish(self, shard: Shard | None = None) -> None:
        self._catch_up()
        self._restore_unwritten()
        if self.ours or shard or (self.path / manifest.FILE_NAME).exists():
            remove_unfinished(self.path)
            self._write_lists(shard)

    def _catch_up(self) -> None:
        """Learn which of the pending files a build wrote before it was stopped."""
        for path, file in self.manifest.pending.items():
            sha256 = sha256_of(self.path / path)
            # Version 0.1.0 kept no journal, and no hash of a pending file.
            if sha256 and (sha256 in self._journal or not file.sha256):
                self.manifest.pending[path] = dataclasses.replace(file, sha256=sha256)

    def _restore_unwritten(self) -> None:
        """Files that were not written after all get their old entries back."""
        for path, file in list(self.manifest.pending.items()):
            old = self._before.get(path)
            if old and self.is_intact(old):
                self.manifest.files[path] = old
            elif file.sha256 != NO_CONTENT and os.path.lexists(self.path / path):
                continue
            del self.manifest.pending[path]

    def _make_way(self, new: OutputFile, force: bool) -> bool:
        """Whether `new` can be written without the loss of anything."""
        path, last = self.path / new.path, self.manifest.pending[new.path].sha256
        if not os.path.lexists(path) or path.is_dir():  # no file can replace a folder
            return True
        if sha256_of(path) in (last, new.sha256):
            return True
        if last == NO_CONTENT:
            self._problems.append(Problem(Place(path), _NOT_OURS))
            return False
        if is_damaged(path):
            return True
        if force:
            self._notes.append(Problem(Place(path), _SET_ASIDE.fill(name=set_aside(path).name)))
        else:
            self._problems.append(Problem(Place(path), _EDITED))
        return force

    def _write_lists(self, shard: Shard | None) -> None:
        data = self.manifest.as_bytes()
        changed = sha256_of(self.path / manifest.FILE_NAME) != hashlib.sha256(data).hexdigest()
        if changed and not self._write(manifest.FILE_NAME, data):
            return
        self._journal.remove()
        for own in manifest.of_shards(self.path):
            own.unlink()
        if shard:
            self._write(manifest.name_for(shard), data)
        if page := index.updated(self.path, self.manifest, self._notes):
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
