"""Find the rows that head a table: the names, their groups above and their units below."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from reportgen.reading.tables.columns import Column, read_column, without_rivals
from reportgen.reading.tables.subject import Subject
from reportgen.reading.tables.unit_cells import (
    bare_unit,
    is_any_unit,
    is_foreign_unit,
    says_no_unit,
)
from reportgen.reading.values.quantities import Numeric
from reportgen.reading.workbooks.cells import EMPTY, Row, Sheet

_WITHIN = 50
_MOST_NAME_ROWS = 3
_LABEL_OF_UNITS = re.compile(r"(?:units?|unid\w*|un|uom|ед\w*\W*(?:изм\w*)?)?\W*", re.IGNORECASE)
_FIGURE = re.compile(r"[+-]?[.,]?[0-9]")


@dataclass(frozen=True)
class HeaderRows:
    names: tuple[int, ...]
    units: int | None
    columns: tuple[Column, ...]
    is_list: bool
    """Whether it has an essential column."""

    @property
    def numbers(self) -> tuple[int, ...]:
        return (*self.names, self.units) if self.units else self.names

    @property
    def understood(self) -> int:
        return len({column.key for column in self.columns if column.key})


def _is_meant_as_unit(text: str) -> bool:
    return is_any_unit(text) or is_foreign_unit(text) or says_no_unit(text)


class HeaderFinder:
    def __init__(self, sheet: Sheet, subject: Subject) -> None:
        self._sheet = sheet
        self._subject = subject
        self._numbers = list(sheet.rows)
        self._next = dict(zip(self._numbers, self._numbers[1:], strict=False))

    def first(self) -> HeaderRows | None:
        """The header of the sheet's first table, or the likeliest row if none is understood."""
        singles = [self._header((number,)) for number in islice(self._numbers, _WITHIN)]
        headers = [self._grown(single) if single.understood else single for single in singles]
        if not headers:
            return None
        best = max(
            headers,
            key=lambda h: (
                h.understood >= 2 and h.is_list,
                max(h.understood, 1),
                len(h.columns) * (h.understood < 2),
            ),
        )
        above = (h for h in headers if h.numbers[-1] < best.names[0] and self._starts_table(h))
        return next((header for header in above if header.understood > 2), best)

    def at(self, number: int, current: HeaderRows) -> HeaderRows | None:
        """The header of a further table, or of a further printed page, if this row is in one."""
        rows = self._sheet.rows
        if not self._is_wordy(number) or len(rows[number]) < 2:
            return None
        header = self._header((number,))
        # `cv` and `rpm` could head a table, but not one that has lost all its other columns.
        if not header.understood or all(is_any_unit(cell.text) for cell in rows[number].values()):
            return None
        header = self._grown(header)
        texts = [[cell.text for cell in rows[n].values()] for n in (*header.names, *current.names)]
        is_repeated = texts[: len(header.names)] == texts[len(header.names) :]
        if is_repeated and not header.units and rows[header.names[0]] == rows[current.names[0]]:
            return HeaderRows(header.names, None, current.columns, current.is_list)
        return header if is_repeated or self._starts_table(header) else None

    def _starts_table(self, header: HeaderRows) -> bool:
        return header.is_list and header.understood >= 2 and all(map(self._is_wordy, header.names))

    def _is_wordy(self, number: int) -> bool:
        return number in self._sheet.rows and not any(
            cell.figure or (_FIGURE.match(cell.text) and not is_any_unit(cell.text))
            for cell in self._sheet.rows[number].values()
        )

    def _grown(self, header: HeaderRows) -> HeaderRows:
        while len(header.names) < _MOST_NAME_ROWS and not self._units_below(header):
            below = header.names[-1] + 1
            taller = self._header((*header.names, below)) if self._is_wordy(below) else header
            if taller.understood <= header.understood and not self._translates(below, header):
                break
            header = taller
        while len(header.names) < _MOST_NAME_ROWS and self._groups_above(header):
            header = self._header((header.names[0] - 1, *header.names))
        units = self._units_below(header) or self._words_below(header)
        return self._header(header.names, units) if units else header

    def _translates(self, number: int, header: HeaderRows) -> bool:
        """Whether the row names the same columns again, as one in a second language does."""
        if not self._is_wordy(number):
            return False
        keys = {column.index: column.key for column in header.columns if column.key}
        own = (c for c in self._header((number,)).columns if c.key and c.index in keys)
        agreeing = [keys[column.index] == column.key for column in own]
        return len(agreeing) > 1 and all(agreeing)

    def _groups_above(self, header: HeaderRows) -> bool:
        """Whether the row above belongs to the header, as a title does not."""
        number = header.names[0] - 1
        if not self._is_wordy(number):
            return False
        row = self._sheet.rows[number]
        spans = [span for index in row if (span := self._sheet.merged.get((number, index)))]
        taller = self._header((number, *header.names))
        if self._translates(number, header):
            return True
        if any(span.bottom > number for span in spans):
            return taller.understood >= header.understood
        # A title is one cell, at the table's left edge.
        is_grouped = len(row) > 1 or min(row) > header.columns[0].index
        return taller.understood > header.understood or (
            is_grouped
            and all(index in self._sheet.rows[number + 1] for index in row)
            and len(spans) > 0
        )

    def _units_below(self, header: HeaderRows) -> int | None:
        number = self._next.get(header.names[-1])
        if number is None or not self._is_wordy(number):
            return None
        row = self._sheet.rows[number]
        texts = [
            text
            for column in header.columns
            if not column.key or isinstance(self._subject.kind(column.key), Numeric)
            if (text := bare_unit(row.get(column.index, EMPTY).text))
            if column.key or is_any_unit(text)
        ]
        units = sum(map(is_any_unit, texts))
        if not units or 2 * units < len(texts):
            return None
        # `Power (kW)` is a name, though it has units for neighbours.
        named = {c.index for c in self._header((number,)).columns if c.key}
        return None if any(not is_any_unit(row[index].text) for index in named) else number

    def _words_below(self, header: HeaderRows) -> int | None:
        """A row of units that are not known. Skipped, it would leave 5 years to be read as 5 h."""
        number = self._next.get(header.names[-1])
        if number is None:
            return None
        row = self._sheet.rows[number]
        words = {}
        for column in header.columns:
            cell = row.get(column.index, EMPTY)
            if not (column.key and (text := bare_unit(cell.text))):
                continue
            if not isinstance(self._subject.kind(column.key), Numeric):
                if not _LABEL_OF_UNITS.fullmatch(text):
                    return None
            elif cell.figure or (_FIGURE.match(text) and not _is_meant_as_unit(text)):
                return None
            else:
                words[column] = text
        if any(map(_is_meant_as_unit, words.values())):
            return number
        if not words or not self._is_wordy(number):
            return None
        column, text = next(iter(words.items()))
        span = self._sheet.merged.get((number, column.index))
        is_section = len(row) == 1 and (
            (span and span.right > span.left)
            or column is header.columns[0]
            or (text[0].isupper() and " " in text and text == row[column.index].text)
        )
        return None if is_section else number

    def _header(self, names: tuple[int, ...], units: int | None = None) -> HeaderRows:
        rows = [self._sheet.rows[number] for number in names]
        below: Row = self._sheet.rows[units] if units else {}
        columns = []
        for index in sorted({index for row in (*rows, below) for index in row}):
            unit = below.get(index, EMPTY).text
            if struck := [row[index].struck for row in rows if row.get(index, EMPTY).is_struck]:
                columns.append(Column(index, " ".join(struck), None, is_dismissed=True))
            elif (lines := self._lines(names, index, units)) or bare_unit(unit):
                columns.append(read_column(index, lines, unit, self._subject))
        found = without_rivals(columns, self._sheet.hidden_columns, self._subject)
        is_list = any(column.key in self._subject.essentials for column in found)
        return HeaderRows(names, units, found, is_list)

    def _lines(self, names: Sequence[int], index: int, units: int | None) -> list[str]:
        numbers = (*names, units) if units else names
        texts = (self._text(number, index, numbers) for number in names)
        return list(dict.fromkeys(text for text in texts if text))

    def _text(self, number: int, index: int, numbers: Sequence[int]) -> str:
        """A group's heading also stands above the columns to its right that have their own."""
        row = self._sheet.rows[number]
        if index in row:
            return row[index].text
        start = max((own for own in row if own < index), default=None)
        if start is None:
            return ""
        filled = {own for other in numbers if other > number for own in self._sheet.rows[other]}
        if span := self._sheet.merged.get((number, start)):
            return row[start].text if index <= span.right and index in filled else ""
        # A CSV file has lost its merges. There, a group ends where a higher one starts.
        higher = (own for other in numbers if other < number for own in self._sheet.rows[other])
        if any(start < own <= index for own in higher):
            return ""
        is_group = not self._sheet.merged and filled.issuperset(range(start, index + 1))
        return row[start].text if is_group else ""
