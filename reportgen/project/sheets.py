"""The cells of a CSV or XLSX file, as text that remembers what kind of cell it was."""

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from reportgen.errors import InputError, Place, Problem
from reportgen.messages import Message, msg
from reportgen.project.csv_rows import CsvFile
from reportgen.project.textfile import MEGABYTE, too_large, unreadable
from reportgen.project.xlsx_layout import Layout, read_layout

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
MAX_MEGABYTES = 10
MAX_UNZIPPED_MEGABYTES = 100
MAX_COLUMNS = 100
MAX_ROWS = 5000
_ROOM_FOR_TITLES = 100


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    exact: str = ""
    """For a numeric cell, its value in a form that no rule for typed numbers can misread."""
    fault: Message | None = None
    is_time: bool = False


@dataclass
class Sheet:
    name: str
    rows: dict[int, list[Cell]] = field(default_factory=dict)
    """By row number, without the empty ones."""
    layout: Layout = field(default_factory=Layout)

    def add(self, path: Path, number: int, cells: list[Cell]) -> None:
        while cells and not (cells[-1].text or cells[-1].fault):
            cells.pop()
        if len(cells) > MAX_COLUMNS:
            message = msg(
                "The table has more than the limit of {limit} columns.", limit=MAX_COLUMNS
            )
            raise InputError.at(Place(path, number, in_table=True), message)
        if cells:
            self.rows[number] = cells
        if len(self.rows) > MAX_ROWS + _ROOM_FOR_TITLES:
            raise too_many_rows(path)


def too_many_rows(path: Path) -> InputError:
    message = msg("The list has more than the limit of {limit} rows. Split it.", limit=MAX_ROWS)
    return InputError.at(Place(path), message)


def read_sheets(path: Path, notes: list[Problem]) -> Iterator[Sheet]:
    """The visible sheets, each read only when it is asked for."""
    if path.suffix.lower() in (".csv", ".tsv", ".txt"):
        sheet = Sheet("")
        for number, cells in CsvFile.open(path, MAX_MEGABYTES, notes).rows():
            if any(cells):
                sheet.add(path, number, [Cell(text.strip()) for text in cells[: 2 * MAX_COLUMNS]])
        yield sheet
        return
    try:
        _check_size(path)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # on styles and extensions that mean nothing here
            yield from _workbook_sheets(path)
    except InputError:
        raise
    except (FileNotFoundError, PermissionError, IsADirectoryError) as error:
        raise unreadable(path, error) from error
    except Exception as error:  # openpyxl lets the errors of zipfile and of its parsers through
        message = msg("The file is no readable XLSX workbook. Save it as XLSX, without a password.")
        raise InputError.at(Place(path), message) from error


def _check_size(path: Path) -> None:
    if path.stat().st_size > MAX_MEGABYTES * MEGABYTE:
        raise too_large(path, MAX_MEGABYTES)
    with zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNZIPPED_MEGABYTES * MEGABYTE:
            message = msg(
                "Unzipped, the workbook is larger than the limit of {limit} MB. Split it.",
                limit=MAX_UNZIPPED_MEGABYTES,
            )
            raise InputError.at(Place(path), message)


def _workbook_sheets(path: Path) -> Iterator[Sheet]:
    import openpyxl

    with path.open("rb") as file:
        book: Any = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        for source in (each for each in book.worksheets if each.sheet_state == "visible"):
            # Streaming loses the merged cells, the hidden rows and the formulas.
            with source._get_source() as xml:
                sheet = Sheet(source.title, layout=read_layout(xml))
            if sheet.layout.filled_rows > MAX_ROWS + _ROOM_FOR_TITLES:
                raise too_many_rows(path)
            rows = source.iter_rows(
                1,
                sheet.layout.last_row or 1,
                1,
                min(sheet.layout.last_column, MAX_COLUMNS + 1) or 1,
            )
            for number, cells in enumerate(rows, start=1):
                if number in sheet.layout.rows_in_use:
                    lost = sheet.layout.formulas_without_value
                    read = [_LOST if (number, i) in lost else _cell(c) for i, c in enumerate(cells)]
                    if sheet.layout.last_column > MAX_COLUMNS:
                        read[-1] = _LOST
                    sheet.add(path, number, read)
            yield sheet


_LOST = Cell(
    fault=msg(
        "The formula has no stored value. Open the file in a spreadsheet program and save it."
    )
)


def _cell(source: Any) -> Cell:
    value = source.value
    if value is None:
        return Cell()
    if source.data_type == "e":
        return Cell(str(value), fault=msg("The cell shows an error. Correct its formula."))
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), is_time=True)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Cell(str(value).strip())
    number, form = Decimal(f"{value:.15g}"), source.number_format or ""
    unit = " %" if "%" in re.sub(r'"[^"]*"|\\.', "", form) else ""
    number = (number * 100 if unit else number).normalize()
    sign, digits, exponent = number.as_tuple()
    text = f"{number:f}".zfill(len(form) if re.fullmatch("0+", form) else 0)
    return Cell(text + unit, f"{'-' * sign}{''.join(map(str, digits))}e{exponent}{unit}")
