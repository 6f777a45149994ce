"""Read a measured torque log as a stream. Each row holds until the next."""

import dataclasses
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain, islice, pairwise
from pathlib import Path

from reportgen.core.errors import BadValueError, InputError, Place, Problem, shortened
from reportgen.core.messages import Message, msg
from reportgen.reading.context import Reading
from reportgen.reading.files.csv_rows import CsvFile, uneven_row
from reportgen.reading.logs.column_reader import ColumnReader, MeasureReader
from reportgen.reading.logs.duty import Duty
from reportgen.reading.logs.headings import Heading, read_headings, unit_row
from reportgen.reading.logs.load_classes import LoadClasses
from reportgen.reading.logs.times import Clock
from reportgen.reading.memory import remembered
from reportgen.reading.unread import UnreadDemand, is_demand, may_be_load

MAX_MEGABYTES = 100
MAX_COLUMNS = 1000

_HEADER_WITHIN = 50
# Column: its unit here, and the largest possible value in that unit.
_MEASURES = {"time": ("s", 1e15), "torque": ("N·m", 1e9), "speed": ("rpm", 200_000)}
_FIGURE = re.compile(r"([0-9][0-9.,]*)([eE][+-]?[0-9]+)?")
_DAY_NUMBER = re.compile(r"[45][0-9]{4}[.,][0-9]+")  # a spreadsheet's count of days since 1900
_MAYBE_DAYS = msg(
    "The times were read as seconds. If they are a spreadsheet's dates, format them as dates "
    "and save the log again."
)

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class _Column:
    name: str
    index: int
    value: Callable[[list[str]], float]
    """From the cells of a row."""


def read_log(path: Path, reading: Reading) -> Duty:
    if path not in reading.logs:  # several drives may name one log
        mark = reading.numbers.decimal_mark

        def read(_: list[Problem]) -> tuple[Duty, list[Problem]]:
            log = _Log(path, mark)
            return log.duty(), log.notes

        reading.logs[path] = remembered(path, "log", mark, read, [])
    duty, notes = reading.logs[path]
    reading.notes.extend([note for note in notes if note not in reading.notes])
    return duty


def _magnitude(text: str) -> float:
    """Only to rank the cells of one column, which a recorder writes in one form."""
    figure = _FIGURE.search(text.replace(" ", ""))
    if not figure:
        return 0
    *whole, last = re.split("[.,]", figure[1])
    return float((f"{''.join(whole)}.{last}" if whole else last) + (figure[2] or ""))


