"""Units of measure and their conversion.

Calculations use the unit of each dimension whose factor is 1. This is a table of our own
because general unit libraries misread decimal commas.
"""

import math
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from reportgen.core.messages import Message, msg


class Dimension(Enum):
    POWER = auto()
    TORQUE = auto()
    SPEED = auto()
    ANGLE = auto()
    LENGTH = auto()
    TIME = auto()
    FRACTION = auto()
    MASS = auto()
    MASS_PER_LENGTH = auto()
    FORCE = auto()
    VELOCITY = auto()
    PRESSURE = auto()
    INERTIA = auto()
    AREA = auto()
    VOLUME = auto()
    POWER_PER_SPEED = auto()
    UNBALANCE = auto()
    TEMPERATURE = auto()
    TORSIONAL_STIFFNESS = auto()
    RIM_SPEED = auto()
    FREQUENCY = auto()


@dataclass(frozen=True)
class Unit:
    symbol: Message
    dimension: Dimension
    factor: float = 1.0
    spellings: str = ""
    """Other ways to type it, separated by spaces. Case, dots and spaces are ignored, except
    where the place of the `·` tells two units apart."""
    digits: int | None = None
    """Significant digits to print, where more would claim a precision that is not there."""
    zero: float = 0
    """What it reads where the base unit reads zero."""


KGF = 9.80665
_LBF = 4.4482216152605
_LB = 0.45359237
_PS, _HP = 0.73549875, 0.74569987
_DEGREES = "deg degree degrees grau graus grado grados град градус градуса градусов"
_INCHES = '" inch inches pol polegada polegadas pulg pulgada pulgadas дюйм дюйма дюймов'
_FEET = "' foot feet pé pés pe pes pie pies фут фута футов"

UNITS = {
    unit.symbol.text: unit
    for unit in (
        Unit(msg("kW"), Dimension.POWER, 1, "квт"),
        Unit(msg("W"), Dimension.POWER, 1e-3, "вт"),
        Unit(msg("MW"), Dimension.POWER, 1e3, "мвт"),
        Unit(msg("PS"), Dimension.POWER, _PS, "cv лс"),
        Unit(msg("hp"), Dimension.POWER, _HP),
        Unit(msg("N·m"), Dimension.TORQUE, 1, "нм"),
        Unit(msg("daN·m"), Dimension.TORQUE, 10, "данм"),
        Unit(msg("kN·m"), Dimension.TORQUE, 1e3, "кнм"),
        Unit(msg("MN·m"), Dimension.TORQUE, 1e6, "мнм"),
        Unit(msg("kgf·m"), Dimension.TORQUE, KGF, "mkgf kgm кгс·м кг·м"),
        Unit(msg("kgf·cm"), Dimension.TORQUE, KGF / 100, "cmkgf kgcm кгс·см кг·см"),
        Unit(msg("lbf·ft"), Dimension.TORQUE, _LBF * 0.3048, "lbft ftlbf ftlb фунтсилафут фунтфут"),
        Unit(msg("lbf·in"), Dimension.TORQUE, _LBF * 0.0254, "lbin inlbf inlb"),
        Unit(msg("rpm"), Dimension.SPEED, 1, "r/min rev/min 1/min /min min-1 об/мин мин-1"),
        Unit(msg("Hz"), Dimension.FREQUENCY, 1, "гц hertz cps ciclos"),
        Unit(msg("°"), Dimension.ANGLE, 1, _DEGREES),
        Unit(msg("mm"), Dimension.LENGTH, 1, "мм"),
        Unit(msg("cm"), Dimension.LENGTH, 10, "см"),
        Unit(msg("m"), Dimension.LENGTH, 1e3, "м"),
        Unit(msg("in"), Dimension.LENGTH, 25.4, _INCHES),
        Unit(msg("ft"), Dimension.LENGTH, 304.8, _FEET),
        Unit(msg("h"), Dimension.TIME, 1, "hr hrs hour hours hora horas ч час часа часов"),
        Unit(msg("min"), Dimension.TIME, 1 / 60, "мин"),
        Unit(msg("s"), Dimension.TIME, 1 / 3600, "sec seg с сек"),
        Unit(msg("ms"), Dimension.TIME, 1 / 3_600_000, "мс"),
        Unit(msg("mm/s"), Dimension.VELOCITY, 1, "мм/с"),
        Unit(msg("g·mm"), Dimension.UNBALANCE),
        Unit(msg("oz·in"), Dimension.UNBALANCE, 1e3 * _LB / 16 * 25.4),
        Unit(msg("MPa"), Dimension.PRESSURE, 1, "n/mm2 мпа н/мм2"),
        Unit(msg("kgf/cm²"), Dimension.PRESSURE, KGF / 100, "kg/cm2 кгс/см2 кг/см2"),
        Unit(msg("bar"), Dimension.PRESSURE, 0.1, "бар"),
        Unit(msg("psi"), Dimension.PRESSURE, _LBF / 25.4**2),
        Unit(msg("kg·m²"), Dimension.INERTIA, 1, "кгм2", digits=3),
        Unit(msg("kg·cm²"), Dimension.INERTIA, 1e-4, "кг·см2"),
        Unit(msg("lb·in²"), Dimension.INERTIA, _LB * 0.0254**2, digits=3),
        Unit(msg("lb·ft²"), Dimension.INERTIA, _LB * 0.3048**2, digits=3),
        Unit(msg("mm²"), Dimension.AREA, 1, "мм2"),
        Unit(msg("cm²"), Dimension.AREA, 100, "см2"),
        Unit(msg("in²"), Dimension.AREA, 25.4**2),
        Unit(msg("mm³"), Dimension.VOLUME),
        Unit(msg("in³"), Dimension.VOLUME, 25.4**3),
        Unit(msg("PS/rpm"), Dimension.POWER_PER_SPEED, 1, "cv/rpm"),
        Unit(msg("kW/rpm"), Dimension.POWER_PER_SPEED, 1 / _PS),
        Unit(msg("kW/100 rpm"), Dimension.POWER_PER_SPEED, 0.01 / _PS),
        Unit(msg("hp/rpm"), Dimension.POWER_PER_SPEED, _HP / _PS),
        Unit(msg("hp/100 rpm"), Dimension.POWER_PER_SPEED, 0.01 * _HP / _PS),
        Unit(msg("%"), Dimension.FRACTION, 0.01),
        Unit(msg("kg"), Dimension.MASS, 1, "кг", digits=3),
        Unit(msg("lb"), Dimension.MASS, _LB, "lbs", digits=3),
        Unit(msg("g"), Dimension.MASS, 1e-3, "г", digits=3),
        Unit(msg("oz"), Dimension.MASS, _LB / 16, digits=3),
        Unit(msg("kg/m"), Dimension.MASS_PER_LENGTH),
        Unit(msg("lb/ft"), Dimension.MASS_PER_LENGTH, _LB / 0.3048),
        Unit(msg("N"), Dimension.FORCE),
        Unit(msg("kN"), Dimension.FORCE, 1e3, "кн"),
        Unit(msg("kgf"), Dimension.FORCE, KGF, "кгс"),
        Unit(msg("lbf"), Dimension.FORCE, _LBF),
        Unit(msg("m/s"), Dimension.RIM_SPEED, 1, "м/с"),
        Unit(msg("ft/min"), Dimension.RIM_SPEED, 0.3048 / 60, "fpm"),
        Unit(msg("°C"), Dimension.TEMPERATURE, 1, "c degc celsius °с grausc gradosc градс"),
        Unit(msg("°F"), Dimension.TEMPERATURE, 5 / 9, "f degf fahrenheit", zero=32),
        Unit(msg("K"), Dimension.TEMPERATURE, 1, "kelvin к", zero=273.15),
        Unit(msg("N·m/rad"), Dimension.TORSIONAL_STIFFNESS, 1, "нм/рад"),
        Unit(msg("kN·m/rad"), Dimension.TORSIONAL_STIFFNESS, 1e3, "кнм/рад"),
        Unit(msg("MN·m/rad"), Dimension.TORSIONAL_STIFFNESS, 1e6, "мнм/рад"),
        Unit(msg("N·m/°"), Dimension.TORSIONAL_STIFFNESS, 180 / math.pi, "nm/deg нм/град"),
        Unit(msg("lbf·ft/rad"), Dimension.TORSIONAL_STIFFNESS, _LBF * 0.3048, "lbft/rad"),
        Unit(msg("lbf·in/rad"), Dimension.TORSIONAL_STIFFNESS, _LBF * 0.0254, "lbin/rad"),
    )
}
_BASE = Unit(Message(""), Dimension.FRACTION)

