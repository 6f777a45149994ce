"""The three ways in which two shafts can be out of line, and where each is measured."""

from collections.abc import Iterator

from reportgen.core.messages import Message, msg
from reportgen.drawing.geometry import axis, band, line, placed
from reportgen.drawing.paper import PAGE_WIDTH, Paper
from reportgen.drawing.shapes import Dimension, Drawing, Label, Point, Shape

_RADIUS = 34
"""Of a coupling of nominal size."""
_paper = Paper(1 / 4)


def misalignments(spacer: bool = False) -> Drawing:
    apart = _paper(PAGE_WIDTH / 3)
    between = _shaft_ends() if spacer else _gap()
    shapes = [*placed(between, (-apart, 0)), *_offset(), *placed(_angle(), (apart, 0))]
    return _paper.drawing(shapes, -_RADIUS - _paper(12.5), _RADIUS + _paper(7))


def _gap() -> Iterator[Shape]:
    gap = 18
    yield from _halves(msg("Gap between the halves"), (gap, 0))
    yield Dimension((0, _RADIUS), (gap, _RADIUS), -_paper(2.5), "x")


def _shaft_ends() -> Iterator[Shape]:
    distance = 44
    halves = _halves(msg("Distance between the shaft ends"), (distance, 0))
    between = Dimension((0, _RADIUS), (distance, _RADIUS), -_paper(2.5), "l_S")
    yield from placed([*halves, between], (-distance / 4, 0))


def _offset() -> Iterator[Shape]:
    offset, x = 11, 30
    yield from _halves(msg("Radial offset"), (8, -offset))
    yield Dimension((x, _RADIUS - offset), (x, _RADIUS), _paper(4), "y")
    yield line((0, _RADIUS), (x, _RADIUS))


def _angle() -> Iterator[Shape]:
    yield from _halves(msg("Angular misalignment"), (14, 0), tilt=-11)
    yield Label((10, _RADIUS + _paper(2)), symbol="x_1")
    yield Label((4, -_RADIUS - _paper(4)), symbol="x_2")


def _halves(title: Message, shift: Point, tilt: float = 0) -> Iterator[Shape]:
    half = (band(40, 78, 10, "blank"), band(14, 44, 19), band(0, 16, _RADIUS), axis(-4, 86))
    yield from placed(half, (0, 0), mirrored=True)
    yield from placed(half, shift, tilt)
    yield Label((shift[0] / 2, -_RADIUS - _paper(11)), title)
