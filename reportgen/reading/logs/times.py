"""The timestamps and clock times of a torque log's column, as seconds."""

import datetime
import re
from collections.abc import Callable, Iterable
from itertools import groupby, pairwise

from reportgen.core.errors import BadValueError
from reportgen.core.messages import Message, msg
from reportgen.reading.values.dates import possible_dates, two_dates

_EPOCH = datetime.datetime(2000, 1, 1)
_HOUR, _DAY = 3600, 86_400
_LONGEST = 80
_STAMP = re.compile(
    r"(?:(?P<date>.+?)(?:T|,? +))??"
    r"(?P<first>[0-9]{1,4}):(?P<second>[0-5][0-9])(?::(?P<third>[0-5][0-9]))?"
    r"(?:[.,](?P<decimals>[0-9]+))?(?:\s?(?P<half>[AaPp])\.?\s?[Mm]\.?)?"
)
_NO_TIME = msg("Write the time in seconds, or as 2026-12-25T14:30:00.")


class Clock:
    """Reads the texts of one column in their order. `texts` gives them all again."""

    def __init__(self, texts: Callable[[], Iterable[str]], note: Callable[[Message], None]) -> None:
        self._texts = texts
        self._note = note
        self._dated: bool | None = None
        self._date, self._day = "", 0
        self._order: int | None = None
        self._last = self._passed = 0.0

    def seconds(self, text: str) -> float:
        text = text.strip()
        if text[4:5] == "-" and (seconds := _of_iso(text)) is not None:
            self._check_form(dated=True)
            return seconds
        stamp = _STAMP.fullmatch(text) if len(text) <= _LONGEST else None
        if stamp is None:
            # A spreadsheet writes midnight as the date alone.
            self._check_form(dated=True)
            return _of_iso(text) or self._start_of(text)
        self._check_form(dated=bool(stamp["date"]))
        seconds, period = self._of_clock(stamp)
        if stamp["date"]:
            return self._start_of(stamp["date"]) + seconds
        if seconds + period / 2 < self._last < period:
            self._passed += period
            self._note(msg("The clock starts again from zero. The log was read as running on."))
        self._last = seconds
        return self._passed + seconds

    def _check_form(self, *, dated: bool) -> None:
        if self._dated not in (None, dated):
            raise BadValueError(_NO_TIME)
        self._dated = dated

    def _of_clock(self, stamp: re.Match[str]) -> tuple[float, int]:
        """The seconds that the clock shows, and after how many it starts again."""
        first, second = int(stamp["first"]), int(stamp["second"])
        decimals = float(f"0.{stamp['decimals'] or 0}")
        if stamp["half"]:
            if first > 12:
                raise BadValueError(_NO_TIME)
            first = first % 12 + (12 if stamp["half"] in "Pp" else 0)
        if not (stamp["third"] or stamp["date"] or stamp["half"]):
            if stamp["decimals"]:
                return 60 * first + second + decimals, _HOUR
            self._note(msg("The times were read as hours and minutes. Else write them as 0:14:30."))
        return _HOUR * first + 60 * second + int(stamp["third"] or 0) + decimals, _DAY

    def _start_of(self, date: str) -> float:
        if date != self._date or not date:
            try:
                readings = possible_dates(date)
            except BadValueError:
                raise BadValueError(_NO_TIME) from None
            if len(readings) > 1 and self._order is None:
                self._order = self._find_order()
            day = readings[self._order or 0] if len(readings) > 1 else readings[0]
            self._date, self._day = date, (day - _EPOCH.date()).days
        return self._day * _DAY

    def _find_order(self) -> int:
        """0 if the day stands before the month, else 1. The log's other dates tell."""
        stamps = (_STAMP.fullmatch(text.strip()[:_LONGEST]) for text in self._texts())
        dates = []
        for text, _ in groupby(stamp["date"] for stamp in stamps if stamp and stamp["date"]):
            try:
                readings = possible_dates(text)
            except BadValueError:
                continue  # its own row will be refused
            if len(readings) > 1:
                dates.append(readings)
            elif leading := re.match(r"([0-9]{1,2})[-/][0-9]", text):
                return 0 if int(leading[1]) == readings[0].day else 1
        if len(dates) < 2:
            return 0  # within one day it makes no difference
        for order in (0, 1):
            if all(abs((b[order] - a[order]).days) <= 1 for a, b in pairwise(dates)):
                day = dates[0][order].isoformat()
                self._note(msg("The dates were read as consecutive days from {date}.", date=day))
                return order
        raise two_dates(*next((each for each in dates if each[0] != each[1]), dates[0]))


def _of_iso(text: str) -> float | None:
    try:
        moment = datetime.datetime.fromisoformat(text)
    except ValueError:
        return None
    offset = moment.utcoffset() or datetime.timedelta()
    return (moment.replace(tzinfo=None) - _EPOCH - offset).total_seconds()
