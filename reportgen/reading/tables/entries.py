"""The rows of a sheet as the nodes that a YAML list would give. What is left out gets a note."""

import dataclasses
from collections import deque
from collections.abc import Iterable, Iterator
from pathlib import Path

from reportgen.core.errors import InputError, Place, Problem, shortened
from reportgen.core.messages import Message, msg
from reportgen.reading.nodes import Pairs, Scalar, Setting
from reportgen.reading.tables import row_kinds
from reportgen.reading.tables.cell_values import DASHES, is_remark, unit_refusal, value_of
from reportgen.reading.tables.columns import Column, with_likely
from reportgen.reading.tables.header_checks import check_header
from reportgen.reading.tables.header_rows import HeaderFinder, HeaderRows
from reportgen.reading.tables.merges import filled_down
from reportgen.reading.tables.subject import Subject
from reportgen.reading.tables.unit_cells import (
    bare_unit,
    is_any_unit,
    is_foreign_unit,
    is_same_unit,
)
from reportgen.reading.unread import UnreadDemand, is_demand, may_be_ratios
from reportgen.reading.values.quantities import Numeric
from reportgen.reading.workbooks.cells import EMPTY, Cell, Row, Sheet, column_name

_NO_ENTRY = msg("The row is no entry and was skipped.")
_ADDED_UP = ("quantity", "price")


def read_rows(
    path: Path, sheet: Sheet, first: HeaderRows, subject: Subject, notes: list[Problem]
) -> tuple[list[Column], list[Pairs]]:
    if sheet.excess:
        row, message = sheet.excess
        raise InputError.at(Place(path, row, in_table=True, sheet=sheet.name), message)
    if above := [number for number in sheet.rows if number < first.names[0]]:
        message = msg(
            "These rows stand above the header and were not read as entries: {numbers}.",
            numbers=tuple(map(str, above)),
        )
        notes.append(Problem(Place(path, sheet=sheet.name), message))
    columns: list[Column] = []
    entries: list[Pairs] = []
    for found, numbers in _tables(sheet, first, subject):
        rows = [sheet.rows[number] for number in numbers]
        header = dataclasses.replace(found, columns=with_likely(found.columns, rows, subject))
        columns += header.columns
        entries += _Table(path, sheet, header, subject, notes).entries(numbers)
    titles = tuple(_texts(path, sheet, above))
    for entry in entries:
        entry.setting.general += titles
    return columns, entries


def _texts(path: Path | None, sheet: Sheet, numbers: Iterable[int]) -> Iterator[Place]:
    """Of rows that are no entries."""
    for number in numbers:
        text = " ".join(cell.text for cell in sheet.rows[number].values())
        if number not in sheet.hidden_rows:
            yield Place(path, number, value=text, in_table=True, sheet=sheet.name)


def _tables(
    sheet: Sheet, header: HeaderRows, subject: Subject
) -> Iterator[tuple[HeaderRows, list[int]]]:
    """Each header with the rows below it."""
    finder = HeaderFinder(sheet, subject)
    numbers: list[int] = []
    for number in sheet.rows:
        if number <= header.numbers[-1]:
            continue
        if further := finder.at(number, header):
            yield header, [own for own in numbers if own < further.names[0]]
            header, numbers = further, []
        else:
            numbers.append(number)
    yield header, numbers


