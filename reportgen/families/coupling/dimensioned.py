"""A coupling whose dimensions the drive gives, so that there is one candidate to check."""

import dataclasses
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass, field
from typing import ClassVar, Generic, TypeVar

from reportgen.core.errors import Problem
from reportgen.core.messages import Message, msg
from reportgen.families.coupling import torque
from reportgen.families.coupling.checks import estimates
from reportgen.families.coupling.checks.room import check_diameter
from reportgen.families.coupling.part import CouplingPart
from reportgen.families.result import Result, status_of
from reportgen.mechanics.check import Check, Rule
from reportgen.mechanics.facts import Fact
from reportgen.mechanics.formula import Step
from reportgen.project.drive import Drive


@dataclass(frozen=True)
class Assessment:
    checks: tuple[Check, ...]
    size: str | None = None
    part: CouplingPart | None = None
    """Both None while a dimension is missing."""
    values: Mapping[str, float] = field(default_factory=dict)
    steps: tuple[Step, ...] = ()
    advice: tuple[Message, ...] = ()
    strength_used: float | None = None
    """The part of the coupling's strength that the design torque takes."""
    outer_diameter: float | None = None
    least_diameter: float = 0
    """Where the outer diameter is not known, the largest one that is."""


OwnDrive = TypeVar("OwnDrive", bound=Drive)


class DimensionedCoupling(ABC, Generic[OwnDrive]):
    keys: ClassVar[Set[str]]
    factor_is_on_rated: ClassVar[bool] = True
    """Whether `service_factor` multiplies the rated torque, and so competes with a stated peak."""

    @abstractmethod
    def check(self, drive: OwnDrive, design_torque: float) -> Assessment: ...

    def needs(self, drive: OwnDrive, present: Set[str]) -> Iterator[Problem]:
        return torque.unmet_needs(drive, present)

    def listing(self) -> Iterator[tuple[str, tuple[Fact, ...]]]:
        return iter(())

    def select(self, drive: OwnDrive) -> Result:
        design_torque, result = torque.torque_result(drive, self.factor_is_on_rated)
        return with_assessment(result, self.check(drive, design_torque), drive)


def with_assessment(result: Result, assessment: Assessment, drive: Drive) -> Result:
    """The result, with the family's own checks and those that all these couplings share."""
    design_torque = result.values["peak_torque_nm"]
    largest = max(assessment.outer_diameter or assessment.least_diameter, *drive.shafts, 0)
    shaft = estimates.check_shaft_shear(drive, design_torque)
    shared = (
        shaft,
        estimates.check_rare_peak(drive, design_torque, assessment.strength_used, shaft),
        estimates.check_speed(result.load, drive, largest),
        check_diameter(drive, assessment.outer_diameter, largest),
    )
    checks = (*assessment.checks, *filter(None, shared), *result.checks)
    status = status_of(checks)
    return dataclasses.replace(
        result,
        status=status,
        size=assessment.size,
        designation=assessment.size if status.usable else None,
        values={**result.values, **assessment.values},
        checks=checks,
        advice=assessment.advice,
        part=assessment.part,
        further_steps=assessment.steps,
    )


def lacking(rule: Rule, drive: Drive, *keys: str) -> Check:
    labels = tuple(drive.declared[key].label for key in keys if getattr(drive, key) is None)
    return rule.skip(msg("Not stated: {inputs}.", inputs=labels))
