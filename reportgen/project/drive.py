"""The keys that a drive of any family can have. Each field describes its own."""

from dataclasses import dataclass
from decimal import Decimal

from reportgen.core.errors import Problem
from reportgen.core.messages import Wording, msg
from reportgen.project.machines.library import MACHINES
from reportgen.project.machines.names import NamedMachine
from reportgen.project.open_points import ACCEPTABLE, OpenPoint
from reportgen.project.train import Station
from reportgen.project.values import choices
from reportgen.project.values.duty_steps import DutyKind
from reportgen.project.values.in_languages import InLanguages
from reportgen.project.values.mechanical import INERTIA, SPEED
from reportgen.project.values.motors import Poles
from reportgen.project.values.own_inputs import Inputs, OwnInputs
from reportgen.project.values.part_kinds import KINDS, Preference
from reportgen.project.values.percentages import Percentage
from reportgen.project.values.prices import Money, Price
from reportgen.reading.logs.duty import Duty
from reportgen.reading.records import Record, key
from reportgen.reading.unread import UnreadDemand
from reportgen.reading.values.choice import Choice, Name, Several, YesNo
from reportgen.reading.values.quantities import BalanceGrade, Count, Fraction, Number, Ratio
from reportgen.reading.values.text import Code, Text

POWER = Number(1e-6, 1e6, "kW", needs_unit=True)
TORQUE = Number(1e-3, 1e9, "N·m", needs_unit=True)
ANGLE = Number(0, 89, "°")
PLANE_ANGLE = Number(-89, 89, "°")
LENGTH = Number(1, 100_000, "mm")
DISTANCE = Number(0, 100_000, "mm")
PLANES = ("angle_horizontal", "angle_vertical")
NOTES = Text(5000, multiline=True)
_FOR_INERTIAS = "For `bellows`, and for a make's own formulas."


@dataclass(frozen=True)
class Listed:
    """How a drive stands in the customer's list, for the questions about it."""

    digest: str = ""
    """Of its row. An answer holds only while that stays the same."""
    units: tuple[tuple[str, str], ...] = ()
    """By key, as the columns have them."""


