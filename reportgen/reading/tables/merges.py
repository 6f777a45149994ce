"""Give a cell that is merged downwards to each of its rows."""

import dataclasses
from collections.abc import Iterable

from reportgen.core.errors import shortened
from reportgen.core.messages import msg
from reportgen.reading.workbooks.cells import Cell, Row, Sheet


def filled_down(sheet: Sheet, numbers: Iterable[int]) -> dict[int, Row]:
    rows: dict[int, Row] = {}
    reaching: dict[int, tuple[int, Cell]] = {}
    for number in numbers:
        reaching = {index: pair for index, pair in reaching.items() if pair[0] >= number}
        row = dict(sheet.rows[number])
        for index, (_, source) in reaching.items():
            row[index] = _covering(source, row.get(index, source))
        for index, cell in sheet.rows[number].items():
            if span := sheet.merged.get((number, index)):
                reaching[index] = span.bottom, cell
        rows[number] = row
    return rows


def _covering(source: Cell, covered: Cell) -> Cell:
    if covered.text == source.text:
        return source
    note = msg("A merged cell covers `{text}`, which was left out.", text=shortened(covered.text))
    return dataclasses.replace(source, note=note)
