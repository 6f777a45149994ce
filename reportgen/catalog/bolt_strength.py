"""The strength of a property class, and the dimensions of a thread."""

import re
from dataclasses import dataclass
from functools import cache

from reportgen.catalog.table import Row, standard_table

# ISO 898-1 guarantees more than these two names say.
_PROOF_STRESSES = {"10.9": 940, "12.9": 1100}
_STAINLESS = {"50": 210, "70": 450, "80": 600}  # ISO 3506


def proof_stress(property_class: str, diameter: float) -> float | None:
    """In MPa; None for a class that is not known."""
    if stainless := re.search(r"A[1-5] ?- ?([578]0)", property_class.upper()):
        return _STAINLESS[stainless[1]]
    steel = re.search(r"([0-9]{1,2})[.,]([689])", property_class)
    if steel is None:
        return None
    name = f"{steel[1]}.{steel[2]}"
    if name == "8.8" and diameter > 16:
        return 660
    return _PROOF_STRESSES.get(name, 10 * int(steel[1]) * int(steel[2]))


def is_stainless(property_class: str) -> bool:
    return property_class.upper().startswith("A")


@dataclass(frozen=True)
class Thread:
    """A coarse thread with its hexagon head, in mm and mm²."""

    pitch: float
    pitch_diameter: float
    minor_diameter: float
    head_bearing: float
    hole: float
    stress_area: float


@cache
def _rows() -> dict[float, Row]:
    return {row.number("d_mm"): row for row in standard_table("threads").rows}


def tabulated_diameters() -> list[float]:
    return list(_rows())


def friction_ranges() -> dict[str, tuple[float, float]]:
    """By the letter of the friction class."""
    rows = standard_table("friction").rows
    return {r.text("friction_class"): (r.number("mu_min"), r.number("mu_max")) for r in rows}


def thread_of(diameter: float) -> Thread:
    """One that is not tabulated is scaled from the nearest."""
    nearest = min(_rows(), key=lambda own: abs(own - diameter))
    row, scale = _rows()[nearest], diameter / nearest
    pitch, d2, d3, head, hole = (
        row.number(f"{name}_mm") * scale for name in ("pitch", "d2", "d3", "dw", "dh")
    )
    return Thread(pitch, d2, d3, head, hole, row.number("stress_area_mm2") * scale**2)
