"""The face of a flange, with its holes, sleeves, key or teeth. Its centre is the origin."""

from collections.abc import Iterator, Sequence

from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.drawing.bolt_order import SLEEVE_NUMBERS, clockwise
from reportgen.drawing.dimensions import mm
from reportgen.drawing.geometry import arc, axis, band, line, polar
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Circle, Dimension, Drawing, Label, Point, Shape
from reportgen.families.cardan.parts import Flange


def face(flange: Flange) -> Drawing:
    paper, radius = Paper(59 / flange.diameter), flange.diameter / 2
    shapes = [*plate(flange, paper), *_dimensions(flange, paper)]
    reach = radius + paper(8)
    return paper.drawing(shapes, -reach, reach, width=flange.diameter + paper(26))


def tightening_order(flange: Flange) -> Drawing:
    paper, radius = Paper(48 / flange.diameter), flange.diameter / 2

    def in_order(angles: Sequence[float]) -> Iterator[Point]:
        return (polar(radius + paper(3.25), own, (0, -paper(1))) for own in clockwise(angles))

    shapes = list(plate(flange, paper))
    for number, at in enumerate(in_order(flange.hole_angles), start=1):
        shapes.append(Label(at, Quantity(number)))
    for numeral, at in zip(SLEEVE_NUMBERS, in_order(sleeve_angles(flange)), strict=False):
        shapes.append(Label(at, symbol=numeral, fill="accent"))
    reach = radius + paper(6.5)
    return paper.drawing(shapes, -reach, reach, width=2 * reach)


def plate(flange: Flange, paper: Paper) -> Iterator[Shape]:
    radius, centring, circle = flange.diameter / 2, flange.centring / 2, flange.bolt_circle / 2
    reach = radius + paper(1)
    yield Circle((0, 0), radius, "steel")
    if flange.teeth:
        for angle in (360 * (tooth + 0.5) / flange.teeth for tooth in range(flange.teeth)):
            yield line(polar(centring, angle), polar(radius, angle), stroke="sketched")
    if flange.key:
        half_width = flange.key.width / 2
        half_length = (radius**2 - half_width**2) ** 0.5
        yield band(-half_length, half_length, half_width, "dark_steel")
    yield Circle((0, 0), centring, "blank")
    yield Circle((0, 0), circle, stroke="axis")
    yield axis(-reach, reach)
    yield line((0, reach), (0, -reach), stroke="axis")

    for angle in flange.hole_angles:
        yield Circle(polar(circle, angle), flange.hole / 2, "blank")
    if sleeves := flange.sleeves:
        for angle in sleeve_angles(flange):
            centre = polar(sleeves.circle / 2, angle)
            yield Circle(centre, sleeves.hole / 2, "accent")
            yield Circle(centre, sleeves.bolts.diameter / 2, "blank", "none")


def _dimensions(flange: Flange, paper: Paper) -> Iterator[Shape]:
    radius = flange.diameter / 2

    def holes(count: int, size: float, circle: float, angle: float, side: int) -> Iterator[Shape]:
        x, y = side * 0.72 * radius, radius + paper(2.5)
        text = msg("{count} × Ø{diameter}", count=count, diameter=mm(size))
        yield line(polar(circle / 2, angle), (x, y), (x + side * paper(14.5), y))
        yield Label((x + side * paper(7.5), y + paper(1)), text)

    upper_left = min(flange.hole_angles, key=lambda angle: abs(angle - 128))
    yield from holes(flange.bolts.count, flange.hole, flange.bolt_circle, upper_left, side=-1)
    if sleeves := flange.sleeves:
        upper_right = sleeve_angles(flange)[0]
        yield from holes(sleeves.bolts.count, sleeves.hole, sleeves.circle, upper_right, side=1)
    if flange.key:
        half = flange.key.width / 2
        yield Dimension((radius, -half), (radius, half), paper(6), "x", mm(flange.key.width))
    elif flange.companion and not flange.sleeves:  # else the catalogue gives no angles
        half = 180 / flange.bolts.count
        yield line(*arc(radius + paper(2.5), half, -half, steps=12))
        for angle in (half, -half):
            yield line((0, 0), polar(radius + paper(3.5), angle))
        yield Label((radius + paper(3.75), -paper(1)), Quantity(2 * half, "°"), align="left")


def sleeve_angles(flange: Flange) -> list[float]:
    """Four places midway between two holes, as near to the diagonals as they can be."""
    if not flange.sleeves:
        return []
    between = (hole - 180 / flange.bolts.count for hole in flange.hole_angles)
    first = min(between, key=lambda angle: abs(angle - 45))
    return [first, -first, first - 180, -first - 180]
