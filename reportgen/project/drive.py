"""The keys that a drive of any family can have. Each field describes its own."""

from dataclasses import dataclass

from reportgen.core.errors import Problem
from reportgen.core.messages import Wording, msg
from reportgen.project import choices
from reportgen.project.duty_steps import DutyKind
from reportgen.project.in_languages import InLanguages
from reportgen.project.machines import MACHINES
from reportgen.project.part_values import BalanceGrade, FlangeChoice, FlangeName, Thread
from reportgen.project.prices import Money, Price
from reportgen.reading.logs.duty import Duty
from reportgen.reading.records import Group, Record, key
from reportgen.reading.values.choice import Choice, Name, Several, YesNo
from reportgen.reading.values.quantities import Count, Fraction, Number, Ratio
from reportgen.reading.values.text import Code, Text

POWER = Number(1e-6, 1e6, "kW", needs_unit=True)
TORQUE = Number(1e-3, 1e9, "N·m", needs_unit=True)
SPEED = Number(1e-3, 200_000, "rpm")
ANGLE = Number(0, 89, "°")
PLANE_ANGLE = Number(-89, 89, "°")
LENGTH = Number(1, 100_000, "mm")
DISTANCE = Number(0, 100_000, "mm")
INERTIA = Number(1e-12, 1e9, "kg·m²")
NOTES = Text(5000, multiline=True)


@dataclass(frozen=True, kw_only=True)
class Bearings(Record):
    a: float = key(LENGTH, msg("From bearing A to bearing B"), "On the input side.", 0.0)
    b: float = key(LENGTH, msg("From bearing B to the input joint"), "To its centre.", 0.0)
    e: float = key(LENGTH, msg("From the output joint to bearing E"), "From its centre.", 0.0)
    f: float = key(LENGTH, msg("From bearing E to bearing F"), "On the output side.", 0.0)


@dataclass(frozen=True, kw_only=True)
class CouplingBolts(Record):
    count: float | None = key(Count(1, 200), msg("Number of bolts"), "DIN 760 has its own.")
    circle: float | None = key(LENGTH, msg("Bolt circle diameter"), "For DIN 116.")
    thread: str | None = key(
        Thread(), msg("Thread"), "Such as `M16`; the force is checked against it."
    )


