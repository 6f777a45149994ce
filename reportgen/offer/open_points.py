"""What is open about a part, as its buyer is told: the finding, without our own bookkeeping."""

import dataclasses
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from reportgen.core.messages import Message, msg, sentences_of
from reportgen.families.registry import AnyDrive
from reportgen.families.result import Result, Status
from reportgen.families.unchecked import OF_EVERY_METHOD
from reportgen.mechanics.check import Check
from reportgen.reading.records import keys_of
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
        return OpenPoints((), tuple(_lacking(result)))
    checks = {check.explanation: check for check in result.open_points}

    def told(messages: Iterable[Message]) -> tuple[Message, ...]:
        worded = (_in_words(message, checks.get(message), result) for message in messages)
        return tuple(dict.fromkeys(filter(None, worded)))

    deviations = result.deviations if result.orderable else ()
    others = (message for message in result.reservations if message not in deviations)
    return OpenPoints(told(deviations), told(others))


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


def _in_words(message: Message, check: Check | None, result: Result) -> Message | None:
    if check and check.id == "uniformity" and result.sections:  # equal ends do not mend a line
        return dataclasses.replace(_IN_WORDS[check.id], sentences=1)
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


def _lacking(result: Result) -> Iterator[Message]:
    """A fault in a price is the seller's, and not for the buyer to answer."""
    keys = keys_of(AnyDrive)
    names = dict.fromkeys(problem.place.key for problem in result.problems)
    if labels := tuple(keys[n].label for n in names if n in keys and n not in OF_EVERY_METHOD):
        yield msg("To be confirmed: {points}.", points=labels)