NOISE = 1e-9
"""Relative difference below which two computed values count as equal."""


def at_most(value: float, limit: float) -> bool:
    """`value <= limit`, without letting floating-point noise decide."""
    return value <= limit or math.isclose(value, limit, rel_tol=NOISE)


class Form(Enum):
    """How a quantity prints in a document with imperial units."""

    CONVERTED = auto()
    KEPT = auto()
    BOTH = auto()
    FITTED = auto()
    NAMING = auto()


@dataclass(frozen=True, slots=True)
class Quantity:
    value: float
    unit: str = ""
    """A key of `UNITS`, or empty for a plain number."""
    digits: int | None = None
    """Significant digits to print. By default short numbers print whole, others with four."""
    form: Form = field(default=Form.CONVERTED, compare=False)
    rival: float | None = field(default=None, compare=False)
    """A figure that it is compared with, and must not print like in any unit."""

    @property
    def in_base_unit(self) -> float:
        return self.to("").value

    def to(self, unit: str) -> "Quantity":
        """In another unit of its dimension. No unit stands for the base unit."""
        if unit == self.unit:
            return self
        own, other = (UNITS[name] if name else _BASE for name in (self.unit, unit))
        value = (self.value - own.zero) * own.factor / other.factor + other.zero
        # Twelve digits drop the noise of the conversion: 1.1 m is 1100 mm, not 1100.0000000000002.
        return Quantity(float(f"{value:.12g}"), unit)


def quantity_if_known(value: float | None, unit: str, digits: int | None = None) -> Quantity | None:
    return None if value is None else Quantity(value, unit, digits)


def kept(quantity: Quantity) -> Quantity:
    """It stays in its unit, as the size of a spanner does."""
    return replace(quantity, form=Form.KEPT)


def fitted(length: Quantity) -> Quantity:
    """A fit applies to it, which a thousandth of an inch would use up."""
    return replace(length, form=Form.FITTED)


def tightening(newton_metres: float, digits: int | None = None) -> Quantity:
    """A torque for the wrench, whose scale may be of either system."""
    return Quantity(newton_metres, "N·m", digits, Form.BOTH)


def naming(millimetres: float) -> Quantity:
    """A length in a part's name, where millimetres go without saying and inches do not."""
    return Quantity(millimetres, "mm", form=Form.NAMING)


class KeptUnit(str):
    """A unit whose symbol prints as it is in any system."""


@dataclass(frozen=True)
class Typed:
    """A figure as it was typed or worked out, and in the unit in which it is used."""

    typed: Quantity
    converted: Quantity