@dataclass(frozen=True, kw_only=True)
class Drive(Record):
    """One drive, in kW, N·m, rpm, degrees, mm and hours."""

    tag: str = key(
        Text(60), msg("Tag"), "Name of the drive, unique in the project; else its position.", ""
    )
    description: str = key(Text(), msg("Description"), "Printed under the tag.", "")
    catalog: tuple[str, ...] = key(
        Several(Name()),
        msg("Catalogue"),
        "One that `reportgen catalog list` names. A list asks for a comparison.",
        ("voith",),
    )

    power: float | None = key(POWER, msg("Power"), "Of the driver. Give this or `torque`.")
    torque: float | None = key(TORQUE, msg("Torque of the prime mover"), "Instead of `power`.")
    speed: float | None = key(SPEED, msg("Speed of the prime mover"), "Required without `duty`.")
    max_speed: float | None = key(SPEED, msg("Highest speed of the prime mover"), "Else `speed`.")
    ratio: float = key(
        Ratio(1e-3, 1000),
        msg("Gearbox ratio"),
        "Gearbox between driver and shaft: input speed / output speed, `12` or `12:1`.",
        1.0,
    )
    efficiency: float = key(Fraction(), msg("Gearbox efficiency"), "`96 %`, `96` or `0.96`.", 1.0)
    share: float = key(
        Fraction(), msg("Share of the torque"), "The part that this shaft carries.", 1.0
    )
    driver: str = key(
        Choice(choices.DRIVERS), msg("Prime mover"), "Engines shorten the life.", "electric"
    )
    cylinders: float | None = key(
        Count(1, 64), msg("Cylinders"), "Of an engine, for INEC and Teteflex; else the worst case."
    )
    elastic_coupling: bool = key(
        YesNo(), msg("Flexible coupling"), "Whether one follows the engine, for INEC.", False
    )

    peak_torque: float | None = key(
        TORQUE,
        msg("Peak torque"),
        "Recurring peak at the shaft. Of this and the next three keys one is required; "
        "the first one given counts.",
    )
    service_factor: float | None = key(
        Number(0.1, 100), msg("Service factor"), "Peak torque / rated torque."
    )
    shock: str | None = key(
        Choice(choices.SHOCKS), msg("Shock class"), "The upper end of its range counts."
    )
    machine: str | None = key(
        Name(MACHINES), msg("Driven machine"), "Sets the shock class; see below."
    )
    reason: str = key(
        NOTES,
        msg("Reason"),
        "Why a factor or size was set by hand. It is printed, and silences `factor`.",
        "",
    )
    rare_peak_torque: float | None = key(
        TORQUE, msg("Rare peak torque"), "At the shaft, in a stall or a jam."
    )
    load: str = key(
        Choice(choices.LOADS),
        msg("Type of load"),
        "`pulsating` if the torque never changes direction.",
        "reversing",
    )
    duty: Duty | None = key(
        DutyKind(), msg("Duty cycle"), "Steps at the shaft, or the path of a torque log; see below."
    )
    life: float = key(
        Number(1, 1e7, "h"), msg("Required bearing life"), "Operating hours.", 20_000.0
    )
    hours_per_day: float = key(
        Number(0.01, 24, "h"),
        msg("Daily use"),
        "Sets the greasing interval, and the factor of Teteflex.",
        24.0,
    )

    angle: float | None = key(
        ANGLE,
        msg("Deflection angle"),
        "Per joint: give this, the next two keys or `offset`. For a coupling, its misalignment.",
    )
    angle_horizontal: float | None = key(PLANE_ANGLE, msg("Horizontal angle"), "Seen from above.")
    angle_vertical: float | None = key(PLANE_ANGLE, msg("Vertical angle"), "Seen from the side.")
    offset: float | None = key(
        DISTANCE,
        msg("Offset of the axes"),
        "Between parallel shafts. A cardan shaft needs `length` too; an angle counts first.",
    )
    angle_2: float | None = key(ANGLE, msg("Angle of the output joint"), "Else the same.")
    arrangement: str = key(
        Choice(choices.ARRANGEMENTS), msg("Arrangement"), "How the two joints bend.", "Z"
    )
    phase: float = key(
        Number(-360, 360, "°"), msg("Twist between the inner yokes"), "Normally 0.", 0.0
    )
    length: float | None = key(
        LENGTH,
        msg("Operating length"),
        "Flange face to flange face, in service. For a coupling, between the shaft ends.",
    )
    length_min: float | None = key(LENGTH, msg("Shortest operating length"), "Else `length`.")
    length_max: float | None = key(LENGTH, msg("Longest operating length"), "Else `length`.")
    max_diameter: float | None = key(
        LENGTH, msg("Room for the swing diameter"), "The whole part must turn within it."
    )
    flange: FlangeChoice | None = key(
        FlangeName(),
        msg("Flange"),
        "A type (`Q`), or type and diameter (`Q 250`); else the size's standard flange.",
    )
    flange_in: FlangeChoice | None = key(FlangeName(), msg("Input flange"), "Else `flange`.")
    flange_out: FlangeChoice | None = key(FlangeName(), msg("Output flange"), "Else `flange`.")
    design: str | None = key(
        Code(),
        msg("Design"),
        "Voith: `T`, `TL`, `TK1` to `TK4`, `TR`, `F`, `GK`, `FZ`, `Z`. INEC: `01` to `05`.",
    )
    profile: str | None = key(
        Code(), msg("Spline pairing"), "Voith: `S` steel, `R` Rilsan, `P` PTFE."
    )
    series: str | None = key(Code(), msg("Series"), "Search this series only.")
    size: str | None = key(
        Code(), msg("Size"), "Check this size: `R 250.8`, `2405`, `D-7`, `d 70`."
    )
    part: str | None = key(Code(), msg("Order code"), "Check this very shaft.")

    bearings: Bearings | None = key(
        Group(Bearings, required=True), msg("Neighbouring bearings"), "For their forces; see below."
    )
    spline_diameter: float | None = key(
        LENGTH, msg("Pitch diameter of the spline"), "For the axial force; it is not tabulated."
    )
    balance_grade: float = key(BalanceGrade(0.1, 4000, "mm/s"), msg("Balance grade"), "G.", 16.0)

    shaft_in: float | None = key(LENGTH, msg("Diameter of the input shaft"), "For couplings.")
    shaft_out: float | None = key(LENGTH, msg("Diameter of the output shaft"), "For couplings.")
    friction: float = key(
        Number(0.01, 1), msg("Coefficient of friction"), "For DIN couplings.", 0.15
    )
    bolts: CouplingBolts | None = key(
        Group(CouplingBolts), msg("Bolts"), "For DIN couplings; see below."
    )
    outer_diameter: float | None = key(
        LENGTH, msg("Outer diameter of the serration"), "For `hirth`."
    )
    inner_diameter: float | None = key(
        DISTANCE, msg("Inner diameter of the serration"), "For `hirth`."
    )
    allowable_shear: float | None = key(
        Number(0.1, 2000, "MPa"), msg("Allowable shear stress"), "For `hirth`."
    )
    clamp_length: float | None = key(LENGTH, msg("Clamping length"), "For `stieber`.")
    inertia_driver: float | None = key(INERTIA, msg("Inertia of the motor"), "For `bellows`.")
    inertia_load: float | None = key(INERTIA, msg("Inertia of the load"), "For `bellows`.")
    pairing: str | None = key(
        Name(choices.PAIRINGS),
        msg("Material of the elements"),
        "For `elements`: a row of its table.",
    )
    element_count: float | None = key(Count(1, 200), msg("Number of elements"), "For `elements`.")
    element_circle: float | None = key(LENGTH, msg("Circle of the elements"), "For `elements`.")
    element_area: float | None = key(
        Number(0.01, 1e7, "mm²"), msg("Loaded area of one element"), "For `elements`."
    )

    quantity: float = key(Count(1, 1_000_000), msg("Quantity"), "For the quotation.", 1.0)
    price: Money | None = key(Price(), msg("Unit price"), "Else that of the price list.")
    lead_time: Wording | None = key(InLanguages(), msg("Lead time"), "For the quotation.")
    notes: str = key(NOTES, msg("Notes"), "Printed on the selection sheet.", "")

    @property
    def shafts(self) -> tuple[float, ...]:
        """The shaft diameters that are given."""
        return tuple(filter(None, (self.shaft_in, self.shaft_out)))

    @property
    def has_engine(self) -> bool:
        return self.driver in ("diesel", "petrol")


@dataclass(frozen=True)
class InvalidDrive:
    """A drive that could not be read. It keeps its position and stops no other drive."""

    readable: Drive
    problems: tuple[Problem, ...]
    unreadable: frozenset[str] = frozenset()
    """Keys that have their message already, and so are not also missing."""
