"""The numbers of a torque log's column, read fast.

A recorder writes a whole column in one form, so a single clear decimal in it settles what
`402.358` means. That is not so for numbers that a person types.
"""

import math
import re
from collections.abc import Callable, Iterable
from itertools import islice

from reportgen.errors import BadValueError
from reportgen.project.numbers import NumberReader, not_a_number

Rows = Callable[[], Iterable[tuple[int, list[str]]]]

_ROWS_TO_SEARCH = 100_000
_THREE_DECIMALS = re.compile(r"[.,][0-9]{3,}$")


class ColumnReader:
    def __init__(self, column: int, rows: Rows, declared_mark: str | None) -> None:
        self._column = column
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
                mark = _clear_mark(text.strip())
                if mark and column == self._column:
                    return mark
                # 0.5 beside 1.780 settles nothing; 0,5 or 0.500 does.
                if mark and (mark not in doubtful or _THREE_DECIMALS.search(text)):
                    elsewhere.add(mark)
        return elsewhere.pop() if len(elsewhere) == 1 else self._declared_mark


def _clear_mark(text: str) -> str | None:
    if text.isdigit():
        return None
    numbers = NumberReader()
    try:
        numbers.read(text)
    except BadValueError:
        return None
    return next(iter(numbers.marks_seen), None)
