"""What a coupling's sketch is built from. Dimensioned sizes are to scale; the rest is schematic.

The origin is the coupling's middle. `reach` is how far it extends to either side.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from reportgen.core.units import Quantity
from reportgen.drawing.dimensions import mm
from reportgen.drawing.geometry import axis, band
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Dimension, Drawing, Fill, Shape
from reportgen.families.coupling.part import CouplingPart

# On paper.
_RADIUS = 15.5
_LONGEST = 82.5
_FURTHEST = 56
_STUB = 11.5

NOMINAL_RADIUS = 62
"""For a coupling whose size is not known."""


def halves(part: CouplingPart, *symbols: str) -> list[float]:
    """Half of each figure; zero for one that the part lacks."""
    return [(part.figure(symbol) or 0) / 2 for symbol in symbols]


def pair(inner: float, outer: float, radius: float, fill: Fill = "steel") -> list[Shape]:
    return [band(side * inner, side * outer, radius, fill) for side in (-1, 1)]


@dataclass(frozen=True)
class SideView:
    part: CouplingPart
    paper: Paper

    @classmethod
    def fitted(cls, part: CouplingPart, radius: float) -> "SideView":
        """At the scale at which `radius`, and the part's length, fit their room on the page."""
        length = part.figure("C") or part.figure("L") or 1
        return cls(part, Paper(min(_RADIUS / radius, _LONGEST / length)))

    @classmethod
    def around(cls, part: CouplingPart, radius: float, reach: float) -> "SideView":
        """For a part whose drawn length is not among its figures."""
        return cls(part, Paper(min(_RADIUS / radius, _FURTHEST / reach)))

    def drawing(self, shapes: Iterable[Shape]) -> Drawing:
        edge = self.paper(_RADIUS + 8)
        return self.paper.drawing(shapes, -edge, edge)

    @property
    def stub(self) -> float:
        """How much of each shaft is shown."""
        return self.paper(_STUB)

    def shafts(self, reach: float, radius: float) -> list[Shape]:
        return pair(reach - self.paper(0.25), reach + self.stub, radius, "shaft")

    def axis(self, reach: float) -> Shape:
        end = reach + self.stub + self.paper(2)
        return axis(-end, end)

    def bolts(self, reach: float, circle: float, head: float) -> Iterator[Shape]:
        end = reach + head
        for y in (circle, -circle):
            yield band(-end, -reach, 0.8 * head, "dark_steel", y)
            yield band(reach, end, 0.8 * head, "dark_steel", y)
            yield axis(-end - self.paper(1), end + self.paper(1), y)

    def diameter(
        self, symbol: str, x: float, radius: float, reach: float, right: bool = False
    ) -> Shape:
        """Taken at `x`, and written beyond the left shaft or the right one."""
        to = reach + self.paper(_STUB + 8) if right else -reach - self.paper(_STUB + 5.5)
        return Dimension((x, -radius), (x, radius), to - x, f"Ø{symbol}", self._value(symbol))

    def length(self, symbol: str, start: float, end: float, y: float) -> Dimension:
        """Taken at `y`, and written on that side of the part."""
        to = self.paper(_RADIUS + 3) if y > 0 else -self.paper(_RADIUS + 6)
        return Dimension((start, y), (end, y), y - to, symbol, self._value(symbol))

    def _value(self, symbol: str) -> Quantity | None:
        figure = self.part.figure(symbol)
        return None if figure is None else mm(figure)
