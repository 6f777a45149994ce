"""A coupling of unknown build: only the room that it takes."""

from collections.abc import Iterator

from reportgen.drawing.geometry import band
from reportgen.drawing.shapes import Shape
from reportgen.families.formulas.kinds.layout import Layout, Proportions
from reportgen.families.formulas.kinds.outline import Sketch


def _envelope(at: Layout) -> Iterator[Shape]:
    end = at.along_hub(0.35, 0.4)
    yield band(-end, end, at.outer, "dark_steel")


SKETCH = Sketch(Proportions(hub_diameter=0.62, hub_length=0.45, gap=0.1), _envelope)
