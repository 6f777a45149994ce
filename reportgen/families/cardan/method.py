"""The course of a cardan shaft's selection. Each maker's method fills in its own rules."""

import dataclasses
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence, Set
from typing import ClassVar, Generic, TypeVar, cast

from reportgen.catalog.doubts import Doubt
from reportgen.core.errors import BadValueError, InputError, Problem
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.cardan import other_bolts
from reportgen.families.cardan.checks.balance import check_balance
from reportgen.families.cardan.checks.geometry import check_offset
from reportgen.families.cardan.checks.length import Fit, Span
from reportgen.families.cardan.checks.severity import Peak, peak_of
from reportgen.families.cardan.demand import Demand
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.like_for_like import like_for_like
from reportgen.families.cardan.line.search import LineSearch
from reportgen.families.cardan.needs import is_like_for_like, unmet_needs
from reportgen.families.cardan.own_rules.duty import with_exponent
from reportgen.families.cardan.parts import CardanCatalog, CardanSize, Design, Flange
from reportgen.families.cardan.prescription import (
    KnownNames,
    Ordered,
    Prescription,
    read_prescription,
)
from reportgen.families.cardan.product import CARDAN
from reportgen.families.cardan.results import advice, forces, kinematics, what_if
from reportgen.families.cardan.results.assumptions import cardan_assumptions
from reportgen.families.cardan.results.ends import bolt_values, ends_of
from reportgen.families.cardan.results.greasing import greasing_of
from reportgen.families.cardan.shaft import CardanPart, Runout, Shaft
from reportgen.families.result import Rejection, Result, Status, status_of
from reportgen.families.search import Trial, first_fit, no_fit_advice, oversize
from reportgen.mechanics.check import Check
from reportgen.mechanics.facts import Fact
from reportgen.mechanics.formula import Formula, Step
from reportgen.mechanics.load import load_of

Catalog = TypeVar("Catalog", bound=CardanCatalog)
Size = TypeVar("Size", bound=CardanSize)

# The limit or the demand of a check that is also a value of the result.
_LIMITS = {"life": "life_h", "critical_speed": "critical_speed_limit_rpm"}
_DEMANDS = {"life_torque": "life_torque_nm", "uniformity": "residual_nonuniformity"}
_GEOMETRY_KEYS = {"angle_horizontal", "offset", "angle_2", "arrangement", "phase", "bearings"}


@dataclasses.dataclass(frozen=True)
class Practice:
    """What the maker of a method advises. A make that borrows the method does not inherit it."""

    storage: tuple[Message, ...] = ()
    spline_greasing: Message | None = None


