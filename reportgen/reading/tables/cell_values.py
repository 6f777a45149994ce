"""A cell as the value of its column's key."""

import re

from reportgen.core.messages import Message, msg
from reportgen.reading.nodes import Scalar
from reportgen.reading.tables.columns import Column
from reportgen.reading.tables.subject import PIECES, counts_pieces, holds_price
from reportgen.reading.tables.unit_cells import DIAMETER_SIGNS, unit_fault
from reportgen.reading.values.choice import Series
from reportgen.reading.values.currencies import names_currency
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.numbers import is_unit
from reportgen.reading.values.quantities import Count, Fraction, Numeric
from reportgen.reading.values.text import Text
from reportgen.reading.workbooks.cells import Cell, Figure, column_name

DASHES = ("-", "–", "—")

_COUNTED = re.compile(rf"(?<=[0-9]) ?/?{PIECES}$", re.IGNORECASE)
_STACKED = re.compile(r"[0-9] *[\r\n]+ *[0-9]")


def is_remark(key: str, kind: ValueKind) -> bool:
    """Whether it is free text, on which no result depends."""
    return isinstance(kind, Text) and key != "tag"


def value_of(cell: Cell, number: int, column: Column, kind: ValueKind) -> Scalar:
    text = "" if cell.text in DASHES else cell.text
    value = Scalar(number, text, cell=f"{column_name(column.index)}{number}")
    if column.key == "lead_time" and column.unit and text[-1:].isdigit():
        value.text = f"{text} {column.unit}"  # 6 under "Lead time (weeks)"
    value.fault = _fault(cell, column, kind)
    if text and isinstance(kind, Numeric):
        value.number, value.unit = _with_unit(cell, column, kind), column.unit
    elif isinstance(kind, Series):
        value.unit = column.unit
    return value


def unit_refusal(cell: Cell, column: Column, kind: ValueKind, units_row: int) -> Scalar | None:
    """The cell in the row of units, if it is not understood and the value depends on it."""
    fault = unit_fault(column.below, kind) if column.below else None
    has_own = cell.figure.after if cell.figure else not cell.text[-1:].isdigit()
    if not fault or has_own:
        return None
    name = f"{column_name(column.index)}{units_row}"
    return Scalar(units_row, column.below, cell=name, fault=fault)


def _fault(cell: Cell, column: Column, kind: ValueKind) -> Message | None:
    if cell.is_struck and not is_remark(column.key or "", kind):
        return msg("The value is struck out. Write the new one, or empty the cell.")
    if isinstance(kind, Numeric) and cell.figure and cell.figure.is_disguised:
        return msg("The cell's format shows another number than it holds. Remove the format.")
    if isinstance(kind, Numeric) and _STACKED.search(cell.text):
        return msg("The cell holds several numbers. Give each a row of its own.")
    return cell.fault


def _with_unit(cell: Cell, column: Column, kind: ValueKind) -> str:
    is_price = holds_price(column.key)
    text = _shown(cell.figure, is_price) if cell.figure else cell.text.lstrip(DIAMETER_SIGNS)
    unit = column.unit
    if is_price or isinstance(kind, Count):
        text, unit = _COUNTED.sub("", text), _COUNTED.sub("", f"0{unit}")[1:]
        unit = "" if counts_pieces(unit) else unit
    # 0.95 under "Efficiency (%)" is 95 %, as it is anywhere else.
    has_own = not re.search("[0-9]$", text) or isinstance(kind, Fraction)
    return f"{text} {unit}" if unit and not has_own else text


def _shown(figure: Figure, is_price: bool) -> str:
    before, after = figure.before.strip(DIAMETER_SIGNS), figure.after
    if not is_price:  # a currency format that has spread from a neighbour
        before, after = ("" if names_currency(text) else text for text in (before, after))
    if is_unit(before) and not after:
        before, after = "", before
    return f"{before} {figure.exact} {after}".strip()
