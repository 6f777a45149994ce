"""The sealed cover that keeps a grid's or a chain's grease in, cut open."""

from collections.abc import Iterator

from reportgen.drawing.geometry import band
from reportgen.drawing.shapes import Shape
from reportgen.families.formulas.kinds.layout import Layout
from reportgen.families.formulas.kinds.outline import on_both_sides, ring


def cover(at: Layout, inside: float) -> Iterator[Shape]:
    """Its walls stand `inside` from the middle."""
    end = inside + min(0.09 * at.outer, 0.5 * (at.reach - inside))
    neck = min(at.hub, 0.75 * at.outer)
    yield band(-end, end, at.outer, "dark_steel")
    yield band(-inside, inside, 0.92 * at.outer, "blank")
    yield from on_both_sides(
        [band(at.face, end, neck), *ring(inside, end, neck, neck + 0.06 * at.outer, "ink")]
    )
