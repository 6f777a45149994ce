"""The order in which bolts are tightened, and the torque of each pass."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import dist

from reportgen.core.units import Quantity
from reportgen.drawing.geometry import arc
from reportgen.drawing.pictures.marks import motion
from reportgen.drawing.shapes import Circle, Fill, Label, Point, Polygon, Shape

_DISC = 2.2
_ROW = 5.4
_SHOWN_MOVES = 3


def numbered(at: Point, name: str, fill: Fill = "ink") -> Iterator[Shape]:
    yield Circle(at, _DISC, fill, "none")
    yield Label((at[0], at[1] - 1), symbol=name, fill="blank")


def first_moves(bolts: Sequence[Point], clearance: float) -> Iterator[Shape]:
    """From the first bolt to the second, and from the third to the fourth."""
    for start, end in list(pairwise(bolts))[:_SHOWN_MOVES:2]:
        share = clearance / dist(start, end)
        tail, tip = (
            (start[0] + own * (end[0] - start[0]), start[1] + own * (end[1] - start[1]))
            for own in (share, 1 - share)
        )
        yield from motion(tail, tip, 0.9)


def passes(
    left: float, y: float, bolts: str, stages: Sequence[Quantity], mark: str, fill: Fill = "ink"
) -> Iterator[Shape]:
    """A list around the height `y`. Each pass has a dial that shows its share of the torque."""
    top = y + _ROW * len(stages) / 2
    if bolts:
        yield from numbered((left + _DISC, top), mark, fill)
        yield Label((left + 6, top - 1.1), symbol=bolts, align="left", strong=True)
    for count, stage in enumerate(stages, start=1):
        centre = (left + _DISC, top - count * _ROW)
        turn = 360 * stage.value / stages[-1].value
        yield Polygon((centre, *arc(1.7, 90, 90 - turn, 16, centre)), "accent", "none")
        yield Circle(centre, 1.7, stroke="thin")
        yield Label((left + 6, centre[1] - 1.1), stage, align="left", strong=count == len(stages))
