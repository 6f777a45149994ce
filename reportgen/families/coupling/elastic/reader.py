"""The sizes and factors of an elastic coupling's catalogue."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from reportgen.catalog.doubts import Doubt, read_doubts
from reportgen.catalog.maker import Maker
from reportgen.catalog.table import Row, Table, machine_key, read_table
from reportgen.core.units import KGF


@dataclass(frozen=True, kw_only=True)
class ElasticSize:
    name: str
    min_bore: float | None
    max_bore: float
    outer_diameter: float
    hub_diameter: float
    length: float
    hub_length: float
    mass: float
    inertia: float
    gap: float
    gap_tolerance: float | None
    max_offset: float
    max_angle: float
    power_per_speed: float
    torque: float
    max_speed: float


@dataclass(frozen=True)
class MachineFactor:
    value: float
    assumed: bool
    below_power_per_speed: float | None


@dataclass(frozen=True)
class ElasticCatalog:
    maker: Maker
    sizes: tuple[ElasticSize, ...]
    machines: Mapping[str, MachineFactor]
    doubts: tuple[Doubt, ...]
    time_factors: tuple[tuple[float, float], ...] = ()
    """Ts, after the hours a day up to which it holds."""
    driver_factors: Mapping[str, float] | None = None


def read_elastic(folder: Path, maker: Maker) -> ElasticCatalog:
    ratings = read_table(folder / "ratings.csv")
    return ElasticCatalog(
        maker,
        sizes=tuple(_size(row, ratings) for row in read_table(folder / "dimensions.csv").rows),
        machines={
            machine_key(row): MachineFactor(
                row.number("r"),
                row.text("basis") == "assumed",
                row.optional("n_over_n_max_cv_per_rpm"),
            )
            for row in read_table(folder / "factor_r.csv").rows
        },
        doubts=read_doubts(folder),
    )


def _size(row: Row, ratings: Table) -> ElasticSize:
    rating = ratings.matching(lambda other: other.text("size") == row.text("size"), row, "size")[0]
    return ElasticSize(
        name=row.text("size"),
        min_bore=row.optional("bore_min_mm"),
        max_bore=row.number("bore_max_mm"),
        outer_diameter=row.number("d_outer_mm"),
        hub_diameter=row.number("d_hub_mm"),
        length=row.number("c_mm"),
        hub_length=row.number("l_mm"),
        mass=row.number("mass_kg"),
        inertia=rating.number("gd2_kgfm2", 1 / 4),
        gap=rating.number("x_mm"),
        gap_tolerance=rating.optional("x_tol_mm"),
        max_offset=rating.number("y_max_mm"),
        max_angle=rating.number("z_max_deg"),
        power_per_speed=rating.number("rating_cv_per_rpm"),
        torque=rating.number("mt_kgfm", KGF),
        max_speed=rating.number("n_max_rpm"),
    )
