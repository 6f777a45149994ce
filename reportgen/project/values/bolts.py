"""A bolt's thread, property class and friction, as they are typed."""

import re
from dataclasses import dataclass

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.reading.context import Reading
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.values.quantities import Number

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
FRICTION = Number(0.04, 0.5)

_STEEL = ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9", "12.9")
_STAINLESS = re.compile(r"([AА][24])[-–]?([578]0)")
_THREAD = re.compile(r"[MМ]?([0-9]{1,2})(?:[X×Х]([0-9]{1,3}(?:\.[0-9]{1,2})?))?")


@dataclass(frozen=True)
class Thread(SingleValue):
    """`M16`, also with its coarse pitch or a length: `M16x2`, `M16x60`."""

    smallest: int = min(THREAD_PITCHES)

    def parse(self, text: str, place: Place, reading: Reading) -> str:
        match = _THREAD.fullmatch(_tidy(text))
        if match is None:
            raise BadValueError(msg("Write a metric thread, such as M12."))
        diameter = int(match[1])
        if diameter not in THREAD_PITCHES or diameter < self.smallest:
            known = tuple(f"M{own}" for own in THREAD_PITCHES if own >= self.smallest)
            raise BadValueError(
                msg("Write a metric thread of the table: {threads}.", threads=known)
            )
        pitch = THREAD_PITCHES[diameter]
        if match[2] and pitch != float(match[2]) < diameter:
            raise BadValueError(
                msg("Only coarse threads are covered. Take this torque from the bolts' supplier.")
            )
        return f"M{diameter}"


class PropertyClass(SingleValue):
    def parse(self, text: str, place: Place, reading: Reading) -> str:
        name = _tidy(text)
        if stainless := _STAINLESS.fullmatch(name):
            return f"A{stainless[1][1]}-{stainless[2]}"
        if name not in _STEEL:
            others = (f"A{steel}-{strength}" for steel in (2, 4) for strength in (50, 70, 80))
            raise BadValueError(msg("Use one of: {words}.", words=(*_STEEL, *others)))
        return name


def _tidy(text: str) -> str:
    return "".join(text.split()).upper().replace(",", ".")
