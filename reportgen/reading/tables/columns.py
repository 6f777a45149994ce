"""What a column means, from the one to three cells that stand above it."""

import dataclasses
import re
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.reading.headers import splits
from reportgen.reading.tables.subject import Subject, counts_pieces
from reportgen.reading.values.currencies import names_currency
from reportgen.reading.values.numbers import is_unit
from reportgen.reading.words import plain

# Under such a heading, `Speed` is not the prime mover's.
_OTHER_END = re.compile("output|driven|saida|salida|acionad|accionad|выход|ведом")
_OF_THE_PRIME_MOVER = ("power", "torque", "speed", "max_speed")


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    key: str | None
    """None if it is ignored."""
    unit: str = ""
    is_guessed: bool = False
    other_unit: str = ""
    """What another row of the header gives, which must agree with `unit`."""


def bare_unit(text: str) -> str:
    return text.strip("()[] -–—")


def is_any_unit(text: str) -> bool:
    unit = bare_unit(text)
    if plain(unit).rstrip(".") in (
        "min",
        "мин",
    ):  # under `Length` and beside `max`, these are no minutes
        return False
    return is_unit(unit) or counts_pieces(unit) or names_currency(unit)


def read_column(index: int, lines: Sequence[str], below: str, subject: Subject) -> Column:
    """`lines` run from the heading of a group down to the column's own; `below` is its unit."""
    lines, below = list(lines), bare_unit(below)
    if len(lines) > 1 and not below and is_any_unit(lines[-1]):
        below = bare_unit(lines.pop())
    if not lines:
        lines, below = [below], ""
    header = " ".join(lines)
    for name in (header, *lines[-1:], f"{header} {below}"):
        if (target := subject.target_of(name)) is not None:
            key, unit = subject.read(target) or (None, "")
            return Column(
                index, header, key, unit or (key and _unit_in(header, key, subject)) or below
            )
    group = " ".join(lines[:-1])
    for name in dict.fromkeys((header, " ".join(reversed(lines)), lines[-1])):
        guessed = subject.guess(name)  # first, since `Length (min)` is no length in minutes
        if found := guessed or subject.read(name):
            key, unit = found
            if name == lines[-1] and key in _OF_THE_PRIME_MOVER and _OTHER_END.search(plain(group)):
                return Column(index, header, None)
            units = [*filter(None, (unit, below, _unit_in(group, key, subject))), "", ""]
            return Column(index, header, key, units[0], bool(guessed), units[1])
    if below and (found := subject.guess(f"{header} ({below})")):  # `Motor` above `kW`
        return Column(index, f"{header} {below}", *found, is_guessed=True)
    return Column(index, header, None)


def _unit_in(header: str, key: str, subject: Subject) -> str:
    units = (
        unit
        for name, unit, is_bracketed in splits(header)
        if (is_bracketed or header.startswith(f"{name},")) and subject.is_unit(key, unit)
    )
    return next(units, "")


def without_rivals(columns: Sequence[Column], hidden: set[int]) -> tuple[Column, ...]:
    """Of columns that mean the same, a hidden one gives way, and then one that was guessed."""

    def doubt(column: Column) -> tuple[bool, bool]:
        return column.index in hidden, column.is_guessed

    return tuple(
        dataclasses.replace(column, key=None, unit="")
        if any(other.key == column.key and doubt(other) < doubt(column) for other in columns)
        else column
        for column in columns
    )
