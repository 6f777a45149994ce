"""Pins in one flange that reach into elastomer bushes in the other, in section."""

from collections.abc import Iterator

from reportgen.drawing.geometry import band
from reportgen.drawing.shapes import Shape
from reportgen.families.formulas.kinds.layout import Layout, Proportions
from reportgen.families.formulas.kinds.outline import Sketch, bolt, ring


def _pins(at: Layout) -> Iterator[Shape]:
    thin, thick = at.along_hub(0.22, 0.35), at.along_hub(0.4, 0.6)
    circle, radius = 0.77 * at.outer, 0.05 * at.outer
    yield from ring(-thin, -at.face, at.bore, at.outer, "steel")
    yield from ring(at.face, thick, at.bore, at.outer, "steel")
    for y in (circle, -circle):
        yield band(at.face, thick, 3 * radius, "accent", y)
        yield from bolt(thick, -thin, y, radius)


SKETCH = Sketch(Proportions(hub_diameter=0.5, hub_length=0.4, gap=0.035), _pins, in_section=True)
