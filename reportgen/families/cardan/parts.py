"""The parts of a cardan shaft, whoever makes it. Lengths are in mm and torques in N·m."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reportgen.catalog.doubts import Doubt
from reportgen.catalog.maker import Maker
from reportgen.catalog.table import Table, machine_key
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, tightening
from reportgen.families.cardan.own_rules.life import OwnLife
from reportgen.mechanics.bolts import TORQUE_DIGITS, Tightened
from reportgen.project.values.choices import SHOCKS


@dataclass(frozen=True)
class OtherBolts:
    """Bolts of another class or friction than the maker's torque is for."""

    bolt_class: str | None
    """Where the drive states one. `ours` has the class that counts."""
    ours: Tightened
    makers: Tightened
    tabulated_torque: float

    @property
    def friction(self) -> float:
        return self.ours.friction

    @property
    def makers_torque(self) -> Quantity:
        return tightening(self.tabulated_torque)

    @property
    def has_more_friction(self) -> bool:
        return self.ours.friction > self.makers.friction

    @property
    def is_stronger(self) -> bool:
        return self.bolt_class not in (None, self.ours.bolt_class)


@dataclass(frozen=True)
class Bolts:
    count: int
    diameter: float
    length: float | None
    """None where the catalogue gives no length for this flange on this size."""
    torque: float
    other: OtherBolts | None = None
    """None for the maker's own bolts and torque."""

    @property
    def thread(self) -> str:
        return f"M{self.diameter:g}"

    def property_class(self, maker: Maker) -> str:
        return (self.other and self.other.bolt_class) or maker.bolt_class

    @property
    def wrench_torque(self) -> Quantity:
        return tightening(self.torque, TORQUE_DIGITS if self.other else None)

    @property
    def marked_torque(self) -> Quantity | Message:
        """For a place that has no note on whose figure it is."""
        if self.other is None:
            return self.wrench_torque
        return msg(
            "{torque}, our calculation; the maker's figure is {makers}",
            torque=self.wrench_torque,
            makers=self.other.makers_torque,
        )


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
    companion: Companion | None
    """None where the catalogue leaves it to the customer."""
    standard: bool = True
    reduced_fatigue_torque: float | None = None
    sleeves: Sleeves | None = None
    key: FaceKey | None = None
    teeth: int | None = None

    @property
    def name(self) -> str:
        return f"{self.type} {self.diameter:g}"

    @property
    def description(self) -> Message:
        if self.sleeves:
            return msg("flange with split sleeves")
        if self.key:
            return msg("flange with face key")
        return msg("flange with Hirth serration") if self.teeth else msg("friction flange")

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
    joints: int = 2
    """Fewer on an intermediate shaft, which has a support bearing for each joint it lacks."""
    has_tube: bool = True
    rolls: bool = False
    """Whether rollers compensate the length, and not a sliding spline."""

    @property
    def description(self) -> Message:
        if self.joints == 0:
            return msg("intermediate shaft with two bearings")
        if self.joints == 1:
            return msg("intermediate shaft with one joint and one bearing")
        if self.rolls:
            return msg("with tripod length compensation")
        if self.stroke:
            return msg("with length compensation")
        return msg("without length compensation") if self.has_tube else msg("short, without a tube")


@dataclass(frozen=True)
class Tube:
    diameter: float
    wall: float | None
    mass_per_metre: float | None


@dataclass(frozen=True)
class Cross:
    reference: str
    bearing_diameter: float
    span: float


@dataclass(frozen=True)
class BearingEnd:
    """The end of an intermediate shaft that runs in a support bearing."""

    length: float
    journal: float
    flange_thickness: float
    spigot: float


@dataclass(frozen=True)
class MachineClass:
    shock: str
    assumed: bool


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
    cross: Cross | None = None
    bearing_end: BearingEnd | None = None

    def flange(self, type: str, diameter: float | None = None) -> Flange | None:
        """The flange of this type and diameter; without a diameter, the type's standard one."""
        for flange in self.flanges:
            wanted = flange.standard if diameter is None else flange.diameter == diameter
            if flange.type == type and wanted:
                return flange
        return None


@dataclass(frozen=True, kw_only=True)
class CardanCatalog:
    maker: Maker
    machines: Mapping[str, MachineClass]
    shock_factors: Mapping[str, tuple[float, float]]
    doubts: tuple[Doubt, ...]
    sizes: Sequence[CardanSize]
    """In the order in which they are tried."""
    own_life: OwnLife | None = None
    """The make's formula, where it replaces the method's."""

    def life_uses(self, name: str) -> bool:
        """For one of the names that the method's own formula has."""
        return self.own_life is None or name in self.own_life.inputs


def machine_classes(table: Table) -> dict[str, MachineClass]:
    return {
        machine_key(row): MachineClass(row.choice("shock_class", SHOCKS.names), row.flag("assumed"))
        for row in table.rows
    }


def equally_spaced(count: int) -> tuple[float, ...]:
    """Hole angles in degrees, half a pitch off the axis."""
    return tuple((index + 0.5) * 360 / count for index in range(count))


def beside_key(count: int, pitch: float) -> tuple[float, ...]:
    """Hole angles in two groups that leave room for a face key between them."""
    group = [90 + pitch * (index - (count / 2 - 1) / 2) for index in range(count // 2)]
    return (*group, *(angle + 180 for angle in group))
