"""The prices: worked out for a commercial document, and kept from the others."""

import dataclasses
from collections.abc import Sequence
from typing import Any, TypeVar

from reportgen.core import money
from reportgen.core.errors import InputError
from reportgen.core.messages import msg
from reportgen.families.result import Result
from reportgen.offer.quotation import Quotation, quote
from reportgen.project.header import Header
from reportgen.reading.records import Record

_COMMERCIAL_KEYS = ("price", "price_list", "discount", "freight", "taxes", "items", "letter")

R = TypeVar("R", bound=Record)


def quotation_of(header: Header, results: Sequence[Result]) -> Quotation:
    quotation = quote(results, header, money.decimals_of(header.currency))
    if header.currency is None and quotation.has_prices:
        message = msg("The prices need their currency. Add one, such as `currency: EUR`.")
        raise InputError(header.problem("currency", message))
    return quotation


def unpriced(record: R) -> R:
    """A header or a drive as if nothing about prices had been typed."""
    blank: dict[str, Any] = {
        name: key.default for name, key in record.declared.items() if name in _COMMERCIAL_KEYS
    }
    if isinstance(record, Header):
        blank["brand"] = unpriced(record.brand)
    given = {name: entry for name, entry in record.given.items() if name not in blank}
    return dataclasses.replace(record, given=given, **blank)
