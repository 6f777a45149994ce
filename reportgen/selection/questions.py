"""The open points of all drives, grouped so that one question covers all its rows."""

from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.core.language import ENGLISH
from reportgen.families.result import Result
from reportgen.project.drive import Listed
from reportgen.project.open_points import OpenPoint, Topic
from reportgen.reading.words import flat


@dataclass(frozen=True)
class AskedDrive:
    tag: str
    item: str
    detail: object
    listed: Listed


@dataclass(frozen=True)
class Question:
    number: int
    point: OpenPoint
    """That of its first drive."""
    drives: tuple[AskedDrive, ...]
    stops_sizing: bool

    @property
    def tags(self) -> tuple[str, ...]:
        return tuple(drive.tag for drive in self.drives)


def questions_of(results: Iterable[Result]) -> tuple[Question, ...]:
    """What is missing, with that first which stops a drive; what we assumed; the deviations."""
    groups: dict[object, list[tuple[OpenPoint, Result]]] = {}
    for result in results:
        for point in result.points:
            # Names that differ only in their capitals are one thing.
            same = point.topic, point.id, point.key, flat(ENGLISH.text(point.question))
            groups.setdefault(same, []).append((point, result))
    ordered = sorted(
        groups.values(), key=lambda own: (list(Topic).index(own[0][0].topic), not _stops(own))
    )
    return tuple(
        Question(number, group[0][0], _drives(group), _stops(group))
        for number, group in enumerate(ordered, start=1)
    )


def _stops(group: list[tuple[OpenPoint, Result]]) -> bool:
    return any(point.stops_sizing for point, _ in group)


def _drives(group: list[tuple[OpenPoint, Result]]) -> tuple[AskedDrive, ...]:
    """A compared drive has several results."""
    by_tag = {
        result.tag: AskedDrive(
            result.tag, result.readable.item, point.detail, result.readable.listed
        )
        for point, result in group
    }
    return tuple(by_tag.values())
