"""The tightening torque at which a bolt yields, by the torque-controlled tightening of VDI 2230."""

import math
import re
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


@cache
def _threads() -> dict[float, Row]:
    return {row.number("d_mm"): row for row in standard_table("threads").rows}


def yield_torque(diameter: float, stress: float, friction: float) -> float:
    """In N·m. A thread that is not tabulated is scaled from the nearest one."""
    nearest = min(_threads(), key=lambda own: abs(own - diameter))
    pitch, d2, d3, area, head, hole = map(
        _threads()[nearest].number,
        ("pitch_mm", "d2_mm", "d3_mm", "stress_area_mm2", "dw_mm", "dh_mm"),
    )
    torsion = 3 * d2 / (d2 + d3) * (pitch / (math.pi * d2) + 1.155 * friction)
    preload = stress * area / math.sqrt(1 + 3 * torsion**2)
    lever = 0.16 * pitch + 0.58 * d2 * friction + friction * (head + hole) / 4
    return preload * lever / 1000 * (diameter / nearest) ** 3
