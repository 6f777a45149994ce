"""Advice that follows from a cardan shaft's result, whoever makes it."""

import dataclasses
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import TypeVar

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.cardan.checks.severity import Peak
from reportgen.families.cardan.demand import Demand
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.shaft import Shaft
from reportgen.families.result import Rejection
from reportgen.families.search import Trial

Size = TypeVar("Size")
TrySize = Callable[[Size, Demand], Trial[Shaft]]

_MEASURE_FROM_FACTOR = 3
_PEAK_CHECKS = {"fatigue", "service_torque"}


def on_cause(rejected: Sequence[Rejection], demand: Demand) -> Iterator[Message]:
    """Where one check alone ruled out a smaller size, name the way round it."""

    def ruled_out_by(id: str) -> Rejection | None:
        return next((r for r in rejected if [check.id for check in r.failed] == [id]), None)

    if by_speed := ruled_out_by("critical_speed"):
        yield msg(
            "The bending critical speed alone rules out {size}. Split the span with an "
            "intermediate shaft, or ask the maker for a carbon fibre (CFRP) tube.",
            size=by_speed.size,
        )
    by_peak = ruled_out_by("rare_peak")
    if by_peak and (rating := by_peak.failed[0].limit) and rating > demand.peak:
        yield msg(
            "The rare peak alone rules out {size}. That size would do with a torque limiter that "
            "releases between {low} and {high}.",
            size=by_peak.size,
            low=Quantity(demand.peak, "N·m"),
            high=Quantity(rating, "N·m"),
        )


def on_severity(
    try_size: TrySize[Size],
    smaller: Sequence[Size],
    rejected: Sequence[Rejection],
    demand: Demand,
    peak: Peak,
) -> Iterator[Message]:
    if peak.lowest_factor:
        torque = max(peak.lowest_factor * demand.load.torque, demand.load.running_peak)
        milder = dataclasses.replace(demand, peak=torque)
        for size, rejection in zip(smaller, rejected, strict=True):
            too_weak = all(check.id in _PEAK_CHECKS for check in rejection.failed)
            if too_weak and not try_size(size, milder).failed:
                yield msg(
                    "With the lower end of the shock class, a factor of {factor}, {size} would "
                    "do. Take it only if the real peaks are known to be that low.",
                    factor=peak.lowest_factor,
                    size=rejection.size,
                )
                break
    if peak.factor and at_most(_MEASURE_FROM_FACTOR, peak.factor):
        yield msg(
            "A factor of {factor} is a rough guess at the real peaks. Have the torque measured "
            "on this drive or on one like it.",
            factor=peak.factor,
        )


def on_missing_results(drive: CardanDrive, values: Collection[str]) -> Iterator[Message]:
    if drive.bearings and "bearing_a_n" not in values:
        yield msg("The bearing forces need a shaft with two joints and a length that suits it.")
    if drive.spline_diameter and "axial_force_n" not in values:
        yield msg("The axial force is computed only for a shaft with a sliding spline.")
    if "balance_grade" in drive.given and "unbalance_gmm" not in values:
        yield msg("The permissible unbalance needs the mass, which is not known for this shaft.")
