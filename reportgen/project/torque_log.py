"""Read a measured torque log as a stream. Each row holds until the next."""

import datetime
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from reportgen.errors import BadValueError, InputError, Place
from reportgen.messages import msg
from reportgen.project.csv_rows import CsvFile
from reportgen.project.duty import Duty
from reportgen.project.headers import read_header
from reportgen.project.kinds import Reading
from reportgen.project.log_classes import LoadClasses
from reportgen.project.log_numbers import ColumnReader
from reportgen.project.numbers import find_unit, is_unit
from reportgen.project.words import Vocabulary
from reportgen.units import UNITS, Dimension

MAX_MEGABYTES = 100

_HEADER_WITHIN = 50
_COLUMNS = Vocabulary(
    {"time": msg("Time"), "torque": msg("Torque"), "speed": msg("Rotational speed")},
    {
        "t": "time",
        "timestamp": "time",
        "момент": "torque",
        "rpm": "speed",
        "velocidade": "speed",
        "velocidad": "speed",
        "скорость": "speed",
        "обороты": "speed",
    },
)
# Column: dimension, its unit here, and the largest possible value in that unit.
_MEASURES = {
    "time": (Dimension.TIME, "s", 1e15),
    "torque": (Dimension.TORQUE, "N·m", 1e9),
    "speed": (Dimension.SPEED, "rpm", 200_000),
}

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class _Column:
    name: str
    index: int
    parse: Callable[[str], float]
    factor: float
    largest: float

    def value(self, cells: list[str]) -> float:
        value = self.parse(cells[self.index] if self.index < len(cells) else "") * self.factor
        if abs(value) > self.largest:
            raise BadValueError(msg("This value is not possible. Check it and the column's unit."))
        return value


def read_log(path: Path, reading: Reading) -> Duty:
    if path not in reading.logs:  # several drives may name one log
        reading.logs[path] = _Log(path, reading).duty()
    return reading.logs[path]


class _Log:
    def __init__(self, path: Path, reading: Reading) -> None:
        self._file = CsvFile.open(path, MAX_MEGABYTES, reading.notes)
        self._declared_mark = reading.numbers.decimal_mark
        self._rows: Iterator[Row] = (row for row in self._file.rows() if "".join(row[1]).strip())
        self._width = 0

    def duty(self) -> Duty:
        columns = self._columns()
        times, torques, speeds = columns["time"], columns["torque"], columns.get("speed")
        classes = LoadClasses()
        count, low, high = 0, 0.0, 0.0
        before, torque, speed = 0.0, 0.0, 1.0
        for number, cells in self._rows:
            column = times
            try:
                if len(cells) > self._width and "".join(cells[self._width :]).strip():
                    raise self._too_wide(number, cells)
                now = times.value(cells)
                if count and now < before:
                    raise BadValueError(msg("The time runs backwards here. Sort the log by time."))
                if count and now > before:
                    classes.hold(now - before, abs(torque), speed)
                before = now
                torque = (column := torques).value(cells)
                speed = abs((column := speeds).value(cells)) if speeds else 1.0
            except BadValueError as error:
                text = "".join(cells[column.index : column.index + 1])
                raise InputError.at(self._place(number, column.name, text), error.message) from None
            count += 1
            if not low <= torque <= high:
                low, high = min(low, torque), max(high, torque)
        return classes.duty(self._file.path.name, count, low, high, speeds is not None)

    def _columns(self) -> dict[str, _Column]:
        number, found = self._header()
        first = next(self._rows, (number, []))
        texts = [cell.strip(" ()[]") for cell in first[1]]
        if any(texts) and all(is_unit(text) for text in texts if text):
            found = {n: (i, unit or "".join(texts[i : i + 1])) for n, (i, unit) in found.items()}
            first = next(self._rows, (number, []))
        if first[1]:
            self._rows = chain([first], self._rows)
        return {name: self._column(name, *found[name], number, first[1]) for name in found}

    def _header(self) -> tuple[int, dict[str, tuple[int, str]]]:
        for number, cells in islice(self._rows, _HEADER_WITHIN):
            named = [(read_header(cell, _COLUMNS), index) for index, cell in enumerate(cells)]
            found = {header[0]: (index, header[1]) for header, index in named if header}
            if found.keys() >= {"time", "torque"}:
                if len(found) < sum(1 for header, _ in named if header):
                    message = msg("Two columns mean the same. Rename or remove one of them.")
                    raise InputError.at(self._place(number), message)
                self._width = len(cells)
                return number, found
        message = msg("The log has no header row. Add one such as `time,torque (N·m),speed`.")
        raise InputError.at(Place(self._file.path), message)

    def _column(self, name: str, index: int, unit: str, row: int, first: list[str]) -> _Column:
        dimension, own_unit, largest = _MEASURES[name]
        if name == "time" and ":" in "".join(first[index : index + 1]):
            return _Column(name, index, _seconds_of_timestamp, 1, largest)
        try:
            if name == "torque" and not unit:
                raise BadValueError(msg("Add the unit to the header, as in `torque (N·m)`."))
            factor = UNITS[find_unit(unit or own_unit, dimension)].factor / UNITS[own_unit].factor
        except BadValueError as error:
            raise InputError.at(self._place(row, name), error.message) from None
        reader = ColumnReader(index, self._file.rows, self._declared_mark)
        return _Column(name, index, reader.read, factor, largest)

    def _too_wide(self, number: int, cells: list[str]) -> InputError:
        message = msg(
            "The row has {cells} cells and the header {columns}. Look for a stray or a "
            "missing separator.",
            cells=len(cells),
            columns=self._width,
        )
        return InputError.at(self._place(number), message)

    def _place(self, row: int, column: str = "", text: str = "") -> Place:
        return Place(self._file.path, row, column, text, in_table=True)


_EPOCH = datetime.datetime(2000, 1, 1)


def _seconds_of_timestamp(text: str) -> float:
    try:
        moment = datetime.datetime.fromisoformat(text.strip())
    except ValueError:
        message = msg("Write the time in seconds, or as 2026-12-25T14:30:00.")
        raise BadValueError(message) from None
    offset = moment.utcoffset() or datetime.timedelta()
    return (moment.replace(tzinfo=None) - _EPOCH - offset).total_seconds()
