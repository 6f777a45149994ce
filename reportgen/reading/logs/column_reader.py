"""The numbers of a torque log's column, read fast.

A recorder writes a whole column in one form, so a single clear decimal in it settles what
`402.358` means. That is not so for numbers that a person types.
"""

import math
import re
from collections.abc import Callable, Iterable
from itertools import islice

from reportgen.core.errors import BadValueError
from reportgen.core.messages import msg
from reportgen.core.units import UNITS, Dimension
from reportgen.reading.values.numbers import (
    NumberReader,
    find_unit,
    is_unit,
    not_a_number,
    split_unit,
    units_of,
)

Rows = Callable[[], Iterable[tuple[int, list[str]]]]

_ROWS_TO_SEARCH = 100_000
_THREE_DECIMALS = re.compile(r"[.,][0-9]{3,}$")


class ColumnReader:
    def __init__(self, column: int, rows: Rows, declared_mark: str | None) -> None:
        self.column = column
        self._rows = rows
        self._declared_mark = declared_mark
        self._mark: str | None = None

    def read(self, text: str) -> float:
        try:
            if self._mark == "." or text.lstrip("-").isdigit():
                value = float(text)
            elif self._mark == "," and "." not in text:
                value = float(text.replace(",", "."))
            else:
                value = self._read_slowly(text)
        except ValueError:
            value = self._read_slowly(text)
        if not math.isfinite(value):
            raise not_a_number()
        return value

    def _read_slowly(self, text: str) -> float:
        numbers = NumberReader(self._mark)
        text = " ".join(text.replace("−", "-").split())
        try:
            value = numbers.read(text)[0]
        except BadValueError:
            self._mark = self._find_mark(text) if numbers.met_ambiguity else None
            if self._mark is None:
                raise
            return self._read_slowly(text)
        self._mark = self._mark or next(iter(numbers.marks_seen), None)
        return value

    def _find_mark(self, doubtful: str) -> str | None:
        """The column's own decimal mark; else one that other columns show beyond doubt."""
        elsewhere: set[str] = set()
        for _, cells in islice(self._rows(), _ROWS_TO_SEARCH):
            for column, text in enumerate(cells):
                text = _parts(text)[0]
                mark = _clear_mark(text)
                if mark and column == self.column:
                    return mark
                # 0.5 beside 1.780 settles nothing; 0,5 or 0.500 does.
                if mark and (mark not in doubtful or _THREE_DECIMALS.search(text)):
                    elsewhere.add(mark)
        return elsewhere.pop() if len(elsewhere) == 1 else self._declared_mark


class MeasureReader:
    """Gives a column's values in `unit`, from that of the cell or else of the header."""

    def __init__(
        self, numbers: ColumnReader, unit: str, largest: float, header_unit: str, example: str
    ) -> None:
        self._numbers = numbers
        self._unit = UNITS[unit]
        self._largest = largest
        self._header_unit = header_unit
        self._units_in_cells = bool(_parts(example)[1])
        if self._unit.dimension == Dimension.TORQUE and not (header_unit or self._units_in_cells):
            raise BadValueError(msg("Add the unit to the header, as in `torque (N·m)`."))
        self._factor = self._factor_of(header_unit or unit)

    def read(self, cells: list[str]) -> float:
        text = cells[self._numbers.column]
        if self._units_in_cells:
            value = self._read_with_unit(text)
        else:
            try:
                value = self._numbers.read(text) * self._factor
            except BadValueError:
                if not _parts(text)[1]:
                    raise
                value = self._read_with_unit(text)
        if abs(value) > self._largest:
            raise BadValueError(msg("This value is not possible. Check it and the column's unit."))
        return value

    def _read_with_unit(self, text: str) -> float:
        number, unit = split_unit(text)
        value = self._numbers.read(number)
        if value and not (unit or self._header_unit):
            units = units_of(self._unit.dimension)
            raise BadValueError(msg("The unit is missing. Add one of: {units}.", units=units))
        return value * (self._factor_of(unit) if unit else self._factor)

    def _factor_of(self, unit: str) -> float:
        return UNITS[find_unit(unit, self._unit.dimension)].factor / self._unit.factor


def _parts(text: str) -> tuple[str, str]:
    """A cell's number and its unit, if it is a number at all."""
    if text.isdigit():
        return text, ""
    try:
        number, unit = split_unit(text)
    except BadValueError:
        return "", ""
    return (number, unit) if not unit or is_unit(unit) else ("", "")


def _clear_mark(text: str) -> str | None:
    if text.isdigit():
        return None
    numbers = NumberReader()
    try:
        numbers.read(text)
    except BadValueError:
        return None
    return next(iter(numbers.marks_seen), None)
