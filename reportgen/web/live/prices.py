"""The lines and the sums of the quotation, as its documents have them."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from reportgen.core import money
from reportgen.core.language import Language
from reportgen.documents.content.sums import OPEN, sums_of
from reportgen.offer.line import Line
from reportgen.offer.positions import Position
from reportgen.offer.quotation import quote
from reportgen.selection.drives import Selection
from reportgen.web.live.rows import Row


def prices_data(selection: Selection, rows: Sequence[Row], language: Language) -> dict[str, Any]:
    header = selection.project.header
    language, currency = language.by(header.conventions), header.currency
    quotation = quote(selection.drives, header, money.decimals_of(currency))
    of_result = {id(result): row.id for row in rows for result in row.results}

    def amount(value: Decimal | None) -> str:
        if value is None:
            return ""
        return language.money(value, currency) if currency else language.text(value)

    def line_data(line: Line) -> dict[str, Any]:
        return {
            "row": of_result[id(line.result)] if isinstance(line, Position) else None,
            "name": line.tag or str(line.number),
            "code": language.text(line.code or line.why_unavailable or line.name),
            "quantity": language.text(line.quantity or ""),
            "price": amount(line.unit_price),
            "discount": language.text(line.discount or ""),
            "leadTime": language.text(line.lead_time or ""),
            "total": amount(line.total) or language.text(OPEN),
            "isOpen": line.is_open,
            "isAlternative": line.is_alternative,
            "isCounted": not line.is_outside_total,
        }

    return {
        "hasPrices": quotation.has_prices,
        "lines": list(map(line_data, quotation.lines)),
        "sums": [
            {
                "label": language.text(own.label),
                "amount": language.text(own.printed),
                "isTotal": own.is_total,
            }
            for own in (sums_of(quotation, currency) if currency else ())
        ],
    }
