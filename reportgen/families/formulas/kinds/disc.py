"""Packs of thin steel discs, bolted in turn to the flanges on either side."""

from collections.abc import Iterator

from reportgen.drawing.geometry import band
from reportgen.drawing.shapes import Polygon, Shape
from reportgen.families.coupling.drawings.side_view import pair
from reportgen.families.formulas.kinds.layout import Layout, Proportions
from reportgen.families.formulas.kinds.outline import Sketch, bolt, on_both_sides


def _one_pack(at: Layout) -> Iterator[Shape]:
    back = at.along_hub(0.16, 0.35)
    yield from pair(at.face, back, at.outer)
    yield from _pack(at, -back, -at.face, at.face, back)


def _two_packs(at: Layout) -> Iterator[Shape]:
    flange = at.face - min(0.2 * at.outer, 0.45 * at.face)
    tube, back = flange - min(0.16 * at.outer, 0.7 * flange), at.along_hub(0.16, 0.35)
    yield band(-tube, tube, min(at.hub, 0.6 * at.outer))
    yield from on_both_sides(
        [
            band(tube, flange, at.outer),
            band(at.face, back, at.outer),
            *_pack(at, tube, flange, at.face, back),
        ]
    )


def _pack(
    at: Layout, left_back: float, left: float, right: float, right_back: float
) -> Iterator[Shape]:
    """Between the faces `left` and `right` of two flanges."""
    circle, radius = 0.8 * at.outer, 0.05 * at.outer
    middle, half = (left + right) / 2, (right - left) / 4
    yield band(left, middle, 2 * radius, "dark_steel", circle)
    yield band(middle, right, 2 * radius, "dark_steel", -circle)
    for index in range(3):
        start = middle + half * (2 * index / 3 - 1)
        disc = band(start, start + 2 * half / 3, 0.96 * at.outer, "accent")
        yield Polygon(disc.points, "accent", "thin")
    yield from bolt(middle + half, left_back, circle, radius)
    yield from bolt(middle - half, right_back, -circle, radius)


SKETCH = Sketch(Proportions(hub_diameter=0.62, hub_length=0.45, gap=0.11), _one_pack, _two_packs)
