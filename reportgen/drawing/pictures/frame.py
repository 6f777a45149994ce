"""The room that a picture has beside its steps."""

from collections.abc import Iterable

from reportgen.drawing.shapes import Drawing, Frame, Shape

EDGE = 43
"""To either side of the middle. `.scene` in style.css makes the column as wide."""


def picture(shapes: Iterable[Shape], bottom: float, top: float) -> Drawing:
    return Drawing(tuple(shapes), 1, Frame(-EDGE - 1, EDGE + 1, bottom, top), with_units=True)
