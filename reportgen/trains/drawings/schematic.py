"""A train from its prime mover to the driven machine, with speed and torque at each station."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.drawing.geometry import band, line, placed
from reportgen.drawing.paper import PAGE_WIDTH, Paper
from reportgen.drawing.shapes import Arrow, Circle, Drawing, Label, Shape
from reportgen.project.train import Stretch
from reportgen.trains.member import Member
from reportgen.trains.result import TrainResult

_MOST_COLUMNS, _WIDEST_CELL = 6, 42
_MOST_LANES, _LANE = 4, 11
_LONGEST_TAG = 15
_TEXT_LINE = 4


@dataclass(frozen=True)
class _Cell:
    title: Message | str
    symbol: tuple[Shape, ...]
    """In one branch, around the origin."""
    branches: int
    figures: tuple[tuple[str, Quantity], ...]


def schematic(train: TrainResult) -> Drawing:
    """A long train goes on in further rows."""
    cells = list(_cells(train))
    lanes = lanes_of([cell.branches for cell in cells])
    columns = math.ceil(len(cells) / math.ceil(len(cells) / _MOST_COLUMNS))
    width = min(_WIDEST_CELL, PAGE_WIDTH / columns)
    shapes: list[Shape] = []
    top = 0.0
    for first in range(0, len(cells), columns):
        row = range(first, min(first + columns, len(cells)))
        reach = max(lanes[index][0] for index in row) + 6
        axis = top - reach - 2 * _TEXT_LINE
        for index in row:
            x = (index - first - (columns - 1) / 2) * width
            shapes += placed(_station(cells, lanes, index, width / 2, reach), (x, axis))
        if row.stop < len(cells):
            end = columns * width / 2
            shapes += (Arrow((end - 3, axis + y), (end, axis + y)) for y in lanes[row[-1]])
        top = axis - reach - 3 * _TEXT_LINE
    return Paper(1).drawing(shapes, top + 1, 0)


def _cells(train: TrainResult) -> Iterator[_Cell]:
    load = train.load

    def figures(at: Stretch, shaft: int) -> tuple[tuple[str, Quantity], ...]:
        speed, torque = load.speed / at.ratio, load.torque * at.torque_factor
        return (f"n_{shaft}", Quantity(speed, "rpm", 4)), ("M", Quantity(torque, "N·m", 4))

    yield _Cell(msg("Prime mover"), _MOTOR, 1, figures(Stretch(), 1))
    for member in train.members:
        stage, branches = member.stage, member.at.branches
        if stage.gearbox:
            losses = ("eta", Quantity(100 * stage.efficiency, "%"))
            yield _Cell(
                _title(member), _GEARBOX, branches, (("i", Quantity(stage.gearbox)), losses)
            )
        else:
            own = figures(member.at, member.shaft)
            yield _Cell(_title(member), _SHAFT if member.is_shaft else _COUPLING, branches, own)
    end, last = train.train.stretches[-1], train.members[-1]
    at_end = figures(end, last.shaft + last.is_gearbox)
    yield _Cell(msg("Driven machine"), _MACHINE, end.branches, at_end)


def _title(member: Member) -> Message:
    tag = member.name
    if isinstance(tag, str) and len(tag) > _LONGEST_TAG:
        tag = tag[: _LONGEST_TAG - 1] + "…"
    return msg("{number} · {name}", number=member.number, name=tag)


def lanes_of(branches: Sequence[int]) -> list[list[float]]:
    """The heights of each station's branches, from the top. Each lane forks into equally many."""
    drawn = [1]
    for before, count in pairwise(branches):
        drawn.append(drawn[-1] * min(count // before, _MOST_LANES // drawn[-1]))
    return [[((count - 1) / 2 - lane) * _LANE for lane in range(count)] for count in drawn]


def _forks(before: Sequence[float], lanes: Sequence[float], x: float) -> Iterator[Shape]:
    """A bar for each lane that arrives: one bar across them all would join the branches."""
    each = len(lanes) // len(before)
    for top, bottom in zip(lanes[::each], lanes[each - 1 :: each], strict=True):
        bar = band(0, 1.6, (top - bottom) / 2 + 1.5, "dark_steel")
        yield from placed([bar], (x, (top + bottom) / 2))


def _station(
    cells: Sequence[_Cell], lanes: Sequence[Sequence[float]], index: int, half: float, reach: float
) -> Iterator[Shape]:
    cell = cells[index]
    for y in lanes[index]:
        ends = (-half if index else 0, y), (half if index < len(cells) - 1 else 0, y)
        yield line(*ends, stroke="edge")
        yield from placed(cell.symbol, (0, y))
    if index and cell.branches > cells[index - 1].branches:
        yield from _forks(lanes[index - 1], lanes[index], -half)
    yield Label((0, reach + 2.8), cell.title)
    if cell.branches > 1:
        yield Label((0, reach - 0.7), msg("{count} ×", count=cell.branches), fill="accent")
    for row, (symbol, figure) in enumerate(cell.figures, start=1):
        yield Label((0, -reach - row * _TEXT_LINE), figure, symbol)


_MOTOR = (band(-8, 6, 5), band(-9.5, -8, 3.8, "dark_steel"), Label((-1, -1), symbol="M"))
_GEARBOX = (
    band(-6, 6, 4, "blank"),
    Circle((-3, 0), 1.6, "steel"),
    Circle((1.7, 0), 3.1, "steel"),
)
_COUPLING = (
    band(-4, 4, 1.6, "accent"),
    band(-1.8, -0.3, 3.4, "accent"),
    band(0.3, 1.8, 3.4, "accent"),
)
_SHAFT: tuple[Shape, ...] = (
    band(-8, 8, 1.2, "accent"),
    *(
        shape
        for x in (-8, 8)
        for shape in (Circle((x, 0), 2.4, "blank"), Circle((x, 0), 0.6, "ink"))
    ),
)
_MACHINE = (band(-7, 9, 1.5, "dark_steel"), band(-5, 7, 4))
