"""The design peak of a cardan shaft, from whichever severity key the drive gives."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.core.rounding import told_apart
from reportgen.core.units import at_most
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.parts import CardanCatalog, MachineClass
from reportgen.families.factor import (
    check_factor,
    check_peaks_exceed,
    check_stated_peak,
)
from reportgen.families.unlisted import SHOCK_OF_CLASS, borrowed_factor, no_factor
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula, Step
from reportgen.mechanics.load import Load
from reportgen.project.machines.library import MACHINES, load_class_of
from reportgen.project.values.choices import SHOCKS

LOWER_THE_PEAK = msg("Limit the peak torque, or share it between several shafts.")
LIMIT_THE_RARE_PEAK = msg("Limit the rare peak with a torque limiter.")
EASE_THE_BEARINGS = msg("Reduce the deflection angle, or accept a shorter bearing life.")
DUTY_PEAK = Rule(
    "duty_peak",
    msg("Largest step of the duty cycle"),
    unit="N·m",
    estimate=True,
    on_miss=Outcome.WARN,
)


@dataclass(frozen=True)
class Peak:
    torque: float
    steps: tuple[Step, ...]
    assumptions: tuple[Message, ...]
    factor: float | None
    lowest_factor: float | None
    """The lower end of the shock class, if the class set the peak."""
    checks: tuple[Check, ...]
    """Whether the drive's own figures agree on it. They hold for every size."""


def peak_of(drive: CardanDrive, load: Load, formula: Formula, catalog: CardanCatalog) -> Peak:
    """`formula` multiplies M_N by the maker's factor, which is its first input."""
    steps: tuple[Step, ...] = ()
    assumed: list[Message] = []
    factor = lowest = None
    if drive.peak_torque is not None:
        torque = drive.peak_torque
    else:
        factor = drive.service_factor
        if factor is None:
            shock = drive.shock or _shock_of_machine(drive, catalog.machines, assumed)
            lowest, factor = catalog.shock_factors[shock]
            assumed.append(
                msg(
                    "For {shocks}, the factor is the upper end of the maker's range: {factor}.",
                    shocks=SHOCKS.names[shock],
                    factor=factor,
                )
            )
        steps = (formula(**{next(iter(formula.inputs)): factor, "M_N": load.torque}),)
        torque = steps[0].value
    if not at_most(load.running_peak, torque):
        stated, running = told_apart(torque, load.running_peak, "N·m")
        assumed.append(
            msg(
                "The peak of {stated} is below the running torque, so the peak is {running}.",
                stated=stated,
                running=running,
            )
        )
        torque, steps = load.running_peak, ()
    checks = (
        (check_stated_peak(drive, load.torque),)
        if factor is None
        else (
            check_factor(drive, factor, _lowest_factors(drive, catalog)),
            _check_duty_peak(drive, factor * load.torque),
        )
    )
    made = filter(None, (*checks, check_peaks_exceed(drive, load.torque)))
    return Peak(torque, steps, tuple(assumed), factor, lowest, tuple(made))


def _lowest_factors(drive: CardanDrive, catalog: CardanCatalog) -> dict[str, float | None]:
    """Of the shock class and the machine, as far as an earlier key has displaced them."""
    lowest: dict[str, float | None] = {}
    if drive.shock and drive.service_factor:
        lowest["shock"] = catalog.shock_factors[drive.shock][0]
    if drive.machine and (drive.service_factor or drive.shock):
        machine = catalog.machines.get(drive.machine)
        lowest["machine"] = (
            catalog.shock_factors[machine.shock][0] if machine else borrowed_factor(drive.machine)
        )
    return lowest


def _check_duty_peak(drive: CardanDrive, covered: float) -> Check | None:
    """A log has measured its peaks, but typed steps are steady loads."""
    if drive.duty is None or drive.duty.log:
        return None
    return DUTY_PEAK.compare(drive.duty.peak, covered).explained(
        msg(
            "The largest step, {demand}, is above the {limit} that the factor allows for. No "
            "margin for shocks is left, and the prime mover may be too weak. Check the steps, or "
            "state the peak torque."
        )
    )


def check_rare_peak(rule: Rule, drive: CardanDrive, rating: float) -> Check:
    if drive.rare_peak_torque is None:
        return rule.skip(msg("No rare peak, as in a stall or a jam, was stated."), rating)
    return rule.compare(drive.rare_peak_torque, rating).explained(
        msg("The rare peak of {demand} is above the permissible {limit}.")
    )


def _shock_of_machine(
    drive: CardanDrive, machines: Mapping[str, MachineClass], assumed: list[Message]
) -> str:
    name = drive.machine or ""
    borrowed = SHOCK_OF_CLASS.get(load_class_of(name))
    machine = machines.get(name) or (MachineClass(borrowed, assumed=True) if borrowed else None)
    if machine is None:
        raise no_factor(drive, "shock")
    if machine.assumed:
        assumed.append(
            msg(
                "{machine}: not in the maker's table; we assume {shocks}.",
                machine=MACHINES.names.get(name, name),
                shocks=SHOCKS.names[machine.shock],
            )
        )
    return machine.shock
