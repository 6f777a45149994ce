"""The shaft between its two machines, with its angles and the neighbouring bearings."""

from collections.abc import Iterator

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.drawing.geometry import arc, axis, band, line, placed, polar
from reportgen.drawing.shapes import Arrow, Dimension, Drawing, Label, Point, Polygon, Shape
from reportgen.families.cardan.checks.geometry import Angles
from reportgen.families.cardan.drawings.shaft_body import Body
from reportgen.families.cardan.shaft import Shaft

_NEAR_BEARING, _FAR_BEARING = 12, 26
"""On paper, from the flange face. The distances are named, not drawn to scale."""


def arrangement(shaft: Shaft, with_bearings: bool) -> Drawing:
    body = Body.fitted(shaft, width=107.5, height=15.5)
    paper, angles = body.paper, shaft.angles
    tilt, output_tilt = visible_tilts(angles)
    first, second = body.joints(tilt)
    shapes = [
        *body.shapes(tilt, output_tilt),
        *placed(_machine(body, 0, msg("Input end"), with_bearings), first),
        *placed(_machine(body, 1, msg("Output end"), with_bearings), second, output_tilt),
        *_angle(body, first, (0, tilt), "beta_1", angles.first, above=True),
        *_angle(body, second, (180 + output_tilt, 180 + tilt), "beta_2", angles.second),
    ]
    if shaft.design.stroke:
        shapes += placed(_match_marks(body), first, tilt)
    _, far_end = polar(body.joint_offset + paper(_FAR_BEARING + 5), output_tilt, second)
    bottom, top = min(second[1], far_end) - paper(16.5), max(0, far_end) + paper(16.5)
    return paper.drawing(shapes, bottom, top, centre=body.length / 2)


def visible_tilts(angles: Angles) -> tuple[float, float]:
    """Of the centre section and of the output, with bends that the eye can see."""
    if not angles.largest:
        return 0, 0
    enlarged = min(max(angles.largest, 7), 10) / angles.largest
    first, second = enlarged * angles.first, enlarged * angles.second
    return -first, -first + (-second if angles.arrangement == "W" else second)


def _machine(body: Body, end: int, title: Message, with_bearings: bool) -> Iterator[Shape]:
    """A machine's shaft, from the joint's centre to the left, or for end 1 to the right."""
    paper, flange, side = body.paper, body.shaft.flanges[end], 1 if end else -1
    radius, journal = flange.diameter / 2, 0.15 * flange.diameter
    face = side * body.joint_offset
    back = face + side * flange.thickness
    near, far = (face + side * paper(place) for place in (_NEAR_BEARING, _FAR_BEARING))

    yield band(face, far + side * paper(3.5), journal, "blank")
    yield band(face, back + side * paper(5), 0.55 * radius, "blank")
    yield band(face, back, radius, "blank")
    yield axis(face, far + side * paper(5.5))
    for x, letter in zip((near, far), "EF" if end else "BA", strict=True):
        for up in (1, -1):
            base, half = up * (journal + paper(2.75)), paper(1.75)
            yield Polygon(((x, up * journal), (x - half, base), (x + half, base)), "blank")
        if with_bearings:
            yield Label((x, paper(6.5)), symbol=letter)
    yield Label((face + side * paper(16.5), paper(12)), title)
    if with_bearings:
        names = ("l_e", "l_f") if end else ("l_b", "l_a")
        for name, ends in zip(names, ((0, near), (near, far)), strict=True):
            yield Dimension((min(ends), -paper(6)), (max(ends), -paper(6)), paper(7), name)


def _angle(
    body: Body,
    joint: Point,
    sides: tuple[float, float],
    symbol: str,
    value: float,
    above: bool = False,
) -> Iterator[Shape]:
    paper = body.paper
    rim = arc(min(paper(18), 0.48 * body.between_joints), *sides, steps=6, centre=joint)
    x, y = rim[3][0], joint[1] + paper(11.5 if above else -13.5)
    yield Polygon((joint, *rim), "accent", "none")
    yield line(rim[3], (x, y + paper(-1.25 if above else 3)))
    yield Label((x, y), Quantity(value, "°", 3), symbol, "centre" if above else "right")


def _match_marks(body: Body) -> Iterator[Shape]:
    """Two arrows that meet at the seal."""
    paper, x, y = body.paper, body.sleeve_end, 0.45 * body.tube_radius
    yield Arrow((x - paper(6.5), y), (x - paper(2.25), y))
    yield Arrow((x + paper(5), y), (x + paper(0.75), y))
