"""A chosen coupling: all that its documents need to know about it."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

from reportgen.core.messages import Message
from reportgen.core.rounding import rounded_down
from reportgen.core.units import Quantity, quantity_if_known
from reportgen.drawing.shapes import Drawing
from reportgen.families.coupling.keyed.hubs import Hub
from reportgen.mechanics.facts import Fact


@dataclass(frozen=True)
class Alignment:
    """What a flexible coupling permits, in mm and degrees."""

    gap: float
    gap_tolerance: float | None
    offset: float
    angle: float
    outer_diameter: float

    @property
    def dial_reading(self) -> float:
        """A dial gauge on the rim shows twice the offset over half a turn."""
        return 2 * self.offset

    @property
    def gap_difference(self) -> float:
        """Between two opposite points of the rim, at the permissible angle."""
        return rounded_down(self.outer_diameter * math.tan(math.radians(self.angle)), 2)


@dataclass(frozen=True)
class Permissible:
    """An alignment as it is printed."""

    gap: Quantity
    gap_tolerance: Quantity | None
    offset: Quantity
    angle: Quantity
    dial_reading: Quantity
    gap_difference: Quantity
    gap_is_doubtful: bool
    offset_is_doubtful: bool


@dataclass(frozen=True)
class Construction:
    """How a kind of coupling is built, and so how it is drawn and fitted."""

    kind: str
    sketch: Callable[["CouplingPart"], Drawing] = field(repr=False)
    steps: str = "coupling/any_steps.html.j2"
    """The template of its own steps. This one says only what is true of every coupling."""
    one_piece: bool = False
    """Whether it lacks two halves with a gap between them."""


@dataclass(frozen=True)
class StatedBolts:
    count: float
    thread: str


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
    has_elastomer: bool = False
    bolts: StatedBolts | None = None
    clamping: Fact | None = None
    """The force that its bolts must give."""
    hubs: tuple[Hub, ...] = ()
    """Those that are keyed to their shafts."""
    doubtful: tuple[str, ...] = ()
    """The items of doubts.csv that touch it."""

    @property
    def kind(self) -> str:
        return self.construction.kind

    @property
    def permissible(self) -> Permissible | None:
        if not (limits := self.alignment):
            return None
        return Permissible(
            gap=Quantity(limits.gap, "mm"),
            gap_tolerance=quantity_if_known(limits.gap_tolerance or None, "mm"),
            offset=Quantity(limits.offset, "mm"),
            angle=Quantity(limits.angle, "°"),
            dial_reading=Quantity(limits.dial_reading, "mm"),
            gap_difference=Quantity(limits.gap_difference, "mm"),
            gap_is_doubtful="gap" in self.doubtful,
            offset_is_doubtful="offset" in self.doubtful,
        )

    def sketch(self) -> Drawing:
        return self.construction.sketch(self)

    def figure(self, symbol: str) -> float | None:
        found = (fact for fact in (*self.dimensions, *self.ratings) if fact.symbol == symbol)
        return next((fact.value.value for fact in found), None)
