"""Two halves with nothing drawn between them. A make may lack any of its dimensions."""

from reportgen.drawing.shapes import Drawing
from reportgen.families.coupling.drawings.side_view import NOMINAL_RADIUS, SideView, halves, pair
from reportgen.families.coupling.part import CouplingPart


def sketch(part: CouplingPart) -> Drawing:
    outer, hub, reach, gap = halves(part, "D", "d_H", "C", "x")
    outer = outer or NOMINAL_RADIUS
    hub, reach = hub or 0.65 * outer, reach or 1.1 * outer
    gap = min(gap or 0.05 * outer, 0.8 * reach)
    view = SideView.fitted(part, outer)
    return view.drawing(
        [
            *view.shafts(reach, 0.55 * hub),
            *pair(gap, reach, hub),
            *pair(gap, gap + 0.3 * (reach - gap), outer),
            view.axis(reach),
            view.diameter("D", -gap, outer, reach),
            view.length("C", -reach, reach, -hub),
        ]
    )
