"""The rows below a quotation's lines, from their sum to the total."""

from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto

from reportgen.core import money
from reportgen.core.messages import Message, Wording, msg
from reportgen.core.money import InCurrency
from reportgen.documents.content.inputs import percentage
from reportgen.offer.quotation import Quotation
from reportgen.offer.totals import Levy

OPEN = msg("open")
SUBTOTAL = msg("Subtotal")
TOTAL = msg("Total")
PARTIAL_TOTAL = msg("Total, without the open items")


class Step(Enum):
    SUBTOTAL = auto()
    DISCOUNT = auto()
    FREIGHT = auto()
    TAXABLE = auto()
    TAX = auto()
    TOTAL = auto()


@dataclass(frozen=True)
class Sum:
    step: Step
    name: Wording
    amount: InCurrency | None
    """None while it is open. A discount is negative."""
    rate: Decimal | None = None
    levy: Levy | None = None
    base: InCurrency | None = None
    """Of a tax, where it is not the amount above it."""

    @property
    def is_total(self) -> bool:
        return self.step is Step.TOTAL

    @property
    def is_contained(self) -> bool:
        """Whether it is a tax that the total holds already."""
        return self.levy is not None and not self.levy.is_added

    @property
    def label(self) -> Wording:
        """With its rate and its base, so that it can be checked by hand."""
        label = self.name
        if self.rate is not None:
            label = msg("{name} {rate}", name=label, rate=percentage(self.rate))
        if self.base:
            label = msg("{tax} on {amount}", tax=label, amount=self.base)
        return self.placed(label)

    def placed(self, label: Wording) -> Wording:
        return msg("Included in the total: {tax}", tax=label) if self.is_contained else label

    @property
    def printed(self) -> InCurrency | Message:
        return self.amount or OPEN


def sums_of(quotation: Quotation, currency: str) -> list[Sum]:
    """While no line has a price, all that depends on the lines is open."""
    totals = quotation.totals or quotation.totals_of([])

    def priced(amount: Decimal) -> InCurrency | None:
        return InCurrency(amount, currency) if quotation.totals else None

    def tax(levy: Levy) -> Sum:
        is_evident = levy.base == totals.taxable and (levy.is_added or levy.base == totals.total)
        base = None if is_evident else priced(levy.base)
        return Sum(Step.TAX, levy.tax.name, priced(levy.amount), levy.tax.rate, levy, base)

    steps = []
    if quotation.discount:
        off = priced(money.less(Decimal(0), totals.discount))
        steps.append(Sum(Step.DISCOUNT, msg("Discount"), off, quotation.discount))
    if quotation.freight:
        freight = None if totals.freight is None else InCurrency(totals.freight, currency)
        steps.append(Sum(Step.FREIGHT, msg("Freight"), freight))
    added = [tax(levy) for levy in totals.levies if levy.is_added]
    if steps and added:
        steps.append(Sum(Step.TAXABLE, msg("Taxable amount"), priced(totals.taxable)))
    if steps or added:
        steps.insert(0, Sum(Step.SUBTOTAL, SUBTOTAL, priced(totals.subtotal)))
    total = Sum(Step.TOTAL, PARTIAL_TOTAL if quotation.is_partial else TOTAL, priced(totals.total))
    return [*steps, *added, total, *(tax(levy) for levy in totals.levies if not levy.is_added)]
