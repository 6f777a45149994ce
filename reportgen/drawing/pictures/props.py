"""Tools and surroundings. A tool is placed by the point at which it touches the part."""

from collections.abc import Iterator

from reportgen.drawing.geometry import arc, band, box, line, placed, polar, symmetric
from reportgen.drawing.pictures.frame import EDGE
from reportgen.drawing.shapes import Circle, Line, Point, Polygon, Shape

_DIAL = 3.8


def ground(y: float, left: float = -EDGE, right: float = EDGE) -> Iterator[Shape]:
    yield Polygon(box(left, right, y - 1.4, y).points, "dark_steel", "none")
    yield line((left, y), (right, y), stroke="edge")


def machine(front: float, radius: float, floor: float | None = None) -> Iterator[Shape]:
    """The end of a housing, from its `front` to the nearer edge of the picture."""
    side = 1 if front > 0 else -1
    cap, back = front + side * 1.5, side * EDGE
    if floor is not None:
        yield box(cap + side, back, floor + 1.5, -radius, "blank")
        yield box(cap, back, floor, floor + 1.5, "blank")
    yield band(front, cap, 0.6 * radius, "blank")
    yield Polygon(symmetric((cap, radius - 1), (cap + side, radius), (back, radius)), "blank")


def hook(at: Point) -> Iterator[Shape]:
    """`at` is where the slings lie in it. It reaches 10 above."""
    inner, outer = arc(1.4, 30, -235, 10, (0, 1.4)), arc(2.5, -240, -5, 10, (0, 1.2))
    shank = ((0.55, 3.4), (0.55, 5.4), (-0.55, 5.4), (-0.55, 3.9))
    shape = Polygon((*inner, *shank, *outer), "ink")
    block = Polygon(((-2.3, 8), (-1.5, 5), (1.5, 5), (2.3, 8)), "dark_steel")
    ropes = (line((x, 8), (x, 10), stroke="edge") for x in (-1.2, 1.2))
    return placed([shape, block, *ropes], (at[0], at[1] - 0.4))


def sling(x: float, radius: float, to: Point) -> Iterator[Shape]:
    """Around a shaft along the x axis."""
    yield line((x, radius), to, stroke="accent")
    yield Polygon(band(x - 0.8, x + 0.8, radius + 0.5).points, "accent", "none")


def dial_gauge(tip: Point, angle: float, stem: float = 5) -> Iterator[Shape]:
    """It lies from its tip in the direction `angle`."""
    centre = polar(stem + _DIAL, angle, tip)
    plunger = Polygon(symmetric((0, 0), (1, 0.4), (stem, 0.4)), "ink", "none")
    yield from placed([plunger, band(stem - 2, stem + 2 * _DIAL + 1.2, 0.8, "accent")], tip, angle)
    yield Circle(centre, _DIAL - 0.3, "blank", "accent")
    for mark in range(0, 360, 45):
        yield line(polar(2.2, mark, centre), polar(3, mark, centre))
    yield line(centre, polar(2.6, 65, centre), stroke="edge")


def dial_centre(tip: Point, angle: float, stem: float = 5) -> Point:
    return polar(stem + _DIAL, angle, tip)


def arm(*joints: Point) -> Iterator[Shape]:
    """What holds a gauge, from its foot."""
    yield Line(joints, "accent")
    yield from (Circle(joint, 0.9, "accent", "none") for joint in joints[1:-1])


def inclinometer(at: Point, angle: float) -> Iterator[Shape]:
    body = (box(-3.2, 3.2, 0, 4.4, "accent"), box(-2.2, 2.2, 1.3, 3.5, "blank"))
    yield from placed(body, at, angle)
    x, y = polar(2.4, angle + 90, at)
    yield line((x - 1.6, y), (x + 1.6, y), stroke="edge")


def nipple(at: Point) -> Iterator[Shape]:
    """It stands upright, and ends 2.4 above."""
    stem = Polygon(((-1, 0), (-1, 0.8), (0, 1.8), (1, 0.8), (1, 0)), "accent", "none")
    return placed([stem, Circle((0, 1.9), 0.7, "accent", "none")], at)


def grease_gun(tip: Point) -> Iterator[Shape]:
    """It lies to the right of its tip, and reaches 30 to the right and 14 above."""
    hose = line((0, 1), *arc(4, 180, 90, 5, (4, 3.5)), (9, 7.5), stroke="accent")
    lever = line((10, 9.5), (11.5, 11.3), (27, 13.3), stroke="accent")
    barrel = (box(12, 26, 5.3, 9.7, "tint"), box(8.5, 12, 4.9, 10.1, "accent"))
    rod = (line((26, 7.5), (29, 7.5), stroke="edge"), box(29, 30, 5.8, 9.2, "accent"))
    return placed([hose, box(-0.8, 0.8, -0.3, 2.4, "accent"), lever, *barrel, *rod], tip)


def guard(left: float, right: float, top: float, floor: float) -> Iterator[Shape]:
    """Cut open. What it covers is drawn after it."""
    outline = ((left, floor), (left, top - 2), (left + 2, top), (right - 2, top), (right, top - 2))
    yield Polygon((*outline, (right, floor)), "tint", "none")
    yield line((left - 1.5, floor + 0.4), (left, floor + 0.4), stroke="accent")
    yield line((right + 1.5, floor + 0.4), (right, floor + 0.4), stroke="accent")
    yield line(*outline, (right, floor), stroke="accent")
