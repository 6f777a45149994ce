"""Dates as people write them in the four languages."""

import datetime
import re
from functools import cache

from reportgen.core.errors import BadValueError, Place
from reportgen.core.language import LOCALES
from reportgen.core.messages import msg
from reportgen.reading.context import Reading
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.words import plain

_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ][\d:.+Z-]+)?")
_YEAR_LAST = re.compile(r"(\d\d?)([-/.])(\d\d?)\2(\d{4})(?: ?г\.?| года)?")
_WEEKDAY = re.compile(r"^[^\d,]+,")
_FILLERS = {"de", "del", "of", "the", "st", "nd", "rd", "th", "o", "ro", "г", "года", "год", "го"}
_LONGEST = 60


def read_date(text: str) -> datetime.date:
    first, *others = possible_dates(text)
    if others and others[0] != first:
        raise two_dates(first, others[0])
    return first


def possible_dates(text: str) -> list[datetime.date]:
    """One date; or, where day and month can change places, the one with the day first and then
    the other."""
    dates = []
    for year, month, day in _readings(text) if len(text) <= _LONGEST else []:
        try:
            dates.append(datetime.date(year, month, day))
        except ValueError:
            continue
    if not dates:
        raise BadValueError(msg("This is not a date. Write it as 2026-12-25."))
    return dates


def two_dates(one: datetime.date, other: datetime.date) -> BadValueError:
    message = msg(
        "This can mean two dates. Write {one} or {other}.",
        one=one.isoformat(),
        other=other.isoformat(),
    )
    return BadValueError(message)


def _readings(text: str) -> list[tuple[int, int, int]]:
    if iso := _YEAR_FIRST.fullmatch(text):
        return [(int(iso[1]), int(iso[2]), int(iso[3]))]
    if local := _YEAR_LAST.fullmatch(text):
        day, month, year = int(local[1]), int(local[3]), int(local[4])
        return [(year, month, day), *([] if local[2] == "." else [(year, day, month)])]
    words = re.findall(r"[0-9]+|[^\W\d_]+", plain(_WEEKDAY.sub("", text)))
    numbers = sorted((word for word in words if word.isdecimal()), key=len)
    names = [word for word in words if not word.isdecimal() and word not in _FILLERS]
    if [len(number) for number in numbers] not in ([1, 4], [2, 4]) or len(names) != 1:
        return []
    months = {month for name, month in _month_names().items() if name.startswith(names[0])}
    if len(names[0]) < 3 or len(months) != 1:
        return []
    return [(int(numbers[1]), months.pop(), int(numbers[0]))]


@cache
def _month_names() -> dict[str, int]:
    from babel.dates import get_month_names

    return {"setiembre": 9} | {
        plain(name): month
        for code in LOCALES
        for names in (
            get_month_names("wide", "format", code),
            get_month_names("wide", "stand-alone", code),
        )
        for month, name in names.items()
    }


class Date(SingleValue):
    def parse(self, text: str, place: Place, reading: Reading) -> datetime.date:
        return read_date(text)
