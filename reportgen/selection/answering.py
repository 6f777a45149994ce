"""Where in a project the answer to a question belongs."""

from enum import StrEnum, auto

from reportgen.families.registry import AnyDrive
from reportgen.project import answer_key
from reportgen.project.machines.clauses import gist
from reportgen.reading.records import keys_of
from reportgen.reading.values.quantities import Numeric
from reportgen.selection.drives import Selection
from reportgen.selection.questions import Question

_FOR_THE_WHOLE_LIST = ("frequency", "kind")
_ALIKE_FOR_ITS_DRIVES = ("service_factor", "share")


class Answered(StrEnum):
    BY_COLUMN = auto()
    BY_DEFAULT = auto()
    BY_WORD = auto()
    BY_CONSENT = auto()
    FOR_EACH = auto()
    TOGETHER = auto()


def how_answered(question: Question, selection: Selection) -> Answered | None:
    """None for a point that no answer closes."""
    point = question.point
    if not (point.key or point.takes_yes):
        return None
    if point.id == answer_key.UNIT:
        return Answered.BY_COLUMN
    if point.key in _FOR_THE_WHOLE_LIST and not (point.takes_yes or point.detail):
        return Answered.BY_DEFAULT
    if point.key == "machine" and word_of(question, selection):
        return Answered.BY_WORD
    if point.takes_yes and point.key in ("", "kind"):
        return Answered.BY_CONSENT
    is_own = isinstance(keys_of(AnyDrive)[point.key].kind, Numeric) or point.key == "machine"
    is_alike = not is_own or point.key in _ALIKE_FOR_ITS_DRIVES
    return Answered.TOGETHER if is_alike else Answered.FOR_EACH


def word_of(question: Question, selection: Selection) -> str:
    """The customer's name for the machine, as `words` takes it."""
    tags = set(question.tags)
    named = (result.readable.named for result in selection.drives if result.tag in tags)
    return next((gist(own.written) for own in named if own), "")
