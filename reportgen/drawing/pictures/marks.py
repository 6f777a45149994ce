"""The signs within a picture: motion, right and wrong, the centre of gravity, a limit."""

import math
from collections.abc import Iterator

from reportgen.core.messages import Marked, Message, msg
from reportgen.core.units import Quantity
from reportgen.drawing.geometry import arc, line, placed, symmetric
from reportgen.drawing.shapes import Circle, Fill, Label, Point, Polygon, Shape


def motion(tail: Point, tip: Point, width: float = 1.5, fill: Fill = "accent") -> Iterator[Shape]:
    length = math.dist(tail, tip)
    neck = length - 2 * width
    outline = symmetric((0, width / 2), (neck, width / 2), (neck, 1.25 * width), (length, 0))
    angle = math.degrees(math.atan2(tip[1] - tail[1], tip[0] - tail[0]))
    return placed([Polygon(outline, fill, "none")], tail, angle)


def turning(x: float, radius: float) -> Iterator[Shape]:
    """Around a shaft along the x axis."""
    path = [(x + 0.3 * across, y) for across, y in arc(radius + 2, 100, -62, steps=12)]
    yield line(*path, stroke="accent")
    yield from motion(path[-2], (path[-1][0] - 1.3, path[-1][1] - 2.2), 1.1)


def right(at: Point) -> Iterator[Shape]:
    return placed([line((-2, 0), (-0.6, -1.8), (2.2, 2.2), stroke="right")], at)


def wrong(at: Point) -> Iterator[Shape]:
    return placed([line((-1.8, y), (1.8, -y), stroke="wrong") for y in (1.8, -1.8)], at)


def centre_of_gravity(at: Point) -> Iterator[Shape]:
    yield Circle(at, 2, "blank")
    for start in (0, 180):
        yield Polygon((at, *arc(2, start, start + 90, 5, at)), "ink", "none")


def figure(at: Point, value: Message | Quantity | Marked | None, symbol: str = "") -> Label:
    """The one that the step is about."""
    return Label(at, value, symbol, strong=True)


def at_most(limit: Quantity) -> Message:
    return msg("≤ {limit}", limit=limit)


def about(mass: Quantity) -> Message:
    return msg("m ≈ {mass}", mass=mass)