@dataclass(frozen=True, kw_only=True)
class Drive(Record):
    """One drive, in kW, N·m, rpm, degrees, mm and hours."""

    tag: str = key(
        Text(60),
        msg("Tag"),
        "Name of the drive, unique in the project; else its position.",
        "",
        prominent=True,
    )
    item: str = key(Text(), msg("Customer's item"), "Its number in the customer's list.", "")
    description: str = key(Text(), msg("Description"), "Printed under the tag.", "", prominent=True)
    catalog: tuple[str, ...] = key(
        Several(Name()),
        msg("Catalogue"),
        "One that `reportgen catalog list` names. A list asks for a comparison.",
        ("voith",),
    )
    kind: str | None = key(
        Name(KINDS),
        msg("Kind of part"),
        "In the customer's words. [Picks the catalogue](tenders.md#kinds) where none is named.",
    )

    power: float | None = key(
        POWER,
        msg("Power"),
        "Of the driver. Give this or `torque`.",
        prominent=True,
        displaces=("torque",),
    )
    torque: float | None = key(
        TORQUE, msg("Torque of the prime mover"), "Instead of `power`.", displaces=("power",)
    )
    speed: float | None = key(
        SPEED, msg("Speed of the prime mover"), "Required without `duty`.", prominent=True
    )
    max_speed: float | None = key(SPEED, msg("Highest speed of the prime mover"), "Else `speed`.")
    poles: float | None = key(
        Poles(2, 100), msg("Poles of the motor"), "With `frequency`, in place of `speed`."
    )
    frequency: float | None = key(Number(10, 1000, "Hz"), msg("Mains frequency"), "For `poles`.")
    frame: str | None = key(
        Text(), msg("Frame of the motor"), "IEC or NEMA, in place of `shaft_in`: `160L`, `445T`."
    )
    ratio: float = key(
        Ratio(1e-3, 1000),
        msg("Gearbox ratio"),
        "Gearbox between driver and shaft: input speed / output speed, `12` or `12:1`.",
        1.0,
        prominent=True,
    )
    efficiency: float = key(Fraction(), msg("Gearbox efficiency"), "`96 %`, `96` or `0.96`.", 1.0)
    share: float = key(
        Fraction(), msg("Share of the torque"), "The part that this shaft carries.", 1.0
    )
    driver: str = key(
        Choice(choices.DRIVERS),
        msg("Prime mover"),
        "Engines shorten the life.",
        "electric",
        describes=True,
        prints_default=True,
    )
    inverter: bool = key(
        YesNo(),
        msg("Frequency inverter"),
        "Whether the motor's speed varies. A [train](trains.md) then needs `min_speed`.",
        False,
        describes=True,
    )
    cylinders: float | None = key(
        Count(1, 64),
        msg("Cylinders"),
        "Of an engine, for INEC, Teteflex and Renold; else the worst case.",
        describes=True,
    )

    peak_torque: float | None = key(
        TORQUE,
        msg("Peak torque"),
        "Recurring peak at the shaft. Of this, `service_factor`, `shock` and `machine` one is "
        "required; the first one given counts.",
    )
    service_factor: float | None = key(
        Number(0.1, 100), msg("Service factor"), "Peak torque / rated torque.", prominent=True
    )
    min_service_factor: float | None = key(
        Number(0.1, 100), msg("Least service factor"), "Counts where the factor would be lower."
    )
    shock: str | None = key(
        Choice(choices.SHOCKS),
        msg("Shock class"),
        "The upper end of its range counts.",
        describes=True,
    )
    machine: str | None = key(
        Name(MACHINES),
        msg("Driven machine"),
        "A key, or [its name in the plant's words](machines.md).",
        prominent=True,
        describes=True,
    )
    load_class: str | None = key(
        Choice(choices.LOAD_CLASSES),
        msg("Load class"),
        "For Renold and other makes that use it; else that of the machine.",
        describes=True,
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
        describes=True,
        prints_default=True,
    )
    duty: Duty | None = key(
        DutyKind(), msg("Duty cycle"), "Steps at the shaft, or the path of a torque log; see below."
    )
    hours_per_day: float = key(
        Number(0.01, 24, "h"),
        msg("Daily use"),
        "Sets the greasing interval, and the factors of Teteflex and Renold.",
        24.0,
        describes=True,
    )
    starts_per_hour: float | None = key(
        Number(0, 100_000), msg("Starts per hour"), "For catalogues that have a factor for it."
    )
    temperature: float | None = key(
        Number(-200, 1000, "°C"), msg("Ambient temperature"), "At the part, in °C, °F or K."
    )

    angle: float | None = key(
        ANGLE,
        msg("Deflection angle"),
        "Per joint: give this, the next two keys or `offset`. For a coupling, its misalignment.",
        prominent=True,
        displaces=(*PLANES, "offset"),
    )
    angle_horizontal: float | None = key(
        PLANE_ANGLE, msg("Horizontal angle"), "Seen from above.", displaces=("angle", "offset")
    )
    angle_vertical: float | None = key(
        PLANE_ANGLE, msg("Vertical angle"), "Seen from the side.", displaces=("angle", "offset")
    )
    offset: float | None = key(
        DISTANCE,
        msg("Offset of the axes"),
        "Between parallel shafts. A cardan shaft needs `length` too; an angle counts first.",
        displaces=("angle", *PLANES),
    )
    length: float | None = key(
        LENGTH,
        msg("Operating length"),
        "Flange face to flange face, in service. For a coupling, between the shaft ends.",
        prominent=True,
    )
    dbse: float | None = key(
        LENGTH, msg("DBSE"), "Distance between the shaft ends. Counts as `length` if there is none."
    )
    length_min: float | None = key(LENGTH, msg("Shortest operating length"), "Else `length`.")
    length_max: float | None = key(LENGTH, msg("Longest operating length"), "Else `length`.")
    max_diameter: float | None = key(
        LENGTH, msg("Room for the swing diameter"), "The whole part must turn within it."
    )
    size: str | None = key(
        Code(),
        msg("Size"),
        "Check this size: `R 250.8`, `2405`, `D-7`, `d 70`.",
        displaces=("series", "part"),
    )

    balance_grade: float = key(BalanceGrade(0.1, 4000, "mm/s"), msg("Balance grade"), "G.", 16.0)

    shaft_in: float | None = key(
        LENGTH, msg("Diameter of the input shaft"), "For couplings.", prominent=True
    )
    shaft_out: float | None = key(
        LENGTH, msg("Diameter of the output shaft"), "For couplings.", prominent=True
    )
    inertia_driver: float | None = key(
        INERTIA, msg("Inertia of the motor"), _FOR_INERTIAS, prominent=True, describes=True
    )
    inertia_load: float | None = key(
        INERTIA, msg("Inertia of the load"), _FOR_INERTIAS, prominent=True, describes=True
    )
    inputs: OwnInputs | None = key(
        Inputs(),
        msg("Inputs of the catalogue"),
        "What a make's own formulas ask for: `{start_ratio: 2}`, or in a cell "
        "`start_ratio = 2; element = hard`.",
    )

    quantity: float = key(Count(1, 1_000_000), msg("Quantity"), "For the quotation.", 1.0)
    price: Money | None = key(Price(), msg("Unit price"), "Else that of the price list.")
    discount: Decimal | None = key(Percentage(), msg("Discount"), "Off its line of the quotation.")
    lead_time: Wording | None = key(InLanguages(), msg("Lead time"), "Else that of the price list.")
    notes: str = key(
        NOTES,
        msg("Notes"),
        "Printed with the drive, and read for [demands](tenders.md#remarks).",
        "",
    )
    accepted: tuple[str, ...] = key(
        Several(Choice(ACCEPTABLE)), msg("Accepted"), "Open points that are settled.", ()
    )

    named: NamedMachine | None = None
    """No key: what the name of its machine can mean."""
    points: tuple[OpenPoint, ...] = ()
    """No key: what its reading has left open. Some of it may not concern the part that it gets."""
    listed: Listed = Listed()
    """No key: its row."""
    preferred: tuple[Preference, ...] = ()
    """No key: the project's `prefer`."""
    unread: tuple[UnreadDemand, ...] = ()
    """No key: figures of its list or its log that may be demands, in columns that were not read."""
    station: Station | None = None
    """No key: its place in a train."""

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


def readable_part(entry: Drive | InvalidDrive) -> Drive:
    return entry.readable if isinstance(entry, InvalidDrive) else entry
