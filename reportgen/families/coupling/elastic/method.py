"""The course of an elastic coupling's selection. Each make fills in its factor and speed rule."""

import dataclasses
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Set
from typing import ClassVar

from reportgen.core.errors import InputError, Problem
from reportgen.core.messages import Message, msg
from reportgen.core.units import at_most
from reportgen.families.coupling.checks.bores import check_bores
from reportgen.families.coupling.checks.misalignment import MISALIGNMENT_KEYS, check_misalignment
from reportgen.families.coupling.checks.room import SPACING_KEYS, check_diameter, check_spacing
from reportgen.families.coupling.elastic.factor import (
    POWER,
    SYMBOLS,
    Factor,
    check_severity,
    has_row,
    machine_factor,
)
from reportgen.families.coupling.elastic.reader import ElasticCatalog, ElasticSize
from reportgen.families.coupling.keyed.stresses import with_keys
from reportgen.families.coupling.part import Alignment, Construction, CouplingPart
from reportgen.families.coupling.product import COUPLING
from reportgen.families.factor import check_peaks_exceed
from reportgen.families.names import find_name, not_known
from reportgen.families.result import Result, Status, status_of
from reportgen.families.search import Trial, first_fit, no_fit_advice, oversize
from reportgen.mechanics.check import Check, Outcome, Rule, tightest
from reportgen.mechanics.facts import Fact, facts
from reportgen.mechanics.formula import Formula, Step
from reportgen.mechanics.load import LOAD_KEYS, Load, load_of, missing_load
from reportgen.project.drive import Drive

_SEVERITY = {"peak_torque", "service_factor", "machine"}
ELASTIC_KEYS = LOAD_KEYS.union(
    _SEVERITY,
    MISALIGNMENT_KEYS,
    SPACING_KEYS,
    ("driver", "rare_peak_torque", "shaft_in", "shaft_out", "size", "max_diameter"),
)

RAISED_FACTOR = Formula("F = M_max / M_N", SYMBOLS)
POWER_PER_SPEED = Formula("Q = N * F / n", SYMBOLS)
DESIGN_TORQUE = Formula("M_t = F * M_N", SYMBOLS)

_RATING, _STRONGER = msg("Torque rating"), msg("Take a stronger kind of coupling.")
BY_POWER = Rule(
    "rating", msg("Power per speed"), "Q ≤ Q_K", "PS/rpm", is_rating=True, remedy=_STRONGER
)
BY_TORQUE = Rule("rating", _RATING, "M_t ≤ M_K", "N·m", is_rating=True, remedy=_STRONGER)
RARE_PEAK = Rule("rare_peak", msg("Rare peak torque"), "M_P ≤ M_K", "N·m", on_miss=Outcome.WARN)


