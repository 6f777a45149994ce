"""The prices: worked out for a commercial document, and kept from the others."""

import dataclasses
from collections.abc import Sequence
from typing import TypeVar

from babel.numbers import get_currency_precision

from reportgen.core.errors import InputError
from reportgen.core.messages import msg
from reportgen.families.result import Result
from reportgen.offer.quotation import Quotation, quote
from reportgen.project.header import Header
from reportgen.reading.records import Record

_KEYS_WITH_PRICES = ("price", "price_list")

R = TypeVar("R", bound=Record)


def quotation_of(header: Header, results: Sequence[Result]) -> Quotation:
    quotation = quote(results, header, get_currency_precision(header.currency or "USD"))
    if header.currency is None and any(p.unit_price is not None for p in quotation.positions):
        message = msg("The prices need their currency. Add one, such as `currency: EUR`.")
        raise InputError(header.problem("currency", message))
    return quotation


def unpriced(record: R) -> R:
    """A header or a drive as if no price had been typed."""
    blank = {
        name: key.default for name, key in record.declared.items() if name in _KEYS_WITH_PRICES
    }
    given = {name: entry for name, entry in record.given.items() if name not in blank}
    return dataclasses.replace(record, given=given, **blank)  # type: ignore[arg-type]
