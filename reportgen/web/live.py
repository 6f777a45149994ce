"""What the page shows while the user types: results in words, and messages with their fields."""

import dataclasses
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from reportgen import api
from reportgen.core.errors import InputError, Problem
from reportgen.core.language import Language
from reportgen.core.rounding import percent
from reportgen.families.result import Result
from reportgen.mechanics.check import Check
from reportgen.project.drive import InvalidDrive
from reportgen.selection.drives import Selection
from reportgen.web.columns import columns_data
from reportgen.web.problems import drive_problems, problem_data
from reportgen.web.tree import Fields


def live_data(path: Path, current: int, language: Language) -> dict[str, Any]:
    """A row for each result, and the details of the drive at the position `current`."""
    fields = Fields(path)
    data: dict[str, Any] = {"rows": [], "details": [], "notes": [], "columns": columns_data(path)}
    try:
        selection = api.select(api.load(path))
    except InputError as error:
        return data | {"errors": _located(error.problems, path, fields, language)}
    shown = selection.by_drive[current] if 0 <= current < len(selection.by_drive) else ()
    notes = (*selection.project.notes, *(note for result in shown for note in result.notes))
    return data | {
        "rows": _rows(selection, path, language),
        "details": [_details(result, language) for result in shown],
        "errors": _located(drive_problems(selection), path, fields, language),
        "notes": _located(notes, path, fields, language),
    }


def _located(
    problems: Iterable[Problem], path: Path, fields: Fields, language: Language
) -> list[dict[str, Any]]:
    return [
        problem_data(_without_own_line(problem, path), language)
        | {"field": fields.at(problem.place)}
        for problem in dict.fromkeys(problems)
    ]


def _without_own_line(problem: Problem, path: Path) -> Problem:
    """The user of the form has never seen the lines of its file."""
    if problem.place.file != path:
        return problem
    return Problem(dataclasses.replace(problem.place, line=None), problem.message)


def _rows(selection: Selection, path: Path, language: Language) -> list[dict[str, Any]]:
    rows = []
    for position, drive in enumerate(selection.project.drives):
        place = (drive.readable if isinstance(drive, InvalidDrive) else drive).place
        for result in selection.by_drive[position]:
            remarks = (
                *(
                    _without_own_line(p, path).describe(language, with_file=False)
                    for p in result.problems
                ),
                *map(language.text, result.reservations[:2]),
            )
            own = {"drive": position, "row": place.line if place.in_table else None}
            rows.append(_summary(result, language) | own | {"remarks": remarks})
    return rows


def _summary(result: Result, language: Language) -> dict[str, Any]:
    return {
        "tag": result.tag,
        "catalog": result.catalog,
        "status": result.status.value,
        "verdict": language.text(result.status.label),
        "code": result.designation or result.size or "",
    }


def _details(result: Result, language: Language) -> dict[str, Any]:
    return _summary(result, language) | {
        "size": result.size,
        "checks": [_check(check, language) for check in result.checks],
        "smaller": [
            {"size": rejection.size, "checks": [_check(c, language) for c in rejection.failed]}
            for rejection in result.rejected[-1:]
        ],
        "remarks": [
            language.text(message)
            for message in dict.fromkeys((*result.reservations, *result.advice, *result.footnotes))
        ],
        "assumptions": [language.text(message) for message in result.assumptions],
    }


def _check(check: Check, language: Language) -> dict[str, Any]:
    utilisation = check.utilisation
    return {
        "title": language.text(check.rule.title),
        "status": check.status.value,
        "outcome": language.text(check.status.label),
        "estimate": check.rule.estimate,
        "utilisation": utilisation,
        "percent": "" if utilisation is None else language.text(percent(utilisation)),
        "figures": " / ".join(map(language.text, check.figures or ())),
        "note": language.text(check.explanation or ""),
    }
