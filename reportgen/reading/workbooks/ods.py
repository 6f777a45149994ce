"""The sheets of an ODS workbook, the format of LibreOffice."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from reportgen.reading.workbooks.cells import (
    MAX_COLUMNS,
    UNCALCULATED,
    Cell,
    Font,
    Sheet,
    Span,
    error_cell,
    text_cell,
    time_cell,
)
from reportgen.reading.workbooks.number_formats import number_cell
from reportgen.reading.workbooks.ods_styles import STYLE_TAGS, Styles
from reportgen.reading.workbooks.xml_stream import elements

_SPACES = {"s": " ", "tab": " ", "line-break": "\n"}


def ods_sheets(archive: ZipFile) -> Iterator[Sheet]:
    styles, table = Styles(), None
    parts = ["styles.xml"] if "styles.xml" in archive.namelist() else []
    for part in (*parts, "content.xml"):
        for element in elements(archive, part, ("table-row", "dde-links", *STYLE_TAGS)):
            if element.tag in STYLE_TAGS:
                styles.add(element)
            elif element.tag == "table":
                if table:
                    yield table.sheet
                table = _Table(element, styles)
            elif table and element.tag == "table-column":
                table.add_columns(element)
            elif table and element.tag == "table-row":
                table.add_rows(element)
    if table:
        yield table.sheet


class _Table:
    """Like columns, rows and cells are written once, with the number of their repeats."""

    def __init__(self, table: Element, styles: Styles) -> None:
        self.sheet = Sheet(table.attrib["name"], styles.hides_sheet(table.get("style-name", "")))
        self._styles = styles
        self._column_styles: dict[int, str] = {}
        self._next_column, self._next_row = 0, 1

    def add_columns(self, column: Element) -> None:
        first = self._next_column
        self._next_column += _count(column, "columns-repeated")
        for index in range(first, min(self._next_column, MAX_COLUMNS)):
            self._column_styles[index] = column.get("default-cell-style-name", "")
        if _is_hidden(column):
            self.sheet.hide_columns(first, self._next_column - 1)

    def add_rows(self, row: Element) -> None:
        first = self._next_row
        self._next_row += _count(row, "rows-repeated")
        if self.sheet.is_full:
            return
        sources = list(self._filled(row))
        cells = [(index, self._cell(source, row, index)) for index, source in sources]
        for number in range(first, self._next_row):
            self.sheet.add(number, cells, hidden=_is_hidden(row))
            if self.sheet.is_full or number not in self.sheet.rows:
                break
            for index, source in sources:
                rows, columns = _count(source, "rows-spanned"), _count(source, "columns-spanned")
                if rows * columns > 1:
                    self.sheet.merge(Span(number, number + rows - 1, index, index + columns - 1))

    def _filled(self, row: Element) -> Iterator[tuple[int, Element]]:
        index = 0
        for source in row:
            repeats = _count(source, "columns-repeated")
            if len(source) or source.get("value-type") or source.get("formula"):
                shown = max(1, min(repeats, MAX_COLUMNS + 1 - index))
                yield from ((index + repeat, source) for repeat in range(shown))
            index += repeats

    def _cell(self, source: Element, row: Element, index: int) -> Cell:
        style = (
            source.get("style-name")
            or row.get("default-cell-style-name")
            or self._column_styles.get(index, "")
        )
        font = self._styles.font("table-cell", style, Font())
        runs = [run for p in source.iterfind("p") for run in (*self._runs(p, font), ("\n", Font()))]
        shown = "".join(text for text, _ in runs).strip()
        match source.get("value-type"):
            case "float" | "currency" | "percentage":
                cell = number_cell(float(source.attrib["value"]), self._format(source, style))
            case "date" | "time":
                cell = time_cell(shown or source.get("date-value") or source.get("time-value", ""))
            case "boolean":
                cell = Cell(str(source.get("boolean-value") == "true"))
            case "error":
                cell = error_cell(shown)
            case None if source.get("formula") and not runs:
                cell = UNCALCULATED
            case _:
                return text_cell(runs or [(source.get("string-value", ""), font)])
        return cell.struck_out() if font.struck else cell

    def _format(self, source: Element, style: str) -> str:
        if code := self._styles.number_format(style):
            return code
        if source.get("value-type") == "percentage":
            return "0%"
        return f'0" {source.get("currency", "")}"'

    def _runs(self, element: Element, font: Font) -> Iterator[tuple[str, Font]]:
        yield element.text or _SPACES.get(element.tag, ""), font
        for child in element:
            yield from self._runs(
                child, self._styles.font("text", child.get("style-name", ""), font)
            )
            yield child.tail or "", font


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"number-{what}", 1)))


def _is_hidden(element: Element) -> bool:
    return element.get("visibility", "visible") != "visible"
