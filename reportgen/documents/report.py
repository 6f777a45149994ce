"""A selection as the data of `select --json`."""

from typing import Any

from reportgen.calc.check import Check
from reportgen.calc.result import Result
from reportgen.calc.selection import Selection
from reportgen.language import Language

FORMAT = 1


def selection_data(selection: Selection, language: Language) -> dict[str, Any]:
    project = selection.project
    return {
        "format": FORMAT,
        "number": project.number,
        "drives": [result_data(result, language) for result in selection.drives],
        "messages": [note.describe(language, with_file=False) for note in project.notes],
    }


def result_data(result: Result, language: Language) -> dict[str, Any]:
    governing = result.governing
    return {
        "tag": result.tag,
        "catalog": result.catalog,
        "status": result.status.value,
        "size": result.size,
        "design": result.design,
        "designation": result.designation,
        "governing": governing.id if governing else None,
        "values": dict(result.values),
        "checks": [_check_data(check) for check in result.checks],
        "rejected": [
            {"size": rejection.size, "failed": [check.id for check in rejection.failed]}
            for rejection in result.rejected
        ],
        "assumptions": [language.text(message) for message in result.assumptions],
        "advice": [language.text(message) for message in result.advice],
        "messages": [
            *(problem.describe(language, with_file=False) for problem in result.problems),
            *(language.text(check.explanation) for check in result.open_points),
        ],
    }


def _check_data(check: Check) -> dict[str, Any]:
    return {
        "id": check.id,
        "status": check.status.value,
        "demand": check.demand,
        "limit": check.limit,
        "unit": check.rule.unit,
        "basis": "estimate" if check.rule.estimate else "catalog",
    }
