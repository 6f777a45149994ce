"""Two flanges with elastic elements on a circle. Only that circle is to scale."""

from reportgen.drawing.geometry import band
from reportgen.drawing.shapes import Drawing
from reportgen.families.coupling.drawings.side_view import NOMINAL_RADIUS, SideView, halves, pair
from reportgen.families.coupling.part import CouplingPart


def sketch(part: CouplingPart) -> Drawing:
    (circle,) = halves(part, "D_k")
    outer = circle / 0.76 or NOMINAL_RADIUS
    view = SideView.fitted(part, outer)
    paper, circle = view.paper, 0.76 * outer
    reach, gap, element = paper(17.5), paper(1.5), paper(4.5)
    return view.drawing(
        [
            *view.shafts(reach, paper(4.25)),
            *pair(gap, reach, paper(7.5)),
            *pair(gap, paper(6.5), outer),
            *(band(-element, element, paper(2), "accent", y) for y in (circle, -circle)),
            view.axis(reach),
            view.diameter("D_k", -element, circle, reach),
        ]
    )
