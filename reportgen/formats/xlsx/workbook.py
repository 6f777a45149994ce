"""Write XLSX files in which text stays text, and the same content gives the same bytes."""

import datetime
import io
import zipfile
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

_NO_TIME = (1980, 1, 1, 0, 0, 0)


def put(sheet: Any, row: int, column: int, value: object, number_format: str = "") -> Any:
    cell = sheet.cell(row, column)
    if isinstance(value, str):
        cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value)
        cell.data_type = "s"  # else a leading = would make it a formula
        cell.quotePrefix = value.startswith(("=", "+", "-", "@"))
    else:
        cell.value = value
    cell.number_format = number_format or "General"
    cell.alignment = Alignment(vertical="top", wrap_text=isinstance(value, str))
    return cell


def put_header(sheet: Any, heads: Sequence[tuple[str, float]]) -> None:
    """Each head with the width of its column."""
    for column, (head, width) in enumerate(heads, start=1):
        put(sheet, 1, column, head).font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes = "B2"


def as_bytes(book: Workbook) -> bytes:
    book.properties.created = book.properties.modified = datetime.datetime(*_NO_TIME)
    stamped, plain = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(stamped, "w")).save()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _NO_TIME)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return plain.getvalue()
