"""Write XLSX files in which text stays text, and the same content gives the same bytes."""

import datetime
import io
import re
import zipfile
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

_NO_TIME = (1980, 1, 1, 0, 0, 0)
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_PROPERTIES = "docProps/core.xml"
_TIME_OF_SAVING = re.compile(rb"(<dcterms:modified[^>]*>)[^<]*")


def put(sheet: Any, row: int, column: int, value: object, number_format: str = "") -> Any:
    cell = sheet.cell(row, column)
    if isinstance(value, str):
        cell.value = _NOT_IN_XML.sub(" ", value)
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
    book.properties.created = datetime.datetime(*_NO_TIME)
    stamped, plain = io.BytesIO(), io.BytesIO()
    book.save(stamped)
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _NO_TIME)
            entry.create_system = 0
            data = source.read(name)
            if name == _PROPERTIES:
                data = _TIME_OF_SAVING.sub(rb"\g<1>1980-01-01T00:00:00Z", data)
            target.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return plain.getvalue()
