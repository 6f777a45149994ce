"""A spring that winds through the grooves of two hubs, with its cover cut open."""

from collections.abc import Iterator

from reportgen.drawing.geometry import polar
from reportgen.drawing.shapes import Point, Polygon, Shape
from reportgen.families.coupling.drawings.side_view import pair
from reportgen.families.formulas.kinds.cover import cover
from reportgen.families.formulas.kinds.layout import Layout, Proportions
from reportgen.families.formulas.kinds.outline import Sketch

_RUNS = 8
"""Of the spring from one hub to the other, on the side that is seen."""


def _grid(at: Layout) -> Iterator[Shape]:
    inside = at.along_hub(0.62, 0.66)
    rim, pitch = 0.84 * at.outer, 0.2 * at.outer
    bend = min(pitch / 2, 0.25 * inside)
    straight = 0.9 * inside - 1.3 * bend
    yield from cover(at, inside)
    yield from pair(min(at.face, 0.5 * straight), straight, rim)
    edges = [list(_winding(straight, bend, pitch, side * 0.03 * at.outer)) for side in (1, -1)]
    yield Polygon((*edges[0], *reversed(edges[1])), "accent", "thin")


def _winding(straight: float, bend: float, pitch: float, aside: float) -> Iterator[Point]:
    """One edge of the spring, from the top down."""
    yield -straight, _RUNS // 2 * pitch - pitch / 2 + aside
    for turn in range(_RUNS - 1):
        side, y = (-1) ** turn, (_RUNS // 2 - 1 - turn) * pitch
        for degrees in range(90, -91, -30):
            x, up = polar(1 + side * aside / (pitch / 2), degrees)
            yield side * (straight + bend * x), y + up * pitch / 2
    yield -straight, pitch / 2 - _RUNS // 2 * pitch - aside


SKETCH = Sketch(Proportions(hub_diameter=0.52, hub_length=0.44, gap=0.03), _grid)
