"""Two hubs whose jaws mesh through an elastomer spider, seen from outside."""

from collections.abc import Iterator

from reportgen.drawing.geometry import band
from reportgen.drawing.shapes import Shape
from reportgen.families.coupling.drawings.side_view import pair
from reportgen.families.formulas.kinds.layout import Layout, Proportions
from reportgen.families.formulas.kinds.outline import Sketch

_JAWS = ((0.87, 0.13, 1), (0.33, 0.2, -1), (-0.33, 0.2, 1), (-0.87, 0.13, -1))
"""Place and half height in outer radii, and the hub that each belongs to."""


def _jaws(at: Layout) -> Iterator[Shape]:
    # Some makes give the clearance at a jaw's tip as their gap: the jaws then lie on the hubs.
    root = max(at.face, min(0.2 * at.outer, 0.4 * at.reach))
    back = root + min(0.25 * at.outer, 0.4 * (at.reach - root))
    yield band(-0.86 * root, 0.86 * root, 0.97 * at.outer, "accent")
    for place, height, side in _JAWS:
        yield band(side * root, -side * 0.86 * root, height * at.outer, y=place * at.outer)
    yield from pair(root, back, at.outer)


SKETCH = Sketch(Proportions(hub_diameter=0.72, hub_length=0.42, gap=0.25), _jaws)
