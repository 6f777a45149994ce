"""How figures are rounded for print. Every language shows the digits decided here."""

import math
from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal

from reportgen.core.messages import Message, msg
from reportgen.core.units import NOISE, UNITS, Quantity

_USUAL_DIGITS = 4
_SHORT_NUMBER_DIGITS = 5
_ALL_DIGITS = 12
LONGEST_LIFE = 1e6
"""Hours. A century says all that there is to say; the formula's further digits say nothing."""
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def rounded(value: float, digits: int | None = None) -> Decimal:
    """Round half up to `digits` significant digits, keeping all digits before the point.

    Without `digits`, a short number such as an input or a catalogue figure stays whole.
    """
    exact = Decimal(f"{value:.{_ALL_DIGITS}g}").normalize()
    if not exact:
        return Decimal(0)
    if digits is None:
        if len(exact.as_tuple().digits) <= _SHORT_NUMBER_DIGITS:
            return exact
        digits = _USUAL_DIGITS
    last_place = min(0, exact.adjusted() - digits + 1)
    return exact.quantize(Decimal(1).scaleb(last_place), context=_WIDE).normalize()


def rounded_down(value: float, digits: int) -> float:
    """For a limit that we derive: the printed one must not be the laxer."""
    return float(Context(prec=digits, rounding=ROUND_DOWN).create_decimal(repr(value)))


def as_typed(quantity: Quantity) -> Quantity:
    return Quantity(quantity.value, quantity.unit, _ALL_DIGITS)


def as_listed(quantity: Quantity) -> Quantity:
    """With the digits of a catalogue's table, even where its unit usually prints with fewer."""
    digits = len(rounded(quantity.value).as_tuple().digits)
    return Quantity(quantity.value, quantity.unit, max(digits, _USUAL_DIGITS))


def settable_angle(degrees: float) -> Quantity:
    """A fitter cannot set an angle more finely than to a tenth of a degree."""
    return Quantity(degrees, "°", 2 if degrees < 10 else 3)


def told_apart(
    first: float, second: float, unit: str = "", digits: int | None = None
) -> tuple[Quantity, Quantity]:
    """Two figures with enough digits to print in their true order: a miss never looks equal."""
    if not math.isclose(first, second, rel_tol=NOISE):
        low, high = sorted((first, second))
        printed = digits or (UNITS[unit].digits if unit in UNITS else None)
        while rounded(low, printed) >= rounded(high, printed):
            digits = printed = (printed or _USUAL_DIGITS) + 1
    return Quantity(first, unit, digits, rival=second), Quantity(second, unit, digits, rival=first)


def capped(figure: Quantity, ceiling: float | None) -> Quantity | Message:
    if ceiling is None or figure.value <= ceiling:
        return figure
    return msg("over {limit}", limit=Quantity(ceiling, figure.unit))


def percent(fraction: float) -> Quantity | Message:
    """A whole percentage, with more digits where that would turn it into 100 %."""
    value = 100 * fraction
    if 0 < value < 0.01:
        return msg("under {limit}", limit=Quantity(0.01, "%"))
    if value < 1:
        return Quantity(value, "%", 1)
    return told_apart(value, 100, "%", 1)[0]