class CardanMethod(ABC, Generic[Catalog, Size]):
    keys: ClassVar[Set[str]]
    peak_formula: ClassVar[Formula]
    example_code: ClassVar[str]
    code_label: ClassVar[Message]
    terms: ClassVar[Message]
    """What the maker's ratings mean, for a reader who knows another maker's."""
    practice: ClassVar[Practice] = Practice()

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog

    @abstractmethod
    def candidates(self, prescribed: Prescription) -> Sequence[Size]: ...

    @abstractmethod
    def try_size(self, size: Size, demand: Demand) -> Trial[Shaft]: ...

    @abstractmethod
    def fit(self, size: Size, span: Span | None, prescribed: Prescription) -> Fit:
        """Its design and closed length."""

    @abstractmethod
    def read_code(self, code: str) -> Ordered | None:
        """None if it is not this maker's kind of code; `BadValueError` if it is not on offer."""

    @abstractmethod
    def write_code(self, shaft: Ordered) -> str: ...

    @abstractmethod
    def ratings(
        self, size: Size, design: Design | None, flanges: tuple[Flange, Flange]
    ) -> tuple[Fact, ...]: ...

    @abstractmethod
    def runout(self, flange: Flange, speed: float) -> Runout | None: ...

    @abstractmethod
    def spline_friction(self, shaft: Shaft) -> float | None: ...

    @abstractmethod
    def assumptions(self, demand: Demand, shaft: Shaft | None) -> Iterator[Message]: ...

    @abstractmethod
    def advice(self, chosen: Trial[Shaft], demand: Demand) -> Iterator[Message]: ...

    def needs(self, drive: CardanDrive, present: Set[str]) -> Iterator[Problem]:
        return unmet_needs(drive, present)

    def lists_machine(self, name: str) -> bool:
        return name in self.catalog.machines

    def listing(self) -> Iterator[tuple[str, tuple[Fact, ...]]]:
        for size in cast(Sequence[Size], self.catalog.sizes):
            flange = next((own for own in size.flanges if own.standard), size.flanges[0])
            yield size.name, self.ratings(size, None, (flange, flange))

    def terms_of_make(self) -> Message:
        return self.terms

    def known_names(self) -> KnownNames:
        return KnownNames.of(self.catalog.sizes)

    def select(self, drive: CardanDrive) -> Result:
        return type(self)(other_bolts.with_other_bolts(self.catalog, drive.bolts))._select(drive)

    def _select(self, drive: CardanDrive) -> Result:
        if is_like_for_like(drive.given.keys()):
            return like_for_like(self, drive, self._prescription(drive))
        load = load_of(drive)
        if self.catalog.own_life:
            load = with_exponent(load, drive.duty, self.catalog.own_life.exponent)
        peak = peak_of(drive, load, self.peak_formula, self.catalog)
        demand = Demand(drive, load, peak.torque, self._prescription(drive))
        return LineSearch(self, demand, peak).result()

    def search(self, demand: Demand, peak: Peak) -> Result:
        sizes = self.candidates(demand.prescribed)
        if not sizes:
            message = msg("This series has no such size or flange. Remove `series`, or correct it.")
            raise InputError(demand.drive.problem("series", message))
        if demand.prescribed.size:
            return self.result_of(self.try_size(sizes[0], demand), sizes[:1], (), demand, peak)
        chosen, rejected = first_fit(self.try_size(size, demand) for size in sizes)
        if chosen is None:
            return self.no_fit(rejected, demand, peak)
        chosen = chosen._replace(checks=(*chosen.checks, oversize(rejected)))
        return self.result_of(chosen, sizes[: len(rejected) + 1], rejected, demand, peak)

    def drive_checks(self, demand: Demand, peak: Peak) -> tuple[Check, ...]:
        """They hold whichever size is chosen, and only warn."""
        bolts = other_bolts.check_bolts(demand.drive, self.catalog.maker)
        return tuple(filter(None, (*peak.checks, check_balance(demand.drive), *bolts)))

    def no_fit(self, rejected: tuple[Rejection, ...], demand: Demand, peak: Peak) -> Result:
        result = self.load_result(demand, peak, None)
        return dataclasses.replace(result, rejected=rejected, advice=no_fit_advice(rejected))

    def load_result(self, demand: Demand, peak: Peak, shaft: Shaft | None) -> Result:
        """The part of a result that holds whichever size is chosen."""
        load = demand.load
        return Result(
            Status.NO_FIT,
            product=CARDAN,
            values={
                **load.values,
                "peak_torque_nm": peak.torque,
                "factor": peak.torque / load.torque,
                "equivalent_torque_nm": load.equivalent_torque,
                "equivalent_speed_rpm": load.equivalent_speed,
            },
            assumptions=(
                *load.assumptions,
                *peak.assumptions,
                *cardan_assumptions(demand.drive, shaft),
                *self.assumptions(demand, shaft),
                *self._on_own_life(),
                *other_bolts.assumptions(demand.drive.bolts, self.catalog.maker),
            ),
            load=load,
            load_steps=(*load.steps, *load.equivalent_steps, *peak.steps),
            terms=self.terms_of_make(),
        )

    def doubts_on(self, shaft: Shaft) -> list[Doubt]:
        names = shaft.size.name, shaft.design.name, tuple(flange.name for flange in shaft.flanges)
        return [doubt for doubt in self.catalog.doubts if doubt.touches(*names)]

    def part_of(
        self, shaft: Shaft, drive: CardanDrive, speed: float | None, mass: Step | None
    ) -> CardanPart:
        maker, doubts = self.catalog.maker, self.doubts_on(shaft)
        practice = self.practice if maker.is_original else Practice()
        return CardanPart(
            shaft,
            self.code_label,
            mass=Quantity(mass.value, "kg") if mass else None,
            ratings=self.ratings(cast(Size, shaft.size), shaft.design, shaft.flanges),
            ends=ends_of(shaft, lambda flange: self.runout(flange, speed) if speed else None),
            greasing=greasing_of(maker, drive.hours_per_day, practice.spline_greasing),
            storage_steps=practice.storage,
            states_geometry=shaft.angles.known and bool(_GEOMETRY_KEYS & drive.given.keys()),
            footnotes={
                topic: tuple(doubt.footnote for doubt in doubts if doubt.topic == topic)
                for topic in ("flange", "cross")
            },
        )

    def _on_own_life(self) -> Iterator[Message]:
        if self.catalog.own_life:
            maker = self.catalog.maker.name
            yield msg("For the bearing life, {maker} has a formula of its own.", maker=maker)

    def _prescription(self, drive: CardanDrive) -> Prescription:
        keys = (drive.series, drive.size, drive.design, drive.profile, drive.part)
        if not any((*keys, drive.flange, drive.flange_in, drive.flange_out)):
            return Prescription()
        return read_prescription(
            drive, self.known_names(), self._part(drive, drive.part) if drive.part else None
        )

    def _part(self, drive: CardanDrive, code: str) -> Ordered:
        try:
            part = self.read_code(code)
        except BadValueError as error:
            raise InputError(drive.problem("part", error.message)) from None
        if part is None:
            message = msg(
                "This is not an order code of {maker}. Write it like: {example}. If it is another "
                "maker's, add `catalog`: `reportgen find` with the code names it.",
                maker=self.catalog.maker.name,
                example=self.example_code,
            )
            raise InputError(drive.problem("part", message))
        return part

    def result_of(
        self,
        chosen: Trial[Shaft],
        tried: Sequence[Size],
        rejected: tuple[Rejection, ...],
        demand: Demand,
        peak: Peak,
    ) -> Result:
        """`tried` are the rejected sizes and, last, the chosen one."""
        shaft, drive, load = chosen.part, demand.drive, demand.load
        result = self.load_result(demand, peak, shaft)
        further = {
            **kinematics.speed_swings(shaft, load),
            **forces.bearing_forces(shaft, load, drive.bearings),
            **forces.axial_force(shaft, load, drive.spline_diameter, self.spline_friction(shaft)),
            **forces.mass_and_unbalance(shaft, load, drive.balance_grade),
        }
        part = self.part_of(shaft, drive, load.max_speed, further.get("mass_kg"))
        offset = check_offset(drive, shaft.angles, shaft.size.joint_offset)
        checks = (*chosen.checks, *filter(None, (offset,)), *self.drive_checks(demand, peak))
        status = status_of(checks)
        just_missed = tried[-2:-1] if status.usable else tried[-1:]
        return dataclasses.replace(
            result,
            status=status,
            size=chosen.size,
            design=shaft.design.name,
            # A size that fails has no code: nobody should order it.
            designation=self.write_code(shaft) if status.usable else None,
            values={
                **result.values,
                **_values(chosen),
                **{name: step.value for name, step in further.items() if not name.startswith("_")},
            },
            checks=checks,
            rejected=rejected,
            advice=(
                *self.advice(chosen, demand),
                *advice.on_cause(rejected, demand),
                *advice.on_severity(self.try_size, tried[:-1], rejected, demand, peak),
                *(m for size in just_missed for m in what_if.to_pass(self.try_size, size, demand)),
                *advice.on_missing_results(drive, further),
            ),
            footnotes=tuple(doubt.footnote for doubt in self.doubts_on(shaft)),
            part=part,
            further_steps=(*further.values(), *other_bolts.torque_steps(shaft.flanges)),
        )


def _values(chosen: Trial[Shaft]) -> dict[str, float]:
    shaft = chosen.part
    values = {
        "angle_deg": shaft.angles.largest,
        **{_LIMITS[c.id]: c.limit for c in chosen.checks if c.id in _LIMITS},
        **{_DEMANDS[c.id]: c.demand for c in chosen.checks if c.id in _DEMANDS},
        "closed_length_mm": shaft.closed_length,
        "stroke_mm": shaft.design.stroke,
        **bolt_values(shaft),
    }
    return {name: value for name, value in values.items() if value is not None}
