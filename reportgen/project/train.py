"""A drive train: one prime mover and what it turns, in order. Each field describes its key."""

import math
from dataclasses import dataclass

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.project.values.mechanical import INERTIA, SPEED, STIFFNESS
from reportgen.reading.context import Reading
from reportgen.reading.logs.duty import Duty
from reportgen.reading.nodes import Node, Pairs
from reportgen.reading.records import Group, Record, is_blank, key
from reportgen.reading.values.choice import Series
from reportgen.reading.values.quantities import Count, Fraction, Number, Ratio
from reportgen.reading.values.text import Text

INERTIAS = ("inertia_driver", "inertia_load")
"""A train states them at its ends, and each part gets them as it sees them."""
_ORDERS = Series(Number(0.1, 1000))
_INERTIA = Number(0, INERTIA.high, INERTIA.unit)


@dataclass(frozen=True, kw_only=True)
class Orders(Record):
    driver: tuple[float, ...] = key(
        _ORDERS, msg("Orders of the prime mover"), "Pulses in one of its turns: firings.", ()
    )
    load: tuple[float, ...] = key(
        _ORDERS, msg("Orders of the driven machine"), "Pulses in one of its turns: blades.", ()
    )


class _OrdersOfEnds(Group):
    def read(self, node: Node, place: Place, reading: Reading) -> Record | None:
        if not (isinstance(node, Pairs) or is_blank(node)):
            raise BadValueError(msg("Say whose orders these are: `driver`, `load` or both."))
        return super().read(node, place, reading)


@dataclass(frozen=True, kw_only=True)
class Stage(Record):
    """An entry of `parts`. A part has the keys of a drive besides."""

    tag: str = key(Text(60), msg("Tag"), "Else its position in `parts`.", "")
    gearbox: float | None = key(
        Ratio(1e-3, 1000), msg("Gearbox ratio"), "Makes the entry a gearbox, which is not selected."
    )
    efficiency: float = key(Fraction(), msg("Gearbox efficiency"), "Of this gearbox.", 1.0)
    branches: float | None = key(
        Count(1, 200),
        msg("Branches"),
        "Equal parts side by side. It holds for the following entries too.",
    )
    share: float | None = key(
        Fraction(),
        msg("Share of the torque"),
        "Of the whole, in the most loaded branch. It holds for the following entries too.",
    )
    stiffness: float | None = key(
        STIFFNESS, msg("Torsional stiffness"), "Of one part; else its catalogue's, or its tube's."
    )
    inertia: float | None = key(
        _INERTIA,
        msg("Moment of inertia"),
        "Of one part, else its catalogue's. A gearbox's is at its input.",
    )


@dataclass(frozen=True)
class Stretch:
    """A length of the train that has one speed and one torque."""

    ratio: float = 1
    efficiency: float = 1
    """Of all gearboxes before it, like the ratio."""
    branches: int = 1
    share: float | None = None

    @property
    def torque_factor(self) -> float:
        """The torque in one branch over that of the prime mover."""
        return self.ratio * self.efficiency * (self.share or 1)

    @property
    def is_divided(self) -> bool:
        return self.branches > 1 or (self.share or 1) < 1

    def entering(self, stage: Stage) -> "Stretch":
        branches = int(stage.branches or self.branches)
        return Stretch(self.ratio, self.efficiency, branches, stage.share or self.share)

    def leaving(self, stage: Stage) -> "Stretch":
        ratio, efficiency = self.ratio * (stage.gearbox or 1), self.efficiency * stage.efficiency
        return Stretch(ratio, efficiency, self.branches, self.share)


@dataclass(frozen=True, kw_only=True)
class Train(Record):
    """The keys of a drive stand beside these, and hold for all its parts."""

    tag: str = key(Text(60), msg("Tag"), "Else `T1`, `T2` and so on.", "")
    description: str = key(Text(), msg("Description"), "Also of the parts that have none.", "")
    inertia_driver: float | None = key(INERTIA, msg("Inertia of the motor"), "At its own shaft.")
    inertia_load: float | None = key(
        INERTIA, msg("Inertia of the load"), "At its own shaft, all branches together."
    )
    min_speed: float | None = key(
        SPEED, msg("Lowest speed of the prime mover"), "Of the running range; else `speed`."
    )
    orders: Orders = key(
        _OrdersOfEnds(Orders),
        msg("Orders"),
        "Further excitations, such as `{driver: [3], load: [7]}`.",
        Orders(),
    )

    stages: tuple[Stage, ...] = ()
    duty: Duty | None = None
    """At the prime mover."""

    @property
    def stretches(self) -> tuple[Stretch, ...]:
        """At the input of each stage and, last, at the driven machine."""
        stretches, current = [], Stretch()
        for stage in self.stages:
            stretches.append(current.entering(stage))
            current = stretches[-1].leaving(stage)
        return (*stretches, current)

    def tag_of(self, part: Stage) -> str:
        return f"{self.tag}/{part.tag}"

    def inertias_around(self, index: int) -> tuple[float | None, float | None]:
        """What drives one part and what it drives, at its shaft. Other parts are left out."""
        *stretches, last = self.stretches
        referred = [
            (stage.inertia or 0) * at.branches / at.ratio**2 if stage.gearbox else 0
            for stage, at in zip(self.stages, stretches, strict=True)
        ]
        driver, load, here = self.inertia_driver, self.inertia_load, stretches[index]
        scale = here.ratio**2 / here.branches
        return (
            driver and scale * math.fsum((driver, *referred[:index])),
            load and scale * math.fsum((load / last.ratio**2, *referred[index:])),
        )


@dataclass(frozen=True)
class Station:
    """Where a drive stands in its train."""

    train: Train
    index: int | None
    """Among the stages. None for the drive that stands in for a train without parts."""
