"""Look a part up in the project's price list, and then in the brand's."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import cast

from reportgen.core.messages import Wording, joined
from reportgen.families.names import bare, spellings
from reportgen.families.result import Result
from reportgen.project.header import Header
from reportgen.project.values.price_list import ListPrice
from reportgen.selection.library import catalog_key

_ANY, _TYPE, _NAME, _PAIR = range(4)
"""How closely a row names a flange."""

Fit = tuple[bool, int]
"""Whether a row names the design, and how closely the flange."""


@dataclass(frozen=True)
class Listed:
    """What the lists say of one part."""

    rows: tuple[ListPrice, ...] = ()
    """The closest that have a price."""
    amounts: frozenset[Decimal | None] = frozenset()
    """What they come to for each of its ends. None where there is no price."""
    lead_time: Wording | None = None
    customs_code: str = ""

    @property
    def amount(self) -> Decimal | None:
        """None also where the rows disagree: no one of them is more right than another."""
        return next(iter(self.amounts)) if len(self.amounts) == 1 else None


class Sizes:
    """The rows of one list, by their size."""

    def __init__(self, rows: Iterable[ListPrice]) -> None:
        self._rows: dict[tuple[str, str], list[ListPrice]] = {}
        for row in rows:
            self._rows.setdefault((catalog_key(row.catalog), bare(row.size)), []).append(row)

    def rows_of(self, catalog: str, size: str) -> list[ListPrice]:
        """Those that name this size in any spelling."""
        keys = ((catalog_key(catalog), spelling) for spelling in spellings(size))
        return [row for key in keys for row in self._rows.get(key, ())]


class PriceIndex:
    def __init__(self, header: Header) -> None:
        self._lists = (Sizes(header.price_list), Sizes(header.brand.price_list))

    def rows_of_size(self, result: Result) -> list[ListPrice]:
        return [row for rows in self._of_size(result) for row in rows]

    def listed(self, result: Result) -> Listed:
        if result.sections:
            return _added_up([self.listed(piece) for piece in result.pieces])
        lists = self._of_size(result)
        if not any(lists):
            return Listed()
        ends = result.printed.flange_names or ("",)
        by_end = [[list(_fitting(rows, result, end)) for rows in lists] for end in ends]
        priced = [next(filter(None, map(_closest_priced, own)), []) for own in by_end]
        length = result.printed.priced_length
        amounts = [row.amount_at(length) for rows in priced for row in rows]
        ranked = [
            row
            for fitting in by_end[0]
            for row, _ in sorted(fitting, key=lambda pair: pair[1], reverse=True)
        ]
        return Listed(
            tuple({id(row): row for rows in priced for row in rows}.values()),
            frozenset(amounts if all(priced) else (*amounts, None)),
            next((row.lead_time for row in ranked if row.lead_time), None),
            next((row.customs_code for row in ranked if row.customs_code), ""),
        )

    def _of_size(self, result: Result) -> list[list[ListPrice]]:
        return [sizes.rows_of(result.catalog, result.size or "") for sizes in self._lists]


def _added_up(pieces: Sequence[Listed]) -> Listed:
    """A line has a price only if each of its sections has one."""
    amounts = [piece.amount for piece in pieces if piece.amount is not None]
    times = tuple(dict.fromkeys(piece.lead_time for piece in pieces if piece.lead_time))
    return Listed(
        tuple({id(row): row for piece in pieces for row in piece.rows}.values()),
        frozenset({sum(amounts, Decimal(0)) if len(amounts) == len(pieces) else None}),
        cast(Wording, joined(times)) if times else None,
        ", ".join(dict.fromkeys(piece.customs_code for piece in pieces if piece.customs_code)),
    )


def _fitting(
    rows: Iterable[ListPrice], result: Result, end: str
) -> Iterator[tuple[ListPrice, Fit]]:
    for row in rows:
        flange = _flange_fit(row.flange, end, result.printed.flange_names)
        if flange is not None and bare(row.design) in ("", bare(result.design or "")):
            yield row, (bool(row.design), flange)


def _flange_fit(typed: str, end: str, ends: Sequence[str]) -> int | None:
    first, is_pair, second = typed.partition("/")
    if is_pair:
        fits = ends and any(
            _flange_fit(first, one, ()) and _flange_fit(second, other, ())
            for one, other in ((ends[0], ends[-1]), (ends[-1], ends[0]))
        )
        return _PAIR if fits else None
    fits_by_name = {bare(end.partition(" ")[0]): _TYPE, bare(end): _NAME, "": _ANY}
    return fits_by_name.get(bare(typed))


def _closest_priced(fitting: Sequence[tuple[ListPrice, Fit]]) -> list[ListPrice]:
    """A row for the design and one for the flange are equally close."""
    fits = {fit for row, fit in fitting if row.price}
    return [
        row
        for row, fit in fitting
        if row.price
        and not any(other != fit and other[0] >= fit[0] and other[1] >= fit[1] for other in fits)
    ]
