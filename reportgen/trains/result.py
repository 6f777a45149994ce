"""What was found for a train as a whole."""

import dataclasses
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from reportgen.core.errors import Problem
from reportgen.core.messages import Message, msg
from reportgen.core.units import NOISE
from reportgen.families.result import Result, Status, status_of
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.load import Load, load_of
from reportgen.mechanics.torsion import Mode
from reportgen.project.drive import Drive
from reportgen.project.train import Station, Train
from reportgen.trains import model, resonance
from reportgen.trains.member import Member
from reportgen.trains.model import Element
from reportgen.trains.resonance import Crossing, Excitation, Running

_STATIONS = Rule("stations", msg("Load at each station"), estimate=True, on_miss=Outcome.WARN)
_OF_THE_LOAD = {"power", "torque", "speed"}
_NOT_READ = msg("The train has invalid input.")


@dataclass(frozen=True)
class Screening:
    """Of torsional vibration."""

    check: Check
    elements: tuple[Element, ...] = ()
    modes: tuple[Mode, ...] = ()
    running: Running | None = None
    excitations: tuple[Excitation, ...] = ()
    crossings: tuple[Crossing, ...] = ()


@dataclass(frozen=True)
class TrainResult:
    train: Train
    results: tuple[Result, ...]
    """Of all its parts, those that are only compared too."""
    members: tuple[Member, ...]
    motor: Drive | None
    """The train as a drive at the shaft of its prime mover. None if any of it is invalid."""
    screening: Screening

    @property
    def tag(self) -> str:
        return self.train.tag

    @property
    def load(self) -> Load:
        assert self.motor
        return load_of(self.motor)

    @property
    def checks(self) -> tuple[Check, ...]:
        return (self.screening.check, *self._on_changed_parts())

    def _on_changed_parts(self) -> Iterator[Check]:
        """An override or an answer can give one part a load that is not the train's."""
        motor = self.motor
        changed = tuple(
            member.result.tag
            for member in self.members
            if motor and member.result and not _has_load_of(motor, member)
        )
        if changed:
            note = msg(
                "The load of {tags} was changed, and is no longer the one that the train's sheet "
                "shows. Make the change in the train.",
                tags=changed,
            )
            yield _STATIONS.judge(False, note)

    @property
    def natural_frequencies(self) -> list[float]:
        """One for each mode, so that three equal branches give one of them twice."""
        return [mode.frequency for mode in self.screening.modes for _ in range(mode.count)]

    @property
    def status(self) -> Status:
        """The worst of its parts' and its own."""
        if self.motor is None:
            return Status.INVALID
        of_parts = (member.result.status for member in self.members if member.result)
        return max((status_of(self.checks), *of_parts), key=list(Status).index)

    @property
    def problems(self) -> tuple[Problem, ...]:
        return tuple(dict.fromkeys(p for result in self.results for p in result.problems))

    @property
    def remarks(self) -> tuple[Message, ...]:
        """Why a check of its own warns or was not made."""
        return tuple(filter(None, (check.explanation for check in self.checks)))


def trains_among(results: Iterable[Result]) -> tuple[TrainResult, ...]:
    by_train: dict[int, list[tuple[Station, Result]]] = {}
    for result in results:
        if result.station:  # two trains may be alike in all, by mistake even in their tags
            by_train.setdefault(id(result.station.train), []).append((result.station, result))
    return tuple(map(_train_result, by_train.values()))


def _train_result(placed: Sequence[tuple[Station, Result]]) -> TrainResult:
    train, results = placed[0][0].train, tuple(result for _, result in placed)
    members = tuple(_members(train, placed))
    drives = [member.result.drive for member in members if member.result]
    if not (drives and drives[0] and all(drives)):
        skipped = Screening(resonance.RESONANCE.skip(_NOT_READ))
        return TrainResult(train, results, members, None, skipped)
    motor = dataclasses.replace(
        min(filter(None, drives), key=_has_corrected_motor),
        ratio=1.0,
        efficiency=1.0,
        share=1.0,
        duty=train.duty,
        max_speed=max(
            (drive.max_speed for drive in drives if drive and drive.max_speed), default=None
        ),
        inverter=any(drive and drive.inverter for drive in drives),
    )
    return TrainResult(train, results, members, motor, _screen(train, members, motor))


def _has_corrected_motor(drive: Drive) -> bool:
    return any(drive.given[name].corrected for name in drive.given.keys() & _OF_THE_LOAD)


def _has_load_of(motor: Drive, member: Member) -> bool:
    drive, at = member.result and member.result.drive, member.at
    assert drive
    own = (drive.power, drive.torque, drive.speed, drive.ratio, drive.efficiency, drive.share)
    due = (motor.power, motor.torque, motor.speed, at.ratio, at.efficiency, at.share or 1)
    return all(math.isclose(a or 0, b or 0, rel_tol=NOISE) for a, b in zip(own, due, strict=True))


def _members(train: Train, placed: Sequence[tuple[Station, Result]]) -> Iterator[Member]:
    shaft = 1
    for index, (stage, at) in enumerate(zip(train.stages, train.stretches, strict=False)):
        own = (result for station, result in placed if station.index == index)
        best = min(own, key=lambda result: (not result.orderable, not result.drive), default=None)
        yield Member(index + 1, stage, at, shaft, best)
        shaft += stage.gearbox is not None


def _screen(train: Train, members: Sequence[Member], motor: Drive) -> Screening:
    elements = tuple(map(model.element_of, members))
    unknown = tuple(resonance.unknown_excitations(train, motor))
    if lacking := tuple(model.lacking_keys(train, elements)):
        return Screening(resonance.not_screened(lacking, unknown), elements)
    modes, excitations = model.modes_of(train, elements), resonance.excitations_of(train)
    running = _running(members, load_of(motor))
    crossings = resonance.crossings_of(modes, excitations, running)
    check = resonance.check_resonance(crossings, unknown)
    return Screening(check, elements, tuple(modes), running, tuple(excitations), tuple(crossings))


def _running(members: Sequence[Member], load: Load) -> Running:
    of_parts = (
        round(speed * member.at.ratio, 9)
        for member in members
        if member.result and member.result.load
        for speed in member.result.load.duty_speeds
    )
    speeds = sorted({*load.duty_speeds, *of_parts} - {0})
    return Running(load.driven_from, load.driven_up_to, tuple(speeds))
