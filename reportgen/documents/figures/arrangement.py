"""The shaft between its two machines, with its angles and the neighbouring bearings."""

from reportgen.calc.cardan.shaft import Shaft
from reportgen.documents.figures.canvas import WIDTH, Canvas, Point, polar
from reportgen.documents.figures.shaft_body import Body
from reportgen.messages import Message, msg
from reportgen.units import Quantity

_NEAR_BEARING, _FAR_BEARING = 48, 104
"""From the flange face. The distances are named, not drawn to scale."""


def arrangement(canvas: Canvas, shaft: Shaft, with_bearings: bool) -> str:
    body = Body.fitted(shaft, width=430, height=62)
    angles = shaft.angles
    first_bend, second_bend = _enlarged(angles.first), _enlarged(angles.second)
    if angles.first != angles.second:  # let the larger one look larger
        first_bend, second_bend = (
            _enlarged(angles.largest) * angle / angles.largest
            for angle in (angles.first, angles.second)
        )
    output_tilt = first_bend + (second_bend if angles.arrangement == "W" else -second_bend)

    with canvas.placed(((WIDTH - body.length) / 2, 0)):
        first = (body.joint_offset, 0.0)
        second = body.draw(canvas, first_bend, output_tilt)
        with canvas.placed(first):
            _machine(canvas, body, 0, msg("Input end"), with_bearings)
        with canvas.placed(second, output_tilt):
            _machine(canvas, body, 1, msg("Output end"), with_bearings)
        _angle(canvas, body, first, (0, first_bend), "beta_1", angles.first, -46)
        _angle(
            canvas, body, second, (180 + output_tilt, 180 + first_bend), "beta_2", angles.second, 54
        )
        if shaft.design.stroke:
            with canvas.placed(first, first_bend):
                x, y = body.sleeve_end, -0.45 * body.tube_radius
                canvas.lines([(x - 26, y), (x - 12, y)], [(x + 6, y), (x + 20, y)], stroke="edge")
                canvas.arrowheads(((x - 9, y), -1), ((x + 3, y), 1))
    far_end = polar(body.joint_offset + _FAR_BEARING + 20, output_tilt, second)
    return canvas.svg(min(0, far_end[1]) - 66, max(second[1], far_end[1]) + 66)


def _enlarged(angle: float) -> float:
    return min(max(angle, 7), 10) if angle else 0


def _machine(canvas: Canvas, body: Body, end: int, title: Message, with_bearings: bool) -> None:
    """A machine's shaft, from the joint's centre to the left, or for end 1 to the right."""
    flange, side = body.shaft.flanges[end], 1 if end else -1
    thickness, radius = body.scale * flange.thickness, body.scale * flange.diameter / 2

    def x(from_face: float) -> float:
        return side * (body.joint_offset + from_face)

    canvas.band(x(0), x(_FAR_BEARING + 14), 0.3 * radius, "white")
    canvas.band(x(0), x(thickness + 20), 0.55 * radius, "white")
    canvas.band(x(0), x(thickness), radius, "white")
    canvas.lines([(x(0), 0), (x(_FAR_BEARING + 22), 0)], stroke="axis")
    for place, letter in zip((_NEAR_BEARING, _FAR_BEARING), "EF" if end else "BA", strict=True):
        for up in (-1, 1):
            tip, base = up * 0.3 * radius, up * (0.3 * radius + 11)
            canvas.shape([(x(place), tip), (x(place) - 7, base), (x(place) + 7, base)], "white")
        if with_bearings:
            canvas.text((x(place), -26), letter)
    canvas.text((x(66), -48), title)
    if with_bearings:
        places = (0, x(_NEAR_BEARING), x(_FAR_BEARING))
        names = ("l_e", "l_f") if end else ("l_b", "l_a")
        for index, name in enumerate(names):
            left, right = sorted(places[index : index + 2])
            canvas.dimension((left, 24), (right, 24), 28, name, None)


def _angle(
    canvas: Canvas,
    body: Body,
    joint: Point,
    sides: tuple[float, float],
    symbol: str,
    value: float,
    label_at: float,
) -> None:
    reach, (start, end) = min(72, 0.48 * body.between_joints), sides
    arc = [polar(reach, start + (end - start) * part / 6, joint) for part in range(7)]
    canvas.shape([joint, *arc], canvas.accent, "none")
    label = (arc[3][0], joint[1] + label_at)
    canvas.lines([arc[3], (label[0], label[1] + (5 if label_at < 0 else -12))])
    canvas.text(label, Quantity(value, "°", 3), 1 if label_at > 0 else 0.5, symbol)
