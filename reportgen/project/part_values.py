"""Values that name a flange, a thread or a balance grade."""

import re
from dataclasses import dataclass

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.reading.context import Reading
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.values.quantities import Number
from reportgen.reading.values.text import tidy_code


class BalanceGrade(Number):
    """`6.3` or `G 6.3`."""

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity:
        return super().parse(text.lstrip("Gg "), place, reading)


@dataclass(frozen=True)
class FlangeChoice:
    type: str
    diameter: float | None = None

    def __str__(self) -> str:
        return self.type if self.diameter is None else f"{self.type} {self.diameter:g}"


class FlangeName(SingleValue):
    """`Q` or `Q 250`. The catalogue knows which types exist."""

    def parse(self, text: str, place: Place, reading: Reading) -> FlangeChoice:
        match = re.fullmatch(r"([A-Z]{1,3})[\s_-]*([0-9]{2,4})?", tidy_code(text))
        if match is None:
            raise BadValueError(msg("Write a flange as its type, or type and diameter: Q 250."))
        return FlangeChoice(match[1], float(match[2]) if match[2] else None)


# The coarse pitches of ISO 261, by nominal diameter.
THREAD_PITCHES = {
    4: 0.7,
    5: 0.8,
    6: 1,
    8: 1.25,
    10: 1.5,
    12: 1.75,
    14: 2,
    16: 2,
    18: 2.5,
    20: 2.5,
    22: 2.5,
    24: 3,
    27: 3,
    30: 3.5,
    33: 3.5,
    36: 4,
    39: 4,
    42: 4.5,
    45: 4.5,
    48: 5,
}


class Thread(SingleValue):
    def parse(self, text: str, place: Place, reading: Reading) -> str:
        diameter = text.upper().lstrip("MМ ")
        if diameter not in map(str, THREAD_PITCHES):
            raise BadValueError(msg("Write a metric thread, such as M12."))
        return f"M{diameter}"
