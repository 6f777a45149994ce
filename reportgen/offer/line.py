"""One line of an offer, whatever it sells. What has no price is open, never zero."""

import dataclasses
from dataclasses import dataclass
from decimal import Decimal
from typing import Self

from reportgen.core import money
from reportgen.core.messages import Message, OwnWords, Wording, msg, opening

_LONGEST_NAME = 80

Detail = tuple[Message, object]
"""A label and anything that a message can hold."""


@dataclass(frozen=True, kw_only=True)
class Line:
    number: int
    key: tuple[str, ...] = ()
    """By which the next revision finds it again."""
    item: str = ""
    """The customer's number for it."""
    tag: str = ""
    purpose: str = ""
    """What the customer needs it for."""
    words: Wording = ""
    """What is sold."""
    code: Wording = ""
    """By which it is ordered."""
    supply: tuple[Detail, ...] = ()
    """The pieces of one unit, where it has several."""
    duty: tuple[object, ...] = ()
    interfaces: tuple[Detail, ...] = ()
    remarks: str = ""
    """The customer's."""
    quantity: int | Decimal | None = None
    unit: Wording | None = None
    unit_price: Decimal | None = None
    discount: Decimal | None = None
    """In per cent."""
    decimals: int = 2
    lead_time: Wording | None = None
    customs_code: str = ""
    is_alternative: bool = False
    """Whether it is offered in place of the line above."""
    is_optional: bool = False
    why_unavailable: Message | None = None
    deviations: tuple[Message, ...] = ()
    """What the customer asked for and does not get."""
    reservations: tuple[Message, ...] = ()
    """What else has to be settled before it is ordered."""

    def rounded(self, decimals: int) -> Self:
        """The unit price is rounded before it is multiplied, so that the page adds up by hand."""
        price = None if self.unit_price is None else money.rounded(self.unit_price, decimals)
        return dataclasses.replace(self, unit_price=price, decimals=decimals)

    @property
    def description(self) -> tuple[Wording, ...]:
        return tuple(filter(None, (self.words, self.code)))

    @property
    def name(self) -> Wording:
        """By which the pages refer to it."""
        if self.is_alternative:
            return msg("{tag}, alternative {code}", tag=self.tag, code=self.code)
        return self.tag or _in_brief(self.words)

    @property
    def count(self) -> object:
        """The quantity with its unit."""
        if not self.unit:
            return self.quantity
        return msg("{quantity} {unit}", quantity=self.quantity, unit=self.unit)

    @property
    def total(self) -> Decimal | None:
        if self.unit_price is None or self.quantity is None:
            return None
        gross = money.times(self.unit_price, self.quantity)
        net = money.less(gross, money.share(gross, self.discount or Decimal(0)))
        return money.rounded(net, self.decimals)

    @property
    def is_outside_total(self) -> bool:
        return self.is_alternative or self.is_optional

    @property
    def counted(self) -> Decimal | None:
        """What it adds to the offer's total."""
        return None if self.is_outside_total else self.total

    @property
    def why_open(self) -> Message | None:
        if self.why_unavailable:
            return self.why_unavailable
        return msg("The price is on request.") if self.unit_price is None else None

    @property
    def is_open(self) -> bool:
        """Whether the total lacks it."""
        return self.why_open is not None and not self.is_outside_total


def _in_brief(words: Wording) -> Wording:
    if isinstance(words, OwnWords):
        return OwnWords(tuple((code, str(_in_brief(text))) for code, text in words.texts))
    if isinstance(words, Message):
        return words
    return opening(words, _LONGEST_NAME)