class _Table:
    def __init__(
        self, path: Path, sheet: Sheet, header: HeaderRows, subject: Subject, notes: list[Problem]
    ) -> None:
        self._sheet = sheet
        self._header = header
        self._subject = subject
        self._notes = notes
        self._place = Place(path, in_table=True, sheet=sheet.name)
        self._used = {column.key: column for column in header.columns if column.key}
        self._columns = {column.index: column for column in header.columns}
        self._shapes: set[str] = set()
        self._text_rows: list[int] = []
        self._units = {key: column.unit for key, column in self._used.items() if column.unit}

    def entries(self, numbers: list[int]) -> list[Pairs]:
        """Each with the rows of text right above its section, and with those below the last."""
        entries = list(self._entries(numbers))
        texts = deque(_texts(self._place.file, self._sheet, self._text_rows))
        heading: tuple[Place, ...] = ()
        for entry in entries:
            above = []
            while texts and (texts[0].line or 0) < entry.line:
                above.append(texts.popleft())
            entry.setting.general = heading = tuple(above) or heading
        footers = tuple(texts)
        for entry in entries:
            entry.setting.general += footers
        return entries

    def _entries(self, numbers: list[int]) -> Iterator[Pairs]:
        check_header(self._place, self._sheet, self._header, numbers, self._subject, self._notes)
        rows = filled_down(self._sheet, numbers)
        if names := self._used.get(self._subject.identity):
            full = (row for row in rows.values() if len(self._values(row)) > 1)
            self._shapes = {row_kinds.shape(row.get(names.index, EMPTY).text) for row in full}
        like_ratios = set() if "ratio" in self._used else set(self._like_ratios(rows.values()))
        above: dict[str, Cell] = {}
        unread: Row = {}
        for number, row in rows.items():
            values = self._values(row)
            if reason := self._why_skipped(number, row, values):
                first = next(iter(self._sheet.rows[number].values()))
                label = "" if number in self._sheet.hidden_rows else first.text or first.struck
                place = dataclasses.replace(self._place, line=number, key=label)
                self._notes.append(Problem(place, reason))
                self._text_rows += [number] if reason is _NO_ENTRY else []
                if len(values) > 1:  # a ditto mark might mean this row, or the one before it
                    above = {}
                continue
            cells = self._cells(row).items()
            above = {key: _undittoed(cell, above.get(key)) for key, cell in cells}
            entry = self._entry(number, above)
            unread = {
                index: _undittoed(cell, unread.get(index)) for index, cell in self._unread(row)
            }
            aside = tuple(self._aside(number, unread))
            entry.setting = Setting(aside, (), self._units, tuple(self._telling(row)))
            demands = (
                own
                for index, own in zip(unread, aside, strict=True)
                if is_demand(own.key, own.value)
                or (index in like_ratios and own.value not in ("1", *DASHES))
            )
            entry.unread = tuple(UnreadDemand(own.key, own.value, own) for own in demands)
            yield entry

    def _unread(self, row: Row) -> Iterator[tuple[int, Cell]]:
        for index, cell in sorted(row.items()):
            column = self._columns.get(index)
            if column is None or column.is_unread:
                yield index, cell

    def _like_ratios(self, rows: Iterable[Row]) -> Iterator[int]:
        """Left out, a gearbox leaves the torque too low, whatever its header is."""
        values: dict[int, list[str]] = {}
        for index, cell in (pair for row in rows if len(row) > 3 for pair in self._unread(row)):
            if cell.text not in DASHES and index in self._columns:
                values.setdefault(index, []).append(cell.text)
        return (at for at, own in values.items() if may_be_ratios(self._columns[at].with_unit, own))

    def _telling(self, row: Row) -> Iterator[str]:
        """Another count, price or place in the list makes no other drive."""
        for index, cell in sorted(row.items()):
            if index not in self._columns or self._columns[index].key not in (*_ADDED_UP, "item"):
                yield cell.text

    def _aside(self, number: int, cells: Row) -> Iterator[Place]:
        for index, cell in cells.items():
            column, letter = self._columns.get(index), column_name(index)
            header, text = column.with_unit if column else letter, cell.text
            if cell.figure and cell.figure.after and not text.endswith(cell.figure.after):
                text = f"{text} {cell.figure.after}"
            yield dataclasses.replace(
                self._place, line=number, key=header, value=text, cell=f"{letter}{number}"
            )

    def _cells(self, row: Row) -> dict[str, Cell]:
        cells = {key: row[own.index] for key, own in self._used.items() if own.index in row}
        for column in self._header.columns:
            if column.joins and (more := row.get(column.index, EMPTY).text) not in ("", *DASHES):
                first = cells.get(column.joins, EMPTY).text
                cells[column.joins] = Cell(more if first in ("", *DASHES) else f"{first}; {more}")
        return cells

    def _values(self, row: Row) -> dict[str, Cell]:
        """The cells that can make it an entry."""
        return {
            key: cell for key, cell in self._cells(row).items() if key not in self._subject.labels
        }

    def _why_skipped(self, number: int, row: Row, values: dict[str, Cell]) -> Message | None:
        if number in self._sheet.hidden_rows:
            return msg("The row is hidden and was skipped.")
        # A row that is struck out may have an upright "cancelled" beside it.
        own, kind = self._sheet.rows[number], self._subject.kind
        facts = [c for key, c in self._values(own).items() if not is_remark(key, kind(key))]
        if all(cell.is_struck for cell in facts or own.values()):
            return msg("The row is struck out and was skipped.")
        if self._repeats_units(number, self._values(own)):
            return _NO_ENTRY
        first = next(iter(own.values()))
        others = [key for key, cell in self._values(own).items() if cell is not first]
        is_entry = not (
            all(cell.text in DASHES for cell in values.values())
            or row_kinds.numbers_the_columns(own)
            or row_kinds.is_total(own, others, all(isinstance(kind(k), Numeric) for k in others))
            or row_kinds.is_signature(own, values)
            or self._is_heading(number, values)
        )
        return None if is_entry else _NO_ENTRY

    def _repeats_units(self, number: int, values: dict[str, Cell]) -> bool:
        """Other units than the header's are refused, since the rows below may be meant in them."""
        units = {key: unit for key, cell in values.items() if (unit := bare_unit(cell.text))}
        if not units or not all(
            isinstance(self._subject.kind(key), Numeric)
            and not (unit[0].isdigit() or row_kinds.is_ditto(values[key]))
            and (is_any_unit(unit) or is_foreign_unit(unit))
            for key, unit in units.items()
        ):
            return False
        for key, unit in units.items():
            column, kind = self._used[key], self._subject.kind(key)
            if not is_same_unit(unit, column.unit, kind):
                cell = f"{column_name(column.index)}{number}"
                raise InputError.at(
                    dataclasses.replace(self._place, line=number, key=key, value=unit, cell=cell),
                    msg("The unit changes within the table. Repeat the header above this row."),
                )
        return True

    def _is_heading(self, number: int, values: dict[str, Cell]) -> bool:
        """A lone text, unless it is the name of an entry whose values were forgotten."""
        own = self._values(self._sheet.rows[number])
        if len(own) != 1:
            return False
        ((key, cell),) = own.items()
        if cell.fault or cell.figure:
            return False
        has_digit = any(c.isdigit() for c in cell.text)
        is_code = has_digit and " " not in cell.text
        is_like_others = row_kinds.shape(cell.text) in self._shapes
        span = self._sheet.merged.get((number, self._used[key].index))
        if span and span.right - span.left > 1:
            return not (is_code or (has_digit and is_like_others))
        if key == self._subject.identity:
            is_value = is_code or is_like_others
        else:
            is_value = isinstance(self._subject.kind(key), Numeric) and cell.text[:1].isdigit()
        return not is_value and len(values) == 1 and self._header.is_list

    def _entry(self, number: int, cells: dict[str, Cell]) -> Pairs:
        entry = Pairs(number, sheet=self._sheet.name)
        values = []
        for key, cell in cells.items():
            column = self._used[key]
            kind, units_row = self._subject.kind(key), self._header.numbers[-1]
            value = unit_refusal(cell, column, kind, units_row) or value_of(
                cell, number, column, self._subject.kind_of_cell(key)
            )
            value.has_shared_unit = column.has_shared_unit
            value.unsure_header = column.header if column.is_unsure else ""
            values.append(value)
            entry.pairs.append((Scalar(number, key), value))
            for message in self._remarks(number, column, cell, value):
                place = dataclasses.replace(
                    self._place, line=number, key=key, value=value.text, cell=value.cell
                )
                self._notes.append(Problem(place, message))
        if not self._sheet.name and max(self._sheet.rows[number]) > self._header.columns[-1].index:
            values[0].fault = msg(
                "The row has more cells than the header. Look for a stray separator."
            )
        return entry

    def _remarks(self, number: int, column: Column, cell: Cell, value: Scalar) -> Iterator[Message]:
        if cell.note:
            yield cell.note
        if cell.struck and not value.fault:
            yield msg("`{text}` is struck out and was left out.", text=shortened(cell.struck))
        span = self._sheet.merged.get((number, column.index))
        if span is None:
            return
        rows = sum(
            own in self._sheet.rows for own in range(number, min(span.bottom, number + 9) + 1)
        )
        if rows > 1 and column.key in _ADDED_UP:
            yield msg(
                "The cell is merged down to row {last}, and counts for each of its rows. "
                "Is it their total? Then give each row its own value.",
                last=str(span.bottom),
            )
        if others := [c for c in self._used.values() if span.left < c.index <= span.right]:
            yield msg(
                "The cell is merged across columns, and does not count for: {names}.",
                names=tuple(shortened(other.header) for other in others),
            )


def _undittoed(cell: Cell, above: Cell | None) -> Cell:
    if not row_kinds.is_ditto(cell):
        return cell
    if above is None or not above.text or above.fault:
        return Cell(cell.text, fault=msg("The ditto mark has no value above it. Write the value."))
    return Cell(above.text, above.figure, note=msg("The ditto mark was read as the value above."))
