"""The sheets of an XLSX workbook.

openpyxl's reader gives either formulas or values, streams no merged or hidden cells, and refuses
Strict Open XML and styles that Excel accepts. So only its helpers are used.
"""

import dataclasses
import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from reportgen.core.messages import msg
from reportgen.reading.workbooks.cells import (
    EMPTY,
    UNCALCULATED,
    Cell,
    Font,
    Sheet,
    Span,
    error_cell,
    text_cell,
    time_cell,
)
from reportgen.reading.workbooks.number_formats import is_time_format, number_cell
from reportgen.reading.workbooks.xml_stream import elements

_YES = ("1", "true")
_ESCAPE = re.compile("_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")
# Unless the file defines them, these show the currency of the computer that opens it.
_LOCAL_CURRENCY = (5, 6, 7, 8, 42, 44)
_STALE = msg(
    "The formula's stored value may be out of date. "
    "Open the file in a spreadsheet program and save it."
)

_Runs = tuple[tuple[str, Font | None], ...]
"""Pieces of text. One without a font has its cell's."""


class _Style(NamedTuple):
    number_format: str = ""
    font: Font = Font()


def xlsx_sheets(archive: ZipFile) -> Iterator[Sheet]:
    return _Workbook(archive).sheets()


class _Workbook:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        main = dict(_related(archive, "").values())["officeDocument"]
        self._parts = _related(archive, main)
        self._listed = []
        self._epoch, self._awaits_calculation = WINDOWS_EPOCH, False
        for element in elements(archive, main):
            if element.tag == "sheet":
                self._listed.append(element)
            elif element.get("date1904") in _YES:
                self._epoch = MAC_EPOCH
            elif element.get("fullCalcOnLoad") in _YES:
                self._awaits_calculation = True
        by_kind = dict(self._parts.values())
        self._styles = _styles(archive, by_kind["styles"]) if "styles" in by_kind else {}
        strings = by_kind.get("sharedStrings")
        items = elements(archive, strings, ["si"]) if strings else ()
        self._strings = [_runs(item) for item in items if item.tag == "si"]

    def sheets(self) -> Iterator[Sheet]:
        parts = [self._parts.get(listed.get("id", ""), ("", "")) for listed in self._listed]
        read = set()
        for listed, (kind, part) in zip(self._listed, parts, strict=True):
            if part in read:
                raise ValueError("two sheets share their cells")
            if kind == "worksheet":
                read.add(part)
                sheet = Sheet(listed.attrib["name"], listed.get("state", "visible") != "visible")
                self._fill(sheet, part)
                yield sheet

    def _fill(self, sheet: Sheet, part: str) -> None:
        number = 0
        for element in elements(self._archive, part, ["row"]):
            if element.tag == "row":
                number = int(element.get("r", number + 1))
                sheet.add(number, self._cells(element), hidden=_is_hidden(element, "ht"))
                if sheet.is_full:
                    return
            elif element.tag == "col" and _is_hidden(element, "width"):
                sheet.hide_columns(int(element.attrib["min"]) - 1, int(element.attrib["max"]) - 1)
            elif element.tag == "mergeCell":
                first, _, last = element.attrib["ref"].partition(":")
                (top, left), (bottom, right) = map(coordinate_to_tuple, (first, last or first))
                sheet.merge(Span(top, bottom, left - 1, right - 1))

    def _cells(self, row: Element) -> Iterator[tuple[int, Cell]]:
        column = 0
        for source in row.iterfind("c"):
            name = source.get("r")
            column = coordinate_to_tuple(name)[1] if name else column + 1
            if len(source):
                yield column - 1, self._cell(source)

    def _cell(self, source: Element) -> Cell:
        style = self._styles.get(int(source.get("s") or 0), _Style())
        kind, stored = source.get("t", "n"), source.findtext("v")
        if kind == "inlineStr" or (kind == "s" and stored):
            runs = self._strings[int(stored or 0)] if kind == "s" else _runs(source.find("is"))
            return text_cell((text, font or style.font) for text, font in runs)
        cell = self._value(kind, stored.strip(), style) if stored and stored.strip() else EMPTY
        if source.find("f") is not None:
            # A program that cannot calculate stores 0 or nothing, and asks Excel to do it.
            if self._awaits_calculation:
                is_real = cell and not re.fullmatch(r"0(\.0*)?", stored or "")
                cell = dataclasses.replace(cell, note=_STALE) if is_real else UNCALCULATED
            elif not cell and kind != "str":  # a formula may well give an empty text
                cell = UNCALCULATED
        return cell.struck_out() if style.font.struck else cell

    def _value(self, kind: str, stored: str, style: _Style) -> Cell:
        match kind:
            case "e":
                return error_cell(stored)
            case "b":
                return Cell(str(stored in _YES))
            case "d":
                return time_cell(stored)
            case "n" if is_time_format(style.number_format):
                try:
                    return time_cell(str(from_excel(float(stored), self._epoch)))
                except (OverflowError, ValueError):
                    return time_cell(stored)
            case "n":
                return number_cell(float(stored), style.number_format)
        return Cell(_unescaped(stored).strip())


def _related(archive: ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the name of each part that `part` refers to, by id."""
    folder, name = posixpath.split(part)
    stored = {name.lower(): name for name in archive.namelist()}
    related = {}
    for link in elements(archive, stored[posixpath.join(folder, "_rels", f"{name}.rels").lower()]):
        if link.tag == "Relationship":
            target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            kind = link.attrib["Type"].rpartition("/")[2]
            if kind == "worksheet" or target.lower() in stored:
                related[link.attrib["Id"]] = kind, stored[target.lower()]
    return related


def _styles(archive: ZipFile, part: str) -> dict[int, _Style]:
    formats = {id_: code for id_, code in BUILTIN_FORMATS.items() if id_ not in _LOCAL_CURRENCY}
    fonts: dict[int, Font] = {}
    styles: dict[int, _Style] = {}
    group = ""
    for element in elements(archive, part, ["font", "xf", "dxf"]):
        if element.tag in ("cellXfs", "cellStyleXfs"):
            group = element.tag
        elif element.tag == "numFmt":
            formats[int(element.attrib["numFmtId"])] = element.get("formatCode", "")
        elif element.tag == "font":
            fonts[len(fonts)] = _font(element)
        elif element.tag == "xf" and group == "cellXfs":
            code = formats.get(int(element.get("numFmtId", 0)), "")
            styles[len(styles)] = _Style(code, fonts.get(int(element.get("fontId", 0)), Font()))
    return styles


def _font(properties: Element) -> Font:
    values = {child.tag: child.get("val", "1") for child in properties}
    return Font(values.get("strike") in _YES, values.get("vertAlign") == "superscript")


def _runs(text: Element | None) -> _Runs:
    runs: list[tuple[str, Font | None]] = []
    for child in () if text is None else text:
        if child.tag == "t":
            runs.append((_unescaped(child.text or ""), None))
        elif child.tag == "r":
            own = child.find("rPr")
            runs.append((_unescaped(child.findtext("t", "")), None if own is None else _font(own)))
    return tuple(runs)


def _unescaped(text: str) -> str:
    """Excel writes a carriage return as `_x000D_`."""
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in _YES or float(element.get(size) or 1) == 0
