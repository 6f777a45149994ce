"""Distances that belong to the page and not to the part: offsets, gaps and margins."""

from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.drawing.shapes import Drawing, Frame, Shape

PAGE_WIDTH = 178
"""Between the margins, in mm."""


@dataclass(frozen=True)
class Paper:
    """`paper(5)` is the length on the part that takes 5 mm on the page."""

    scale: float

    def __call__(self, millimetres: float) -> float:
        return millimetres / self.scale

    def drawing(
        self,
        shapes: Iterable[Shape],
        bottom: float,
        top: float,
        *,
        centre: float = 0,
        width: float | None = None,
    ) -> Drawing:
        """Framed around x = `centre`; without a `width`, as wide as the page."""
        half = (width or self(PAGE_WIDTH)) / 2
        return Drawing(tuple(shapes), self.scale, Frame(centre - half, centre + half, bottom, top))
