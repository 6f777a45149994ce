"""Write XLSX files in which text stays text, and the same content gives the same bytes."""

import io
import textwrap
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from reportgen.formats.office import NO_TIME, fit_for_xml, without_times


def put(sheet: Any, row: int, column: int, value: object, number_format: str = "") -> Any:
    cell = sheet.cell(row, column)
    if isinstance(value, str):
        cell.value = fit_for_xml(value)
        cell.data_type = "s"  # else a leading = would make it a formula
        cell.quotePrefix = value.startswith(("=", "+", "-", "@"))
    else:
        cell.value = value
    cell.number_format = number_format or "General"
    cell.alignment = Alignment(vertical="top", wrap_text=isinstance(value, str))
    return cell


def font(bold: bool, size: float = 11) -> Font:
    """One without a name would print in another typeface than the cells around it."""
    return Font("Calibri", size, bold=bold)


def put_header(sheet: Any, heads: Sequence[tuple[str, float]]) -> None:
    """Each head with the width of its column."""
    for column, (head, width) in enumerate(heads, start=1):
        put(sheet, 1, column, head).font = font(bold=True)
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes = "B2"


def fit_to_page(sheet: Any, head_row: int) -> None:
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.print_title_rows = f"{head_row}:{head_row}"


def row_height(text: str, width: float) -> float:
    """In points. A spreadsheet program does not fit a row that it has not written."""
    lines = sum(len(textwrap.wrap(line, int(width))) or 1 for line in text.split("\n"))
    return min(15 * lines + 2, 400)


def as_bytes(book: Workbook) -> bytes:
    book.properties.created = NO_TIME
    stamped = io.BytesIO()
    book.save(stamped)
    return without_times(stamped)
