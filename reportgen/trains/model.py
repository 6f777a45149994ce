"""A train as inertias and springs, all referred to the shaft of its prime mover."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.families.cardan.results.stiffness import tube_stiffness
from reportgen.families.coupling.part import CouplingPart
from reportgen.families.result import Result
from reportgen.mechanics.formula import Step
from reportgen.mechanics.torsion import Mode, Spring, natural_modes
from reportgen.project.train import INERTIAS, Train
from reportgen.reading.records import Record
from reportgen.trains.member import Member

STATED, CATALOGUE, ESTIMATE = msg("stated"), msg("catalogue"), msg("estimate")
DOUBTFUL = msg("catalogue, doubtful")


@dataclass(frozen=True)
class Figure:
    value: float
    source: Message


@dataclass(frozen=True)
class Element:
    """One member of one branch, at its own shaft. A figure that is not known is None."""

    member: Member
    stiffness: Figure | None
    inertia: Figure | None
    estimate: Step | None
    """Of the stiffness."""

    def referred(self, figure: Figure | None) -> float:
        """Of all branches together."""
        return figure.value * self.member.at.branches / self.member.at.ratio**2 if figure else 0


def element_of(member: Member) -> Element:
    stage, result = member.stage, member.result
    stiffness = _figure(stage.stiffness, result, "stiffness_nm_per_rad")
    estimate = tube_stiffness(result) if result and not stiffness else None
    return Element(
        member,
        Figure(estimate.value, ESTIMATE) if estimate else stiffness,
        _figure(stage.inertia, result, "inertia_kgm2"),
        estimate,
    )


def _figure(stated: float | None, result: Result | None, name: str) -> Figure | None:
    if stated is not None:
        return Figure(stated, STATED)
    if not (result and result.values.get(name)):
        return None
    doubtful = result.part.doubtful if isinstance(result.part, CouplingPart) else ()
    return Figure(result.values[name], DOUBTFUL if name.startswith(doubtful) else CATALOGUE)


def lacking_keys(train: Train, elements: Sequence[Element]) -> Iterator[Message]:
    yield from (_named(train, name) for name in INERTIAS if not getattr(train, name))
    for element in elements:
        stage = element.member.stage
        if not (element.stiffness or element.member.is_gearbox):
            yield msg("{key} of {tag}", key=_named(stage, "stiffness"), tag=train.tag_of(stage))


def _named(record: Record, key: str) -> Message:
    return msg("{title} ({keys})", title=record.declared[key].label, keys=key)


def modes_of(train: Train, elements: Sequence[Element]) -> list[Mode]:
    """A shape has a value for the prime mover, and one behind each part."""
    assert train.inertia_driver and train.inertia_load
    inertias, springs = [train.inertia_driver], []
    for element in elements:
        inertia = element.referred(element.inertia)
        if element.member.is_gearbox:
            inertias[-1] += inertia
        else:
            springs.append(Spring(element.referred(element.stiffness), element.member.at.branches))
            inertias[-1] += inertia / 2
            inertias.append(inertia / 2)
    inertias[-1] += train.inertia_load / train.stretches[-1].ratio ** 2
    return natural_modes(inertias, springs)
