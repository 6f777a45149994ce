"""The standard's table of parallel keys."""

from dataclasses import dataclass
from functools import cache

from reportgen.catalog.table import read_table
from reportgen.core import resources
from reportgen.core.units import Quantity, at_most, quantity_if_known


@dataclass(frozen=True)
class ParallelKey:
    shaft_over: float
    shaft_up_to: float
    width: Quantity
    height: Quantity
    shaft_depth: Quantity
    hub_depth: Quantity | None

    @property
    def name(self) -> str:
        """What it is ordered by. In inches it could be taken for the nearest inch key."""
        return f"DIN 6885 {self.width.value:g}×{self.height.value:g}"


def key_for(shaft: float) -> ParallelKey | None:
    key = next((key for key in standard_keys() if at_most(shaft, key.shaft_up_to)), None)
    return None if key is None or at_most(shaft, key.shaft_over) else key


@cache
def standard_keys() -> tuple[ParallelKey, ...]:
    return tuple(
        ParallelKey(
            row.number("shaft_over_mm"),
            row.number("shaft_up_to_mm"),
            width=Quantity(row.number("b_mm"), "mm"),
            height=Quantity(row.number("h_mm"), "mm"),
            shaft_depth=Quantity(row.number("t1_mm"), "mm"),
            hub_depth=quantity_if_known(row.optional("t2_mm"), "mm"),
        )
        for row in read_table(resources.CATALOGS / "standards" / "keys.csv").rows
    )
