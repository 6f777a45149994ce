"""Notes on prices that do not count as they were typed. None of them stops a project."""

from collections.abc import Iterable, Iterator, Sequence

from reportgen.core import money
from reportgen.core.errors import Problem
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.names import bare, spellings
from reportgen.families.result import Result
from reportgen.project.header import Header
from reportgen.project.values.price_list import ListPrice
from reportgen.reading.records import Record
from reportgen.reading.words import suggestion
from reportgen.selection.library import catalog_key
from reportgen.selection.price_catalogs import KnownSizes
from reportgen.selection.price_index import PriceIndex, Sizes

_ALL_DIGITS = 15


def price_notes(header: Header, results: Sequence[Result], known: KnownSizes) -> Iterator[Problem]:
    prices = PriceIndex(header)
    offered = [result for result in results if result.orderable]
    by_list = [r for r in offered if r.alternative or not (r.drive and r.drive.price)]
    unlisted = [result for result in by_list if not prices.rows_of_size(result)]
    for rows in (header.price_list, header.brand.price_list):
        yield from _on_rows(rows, known, unlisted)
    for result in by_list:
        yield from (note for piece in result.pieces for note in _on_part(piece, prices))
    if header.currency:
        drives = (result.drive for result in offered if result.drive)
        used = (row for result in by_list for row in prices.listed(result).rows)
        for record in (*drives, *used, *header.items):
            yield from _too_fine(record, "price", header.currency)
        yield from _too_fine(header, "freight", header.currency)


def _on_rows(
    rows: Sequence[ListPrice], known: KnownSizes, unlisted: Sequence[Result]
) -> Iterator[Problem]:
    names = {catalog_key(name): name for name in known.catalogs}
    by_catalog: dict[str, list[ListPrice]] = {}
    for row in rows:
        if "catalog" not in row.given and len(found := known.catalogs_with(row.size)) != 1:
            yield row.problem("size", _of_no_one_catalog(found))
        elif name := names.get(catalog_key(row.catalog)):
            by_catalog.setdefault(name, []).append(row)
        else:
            message = msg(
                "There is no such catalogue, so the row prices nothing. {remedy}",
                remedy=suggestion(row.catalog, known.catalogs),
            )
            yield row.problem("catalog", message)
    index = Sizes(row for row in rows if row.price)
    for name, own in by_catalog.items():
        if sizes := known.listed(name):
            yield from _unmatched_in_catalog(own, name, sizes)
        else:
            sizes = known.selected(name)
            unpriced = dict.fromkeys(r.size for r in unlisted if r.catalog == name and r.size)
            yield from _unmatched_in_project(own, sizes, tuple(unpriced))
        for size in sizes:
            yield from _disagreeing(index.rows_of(name, size), size)


def _of_no_one_catalog(found: tuple[str, ...]) -> Message:
    if not found:
        return msg("No catalogue has this size, so the row prices nothing. Check its spelling.")
    return msg(
        "Several catalogues have this size, so the row prices nothing. Name one: {catalogs}.",
        catalogs=found,
    )


def _unmatched_in_catalog(
    rows: Iterable[ListPrice], catalog: str, sizes: Sequence[str]
) -> Iterator[Problem]:
    meant: dict[str, list[str]] = {}
    for size in sizes:
        for spelling in spellings(size):
            meant.setdefault(spelling, []).append(size)
    for row in rows:
        found = tuple(meant.get(bare(row.size), ()))
        if not found:
            yield row.problem("size", _no_such_size(row, catalog, sizes))
        elif len(found) > 1:
            message = msg("The row prices each of: {sizes}. Write the whole name.", sizes=found)
            yield row.problem("size", message)


def _no_such_size(row: ListPrice, catalog: str, sizes: Sequence[str]) -> Message:
    return msg(
        "The catalogue {catalog} has no such size to order, so the row prices nothing. {remedy}",
        catalog=catalog,
        remedy=suggestion(row.size, sizes),
    )


def _unmatched_in_project(
    rows: Iterable[ListPrice], sizes: Iterable[str], unpriced: tuple[str, ...]
) -> Iterator[Problem]:
    """Such a row may be meant for another project, so it is suspect only beside an open item."""
    known = {spelling for size in sizes for spelling in spellings(size)}
    for row in rows:
        if unpriced and bare(row.size) not in known:
            message = msg(
                "The row prices no part of this project. These sizes have no price: {sizes}.",
                sizes=unpriced,
            )
            yield row.problem("size", message)


def _variant(row: ListPrice) -> tuple[str, str]:
    return bare(row.design), bare(row.flange)


def _disagreeing(rows: Sequence[ListPrice], size: str) -> Iterator[Problem]:
    def terms(row: ListPrice) -> tuple[object, ...]:
        return row.amount, row.base_length, row.price_per_metre and row.price_per_metre.amount

    message = msg(
        "The list has another price for {size}, so neither counts. Remove one.", size=size
    )
    for row in sorted(rows, key=lambda row: row.place.line or 0):
        if any(_variant(other) == _variant(row) and terms(other) != terms(row) for other in rows):
            yield row.problem("price", message)


def _on_part(result: Result, prices: PriceIndex) -> Iterator[Problem]:
    """Why a part is open although its size has a price."""
    listed = prices.listed(result)
    of_size = [row for row in prices.rows_of_size(result) if row.amount is not None]
    if listed.amount is not None or not of_size:
        return
    named = {"tag": result.tag, "part": result.printed.name}
    length = result.printed.priced_length
    if too_long := [r for r in listed.rows if r.amount is not None and r.amount_at(length) is None]:
        if length is None:
            message = msg("{tag} stays open: the length of {part} is not known. Add it.", **named)
        else:
            message = msg(
                "{tag} stays open: {part} is longer than this. Add a price per metre.", **named
            )
        yield too_long[0].problem("base_length", message)
    elif not listed.rows or (len(listed.amounts) > 1 and not _are_rivals(listed.rows)):
        message = msg(
            "{tag} stays open: no one row of this size has the design and the flanges of {part}. "
            "Add one.",
            **named,
        )
        yield of_size[0].problem("size", message)


def _are_rivals(rows: Sequence[ListPrice]) -> bool:
    """Those have their note already."""
    return len(set(map(_variant, rows))) < len(rows)


def _too_fine(record: Record, name: str, currency: str) -> Iterator[Problem]:
    amount = price.amount if (price := getattr(record, name)) else None
    if amount is None:
        return
    if (offered := money.rounded(amount, money.decimals_of(currency))) != amount:
        message = msg(
            "The price has more decimals than {currency}, and is rounded to {price}.",
            currency=currency,
            price=Quantity(float(offered), "", _ALL_DIGITS),
        )
        yield record.problem(name, message)
