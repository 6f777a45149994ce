"""What a project takes from its brand, and whether its prices can be added up."""

import dataclasses
from collections.abc import Iterable, Iterator

from reportgen.core.errors import Problem
from reportgen.core.messages import msg
from reportgen.project.drive import Drive
from reportgen.project.header import Header
from reportgen.reading.records import Record


def with_brands_usual(header: Header) -> Header:
    """The price lists stay apart: the brand's only counts where the project's has no row."""
    brand = header.brand
    terms = {name: getattr(brand.terms, name) for name in brand.terms.given}
    terms |= {name: getattr(header.terms, name) for name in header.terms.given}
    return dataclasses.replace(
        header,
        terms=dataclasses.replace(header.terms, **terms),
        taxes=header.taxes if "taxes" in header.given else brand.taxes,
        currency=header.currency or brand.currency,
    )


def currency_problems(header: Header, drives: Iterable[object]) -> Iterator[Problem]:
    """Prices in mixed currencies cannot be added up."""
    brand, currency = header.brand, header.currency
    if not currency:
        return
    listed = (*header.price_list, *brand.price_list)
    if brand.price_list and brand.currency not in (None, currency):
        message = msg(
            "The brand's price list is in {code}. Quote in that currency, or use a brand without "
            "this list.",
            code=brand.currency,
        )
        yield header.problem("currency", message)
        listed = header.price_list
    priced = (*(drive for drive in drives if isinstance(drive, Drive)), *header.items, *listed)
    prices: list[tuple[Record, str]] = [(record, "price") for record in priced]
    prices += (*((row, "price_per_metre") for row in listed), (header, "freight"))
    for record, name in prices:
        if (price := getattr(record, name)) and not price.is_in(currency):
            message = msg("The project's currency is {code}. Convert the price.", code=currency)
            yield record.problem(name, message)
