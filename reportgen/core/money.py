"""Exact arithmetic on amounts, whatever decimal context the calling program has set."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import reduce

_EXACT = Context(prec=40, rounding=ROUND_HALF_UP)


@dataclass(frozen=True)
class InCurrency:
    """An amount as a message or a page holds it. `Language.text` prints it."""

    amount: Decimal
    currency: str


def decimals_of(currency: str | None) -> int:
    from babel.numbers import get_currency_precision

    return get_currency_precision(currency or "USD")


def rounded(amount: Decimal, decimals: int) -> Decimal:
    """Half up, as an invoice is."""
    return _EXACT.quantize(amount, Decimal(1).scaleb(-decimals))


def times(amount: Decimal, factor: Decimal | int) -> Decimal:
    return _EXACT.multiply(amount, factor)


def added(amounts: Iterable[Decimal]) -> Decimal:
    return reduce(_EXACT.add, amounts, Decimal(0))


def less(amount: Decimal, deduction: Decimal) -> Decimal:
    return _EXACT.subtract(amount, deduction)


def share(amount: Decimal, part: Decimal, of: Decimal | int = 100) -> Decimal:
    """By default `part` is a percentage."""
    return _EXACT.divide(times(amount, part), of)
