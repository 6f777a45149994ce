"""The parts of a cardan shaft, whoever makes it. Lengths are in mm and torques in N·m."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Bolts:
    count: int
    diameter: float
    length: float | None
    """None where the catalogue gives no length for this flange on this size."""
    torque: float

    @property
    def thread(self) -> str:
        return f"M{self.diameter:g}"


@dataclass(frozen=True)
class Sleeves:
    """The split sleeves of a K flange. Their bolts have a torque of their own."""

    bolts: Bolts
    circle: float
    hole: float
    diameter: float
    length: float
    washer_bore: float


@dataclass(frozen=True)
class FaceKey:
    width: float
    height: float


@dataclass(frozen=True)
class Companion:
    """The machine's flange, to which the shaft is bolted."""

    thickness: float
    relief_bolt_side: float
    relief_nut_side: float | None
    spigot: float | None
    spigot_tolerance: float | None
    keyway: FaceKey | None
    runout: float | None
    bolt_overhang: float | None
    bolts_from_joint_side: bool | None
    tolerances: Mapping[str, str]


@dataclass(frozen=True)
class Flange:
    type: str
    diameter: float
    bolt_circle: float
    centring: float
    centring_depth: float | None
    thickness: float
    hole: float
    hole_angles: tuple[float, ...]
    bolts: Bolts
    tolerances: Mapping[str, str]
    """By the letter of the dimension."""
    companion: Companion
    standard: bool = True
    reduced_fatigue_torque: float | None = None
    sleeves: Sleeves | None = None
    key: FaceKey | None = None
    teeth: int | None = None

    @property
    def name(self) -> str:
        return f"{self.type} {self.diameter:g}"

    @property
    def holds_by_friction(self) -> bool:
        return not (self.sleeves or self.key or self.teeth)


@dataclass(frozen=True)
class Design:
    """A centre section in one size."""

    name: str
    length: float
    """Closed length; the minimum unless `fixed`."""
    fixed: bool
    stroke: float
    """Length compensation; zero if there is none."""
    mass: float | None
    profiles: tuple[str, ...] = ()
    """Order code letters of the spline pairings on offer, the standard one first."""


@dataclass(frozen=True)
class Tube:
    diameter: float
    wall: float
    mass_per_metre: float


@dataclass(frozen=True, kw_only=True)
class CardanSize:
    name: str
    series: str
    max_angle: float
    swing_diameter: float
    joint_offset: float
    """From the flange face to the joint's centre."""
    tube: Tube
    designs: Mapping[str, Design]
    flanges: tuple[Flange, ...]

    def flange(self, type: str, diameter: float | None = None) -> Flange | None:
        """The flange of this type and diameter; without a diameter, the type's standard one."""
        for flange in self.flanges:
            wanted = flange.standard if diameter is None else flange.diameter == diameter
            if flange.type == type and wanted:
                return flange
        return None


def equally_spaced(count: int) -> tuple[float, ...]:
    """Hole angles in degrees, half a pitch off the axis."""
    return tuple((index + 0.5) * 360 / count for index in range(count))
