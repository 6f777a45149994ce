"""A tyre whose beads are clamped to two flanges, in section."""

from collections.abc import Iterator

from reportgen.drawing.geometry import polar
from reportgen.drawing.shapes import Point, Shape
from reportgen.families.formulas.kinds.layout import Layout, Proportions
from reportgen.families.formulas.kinds.outline import Sketch, on_both_sides, ring, turned


def _tyre(at: Layout) -> Iterator[Shape]:
    flange, bead, clamp = (at.along_hub(part, 2.5 * part) for part in (0.07, 0.17, 0.25))
    seat = min(max(at.hub, 0.5 * at.outer), 0.66 * at.outer)
    shoulder, wall = seat + 0.17 * at.outer, 0.1 * at.outer
    outside = _arch(bead, shoulder - wall / 2, at.outer)
    inside = _arch(flange, shoulder - wall / 2, at.outer - wall)
    root, screw = min(at.hub, seat), seat + 0.03 * at.outer
    yield from on_both_sides(
        [
            *ring(at.face, flange, root, shoulder - wall / 2, "steel"),
            *ring(flange, bead, root, seat + 0.02 * at.outer, "steel"),
            *ring(bead, clamp, root, shoulder, "dark_steel"),
            *ring(clamp, clamp + 0.05 * at.outer, screw, screw + 0.08 * at.outer, "dark_steel"),
        ]
    )
    yield from turned(
        (bead, seat),
        *outside,
        (-bead, seat),
        (-flange, seat),
        *reversed(inside),
        (flange, seat),
        fill="accent",
    )


def _arch(half_width: float, foot: float, crown: float) -> list[Point]:
    """From right to left."""
    circle = (polar(1, degrees) for degrees in range(0, 181, 10))
    return [(half_width * x, foot + (crown - foot) * y) for x, y in circle]


SKETCH = Sketch(Proportions(hub_diameter=0.42, hub_length=0.28, gap=0.15), _tyre, in_section=True)
