"""From the sum of the lines to the total. Each figure is rounded before the next one uses it."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from reportgen.core import money
from reportgen.project.values.taxes import ADDED, INCLUDED, Tax


@dataclass(frozen=True)
class Levy:
    """A tax with its figures."""

    tax: Tax
    base: Decimal
    amount: Decimal

    @property
    def is_added(self) -> bool:
        return self.tax.basis == ADDED


@dataclass(frozen=True)
class Totals:
    subtotal: Decimal
    discount: Decimal
    freight: Decimal | None
    taxable: Decimal
    levies: tuple[Levy, ...]
    total: Decimal


def add_up(
    amounts: Sequence[Decimal],
    discount: Decimal | None,
    freight: Decimal | None,
    taxes: Sequence[Tax],
    decimals: int,
) -> Totals:
    """`discount` is in per cent."""
    subtotal = money.added(amounts)
    deducted = money.rounded(money.share(subtotal, discount or Decimal(0)), decimals)
    carried = None if freight is None else money.rounded(freight, decimals)
    taxable = money.added((money.less(subtotal, deducted), carried or Decimal(0)))

    @cache
    def levy(tax: Tax) -> Levy:
        base = money.added((taxable, *(levy(other).amount for other in tax.included_of(taxes))))
        whole = money.added((Decimal(100), tax.rate)) if tax.basis == INCLUDED else 100
        return Levy(tax, base, money.rounded(money.share(base, tax.rate, whole), decimals))

    levies = tuple(map(levy, taxes))
    total = money.added((taxable, *(own.amount for own in levies if own.is_added)))
    return Totals(subtotal, deducted, carried, taxable, levies, total)
