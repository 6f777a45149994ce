"""A factor that is read from a table by one or several keys, and never extrapolated."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from reportgen.catalog.table import Row, Table
from reportgen.core.errors import BadValueError, InputError, Problem
from reportgen.core.messages import msg
from reportgen.core.units import at_most
from reportgen.families.formulas.columns import (
    Column,
    headers_of,
    known_column,
    own_column,
)
from reportgen.families.formulas.terms import Term, Value
from reportgen.families.formulas.units import split_header
from reportgen.reading.words import plain

Cell = float | tuple[str, ...] | None
"""The upper end of a band, some words, or None for all the rest."""


@dataclass(frozen=True)
class Band:
    cells: tuple[Cell, ...]
    value: float | None
    """None where the maker gives no factor."""


@dataclass(frozen=True)
class Found:
    value: float | None
    by: Mapping[str, Value]
    """The keys that decided. Without a value, the last one is not covered."""
    covered: tuple[Value, ...] = ()
    """What the table has for a key that lies outside it."""


@dataclass(frozen=True)
class FactorTable:
    keys: tuple[str, ...]
    bands: tuple[Band, ...]

    def names(self, key: str, word: str) -> bool:
        """Whether a row has this very word for the key."""
        at = self.keys.index(key) if key in self.keys else None
        return at is not None and any(_holds(band.cells[at], word) for band in self.bands)

    def find(self, value_of: Callable[[str], Value]) -> Found:
        """Key by key from the left. A key that no remaining row depends on is not asked for."""
        bands, by = self.bands, {}
        for index, name in enumerate(self.keys):
            cells = [band.cells[index] for band in bands]
            if all(cell is None for cell in cells):
                continue
            by[name] = value = value_of(name)
            cell = _cell_for(value, cells)
            bands = tuple(band for band in bands if _holds(band.cells[index], cell))
            if not bands:
                return Found(None, by, _covered(cells))
        return Found(bands[0].value, by)


def _cell_for(value: Value, cells: list[Cell]) -> Value | None:
    if isinstance(value, str):
        word = plain(value)
        return word if any(_holds(cell, word) for cell in cells) else None
    ends = (cell for cell in cells if isinstance(cell, float) and at_most(value, cell))
    return min(ends, default=None)


def _holds(cell: Cell, wanted: Value | None) -> bool:
    return wanted in cell if isinstance(cell, tuple) else cell == wanted


def _covered(cells: list[Cell]) -> tuple[Value, ...]:
    words = dict.fromkeys(word for cell in cells if isinstance(cell, tuple) for word in cell)
    return tuple(words) or (max(cell for cell in cells if isinstance(cell, float)),)


def factor_column(table: Table) -> Column:
    """The one with the table's name, else the last."""
    headers = headers_of(table)
    name = table.path.stem
    header = next((own for own in headers if split_header(own)[0] == name), headers[-1])
    column = own_column(table, header, {})
    return Column(header, name, Term(column.term.symbol, column.term.measure), column.unit)


def key_headers(table: Table, factor: Column) -> dict[str, str]:
    """By the name of their key."""
    others = (own for own in headers_of(table) if own != factor.header)
    return {split_header(header)[0]: header for header in others}


def read_factor_table(table: Table, factor: Column, terms: Mapping[str, Term]) -> FactorTable:
    headers = key_headers(table, factor).items()
    keys = [known_column(table, header, name, terms[name]) for name, header in headers]
    lines: list[tuple[int, Band]] = []
    problems: list[Problem] = []
    for row in table.rows:
        try:
            band = Band(tuple(_cell(row, key) for key in keys), _factor(row, factor))
            if line := next((line for line, other in lines if _overlap(band, other)), None):
                twice = msg(
                    "This stands in row {row} too. Remove or rename one of the two.", row=str(line)
                )
                raise row.error((keys or [factor])[-1].header, twice)
            lines.append((row.line, band))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return FactorTable(tuple(key.name for key in keys), tuple(band for _, band in lines))


def _factor(row: Row, column: Column) -> float | None:
    value = column.value(row)
    if isinstance(value, float) and value < 0 and not column.unit:
        raise row.error(column.header, msg("Write a number above zero."))
    return None if value is None else float(value)


def _cell(row: Row, key: Column) -> Cell:
    value = key.value(row)
    if not isinstance(value, str):
        return value
    try:
        return tuple(plain(key.term.word(word.strip())) for word in value.split("/"))
    except BadValueError as error:
        raise row.error(key.header, error.message) from None


def _overlap(first: Band, second: Band) -> bool:
    def meet(one: Cell, other: Cell) -> bool:
        if isinstance(one, tuple) and isinstance(other, tuple):
            return not set(one).isdisjoint(other)
        if isinstance(one, float) and isinstance(other, float):
            return math.isclose(one, other)
        return one is other

    return all(map(meet, first.cells, second.cells))
