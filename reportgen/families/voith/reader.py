"""The sizes and factors of a catalogue that uses the Voith method."""

import dataclasses
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from reportgen.catalog.doubts import read_doubts
from reportgen.catalog.maker import Maker
from reportgen.catalog.table import Row, optional_table, read_table
from reportgen.core.messages import msg
from reportgen.families.cardan.own_rules.maker import CardanMaker
from reportgen.families.cardan.own_rules.reader import (
    NAMES,
    Range,
    read_own_life,
    with_own_shock_factors,
)
from reportgen.families.cardan.parts import (
    BearingEnd,
    CardanCatalog,
    CardanSize,
    Design,
    Flange,
    Tube,
    machine_classes,
)
from reportgen.families.voith.flange_reader import FlangeTables
from reportgen.mechanics.formula import Symbol
from reportgen.project.values.choices import DRIVERS, SHOCKS

KILO = 1000
TRIPOD = "TR"
JOINTS = {"FZ": 1, "Z": 0}
DRIVER_FACTOR = Symbol("K_B", "", msg("Factor for the prime mover"))
LOAD_RATING = Symbol("CR", "N·m", msg("Bearing load rating"))
_NAMES = NAMES | {"driver_factor": DRIVER_FACTOR, "load_rating": LOAD_RATING}


@dataclass(frozen=True)
class TripodRatings:
    rare_peak_torque: float
    fatigue_torque: float


@dataclass(frozen=True, kw_only=True)
class VoithSize(CardanSize):
    rare_peak_torque: float
    fatigue_torque: float
    load_rating: float
    tripod: TripodRatings | None

    @property
    def default_flange(self) -> Flange:
        """The friction flange; the largest sizes have none and take the face key flange."""
        return self.flange("S") or self.flange("Q") or self.flanges[0]


@dataclass(frozen=True)
class Tabulated:
    value: float
    assumed: bool


@dataclass(frozen=True)
class LargeSize:
    """A size of series CH or E, which have ratings only at the two ends of their range."""

    series: str
    swing_diameter: float
    max_angle: float
    diameters: tuple[float, float]
    fatigue_torques: tuple[float, float]

    @property
    def name(self) -> str:
        return f"{self.series} {self.swing_diameter:g}"


@dataclass(frozen=True, kw_only=True)
class VoithCatalog(CardanCatalog):
    sizes: tuple[VoithSize, ...]
    operating_factors: Mapping[str, Tabulated]
    spline_friction: Mapping[str, float]
    large_sizes: tuple[LargeSize, ...]
    yoke_deratings: Mapping[str, float]


def read_voith(folder: Path, maker: Maker) -> VoithCatalog:
    def rows(table: str) -> tuple[Row, ...]:
        return optional_table(folder / f"{table}.csv").rows

    assert isinstance(maker, CardanMaker)
    tables = _SizeTables(folder)
    shocks = read_table(folder / "shock_factors_k3.csv")
    catalog = VoithCatalog(
        maker=maker,
        sizes=(*tables.series("S"), *tables.series("R")),
        machines=machine_classes(shocks),
        shock_factors={
            row.text("shock_class"): (row.number("k3_min"), row.number("k3_max"))
            for row in shocks.covering("shock_class", SHOCKS.names)
        },
        operating_factors={
            row.text("driver"): Tabulated(row.number("kb"), row.flag("assumed"))
            for row in read_table(folder / "operating_factor_kb.csv").covering(
                "driver", DRIVERS.names
            )
        },
        spline_friction={r.text("order_code"): r.number("mu_max") for r in rows("spline_friction")},
        large_sizes=tuple(_large_sizes(folder)),
        yoke_deratings={
            row.text("option"): row.signed("mdw_reduction_approx_percent")
            for row in rows("ch_yoke_options")
        },
        doubts=read_doubts(folder),
    )
    return _with_own_rules(catalog, maker) if catalog.sizes else catalog


