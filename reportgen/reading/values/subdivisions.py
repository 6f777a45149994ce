"""Quantities that are typed in parts: `2 1/8 in`, `4' 6"`, `5°30'`, `1 h 30 min`."""

import math
import re
import unicodedata

from reportgen.core.errors import BadValueError
from reportgen.core.messages import msg
from reportgen.core.units import Dimension, Quantity
from reportgen.reading.values.numbers import LONGEST, find_unit, measures, tidy

_ONE_SIGN_FRACTION = re.compile("(?:([0-9]+)[ -]*)?([¼-¾⅐-⅞])")
# Brazilian drawings write 1 1/2" as 1.1/2".
_FRACTION = re.compile(
    r"(?:(?P<whole>[0-9]+)(?P<joint> ?- ?|[ .,]))?(?P<above>[0-9]+)/(?P<below>[0-9]+)"
    r" ?(?P<unit>[^0-9/.,][^0-9]*)?"
)
_DENOMINATORS = (2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 32, 64)
_PART = re.compile(r"([0-9]+(?:[ -][0-9]+/[0-9]+|/[0-9]+|[.,][0-9]+)?) ?([^0-9]*)")

_MINUTES = "'|min|minutes?|minutos?|мин|минуты?|минута"
_SECONDS = '"|s|sec|seg|seconds?|segundos?|с|сек|секунды?|секунда'
# The large unit; then for each smaller one its spellings, and how many make the one before.
_SUBDIVISIONS = {
    Dimension.ANGLE: ("°", ((_MINUTES, 60), (_SECONDS, 60))),
    Dimension.TIME: ("h", ((_MINUTES, 60), (_SECONDS, 60))),
    Dimension.LENGTH: ("ft", (('"|in|inch|inches|pol|pulg|дюйм|дюйма|дюймов', 12),)),
}


def read_in_parts(text: str, dimension: Dimension | None) -> Quantity | None:
    """None if `text` is not written in parts."""
    if dimension is None or len(text) > LONGEST or (text.isascii() and text.isdigit()):
        return None
    text = tidy(_ONE_SIGN_FRACTION.sub(_as_mixed_number, text))
    sign, text = (-1, text[1:].lstrip()) if text.startswith("-") else (1, text.removeprefix("+"))
    fraction = _FRACTION.fullmatch(text)
    quantity = _fraction(fraction, dimension) if fraction else _subdivided(text, dimension)
    return quantity and Quantity(sign * quantity.value, quantity.unit)


def _as_mixed_number(match: re.Match[str]) -> str:
    return f"{match[1] or 0} {unicodedata.normalize('NFKC', match[2])}"


def _fraction(match: re.Match[str], dimension: Dimension) -> Quantity:
    unit = find_unit(match["unit"], dimension) if match["unit"] else ""
    value = _value_of(match)
    # 3/4 kW and 2/3 cv are the ratings of a motor with two speeds, and 3/5° are two angles.
    customary = (unit in ("in", "ft") and int(match["below"]).bit_count() == 1) or (
        unit in ("hp", "PS", "h") and (match["above"] == "1" or value % 1 == 0.75)
    )
    if not unit or not (customary or match["joint"] == " "):
        raise _unclear_fraction()
    return Quantity(value, unit)


def _value_of(fraction: re.Match[str]) -> float:
    above, below = int(fraction["above"]), int(fraction["below"])
    if below not in _DENOMINATORS or above >= below or math.gcd(above, below) > 1:
        raise _unclear_fraction()
    return int(fraction["whole"] or 0) + above / below


def _unclear_fraction() -> BadValueError:
    return BadValueError(
        msg("This can be a fraction or two values. Write one decimal number with its unit.")
    )


def _subdivided(text: str, dimension: Dimension) -> Quantity | None:
    parts = [(number, unit.strip(" .-").casefold()) for number, unit in _PART.findall(text)]
    if dimension not in _SUBDIVISIONS or not text[:1].isdigit() or len(parts) < 2:
        return None
    unit, smaller = _SUBDIVISIONS[dimension]
    (whole, typed_unit), *rest = parts
    if not (
        len(rest) <= len(smaller)
        and all(number.isdigit() for number, _ in parts[:-1])
        and measures(typed_unit, dimension)
        and find_unit(typed_unit, dimension) == unit
    ):
        return None
    value, size = float(whole), 1.0
    for (number, typed_unit), (spellings, per_larger) in zip(rest, smaller, strict=False):
        fraction = _FRACTION.fullmatch(number)
        count = _value_of(fraction) if fraction else float(number.replace(",", "."))
        is_thousands = re.match("[0-9]{3}", number)  # 1'010" are 1010 inches
        if not re.fullmatch(spellings, typed_unit) or count >= per_larger or is_thousands:
            return None
        size /= per_larger
        value += count * size
    # A whole number of inches prints exactly, which a twelfth of a foot does not.
    return Quantity(round(12 * value, 9), "in") if unit == "ft" else Quantity(value, unit)
