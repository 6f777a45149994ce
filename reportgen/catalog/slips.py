"""The slips that are easily made in a catalogue's tables, all found in one pass."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path

from reportgen.catalog.table import Row, Table, optional_table
from reportgen.core.errors import InputError, Problem
from reportgen.core.messages import msg
from reportgen.core.units import Quantity

_HAS_UNIT = re.compile(r".*_(mm|nm|knm|kg|deg|rpm|h|kgfm2?|mpa|m|cm2)")
_NAMES_A_ROW = (
    *("series", "size", "type", "design", "model", "flange_type", "d_shaft_mm", "thread"),
    *("driven_machine", "driver", "prime_mover", "pairing", "cross_ref"),
)
# Outer diameter, circle, hole.
_DRILLINGS = (("a_mm", "b_mm", "h_mm"), ("a_mm", "d_mm", "e_mm"))


def slips_in(folder: Path, unnamed_tables: Collection[str]) -> list[Problem]:
    problems: list[Problem] = []
    for path in sorted(folder.glob("*.csv")):
        try:
            table = optional_table(path)
        except InputError as error:
            problems += error.problems
            continue
        for row in table.rows:
            problems += _not_numbers(row)
            with suppress(InputError):  # a cell that is no number has its message already
                problems += _holes_outside(row)
        if not any(map(partial(fnmatchcase, path.stem), ("doubts", *unnamed_tables))):
            problems += _duplicates(table)
    return problems


def _not_numbers(row: Row) -> Iterator[Problem]:
    for column, text in row.cells.items():
        if _HAS_UNIT.fullmatch(column) and text and column != "angles_printed_deg":
            try:
                row.signed(column) if text[0] in "-0" else row.numbers(column)
            except InputError as error:
                yield from error.problems


def _holes_outside(row: Row) -> Iterator[Problem]:
    for columns in _DRILLINGS:
        if all(row.cells.get(column) for column in columns):
            outer, circle, hole = map(row.number, columns)
            if circle + hole >= outer:
                message = msg(
                    "Holes of {hole} on this circle lie outside the flange of {outer}. "
                    "Correct one of the three.",
                    hole=Quantity(hole, "mm"),
                    outer=Quantity(outer, "mm"),
                )
                yield from row.error(columns[1], message).problems


def _duplicates(table: Table) -> Iterator[Problem]:
    if not table.rows:
        return
    columns = [column for column in _NAMES_A_ROW if column in table.rows[0].cells]
    if columns and table.path.stem.startswith(("flanges_", "companion_", "split_")):
        columns.append("a_mm")
    first_lines: dict[tuple[str, ...], int] = {}
    for row in table.rows if columns else ():
        first = first_lines.setdefault(
            tuple(row.cells.get(column, "") for column in columns), row.line
        )
        if first != row.line:
            message = msg(
                "This stands in row {row} too. Remove or rename one of the two.", row=str(first)
            )
            column = next((name for name in ("size", "type") if name in columns), columns[0])
            yield from row.error(column, message).problems
