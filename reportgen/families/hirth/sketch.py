"""Two rings that mesh with teeth on their faces."""

from reportgen.drawing.geometry import band, line
from reportgen.drawing.shapes import Drawing
from reportgen.families.coupling.drawings.side_view import SideView, halves
from reportgen.families.coupling.part import CouplingPart


def sketch(part: CouplingPart) -> Drawing:
    outer, inner = halves(part, "D", "d")
    view = SideView.fitted(part, outer)
    reach, height = view.paper(11), view.paper(1.25)
    teeth = (((-1) ** tooth * height, outer * (1 - tooth / 8)) for tooth in range(17))
    shapes = [
        *view.shafts(reach, 0.7 * outer),
        band(-reach, reach, outer),
        line(*teeth, stroke="edge"),
        view.axis(reach),
        view.diameter("D", -reach, outer, reach),
    ]
    if inner:
        shapes += (line((-reach, y), (reach, y), stroke="hidden") for y in (inner, -inner))
        shapes.append(view.diameter("d", reach, inner, reach, right=True))
    return view.drawing(shapes)
