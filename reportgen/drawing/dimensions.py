"""Dimensions from a catalogue's figures, which are in millimetres."""

import re

from reportgen.core.units import Quantity
from reportgen.drawing.shapes import Dimension

_EITHER_SIDE = re.compile(r"±\s*(\d+(?:\.\d+)?)")


def mm(length: float) -> Quantity:
    return Quantity(length, "mm")


def diameter(x: float, offset: float, symbol: str, size: float, tolerance: str = "") -> Dimension:
    """Across the x axis at `x`, with its line `offset` to the right of it."""
    deviation = _EITHER_SIDE.fullmatch(tolerance)
    limits = mm(float(deviation[1])) if deviation else tolerance
    return Dimension((x, -size / 2), (x, size / 2), offset, f"Ø{symbol}", mm(size), limits)
