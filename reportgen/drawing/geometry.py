"""Short ways to make shapes, and to put them in their place."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from reportgen.drawing.shapes import (
    Arrow,
    Callout,
    Circle,
    Dimension,
    Fill,
    Label,
    Line,
    Point,
    Polygon,
    Section,
    Shape,
    Stroke,
)


def polar(radius: float, degrees: float, centre: Point = (0, 0)) -> Point:
    angle = math.radians(degrees)
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def arc(radius: float, start: float, end: float, steps: int, centre: Point = (0, 0)) -> list[Point]:
    angles = (start + (end - start) * step / steps for step in range(steps + 1))
    return [polar(radius, angle, centre) for angle in angles]


def mirrored_down(points: Sequence[Point]) -> tuple[Point, ...]:
    return tuple((x, -y) for x, y in points)


def symmetric(*upper_half: Point) -> tuple[Point, ...]:
    return (*upper_half, *reversed(mirrored_down(upper_half)))


def line(*points: Point, stroke: Stroke = "thin") -> Line:
    return Line(points, stroke)


def axis(start: float, end: float, y: float = 0) -> Line:
    return line((start, y), (end, y), stroke="axis")


def band(left: float, right: float, radius: float, fill: Fill = "steel", y: float = 0) -> Polygon:
    """A cylinder along x, seen from the side."""
    top, bottom = y + radius, y - radius
    return Polygon(((left, top), (right, top), (right, bottom), (left, bottom)), fill)


def placed(
    shapes: Iterable[Shape],
    origin: Point,
    angle: float = 0,
    mirrored: bool = False,
    scale: float = 1,
) -> Iterator[Shape]:
    """The shapes scaled and mirrored left to right, then turned, then moved to `origin`."""
    (cos, sin), side = polar(1, angle), -1 if mirrored else 1

    def moved(point: Point) -> Point:
        x, y = side * scale * point[0], scale * point[1]
        return origin[0] + x * cos - y * sin, origin[1] + x * sin + y * cos

    for shape in shapes:
        match shape:
            case Line(points) | Polygon(points):
                yield replace(shape, points=tuple(map(moved, points)))
            case Section(points, slope, through):
                yield Section(tuple(map(moved, points)), slope, moved(through))
            case Circle(centre, radius):
                yield replace(shape, centre=moved(centre), radius=scale * radius)
            case Arrow(tail, tip):
                yield Arrow(moved(tail), moved(tip))
            case Label(at):
                yield replace(shape, at=moved(at), angle=angle + side * shape.angle)
            case Dimension(start, end, offset):
                away = side * scale * offset
                yield replace(shape, start=moved(start), end=moved(end), offset=away)
            case Callout(target, at, number):
                yield Callout(moved(target), moved(at), number)


def box(left: float, right: float, bottom: float, top: float, fill: Fill = "steel") -> Polygon:
    return band(left, right, (top - bottom) / 2, fill, (top + bottom) / 2)


def schematic(shapes: Iterable[Shape]) -> Iterator[Shape]:
    """The same shapes, declared to show only what such a part looks like."""
    for shape in shapes:
        if isinstance(shape, Line) and shape.stroke == "axis":
            is_of_rotation = not any(y for _, y in shape.points)
            yield shape if is_of_rotation else replace(shape, stroke="sketched")
        elif isinstance(shape, Line | Polygon | Circle) and shape.stroke != "none":
            yield replace(shape, stroke="schematic")
        else:
            yield shape
