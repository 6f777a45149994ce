"""What a calliper tells of a worn flange, against a catalogue's. In mm."""

import math
from dataclasses import dataclass
from itertools import pairwise

from reportgen.core.units import at_most
from reportgen.families.cardan.parts import Flange

# Ours: wear and a tape measure are off by less, and the next standard flange is further away.
_NEAR_SHARE, _NEAR_MM = 0.04, 3


@dataclass(frozen=True)
class Deviation:
    name: str
    """A field of `Measured`."""
    measured: float
    listed: float

    @property
    def amount(self) -> float:
        """By how much the catalogue's figure is larger."""
        return round(self.listed - self.measured, 6)


@dataclass(frozen=True)
class Measured:
    bolt_circle: float | None
    holes: int
    diameter: float | None = None
    centring: float | None = None
    tolerance: float = 0.5
    hole_distance: float | None = None
    """Between the centres of two neighbouring bolt holes."""

    def fits(self, flange: Flange) -> bool:
        return not self.deviations(flange)

    def nearly_fits(self, flange: Flange) -> bool:
        """Either the lengths are a little off, or the holes were miscounted; never both."""
        off = self.deviations(flange)
        if any(own.name == "holes" for own in off):
            return len(off) == 1
        return all(
            at_most(abs(own.amount), self.tolerance + max(_NEAR_MM, _NEAR_SHARE * own.listed))
            for own in off
        )

    def distance_to(self, flange: Flange) -> tuple[bool, float]:
        """For sorting. Holes are easier to count than a worn flange is to measure."""
        return not self._counts(flange), sum(abs(own.amount) for own in self._lengths(flange))

    def deviations(self, flange: Flange) -> list[Deviation]:
        """Those beyond the tolerance."""
        off = [own for own in self._lengths(flange) if not at_most(abs(own.amount), self.tolerance)]
        return (
            off
            if self._counts(flange)
            else [*off, Deviation("holes", self.holes, flange.bolts.count)]
        )

    def _counts(self, flange: Flange) -> bool:
        # The holes of a K flange may have been counted with those of its sleeves.
        sleeves = flange.sleeves.bolts.count if flange.sleeves else 0
        return self.holes in (flange.bolts.count, flange.bolts.count + sleeves)

    def _lengths(self, flange: Flange) -> list[Deviation]:
        distance = self.hole_distance or 0
        nearest = min(_hole_distances(flange), key=lambda own: abs(own - distance))
        lengths = (
            ("bolt_circle", self.bolt_circle, flange.bolt_circle),
            ("hole_distance", self.hole_distance, nearest),
            ("diameter", self.diameter, flange.diameter),
            ("centring", self.centring, flange.centring),
        )
        return [Deviation(name, measured, own) for name, measured, own in lengths if measured]


def _hole_distances(flange: Flange) -> set[float]:
    """Beside a face key the holes may stand closer, and across it further apart."""
    angles = sorted(flange.hole_angles)
    steps = (second - first for first, second in pairwise([*angles, angles[0] + 360]))
    return {round(flange.bolt_circle * math.sin(math.radians(step / 2)), 2) for step in steps}
