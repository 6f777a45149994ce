"""How a shaft is lifted. No catalogue gives its centre of gravity: that is our estimate."""

from dataclasses import dataclass

from reportgen.core.units import Quantity
from reportgen.families.cardan.shaft import CardanPart, Shaft
from reportgen.families.tools import can_be_carried

_ROUND_TO = 10


@dataclass(frozen=True)
class Handling:
    mass: Quantity | None
    by_hand: bool
    balance: float
    """Where the centre of gravity lies, as a part of the length."""
    centre: Quantity | None
    """The same for the compressed shaft, from the flange face at the length compensation."""


def handling_of(part: CardanPart) -> Handling:
    shaft, mass = part.shaft, part.mass
    by_hand = can_be_carried(mass)
    centre = _centre_of_gravity(shaft, mass.value) if mass else None
    if not (centre and shaft.closed_length):
        return Handling(mass, by_hand, 0.5, None)
    rounded = Quantity(_ROUND_TO * round(centre / _ROUND_TO), "mm")
    return Handling(mass, by_hand, centre / shaft.closed_length, rounded)


def _centre_of_gravity(shaft: Shaft, mass: float) -> float | None:
    """A shaft without length compensation is symmetric. What a splined one weighs more lies in
    the middle of its shortest build, as a longer one only adds tube at the far end."""
    design, length, per_metre = shaft.design, shaft.closed_length, shaft.size.tube.mass_per_metre
    if length is None or shaft.has_support_bearing:
        return None
    if not design.stroke or design.fixed:
        return length / 2
    designs = shaft.size.designs.values()
    plain = next((d for d in designs if d.joints == 2 and d.has_tube and not d.stroke), None)
    if not (plain and plain.mass and per_metre):
        return None
    spline = max(mass - plain.mass - per_metre * (length - plain.length) / 1000, 0)
    return (length * (mass - spline) + design.length * spline) / (2 * mass)
