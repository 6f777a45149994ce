"""How unevenly the joints turn (Voith §7.4, whose equations 2, 3 and 5 are misprinted)."""

import math
from collections.abc import Sequence

from reportgen.families.cardan.checks.geometry import check_uniformity
from reportgen.families.cardan.shaft import Shaft
from reportgen.families.cardan.symbols import SYMBOLS
from reportgen.mechanics.formula import Formula, Step
from reportgen.mechanics.load import Load

CENTRE_SLOWEST = Formula("n_Cmin = n * cos(beta_1)", SYMBOLS, "§7.4")
CENTRE_FASTEST = Formula("n_Cmax = n / cos(beta_1)", SYMBOLS, "§7.4")
LEAST_TORQUE = Formula("M_Cmin = M_N * cos(beta_1)", SYMBOLS, "§7.4")
MOST_TORQUE = Formula("M_Cmax = M_N / cos(beta_1)", SYMBOLS, "§7.4")
# How far a joint's output runs ahead of its input, or lags behind it.
ANGLE_ERROR = Formula("phi_max = arctan((1 - cos(beta)) / (2 * sqrt(cos(beta))))", SYMBOLS, "§7.4")
OUTPUT_SLOWEST = Formula("n_2min = n * (sqrt(4 + U ** 2) - U) / 2", SYMBOLS)
OUTPUT_FASTEST = Formula("n_2max = n * (sqrt(4 + U ** 2) + U) / 2", SYMBOLS)
FORMULAS = (
    CENTRE_SLOWEST,
    CENTRE_FASTEST,
    LEAST_TORQUE,
    MOST_TORQUE,
    ANGLE_ERROR,
    OUTPUT_SLOWEST,
    OUTPUT_FASTEST,
)


def speed_swings(shaft: Shaft, load: Load) -> dict[str, Step]:
    """The extremes within one turn, by the name of their value."""
    if not shaft.design.joints:
        return {}
    steps = {
        "centre_speed_min_rpm": CENTRE_SLOWEST(n=load.speed, beta_1=shaft.angles.first),
        "centre_speed_max_rpm": CENTRE_FASTEST(n=load.speed, beta_1=shaft.angles.first),
        "centre_torque_min_nm": LEAST_TORQUE(M_N=load.torque, beta_1=shaft.angles.first),
        "centre_torque_max_nm": MOST_TORQUE(M_N=load.torque, beta_1=shaft.angles.first),
        "angle_error_deg": ANGLE_ERROR(beta=shaft.angles.largest),
    }
    uniformity = check_uniformity(shaft.angles, shaft.design.joints)
    return steps | output_swing(uniformity.demand if uniformity else None, load)


def output_swing(nonuniformity: float | None, load: Load) -> dict[str, Step]:
    if not nonuniformity:
        return {}
    return {
        "output_speed_min_rpm": OUTPUT_SLOWEST(n=load.speed, U=nonuniformity),
        "output_speed_max_rpm": OUTPUT_FASTEST(n=load.speed, U=nonuniformity),
    }


def ratios_along(angles: Sequence[float], phases: Sequence[float], turned: float) -> list[float]:
    """The speed behind each joint over the input speed, when the input has `turned` degrees.

    A phase is the angle of the yokes between two joints.
    """
    ratios, ratio, position = [], 1.0, math.radians(turned)
    for angle, phase in zip(map(math.radians, angles), (*phases, 0), strict=True):
        ratio *= _joint_ratio(angle, position)
        ratios.append(ratio)
        # The next joint's driving yoke stands a quarter turn from this one's.
        behind = math.atan2(math.sin(position), math.cos(angle) * math.cos(position))
        position = behind + math.radians(90 + phase)
    return ratios


def _joint_ratio(angle: float, position: float) -> float:
    return math.cos(angle) / (1 - math.sin(angle) ** 2 * math.cos(position) ** 2)
