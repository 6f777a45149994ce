"""A motor as a list describes it: by its poles and its frame."""

import re
from dataclasses import dataclass
from functools import cache

from reportgen.core import resources
from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.reading.context import Reading
from reportgen.reading.values.quantities import Count

WITH_POLES = re.compile(r"(\w+?)[ -]?(?:p|pol\w*|pól\w*|п|пол\w*)\.?", re.IGNORECASE)
_ROMAN = {"ii": "2", "iv": "4", "vi": "6", "viii": "8", "x": "10", "xii": "12"}
_IEC = re.compile(r"(?:IEC|ABNT|D)?(\d{2,3})((?:[SML][A-DX]?/?){0,3})")
_NEMA = re.compile(r"(?:NEMA)?(\d{2,3})(?:/\d{1,3})?(H|TS?)?C?")
_MAKERS_DIFFER_FROM = 250


class Poles(Count):
    """`4`, `4P`, `4 polos` or `IV`."""

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity:
        if re.search(r"\d ?/ ?\d", text):
            message = msg("For a motor of two speeds, state both as `speed` and `max_speed`.")
            raise BadValueError(message)
        bare = match[1] if (match := WITH_POLES.fullmatch(text)) else text
        poles = super().parse(_ROMAN.get(bare.lower(), bare), place, reading)
        if poles.value % 2:
            raise BadValueError(msg("A motor has an even number of poles. Count poles, not pairs."))
        return poles


@dataclass(frozen=True)
class MotorShaft:
    diameter: float
    is_the_same_for_all_makers: bool


def motor_shaft(frame: str, poles: float) -> MotorShaft | None:
    """None for a frame that is not tabulated, or that both systems have, as `56`."""
    code = re.sub(r"[\s-]", "", frame.upper().translate(str.maketrans("МТ", "MT")))
    iec, nema = _IEC.fullmatch(code), _NEMA.fullmatch(code)
    shafts = set()
    for row in _frames():
        diameter = float(row["d_mm"])
        if row["system"] == "NEMA":
            if nema and row["frame"] == nema[1] + (nema[2] or ""):
                shafts.add(MotorShaft(diameter, True))
        # The letters give the length of the body, on which the shaft does not depend.
        elif iec and row["frame"].rstrip("SML") == iec[1] and _has(row["poles"], poles):
            shafts.add(MotorShaft(diameter, int(iec[1]) < _MAKERS_DIFFER_FROM))
    return shafts.pop() if len(shafts) == 1 else None


def _has(span: str, poles: float) -> bool:
    ends = span.split("-")
    return int(ends[0]) <= poles <= int(ends[-1])


@cache
def _frames() -> list[dict[str, str]]:
    return resources.own_table(resources.CATALOGS / "standards" / "motor_frames.csv")
