"""Numbers with their units, within what is physically possible."""

import math
from dataclasses import dataclass

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.core.units import UNITS, Dimension, Quantity, at_most
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Scalar
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.values.numbers import find_unit, split_unit, units_of
from reportgen.reading.values.subdivisions import read_in_parts

NO_UNIT = msg("The unit is missing. Add one of: {units}.")


class Numeric(SingleValue):
    def whole_text(self, node: Scalar, place: Place, reading: Reading) -> str:
        return node.number or node.text


@dataclass(frozen=True)
class Number(Numeric):
    """A number within its physically possible range, which is given in the base unit."""

    low: float
    high: float
    unit: str = ""
    needs_unit: bool = False

    @property
    def dimension(self) -> Dimension | None:
        return UNITS[self.unit].dimension if self.unit else None

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity:
        if quantity := read_in_parts(text, self.dimension):
            return self.checked(quantity)
        digits, typed_unit = split_unit(text)
        unit = find_unit(typed_unit, self.dimension) if typed_unit else self.unit
        if self.needs_unit and self.dimension and not typed_unit:
            raise BadValueError(NO_UNIT.fill(units=units_of(self.dimension)))
        # Inches are written to the thousandth: `2.375 in` never means sixty metres.
        in_thousandths = unit == "in" and "." in digits and reading.numbers.decimal_mark != ","
        value, note = reading.numbers.read(
            digits, lambda v: self.allows(Quantity(v, unit)) and not (in_thousandths and v >= 1000)
        )
        reading.note(place, note)
        return self.checked(Quantity(value, unit))

    def allows(self, quantity: Quantity) -> bool:
        value = quantity.in_base_unit
        return math.isfinite(value) and at_most(self.low, value) and at_most(value, self.high)

    def checked(self, quantity: Quantity) -> Quantity:
        if not self.allows(quantity):
            message = msg(
                "This is outside the possible range, {low} to {high}. Check the number and "
                "its unit.",
                low=Quantity(self.low, self.unit),
                high=Quantity(self.high, self.unit),
            )
            raise BadValueError(message)
        return quantity


@dataclass(frozen=True)
class Ratio(Number):
    """`12` or `12:1`."""

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity:
        input_turns, colon, output_turns = text.partition(":")
        value = super().parse(input_turns, place, reading).value
        if colon:
            value /= super().parse(output_turns, place, reading).value
            if value < 1:  # many plants write a reducer so
                message = msg(
                    "This was read as a gearbox that raises the speed. For one that lowers it, "
                    "write the larger number first."
                )
                reading.note(place, message)
        return self.checked(Quantity(value))


@dataclass(frozen=True)
class Count(Number):
    def checked(self, quantity: Quantity) -> Quantity:
        if not super().checked(quantity).value.is_integer():
            raise BadValueError(msg("Write a whole number."))
        return quantity


class Fraction(Numeric):
    """`95 %`, `95` or `0.95`."""

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity:
        digits, unit = split_unit(text)
        if unit:
            find_unit(unit, Dimension.FRACTION)
        value, _ = reading.numbers.read(digits, lambda v: v <= 100)
        percentage = value if unit or value > 1 else 100 * value
        # A bare 1.5 is a slip, not 1.5 %: taking it so would undersize the shaft.
        if not 0.1 <= percentage <= 100 or (not unit and 1 < value < 5):
            raise BadValueError(msg("Write a share of at most 100 %, such as 95 % or 0.95."))
        return Quantity(percentage, "%")


class BalanceGrade(Number):
    """`6.3` or `G 6.3`."""

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity:
        return super().parse(text.lstrip("Gg "), place, reading)
