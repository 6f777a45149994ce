"""The whole line, stretched out straight and not to scale. Its millimetres are the page's."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from reportgen.core.rounding import settable_angle
from reportgen.core.units import Quantity
from reportgen.drawing.dimensions import mm
from reportgen.drawing.geometry import arc, axis, band, box, placed, symmetric
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Callout, Circle, Dimension, Drawing, Label, Polygon, Shape
from reportgen.families.cardan.line.parts import Line

_MOST_IN_A_ROW, _ROW_WIDTH, _WIDEST = 4, 164, 68
_JOINT, _BEARING = 6, 6.5
"""From the flange face to their centres."""
_TUBE, _FLANGE, _FLOOR = 2.2, 5.5, -8


@dataclass(frozen=True)
class _Place:
    """One section, from its input flange face at x = 0."""

    line: Line
    index: int
    width: float

    @property
    def is_last(self) -> bool:
        return self.index == len(self.line.shafts) - 1

    @property
    def joints(self) -> tuple[float, ...]:
        return (_JOINT, self.width - _JOINT) if self.is_last else (_JOINT,)

    @property
    def slides(self) -> bool:
        return bool(self.line.shafts[self.index].design.stroke)

    @property
    def seal(self) -> float:
        return self.width / 2 - 1


def outline(whole: Line) -> Drawing:
    """With its lengths, its angles and, seen from the end, how each pair of yokes stands."""
    shapes, bottom, span = _in_rows(whole, _figures, above=12, below=19)
    if span:
        ends = (-span / 2, bottom + 2), (span / 2, bottom + 2)
        shapes.append(Dimension(*ends, 6, "l_B", mm(math.fsum(whole.lengths))))
    return Paper(1).drawing(shapes, bottom - (5.5 if span else 0), 0)


def grease_points(whole: Line) -> Drawing:
    """1 is a journal cross, 2 a support bearing and 3 the length compensation."""
    shapes, bottom, _ = _in_rows(whole, _nipples, above=13, below=11)
    return Paper(1).drawing(shapes, bottom, 0)


def _in_rows(
    whole: Line, notes: Callable[[_Place], Iterator[Shape]], above: float, below: float
) -> tuple[list[Shape], float, float | None]:
    """The shapes, their lower edge and, if they take one row only, its length."""
    count = len(whole.shafts)
    rows = math.ceil(count / _MOST_IN_A_ROW)
    columns = math.ceil(count / rows)
    width = min(_WIDEST, _ROW_WIDTH / columns)
    shapes: list[Shape] = []
    for index in range(count):
        row, column = divmod(index, columns)
        place = _Place(whole, index, width)
        origin = ((column - columns / 2) * width, -above - row * (above + below))
        shapes += placed((*_section(place), *notes(place)), origin)
    return shapes, -rows * (above + below), columns * width if rows == 1 else None


def _section(place: _Place) -> Iterator[Shape]:
    width, start = place.width, _JOINT + 5
    if place.is_last:
        yield band(start, width - start, _TUBE)
    else:
        yield band(start, width - 11, _TUBE)
        yield from _support(width)
    if place.slides:
        yield band(start, place.seal, _TUBE + 0.6)
        yield band(place.seal - 1.2, place.seal, _TUBE + 0.9, "dark_steel")
    for number, x in enumerate(place.joints, start=place.index):
        yield from placed(_joint(_driving_yoke_is_flat(place.line, number)), (x, 0))
    yield band(0, 1.2, _FLANGE)
    yield band(width - 1.2, width, _FLANGE)
    yield axis(-2 if place.index == 0 else 0, width + (2 if place.is_last else 0))


def _driving_yoke_is_flat(whole: Line, joint: int) -> bool:
    """Whether it lies in the plane of the paper. Across each joint the plane changes."""
    in_one_plane = [abs(math.sin(math.radians(phase))) < 0.71 for phase in whole.phases[:joint]]
    return sum(in_one_plane) % 2 == 1


def _joint(driving_is_flat: bool) -> Iterator[Shape]:
    """One yoke shows its fork and the other its eye."""
    inside = [(2.7, 1.3), (2.1, 3.1), (-1.4, 3.1)]
    fork = Polygon(symmetric(*inside, (-1.4, 4.7), (1.7, 4.7), (4.3, _TUBE), (5, _TUBE)))
    eye = Polygon(symmetric((-5, _TUBE + 0.4), *arc(1.9, 70, 0, steps=5)))
    shapes = band(-0.8, 0.8, 3.4, "dark_steel"), fork, eye, Circle((0, 0), 1.1, "dark_steel")
    return placed(shapes, (0, 0), mirrored=driving_is_flat)


def _support(width: float) -> Iterator[Shape]:
    x = width - _BEARING
    yield band(width - 11, width, 1.5)
    yield Polygon(((x - 1.8, -3), (x + 1.8, -3), (x + 3.4, _FLOOR), (x - 3.4, _FLOOR)), "accent")
    yield band(x - 2.3, x + 2.3, 4, "accent")
    yield box(x - 5, x + 5, _FLOOR - 1, _FLOOR, "dark_steel")


def _figures(place: _Place) -> Iterator[Shape]:
    whole, index, middle = place.line, place.index, place.width / 2
    for number, x in enumerate(place.joints, start=index):
        yield Label((x, 7.5), settable_angle(whole.angles[number]), f"beta_{number + 1}")
    yield Callout((middle, _TUBE), (middle, 8.5), index + 1)
    yield from placed(_from_the_end(whole.phases[index]), (middle - 9, -7.5))
    ends = (0, -_FLANGE), (place.width, -_FLANGE)
    yield Dimension(*ends, 11, f"l_{index + 1}", mm(whole.lengths[index]))


def _from_the_end(phase: float) -> Iterator[Shape]:
    """The two yokes between a joint and the next one, one behind the other."""
    yield Circle((0, 0), 3, stroke="thin")
    yield from placed([band(-2.9, 2.9, 1, "accent")], (0, 0), 90 - phase)
    yield from placed([band(-2.4, 2.4, 0.5, "tint")], (0, 0), 90)
    yield Label((4, -1), Quantity(phase, "°"), "delta", "left", strong=bool(phase))


def _nipples(place: _Place) -> Iterator[Shape]:
    for x in place.joints:
        yield Callout((x, 0), (x, 10), 1)
    if not place.is_last:
        yield Callout((place.width - _BEARING, 4), (place.width - _BEARING - 2, 10), 2)
    if place.slides:
        yield Callout((place.seal - 4, _TUBE + 0.6), (place.seal - 2, 10), 3)
