"""What the train sheet shows of the torsional screening."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from reportgen.core.messages import Message, msg
from reportgen.core.rounding import as_listed, rounded, told_apart
from reportgen.core.units import UNITS, Quantity
from reportgen.drawing.chart import Chart
from reportgen.drawing.shapes import Drawing
from reportgen.families.coupling.part import CouplingPart
from reportgen.mechanics.check import Check, Outcome
from reportgen.mechanics.formula import Step
from reportgen.mechanics.torsion import Mode
from reportgen.trains.drawings.campbell import campbell
from reportgen.trains.drawings.mode_shapes import mode_shape
from reportgen.trains.model import STATED, Element, Figure
from reportgen.trains.resonance import BAND, Crossing
from reportgen.trains.result import Screening, TrainResult

_MOST_SHAPES = 4
_NOT_KNOWN = msg("not known")


@dataclass(frozen=True)
class Cell:
    value: Quantity | Message
    source: Message | None = None
    referred: Quantity | None = None


@dataclass(frozen=True)
class ModelRow:
    number: int | None
    name: Message | str
    stiffness: Cell | None
    inertia: Cell


@dataclass(frozen=True)
class ModeRow:
    number: int
    frequency: Quantity
    motion: Message
    order: Quantity
    shaft: str
    """The symbol of its speed. This and the others are of the nearest crossing."""
    speed: Quantity
    distance: Quantity
    status: Outcome


@dataclass(frozen=True)
class TorsionSheet:
    found: TrainResult

    @property
    def _screening(self) -> Screening:
        return self.found.screening

    @property
    def check(self) -> Check:
        return self._screening.check

    @property
    def summary(self) -> Message:
        if note := self.check.explanation:
            return note
        return msg(
            "By our estimate, no natural frequency lies within {band} of an excitation at a "
            "running speed. The lowest is {frequency}.",
            band=Quantity(BAND, "%"),
            frequency=Quantity(self._screening.modes[0].frequency, "Hz"),
        )

    @property
    def model(self) -> list[ModelRow]:
        train = self.found.train
        return [
            _end(msg("Prime mover"), train.inertia_driver, 1),
            *map(_model_row, self._screening.elements),
            _end(msg("Driven machine"), train.inertia_load, train.stretches[-1].ratio),
        ]

    @property
    def estimates(self) -> list[tuple[Message | str, Step]]:
        elements = self._screening.elements
        return [(own.member.name, own.estimate) for own in elements if own.estimate]

    @property
    def formula_unit(self) -> Message:
        """Formulas stay metric, whatever the units of the page."""
        return UNITS["mm"].symbol

    @property
    def lacks_an_inertia(self) -> bool:
        return any(element.inertia is None for element in self._screening.elements)

    @property
    def has_elastomer(self) -> bool:
        parts = (member.result.part for member in self.found.members if member.result)
        return any(isinstance(part, CouplingPart) and part.has_elastomer for part in parts)

    @property
    def modes(self) -> list[ModeRow]:
        """Every crossing that is too near, and else each mode's nearest."""
        return list(self._mode_rows())

    def _mode_rows(self) -> Iterator[ModeRow]:
        listed = set()
        for own in sorted(self._screening.crossings, key=lambda crossing: crossing.number):
            if own.is_near or own.number not in listed:
                listed.add(own.number)
                yield _mode_row(own)

    @property
    def passed(self) -> list[Quantity]:
        """The resonant speeds that lie on the way up to the running ones."""
        running = self._screening.running
        speeds = {
            float(rounded(own.speed, 3))
            for own in self._screening.crossings
            if running and own.speed < running.top and not own.is_near
        }
        return [Quantity(speed, "rpm", 3) for speed in sorted(speeds)]

    @property
    def campbell(self) -> Drawing:
        return campbell(self._screening)

    @property
    def band(self) -> Quantity:
        return Quantity(BAND, "%")

    @property
    def shapes_fill_their_rows(self) -> bool:
        return len(self.shapes) % 2 == 0

    @property
    def shapes(self) -> list[Chart]:
        """Of the modes that are excited, and then of the lowest."""
        excited = {own.number for own in self._screening.crossings if own.is_near}
        modes = dict(enumerate(self._screening.modes, start=1))
        shown = sorted(modes, key=lambda number: number not in excited)[:_MOST_SHAPES]
        return [mode_shape(number, modes[number], self.found.members) for number in sorted(shown)]


def _end(name: Message, inertia: float | None, ratio: float) -> ModelRow:
    assert inertia
    referred = Quantity(inertia / ratio**2, "kg·m²", 4)
    return ModelRow(None, name, None, Cell(as_listed(Quantity(inertia, "kg·m²")), STATED, referred))


def _model_row(element: Element) -> ModelRow:
    def cell(figure: Figure | None, unit: str) -> Cell:
        if figure is None:
            return Cell(_NOT_KNOWN)
        own, referred = (
            Quantity(value, unit, 4) for value in (figure.value, element.referred(figure))
        )
        if unit == "N·m/rad":
            own, referred = (replace(each.to("kN·m/rad"), digits=4) for each in (own, referred))
        return Cell(own, figure.source, referred)

    member = element.member
    stiffness = Cell(msg("rigid")) if member.is_gearbox else cell(element.stiffness, "N·m/rad")
    return ModelRow(member.number, member.name, stiffness, cell(element.inertia, "kg·m²"))


def _mode_row(crossing: Crossing) -> ModeRow:
    return ModeRow(
        crossing.number,
        Quantity(crossing.mode.frequency, "Hz"),
        _motion(crossing.mode),
        Quantity(crossing.excitation.order),
        f"n_{crossing.excitation.shaft}",
        Quantity(crossing.speed, "rpm", 3),
        told_apart(crossing.distance, BAND, "%", 2)[0],
        Outcome.WARN if crossing.is_near else Outcome.PASS,
    )


def _motion(mode: Mode) -> Message:
    return msg("branches against each other") if mode.opposed else msg("along the train")
