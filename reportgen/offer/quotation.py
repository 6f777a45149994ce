"""A quotation: its lines, their total and its terms."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from reportgen.core.messages import Message, Wording, msg
from reportgen.families.result import Result
from reportgen.offer.free_lines import free_lines
from reportgen.offer.line import Line
from reportgen.offer.positions import Position, positions_of
from reportgen.offer.totals import Totals, add_up
from reportgen.project.brand import Terms
from reportgen.project.header import Header
from reportgen.project.values.prices import InThePrices, Money
from reportgen.project.values.taxes import Tax
from reportgen.selection.price_index import PriceIndex


@dataclass(frozen=True)
class Quotation:
    lines: tuple[Line, ...]
    decimals: int
    """Those of the currency. No amount has more."""
    terms: tuple[tuple[Message, Wording], ...] = ()
    """Each with its label."""
    discount: Decimal | None = None
    """In per cent."""
    freight: Money | None = None
    taxes: tuple[Tax, ...] = ()

    @property
    def positions(self) -> tuple[Position, ...]:
        return tuple(line for line in self.lines if isinstance(line, Position))

    @cached_property
    def totals(self) -> Totals | None:
        """None while no line has a price."""
        amounts = [line.counted for line in self.lines if line.counted is not None]
        return self.totals_of(amounts) if amounts else None

    def totals_of(self, amounts: Sequence[Decimal]) -> Totals:
        freight = self.freight.amount if self.freight else None
        return add_up(amounts, self.discount, freight, self.taxes, self.decimals)

    @property
    def total(self) -> Decimal | None:
        return self.totals.total if self.totals else None

    @property
    def has_prices(self) -> bool:
        freight = self.freight.amount if self.freight else None
        return freight is not None or any(line.unit_price is not None for line in self.lines)

    @property
    def is_partial(self) -> bool:
        """Whether it has a total, and that lacks something."""
        return self.totals is not None and bool(self.open or self.freight_is_open)

    @property
    def freight_is_open(self) -> bool:
        return self.freight is not None and self.freight.amount is None

    @property
    def is_plain_sum(self) -> bool:
        """Whether the selected parts at their unit prices are all there is to it."""
        further = len(self.lines) > len(self.positions) or self.has_line_discounts
        return not (further or self.discount or self.freight or self.taxes)

    @property
    def open(self) -> tuple[Line, ...]:
        return tuple(line for line in self.lines if line.is_open)

    @property
    def unsettled(self) -> tuple[Line, ...]:
        """The lines that are open, or offered with a reservation."""
        return tuple(own for own in self.lines if own.is_open or own.deviations or own.reservations)

    @property
    def has_lead_times(self) -> bool:
        return any(line.lead_time for line in self.lines)

    @property
    def has_line_discounts(self) -> bool:
        return any(line.discount and line.total is not None for line in self.lines)


def quote(results: Sequence[Result], header: Header, decimals: int) -> Quotation:
    lines: list[Line] = list(positions_of(results, PriceIndex(header)))
    lines += free_lines(header.items, lines[-1].number + 1 if lines else 1)
    terms, freight = _stated(header.terms), header.freight
    if isinstance(freight, InThePrices):  # that is a term, and no step to the total
        terms, freight = (*terms, (msg("Freight"), msg("Included in the prices"))), None
    return Quotation(
        tuple(line.rounded(decimals) for line in lines),
        decimals,
        terms,
        header.discount,
        freight,
        header.taxes,
    )


def _stated(terms: Terms) -> tuple[tuple[Message, Wording], ...]:
    texts = ((key.label, getattr(terms, name)) for name, key in terms.declared.items())
    return tuple((label, text) for label, text in texts if text)
