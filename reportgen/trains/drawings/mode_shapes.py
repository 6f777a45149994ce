"""How far each place of a train swings in one mode."""

import math
from collections.abc import Iterator, Sequence

from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.drawing.chart import Axis, Chart, Curve
from reportgen.mechanics.torsion import Mode
from reportgen.trains.member import Member

_MOST_TICKS = 12


def mode_shape(number: int, mode: Mode, members: Sequence[Member]) -> Chart:
    """Each member takes one unit around its number. A part twists along it; a gearbox does not."""
    points = tuple(_points(mode, members))
    curves = [Curve(msg("One branch") if mode.opposed else msg("Twist"), "solid", points)]
    if mode.opposed:
        opposite = tuple((x, -swing) for x, swing in points)
        curves.append(Curve(msg("Another branch"), "dashed", opposite))
    end, tick = len(members) + 0.9, math.ceil(len(members) / _MOST_TICKS)
    return Chart(
        msg("Mode {number}: {frequency}", number=number, frequency=Quantity(mode.frequency, "Hz")),
        Axis(msg("Position in the train"), "", 0.1, end, tick=tick),
        Axis(msg("Relative amplitude"), "", -1.1, 1.1, tick=0.5),
        tuple(curves),
    )


def _points(mode: Mode, members: Sequence[Member]) -> Iterator[tuple[float, float]]:
    swings = iter(mode.shape)
    swing = next(swings)
    yield from ((0, swing), (0.5, swing))
    for member in members:
        swing = swing if member.is_gearbox else next(swings)
        yield member.number + 0.5, swing
    yield len(members) + 1, swing
