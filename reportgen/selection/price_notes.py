"""Notes on prices that do not count as they were typed. None of them stops a project."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from reportgen.core import money
from reportgen.core.errors import InputError, Problem
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.family import Catalog, WithSizes
from reportgen.families.names import bare, spellings
from reportgen.families.registry import method_of
from reportgen.families.result import Result
from reportgen.project.drive import Drive
from reportgen.project.header import Header
from reportgen.project.values.price_list import ListPrice
from reportgen.reading.words import suggestion
from reportgen.selection.library import catalog_key
from reportgen.selection.price_index import PriceIndex

_ALL_DIGITS = 15


def price_notes(
    header: Header, results: Iterable[Result], catalogs: Mapping[str, Catalog]
) -> Iterator[Problem]:
    prices = PriceIndex(header.price_list)
    offered = [result for result in results if result.orderable]
    names = {catalog_key(name): name for name in catalogs}
    by_catalog: dict[str, list[ListPrice]] = {}
    for row in header.price_list:
        if name := names.get(catalog_key(row.catalog)):
            by_catalog.setdefault(name, []).append(row)
        else:
            message = msg(
                "There is no such catalogue, so the row prices nothing. {remedy}",
                remedy=suggestion(row.catalog, catalogs),
            )
            yield row.problem("catalog", message)
    for name, rows in by_catalog.items():
        try:
            sizes = _listed_sizes(catalogs[name])
        except InputError:
            continue  # the drives that name it report its faults
        if sizes:
            yield from _unmatched_in_catalog(rows, name, sizes)
        else:
            own = [result for result in offered if result.catalog == name]
            sizes = list(dict.fromkeys(result.size for result in own if result.size))
            yield from _unmatched_in_project(rows, sizes, _unpriced(own, prices))
        for size in sizes:
            yield from _disagreeing(prices.rows_of(name, size), size)
    if header.currency:
        yield from _too_fine(_sources(offered, prices), header.currency)


def _listed_sizes(catalog: Catalog) -> list[str]:
    if not isinstance(catalog, WithSizes):
        return []
    return [name for name, _ in method_of(catalog).listing()]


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


def _unpriced(results: Iterable[Result], prices: PriceIndex) -> tuple[str, ...]:
    sizes = (r.size for r in results if r.size and not any(_sources([r], prices)))
    return tuple(dict.fromkeys(sizes))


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


def _disagreeing(rows: Sequence[ListPrice], size: str) -> Iterator[Problem]:
    if len({row.amount for row in rows}) > 1:
        message = msg(
            "The list has another price for {size}, so neither counts. Remove one.", size=size
        )
        for row in sorted(rows, key=lambda row: row.place.line or 0):
            yield row.problem("price", message)


def _sources(results: Iterable[Result], prices: PriceIndex) -> Iterator[Drive | ListPrice]:
    """The drives and the rows that these parts may take their price from."""
    for result in results:
        if result.drive and result.drive.price:
            yield result.drive
            if not result.alternative:
                continue
        yield from prices.rows_of(result.catalog, result.size or "")


def _too_fine(sources: Iterable[Drive | ListPrice], currency: str) -> Iterator[Problem]:
    from babel.numbers import get_currency_precision

    decimals = get_currency_precision(currency)
    for source in sources:
        amount = source.price.amount if source.price else None
        if amount is not None and (offered := money.rounded(amount, decimals)) != amount:
            message = msg(
                "The price has more decimals than {currency}, and is rounded to {price}.",
                currency=currency,
                price=Quantity(float(offered), "", _ALL_DIGITS),
            )
            yield source.problem("price", message)
