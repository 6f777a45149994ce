"""The Campbell diagram: natural and exciting frequencies over the prime mover's speed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.core.messages import msg
from reportgen.core.units import UNITS, Quantity, at_most
from reportgen.drawing.chart import Axis
from reportgen.drawing.geometry import line, placed
from reportgen.drawing.paper import PAGE_WIDTH
from reportgen.drawing.shapes import Circle, Drawing, Frame, Label, Point, Polygon, Shape
from reportgen.trains.resonance import BAND, Running
from reportgen.trains.result import Screening

_WIDTH, _HEIGHT, _LEFT = 132, 50, 16
_BEYOND = 1.25
"""How far the axes reach past what they must show."""
_TEXT_LINE, _LABEL_WIDTH = 3.6, 14
_MOST_LABELS = int(_HEIGHT / _TEXT_LINE)


@dataclass(frozen=True)
class _Plot:
    speeds: Axis
    frequencies: Axis

    def __call__(self, speed: float, frequency: float) -> Point:
        return _WIDTH * speed / self.speeds.high, _HEIGHT * frequency / self.frequencies.high


def campbell(screening: Screening) -> Drawing:
    """It reaches up to the first natural frequency at least. Those far above it are left out."""
    running, modes = screening.running, screening.modes
    assert running
    top_speed = _BEYOND * running.top
    plot = _Plot(
        Axis(msg("Speed of the prime mover"), "rpm", 0, top_speed),
        Axis(msg("Frequency"), "Hz", 0, top_frequency(screening, top_speed)),
    )
    shapes = [*_running(plot, running), *_axes(plot)]
    named: list[tuple[float, list[Label]]] = []
    steep: list[tuple[float, list[Label]]] = []
    for own in screening.excitations:
        speed = min(top_speed, plot.frequencies.high / own.frequency(1))
        x, y = plot(speed, own.frequency(speed))
        shapes.append(line((0, 0), (x, y), stroke="hidden"))
        order = Label((5, 0), Quantity(own.order), align="right")
        labels = [order, Label((5.8, 0), symbol=f"× n_{own.shaft}", align="left")]
        if at_most(top_speed, speed):
            named.append((y, labels))
        else:
            steep.append((x, labels))
    for number, mode in enumerate(modes, start=1):
        if mode.frequency <= plot.frequencies.high:
            _, y = plot(0, mode.frequency)
            shapes.append(Polygon(_box(0, _WIDTH, y - 0.22, y + 0.22), "accent", "none"))
            frequency = Quantity(mode.frequency, "Hz")
            named.append((y, [Label((1, 0), frequency, f"f_{number}", "left", "accent")]))
    shapes += (
        Circle(plot(own.speed, own.mode.frequency), 1, "ink" if own.is_near else "blank")
        for own in screening.crossings
        if own.speed <= top_speed
    )
    shapes += _beside(sorted(named, key=lambda name: name[0])[-_MOST_LABELS:])
    shapes += _above(sorted(steep, key=lambda name: name[0])[: _WIDTH // _LABEL_WIDTH])
    top = _HEIGHT + (8 if steep else 3)
    return Drawing(tuple(shapes), 1, Frame(-_LEFT, PAGE_WIDTH - _LEFT, -10, top))


def top_frequency(screening: Screening, top_speed: float) -> float:
    """A high order may leave through the top, so that it does not squeeze the crossings."""
    excited = max(own.frequency(top_speed) for own in screening.excitations)
    reached = [mode.frequency for mode in screening.modes if at_most(mode.frequency, excited)]
    return min(excited, 2 * max(reached)) if reached else 1.1 * screening.modes[0].frequency


def _box(left: float, right: float, bottom: float, top: float) -> tuple[Point, ...]:
    return (left, bottom), (right, bottom), (right, top), (left, top)


def _running(plot: _Plot, running: Running) -> Iterator[Shape]:
    """Each range of speeds, on the wider one in which a crossing is too near."""
    ranges = [(running.lowest, running.highest), *((own, own) for own in running.duty_speeds)]
    for low, high in ranges:
        left, right = plot(low * (1 - BAND / 100), 0)[0], plot(high * (1 + BAND / 100), 0)[0]
        yield Polygon(_box(left, right, 0, _HEIGHT), "steel", "none")
    for low, high in ranges:
        box = _box(plot(low, 0)[0] - 0.4, plot(high, 0)[0] + 0.4, 0, _HEIGHT)
        yield Polygon(box, "dark_steel", "none")


def _axes(plot: _Plot) -> Iterator[Shape]:
    yield Polygon(_box(0, _WIDTH, 0, _HEIGHT), "none", "thin")
    for speed in plot.speeds.ticks(8):
        x, _ = plot(speed, 0)
        yield line((x, 0), (x, -1))
        yield Label((x, -4), Quantity(speed))
    for frequency in plot.frequencies.ticks(6):
        _, y = plot(0, frequency)
        yield line((0, y), (-1, y))
        yield Label((-1.8, y - 1), Quantity(frequency), align="right")
    across, up = (
        msg("{name}, {unit}", name=axis.label, unit=UNITS[axis.unit].symbol)
        for axis in (plot.speeds, plot.frequencies)
    )
    yield Label((_WIDTH / 2, -8.7), across)
    yield Label((3.5 - _LEFT, _HEIGHT / 2), up, angle=90)


def _beside(named: Sequence[tuple[float, list[Label]]]) -> Iterator[Shape]:
    """The names of lines that end at the right edge, from the lowest."""
    heights = _apart([end for end, _ in named], _TEXT_LINE, _HEIGHT)
    for (end, labels), y in zip(named, heights, strict=True):
        yield line((_WIDTH, end), (_WIDTH + 4, y), (_WIDTH + 5, y))
        yield from placed(labels, (_WIDTH + 5, y - 1))


def _above(named: Sequence[tuple[float, list[Label]]]) -> Iterator[Shape]:
    """The names of lines that leave through the top, from the left."""
    places = _apart([end for end, _ in named], _LABEL_WIDTH, _WIDTH)
    for (end, labels), x in zip(named, places, strict=True):
        yield line((end, _HEIGHT), (x, _HEIGHT + 2.5))
        yield from placed(labels, (x - 6.5, _HEIGHT + 4))


def _apart(wanted: Sequence[float], gap: float, limit: float) -> Iterator[float]:
    """Rising places, moved apart where names would overlap."""
    place = -gap
    for index, own in enumerate(wanted):
        place = min(max(own, place + gap), limit - gap * (len(wanted) - 1 - index))
        yield place
