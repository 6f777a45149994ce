"""A coupling whose pins sit in rubber bushes."""

from collections.abc import Iterator

from reportgen.drawing.geometry import band
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Drawing, Shape
from reportgen.families.coupling.drawings.elastic import elastic_outline
from reportgen.families.coupling.drawings.side_view import pair
from reportgen.families.coupling.part import CouplingPart


def sketch(part: CouplingPart) -> Drawing:
    return elastic_outline(part, _flanges)


def _flanges(outer: float, gap: float, paper: Paper) -> Iterator[Shape]:
    back = gap + 0.36 * outer
    yield from pair(gap, back, outer)
    for side in (-1, 1):
        y = -side * 0.8 * outer
        yield band(side * gap, side * back, 0.13 * outer, "accent", y)
        yield band(-back - paper(1), back + paper(1), 0.05 * outer, "dark_steel", y)
