"""What is kept of a project between two edits, so that only what changed is worked out again."""

import dataclasses
import threading
import uuid
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from reportgen.batch.revising.freezing import held_by
from reportgen.families.family import Catalog
from reportgen.families.result import Result
from reportgen.project.drive import Drive, InvalidDrive
from reportgen.project.project import Project
from reportgen.reading.memory import Memory, remembering
from reportgen.selection.drives import Selection, select_drive, select_project
from reportgen.selection.library import built_in, library_with

_MOST_DESKS = 8

Results = tuple[Result, ...]


class Desk:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        """Always the same, since what was read knows its file."""
        self.lock = threading.Lock()
        self.memory: Memory = {}
        self._catalog_files: object = None
        self._library = built_in()
        self._results: dict[str, tuple[Drive, Results]] = {}

    def select(self, project: Project) -> Selection:
        self._use_catalogs(project.header.catalogs)
        used: dict[str, tuple[Drive, Results]] = {}

        def select(drive: Drive | InvalidDrive, catalogs: Mapping[str, Catalog]) -> Results:
            if isinstance(drive, InvalidDrive):
                return select_drive(drive, catalogs)
            key = _all_that_counts(drive)
            earlier, results = self._results.get(key) or (drive, select_drive(drive, catalogs))
            if _places(earlier) != _places(drive):
                results = tuple(_moved(result, drive) for result in results)
            if not any(result.problems for result in results):
                used[key] = drive, results
            return results

        selection = select_project(project, self._library, select)
        self._results = used
        return selection

    def _use_catalogs(self, folder: Path | None) -> None:
        files = folder and (folder, [(own, own.stat().st_mtime_ns) for own in held_by(folder)])
        if files != self._catalog_files:
            self._library, self._results = library_with(folder), {}
            self._catalog_files = files


def _all_that_counts(drive: Drive) -> str:
    """But for its lines, which move with every key that is added above it."""
    given = [
        (name, own.value, own.place.value, own.inherited, own.computed, own.assumed, own.corrected)
        for name, own in drive.given.items()
    ]
    train = drive.station.train if drive.station else None
    of_train = [sorted(own.given) for own in (train, *train.stages)] if train else ()
    return repr((drive, given, of_train))


def _places(drive: Drive) -> object:
    return drive.place, [entry.place for entry in drive.given.values()]


def _moved(result: Result, drive: Drive) -> Result:
    """With the places at which the drive's keys stand now."""
    sized, replace = result.readable, dataclasses.replace
    given = {name: replace(own, place=drive.place_of(name)) for name, own in sized.given.items()}
    notes = tuple(replace(own, place=drive.place_of(own.place.key)) for own in result.notes)
    return replace(result, drive=replace(sized, place=drive.place, given=given), notes=notes)


class Desks:
    """One for each of the projects that were last worked on."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._desks: dict[str, Desk] = {}
        self._lock = threading.Lock()

    @contextmanager
    def of(self, project: str) -> Iterator[Desk]:
        with self._lock:
            desk = self._desks.pop(project, None) or Desk(self._folder / uuid.uuid4().hex)
            self._desks = dict([*self._desks.items(), (project, desk)][-_MOST_DESKS:])
        with desk.lock, remembering(desk.memory):
            yield desk
