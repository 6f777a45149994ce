"""Select for every drive of a project, each by its catalogue's method."""

import dataclasses
from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from reportgen.core.errors import InputError, Problem
from reportgen.core.messages import msg
from reportgen.families.family import Catalog
from reportgen.families.in_train import with_station
from reportgen.families.misread import check_reading
from reportgen.families.registry import method_of
from reportgen.families.result import Result, Status
from reportgen.families.unchecked import OF_EVERY_METHOD, with_unchecked
from reportgen.project.drive import Drive, InvalidDrive
from reportgen.project.project import Project
from reportgen.selection.library import named_catalog
from reportgen.selection.price_catalogs import KnownSizes, with_catalogs_of_prices
from reportgen.selection.price_notes import price_notes
from reportgen.trains.result import TrainResult, trains_among


@dataclass(frozen=True)
class Selection:
    project: Project
    by_drive: tuple[tuple[Result, ...], ...]
    """For each drive, a result from each of its catalogues."""

    @property
    def drives(self) -> tuple[Result, ...]:
        return tuple(result for results in self.by_drive for result in results)

    @cached_property
    def trains(self) -> tuple[TrainResult, ...]:
        return trains_among(self.drives)

    @property
    def verdicts(self) -> tuple[Result | TrainResult, ...]:
        return (*self.drives, *self.trains)

    def exit_status(self, strict: bool = False) -> int:
        return exit_status(self.verdicts, strict) if self.by_drive else 2  # an empty list


def exit_status(results: Iterable[Result | TrainResult], strict: bool) -> int:
    codes = {Status.OK: 0, Status.REVIEW: int(strict), Status.INVALID: 2}
    return max((codes.get(result.status, 1) for result in results), default=0)


def select_project(project: Project, catalogs: Mapping[str, Catalog]) -> Selection:
    """The selection's project also has the notes on its prices, which need the catalogues."""
    by_drive = tuple(select_drive(drive, catalogs) for drive in project.drives)
    results = tuple(chain.from_iterable(by_drive))
    sizes = KnownSizes(catalogs, results)
    header = with_catalogs_of_prices(project.header, sizes)
    notes = tuple(dict.fromkeys((*project.notes, *price_notes(header, results, sizes))))
    return Selection(dataclasses.replace(project, header=header, notes=notes), by_drive)


def select_drive(
    entry: Drive | InvalidDrive, catalogs: Mapping[str, Catalog]
) -> tuple[Result, ...]:
    read = entry if isinstance(entry, InvalidDrive) else InvalidDrive(entry, ())
    results = [_select(read, name, catalogs) for name in read.readable.catalog]
    if len(results) > 1:
        results = [dataclasses.replace(r, alternative=n) for n, r in enumerate(results, start=1)]
    if read.readable.station:
        results = [with_station(result, read.readable.station) for result in results]
    used = OF_EVERY_METHOD.union(*(result.keys for result in results))
    results = [_with_common_checks(result, used) for result in results]
    if any(result.problems for result in results):
        return tuple(results)
    unused = (
        Problem(given.place, msg("This key has no effect with this catalogue."))
        for name, given in read.readable.given.items()
        if name not in used and not given.inherited
    )
    return dataclasses.replace(results[0], notes=tuple(unused)), *results[1:]


def _with_common_checks(result: Result, used: Set[str]) -> Result:
    """Those that no family's method has to remember."""
    drive = result.drive
    if not (drive and result.product):
        return result
    return with_unchecked(result, drive, used).with_checks(list(check_reading(drive)))


def _select(read: InvalidDrive, name: str, catalogs: Mapping[str, Catalog]) -> Result:
    drive, problems = read.readable, read.problems
    try:
        name = named_catalog(name, catalogs, drive.place_of("catalog"))
        catalog = catalogs[name]
        method = method_of(catalog)
        if "catalog" not in read.unreadable:
            problems += tuple(method.needs(drive, drive.given.keys() | read.unreadable))
        if not problems:
            return dataclasses.replace(
                method.select(drive),
                tag=drive.tag,
                catalog=name,
                keys=tuple(sorted(method.keys)),
                drive=drive,
                maker=catalog.maker,
            )
    except InputError as error:
        problems += error.problems
    return Result(Status.INVALID, drive.tag, name, problems=problems, unsized=drive)
