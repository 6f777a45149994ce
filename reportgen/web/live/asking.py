"""The open questions, each with the way in which the page takes its answer."""

from collections.abc import Sequence
from typing import Any

from reportgen.project.loading.answers import machine_in
from reportgen.project.machines.library import MACHINES
from reportgen.project.machines.names import machines_in
from reportgen.selection.answering import Answered, how_answered, word_of
from reportgen.selection.drives import Selection
from reportgen.web.live.rows import Row
from reportgen.web.live.wording import Wording


def questions_data(
    selection: Selection, rows: Sequence[Row], wording: Wording
) -> list[dict[str, Any]]:
    asked = {
        (result.tag, point.id, point.key): row
        for row in rows
        for result in row.results
        for point in result.points
    }
    questions = []
    for question in selection.questions:
        point, how = question.point, how_answered(question, selection)
        own = [asked[tag, point.id, point.key] for tag in question.tags]
        named = own[0].results[0].readable.named if how is Answered.BY_WORD else None
        questions.append(
            {
                "id": point.id,
                "topic": point.topic.value,
                "text": wording.said(point.question),
                "tags": question.tags,
                "rows": [row.id for row in own],
                "stops": question.stops_sizing,
                "key": point.key,
                "takesYes": point.takes_yes,
                "how": how,
                "word": word_of(question, selection) if named else "",
                "likely": [key for key in named.readings if key in MACHINES.names] if named else [],
            }
        )
    return questions


def machine_answered(answer: str, listed: str) -> str:
    """As in the customer's workbook, `heavy` will do. A key of ours, if one machine is meant."""
    understood = machine_in(answer, listed)
    readings = machines_in(understood)
    return readings[0] if len(readings) == 1 else understood or answer
