"""Turn filled shapes into the lines that show. CAD has no paint that would hide the others."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import isclose

from ezdxf.math import Vec2, intersection_line_line_2d, is_point_in_polygon_2d

from reportgen.drawing.geometry import arc
from reportgen.drawing.shapes import Circle, Dimension, Line, Point, Polygon, Shape

_NOISE = 1e-6
_CORNERS_OF_A_CIRCLE = 90


def visible(shapes: Sequence[Shape]) -> Iterator[Shape]:
    """Each polygon becomes single lines; all other shapes stay whole."""
    covers = [(index, cover) for index, own in enumerate(shapes) if (cover := _cover(own))]
    dimensions = [own for own in shapes if isinstance(own, Dimension) and own.value]
    for index, shape in enumerate(shapes):
        if not isinstance(shape, Polygon):
            yield shape
            continue
        later = [cover for place, cover in covers if place > index and shape.fill != "none"]
        for start, end in pairwise((*shape.points, shape.points[0])):
            for ends in _uncovered(Vec2(start), Vec2(end), later):
                is_fixed = shape.stroke == "schematic" and _is_dimensioned(*ends, dimensions)
                yield Line(ends, "edge" if is_fixed else shape.stroke)


def _cover(shape: Shape) -> list[Vec2]:
    if isinstance(shape, Polygon) and shape.fill != "none":
        return list(map(Vec2, shape.points))
    if isinstance(shape, Circle) and shape.fill != "none":
        return list(map(Vec2, arc(shape.radius, 0, 360, _CORNERS_OF_A_CIRCLE, shape.centre)[:-1]))
    return []


def _uncovered(start: Vec2, end: Vec2, covers: list[list[Vec2]]) -> Iterator[tuple[Point, Point]]:
    near = [cover for cover in covers if _may_meet(start, end, cover)]
    sides = (side for cover in near for side in pairwise((*cover, cover[0])))
    cuts = (intersection_line_line_2d((start, end), side, virtual=False) for side in sides)
    stops = sorted((start, end, *(cut for cut in cuts if cut is not None)), key=start.distance)
    for first, second in pairwise(stops):
        middle = first.lerp(second)
        is_covered = any(is_point_in_polygon_2d(middle, own, _NOISE) >= 0 for own in near)
        if first.distance(second) > _NOISE and not is_covered:
            yield (first.x, first.y), (second.x, second.y)


def _may_meet(start: Vec2, end: Vec2, cover: list[Vec2]) -> bool:
    return all(
        min(own[way] for own in cover) <= max(start[way], end[way]) + _NOISE
        and max(own[way] for own in cover) >= min(start[way], end[way]) - _NOISE
        for way in (0, 1)
    )


def _is_dimensioned(start: Point, end: Point, dimensions: Sequence[Dimension]) -> bool:
    """Whether a dimension ends on this edge, so that its place is the catalogue's."""
    return any(
        isclose(start[way], own[way], abs_tol=_NOISE)
        and isclose(end[way], own[way], abs_tol=_NOISE)
        for dimension in dimensions
        for way in [int(isclose(dimension.start[0], dimension.end[0], abs_tol=_NOISE))]
        for own in (dimension.start, dimension.end)
    )
