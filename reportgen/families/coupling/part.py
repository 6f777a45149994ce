"""A chosen coupling: all that its documents need to know about it."""

import math
from dataclasses import dataclass

from reportgen.core.messages import Message
from reportgen.core.rounding import rounded_down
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


@dataclass(frozen=True, kw_only=True)
class CouplingPart:
    kind: str
    """Chooses its sketch and its steps in the templates."""
    description: Message
    name: Message | str
    dimensions: tuple[Fact, ...] = ()
    ratings: tuple[Fact, ...] = ()
    rigid: bool = False
    alignment: Alignment | None = None
    needs_lubricant: bool = False
    doubtful: tuple[str, ...] = ()
    """The items of doubts.csv that touch it."""

    def figure(self, symbol: str) -> float | None:
        found = (fact for fact in (*self.dimensions, *self.ratings) if fact.symbol == symbol)
        return next((fact.value.value for fact in found), None)
