"""A double roller chain around two sprockets, with its cover cut open."""

from collections.abc import Iterator
from itertools import pairwise

from reportgen.drawing.geometry import band
from reportgen.drawing.shapes import Shape
from reportgen.families.formulas.kinds.cover import cover
from reportgen.families.formulas.kinds.layout import Layout, Proportions
from reportgen.families.formulas.kinds.outline import Sketch, on_both_sides


def _chain(at: Layout) -> Iterator[Shape]:
    inside = at.along_hub(0.5, 0.62)
    pitch, plate = 0.29 * at.outer, 0.07 * inside
    near, far = 0.2 * inside, 0.68 * inside
    pins = [(index - 2.5) * pitch for index in range(6)]
    links = [(upper + lower) / 2 for upper, lower in pairwise(pins)]
    half: list[Shape] = [band(near + plate, far - plate, 0.84 * at.outer)]
    half += [band(0, 0.94 * inside, 0.07 * pitch, "dark_steel", y) for y in pins]
    half += [band(near, far, 0.27 * pitch, "dark_steel", y) for y in pins]
    for index, y in enumerate(links):
        # Inner and outer links take turns.
        for x in (near - 2 * plate, far + plate) if index % 2 else (near - plate, far):
            half.append(band(x, x + plate, 0.82 * pitch, "accent", y))
    yield from cover(at, inside)
    yield from on_both_sides(half)


SKETCH = Sketch(Proportions(hub_diameter=0.52, hub_length=0.4, gap=0.07), _chain)
