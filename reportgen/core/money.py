"""Exact arithmetic on amounts, whatever decimal context the calling program has set."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import reduce

_EXACT = Context(prec=40, rounding=ROUND_HALF_UP)


def rounded(amount: Decimal, decimals: int) -> Decimal:
    """Half up, as an invoice is."""
    return _EXACT.quantize(amount, Decimal(1).scaleb(-decimals))


def times(amount: Decimal, factor: Decimal | int) -> Decimal:
    return _EXACT.multiply(amount, factor)


def added(amounts: Iterable[Decimal]) -> Decimal:
    return reduce(_EXACT.add, amounts, Decimal(0))
