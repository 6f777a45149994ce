"""A catalogue's CSV table. Lines that start with `#` name its source and explain its columns."""

import csv
import dataclasses
import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from pathlib import Path

from reportgen.core import resources
from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.messages import Message, msg
from reportgen.project.machines.library import MACHINES
from reportgen.reading.files.csv_rows import uneven_row
from reportgen.reading.files.text_file import read_text
from reportgen.reading.values.numbers import NumberReader
from reportgen.reading.words import plain

_MAX_MEGABYTES = 2


@dataclass(frozen=True)
class Row:
    path: Path
    line: int
    cells: Mapping[str, str]
    decimal_mark: str
    header_line: int

    def text(self, column: str) -> str:
        if column not in self.cells:
            message = msg("The table has no such column. Add it to the header row.")
            raise InputError.at(Place(self.path, self.header_line, column, in_table=True), message)
        return self.cells[column]

    def words(self, column: str) -> list[str]:
        return self.text(column).split()

    def flag(self, column: str) -> bool:
        return self.choice(column, ("yes", "no")) == "yes"

    def choice(self, column: str, words: Collection[str]) -> str:
        if self.text(column) not in words:
            raise self.error(column, msg("Use one of: {words}.", words=tuple(words)))
        return self.text(column)

    def signed(self, column: str) -> float:
        try:
            return NumberReader(self.decimal_mark).read(self.text(column))[0]
        except BadValueError as error:
            raise self.error(column, error.message) from None

    def number(self, column: str, scale: float = 1) -> float:
        """A dimension or a rating, which is always above zero."""
        value = self.signed(column)
        if not 0 < value < 1e12:
            raise self.error(column, msg("Write a number above zero."))
        return round(value * scale, 9)

    def optional(self, column: str, scale: float = 1) -> float | None:
        return self.number(column, scale) if self.cells.get(column) else None

    def numbers(self, column: str) -> list[float]:
        """A cell with several, separated by spaces."""
        words = self.words(column) or [""]
        return [dataclasses.replace(self, cells={column: word}).number(column) for word in words]

    def count(self, column: str) -> int:
        value = self.number(column)
        if not value.is_integer():
            raise self.error(column, msg("Write a whole number."))
        return int(value)

    def error(self, column: str, message: Message) -> InputError:
        place = Place(self.path, self.line, column, self.cells.get(column, ""), in_table=True)
        return InputError.at(place, message)


@dataclass(frozen=True)
class Table:
    path: Path
    rows: tuple[Row, ...]
    header: tuple[str, ...] = ()

    def where(self, **cells: str) -> list[Row]:
        wanted = cells.items()
        return [row for row in self.rows if all(row.text(c) == text for c, text in wanted)]

    def covering(self, column: str, words: Collection[str]) -> tuple[Row, ...]:
        """The rows, among which each of `words` must stand in `column`."""
        if missing := [word for word in words if not self.where(**{column: word})]:
            message = msg("Add a row for each of: {words}.", words=tuple(missing))
            raise InputError.at(Place(self.path, key=column), message)
        return self.rows

    def matching(self, test: Callable[[Row], bool], needed_by: Row, column: str) -> list[Row]:
        """The rows that a row of another table relies on. There must be at least one."""
        rows = [row for row in self.rows if test(row)]
        if not rows:
            message = msg("{table} has no row for this. Add one.", table=self.path.name)
            raise needed_by.error(column, message)
        return rows


def optional_table(path: Path) -> Table:
    """A table that a catalogue may leave out, or leave without rows."""
    return read_table(path, may_be_empty=True) if path.exists() else Table(path, ())


def standard_table(name: str) -> Table:
    """One that belongs to no maker, such as the threads."""
    return read_table(resources.CATALOGS / "standards" / f"{name}.csv")


def read_table(path: Path, may_be_empty: bool = False) -> Table:
    text = read_text(path, _MAX_MEGABYTES, notes=[])
    lines = [
        (number, line)
        for number, line in enumerate(text.splitlines(), start=1)
        if line.strip(' \t,;"') and not line.lstrip('"').startswith("#")
    ]
    if len(lines) < (1 if may_be_empty else 2):
        raise InputError.at(Place(path), msg("The table has no rows. Add them below its header."))
    # A spreadsheet that writes semicolons also writes decimal commas.
    delimiter, decimal_mark = (";", ",") if ";" in lines[0][1] else (",", ".")
    header, *records = (
        [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter))]
        for _, line in lines
    )
    rows = []
    for (number, _), cells in zip(lines[1:], records, strict=True):
        if len(cells) != len(header):
            message = uneven_row(len(cells), len(header))
            raise InputError.at(Place(path, number, in_table=True), message)
        rows.append(
            Row(path, number, dict(zip(header, cells, strict=True)), decimal_mark, lines[0][0])
        )
    return Table(path, tuple(rows), tuple(header))


def machine_key(row: Row) -> str:
    """A machine's key, the same whichever of its synonyms the table uses."""
    name = plain(row.text("driven_machine"))
    return MACHINES.key_of(name) or name


def thread_diameter(row: Row, column: str) -> float:
    thread = re.fullmatch(r"M([1-9][0-9]?)", row.text(column))
    if thread is None:
        raise row.error(column, msg("Write a metric thread, such as M12."))
    return float(thread[1])
