"""Select for every drive of a project, each by its catalogue's method."""

import dataclasses
from collections.abc import Callable, Iterable, Mapping, Set
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from reportgen.core.errors import InputError, Problem
from reportgen.core.messages import msg
from reportgen.families.family import Catalog
from reportgen.families.in_train import with_station
from reportgen.families.misread import check_reading
from reportgen.families.registry import AnyDrive, method_of
from reportgen.families.result import Result, Status
from reportgen.families.unchecked import OF_EVERY_METHOD, USED_BEFORE, with_unchecked
from reportgen.project.drive import Drive, InvalidDrive
from reportgen.project.project import Project
from reportgen.reading.records import keys_of
from reportgen.selection.asking import points_of
from reportgen.selection.by_kind import choice_for, other_kind
from reportgen.selection.by_machine import sized, unknown_machine
from reportgen.selection.library import named_catalog
from reportgen.selection.overlooked import with_overlooked
from reportgen.selection.price_catalogs import KnownSizes, with_catalogs_of_prices
from reportgen.selection.price_notes import price_notes
from reportgen.selection.questions import Question, questions_of
from reportgen.selection.settling import SHAFTS, with_points
from reportgen.trains.result import TrainResult, trains_among

_LABELS = {name: key.label for name, key in keys_of(AnyDrive).items() if name != "accepted"}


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

    @cached_property
    def questions(self) -> tuple[Question, ...]:
        return questions_of(self.drives)

    @property
    def verdicts(self) -> tuple[Result | TrainResult, ...]:
        return (*self.drives, *self.trains)

    def exit_status(self, strict: bool = False) -> int:
        return exit_status(self.verdicts, strict) if self.by_drive else 2  # an empty list


def exit_status(results: Iterable[Result | TrainResult], strict: bool) -> int:
    codes = {Status.OK: 0, Status.REVIEW: int(strict), Status.INVALID: 2}
    return max((codes.get(result.status, 1) for result in results), default=0)


def select_project(
    project: Project,
    catalogs: Mapping[str, Catalog],
    select: Callable[[Drive | InvalidDrive, Mapping[str, Catalog]], tuple[Result, ...]]
    | None = None,
) -> Selection:
    """The selection's project also has the notes on its prices, which need the catalogues."""
    by_drive = tuple((select or select_drive)(drive, catalogs) for drive in project.drives)
    results = tuple(chain.from_iterable(by_drive))
    sizes = KnownSizes(catalogs, results)
    header = with_catalogs_of_prices(project.header, sizes)
    notes = _in_words(
        dict.fromkeys((*project.notes, *price_notes(header, results, sizes))), Drive()
    )
    return Selection(dataclasses.replace(project, header=header, notes=notes), by_drive)


def select_drive(
    entry: Drive | InvalidDrive, catalogs: Mapping[str, Catalog]
) -> tuple[Result, ...]:
    read = entry if isinstance(entry, InvalidDrive) else InvalidDrive(entry, ())
    drive = read.readable
    if "catalog" in drive.given or "catalog" in read.unreadable:
        results = [_select(read, name, catalogs) for name in drive.catalog]
    else:
        results = [_select_by_kind(read, catalogs)]
    if len(results) > 1:
        results = [dataclasses.replace(r, alternative=n) for n, r in enumerate(results, start=1)]
    if drive.station:
        results = [with_station(result, drive.station) for result in results]
    used = OF_EVERY_METHOD.union(*(result.keys for result in results))
    results = [_with_common_checks(result, used, catalogs) for result in results]
    if not any(result.problems for result in results):
        used |= set(results[0].keys).intersection(SHAFTS)
        unused = (
            Problem(given.place, msg("This key has no effect with this catalogue."))
            for name, given in drive.given.items()
            if name not in used and not (given.inherited or given.computed)
        )
        results[0] = dataclasses.replace(results[0], notes=tuple(unused))
    return tuple(
        dataclasses.replace(
            result,
            points=points_of(result),
            problems=_in_words((with_overlooked(drive, own) for own in result.problems), drive),
            notes=_in_words(result.notes, drive),
        )
        for result in results
    )


def _in_words(problems: Iterable[Problem], drive: Drive) -> tuple[Problem, ...]:
    """Whoever reads a customer's list has not typed our keys."""
    return tuple(
        dataclasses.replace(problem, labels=_LABELS)
        if problem.place.cell or (problem.place.in_table and problem.place.file == drive.place.file)
        else problem
        for problem in problems
    )


def _with_common_checks(result: Result, used: Set[str], catalogs: Mapping[str, Catalog]) -> Result:
    """Those that no family's method has to remember."""
    drive = result.drive
    if not (drive and result.product):
        return result
    result = with_points(result, other_kind(drive, catalogs[result.catalog]), used)
    return with_unchecked(result, drive, used).with_checks(list(check_reading(drive)))


def _select_by_kind(read: InvalidDrive, catalogs: Mapping[str, Catalog]) -> Result:
    try:
        choice = choice_for(read.readable, catalogs)
    except InputError as error:
        return _invalid(read.readable, "", (*read.problems, *error.problems))
    result = _select(read, choice.catalog, catalogs)
    if choice.problem:
        return _invalid(read.readable, choice.catalog, (choice.problem, *result.problems))
    if choice.fallback and result.status is Status.NO_FIT:
        other = _select(read, choice.fallback, catalogs)
        return other if other.orderable else result
    return result


def _select(read: InvalidDrive, name: str, catalogs: Mapping[str, Catalog]) -> Result:
    drive, problems = read.readable, read.problems
    try:
        name = named_catalog(name, catalogs, drive.place_of("catalog"))
        catalog = catalogs[name]
        method = method_of(catalog)
        if "catalog" not in read.unreadable:
            problems += tuple(method.needs(drive, drive.given.keys() | read.unreadable))
        if problems:
            return _invalid(drive, name, (*problems, *unknown_machine(method, drive)))
        return dataclasses.replace(
            sized(method, drive),
            tag=drive.tag,
            catalog=name,
            keys=tuple(sorted(method.keys | (USED_BEFORE & drive.given.keys()))),
            maker=catalog.maker,
        )
    except InputError as error:
        return _invalid(drive, name, (*problems, *error.problems))


def _invalid(drive: Drive, catalog: str, problems: tuple[Problem, ...]) -> Result:
    readings = drive.named.readings if drive.named else ()
    machine = readings[0] if len(readings) == 1 else None
    return Result(
        Status.INVALID, drive.tag, catalog, problems=problems, unsized=drive, machine=machine
    )
