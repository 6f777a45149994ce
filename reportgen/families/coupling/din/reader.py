"""The sizes of a DIN table."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from reportgen.catalog.maker import Maker
from reportgen.catalog.table import Row, read_table


@dataclass(frozen=True, kw_only=True)
class DinSize:
    """Each table gives only some of these."""

    shaft: float
    outer_diameter: float | None = None
    length: float | None = None
    mass: float | None = None
    length_with_disc: float | None = None
    mass_with_disc: float | None = None
    centring: float | None = None
    bolt_circle: float | None = None
    hole: float | None = None
    bolt_count: int | None = None

    @property
    def name(self) -> str:
        return f"d {self.shaft:g}"


@dataclass(frozen=True)
class DinCatalog:
    maker: Maker
    sizes: tuple[DinSize, ...]


def read_mounted_couplings(folder: Path, maker: Maker) -> DinCatalog:
    def size(row: Row) -> DinSize:
        return DinSize(
            shaft=row.number("d_shaft_mm"),
            outer_diameter=row.number("d_outer_mm"),
            length=row.number("l_mm"),
            mass=row.number("mass_kg"),
            length_with_disc=row.optional("l1_with_disc_mm"),
            mass_with_disc=row.optional("mass_with_disc_kg"),
        )

    return din_catalog(folder, maker, size)


def din_catalog(folder: Path, maker: Maker, size: Callable[[Row], DinSize]) -> DinCatalog:
    sizes = map(size, read_table(folder / "sizes.csv").rows)
    return DinCatalog(maker, tuple(sorted(sizes, key=lambda size: size.shaft)))
