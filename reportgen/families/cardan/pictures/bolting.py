"""How a flange's bolts go in, and how they are tightened."""

from collections.abc import Iterator
from typing import Literal

from reportgen.drawing.bolt_order import SLEEVE_NUMBERS, clockwise
from reportgen.drawing.geometry import axis, band, box, line, placed, polar
from reportgen.drawing.paper import Paper
from reportgen.drawing.pictures import marks
from reportgen.drawing.pictures.frame import picture
from reportgen.drawing.pictures.tightening import first_moves, numbered, passes
from reportgen.drawing.shapes import Callout, Drawing, Section, Shape
from reportgen.families.cardan.drawings.flange_face import plate, sleeve_angles
from reportgen.families.cardan.parts import Bolts, Flange
from reportgen.families.cardan.shaft import End

_FACE = (-20.5, 0)
_RADIUS = 18
_SHANK = 2.2
"""The radius at which every flange bolt is drawn."""
_WASHER = 1


def bolt(flange: Flange) -> Drawing:
    """The rim of the connection in section: A is the shaft's flange, and B the companion."""
    mate = flange.companion
    scale = 2 * _SHANK / flange.bolts.diameter
    own, other = (scale * own.thickness for own in (flange, mate or flange))
    from_joint = bool(mate and mate.bolts_from_joint_side)
    head, nut = (own, other) if from_joint else (other, own)
    length = scale * flange.bolts.length if flange.bolts.length else own + other + 6
    fastener = [
        *_bolt(-head - 8, length),
        *_nut(max(nut, length - head - 8) + 4),
        *marks.motion((-head - 23, 0), (-head - 13, 0)),
    ]
    shapes = [
        *placed(_rim(own, hub=0.62, slope=-1), (0, 0), mirrored=True),
        *_rim(other, hub=1, slope=1),
        *placed(fastener, (0, 0), mirrored=not from_joint),
        axis(-own - 12, other + 12),
        Callout((-own - 6, -10), (-own - 19, -10), "A"),
        Callout((other + 6, -10), (other + 19, -10), "B"),
        marks.figure((0, 8.5), None, _size(flange.bolts, with_length=True)),
    ]
    return picture(shapes, -14.5, 12.5)


def split_sleeve(flange: Flange) -> Drawing:
    """The same rim, with a sleeve A in it, and the washers B of its bolt."""
    sleeves = flange.sleeves
    assert sleeves
    scale = 2 * _SHANK / sleeves.bolts.diameter
    own, other = (scale * own.thickness for own in (flange, flange.companion or flange))
    radius, half = scale * sleeves.diameter / 2, scale * sleeves.length / 2
    left, right = -own - _WASHER, other + _WASHER
    length = scale * sleeves.bolts.length if sleeves.bolts.length else right - left + 6
    shapes = [
        *placed(_rim(own, hub=0.62, slope=-1, hole=radius), (0, 0), mirrored=True),
        *_rim(other, hub=1, slope=1, hole=radius),
        band(-half, half, radius, "accent"),
        band(right - length, right, _SHANK, "tint"),
        *(band(x, x + _WASHER, radius + 1, "ink") for x in (left, other)),
        *_hexagon(right, right + 2.8),
        *placed(_nut(-left), (0, 0), mirrored=True),
        axis(-own - 12, other + 12),
        Callout((-half / 2, -radius + 0.5), (-own - 19, -10), "A"),
        Callout((right - _WASHER / 2, -radius - 0.5), (other + 19, -10), "B"),
        marks.figure((0, 9.5), None, _size(sleeves.bolts, with_length=True)),
    ]
    return picture(shapes, -14.5, 13.5)


def _rim(
    thickness: float, hub: float, slope: Literal[1, -1], hole: float = _SHANK + 0.3
) -> Iterator[Shape]:
    edge, end = hole + 3.5, thickness + 11
    yield box(0, thickness, -hole, hole, "blank")
    yield Section(box(0, thickness, hole, edge).points, slope)
    body = (
        (0, -hole),
        (thickness, -hole),
        (thickness, -edge),
        (end, -edge - (14 - edge) * (1 - hub)),
        (end, -13),
        (0, -13),
    )
    yield Section(body, slope)


def _bolt(head: float, length: float) -> Iterator[Shape]:
    """Half pushed in, with its head at the left."""
    yield band(head, head + length, _SHANK, "tint")
    yield from _hexagon(head - 2.8, head)


def _nut(x: float) -> Iterator[Shape]:
    yield from _hexagon(x, x + 3.4)
    yield band(x + 3.4, x + 4.6, 1.35 * _SHANK, "accent")


def _hexagon(left: float, right: float) -> Iterator[Shape]:
    yield band(left, right, 1.7 * _SHANK, "tint")
    yield from (line((left, y), (right, y), stroke="edge") for y in (-0.85 * _SHANK, 0.85 * _SHANK))


def tightening(end: End) -> Drawing:
    flange, sleeves = end.flange, end.flange.sleeves
    scale = 2 * _RADIUS / flange.diameter
    order = clockwise(flange.hole_angles)
    shapes = list(placed(plate(flange, Paper(scale)), _FACE, scale=scale))
    shapes += first_moves([polar(scale * flange.bolt_circle / 2, own, _FACE) for own in order], 2.4)
    for number, angle in enumerate(order, start=1):
        shapes += numbered(polar(_RADIUS + 2.8, angle, _FACE), str(number))
    for numeral, angle in zip(SLEEVE_NUMBERS, clockwise(sleeve_angles(flange)), strict=False):
        shapes += numbered(polar(_RADIUS + 2.8, angle, _FACE), numeral, "accent")
    shapes += passes(5, 12 if sleeves else 0, _size(flange.bolts), end.stages, "1")
    if sleeves:
        shapes += passes(5, -12, _size(sleeves.bolts), end.sleeve_stages, "I", "accent")
    return picture(shapes, -_RADIUS - 5.5, _RADIUS + 5.5)


def _size(bolts: Bolts, with_length: bool = False) -> str:
    length = f" × {bolts.length:g}" if with_length and bolts.length else ""
    return f"{bolts.count} × {bolts.thread}{length}"
