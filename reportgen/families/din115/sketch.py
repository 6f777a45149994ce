"""Two shells, clamped around both shafts."""

from collections.abc import Iterator

from reportgen.drawing.geometry import band
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Drawing, Shape
from reportgen.families.coupling.drawings.side_view import SideView, halves
from reportgen.families.coupling.part import CouplingPart


def sketch(part: CouplingPart) -> Drawing:
    outer, reach, shaft = halves(part, "D", "C", "d_max")
    view = SideView.fitted(part, outer)
    return view.drawing(
        [
            *view.shafts(reach, shaft),
            band(-reach, reach, outer),
            band(-reach, reach, view.paper(0.375), "blank"),
            *_bolt_pockets(outer, reach, view.paper),
            view.axis(reach),
            view.diameter("D", -reach, outer, reach),
            view.length("C", -reach, reach, -outer),
        ]
    )


def _bolt_pockets(outer: float, reach: float, paper: Paper) -> Iterator[Shape]:
    pocket, head = paper(2.5), paper(1.5)
    for place in (-0.75, -0.27, 0.27, 0.75):
        x = place * reach
        for side in (1, -1):
            yield band(x - pocket, x + pocket, 0.28 * outer, "blank", side * 0.6 * outer)
            yield band(x - head, x + head, 0.08 * outer, "dark_steel", side * 0.4 * outer)
