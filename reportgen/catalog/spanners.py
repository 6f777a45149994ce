"""The spanner that fits a hexagon head or nut."""

from functools import cache

from reportgen.catalog.table import Row, standard_table
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, kept


def spanner_for(diameter: float) -> Quantity | Message | None:
    """Both sizes where heads of either standard are in use; None for a thread beyond the table."""
    if (row := _spanners().get(diameter)) is None:
        return None
    size, older = kept(Quantity(row.number("spanner_mm"), "mm")), row.optional("din931_mm")
    if older is None:
        return size
    return msg("{size} (DIN 931: {older})", size=size, older=kept(Quantity(older, "mm")))


@cache
def _spanners() -> dict[float, Row]:
    return {row.number("d_mm"): row for row in standard_table("spanners").rows}
