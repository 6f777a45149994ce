"""Quantities in imperial units, with as many digits as their metric figures are worth."""

import re
from collections.abc import Callable

from reportgen.core.rounding import rounded, told_apart
from reportgen.core.units import UNITS, Dimension, Form, KeptUnit, Quantity

_UNITS = {
    Dimension.POWER: ("hp",),
    Dimension.TORQUE: ("lbf·ft", "lbf·in"),
    Dimension.LENGTH: ("in", "ft"),
    Dimension.MASS: ("lb", "oz"),
    Dimension.MASS_PER_LENGTH: ("lb/ft",),
    Dimension.FORCE: ("lbf",),
    Dimension.PRESSURE: ("psi",),
    Dimension.INERTIA: ("lb·ft²", "lb·in²"),
    Dimension.AREA: ("in²",),
    Dimension.VOLUME: ("in³",),
    Dimension.POWER_PER_SPEED: ("hp/100 rpm", "hp/rpm"),
    Dimension.UNBALANCE: ("oz·in",),
    Dimension.TEMPERATURE: ("°F",),
    Dimension.TORSIONAL_STIFFNESS: ("lbf·ft/rad", "lbf·in/rad"),
    Dimension.RIM_SPEED: ("ft/min",),
}
"""The usual one first. A velocity has none: it is a balance grade, which is named by its mm/s."""
_OF_LIKE_SIZE = {"m": "ft", "g": "oz", "kgf·cm": "lbf·in", "kg·cm²": "lb·in²"}

_LEAST_DIGITS = 3
_COARSE_FROM, _FINE_BELOW = 20, 0.1  # inches
_EXACT_PLACES = 5  # 1/32 in
_DEVIATION = re.compile(r"(?<![A-Za-z\d.,])\d+(?:[.,]\d+)?")  # not the 7 of H7


def imperial_unit(unit: str) -> str:
    if not unit or isinstance(unit, KeptUnit):
        return unit
    known = _UNITS.get(UNITS[unit].dimension, (unit,))
    return unit if unit in known else _OF_LIKE_SIZE.get(unit, known[0])


def in_imperial(quantity: Quantity) -> Quantity:
    unit = imperial_unit(quantity.unit)
    if unit == quantity.unit or quantity.form is Form.KEPT:
        return quantity
    value = quantity.to(unit).value
    digits = _digits(quantity, value, unit)
    if quantity.rival is None:
        return Quantity(value, unit, digits)
    return told_apart(value, Quantity(quantity.rival, quantity.unit).to(unit).value, unit, digits)[
        0
    ]


def tolerance_in_inches(text: str, figure: Callable[[Quantity], str]) -> str:
    """A catalogue's `(+0.5/0)`. A fit such as H7 stays."""
    return _DEVIATION.sub(lambda m: figure(Quantity(float(m[0].replace(",", ".")), "mm")), text)


def _digits(metric: Quantity, value: float, unit: str) -> int | None:
    if metric.form is Form.BOTH or (metric.digits and metric.digits <= _LEAST_DIGITS):
        return _LEAST_DIGITS
    if unit != "in":
        return None
    whole = rounded(value, 12)
    if value == round(value, _EXACT_PLACES):
        return 12  # it was typed in inches
    is_fine = metric.form is Form.FITTED or abs(value) < _FINE_BELOW
    places = 4 if is_fine else 3 if abs(value) < _COARSE_FROM else 2
    return max(2, whole.adjusted() + 1 + places)
