"""A blank drive list for a customer to fill in, with units and drop-down choices."""

from collections.abc import Collection

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.families.registry import AnyDrive
from reportgen.formats.xlsx.workbook import as_bytes, put, put_header
from reportgen.reading.records import Key, keys_of
from reportgen.reading.tables.finding import CHOICES_SHEET
from reportgen.reading.values.choice import Choice, Name
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.quantities import Fraction, Number, Ratio
from reportgen.reading.values.text import Text
from reportgen.reading.workbooks.cells import MAX_ROWS

_COLUMNS = (
    *("tag", "description", "catalog", "power", "speed", "ratio", "efficiency", "driver"),
    *("machine", "shock", "service_factor", "rare_peak_torque", "load", "life", "hours_per_day"),
    *("angle", "length", "length_min", "length_max", "shaft_in", "shaft_out", "quantity", "notes"),
    # New ones go last, for programs that fill the list by position.
    *("item", "kind", "poles", "frequency", "frame", "starts_per_hour", "temperature"),
)


def blank_list(language: Language, catalogs: Collection[str]) -> bytes:
    keys = [keys_of(AnyDrive)[name] for name in _COLUMNS]
    book = Workbook()
    sheet, lists = book.worksheets[0], book.create_sheet(CHOICES_SHEET)
    sheet.title, lists.sheet_state = language.text(msg("Drives")), "hidden"
    put_header(
        sheet, [(_head(key, language), 34 if isinstance(key.kind, Name) else 18) for key in keys]
    )
    sheet.row_dimensions[1].height = 48
    for column, (name, key) in enumerate(zip(_COLUMNS, keys, strict=True), start=1):
        letter = get_column_letter(column)
        if isinstance(key.kind, Text | Ratio):  # or the spreadsheet makes 12:1 a time and 010 a 10
            sheet.column_dimensions[letter].number_format = "@"
        if choices := list(catalogs) if name == "catalog" else _choices(key.kind, language):
            for row, choice in enumerate(choices, start=1):
                put(lists, row, column, choice)
            source = f"'{CHOICES_SHEET}'!${letter}$1:${letter}${len(choices)}"
            validation = DataValidation("list", formula1=source, allow_blank=True)
            validation.add(f"{letter}2:{letter}{MAX_ROWS + 1}")
            sheet.add_data_validation(validation)
    return as_bytes(book)


def _head(key: Key, language: Language) -> str:
    unit = (
        "%"
        if isinstance(key.kind, Fraction)
        else key.kind.unit
        if isinstance(key.kind, Number)
        else ""
    )
    return language.text(key.label) + (f" ({language.unit(unit)})" if unit else "")


def _choices(kind: ValueKind, language: Language) -> list[str]:
    if isinstance(kind, Choice | Name) and kind.words:
        names = list(map(language.text, kind.words.names.values()))
        return sorted(names) if isinstance(kind, Name) else names
    return []
