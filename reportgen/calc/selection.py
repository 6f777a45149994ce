"""Select for every drive of a project, each by its catalogue's method."""

import dataclasses
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from reportgen.calc.result import Result, Status
from reportgen.calc.voith.method import select_voith
from reportgen.catalog.library import Catalog
from reportgen.errors import InputError
from reportgen.messages import msg
from reportgen.project.model import Drive, InvalidDrive, Project
from reportgen.project.words import suggestion

METHODS: dict[str, Callable[[Drive, Any], Result]] = {"voith": select_voith}


@dataclass(frozen=True)
class Selection:
    project: Project
    drives: tuple[Result, ...]
    """One result per drive and catalogue, in input order."""

    def exit_status(self, strict: bool = False) -> int:
        return exit_status(self.drives, strict)


def exit_status(results: Iterable[Result], strict: bool) -> int:
    codes = {Status.OK: 0, Status.REVIEW: int(strict), Status.INVALID: 2}
    return max((codes.get(result.status, 1) for result in results), default=0)


def select_project(project: Project, catalogs: Mapping[str, Catalog]) -> Selection:
    return Selection(project, tuple(select_drive(drive, catalogs) for drive in project.drives))


def select_drive(drive: Drive | InvalidDrive, catalogs: Mapping[str, Catalog]) -> Result:
    if isinstance(drive, InvalidDrive):
        return Result(drive.tag, drive.catalog, Status.INVALID, problems=drive.problems)
    try:
        if drive.catalog not in catalogs:
            remedy = suggestion(drive.catalog, catalogs)
            message = msg("There is no such catalogue. {remedy}", remedy=remedy)
            raise InputError(drive.problem("catalog", message))
        catalog = catalogs[drive.catalog]
        result = METHODS[catalog.maker.method](drive, catalog)
    except InputError as error:
        return Result(drive.tag, drive.catalog, Status.INVALID, problems=error.problems)
    return dataclasses.replace(result, drive=drive, maker=catalog.maker)
