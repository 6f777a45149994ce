"""A chosen coupling: all that its documents need to know about it."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto

from reportgen.core.errors import BadValueError
from reportgen.core.messages import Message, msg
from reportgen.core.rounding import rounded_down
from reportgen.core.units import Quantity, quantity_if_known
from reportgen.drawing.shapes import Drawing
from reportgen.families.coupling.keyed.hubs import Hub
from reportgen.mechanics.bolts import passes
from reportgen.mechanics.facts import Fact

_MEASURING_DIAMETER = 100


@dataclass(frozen=True)
class Alignment:
    """What a flexible coupling permits, in mm and degrees. A make may lack any of it."""

    gap: float | None = None
    gap_tolerance: float | None = None
    offset: float | None = None
    angle: float | None = None
    outer_diameter: float | None = None

    def __bool__(self) -> bool:
        """Whether it is complete. Exported templates print all of it if they find it true."""
        return None not in (self.gap, self.offset, self.angle, self.outer_diameter)

    @property
    def dial_reading(self) -> float | None:
        """A dial gauge on the rim shows twice the offset over half a turn."""
        return None if self.offset is None else 2 * self.offset

    @property
    def gap_difference(self) -> float | None:
        """Between two opposite points of the rim, at the permissible angle."""
        return self.difference_across(self.outer_diameter)

    def difference_across(self, diameter: float | None) -> float | None:
        if diameter is None or self.angle is None:
            return None
        return rounded_down(diameter * math.tan(math.radians(self.angle)), 2)


@dataclass(frozen=True)
class Permissible:
    """An alignment as it is printed."""

    gap: Quantity | None
    """With a spacer, the distance between the shaft ends."""
    gap_tolerance: Quantity | None
    offset: Quantity | None
    angle: Quantity | None
    dial_reading: Quantity | None
    gap_difference: Quantity | None
    measuring_diameter: Quantity | None
    """Across which the `gap_difference` holds."""
    gap_is_doubtful: bool
    offset_is_doubtful: bool
    angle_is_doubtful: bool


class Seat(Enum):
    """What each shaft carries while the machines are aligned."""

    NOTHING = auto()
    FORGED_FLANGE = auto()
    UNKNOWN = auto()
    """Drawn as a plain cylinder."""
    FLANGED_HUB = auto()
    HUB_WITH_JAWS = auto()
    HUB_WITH_RIM = auto()
    """The rim is smaller than the coupling, as a cover or a tyre goes around it."""
    HUB_AND_SLEEVE = auto()


@dataclass(frozen=True)
class Construction:
    """How a kind of coupling is built, and so how it is drawn and fitted."""

    kind: str
    sketch: Callable[["CouplingPart"], Drawing] = field(repr=False)
    steps: str = "coupling/any_steps.html.j2"
    """The template of its own steps. This one says only what is true of every coupling."""
    one_piece: bool = False
    """Whether it lacks two halves with a gap between them."""
    any_make: bool = False
    """Whether it stands for every make of its kind. Its `steps` then hold all that is said of
    its care, and any of its limits may be missing."""
    known_to_old_templates: bool = True
    """Whether the templates that were exported at format 1 have steps for it."""
    seat: Seat = Seat.UNKNOWN
    unbroken_sketch: Callable[["CouplingPart"], Drawing] | None = field(default=None, repr=False)
    """Where `sketch` leaves a piece of a long part out."""
    wear_parts: tuple[Message, ...] = ()
    """A coupling has one of each: what no catalogue counts is named as a set."""


@dataclass(frozen=True)
class StatedBolts:
    count: float | None
    thread: str
    bolt_class: str
    friction: float
    torque: Quantity
    """Our calculation."""

    @property
    def name(self) -> str:
        return f"{self.count:g} × {self.thread}" if self.count else self.thread

    @property
    def stages(self) -> tuple[Quantity, ...]:
        return passes(self.torque)


@dataclass(frozen=True, kw_only=True)
class CouplingPart:
    construction: Construction
    description: Message
    name: Message | str
    dimensions: tuple[Fact, ...] = ()
    ratings: tuple[Fact, ...] = ()
    rigid: bool = False
    alignment: Alignment | None = None
    needs_lubricant: bool = False
    grease_quantity: Quantity | None = None
    has_elastomer: bool = False
    bolt: StatedBolts | None = None
    """The thread alone gives a torque, so their number may be unknown."""
    clamping: Fact | None = None
    """The force that its bolts must give."""
    hubs: tuple[Hub, ...] = ()
    """Those that are keyed to their shafts."""
    doubtful: tuple[str, ...] = ()
    """The items of doubts.csv that touch it."""

    @property
    def bolts(self) -> StatedBolts | None:
        """Only where their number is known too."""
        return self.bolt if self.bolt and self.bolt.count else None

    @property
    def kind(self) -> str:
        """Exported templates pick their steps by it, and take an unknown kind for another."""
        if self.has_spacer or not self.construction.known_to_old_templates:
            raise BadValueError(
                msg(
                    "it picks its text by `part.kind` and has none for this coupling: move it "
                    "out of the folder, export it anew with `reportgen template copy` and repeat "
                    "your changes"
                )
            )
        return self.construction.kind

    @property
    def has_spacer(self) -> bool:
        return self.construction.any_make and bool(self.figure("l_S"))

    @property
    def has_hubs(self) -> bool:
        return self.construction.seat not in (Seat.UNKNOWN, Seat.NOTHING, Seat.FORGED_FLANGE)

    @property
    def has_metric_keys(self) -> bool:
        return any(hub.key and not hub.in_inches for hub in self.hubs)

    @property
    def permissible(self) -> Permissible | None:
        any_make = self.construction.any_make
        if self.alignment is None and not any_make:
            return None
        limits = Alignment() if self.alignment is None else self.alignment
        gap = self.figure("l_S") if self.has_spacer else limits.gap
        tolerance = limits.gap_tolerance if gap and limits.gap in (gap, None) else None
        # The largest diameter may be a cover's or a tyre's, which is off while one measures.
        diameter = _MEASURING_DIAMETER if any_make else limits.outer_diameter
        return Permissible(
            gap=quantity_if_known(gap, "mm"),
            gap_tolerance=quantity_if_known(tolerance or None, "mm"),
            offset=quantity_if_known(limits.offset, "mm"),
            angle=quantity_if_known(limits.angle, "°"),
            dial_reading=quantity_if_known(limits.dial_reading, "mm"),
            gap_difference=quantity_if_known(limits.difference_across(diameter), "mm"),
            measuring_diameter=quantity_if_known(diameter, "mm"),
            gap_is_doubtful=("spacer_length" if self.has_spacer else "gap") in self.doubtful,
            offset_is_doubtful="offset" in self.doubtful,
            angle_is_doubtful="angle_deg" in self.doubtful,
        )

    def sketch(self) -> Drawing:
        return self.construction.sketch(self)

    def figure(self, symbol: str) -> float | None:
        found = (fact for fact in (*self.dimensions, *self.ratings) if fact.symbol == symbol)
        return next((fact.value.value for fact in found), None)
