"""Find a table in a spreadsheet, and give its rows as the nodes that a YAML list would give."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from reportgen.errors import InputError, Place, Problem, shortened
from reportgen.messages import msg
from reportgen.project.headers import read_header
from reportgen.project.kinds import Fraction, Numeric
from reportgen.project.nodes import Pairs, Scalar
from reportgen.project.numbers import is_unit
from reportgen.project.records import keys_of
from reportgen.project.sheets import MAX_ROWS, Cell, Sheet, read_sheets, too_many_rows
from reportgen.project.words import Vocabulary, plain
from reportgen.project.xlsx_layout import column_name

_HEADER_WITHIN = 50
_TOTALS = re.compile(
    r"(sub|grand_)?total(s|es)?(_geral|_general)?|totais|soma|suma|sum|итого|всего"
)
_ENDS_IN_DIGIT = re.compile(r".*[0-9]")


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    key: str | None
    """None if it is ignored."""
    unit: str = ""


@dataclass(frozen=True)
class Table:
    columns: tuple[Column, ...]
    rows: list[Pairs]


def read_table(
    path: Path, record: type, names: Vocabulary, mapped: Mapping[str, str], notes: list[Problem]
) -> Table:
    """`mapped` gives `key` or `key (unit)` for headers that are not among `names`."""
    by_header = {plain(header): target for header, target in mapped.items()}
    sheets = read_sheets(path, notes)
    for sheet in sheets:
        candidates = [
            (number, _columns(cells, names, by_header))
            for number, cells in islice(sheet.rows.items(), _HEADER_WITHIN)
        ]
        number, columns = max(candidates, key=lambda c: _understood(c[1]), default=(0, ()))
        if _understood(columns) >= 2:
            if sheet.name:
                notes.append(
                    Problem(Place(path), msg("The sheet `{name}` was read.", name=sheet.name))
                )
            return _Rows(path, sheet, record, notes).table(number, columns)
    message = msg(
        "No header row was found. Name the columns as in: {names}; or map them with `columns:`.",
        names=tuple(names.names.values())[:7],
    )
    raise InputError.at(Place(path), message)


def likely_header(path: Path, names: Vocabulary, mapped: Mapping[str, str]) -> tuple[Column, ...]:
    """The best guess for a table that `read_table` refuses, so that its columns can be mapped."""
    by_header = {plain(header): target for header, target in mapped.items()}
    candidates = (
        _columns(cells, names, by_header)
        for sheet in read_sheets(path, [])
        for cells in islice(sheet.rows.values(), _HEADER_WITHIN)
    )
    return max(candidates, key=lambda c: (max(_understood(c), 1), len(c)), default=())


def _understood(columns: tuple[Column, ...]) -> int:
    return len({column.key for column in columns if column.key})


def _columns(cells: list[Cell], names: Vocabulary, mapped: Mapping[str, str]) -> tuple[Column, ...]:
    def column(index: int, header: str) -> Column:
        target = mapped.get(plain(header))
        key, unit = read_header(header if target is None else target, names) or (None, "")
        if key and not unit and (bracketed := re.search(r"[(\[]([^)\]]+)[)\]]\W*$", header)):
            unit = bracketed[1] if is_unit(bracketed[1]) else ""
        return Column(index, header, key, unit)

    return tuple(column(index, cell.text) for index, cell in enumerate(cells) if cell.text)


class _Rows:
    def __init__(self, path: Path, sheet: Sheet, record: type, notes: list[Problem]) -> None:
        self._path = path
        self._sheet = sheet
        self._keys = keys_of(record)
        self._notes = notes

    def table(self, header: int, columns: tuple[Column, ...]) -> Table:
        numbers = [number for number in self._sheet.rows if number > header]
        if numbers and self._is_unit_row(numbers[0], columns):
            units = numbers.pop(0)
            columns = tuple(self._with_unit_below(column, units) for column in columns)
        self._check_columns(header, columns)
        self._fill_merged_down(header)
        used = [column for column in columns if column.key]
        rows = [row for number in numbers if (row := self._row(number, header, used, columns))]
        if len(rows) > MAX_ROWS:
            raise too_many_rows(self._path)
        return Table(columns, rows)

    def _cell(self, number: int, index: int) -> Cell:
        cells = self._sheet.rows[number]
        return cells[index] if index < len(cells) else Cell()

    def _is_unit_row(self, number: int, columns: tuple[Column, ...]) -> bool:
        texts = [self._cell(number, c.index).text.strip("()[] -–") for c in columns if c.key]
        return any(texts) and all(is_unit(text) for text in texts if text)

    def _with_unit_below(self, column: Column, number: int) -> Column:
        unit = column.unit or self._cell(number, column.index).text.strip("()[] -–")
        return Column(column.index, column.header, column.key, unit)

    def _place(self, number: int, column: Column | None = None) -> Place:
        if column is None:
            return Place(self._path, number, in_table=True)
        return Place(
            self._path,
            number,
            column.header,
            in_table=True,
            cell=f"{column_name(column.index)}{number}",
        )

    def _check_columns(self, header: int, columns: tuple[Column, ...]) -> None:
        firsts: dict[str, Column] = {}
        for column in columns:
            if column.key and (first := firsts.setdefault(column.key, column)) is not column:
                message = msg(
                    "The column `{other}` means the same. Rename one, or map it with `columns:`.",
                    other=shortened(first.header),
                )
                raise InputError.at(self._place(header, column), message)
        if ignored := tuple(shortened(column.header) for column in columns if not column.key):
            message = msg(
                "These columns were ignored: {names}. `columns:` can map them.", names=ignored
            )
            self._notes.append(Problem(self._place(header), message))

    def _fill_merged_down(self, header: int) -> None:
        rows = self._sheet.rows
        for top, bottom, index in self._sheet.layout.merged:
            if top > header and top in rows and (source := self._cell(top, index)) != Cell():
                for number in filter(rows.__contains__, range(top + 1, min(bottom, max(rows)) + 1)):
                    rows[number] += [Cell()] * (index + 1 - len(rows[number]))
                    rows[number][index] = source

    def _row(
        self, number: int, header: int, used: list[Column], columns: tuple[Column, ...]
    ) -> Pairs | None:
        cells = self._sheet.rows[number]
        filled = [column for column in used if self._cell(number, column.index) != Cell()]
        if cells == self._sheet.rows[header]:  # repeated on each printed page
            return None
        if number in self._sheet.layout.hidden_rows:
            self._notes.append(
                Problem(self._place(number), msg("The row is hidden and was skipped."))
            )
            return None
        first = next(cell for cell in cells if cell != Cell())
        # A drive that is really called "Total" would have an angle, a machine or a catalogue.
        summed = all(
            isinstance(self._keys[c.key or ""].kind, Numeric)
            or self._cell(number, c.index) is first
            for c in filled
        )
        if not filled or (summed and _TOTALS.fullmatch(plain(first.text.rstrip(":")))):
            self._notes.append(
                Problem(self._place(number), msg("The row is no entry and was skipped."))
            )
            return None
        values = {column.key or "": self._value(number, column) for column in filled}
        if len(cells) > columns[-1].index + 1 and not self._sheet.name:
            next(iter(values.values())).fault = msg(
                "The row has more cells than the header. Look for a stray separator."
            )
        return Pairs(number, [(Scalar(number, key), value) for key, value in values.items()])

    def _value(self, number: int, column: Column) -> Scalar:
        cell, kind = self._cell(number, column.index), self._keys[column.key or ""].kind
        value = Scalar(
            number, cell.text, cell=f"{column_name(column.index)}{number}", fault=cell.fault
        )
        if cell.text in ("-", "–", "—"):
            value.text = ""
        elif cell.is_time:
            value.fault = msg("The spreadsheet made a date or a time of this. Retype it as text.")
        elif isinstance(kind, Numeric):
            value.number = cell.exact or cell.text
            # 0.95 under "Efficiency (%)" is 95 %, as it is anywhere else.
            if (
                column.unit
                and not isinstance(kind, Fraction)
                and _ENDS_IN_DIGIT.fullmatch(value.number)
            ):
                value.number += f" {column.unit}"
        return value
