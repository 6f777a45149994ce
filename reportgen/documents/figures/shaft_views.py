"""The shaft on its own: with its dimensions, and with its grease points."""

from reportgen.calc.cardan.shaft import Shaft
from reportgen.documents.figures.canvas import WIDTH, Canvas
from reportgen.documents.figures.shaft_body import Body
from reportgen.messages import msg

_HEIGHT = 92
_RADIUS = _HEIGHT / 2


def outline(canvas: Canvas, shaft: Shaft) -> str:
    body = Body.fitted(shaft, width=470, height=_HEIGHT)
    size, scale = shaft.size, body.scale
    spare_travel = 0.0
    if shaft.span and shaft.extended_length and shaft.design.stroke:
        spare_travel = scale * (shaft.extended_length - shaft.span.length)
    first, second = (scale * flange.diameter / 2 for flange in shaft.flanges)
    lm, k, tube, end = body.joint_offset, body.swing_radius, body.tube_radius, body.length

    with canvas.placed(((WIDTH - end - max(spare_travel - 30, 0)) / 2, 0)):
        body.draw(canvas)
        canvas.dimension((0, first), (0, -first), -18, "Øa", shaft.flanges[0].diameter)
        canvas.dimension((end, second), (end, -second), 26, "Øa", shaft.flanges[1].diameter)
        if shaft.design.joints:
            canvas.dimension((lm, k), (lm, -k), -lm - 42, "Øk", size.swing_diameter)
            above = first - _RADIUS - 12
            canvas.dimension((0, -first), (lm, -first), above, "l_m", size.joint_offset)
        if shaft.design.has_tube and not shaft.design.rolls:
            leader = max(end - 2.15 * lm, end / 2) if shaft.design.joints == 2 else end / 2
            canvas.lines([(leader, -tube), (leader, -_RADIUS - 12)])
            wall = msg("{diameter} × {wall}", diameter=size.tube.diameter, wall=size.tube.wall)
            label = wall if size.tube.wall else size.tube.diameter
            canvas.text((leader, -_RADIUS - 16), label, symbol="Ør")
        bottom = _lengths(canvas, body, spare_travel)
    return canvas.svg(-_RADIUS - 30, bottom)


def _lengths(canvas: Canvas, body: Body, spare_travel: float) -> float:
    shaft, end, edge = body.shaft, body.length, body.swing_radius
    below = _RADIUS - edge + 22
    canvas.dimension(
        (0, edge), (end, edge), below, "l_B", shaft.span.length if shaft.span else None
    )
    if not (shaft.span and shaft.closed_length and shaft.design.stroke):
        return _RADIUS + 30
    extended = end + spare_travel
    closed = extended - body.scale * shaft.design.stroke
    row = _RADIUS + 32
    canvas.lines([(0, edge), (0, row)])
    canvas.dimension((0, row), (closed, row), 10, "l_z", shaft.closed_length)
    canvas.dimension((closed, row), (extended, row), 10, "l_v", shaft.design.stroke)
    return _RADIUS + 50


def grease_points(canvas: Canvas, shaft: Shaft) -> str:
    body = Body.fitted(shaft, width=520, height=80)
    lm, top = body.joint_offset, -60
    with canvas.placed(((WIDTH - body.length) / 2, 0)):
        body.draw(canvas)
        for number, x, side in ((1, lm, -1), (2, body.length - lm, 1)):
            y = 0 if number <= shaft.design.joints else -body.swing_radius * 0.8
            canvas.callout((x, y), (x + 22 * side, top), str(number))
        if shaft.design.stroke:
            sleeve = lm + (lm + body.sleeve_end) / 2
            canvas.callout((sleeve, -body.sleeve_radius), (sleeve + 14, top), "3")
    return canvas.svg(top - 12, 46)
