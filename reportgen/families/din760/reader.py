"""The table of forged flanges, which has bolts of its own."""

from pathlib import Path

from reportgen.catalog.maker import Maker
from reportgen.catalog.table import Row
from reportgen.families.coupling.din.reader import DinCatalog, DinSize, din_catalog


def read_forged_flanges(folder: Path, maker: Maker) -> DinCatalog:
    def size(row: Row) -> DinSize:
        return DinSize(
            shaft=row.number("d_shaft_mm"),
            centring=row.number("d1_mm"),
            bolt_circle=row.number("k_mm"),
            hole=row.number("d3_mm"),
            bolt_count=row.count("bolt_count"),
        )

    return din_catalog(folder, maker, size)
