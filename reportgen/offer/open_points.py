"""What is open about a part, as its buyer is told: the finding, without our own bookkeeping."""

import dataclasses
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from reportgen.core.messages import Message, msg, sentences_of
from reportgen.families.result import Result, Status
from reportgen.mechanics.check import Check
from reportgen.project.open_points import Topic
from reportgen.trains.result import trains_among

_IN_WORDS = {
    "oversize": msg(
        "The part is larger than the load needs, because of the drive's other conditions. If "
        "they can change, a smaller one may do."
    ),
    "misalignment_factor": msg(
        "The maker has yet to confirm the size for the misalignment in service. The limits of "
        "angle, offset and axial movement do not hold all at once."
    ),
    "uniformity": msg(
        "With these joint angles the driven shaft does not turn evenly. It needs equal angles "
        "at both ends of the shaft line, in one plane."
    ),
}
"""By check, where its own words are our bookkeeping."""

_TO_THE_ENGINEER = re.compile(
    r"(?:Add|Answer|Check|Compare|Confirm|Correct|Have) [^{]*|.*`.*|\{remedy\}"
)
"""A sentence that tells the seller what to do, or names a key of the project file."""


class OpenPoints(NamedTuple):
    deviations: tuple[Message, ...]
    """From what the customer asked for."""
    others: tuple[Message, ...]


def open_points_of(result: Result) -> OpenPoints:
    if result.status is Status.INVALID:
        return OpenPoints((), tuple(own.question for own in result.points if own.stops_sizing))
    checks = {check.explanation: check for check in result.open_points}

    def told(messages: Iterable[Message]) -> tuple[Message, ...]:
        worded = (_in_words(message, checks.get(message), result) for message in messages)
        return tuple(dict.fromkeys(filter(None, worded)))

    deviations = result.deviations if result.orderable else ()
    others = (message for message in result.reservations if message not in deviations)
    return OpenPoints(
        (*told(deviations), *(result.agreed if result.orderable else ())), told(others)
    )


def on_trains(results: Sequence[Result]) -> Iterator[tuple[str, Message]]:
    """What is open about a whole train, by the tag of each of its parts."""
    for train in trains_among(results):
        if train.screening.check.missed:
            point = msg(
                "By our estimate, torsional resonance of the train {tag} cannot be ruled out. It "
                "needs a torsional analysis.",
                tag=train.tag,
            )
            yield from ((result.tag, point) for result in train.results)


def _unchecked_figure(check: Check, result: Result) -> Message | None:
    """As the document of questions words it, with the customer's figure."""
    if check.id not in result.readable.given:
        return None
    for own in result.points:
        if own.id == check.id and own.topic is Topic.DEVIATION and own.detail and not own.statement:
            stated = msg("You stated: {value}.", value=own.detail)
            return msg("{first} {rest}", first=own.question, rest=stated)
    return None


def _in_words(message: Message, check: Check | None, result: Result) -> Message | None:
    if check and check.id == "uniformity" and result.sections:  # equal ends do not mend a line
        return dataclasses.replace(_IN_WORDS[check.id], sentences=1)
    if check and (unchecked := _unchecked_figure(check, result)):
        return unchecked
    if check and check.id in _IN_WORDS and check.missed:
        return _IN_WORDS[check.id]
    named = msg("To be confirmed: {points}.", points=check.rule.title) if check else None
    return for_buyer(message) or named


def for_buyer(message: Message) -> Message | None:
    """Without the advice that ends it. None if nothing else is left."""
    sentences = sentences_of(message.text)
    kept = len(sentences)
    while kept and _TO_THE_ENGINEER.fullmatch(sentences[kept - 1]):
        kept -= 1
    if kept and "`" not in "".join(sentences[:kept]):
        return message if kept == len(sentences) else dataclasses.replace(message, sentences=kept)
    return None
