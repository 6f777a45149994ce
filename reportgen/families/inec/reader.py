"""The sizes and factors of a catalogue that uses the INEC method."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from reportgen.catalog.doubts import read_doubts
from reportgen.catalog.maker import Maker
from reportgen.catalog.table import Row, optional_table, read_table, thread_diameter
from reportgen.core.messages import msg
from reportgen.families.cardan.own_rules.reader import Range, with_own_shock_factors
from reportgen.families.cardan.parts import (
    Bolts,
    CardanCatalog,
    CardanSize,
    Cross,
    Design,
    FaceKey,
    Flange,
    Tube,
    beside_key,
    equally_spaced,
    machine_classes,
)
from reportgen.families.inec.own_rules import USUAL_VALUES, InecMaker, read_life
from reportgen.project.values.choices import SHOCKS

_TOLERANCES = {"b": "±0.1", "c": "H7"}
_PRIME_MOVERS = (
    "electric_motor",
    *(
        f"{fuel}_{count}_cylinders"
        for fuel in ("petrol", "diesel")
        for count in ("1_to_3", "4_or_more")
    ),
)
_WITHOUT_TUBE = ("04", "05")


@dataclass(frozen=True, kw_only=True)
class InecSize(CardanSize):
    continuous_torque: float
    max_torque: float | None


@dataclass(frozen=True)
class RunoutBand:
    up_to_speed: float
    runout: float
    spigot_fit: str


@dataclass(frozen=True, kw_only=True)
class InecCatalog(CardanCatalog):
    sizes: tuple[InecSize, ...]
    driver_factors: Mapping[str, tuple[float, float]]
    """K1 with and without a flexible coupling."""
    life_factors: tuple[tuple[float, float], ...]
    angle_factors: tuple[tuple[float, float], ...]
    """K2 and K3, each after the hours or degrees up to which it holds."""
    runouts: tuple[RunoutBand, ...]
    own_driver_factors: Mapping[str, float] = dataclasses.field(default_factory=dict)
    """By `driver`, whatever its cylinders and its coupling. They go before K1."""


def read_inec(folder: Path, maker: Maker) -> InecCatalog:
    def rows(table: str) -> tuple[Row, ...]:
        return read_table(folder / f"{table}.csv").rows

    assert isinstance(maker, InecMaker)
    tables = _SizeTables(folder)
    sizes = (
        tables.size(file.stem.removeprefix("series_"), row)
        for file in folder.glob("series_*.csv")
        for row in read_table(file).rows
    )
    catalog = InecCatalog(
        maker=maker,
        sizes=tuple(sorted(sizes, key=lambda s: (s.continuous_torque, s.swing_diameter, s.name))),
        machines=machine_classes(read_table(folder / "machines.csv")),
        shock_factors={
            row.text("shock_class"): (row.number("k_min"), row.number("k_max"))
            for row in read_table(folder / "service_factor_k.csv").covering(
                "shock_class", SHOCKS.names
            )
        },
        driver_factors={
            row.text("prime_mover"): (
                row.number("k1_with_elastic_element"),
                row.number("k1_without_elastic_element"),
            )
            for row in read_table(folder / "factor_k1.csv").covering("prime_mover", _PRIME_MOVERS)
        },
        life_factors=tuple(sorted((r.number("life_h"), r.number("k2")) for r in rows("factor_k2"))),
        angle_factors=tuple(
            sorted((row.number("beta_deg"), row.optional("k3") or 1) for row in rows("factor_k3"))
        ),
        runouts=tuple(
            map(_runout, read_table(folder / "runout_by_speed.csv").where(on_request="no"))
        ),
        doubts=read_doubts(folder),
    )
    return _with_own_rules(catalog, maker) if catalog.sizes else catalog


def _with_own_rules(catalog: InecCatalog, maker: InecMaker) -> InecCatalog:
    stated = {own.name: own.high for own in maker.driver_factors}
    asked = Range(
        [size.continuous_torque for size in catalog.sizes],
        [*stated.values(), *chain.from_iterable(catalog.driver_factors.values())],
        max(size.max_angle for size in catalog.sizes),
        USUAL_VALUES,
    )
    return dataclasses.replace(
        catalog,
        own_driver_factors=stated,
        shock_factors=with_own_shock_factors(maker, catalog.shock_factors),
        own_life=read_life(maker, asked),
    )


def _runout(row: Row) -> RunoutBand:
    runout = min(row.number("p_axial_max_mm"), row.number("r_radial_max_mm"))
    return RunoutBand(row.number("n_up_to_rpm"), runout, row.text("t_fit_shaft"))


def _cross(row: Row) -> Cross:
    return Cross(row.text("cross_ref"), row.number("a_mm"), row.number("b_mm"))


class _SizeTables:
    def __init__(self, folder: Path) -> None:
        self._lengths = read_table(folder / "lengths.csv")
        self._crosses = optional_table(folder / "crosses.csv")
        self._bolt_torques = {
            thread_diameter(row, "thread"): row.number("torque_nm")
            for row in read_table(folder / "bolt_torques.csv").rows
        }

    def size(self, series: str, row: Row) -> InecSize:
        name = row.text("type")
        models = self._lengths.matching(lambda model: model.text("type") == name, row, "type")
        return InecSize(
            name=name,
            series=series,
            continuous_torque=row.optional("mz_knm", 1000) or row.number("mz_nm"),
            max_torque=row.optional("mw_knm", 1000),
            max_angle=row.number("beta_max_deg"),
            swing_diameter=row.number("k_mm"),
            joint_offset=row.number("lm_mm"),
            tube=Tube(row.number("r_mm"), None, None),
            designs={model.text("model"): _design(model) for model in models},
            flanges=(self._flange(row),),
            cross=next(map(_cross, self._crosses.where(type=name)), None),
        )

    def _flange(self, row: Row) -> Flange:
        count, hole = row.count("z"), row.number("h_mm")
        thread = max((thread for thread in self._bolt_torques if thread <= hole), default=None)
        if thread is None:
            raise row.error(
                "h_mm", msg("{table} has no row for this. Add one.", table="bolt_torques.csv")
            )
        key = FaceKey(row.number("x_mm"), row.number("y_mm")) if row.optional("x_mm") else None
        crowded = key and count > 8
        return Flange(
            type=row.text("flange"),
            diameter=row.number("a_mm"),
            bolt_circle=row.number("b_mm"),
            centring=row.number("c_mm"),
            centring_depth=row.number("f_mm"),
            thickness=row.number("g_mm"),
            hole=hole,
            hole_angles=beside_key(count, 360 / (count + 2)) if crowded else equally_spaced(count),
            bolts=Bolts(count, thread, None, self._bolt_torques[thread]),
            tolerances=_TOLERANCES,
            companion=None,
            key=key,
        )


def _design(row: Row) -> Design:
    return Design(
        name=row.text("model"),
        length=row.number("length_mm"),
        fixed=row.text("length_kind") == "fixed",
        stroke=row.optional("lv_mm") or 0,
        mass=None,
        has_tube=row.text("model") not in _WITHOUT_TUBE,
    )
