"""A discount or the rate of a tax, which is exact."""

from decimal import Decimal

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.reading.context import Reading
from reportgen.reading.values.numbers import split_unit
from reportgen.reading.values.quantities import Numeric

_OUT_OF_RANGE = msg("Write a percentage from 0 to 100 %, such as 5 %.")


class Percentage(Numeric):
    """`5 %` or `5`, as the number of per cent."""

    def parse(self, text: str, place: Place, reading: Reading) -> Decimal:
        try:
            digits, unit = split_unit(text)
        except BadValueError:
            raise BadValueError(_OUT_OF_RANGE) from None
        value, _ = reading.numbers.read(digits, lambda v: v <= 100)
        if unit not in ("", "%") or not 0 <= value <= 100:
            raise BadValueError(_OUT_OF_RANGE)
        if not unit and 0 < value < 1:  # both are real rates: 0.65 % of PIS, 18 % of ICMS
            message = msg(
                "This can mean {small} or {large}. Write it with its sign, %.",
                small=Quantity(value, "%"),
                large=Quantity(100 * value, "%"),
            )
            raise BadValueError(message)
        return Decimal(f"{abs(value):.12g}")
