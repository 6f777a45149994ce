"""The sheets of an XLS workbook, the format of Excel 97 to 2003."""

import io
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import xlrd

from reportgen.reading.workbooks.cells import (
    EMPTY,
    Cell,
    Font,
    Sheet,
    Span,
    error_cell,
    text_cell,
    time_cell,
)
from reportgen.reading.workbooks.number_formats import is_time_format, number_cell

_SUPERSCRIPT = 1


def xls_sheets(data: bytes) -> Iterator[Sheet]:
    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),  # or its warnings end up in the JSON on standard output
    )
    for position in range(book.nsheets):
        yield _sheet(book.sheet_by_index(position))
        book.unload_sheet(position)


def _sheet(source: Any) -> Sheet:
    sheet = Sheet(source.name, bool(source.visibility))
    for row in range(source.nrows):
        layout = source.rowinfo_map.get(row)
        cells = ((column, _cell(source, row, column)) for column in range(source.row_len(row)))
        sheet.add(row + 1, cells, hidden=bool(layout and layout.hidden))
        if sheet.is_full:
            break
    for column, layout in source.colinfo_map.items():
        if layout.hidden or not layout.width:
            sheet.hide_columns(column, column)
    for top, below, left, beyond in source.merged_cells:
        sheet.merge(Span(top + 1, below, left, beyond - 1))
    return sheet


def _cell(source: Any, row: int, column: int) -> Cell:
    book, stored = source.book, source.cell(row, column)
    if stored.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
        return EMPTY
    style = book.xf_list[stored.xf_index]
    if stored.ctype == xlrd.XL_CELL_TEXT:
        changes = source.rich_text_runlist_map.get((row, column), [])
        starts = [(0, style.font_index), *changes, (len(stored.value), 0)]
        return text_cell(
            (stored.value[start:end], _font(book, font))
            for (start, font), (end, _) in pairwise(starts)
        )
    form = book.format_map.get(style.format_key)
    cell = _value(stored, (form and form.format_str) or "", book.datemode)
    return cell.struck_out() if _font(book, style.font_index).struck else cell


def _value(stored: Any, code: str, date_mode: int) -> Cell:
    if stored.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(stored.value, "#"))
    if stored.ctype == xlrd.XL_CELL_BOOLEAN:
        return Cell(str(bool(stored.value)))
    if not is_time_format(code):
        return number_cell(stored.value, code)
    try:
        moment = xlrd.xldate_as_datetime(stored.value, date_mode)
    except (OverflowError, ValueError):
        return time_cell(str(stored.value))
    return time_cell(str(moment.time() if stored.value < 1 else moment))


def _font(book: Any, index: int) -> Font:
    font = book.font_list[index]
    return Font(bool(font.struck_out), font.escapement == _SUPERSCRIPT)
