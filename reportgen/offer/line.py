"""One line of an offer, whatever it sells. What has no price is open, never zero."""

import dataclasses
from dataclasses import dataclass
from decimal import Decimal
from typing import Self

from reportgen.core import money
from reportgen.core.messages import Message, Wording, msg


@dataclass(frozen=True, kw_only=True)
class Line:
    number: int
    tag: str = ""
    purpose: str = ""
    """What the customer needs it for."""
    description: tuple[Wording, ...] = ()
    """What is sold, in phrases that follow one another."""
    quantity: int | None = None
    unit_price: Decimal | None = None
    lead_time: Wording | None = None
    is_alternative: bool = False
    """Whether it is offered in place of the line above, and so stands outside the total."""
    why_unavailable: Message | None = None
    reservations: tuple[Message, ...] = ()

    def rounded(self, decimals: int) -> Self:
        """The unit price is rounded before it is multiplied, so that the page adds up by hand."""
        if self.unit_price is None:
            return self
        return dataclasses.replace(self, unit_price=money.rounded(self.unit_price, decimals))

    @property
    def total(self) -> Decimal | None:
        if self.unit_price is None or self.quantity is None:
            return None
        return money.times(self.unit_price, self.quantity)

    @property
    def counted(self) -> Decimal | None:
        """What it adds to the offer's total."""
        return None if self.is_alternative else self.total

    @property
    def why_open(self) -> Message | None:
        if self.why_unavailable:
            return self.why_unavailable
        return msg("The price is on request.") if self.unit_price is None else None

    @property
    def is_open(self) -> bool:
        """Whether the total lacks it."""
        return self.why_open is not None and not self.is_alternative
