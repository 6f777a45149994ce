"""Two flanged hubs, bolted together."""

from reportgen.drawing.shapes import Drawing
from reportgen.families.coupling.drawings.side_view import SideView, halves, pair
from reportgen.families.coupling.part import CouplingPart


def sketch(part: CouplingPart) -> Drawing:
    outer, reach, shaft, circle = halves(part, "D", "C", "d_max", "D_k")
    view, plate = SideView.fitted(part, outer), 0.24 * outer
    return view.drawing(
        [
            *view.shafts(reach, shaft),
            *pair(0, reach, min(1.8 * shaft, 0.6 * outer)),
            *pair(0, plate, outer),
            *view.bolts(plate, circle if shaft < circle < outer else 0.8 * outer, view.paper(1.5)),
            view.axis(reach),
            view.diameter("D", -plate, outer, reach),
            view.length("C", -reach, reach, -shaft),
        ]
    )
