"""The design torque of a coupling that has no table of factors."""

import dataclasses
from collections.abc import Iterator, Set

from reportgen.core.errors import Problem
from reportgen.core.messages import msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.coupling.checks.misalignment import MISALIGNMENT_KEYS
from reportgen.families.coupling.product import COUPLING
from reportgen.families.coupling.symbols import SYMBOLS
from reportgen.families.factor import (
    check_factor,
    check_peaks_exceed,
    check_stated_peak,
)
from reportgen.families.result import Result, Status
from reportgen.families.unlisted import borrowed_factor
from reportgen.mechanics.check import Check
from reportgen.mechanics.formula import Formula
from reportgen.mechanics.load import LOAD_KEYS, Load, load_of, missing_load
from reportgen.project.drive import Drive

TORQUE_KEYS = (
    LOAD_KEYS
    | MISALIGNMENT_KEYS
    | {"peak_torque", "service_factor", "machine", "rare_peak_torque"}
    | {"shaft_in", "shaft_out", "max_diameter"}
)

DESIGN_TORQUE = Formula("M_t = K * M_N", SYMBOLS)
STATED_PEAK = Formula("M_t = M_max", SYMBOLS)


def unmet_needs(drive: Drive, present: Set[str]) -> Iterator[Problem]:
    if not present & {"peak_torque", "service_factor"}:
        message = msg(
            "This coupling has no table of factors. Add `service_factor` or `peak_torque`."
        )
        yield drive.problem("service_factor", message)
    # A torque alone will do; only a power needs its speed.
    if "power" in present or not present & {"peak_torque", "torque"}:
        yield from missing_load(drive, present)


def _load(drive: Drive) -> Load | None:
    if not (drive.power or drive.torque or drive.duty):
        return None
    if drive.speed or drive.duty:
        return load_of(drive)
    load = load_of(dataclasses.replace(drive, speed=1, max_speed=1))
    steps = tuple(step for step in load.steps if step.formula.result.unit != "rpm")
    return dataclasses.replace(load, speed=0, max_speed=0, steps=steps)


def torque_result(drive: Drive, factor_is_on_rated: bool = True) -> tuple[float, Result]:
    """The design torque, and the part of the result that leads to it."""
    load = _load(drive)
    if drive.peak_torque:
        step = STATED_PEAK(M_max=drive.peak_torque)
    else:
        assert load and drive.service_factor
        step = DESIGN_TORQUE(K=drive.service_factor, M_N=load.torque)
    assumptions = load.assumptions if load else ()
    if load and not at_most(load.running_peak, step.value):
        assumptions += (
            msg(
                "The peak of {stated} is below the running torque, so the peak is {running}.",
                stated=step.quantity,
                running=Quantity(load.running_peak, "N·m"),
            ),
        )
        step = STATED_PEAK(M_max=load.running_peak)
    values = {**load.values, "factor": step.value / load.torque} if load else {}
    return step.value, Result(
        Status.NO_FIT,
        product=COUPLING,
        checks=tuple(filter(None, _agreement(drive, load, factor_is_on_rated))),
        values={
            **{name: value for name, value in values.items() if value},
            "peak_torque_nm": step.value,
        },
        assumptions=assumptions,
        load=load,
        load_steps=(*(load.steps if load else ()), step),
    )


def _agreement(drive: Drive, load: Load | None, factor_is_on_rated: bool) -> Iterator[Check | None]:
    if load:
        yield check_peaks_exceed(drive, load.torque)
    if load and factor_is_on_rated:
        yield check_stated_peak(drive, load.torque)
    if drive.machine and drive.service_factor and not drive.peak_torque:
        yield check_factor(drive, drive.service_factor, {"machine": borrowed_factor(drive.machine)})
