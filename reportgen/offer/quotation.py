"""A quotation: its lines, their total and its terms."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from reportgen.core import money
from reportgen.core.messages import Message, Wording
from reportgen.families.result import Result
from reportgen.offer.line import Line
from reportgen.offer.positions import Position, positions_of
from reportgen.project.header import Header, Terms
from reportgen.selection.price_index import PriceIndex


@dataclass(frozen=True)
class Quotation:
    lines: tuple[Line, ...]
    decimals: int
    """Those of the currency. No amount has more."""
    terms: tuple[tuple[Message, Wording], ...] = ()
    """Each with its label."""

    @property
    def positions(self) -> tuple[Position, ...]:
        return tuple(line for line in self.lines if isinstance(line, Position))

    @property
    def total(self) -> Decimal | None:
        amounts = [line.counted for line in self.lines if line.counted is not None]
        return money.added(amounts) if amounts else None

    @property
    def open(self) -> tuple[Line, ...]:
        return tuple(line for line in self.lines if line.is_open)

    @property
    def unsettled(self) -> tuple[Line, ...]:
        """The lines that are open, or offered with a reservation."""
        return tuple(line for line in self.lines if line.is_open or line.reservations)

    @property
    def has_lead_times(self) -> bool:
        return any(line.lead_time for line in self.lines)


def quote(results: Sequence[Result], header: Header, decimals: int) -> Quotation:
    lines = positions_of(results, PriceIndex(header.price_list))
    return Quotation(
        tuple(line.rounded(decimals) for line in lines), decimals, _stated(header.terms)
    )


def _stated(terms: Terms) -> tuple[tuple[Message, Wording], ...]:
    texts = ((key.label, getattr(terms, name)) for name, key in terms.declared.items())
    return tuple((label, text) for label, text in texts if text)
