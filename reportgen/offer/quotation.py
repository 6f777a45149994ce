"""The positions of a quotation. Money is exact, and what has no price is open, never zero."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal

from reportgen.core.messages import Message, msg
from reportgen.families.names import find_name
from reportgen.families.result import Result, Status
from reportgen.project.header import Header

_WIDE = Context(prec=40, rounding=ROUND_HALF_UP)


@dataclass(frozen=True)
class Position:
    number: int
    result: Result
    quantity: int | None
    unit_price: Decimal | None
    total: Decimal | None
    is_alternative: bool
    """Of a compared drive only the first part that can be ordered counts towards the total."""

    @property
    def why_open(self) -> Message | None:
        if self.result.status is Status.INVALID:
            return msg("The drive data are incomplete or unclear.")
        if self.result.indicative:
            return msg("The size is only indicative.")
        if not self.result.orderable:
            return msg("No suitable part was found.")
        return msg("The price is on request.") if self.unit_price is None else None


@dataclass(frozen=True)
class Quotation:
    positions: tuple[Position, ...]
    decimals: int
    """Those of the currency. No amount has more."""

    @property
    def total(self) -> Decimal | None:
        totals = [p.total for p in self.positions if p.total is not None and not p.is_alternative]
        return sum(totals, Decimal(0)) if totals else None

    @property
    def open(self) -> tuple[Position, ...]:
        return tuple(p for p in self.positions if p.why_open and not p.is_alternative)


def quote(results: Sequence[Result], header: Header, decimals: int) -> Quotation:
    """A unit price is rounded to the currency's `decimals` first, so the page adds up by hand."""
    by_drive: list[list[Result]] = []
    for result in results:
        if result.alternative > 1:
            by_drive[-1].append(result)
        else:
            by_drive.append([result])
    positions = []
    for number, own in enumerate(by_drive, start=1):
        offered = [result for result in own if result.orderable] or own[:1]
        for index, result in enumerate(offered):
            price = _unit_price(result, header, own_price_counts=index == 0)
            quantity = int(result.drive.quantity) if result.drive else None
            total = None
            if price is not None and quantity:
                price = _WIDE.quantize(price, Decimal(1).scaleb(-decimals))
                total = _WIDE.multiply(price, quantity)
            positions.append(Position(number, result, quantity, price, total, index > 0))
    return Quotation(tuple(positions), decimals)


def _unit_price(result: Result, header: Header, own_price_counts: bool) -> Decimal | None:
    if not (result.orderable and result.drive and result.size):
        return None
    if result.drive.price and own_price_counts:
        return result.drive.price.amount
    for row in header.price_list:
        same_catalog = row.catalog.replace("_", "") == result.catalog.replace("_", "")
        if row.price and same_catalog and find_name(row.size, [result.size]):
            return row.price.amount
    return None
