"""Where a train's natural frequencies meet what excites them. All speeds are the prime mover's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.core.messages import Message, in_sequence, msg
from reportgen.core.units import Quantity, at_most
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.torsion import Mode
from reportgen.project.drive import Drive
from reportgen.project.train import Train

BAND = 10
"""In % of the exciting frequency."""
RESONANCE = Rule(
    "resonance",
    msg("Distance from torsional resonance"),
    f"{BAND} % ≤ Delta",
    "%",
    estimate=True,
    on_miss=Outcome.WARN,
)
# Unbalance and misalignment excite once a turn; misalignment and cardan joints twice.
_OF_EVERY_SHAFT = (1.0, 2.0)


@dataclass(frozen=True)
class Excitation:
    order: float
    shaft: int
    ratio: float

    def frequency(self, speed: float) -> float:
        return self.order * speed / self.ratio / 60


@dataclass(frozen=True)
class Running:
    """The speeds at which the train stays."""

    lowest: float
    highest: float
    duty_speeds: tuple[float, ...]

    @property
    def top(self) -> float:
        return max((self.highest, *self.duty_speeds))

    def around(self, speed: float) -> tuple[float, ...]:
        """One of them is the nearest to `speed`."""
        return (min(max(speed, self.lowest), self.highest), *self.duty_speeds)


@dataclass(frozen=True)
class Crossing:
    """The speed at which an excitation has a natural frequency."""

    number: int
    """Of the mode, from 1."""
    mode: Mode
    excitation: Excitation
    speed: float
    distance: float
    """In %, from the nearest running speed."""

    @property
    def is_near(self) -> bool:
        return not at_most(BAND, self.distance)


def excitations_of(train: Train) -> list[Excitation]:
    gearboxes = [
        at.leaving(s) for s, at in zip(train.stages, train.stretches, strict=False) if s.gearbox
    ]
    ratios = [1.0, *(at.ratio for at in gearboxes)]
    orders = [(order, shaft) for shaft in range(len(ratios)) for order in _OF_EVERY_SHAFT]
    orders += ((order, 0) for order in train.orders.driver)
    orders += ((order, len(ratios) - 1) for order in train.orders.load)
    return [Excitation(order, shaft + 1, ratios[shaft]) for order, shaft in dict.fromkeys(orders)]


def crossings_of(
    modes: Sequence[Mode], excitations: Sequence[Excitation], running: Running
) -> list[Crossing]:
    """The nearest first."""
    crossings = []
    for number, mode in enumerate(modes, start=1):
        for excitation in excitations:
            speed = mode.frequency / excitation.frequency(1)
            distance = min(abs(speed / own - 1) for own in running.around(speed))
            crossings.append(Crossing(number, mode, excitation, speed, 100 * distance))
    return sorted(crossings, key=lambda crossing: crossing.distance)


def unknown_excitations(train: Train, motor: Drive) -> Iterator[Message]:
    if motor.has_engine and not train.orders.driver:
        yield msg(
            "An engine's firings excite the train most, and their orders are not stated. Add "
            "them under `orders`."
        )
    if motor.inverter and train.min_speed is None:
        yield msg(
            "An inverter runs the train over a range of speeds, and its lower end is not stated. "
            "Add `min_speed`."
        )


def check_resonance(crossings: Sequence[Crossing], unknown: Sequence[Message]) -> Check:
    nearest = crossings[0]
    check = RESONANCE.compare(BAND, nearest.distance)
    if not check.missed:
        return Check(RESONANCE, Outcome.WARN, note=in_sequence(unknown)) if unknown else check
    found = msg(
        "The natural frequency of {frequency} is excited when the prime mover turns at {speed}, "
        "within {band} of a running speed. Change a stiffness or an inertia, or have the "
        "vibration analysed.",
        frequency=Quantity(nearest.mode.frequency, "Hz"),
        speed=Quantity(nearest.speed, "rpm", 3),
        band=Quantity(BAND, "%"),
    )
    return check.explained(in_sequence((found, *_also_to_know(crossings), *unknown)))


def _also_to_know(crossings: Sequence[Crossing]) -> Iterator[Message]:
    nearest, *others = crossings
    if nearest.mode.opposed:
        yield msg(
            "At this frequency the branches swing against each other, so only a change within "
            "them moves it."
        )
    if count := sum(own.is_near for own in others):
        yield msg("Further resonances near a running speed: {count}.", count=count)


def not_screened(lacking: Sequence[Message], unknown: Sequence[Message]) -> Check:
    why = msg("To calculate the natural frequencies, we lack: {keys}.", keys=tuple(lacking))
    return RESONANCE.skip(in_sequence((why, *unknown)))
