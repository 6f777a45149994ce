"""The design peak of a cardan shaft, from whichever severity key the drive gives."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.calc.formula import Formula, Step
from reportgen.calc.load import Load
from reportgen.catalog.voith import MachineClass
from reportgen.errors import InputError
from reportgen.messages import Message, msg
from reportgen.project.choices import MACHINES, SHOCKS
from reportgen.project.model import Drive
from reportgen.project.words import suggestion
from reportgen.units import at_most


@dataclass(frozen=True)
class Peak:
    torque: float
    steps: tuple[Step, ...]
    assumptions: tuple[Message, ...]
    lowest_factor: float | None = None
    """The lower end of the shock class, if the class set the peak."""


def peak_of(
    drive: Drive,
    load: Load,
    formula: Formula,
    machines: Mapping[str, MachineClass],
    factors: Mapping[str, tuple[float, float]],
) -> Peak:
    """`formula` multiplies M_N by the maker's factor, which is its first input."""
    factor_name = next(iter(formula.inputs))
    steps: tuple[Step, ...] = ()
    assumed: list[Message] = []
    lowest = None
    if drive.peak_torque is not None:
        torque = drive.peak_torque
    else:
        factor = drive.service_factor
        if factor is None:
            shock = drive.shock or _shock_of_machine(drive, machines, assumed)
            lowest, factor = factors[shock]
            assumed.append(
                msg(
                    "For {shocks}, the factor is the upper end of the maker's range: {factor}.",
                    shocks=SHOCKS.names[shock],
                    factor=factor,
                )
            )
        steps = (formula(**{factor_name: factor, "M_N": load.torque}),)
        torque = steps[0].value
    if not at_most(load.torque, torque):
        assumed.append(
            msg("The stated peak is below the running torque, so the running torque is the peak.")
        )
        torque, steps = load.torque, ()
    return Peak(torque, steps, tuple(assumed), lowest)


def _shock_of_machine(
    drive: Drive, machines: Mapping[str, MachineClass], assumed: list[Message]
) -> str:
    name = drive.machine or ""
    if name not in machines:
        message = msg(
            "The catalogue has no such machine. {remedy} Or give `shock` or `service_factor`.",
            remedy=suggestion(name, machines),
        )
        raise InputError(drive.problem("machine", message))
    machine = machines[name]
    if machine.assumed:
        assumed.append(
            msg(
                "{machine}: not in the maker's table; we assume {shocks}.",
                machine=MACHINES.names.get(name, name),
                shocks=SHOCKS.names[machine.shock],
            )
        )
    return machine.shock
