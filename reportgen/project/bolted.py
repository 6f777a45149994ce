"""The key `bolts`, which cardan shafts and DIN couplings share."""

from dataclasses import dataclass

from reportgen.core.messages import msg
from reportgen.project.drive import LENGTH, Drive
from reportgen.project.values.bolts import FRICTION, PropertyClass, Thread
from reportgen.reading.records import Entries, Group, Record, key
from reportgen.reading.values.quantities import Count

TIGHTENING_KEYS = frozenset({"class", "friction"})


@dataclass(frozen=True, kw_only=True)
class BoltKeys(Record):
    class_: str | None = key(
        PropertyClass(),
        msg("Property class"),
        "Such as `8.8` or `A4-80`. Else the maker's; 8.8 on a DIN coupling.",
    )
    friction: float | None = key(
        FRICTION,
        msg("Friction of the bolts"),
        "In the thread and under the head. Else the maker's, or 0.12.",
    )
    count: float | None = key(Count(1, 200), msg("Number of bolts"), "For DIN 115 and DIN 116.")
    circle: float | None = key(LENGTH, msg("Bolt circle diameter"), "For DIN 116.")
    thread: str | None = key(
        Thread(), msg("Thread"), "For DIN couplings, such as `M16`: gives the force and the torque."
    )

    def over(self, defaults: "BoltKeys") -> "BoltKeys":
        """A plant's class and lubricant hold for a drive that only adds its own pattern."""
        shared = {name: own for name, own in defaults.given.items() if name in TIGHTENING_KEYS}
        return Entries(self.place, {**shared, **self.given}).record(BoltKeys)


# Records are read by their keys' names too, and Python cannot spell this one.
setattr(BoltKeys, "class", property(lambda keys: keys.class_))


@dataclass(frozen=True, kw_only=True)
class BoltedDrive(Drive):
    bolts: BoltKeys | None = key(
        Group(BoltKeys), msg("Bolts"), "Of a cardan shaft or a DIN coupling; see below."
    )
