"""The outline that elastic couplings share: two hubs, and each kind's own middle."""

from collections.abc import Callable, Iterable

from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Drawing, Shape
from reportgen.families.coupling.drawings.side_view import SideView, halves, pair
from reportgen.families.coupling.part import CouplingPart

Middle = Callable[[float, float, Paper], Iterable[Shape]]
"""Takes the outer radius and half the distance between the hubs."""


def elastic_outline(part: CouplingPart, middle: Middle) -> Drawing:
    outer, hub, reach, half_hub_length, gap = halves(part, "D", "d_H", "C", "L", "x")
    view, hub_face = SideView.fitted(part, outer), reach - 2 * half_hub_length
    return view.drawing(
        [
            *view.shafts(reach, 0.55 * hub),
            *pair(gap, reach, hub),
            *middle(outer, hub_face, view.paper),
            view.axis(reach),
            view.diameter("D", -0.3 * reach, outer, reach),
            view.diameter("d_H", reach, hub, reach, right=True),
            view.length("C", -reach, reach, -hub),
            view.length("L", hub_face, reach, hub),
        ]
    )
