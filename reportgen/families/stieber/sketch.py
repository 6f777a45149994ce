"""A tapered sleeve that clamps a shaft."""

from reportgen.drawing.geometry import band, symmetric
from reportgen.drawing.shapes import Drawing, Polygon
from reportgen.families.coupling.drawings.side_view import SideView, halves
from reportgen.families.coupling.part import CouplingPart


def sketch(part: CouplingPart) -> Drawing:
    shaft, reach = halves(part, "d", "L")
    outer = 2.8 * shaft
    view = SideView.fitted(part, outer)
    paper = view.paper
    plate = paper(2.5)
    shaft_end = -reach - plate - view.stub
    return view.drawing(
        [
            band(shaft_end, reach, shaft, "blank"),
            band(reach + paper(3), reach + view.stub, 1.2 * shaft, "blank"),
            Polygon(symmetric((-reach, 1.5 * shaft), (reach, 1.9 * shaft))),
            band(-reach, 0.3 * reach, 2.1 * shaft, "dark_steel"),
            band(reach, reach + plate, outer),
            band(reach + plate, reach + 2 * plate, outer, "blank"),
            view.axis(reach + plate),
            view.diameter("d", shaft_end, shaft, reach + paper(3)),
            view.length("L", -reach, reach, -2.1 * shaft),
        ]
    )
