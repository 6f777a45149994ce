"""What each type of coupling can do: the advisor's knowledge."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from reportgen.catalog.table import Row, Table, read_table
from reportgen.core import resources
from reportgen.core.messages import Message

MISALIGNMENTS = {"angle": "angle_deg", "offset": "offset_mm", "axial": "axial_mm"}
TRAITS = ("shocks", "zero_backlash", "insulating", "no_maintenance", "disengage", "one_way")


@dataclass(frozen=True)
class Capacity:
    limit: float
    estimate: bool


@dataclass(frozen=True)
class Trait:
    answer: str
    """`yes`, `no`, `optional`, or empty where it is not known."""
    estimate: bool


@dataclass(frozen=True)
class CouplingType:
    id: str
    name: Message
    group: str
    capacities: Mapping[str, Capacity]
    traits: Mapping[str, Trait]
    catalogs: tuple[str, ...]
    remark: Message
    last_resort: bool
    """Whether it is so large and dear that any other type that suits goes first."""


@cache
def coupling_types() -> tuple[CouplingType, ...]:
    classes = read_table(resources.CATALOGS / "advisor" / "classes.csv")
    return tuple(
        CouplingType(
            row.text("type"),
            Message(row.text("name")),
            row.text("group"),
            {kind: _capacity(row, kind, classes) for kind in MISALIGNMENTS},
            {trait: _trait(row, trait) for trait in TRAITS},
            tuple(row.words("catalogs")),
            Message(row.text("remark")),
            row.flag("last_resort"),
        )
        for row in read_table(resources.CATALOGS / "advisor" / "types.csv").rows
    )


def _capacity(row: Row, kind: str, classes: Table) -> Capacity:
    if row.text(kind) == "any":
        return Capacity(math.inf, estimate=False)
    for own in classes.where(**{"class": row.text(kind)}):
        return Capacity(own.signed(MISALIGNMENTS[kind]), estimate=True)
    return Capacity(row.signed(kind), estimate=False)


def _trait(row: Row, trait: str) -> Trait:
    text = row.choice(trait, ("yes", "no", "optional", "~yes", "~no", ""))
    return Trait(text.lstrip("~"), estimate=text.startswith("~"))
