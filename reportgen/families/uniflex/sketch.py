"""A coupling with an elastic ring between its jaws."""

from collections.abc import Iterator

from reportgen.drawing.geometry import band
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Drawing, Shape
from reportgen.families.coupling.drawings.elastic import elastic_outline
from reportgen.families.coupling.drawings.side_view import pair
from reportgen.families.coupling.part import CouplingPart


def sketch(part: CouplingPart) -> Drawing:
    return elastic_outline(part, _jaws)


def _jaws(outer: float, gap: float, _paper: Paper) -> Iterator[Shape]:
    yield band(-gap, gap, 0.96 * outer, "accent")
    yield from pair(gap, gap + 0.3 * outer, outer)
    for place, side in ((0.8, 1), (0.27, -1), (-0.27, 1), (-0.8, -1)):
        yield band(side * gap, -side * 0.8 * gap, 0.17 * outer, y=place * outer)
