"""What is checked and measured on a shaft and its machines."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.core.rounding import settable_angle
from reportgen.core.units import Quantity
from reportgen.drawing.dimensions import mm
from reportgen.drawing.geometry import arc, axis, band, line, placed, polar
from reportgen.drawing.pictures import marks, props
from reportgen.drawing.pictures.frame import EDGE, picture
from reportgen.drawing.shapes import (
    Callout,
    Circle,
    Dimension,
    Drawing,
    Label,
    Point,
    Polygon,
    Shape,
)
from reportgen.families.cardan.drawings.arrangement import visible_tilts
from reportgen.families.cardan.pictures.posed import Posed
from reportgen.families.cardan.shaft import End, Shaft

_END_VIEW = 35
_TRAVEL = 26
"""Half the length of the bar that stands for the slip travel."""


def yoke_phase(shaft: Shaft) -> Drawing:
    """The shaft as it must be; below it, where its halves can be parted, twisted."""
    posed = Posed(replace(Posed.fitted(shaft, width=60, height=13).body, inner_yokes="tint"))
    phase, splined, row = shaft.angles.phase, shaft.design.stroke, 2 * posed.radius + 6
    shapes = [*_with_marks(posed, in_line=True), *marks.right((-40, 0)), *_from_the_end(phase)]
    if phase:
        shapes.append(marks.figure((_END_VIEW, 8.5), Quantity(phase, "°"), "delta"))
    if splined:
        twisted = Posed(replace(posed.body, twisted=not phase))
        bad = [*_with_marks(twisted, in_line=False), *marks.wrong((-40, 0))]
        shapes += placed([*bad, *(() if phase else _from_the_end(90))], (0, -row))
    return picture(shapes, -8 - (row if splined else 0), 12 if phase or splined else 8)


def _with_marks(posed: Posed, in_line: bool) -> Iterator[Shape]:
    shapes = list(posed.shapes())
    if posed.body.shaft.design.stroke:
        x, y = posed.seal, 0 if in_line else 0.62 * posed(posed.body.tube_radius)
        shapes += marks.motion((x - 6.5, 0), (x - 1.6, 0), 1.1, "ink")
        shapes += marks.motion((x + 5.2, y), (x + 0.3, y), 1.1, "ink")
        if in_line:
            shapes.append(Callout((x - 0.7, 1.6), (x - 0.7, posed.radius + 2.5), "A"))
    return placed(shapes, (-5, 0))


def _from_the_end(twist: float) -> Iterator[Shape]:
    """The two inner yokes, one behind the other."""
    yield Circle((_END_VIEW, 0), 6.5, stroke="axis")
    yield from placed([band(-6.2, 6.2, 2.2, "accent")], (_END_VIEW, 0), 90 - twist)
    yield from placed([band(-5.4, 5.4, 1.3, "tint")], (_END_VIEW, 0), 90)


def length(shaft: Shaft) -> Drawing:
    posed = Posed.fitted(shaft, width=58, height=13)
    ends, edge = ((-posed.face, 0), (posed.face, 0)), posed.radius
    value = mm(shaft.span.length) if shaft.span else None
    shapes = [*posed.ghost(), *posed.machines(), Dimension(*ends, -edge - 4, "")]
    shapes.append(marks.figure((0, edge + 5.5), value, "l_B"))
    travel = list(placed(_travel(shaft), (0, -edge - 10)))
    return picture([*shapes, *travel], -edge - (18 if travel else 3), edge + 9.5)


def _travel(shaft: Shaft) -> Iterator[Shape]:
    """From compressed to fully extended, with the part that the drive uses."""
    span, closed, stroke = shaft.span, shaft.closed_length, shaft.design.stroke
    if not (closed and stroke):
        return

    def along(length: float) -> float:
        return _TRAVEL * (2 * (length - closed) / stroke - 1)

    yield band(-_TRAVEL, _TRAVEL, 1.3, "tint")
    for side, limit in ((-1, closed), (1, closed + stroke)):
        yield line((side * _TRAVEL, 2.4), (side * _TRAVEL, -2.4), stroke="accent")
        yield marks.figure((side * _TRAVEL, -6.5), mm(limit))
        yield from marks.wrong((side * (_TRAVEL + 6), 0))
    if span:
        x = along(span.length)
        yield band(along(span.shortest) - 0.2, along(span.longest) + 0.2, 1.3, "accent")
        yield Polygon(((x, 1.5), (x - 1.3, 4), (x + 1.3, 4)), "ink", "none")
        yield Label((x + 2.2, 2.6), symbol="l_B", align="left")


def runout(end: End) -> Drawing:
    """A is the gauge on the face, and B the one on the centring."""
    flange, radius, face = end.flange, 15, -12
    centring = radius if flange.teeth else radius * flange.centring / flange.diameter
    on_rim = flange.teeth or flange.centring > flange.bolt_circle
    axial = (face, radius - 1.6)
    radial = (face - 1.6, -radius) if on_rim else (face + 1.5, -centring)
    stem = radial[1] + radius + 2
    limit = marks.at_most(end.runout.limit) if end.runout else None
    floor, post = -radius - 13, 12
    shapes = [
        *props.machine(-32, 14, floor),
        *props.ground(floor),
        band(post - 3.5, post + 3.5, 2, "accent", floor + 2),
        band(-32, face, 4.5, "shaft"),
        band(face - 12, face, 8, "dark_steel"),
        *(() if on_rim else [band(face, face + 2.6, centring, "dark_steel")]),
        band(face - 3.2, face, radius, "dark_steel"),
        axis(-EDGE, face + 6),
        *marks.turning(-28.8, 5),
    ]
    for letter, tip, angle, reach in (("A", axial, 0, 7), ("B", radial, -90, stem)):
        x, y = props.dial_centre(tip, angle, reach)
        shapes += props.arm((post, floor + 2), (post, y), (x, y))
        shapes += props.dial_gauge(tip, angle, reach)
        shapes.append(Callout((post + 7, y), (post + 7, y), letter))
        shapes.append(
            Label((post + 11, y - 1.1), limit, "" if limit else "≤ ?", "left", strong=True)
        )
    return picture(shapes, floor - 2, radius + 3.5)


def angles(shaft: Shaft, vertical: Quantity | None = None) -> Drawing:
    """The bends are enlarged. An inclinometer stands on each of the three shafts.

    Of an angle in two planes it reads only the `vertical` one, so the picture shows that.
    """
    posed, bends = Posed.fitted(shaft, width=54, height=12), shaft.angles
    symbols = ["beta_1", "beta_2"]
    if vertical is not None:
        symbols[0], bends = "beta_v", replace(bends, first=vertical.value)
        if shaft.has_equal_angles:
            symbols[1], bends = "beta_v", replace(bends, second=vertical.value)
    values = (bends.first, bends.second) if bends.known else (None, None)
    tilt, output_tilt = visible_tilts(bends if bends.known else replace(bends, first=1, second=1))
    lm, first = posed.face - posed.joint, (-posed.joint, 0.0)
    second = polar(2 * posed.joint, tilt, first)
    place = posed.seal - 6 if shaft.design.stroke else 0
    on_tube = polar(posed.radius_at(place), tilt + 90, polar(posed.joint + place, tilt, first))
    shapes = [*posed.shapes(tilt, output_tilt), *props.inclinometer(on_tube, tilt)]
    for flange, joint, turn, side in zip(
        shaft.flanges, (first, second), (0, output_tilt), (-1, 1), strict=True
    ):
        machine = [*posed.companion(flange, 15), axis(0, 16)]
        shapes += placed(placed(machine, (lm, 0)), joint, turn, mirrored=side < 0)
        seat = polar(
            0.3 * posed(flange.diameter / 2), turn + 90, polar(side * (lm + 10.5), turn, joint)
        )
        shapes += props.inclinometer(seat, turn)
    low = min(second[1], polar(lm + 15, output_tilt, second)[1]) - posed.radius - 7
    shapes += _bend(first, (0, tilt), (-24, low), symbols[0], values[0])
    if shaft.design.joints > 1:
        sides = (180 + output_tilt, 180 + tilt)
        shapes += _bend(second, sides, (10, low), symbols[1], values[1])
    return picture(shapes, low - 2.5, posed.radius + 4.5)


def _bend(
    joint: Point, sides: tuple[float, float], at: Point, symbol: str, value: float | None
) -> Iterator[Shape]:
    reach = min(15, 0.9 * abs(joint[0]))  # short of the middle, where the other one lies
    rim = arc(reach, *sides, steps=4, centre=joint)
    yield Polygon((joint, *rim), "accent", "none")
    yield line(polar(0.85 * reach, sum(sides) / 2, joint), (at[0] + 6, at[1] + 3.6))
    yield marks.figure((at[0] + 6, at[1]), None if value is None else settable_angle(value), symbol)