def _with_own_rules(catalog: VoithCatalog, maker: CardanMaker) -> VoithCatalog:
    stated = {own.name: Tabulated(own.high, assumed=False) for own in maker.driver_factors}
    factors = {**catalog.operating_factors, **stated}
    asked = Range(
        [size.load_rating for size in catalog.sizes],
        [factor.value for factor in factors.values()],
        max(size.max_angle for size in catalog.sizes),
    )
    return dataclasses.replace(
        catalog,
        operating_factors=factors,
        shock_factors=with_own_shock_factors(maker, catalog.shock_factors),
        own_life=read_own_life(maker, _NAMES, asked),
    )


def _large_sizes(folder: Path) -> Iterator[LargeSize]:
    def diameter(row: Row, column: str) -> float:
        return float(int(row.number(column)))  # size 590.40 has a swing diameter of 590

    steps = optional_table(folder / "ch_e_size_steps.csv")
    for row in optional_table(folder / "ch_e_ranges.csv").rows:
        for step in steps.where(series=row.text("series"), range_size_min=row.text("size_min")):
            yield LargeSize(
                row.text("series"),
                step.number("k_mm"),
                max(row.numbers("beta_max_deg")),
                (diameter(row, "size_min"), diameter(row, "size_max")),
                (row.number("mdw_min_knm", KILO), row.number("mdw_max_knm", KILO)),
            )


class _SizeTables:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._flanges = FlangeTables(folder)
        self._sections = read_table(folder / "centre_sections.csv")
        self._tubes = read_table(folder / "tubes.csv")
        self._profiles = read_table(folder / "profile_options.csv")
        self._tripods = optional_table(folder / "tripod_rtr.csv")
        self._bearing_ends = optional_table(folder / "intermediate_shafts.csv")

    def series(self, series: str) -> list[VoithSize]:
        joints = optional_table(self._folder / f"joints_{series.lower()}.csv")
        sizes = (self._size(series, joint) for joint in joints.rows)
        return sorted(sizes, key=lambda size: size.fatigue_torque)

    def _size(self, series: str, joint: Row) -> VoithSize:
        def is_own(row: Row) -> bool:
            return (row.text("series"), row.text("size")) == (series, joint.text("size"))

        tube = self._tubes.matching(is_own, joint, "size")[0]
        sections = self._sections.matching(is_own, joint, "size")
        designs = {row.text("design"): self._design(row) for row in sections}
        tripod = None
        for row in self._tripods.where(size=joint.text("size")):
            tripod = TripodRatings(row.number("mz_knm", KILO), row.number("mdw_knm", KILO))
            designs[TRIPOD] = Design(
                TRIPOD, row.number("lz_min_mm"), False, row.number("lv_mm"), None, rolls=True
            )
        bearing_ends = (
            BearingEnd(*map(row.number, ("ld_mm", "d_mm", "ga_mm", "ta_mm")))
            for row in filter(is_own, self._bearing_ends.rows)
        )
        return VoithSize(
            name=f"{series} {joint.text('size')}",
            series=series,
            rare_peak_torque=joint.number("mz_knm", KILO),
            fatigue_torque=joint.number("mdw_knm", KILO),
            load_rating=joint.number("cr_knm", KILO),
            max_angle=joint.number("beta_max_deg"),
            swing_diameter=joint.number("k_mm"),
            joint_offset=joint.number("lm_mm"),
            tube=Tube(joint.number("r_mm"), joint.number("r_wall_mm"), tube.number("m_r_kg_per_m")),
            designs=designs,
            tripod=tripod,
            bearing_end=next(bearing_ends, None),
            flanges=self._flanges.of_size(series, joint),
        )

    def _design(self, row: Row) -> Design:
        def letter(option: str) -> str:
            rows = self._profiles.matching(
                lambda profile: profile.text("profile_option") == option, row, "profile_options"
            )
            return rows[0].text("order_code")

        return Design(
            name=row.text("design"),
            length=row.number("length_mm"),
            fixed=row.text("length_kind") == "fixed",
            stroke=row.optional("lv_mm") or 0,
            mass=row.optional("mass_kg"),
            profiles=tuple(dict.fromkeys(map(letter, row.words("profile_options")))),
            joints=JOINTS.get(row.text("design"), 2),
            has_tube=row.text("design") != "GK",
        )