class ElasticMethod(ABC):
    keys: ClassVar[Set[str]]
    construction: ClassVar[Construction]
    description: ClassVar[Message]
    factor_by_class: ClassVar[Mapping[str, float]] = {"steady": 1.4, "medium": 1.8}
    """R for a machine that the table lacks."""
    terms = msg(
        "A size must carry both the power per speed and the torque, each multiplied by the "
        "service factor. No rating for rare peaks is printed."
    )

    def __init__(self, catalog: ElasticCatalog) -> None:
        self.catalog = catalog

    @abstractmethod
    def service_factor(self, drive: Drive, machine: float) -> Factor: ...

    @abstractmethod
    def own_checks(self, drive: Drive, load: Load, size: ElasticSize) -> tuple[Check, ...]: ...

    def needs(self, drive: Drive, present: Set[str]) -> Iterator[Problem]:
        yield from missing_load(drive, present)
        if not present & _SEVERITY:
            message = msg(
                "This coupling has no table of shock classes. Add `service_factor`, `machine` "
                "or `peak_torque`."
            )
            yield drive.problem("shock" if "shock" in present else "service_factor", message)

    def lists_machine(self, name: str) -> bool:
        return has_row(name, self.catalog)

    def listing(self) -> Iterator[tuple[str, tuple[Fact, ...]]]:
        for size in self.catalog.sizes:
            part = self._part(size)
            yield size.name, (*part.ratings[:3], *part.dimensions[:1], *part.dimensions[-2:])

    def select(self, drive: Drive) -> Result:
        load = load_of(drive)
        power = POWER(n=load.speed, M_N=load.torque)
        factor = self._factor(drive, load, power.value)
        demands = (
            POWER_PER_SPEED(N=power.value, F=factor.value, n=load.speed),
            DESIGN_TORQUE(F=factor.value, M_N=load.torque),
        )
        trials = (self._try(size, drive, load, *demands) for size in self._candidates(drive))
        chosen, rejected = (next(trials), ()) if drive.size else first_fit(trials)
        default_driver = (
            () if "driver" in drive.given else (msg("The prime mover is an electric motor."),)
        )
        result = Result(
            Status.NO_FIT,
            product=COUPLING,
            values={
                **load.values,
                "factor": factor.value,
                "rating_cv_per_rpm": demands[0].value,
                "peak_torque_nm": demands[1].value,
            },
            rejected=rejected,
            assumptions=(*load.assumptions, *default_driver, *factor.assumptions),
            terms=self.terms,
            load=load,
            load_steps=(*load.steps, power, *factor.steps),
        )
        if chosen is None:
            return dataclasses.replace(result, advice=no_fit_advice(rejected))
        of_drive = (
            None if drive.size else oversize(rejected),
            check_severity(drive, load, power.value, self.catalog),
            check_peaks_exceed(drive, load.torque),
        )
        checks = (*chosen.checks, *filter(None, of_drive))
        size, status = chosen.part, status_of(checks)
        doubts = [doubt for doubt in self.catalog.doubts if doubt.touches(size.name, "", ())]
        result = dataclasses.replace(
            result,
            status=status,
            size=size.name,
            designation=f"{self.catalog.maker.name} {size.name}" if status.usable else None,
            values={**result.values, "mass_kg": size.mass, "inertia_kgm2": size.inertia},
            checks=checks,
            footnotes=tuple(doubt.footnote for doubt in doubts),
            part=dataclasses.replace(self._part(size), doubtful=tuple(d.item for d in doubts)),
        )
        return with_keys(result, drive, demands[1].value, size.hub_length)

    def _factor(self, drive: Drive, load: Load, power: float) -> Factor:
        machine = machine_factor(drive, load, power, self.catalog, self.factor_by_class)
        whole = self.service_factor(drive, machine.value)
        steps, assumed = (*machine.steps, *whole.steps), (*machine.assumptions, *whole.assumptions)
        peak = max(load.running_peak, drive.peak_torque or 0)
        if at_most(peak, whole.value * load.torque):
            return Factor(whole.value, steps, assumed)
        raised = RAISED_FACTOR(M_max=peak, M_N=load.torque)
        note = (
            msg("The service factor is raised to cover the stated peak.")
            if peak == drive.peak_torque
            else msg("The service factor is raised to cover the largest running torque.")
        )
        return Factor(raised.value, (*steps, raised), (*assumed, note))

    def _candidates(self, drive: Drive) -> tuple[ElasticSize, ...]:
        sizes = {size.name: size for size in self.catalog.sizes}
        if drive.size is None:
            return self.catalog.sizes
        if name := find_name(drive.size, sizes):
            return (sizes[name],)
        raise InputError(drive.problem("size", not_known(drive.size, sizes)))

    def _try(
        self, size: ElasticSize, drive: Drive, load: Load, power_per_speed: Step, torque: Step
    ) -> Trial[ElasticSize]:
        too_weak = msg("The drive needs a rating of {demand}; this size has {limit}.")
        rating = tightest(
            BY_POWER.compare(power_per_speed.value, size.power_per_speed, power_per_speed),
            BY_TORQUE.compare(torque.value, size.torque, torque),
        )
        checks = (
            rating.explained(too_weak),
            _check_rare_peak(drive, size),
            check_bores(drive, size.min_bore, size.max_bore),
            *self.own_checks(drive, load, size),
            *check_misalignment(drive, size.max_angle, size.max_offset),
            check_diameter(drive, size.outer_diameter),
            check_spacing(drive, size.gap, size.gap_tolerance),
        )
        return Trial(size.name, size, tuple(filter(None, checks)))

    def _part(self, size: ElasticSize) -> CouplingPart:
        return CouplingPart(
            construction=self.construction,
            description=self.description,
            name=size.name,
            dimensions=facts(
                SYMBOLS,
                outer_diameter_mm=("D", size.outer_diameter),
                hub_diameter_mm=("d_H", size.hub_diameter),
                length_mm=("C", size.length),
                hub_length_mm=("L", size.hub_length),
                gap_mm=("x", size.gap),
                min_bore_mm=("d_min", size.min_bore),
                max_bore_mm=("d_max", size.max_bore),
                mass_kg=("m", size.mass),
            ),
            ratings=facts(
                SYMBOLS,
                torque_nm=("M_K", size.torque),
                rating_cv_per_rpm=("Q_K", size.power_per_speed),
                max_speed_rpm=("n_K", size.max_speed),
                max_offset_mm=("y_max", size.max_offset),
                max_angle_deg=("alpha_max", size.max_angle),
                inertia_kgm2=("J", size.inertia),
            ),
            has_elastomer=True,
            alignment=Alignment(
                size.gap, size.gap_tolerance, size.max_offset, size.max_angle, size.outer_diameter
            ),
        )


def _check_rare_peak(drive: Drive, size: ElasticSize) -> Check:
    if drive.rare_peak_torque is None:
        return RARE_PEAK.skip(msg("No rare peak, as in a stall or a jam, was stated."), size.torque)
    return RARE_PEAK.compare(drive.rare_peak_torque, size.torque).explained(
        msg("The rare peak of {demand} is above the rating of {limit}. Have the maker confirm it.")
    )
