"""Two shafts with forged flanges, bolted together."""

from reportgen.drawing.geometry import line, symmetric
from reportgen.drawing.shapes import Drawing
from reportgen.families.coupling.drawings.side_view import SideView, halves, pair
from reportgen.families.coupling.part import CouplingPart


def sketch(part: CouplingPart) -> Drawing:
    circle, shaft, centring, hole = halves(part, "D_k", "d_max", "d_1", "d_3")
    outer = max(circle, centring) + 2.4 * hole
    view = SideView.fitted(part, outer)
    paper = view.paper
    reach, plate, spigot = paper(15), paper(4), paper(1.25)
    return view.drawing(
        [
            *pair(0, reach + view.stub, shaft),
            *pair(0, plate, outer),
            line(*symmetric((0, centring), (spigot, centring)), stroke="hidden"),
            *view.bolts(plate, circle, paper(2)),
            view.axis(reach),
            view.diameter("D_k", -plate - paper(3), circle, reach),
            view.diameter("d_1", spigot, centring, reach, right=True),
        ]
    )
