"""The three drawings of the whole shaft: dimensions, alignment and grease points."""

from reportgen.calc.cardan.shaft import Shaft
from reportgen.documents.figures.canvas import WIDTH, Canvas, Point, polar
from reportgen.documents.figures.shaft_body import Body
from reportgen.messages import msg
from reportgen.units import Quantity

_HEIGHT = 92
_RADIUS = _HEIGHT / 2


def outline(canvas: Canvas, shaft: Shaft) -> str:
    body = Body.fitted(shaft, width=470, height=_HEIGHT)
    size, scale = shaft.size, body.scale
    spare_travel = 0.0
    if shaft.span and shaft.extended_length:
        spare_travel = scale * (shaft.extended_length - shaft.span.length)
    first, second = (scale * flange.diameter / 2 for flange in shaft.flanges)
    lm, k, tube, end = body.joint_offset, body.swing_radius, body.tube_radius, body.length

    with canvas.placed(((WIDTH - end - max(spare_travel - 30, 0)) / 2, 0)):
        body.draw(canvas)
        canvas.dimension((0, first), (0, -first), -18, "Øa", shaft.flanges[0].diameter)
        canvas.dimension((end, second), (end, -second), 26, "Øa", shaft.flanges[1].diameter)
        canvas.dimension((lm, k), (lm, -k), -lm - 42, "Øk", size.swing_diameter)
        canvas.dimension((0, -first), (lm, -first), first - _RADIUS - 12, "l_m", size.joint_offset)
        leader = end - 2.15 * lm
        canvas.lines([(leader, -tube), (leader, -_RADIUS - 12)])
        wall = msg("{diameter} × {wall}", diameter=size.tube.diameter, wall=size.tube.wall)
        canvas.text((leader, -_RADIUS - 16), wall, symbol="Ør")
        bottom = _lengths(canvas, body, spare_travel)
    return canvas.svg(-_RADIUS - 30, bottom)


def _lengths(canvas: Canvas, body: Body, spare_travel: float) -> float:
    shaft, end, edge = body.shaft, body.length, body.swing_radius
    below = _RADIUS - edge + 22
    canvas.dimension(
        (0, edge), (end, edge), below, "l_B", shaft.span.length if shaft.span else None
    )
    if not (shaft.closed_length and shaft.design.stroke):
        return _RADIUS + 30
    extended = end + spare_travel
    closed = extended - body.scale * shaft.design.stroke
    row = _RADIUS + 32
    canvas.lines([(0, edge), (0, row)])
    canvas.dimension((0, row), (closed, row), 10, "l_z", shaft.closed_length)
    canvas.dimension((closed, row), (extended, row), 10, "l_v", shaft.design.stroke)
    return _RADIUS + 50


def arrangement(canvas: Canvas, shaft: Shaft) -> str:
    """The shaft between its machines. Small angles are drawn larger, so that they show."""
    body = Body.fitted(shaft, width=480, height=62)
    angles = shaft.angles
    tilt = min(max(angles.first, 7), 12) if angles.largest else 0
    left = (WIDTH - body.length) / 2
    with canvas.placed((left, 0)):
        second = body.draw(canvas, tilt)
        first = (body.joint_offset, 0.0)
        with canvas.placed((0, 0), mirrored=True):
            _machine(canvas, body, 0)
        with canvas.placed((second[0] + body.joint_offset, second[1])):
            _machine(canvas, body, 1)
        canvas.text((-62, -44), msg("Input end"))
        canvas.text((second[0] + body.joint_offset + 58, second[1] - 44), msg("Output end"))
        _angle(canvas, first, (0, tilt), "beta_1", angles.first, label_at=-46)
        _angle(canvas, second, (180, 180 + tilt), "beta_2", angles.second, label_at=52)
        if shaft.design.stroke:
            with canvas.placed(first, tilt):
                x, y = body.sleeve_end, -0.45 * body.tube_radius
                canvas.lines([(x - 26, y), (x - 12, y)], [(x + 6, y), (x + 20, y)], stroke="edge")
                canvas.arrowheads(((x - 9, y), -1), ((x + 3, y), 1))
    return canvas.svg(-62, second[1] + 62)


def _machine(canvas: Canvas, body: Body, end: int) -> None:
    flange = body.shaft.flanges[end]
    thickness, radius = body.scale * flange.thickness, body.scale * flange.diameter / 2
    canvas.band(0, thickness, radius, "white")
    canvas.band(thickness, thickness + 24, 0.55 * radius, "white")
    canvas.band(thickness + 24, thickness + 40, 0.32 * radius, "white")
    canvas.band(thickness + 40, thickness + 84, 34, "white")
    canvas.lines([(0, 0), (thickness + 92, 0)], stroke="axis")


def _angle(
    canvas: Canvas,
    joint: Point,
    sides: tuple[float, float],
    symbol: str,
    value: float,
    label_at: float,
) -> None:
    reach, (start, end) = 92, sides
    arc = [polar(reach, start + (end - start) * part / 6, joint) for part in range(7)]
    canvas.shape([joint, *arc], canvas.accent, "none")
    label = (arc[0][0], joint[1] + label_at)
    canvas.lines([arc[0], (label[0], label[1] + (5 if label_at < 0 else -12))])
    canvas.text(label, Quantity(value, "°"), symbol=symbol)


def grease_points(canvas: Canvas, shaft: Shaft) -> str:
    body = Body.fitted(shaft, width=520, height=80)
    lm, top = body.joint_offset, -60
    with canvas.placed(((WIDTH - body.length) / 2, 0)):
        body.draw(canvas)
        canvas.callout((lm, 0), (lm - 22, top), "1")
        canvas.callout((body.length - lm, 0), (body.length - lm + 22, top), "2")
        if shaft.design.stroke:
            sleeve = lm + (lm + body.sleeve_end) / 2
            canvas.callout((sleeve, -body.sleeve_radius), (sleeve + 14, top), "3")
    return canvas.svg(top - 12, 46)
