"""The coupling as its sketch shows it: closed, bolted, filled and guarded."""

from collections.abc import Iterator, Sequence
from typing import Literal

from reportgen.core.units import Quantity
from reportgen.drawing.bolt_order import clockwise
from reportgen.drawing.dimensions import mm
from reportgen.drawing.geometry import axis, band, line, placed, polar
from reportgen.drawing.pictures import marks, props
from reportgen.drawing.pictures.frame import picture
from reportgen.drawing.pictures.tightening import first_moves, numbered, passes
from reportgen.drawing.shapes import Callout, Circle, Dimension, Drawing, Point, Polygon, Shape
from reportgen.families.coupling.part import CouplingPart, Seat
from reportgen.families.coupling.pictures.half import RADIUS

_REACH = 36
"""The room for the coupling and its shafts, to either side."""
_FACE = (-20.5, 0)
_FLANGE = 17
_USUAL_BOLTS = 8
_MOST_NUMBERED = 24
_SHARES = tuple(Quantity(share, "%") for share in (30, 70, 100))


def closed(part: CouplingPart, motion: Literal["along", "around", ""] = "") -> Drawing:
    """Its last parts are pushed `along` the shafts, or laid `around` them."""
    shapes, reach, radius = _assembled(part, RADIUS + 2)
    for side in (-1, 1) if motion else ():
        if motion == "around":
            shapes += marks.motion((0, side * (radius + 7)), (0, side * (radius + 1)))
        else:
            x = min(reach, 20)
            shapes += marks.motion((side * x, radius + 3), (side * (x - 10), radius + 3), 2)
    below = 7.5 if motion == "around" else 1.5
    return picture(shapes, -radius - below, radius + (7.5 if motion else 1.5))


def filling(part: CouplingPart) -> Drawing:
    """A is a hole that lets the air out, and B the one for the grease."""
    shapes, _, radius = _assembled(part, RADIUS)
    x = 4.5
    top = max(_edges_at(shapes, x))
    shapes += (*props.grease_gun((x, top + 0.3)), Callout((x, top + 1), (-5, radius + 5), "B"))
    shapes += marks.motion((-x, -top - 0.5), (-x, -top - 6), 1.2, "ink")
    shapes.append(Callout((-x, -top), (-13, -radius - 2.5), "A"))
    if part.grease_quantity:
        shapes.append(marks.figure((x + 21, top + 0.5), part.grease_quantity))
    return picture(shapes, -radius - 6, top + 15)


def guarded(part: CouplingPart) -> Drawing:
    shapes, reach, radius = _assembled(part, RADIUS - 2)
    floor, top = -RADIUS - 2, radius + 3
    shapes = [*props.guard(-reach, reach, top, floor), *shapes, *props.ground(floor)]
    for side in (-1, 1):
        shapes += props.machine(side * reach, RADIUS - 2, floor)
    if diameter := part.figure("D"):
        # Across the coupling, so that nobody takes it for the guard's size.
        x = reach - 2.5
        shapes.append(Dimension((0, -radius), (0, radius), x, ""))
        shapes += (line((x, radius), (x, top + 2)), marks.figure((x, top + 3), mm(diameter), "ØD"))
    return picture(shapes, floor - 2, top + (7 if diameter else 1.5))


def _assembled(part: CouplingPart, room: float) -> tuple[list[Shape], float, float]:
    """Its shapes within the radius `room`, with how far they reach along and across."""
    bare = [shape for shape in part.sketch().shapes if not isinstance(shape, Dimension)]
    corners = [point for shape in bare if isinstance(shape, Polygon) for point in shape.points]
    reach, radius = (max(abs(point[way]) for point in corners) for way in (0, 1))
    scale = min(room / radius, _REACH / reach)
    return list(placed(bare, (0, 0), scale=scale)), scale * reach, scale * radius


def _edges_at(shapes: Sequence[Shape], x: float) -> Iterator[float]:
    for points in (shape.points for shape in shapes if isinstance(shape, Polygon)):
        for (x1, y1), (x2, y2) in zip(points, (*points[1:], points[0]), strict=True):
            if min(x1, x2) <= x < max(x1, x2):
                yield y1 + (y2 - y1) * (x - x1) / (x2 - x1)


def tightening(part: CouplingPart) -> Drawing:
    """Where the bolts are not known, a usual number of them shows the principle."""
    stated = part.bolt
    count = int(stated.count) if stated and stated.count else _USUAL_BOLTS
    in_rows = part.construction.seat is Seat.NOTHING
    shapes = list(_on_shells(count) if in_rows else _on_flange(count))
    name = stated.name if stated else ""
    shapes += passes(5, 0, name, stated.stages if stated else _SHARES, "1")
    edge = 14 if in_rows else _FLANGE + 5.5
    return picture(shapes, -edge, edge)


def _on_flange(count: int) -> Iterator[Shape]:
    order = clockwise([(index + 0.5) * 360 / count for index in range(count)])
    holes = [polar(0.8 * _FLANGE, angle, _FACE) for angle in order]
    yield from (Circle(_FACE, _FLANGE, "steel"), Circle(_FACE, 0.36 * _FLANGE, "blank"))
    yield Circle(_FACE, 0.8 * _FLANGE, stroke="axis")
    yield from (Circle(hole, min(1.4, 30 / count), "blank") for hole in holes)
    yield from first_moves(holes, 2.4)
    for number, angle in enumerate(order[: None if count <= _MOST_NUMBERED else 8], start=1):
        yield from numbered(polar(_FLANGE + 2.8, angle, _FACE), str(number))


def _on_shells(count: int) -> Iterator[Shape]:
    """Seen from above: from the middle outwards, and from side to side."""
    pairs, half = -(-count // 2), 19
    places = sorted(((2 * index + 1 - pairs) * half / pairs for index in range(pairs)), key=abs)
    order: list[Point] = []
    for distance in dict.fromkeys(round(abs(x), 6) for x in places):
        crossing = ((-distance, 6), (distance, -6), (distance, 6), (-distance, -6))
        order += crossing if distance else crossing[:2]
    body = (band(-22, 22, 3.2, "shaft"), band(-half, half, 9.5), axis(-23, 23))
    yield from placed((*body, line((0, 3.2), (0, -3.2), stroke="hidden")), _FACE)
    for number, (x, y) in enumerate(order[: min(count, 16)], start=1):
        yield from numbered((_FACE[0] + x * max(1, pairs / 8), y), str(number))
