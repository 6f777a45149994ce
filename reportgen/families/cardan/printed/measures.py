"""A part's figures as quantities."""

from dataclasses import dataclass

from reportgen.core.messages import Message
from reportgen.core.units import Quantity, quantity_if_known
from reportgen.families.cardan.parts import Flange

Lengths = dict[str, Quantity]


def lengths(part: object, *names: str) -> Lengths | None:
    """None for a part that the shaft does not have."""
    return {name: Quantity(getattr(part, name), "mm") for name in names} if part else None


@dataclass(frozen=True)
class FlangeMeasures:
    diameter: Quantity
    bolt_circle: Quantity
    spigot: Quantity | None
    """Its diameter. A serration centres itself."""
    thickness: Quantity
    hole: Quantity
    bolt_torque: Quantity
    bolt_torque_marked: Quantity | Message
    bolt_overhang: Quantity | None
    sleeves: Lengths | None
    sleeve_bolt_torque: Quantity | None
    sleeve_bolt_torque_marked: Quantity | Message | None
    reduced_fatigue_torque: Quantity | None


def measures_of(flange: Flange) -> FlangeMeasures:
    mate, sleeves = flange.companion, flange.sleeves
    return FlangeMeasures(
        diameter=Quantity(flange.diameter, "mm"),
        bolt_circle=Quantity(flange.bolt_circle, "mm"),
        spigot=None if flange.teeth else Quantity(flange.centring, "mm"),
        thickness=Quantity(flange.thickness, "mm"),
        hole=Quantity(flange.hole, "mm"),
        bolt_torque=flange.bolts.wrench_torque,
        bolt_torque_marked=flange.bolts.marked_torque,
        bolt_overhang=Quantity(mate.bolt_overhang, "mm") if mate and mate.bolt_overhang else None,
        sleeves=lengths(sleeves, "diameter", "length", "washer_bore"),
        sleeve_bolt_torque=sleeves.bolts.wrench_torque if sleeves else None,
        sleeve_bolt_torque_marked=sleeves.bolts.marked_torque if sleeves else None,
        reduced_fatigue_torque=quantity_if_known(flange.reduced_fatigue_torque, "N·m"),
    )
