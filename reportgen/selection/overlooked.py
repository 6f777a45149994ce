"""A figure that a row lacks may stand in a column that was not read."""

from dataclasses import replace

from reportgen.core.errors import Problem, shortened
from reportgen.core.messages import in_sequence, msg
from reportgen.project.drive import Drive
from reportgen.reading.unread import UnreadDemand
from reportgen.reading.values.quantities import Number


def overlooked(drive: Drive, problem: Problem) -> UnreadDemand | None:
    declared = drive.declared.get(problem.place.key)
    if problem.place.value or not (declared and isinstance(declared.kind, Number)):
        return None
    dimension = declared.kind.dimension
    return next((own for own in drive.unread if dimension and own.measures(dimension)), None)


def with_overlooked(drive: Drive, problem: Problem) -> Problem:
    if not (unread := overlooked(drive, problem)):
        return problem
    hint = msg(
        "The column “{name}” was not read. If it holds this figure, map it with `columns:`.",
        name=shortened(unread.header),
    )
    return replace(problem, message=in_sequence([problem.message, hint]))
