"""Notes for the seller, on what a quotation would tell its buyer by oversight."""

import re
from collections.abc import Iterable, Iterator, Sequence

from reportgen.core.errors import Place, Problem
from reportgen.core.messages import OwnWords, msg, opening
from reportgen.offer.positions import Position
from reportgen.offer.quotation import Quotation
from reportgen.project.header import Header
from reportgen.reading.records import Entry, Record
from reportgen.selection.price_index import PriceIndex

_PERIODS = ("lead_time", "validity", "delivery", "payment", "warranty")
_BARE_NUMBER = re.compile(r"\d+(?:[.,]\d+)?(?: ?[-–] ?\d+)?")
_LONGEST_NAMES = 60


def slips(header: Header, quotation: Quotation, languages: Sequence[str]) -> Iterator[Problem]:
    prices = PriceIndex(header)
    if quotation.has_prices or header.price_list or header.brand.price_list:
        yield from _unpriced(header, quotation, prices)
    entries = list(_printed(header, quotation, prices))
    yield from _without_unit(entries)
    for code in languages:
        yield from _untranslated(entries, code)


def _unpriced(header: Header, quotation: Quotation, prices: PriceIndex) -> Iterator[Problem]:
    """`on request` is no oversight, and a size that has a row gets its note there."""
    tags: dict[object, list[str]] = {}
    for line in quotation.positions:
        if line.is_open and line.result.orderable and not line.drive.price:
            for piece in line.result.pieces:
                if not prices.rows_of_size(piece):
                    tags.setdefault(piece.printed.size, []).append(line.tag)
    if tags:
        sizes = tuple(
            msg("{size} ({tags})", size=size, tags=_in_brief(own)) for size, own in tags.items()
        )
        message = msg(
            "The total lacks these sizes, which have no price: {sizes}. Add them to the price "
            "list, or give each drive a `price`, which may be `on request`.",
            sizes=sizes,
        )
        yield Problem(Place(header.place.file), message)
    for item in header.items:
        if not (item.price or item.optional):
            message = msg("The total lacks this line. Add its price, or write `on request`.")
            yield item.problem("price", message)


def _in_brief(tags: Iterable[str]) -> str:
    return opening(", ".join(dict.fromkeys(tags)), _LONGEST_NAMES)


def _printed(header: Header, quotation: Quotation, prices: PriceIndex) -> Iterator[Entry]:
    """What was typed for this quotation, without the usual texts that the project replaces."""
    brand = header.brand
    yield from (own.given[name] for own in (header, brand) for name in own.given)
    yield from {**brand.terms.given, **header.terms.given}.values()
    reasons = (row for row in header.revisions if row.revision == header.revision)
    for record in (*header.taxes, *header.items, *reasons):
        yield from record.given.values()
    for line in quotation.positions:
        yield from _lead_times(line, prices)


def _lead_times(line: Position, prices: PriceIndex) -> Iterator[Entry]:
    records: tuple[Record, ...] = (line.drive,)
    if line.lead_time and not line.drive.lead_time:
        records = tuple(row for own in line.result.pieces for row in prices.rows_of_size(own))
    typed = (record.given.get("lead_time") for record in records)
    return (entry for entry in typed if entry and entry.value == line.lead_time)


def _without_unit(entries: Iterable[Entry]) -> Iterator[Problem]:
    """Once for a key of a file, since a whole column may be like that."""
    bare: dict[object, Place] = {}
    for entry in entries:
        if entry.place.key in _PERIODS and _BARE_NUMBER.fullmatch(str(entry.value)):
            bare.setdefault((entry.place.file, entry.place.key), entry.place)
    message = msg("The quotation prints this as a bare number. Add its unit, such as days.")
    return (Problem(place, message) for place in bare.values())


def _untranslated(entries: Iterable[Entry], code: str) -> Iterator[Problem]:
    for entry in entries:
        if isinstance(entry.value, OwnWords) and code not in dict(entry.value.texts):
            message = msg(
                "There is no text for `{code}`, so that quotation prints the one for `{other}`. "
                "Add it.",
                code=code,
                other=entry.value.texts[0][0],
            )
            yield Problem(entry.place, message)
