"""sizes.csv: a row for each size, or for each length of its spacer."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen.catalog.table import Row, Table, read_table
from reportgen.core.errors import InputError, Problem
from reportgen.core.messages import Wording, msg
from reportgen.families.formulas.columns import (
    Column,
    header_error,
    headers_of,
    known_column,
    own_column,
)
from reportgen.families.formulas.terms import USUAL, USUAL_NAMES, Value, own_term
from reportgen.families.formulas.units import any_unit, split_header
from reportgen.reading.words import suggestion

FILE_NAME = "sizes.csv"
_LONGEST_NAME = 40
_SIZE = replace(own_term("size", msg("Size")), is_word=True)
_MAY_BE_ZERO = ("bore_min", "gap", "gap_tolerance", "angle_max", "offset_max", "axial_max")
_SIGNED = ("temperature_min", "temperature_max")
_RISING = (
    ("bore_min", "bore_max"),
    ("bore_max", "hub_diameter"),
    ("bore_max", "diameter"),
    ("hub_diameter", "diameter"),
    ("hub_length", "overall_length"),
    ("gap", "overall_length"),
    ("spacer_length", "overall_length"),
    ("spacer_length", "spacer_max"),
    ("rated_torque", "rated_peak"),
    _SIGNED,
)


@dataclass(frozen=True)
class Size:
    name: str
    values: Mapping[str, Value]
    """Without those of empty cells."""
    doubtful: tuple[str, ...] = ()
    """The columns whose printed figure looks wrong."""

    def number(self, name: str) -> float | None:
        value = self.values.get(name)
        return None if isinstance(value, str) else value


@dataclass(frozen=True)
class Sizes:
    table: Table
    columns: Mapping[str, Column]
    rows: tuple[Size, ...]
    """By rising torque, and those of one size by rising length."""


def read_sizes(folder: Path, titles: Mapping[str, Wording | None]) -> Sizes:
    table = read_table(folder / FILE_NAME)
    headers = {header.casefold(): header for header in table.rows[0].cells}
    names = headers.get("size", "size")
    table.rows[0].text(names)
    columns, problems = _columns(table, titles)
    sizes: dict[tuple[str, Value | None], tuple[Row, Size]] = {}
    for row in table.rows:
        values, faults = _values(row, columns)
        problems += faults or _contradictions(row, values, columns)
        size = Size(row.text(names), values, _doubtful(row, headers.get("doubtful"), columns))
        first, _ = sizes.setdefault((size.name, values.get("spacer_length")), (row, size))
        if first is not row:
            twice = msg(
                "This stands in row {row} too. Remove or rename one of the two.",
                row=str(first.line),
            )
            problems += row.error(names, twice).problems
        elif not 0 < len(size.name) <= _LONGEST_NAME or not size.name.isprintable():
            message = msg("Give the size a name of up to {limit} characters.", limit=_LONGEST_NAME)
            problems += row.error(names, message).problems
    if problems:
        raise InputError(*problems)
    return Sizes(table, columns, _in_order([size for _, size in sizes.values()]))


def _in_order(sizes: list[Size]) -> tuple[Size, ...]:
    names = list(dict.fromkeys(size.name for size in sizes))
    return tuple(
        sorted(
            sizes,
            key=lambda size: (
                size.number("rated_torque") or 0,
                names.index(size.name),
                size.number("spacer_length") or 0,
            ),
        )
    )


def _columns(
    table: Table, titles: Mapping[str, Wording | None]
) -> tuple[dict[str, Column], list[Problem]]:
    columns: dict[str, Column] = {}
    problems: list[Problem] = []
    for header in headers_of(table):
        typed = split_header(header)[0]
        if typed.casefold() in ("", "doubtful"):
            continue
        try:
            if typed.casefold() == "size":
                column = Column(header, "size", _SIZE, "")
            elif usual := _usual_name(header):
                column = known_column(table, header, usual, USUAL[usual].term)
            else:
                column = own_column(table, header, titles)
            if column.name in columns:
                raise header_error(table, header, msg("This name is taken. Choose another."))
            columns[column.name] = column
        except InputError as error:
            problems += error.problems
    return columns, problems


def _usual_name(header: str) -> str | None:
    """Grease that is measured by volume stays a column of the make's own."""
    name, unit = split_header(header)
    usual = USUAL_NAMES.get(name.casefold())
    return None if usual == "grease_quantity" and unit and not any_unit(unit) else usual


def _values(row: Row, columns: Mapping[str, Column]) -> tuple[dict[str, Value], list[Problem]]:
    values: dict[str, Value] = {}
    problems: list[Problem] = []
    for name, column in columns.items():
        try:
            value = column.value(row)
            if name in ("rated_torque", "spacer_length") and value is None:
                raise row.error(column.header, msg("Write a number above zero."))
            is_limited = name in USUAL and name not in _SIGNED and isinstance(value, float)
            if is_limited and not (value == 0 and name in _MAY_BE_ZERO):
                row.number(column.header)
        except InputError as error:
            problems += error.problems
        else:
            if value is not None:
                values[name] = value
    return values, problems


def _contradictions(
    row: Row, values: Mapping[str, Value], columns: Mapping[str, Column]
) -> Iterator[Problem]:
    for low, high in _RISING:
        if low in values and high in values and float(values[low]) > float(values[high]):
            message = msg(
                "This is more than `{other}`. Correct one of the two, or its unit.",
                other=columns[high].header,
            )
            yield from row.error(columns[low].header, message).problems


def _doubtful(row: Row, header: str | None, columns: Mapping[str, Column]) -> tuple[str, ...]:
    names = tuple(USUAL_NAMES.get(name, name) for name in row.words(header)) if header else ()
    for name in names:
        if name not in columns and header:
            message = msg("This name is not known: `{name}`. {remedy}", name=name)
            raise row.error(header, message.fill(remedy=suggestion(name, columns)))
    return names