class _Log:
    def __init__(self, path: Path, declared_mark: str | None) -> None:
        self.notes: list[Problem] = []
        self._file = CsvFile.open(path, MAX_MEGABYTES, self.notes)
        self._declared_mark = declared_mark
        self._rows: Iterator[Row] = (row for row in self._file.rows() if "".join(row[1]).strip())
        self._header_row = 0
        self._header: list[str] = []
        self._units: list[str] = []
        self._used: set[int] = set()

    def duty(self) -> Duty:
        columns = self._columns()
        times, torques, speeds = columns["time"], columns["torque"], columns.get("speed")
        width = len(self._header)
        unused = set(range(width)) - self._used
        empty = set(unused)
        highest = {
            index: (0.0, 0, "") for index in sorted(unused) if may_be_load(self._name(index))
        }
        classes = LoadClasses()
        count, low, high = 0, 0.0, 0.0
        before, torque, speed = 0.0, 0.0, 1.0
        for number, cells in self._rows:
            if len(cells) < width:
                cells += [""] * (width - len(cells))
            elif len(cells) > width and "".join(cells[width:]).strip():
                raise InputError.at(self._place(number), uneven_row(len(cells), width))
            if empty:
                empty = {index for index in empty if not cells[index].strip()}
            for index in highest:
                if (size := _magnitude(cells[index])) > highest[index][0]:
                    highest[index] = size, number, cells[index].strip()
            column = times
            try:
                now = times.value(cells)
                if count and now < before:
                    raise BadValueError(msg("The time runs backwards here. Sort the log by time."))
                if count and now > before:
                    classes.hold(now - before, abs(torque), speed)
                before = now
                torque = (column := torques).value(cells)
                speed = abs((column := speeds).value(cells)) if speeds else 1.0
            except BadValueError as error:
                place = self._place(number, column.name, cells[column.index])
                raise InputError.at(place, error.message) from None
            count += 1
            if not low <= torque <= high:
                low, high = min(low, torque), max(high, torque)
        self._note_ignored(sorted(unused - empty))
        duty = classes.duty(self._file.path.name, count, low, high, speeds is not None)
        unread = tuple(
            UnreadDemand(name, text, self._place(number, name, text))
            for index, (_, number, text) in highest.items()
            if is_demand(name := self._name(index), text)
        )
        return dataclasses.replace(
            duty, log=duty.log and dataclasses.replace(duty.log, unread=unread)
        )

    def _name(self, index: int) -> str:
        name, unit = self._header[index].strip(), "".join(self._units[index : index + 1])
        return f"{name} ({unit})" if unit else name

    def _columns(self) -> dict[str, _Column]:
        headings = self._find_header()
        first = next(self._rows, None)
        if first:
            self._rows = chain([first], self._rows)
        example = (first[1] if first else []) + [""] * len(self._header)
        date = headings.pop("date", None)
        columns = {}
        for name, heading in headings.items():
            self._used.add(heading.index)
            text = example[heading.index].strip()
            if name == "time" and ":" in text:
                is_clock = text.index(":") <= 2
                dates = [date] if date and is_clock and example[date.index].strip() else []
                value = self._timestamps(*dates, heading)
            else:
                value = self._numbers(name, heading, text)
            columns[name] = _Column(name, heading.index, value)
        return columns

    def _find_header(self) -> dict[str, Heading]:
        """Leaves the rows at the first one with figures."""
        rows = chain(islice(self._rows, _HEADER_WITHIN), [(0, [])])
        for (number, cells), below in pairwise(rows):
            if len(cells) > MAX_COLUMNS:
                message = msg(
                    "The table has more than the limit of {limit} columns.", limit=MAX_COLUMNS
                )
                raise InputError.at(self._place(number), message)
            units = unit_row(below[1])
            try:
                headings = read_headings(cells, units)
            except BadValueError as error:
                raise InputError.at(self._place(number), error.message) from None
            if headings:
                self._header_row, self._header, self._units = number, cells, units
                if below[1] and not units:
                    self._rows = chain([below], self._rows)
                return headings
        message = msg("The log has no header row. Add one such as `time,torque (N·m),speed`.")
        raise InputError.at(Place(self._file.path), message)

    def _timestamps(self, *headings: Heading) -> Callable[[list[str]], float]:
        """From one column, or from one of dates and one of times."""
        indices = [heading.index for heading in headings]
        self._used.update(indices)

        def text(cells: list[str]) -> str:
            return " ".join([cells[index].strip() for index in indices if index < len(cells)])

        clock = Clock(lambda: (text(cells) for _, cells in self._file.rows()), self._note)
        return lambda cells: clock.seconds(text(cells))

    def _numbers(self, name: str, heading: Heading, example: str) -> Callable[[list[str]], float]:
        if name == "time" and not heading.unit and _DAY_NUMBER.fullmatch(example):
            self._note(_MAYBE_DAYS)
        numbers = ColumnReader(heading.index, self._file.rows, self._declared_mark)
        try:
            return MeasureReader(numbers, *_MEASURES[name], heading.unit, example).read
        except BadValueError as error:
            raise InputError.at(self._place(self._header_row, name), error.message) from None

    def _note_ignored(self, indices: list[int]) -> None:
        names = tuple(
            shortened(self._header[index].strip()) or msg("column {number}", number=str(index + 1))
            for index in indices
        )
        if names:
            message = msg(
                "These columns were ignored: {names}. A log is read by `time`, `torque` and "
                "`speed`.",
                names=names,
            )
            self._note(message)

    def _note(self, message: Message) -> None:
        if all(note.message != message for note in self.notes):
            self.notes.append(Problem(self._place(self._header_row), message))

    def _place(self, row: int, column: str = "", text: str = "") -> Place:
        return Place(self._file.path, row, column, text, in_table=True)
