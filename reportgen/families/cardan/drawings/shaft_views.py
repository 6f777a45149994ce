"""The shaft on its own: with its dimensions, and with its grease points."""

from collections.abc import Iterator

from reportgen.core.messages import msg
from reportgen.drawing.dimensions import diameter, mm
from reportgen.drawing.geometry import line
from reportgen.drawing.paper import PAGE_WIDTH
from reportgen.drawing.shapes import Callout, Dimension, Drawing, Label, Shape
from reportgen.families.cardan.drawings.shaft_body import Body
from reportgen.families.cardan.shaft import Shaft

_WIDTH = 117.5
_RADIUS = 11.5
"""The room for the body, on paper."""


def outline(shaft: Shaft, true_length: bool = False) -> Drawing:
    """At its true length a shaft keeps its scale, so its frame may be wider than a page."""
    body = Body.fitted(shaft, _WIDTH, 2 * _RADIUS, true_length)
    paper = body.paper
    travel = _travel(body)
    shapes = [*body.shapes(), *_cross_dimensions(body), *_lengths(body, travel)]
    right = max(body.length, travel[1] - paper(7.5)) if travel else body.length
    return paper.drawing(
        shapes,
        bottom=-paper(_RADIUS + (12.5 if travel else 7.5)),
        top=paper(_RADIUS + 7.5),
        centre=right / 2,
        width=paper(PAGE_WIDTH) + max(0, right - paper(_WIDTH)) if true_length else None,
    )


def _travel(body: Body) -> tuple[float, float] | None:
    """Where the output flange stands when the shaft is closed, and when it is extended."""
    shaft = body.shaft
    if not (shaft.span and shaft.closed_length and shaft.design.stroke):
        return None
    closed = body.length - (shaft.span.length - shaft.closed_length)
    return closed, closed + shaft.design.stroke


def _cross_dimensions(body: Body) -> Iterator[Shape]:
    design, size, (first, second) = body.shaft.design, body.shaft.size, body.shaft.flanges
    paper, lm, end = body.paper, body.joint_offset, body.length
    above = paper(_RADIUS + 3)
    yield diameter(0, -paper(4.5), "a", first.diameter)
    yield diameter(end, paper(6.5), "a", second.diameter)
    if design.joints:
        rim = first.diameter / 2
        yield diameter(lm, -lm - paper(10.5), "k", size.swing_diameter)
        yield Dimension((0, rim), (lm, rim), rim - above, "l_m", mm(lm))
    if design.has_tube and not design.rolls:
        x = max(end - 2.15 * lm, end / 2) if design.joints == 2 else end / 2
        tube, wall = mm(size.tube.diameter), size.tube.wall
        text = msg("{diameter} × {wall}", diameter=tube, wall=mm(wall)) if wall else tube
        yield line((x, body.tube_radius), (x, above))
        yield Label((x, above + paper(1)), text, "Ør")


def _lengths(body: Body, travel: tuple[float, float] | None) -> Iterator[Shape]:
    shaft, paper, edge = body.shaft, body.paper, -body.swing_radius
    length = mm(shaft.span.length) if shaft.span else None
    yield Dimension((0, edge), (body.length, edge), edge + paper(_RADIUS + 5.5), "l_B", length)
    if travel and shaft.closed_length:
        row, offset = -paper(_RADIUS + 8), paper(2.5)
        closed, extended = ((x, row) for x in travel)
        yield line((0, edge), (0, row))
        yield Dimension((0, row), closed, offset, "l_z", mm(shaft.closed_length))
        yield Dimension(closed, extended, offset, "l_v", mm(shaft.design.stroke))


def grease_points(shaft: Shaft) -> Drawing:
    body = Body.fitted(shaft, width=130, height=20)
    paper, lm = body.paper, body.joint_offset
    shapes, row = list(body.shapes()), paper(15)
    for number, x, side in ((1, lm, -1), (2, body.length - lm, 1)):
        y = 0 if number <= shaft.design.joints else 0.8 * body.swing_radius
        shapes.append(Callout((x, y), (x + side * paper(5.5), row), number))
    if shaft.design.stroke:
        sleeve = lm + (lm + body.sleeve_end) / 2
        shapes.append(Callout((sleeve, body.sleeve_radius), (sleeve + paper(3.5), row), 3))
    return paper.drawing(shapes, -paper(11.5), row + paper(3), centre=body.length / 2)
