"""Metal bellows between two clamping hubs, at a nominal size."""

from reportgen.drawing.geometry import band
from reportgen.drawing.shapes import Circle, Drawing
from reportgen.families.coupling.drawings.side_view import NOMINAL_RADIUS, SideView, pair
from reportgen.families.coupling.part import CouplingPart


def sketch(part: CouplingPart) -> Drawing:
    view, hub_face, reach = SideView.fitted(part, NOMINAL_RADIUS), 46, 84
    return view.drawing(
        [
            *view.shafts(reach, 16),
            band(-hub_face, hub_face, 34, "dark_steel"),
            *(band(12 * fold - 3.5, 12 * fold + 3.5, 50) for fold in range(-3, 4)),
            *pair(hub_face, reach, 46),
            *(Circle((side * 65, 29), 7, "dark_steel") for side in (-1, 1)),
            view.axis(reach),
        ]
    )
