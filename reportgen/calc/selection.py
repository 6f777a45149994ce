"""Select for every drive of a project, each by its catalogue's method."""

import dataclasses
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Protocol

from reportgen.calc.inec.method import InecMethod
from reportgen.calc.result import Result, Status
from reportgen.calc.voith.method import VoithMethod
from reportgen.catalog.library import Catalog
from reportgen.errors import InputError
from reportgen.messages import msg
from reportgen.project.model import Drive, InvalidDrive, Project
from reportgen.project.words import suggestion


class Method(Protocol):
    def select(self, drive: Drive) -> Result:
        """Raises `InputError` where the drive asks for what the catalogue does not know."""


METHODS: dict[str, Callable[[Any], Method]] = {"voith": VoithMethod, "inec": InecMethod}


def method_of(catalog: Catalog) -> Method:
    return METHODS[catalog.maker.method](catalog)


@dataclass(frozen=True)
class Selection:
    project: Project
    by_drive: tuple[tuple[Result, ...], ...]
    """For each drive, a result from each of its catalogues."""

    @property
    def drives(self) -> tuple[Result, ...]:
        return tuple(result for results in self.by_drive for result in results)

    def exit_status(self, strict: bool = False) -> int:
        return exit_status(self.drives, strict)


def exit_status(results: Iterable[Result], strict: bool) -> int:
    codes = {Status.OK: 0, Status.REVIEW: int(strict), Status.INVALID: 2}
    return max((codes.get(result.status, 1) for result in results), default=0)


def select_project(project: Project, catalogs: Mapping[str, Catalog]) -> Selection:
    by_drive = (
        tuple(select_drive(drive, name, catalogs) for name in drive.catalog)
        for drive in project.drives
    )
    return Selection(project, tuple(by_drive))


def select_drive(drive: Drive | InvalidDrive, name: str, catalogs: Mapping[str, Catalog]) -> Result:
    if isinstance(drive, InvalidDrive):
        return Result(Status.INVALID, drive.tag, name, problems=drive.problems)
    try:
        if name not in catalogs:
            message = msg("There is no such catalogue. {remedy}", remedy=suggestion(name, catalogs))
            raise InputError(drive.problem("catalog", message))
        catalog = catalogs[name]
        result = method_of(catalog).select(drive)
    except InputError as error:
        return Result(Status.INVALID, drive.tag, name, problems=error.problems)
    return dataclasses.replace(
        result, tag=drive.tag, catalog=name, drive=drive, maker=catalog.maker
    )
