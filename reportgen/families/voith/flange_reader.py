"""Join a Voith flange with its bolts, sleeves, tolerances and companion flange."""

from pathlib import Path

from reportgen.catalog.table import Row, Table, optional_table, read_table, thread_diameter
from reportgen.core.messages import msg
from reportgen.families.cardan.parts import (
    Bolts,
    Companion,
    FaceKey,
    Flange,
    Sleeves,
    beside_key,
    equally_spaced,
)

FLANGE_TYPES = ("S", "K", "Q", "H")


class FlangeTables:
    def __init__(self, folder: Path) -> None:
        self._series_r = {
            type: optional_table(folder / f"flanges_r_{type.lower()}.csv") for type in FLANGE_TYPES
        }
        self._companions = read_table(folder / "companion_flanges.csv")
        self._sleeves = optional_table(folder / "split_sleeves.csv")
        self._patterns = optional_table(folder / "hole_patterns.csv")
        self._tolerances = optional_table(folder / "flange_tolerances.csv")

    def of_size(self, series: str, joint: Row) -> tuple[Flange, ...]:
        if series == "S":
            return (self._flange(series, "S", joint),)
        flanges = tuple(
            self._flange(series, type, row)
            for type, table in self._series_r.items()
            for row in table.where(size=joint.text("size"))
        )
        if not flanges:
            raise joint.error("size", msg("No flange table has a row for this size. Add one."))
        return flanges

    def _flange(self, series: str, type: str, row: Row) -> Flange:
        companion, own = _connection(self._companions, row, type)
        return Flange(
            type=type,
            diameter=row.number("a_mm"),
            bolt_circle=row.number("b_mm"),
            centring=row.number("c_mm"),
            centring_depth=None if type == "H" else row.number("t_mm"),
            thickness=row.number("g_mm"),
            hole=row.number("h_mm"),
            hole_angles=self._hole_angles(type, row),
            bolts=_bolts(companion, "m", own),
            tolerances=self._tolerances_of(series, type),
            companion=self._companion(companion, own),
            standard=series == "S" or row.flag("standard"),
            reduced_fatigue_torque=row.optional("mdw_reduced_knm", 1000),
            sleeves=self._sleeves_of(row) if type == "K" else None,
            key=FaceKey(row.number("x_mm"), row.number("y_mm")) if type == "Q" else None,
            teeth=row.count("u") if type == "H" else None,
        )

    def _companion(self, row: Row, own: bool) -> Companion:
        keyed = row.text("x_mm")
        return Companion(
            thickness=row.number("g_mm"),
            relief_bolt_side=row.number("fa_mm"),
            relief_nut_side=row.optional("fg_mm"),
            spigot=row.optional("t_mm"),
            spigot_tolerance=row.signed("t_lower_tol_mm") if row.text("t_mm") else None,
            keyway=FaceKey(row.number("x_mm"), row.number("ya_mm")) if keyed else None,
            runout=row.optional("z1_z2_mm"),
            bolt_overhang=row.number("v_mm") if own else None,
            bolts_from_joint_side=row.flag("eb_from_joint_side") if own else None,
            tolerances=self._tolerances_of("companion", ""),
        )

    def _sleeves_of(self, flange: Row) -> Sleeves:
        row, own = _connection(self._sleeves, flange)
        return Sleeves(
            _bolts(row, "n", own),
            circle=flange.number("d_mm"),
            hole=flange.number("e_mm"),
            diameter=row.number("o_diameter_mm"),
            length=row.number("o_length_mm"),
            washer_bore=row.number("p_bore_mm"),
        )

    def _tolerances_of(self, series: str, type: str) -> dict[str, str]:
        return {
            letter: tolerance
            for row in self._tolerances.where(series=series, flange_type=type)
            for letter, tolerance in row.cells.items()
            if tolerance and letter not in ("series", "flange_type")
        }

    def _hole_angles(self, type: str, flange: Row) -> tuple[float, ...]:
        count = flange.count("z")
        for row in self._patterns.where(flange_type=type, z=str(count), equally_spaced="no"):
            return beside_key(count, row.number("pitch_deg"))
        return equally_spaced(count)


def _connection(table: Table, flange: Row, type: str = "") -> tuple[Row, bool]:
    """The row for a flange's diameter, and whether it was tabulated for this very size.

    The catalogue lists bolts for standard flanges only. Thread and torque carry over to the
    same flange on another size; bolt length and insertion side depend on the yoke and do not.
    """
    rows = table.matching(
        lambda row: (
            row.text("a_mm") == flange.text("a_mm")
            and (not type or type in row.words("flange_type"))
        ),
        flange,
        "a_mm",
    )
    own = [row for row in rows if row.text("size") == flange.text("size")]
    return (own or rows)[0], bool(own)


def _bolts(row: Row, letter: str, own: bool) -> Bolts:
    length = row.number(f"{letter}_length_mm") if own else None
    return Bolts(
        row.count("z"), thread_diameter(row, f"{letter}_thread"), length, row.number("ma_nm")
    )
