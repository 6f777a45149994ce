"""The sheets of a CSV, XLSX, XLS or ODS file."""

import zipfile
from collections.abc import Iterator
from pathlib import Path

from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.reading.files.csv_rows import CsvFile
from reportgen.reading.files.text_file import MEGABYTE, too_large, unreadable
from reportgen.reading.workbooks.cells import Cell, Sheet

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
SUFFIXES = (*_TEXT_SUFFIXES, ".xlsx", ".xlsm", ".xls", ".ods")
MAX_MEGABYTES = 10
MAX_UNZIPPED_MEGABYTES = 100
MAX_SHEETS = 200


def read_sheets(path: Path, notes: list[Problem]) -> Iterator[Sheet]:
    """Each sheet is read only when it is asked for."""
    if path.suffix.lower() in _TEXT_SUFFIXES:
        yield _csv_sheet(path, notes)
        return
    try:
        for count, sheet in enumerate(_workbook_sheets(path), start=1):
            if count > MAX_SHEETS:
                message = msg(
                    "The workbook has more than the limit of {limit} sheets. Split it.",
                    limit=MAX_SHEETS,
                )
                raise InputError.at(Place(path), message)
            yield sheet
    except InputError:
        raise
    except (FileNotFoundError, PermissionError, IsADirectoryError) as error:
        raise unreadable(path, error) from error
    except Exception as error:  # a damaged file fails in zipfile, expat or xlrd in many ways
        raise _no_workbook(path) from error


def _csv_sheet(path: Path, notes: list[Problem]) -> Sheet:
    sheet = Sheet()
    for number, texts in CsvFile.open(path, MAX_MEGABYTES, notes).rows():
        sheet.add(number, ((i, Cell(text.strip())) for i, text in enumerate(texts) if text))
        if sheet.is_full:
            break
    return sheet


def _workbook_sheets(path: Path) -> Iterator[Sheet]:
    """The content tells the format, since people rename files. Each reader is slow to import."""
    if path.stat().st_size > MAX_MEGABYTES * MEGABYTE:
        raise too_large(path, MAX_MEGABYTES)
    with path.open("rb") as file:
        is_zipped = file.read(2) == b"PK"
    if not is_zipped:
        from reportgen.reading.workbooks.xls import xls_sheets

        yield from xls_sheets(path.read_bytes())
        return
    with zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNZIPPED_MEGABYTES * MEGABYTE:
            message = msg(
                "Unzipped, the workbook is larger than the limit of {limit} MB. Split it.",
                limit=MAX_UNZIPPED_MEGABYTES,
            )
            raise InputError.at(Place(path), message)
        if "content.xml" in archive.namelist():
            from reportgen.reading.workbooks.ods import ods_sheets

            yield from ods_sheets(archive)
        else:
            from reportgen.reading.workbooks.xlsx import xlsx_sheets

            yield from xlsx_sheets(archive)


def _no_workbook(path: Path) -> InputError:
    if path.suffix.lower() in (".xls", ".ods"):
        message = msg(
            "The file is no readable workbook. Open it in a spreadsheet program and save it as "
            "XLSX, without a password."
        )
    else:
        message = msg("The file is no readable XLSX workbook. Save it as XLSX, without a password.")
    return InputError.at(Place(path), message)
