"""A make's own life formula, as it is evaluated for a size."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.mechanics.formula import Step, Symbol
from reportgen.mechanics.load import Load
from reportgen.mechanics.own_formula import OwnFormula


class Link(NamedTuple):
    """A formula, and the name by which later ones know its result."""

    name: str
    formula: OwnFormula


@dataclass(frozen=True)
class OwnLife:
    links: tuple[Link, ...]
    """Each after those that it needs. The last one gives the result."""
    places: Mapping[str, Place] = field(compare=False, repr=False)
    inputs: Mapping[str, Symbol]
    """Those of the method's names that it uses."""
    exponent: float = 10 / 3
    """With which the steps of a duty cycle are averaged."""

    @property
    def gives_hours(self) -> bool:
        """Else it gives the torque that the required life asks for."""
        return self.links[-1].formula.result.unit == "h"

    def steps(self, values: Mapping[str, float]) -> tuple[Step, ...]:
        """Raises `InputError` with the line of a formula that has no result for these values."""
        known, steps = dict(values), []
        for name, formula in self.links:
            try:
                steps.append(formula.step(known))
            except BadValueError as error:
                raise self._error(name, error.message, known) from None
            known[name] = steps[-1].value
        if steps[-1].value <= 0:
            raise self._error(name, msg("The formula must give a result above zero."), known)
        return tuple(steps)

    def _error(self, name: str, fault: Message, known: Mapping[str, float]) -> InputError:
        formula = dict(self.links)[name]
        shown = tuple(
            msg("{typed} = {converted}", typed=typed, converted=Quantity(known[typed], symbol.unit))
            for typed, symbol in zip(formula.names, formula.inputs.values(), strict=True)
        )
        if "angle" in self.inputs and known["angle"] == 0 and self._holds_when_bent(known):
            fault = msg(
                "{fault} For a straight shaft, give the angle a floor: `max(angle; 2)`.",
                fault=fault,
            )
        elif shown:
            fault = msg("{fault} This happens with: {values}.", fault=fault, values=shown)
        return InputError.at(self.places[name], fault)

    def _holds_when_bent(self, known: Mapping[str, float]) -> bool:
        try:
            return bool(self.steps({**known, "angle": 2}))
        except InputError:
            return False


def life_values(load: Load, angle: float, factor: float, load_rating: float) -> dict[str, float]:
    """Under the names that every make's formula may use."""
    return {
        "equivalent_torque": load.equivalent_torque,
        "equivalent_speed": load.equivalent_speed,
        "torque": load.torque,
        "angle": angle,
        "driver_factor": factor,
        "load_rating": load_rating,
    }
