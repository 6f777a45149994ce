"""The sizes and factors of a catalogue that uses the Voith method."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from reportgen.catalog.cardan import CardanSize, Design, Flange, Tube
from reportgen.catalog.maker import Maker
from reportgen.catalog.table import Row, read_table
from reportgen.catalog.voith_flanges import FlangeTables

KILO = 1000


@dataclass(frozen=True, kw_only=True)
class VoithSize(CardanSize):
    rare_peak_torque: float
    fatigue_torque: float
    load_rating: float

    @property
    def default_flange(self) -> Flange:
        """The friction flange; the largest sizes have none and take the face key flange."""
        return self.flange("S") or self.flange("Q") or self.flanges[0]


@dataclass(frozen=True)
class Tabulated:
    value: float
    assumed: bool


@dataclass(frozen=True)
class MachineClass:
    shock: str
    assumed: bool


@dataclass(frozen=True)
class VoithCatalog:
    maker: Maker
    sizes: tuple[VoithSize, ...]
    """In the order in which they are tried."""
    machines: Mapping[str, MachineClass]
    shock_factors: Mapping[str, tuple[float, float]]
    operating_factors: Mapping[str, Tabulated]


def read_voith(folder: Path, maker: Maker) -> VoithCatalog:
    tables = _SizeTables(folder)
    shocks = read_table(folder / "shock_factors_k3.csv").rows
    return VoithCatalog(
        maker,
        sizes=(*tables.series("S"), *tables.series("R")),
        machines={
            row.text("driven_machine"): MachineClass(row.text("shock_class"), row.flag("assumed"))
            for row in shocks
        },
        shock_factors={
            row.text("shock_class"): (row.number("k3_min"), row.number("k3_max")) for row in shocks
        },
        operating_factors={
            row.text("driver"): Tabulated(row.number("kb"), row.flag("assumed"))
            for row in read_table(folder / "operating_factor_kb.csv").rows
        },
    )


class _SizeTables:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._flanges = FlangeTables(folder)
        self._sections = read_table(folder / "centre_sections.csv")
        self._tubes = read_table(folder / "tubes.csv")
        self._profiles = read_table(folder / "profile_options.csv")

    def series(self, series: str) -> list[VoithSize]:
        joints = read_table(self._folder / f"joints_{series.lower()}.csv")
        sizes = (self._size(series, joint) for joint in joints.rows)
        return sorted(sizes, key=lambda size: size.fatigue_torque)

    def _size(self, series: str, joint: Row) -> VoithSize:
        def is_own(row: Row) -> bool:
            return (row.text("series"), row.text("size")) == (series, joint.text("size"))

        tube = self._tubes.matching(is_own, joint, "size")[0]
        sections = self._sections.matching(is_own, joint, "size")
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
            designs={row.text("design"): self._design(row) for row in sections},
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
        )
