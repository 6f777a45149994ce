"""The drive keys of the DIN couplings."""

from dataclasses import dataclass

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.project.drive import LENGTH, Drive
from reportgen.reading.context import Reading
from reportgen.reading.records import Group, Record, key
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.values.quantities import Count, Number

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


@dataclass(frozen=True, kw_only=True)
class CouplingBolts(Record):
    count: float | None = key(Count(1, 200), msg("Number of bolts"), "DIN 760 has its own.")
    circle: float | None = key(LENGTH, msg("Bolt circle diameter"), "For DIN 116.")
    thread: str | None = key(
        Thread(), msg("Thread"), "Such as `M16`; the force is checked against it."
    )


@dataclass(frozen=True, kw_only=True)
class DinDrive(Drive):
    friction: float = key(
        Number(0.01, 1),
        msg("Coefficient of friction"),
        "For DIN couplings.",
        0.15,
        describes=True,
        prints_default=True,
    )
    bolts: CouplingBolts | None = key(
        Group(CouplingBolts), msg("Bolts"), "For DIN couplings; see below.", prominent=True
    )
