"""The tables of rigid, bellows and element couplings."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from reportgen.catalog.maker import Maker
from reportgen.catalog.table import Row, read_table
from reportgen.core.units import KGF
from reportgen.reading.words import plain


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


def read_forged_flanges(folder: Path, maker: Maker) -> DinCatalog:
    def size(row: Row) -> DinSize:
        return DinSize(
            shaft=row.number("d_shaft_mm"),
            centring=row.number("d1_mm"),
            bolt_circle=row.number("k_mm"),
            hole=row.number("d3_mm"),
            bolt_count=row.count("bolt_count"),
        )

    return _din_catalog(folder, maker, size)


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

    return _din_catalog(folder, maker, size)


def _din_catalog(folder: Path, maker: Maker, size: Callable[[Row], DinSize]) -> DinCatalog:
    sizes = map(size, read_table(folder / "sizes.csv").rows)
    return DinCatalog(maker, tuple(sorted(sizes, key=lambda size: size.shaft)))


@dataclass(frozen=True)
class Constants:
    """A catalogue that has no sizes, only the figures of one formula."""

    maker: Maker
    values: Mapping[str, float]


def constants_reader(table: str, *columns: str) -> Callable[[Path, Maker], Constants]:
    def read(folder: Path, maker: Maker) -> Constants:
        row = read_table(folder / table).rows[0]
        return Constants(maker, {column: row.number(column) for column in columns})

    return read


@dataclass(frozen=True)
class Pairing:
    pressure: float
    slides: bool


@dataclass(frozen=True)
class PairingCatalog:
    maker: Maker
    pairings: Mapping[str, Pairing]


def read_pairings(folder: Path, maker: Maker) -> PairingCatalog:
    pairings = {
        plain(row.text("pairing")): Pairing(
            row.optional("p_adm_min_mpa") or row.number("p_adm_min_kgf_per_cm2", KGF / 100),
            row.choice("contact", ("flexible_element", "sliding")) == "sliding",
        )
        for row in read_table(folder / "pressures.csv").rows
    }
    return PairingCatalog(maker, pairings)
