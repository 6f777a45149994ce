"""The plant's schedule of greasing and inspection, and a year of it as a calendar."""

import datetime
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reportgen.core.language import Month
from reportgen.core.messages import Message, msg, plural
from reportgen.documents.content.plant import left_out, not_sized, quantity_of
from reportgen.families.result import Result
from reportgen.families.upkeep import Task
from reportgen.offer.positions import first_to_order
from reportgen.project.header import Header

_MONTHS, _MONTH = 12, 30
_MOST_BOXES = 4
_ROWS_IN_ONE_PIECE = 10
_BOX = "□"


@dataclass(frozen=True)
class Planned:
    task: Task

    @property
    def interval(self) -> Message:
        days = self.task.days
        return plural("every day", "every {days} days", days=days) if days else msg("ask the maker")

    @property
    def times(self) -> list[int]:
        """How often it is due in each month. Whole months are rounded down, so it is never late."""
        if not (days := self.task.days):
            return [0] * _MONTHS
        if days < _MONTH:
            return [math.ceil(_MONTH / days)] * _MONTHS
        return [int(month % (days // _MONTH) == 0) for month in range(1, _MONTHS + 1)]

    @property
    def boxes(self) -> list[str]:
        return [_BOX * n if n <= _MOST_BOXES else f"{n}×{_BOX}" for n in self.times]


@dataclass(frozen=True)
class Entry:
    result: Result
    quantity: int
    tasks: tuple[Planned, ...]

    @property
    def is_several(self) -> bool:
        return self.quantity > 1


@dataclass(frozen=True)
class Plan:
    entries: tuple[Entry, ...]
    not_sized: Sequence[Message]
    left_out: Sequence[Result]
    months: tuple[Month, ...]
    years: str
    """Those that the months lie in; empty for a project without a date."""
    notes = (
        msg(
            "The calendar begins with all drives greased and inspected. It counts a month as 30 "
            "days and rounds the intervals down; the days of the schedule prevail."
        ),
        msg("Heat, water and dirt call for shorter intervals."),
        msg(
            "Each drive's lubrication instructions or care sheet has the steps. Use each grease "
            "only for the drives that it is listed for."
        ),
    )

    @property
    def has_short_calendar(self) -> bool:
        """Whether it can stay on one page without leaving much of the page before it empty."""
        return sum(len(entry.tasks) for entry in self.entries) <= _ROWS_IN_ONE_PIECE


def plan_of(header: Header, results: Sequence[Result]) -> Plan:
    entries = (
        Entry(own, quantity_of(own), tuple(map(Planned, own.product.tasks(own))))
        for own in first_to_order(results)
        if own.product
    )
    return Plan(tuple(entries), not_sized(results), left_out(results), *_year_after(header.date))


def maintenance_data(header: Header, results: Sequence[Result]) -> Mapping[str, object]:
    return {"plan": plan_of(header, results)}


def _year_after(date: datetime.date | None) -> tuple[tuple[Month, ...], str]:
    """From the month after the project's date, or else from January."""
    passed = date.month % _MONTHS if date else 0
    months = tuple(Month((passed + count) % _MONTHS + 1) for count in range(_MONTHS))
    if date is None:
        return months, ""
    return months, f"{date.year}–{date.year + 1}" if passed else str(date.year + 1)
