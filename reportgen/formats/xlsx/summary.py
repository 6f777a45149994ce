"""The whole project as a spreadsheet, a row per drive and catalogue."""

from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from reportgen.core.language import Language
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.result import Result
from reportgen.formats.xlsx.workbook import as_bytes, put, put_header
from reportgen.offer.line import Line
from reportgen.offer.open_points import on_trains
from reportgen.offer.quotation import Quotation
from reportgen.project.header import Header

# Value, head, unit and number format.
_FIGURES = (
    ("torque_nm", msg("Rated torque"), "N·m", "#,##0.0"),
    ("peak_torque_nm", msg("Peak torque"), "N·m", "#,##0.0"),
    ("speed_rpm", msg("Speed at the shaft"), "rpm", "#,##0.0"),
    ("life_h", msg("Calculated bearing life"), "h", '[>1000000]"> 1 000 000";#,##0'),
    ("mass_kg", msg("Mass"), "kg", "#,##0.0"),
)
_DISCOUNT = -3
"""Its place among a row's cells."""


def summary(
    header: Header, results: Sequence[Result], quotation: Quotation, language: Language
) -> bytes:
    def head(label: Message, unit: str = "", width: float = 14) -> tuple[str, float]:
        return language.text(label) + (f" ({unit})" if unit else ""), width

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = language.text(msg("Summary"))[:31]
    book.properties.title = f"{sheet.title} · {header.number}"
    book.properties.creator = header.author or header.brand.name or "reportgen"
    book.properties.language = language.code
    currency = header.currency or ""
    heads = [
        head(msg("Tag")),
        head(msg("Description"), width=28),
        head(msg("Catalogue")),
        head(msg("Result"), width=18),
        head(msg("Size")),
        head(msg("Order code"), width=36),
        head(msg("Governing check"), width=26),
        head(msg("Margin"), width=10),
        *(head(label, language.unit(unit)) for _, label, unit, _ in _FIGURES),
        head(msg("Quantity"), width=12),
        head(msg("Unit price"), currency),
        *([head(msg("Discount"), width=10)] if quotation.has_line_discounts else []),
        head(msg("Amount"), currency),
        head(msg("Messages"), width=80),
    ]
    put_header(sheet, heads)
    of_trains = dict(on_trains(results))
    lines = {position.result_index: position for position in quotation.positions}
    money_format = "#,##0." + "0" * quotation.decimals if quotation.decimals else "#,##0"
    for index, result in enumerate(results):
        cells = _cells(result, lines.get(index), of_trains.get(result.tag), money_format, language)
        if not quotation.has_line_discounts:
            del cells[_DISCOUNT]
        for column, cell in enumerate(cells, start=1):
            put(sheet, index + 2, column, *cell)
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(heads))}{len(results) + 1}"
    return as_bytes(book)


def _cells(
    result: Result,
    line: Line | None,
    on_train: Message | None,
    money_format: str,
    language: Language,
) -> list[tuple[object, str]]:
    governing = result.governing
    utilisation = governing.utilisation if governing else None
    messages = [
        *(problem.describe(language, with_file=False) for problem in result.problems),
        *map(language.text, result.reservations),
        *map(language.text, filter(None, [on_train])),
    ]
    texts = (
        result.tag,
        result.drive.description if result.drive else "",
        result.catalog,
        language.text(result.status.label),
        language.text(result.size or ""),
        language.text(result.designation or ""),
        language.text(governing.rule.title) if governing else None,
    )
    return [
        *((text or None, "") for text in texts),
        (None if utilisation is None else 1 - utilisation, "0%"),
        *((_figure(result, name, unit, language), form) for name, _, unit, form in _FIGURES),
        (int(result.drive.quantity) if result.drive else None, "0"),
        (line.unit_price if line else None, money_format),
        (line.discount / 100 if line and line.discount else None, "0.00%"),
        (line.counted if line else None, money_format),
        (" ".join(messages) or None, ""),
    ]


def _figure(result: Result, name: str, unit: str, language: Language) -> float | None:
    value = result.values.get(name)
    return None if value is None else language.shown(Quantity(value, unit)).value
