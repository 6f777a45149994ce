"""Two hubs with crowned teeth in flanged sleeves, in section."""

from collections.abc import Iterator

from reportgen.drawing.geometry import band
from reportgen.drawing.shapes import Shape
from reportgen.families.formulas.kinds.layout import Layout, Proportions
from reportgen.families.formulas.kinds.outline import Sketch, bolt, on_both_sides, ring, turned

_CROWN = ((0, -1), (0, 0.4), (0.25, 0.85), (0.5, 1), (0.75, 0.85), (1, 0.4), (1, -1))
"""The outline of a tooth, in its width and its half height."""


def _sleeves(at: Layout) -> Iterator[Shape]:
    yield from on_both_sides(_sleeve(at, joint=0))
    yield from _bolts(at, -_flange(at), _flange(at))


def _sleeves_and_spacer(at: Layout) -> Iterator[Shape]:
    joint = at.face - min(0.03 * at.outer, 0.2 * at.face)
    back = joint - min(_flange(at), 0.5 * joint)
    _, mesh, barrel = _radii(at)
    yield band(-back, back, mesh, "blank")
    yield from ring(-back, back, mesh - 0.08 * at.outer, (mesh + barrel) / 2, "steel")
    yield from on_both_sides(
        [
            band(back, joint, at.outer),
            *_sleeve(at, joint),
            *_bolts(at, back, joint + _flange(at)),
        ]
    )


def _sleeve(at: Layout, joint: float) -> Iterator[Shape]:
    neck, mesh, barrel = _radii(at)
    start, stop, wall, end = (at.face + part * at.hub_length for part in (0.3, 0.58, 0.68, 0.84))
    back, tooth = joint + _flange(at), 0.045 * at.outer
    yield from turned(
        (joint, mesh),
        (joint, at.outer),
        (back, at.outer),
        (back, barrel),
        (end, barrel),
        (end, neck),
        (wall, neck),
        (wall, mesh),
        fill="dark_steel",
    )
    yield from ring(start, stop, neck, mesh - tooth, "steel")
    crown = ((start + (stop - start) * x, mesh + tooth * y) for x, y in _CROWN)
    yield from turned(*crown, fill="accent")
    seal = (end - wall) / 4
    yield from ring(wall + seal, end - seal, neck, neck + tooth, "ink")


def _bolts(at: Layout, head: float, nut: float) -> Iterator[Shape]:
    circle = (_radii(at)[2] + at.outer) / 2
    for y in (circle, -circle):
        yield from bolt(head, nut, y, 0.18 * (at.outer - _radii(at)[2]))


def _flange(at: Layout) -> float:
    return min(0.13 * at.outer, 0.3 * at.hub_length)


def _radii(at: Layout) -> tuple[float, float, float]:
    """Of the hub under the sleeve, of the teeth, and of the sleeve beside its flange."""
    neck = min(at.hub, 0.7 * at.outer)
    room = at.outer - neck
    return neck, neck + 0.27 * room, neck + 0.5 * room


SKETCH = Sketch(
    Proportions(hub_diameter=0.56, hub_length=0.38, gap=0.025),
    _sleeves,
    _sleeves_and_spacer,
    in_section=True,
)
