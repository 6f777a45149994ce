"""Problems as JSON. They name a file, but never its folder on the server."""

from collections.abc import Iterable
from typing import Any

from reportgen.core.errors import Problem
from reportgen.core.language import Language
from reportgen.selection.drives import Selection


def problem_data(problem: Problem, language: Language) -> dict[str, Any]:
    place = problem.place
    return {
        "file": place.file.name if place.file else None,
        "sheet": place.sheet or None,
        "line": place.line or None,
        "cell": place.cell or None,
        "key": place.key or None,
        "message": language.text(problem.message),
        "text": problem.describe(language, with_file=False),
    }


def errors_data(problems: Iterable[Problem], language: Language) -> dict[str, Any]:
    return {"errors": [problem_data(problem, language) for problem in dict.fromkeys(problems)]}


def drive_problems(selection: Selection) -> list[Problem]:
    return [problem for result in selection.drives for problem in result.problems]
