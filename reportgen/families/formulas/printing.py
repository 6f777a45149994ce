"""What the sheet and the JSON tell of a make's inputs and steps."""

from collections.abc import Iterator
from contextlib import suppress

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.formulas.scope import LackingError, OutsideError, Scope
from reportgen.families.result import OwnInput
from reportgen.mechanics.formula import Step
from reportgen.project.drive import Drive


def calculate_the_rest(of_size: Scope, of_drive: Scope) -> tuple[Step, ...]:
    """The steps that no check needs, as far as the drive's data allow."""
    catalog = of_size.catalog
    before = {*of_drive.steps, *of_size.steps}
    for name in catalog.definitions:
        if name not in catalog.used:
            with suppress(LackingError, OutsideError):
                of_size.value(name)
    steps = {**of_drive.steps, **of_size.steps}
    return tuple(step for name, step in steps.items() if name not in before)


def step_values(scope: Scope) -> dict[str, float]:
    """Under their names, and in the units that the make gives them."""
    terms = scope.catalog.terms
    inputs = {name: own for name, own in scope.read.items() if name in scope.catalog.inputs}
    values = inputs | {name: step.value for name, step in scope.steps.items()}
    printed = {name: terms[name].printed(value) for name, value in values.items()}
    return {name: own.value for name, own in printed.items() if isinstance(own, Quantity)}


def input_rows(scope: Scope) -> tuple[OwnInput, ...]:
    terms, values = scope.catalog.terms, {**scope.read, **scope.stated}
    return tuple(
        OwnInput(terms[name].label, terms[name].printed(values[name]), name not in scope.stated)
        for name in scope.catalog.inputs
        if name in values
    )


def assumed_values(drive: Drive, scope: Scope) -> Iterator[Message]:
    if "driver" in scope.read and "driver" not in drive.given:
        yield msg("The prime mover is an electric motor.")
    if "hours_per_day" in scope.read and "hours_per_day" not in drive.given:
        yield msg("The drive runs {hours} a day.", hours=Quantity(drive.hours_per_day, "h"))
    if "load" in scope.read and "load" not in drive.given:
        yield msg("The torque reverses.")
    if defaults := {name: own for name, own in scope.read.items() if name not in scope.stated}:
        yield msg("Not stated, so we assume: {values}.", values=scope.listed(defaults))
    catalog = scope.catalog
    idle = (n for n in catalog.inputs if n in scope.stated and n not in scope.read)
    if labels := tuple(catalog.terms[name].label for name in idle):
        yield msg("This catalogue's method has no use for: {inputs}.", inputs=labels)
