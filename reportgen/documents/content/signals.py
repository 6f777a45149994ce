"""The words and marks that catch a reader's eye."""

from reportgen.core.messages import Message, msg
from reportgen.families.result import Status
from reportgen.mechanics.check import Outcome

MARKS = {own.value: own.mark for own in Outcome} | {own.value: own.mark for own in Status}
SIGNAL_WORDS = {
    "danger": msg("DANGER"),
    "warning": msg("WARNING"),
    "caution": msg("CAUTION"),
    "notice": msg("NOTICE"),
}


def signal_word(level: str) -> Message:
    return SIGNAL_WORDS[level]


def can_injure(level: str) -> bool:
    return level != "notice"
