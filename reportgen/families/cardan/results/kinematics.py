"""How unevenly the joints turn (Voith §7.4, whose equations 2, 3 and 5 are misprinted)."""

import math

from reportgen.families.cardan.checks.geometry import Angles, check_uniformity
from reportgen.families.cardan.shaft import Shaft
from reportgen.families.cardan.symbols import SYMBOLS
from reportgen.mechanics.formula import Formula, Step
from reportgen.mechanics.load import Load

CENTRE_SLOWEST = Formula("n_Cmin = n * cos(beta_1)", SYMBOLS, "§7.4")
CENTRE_FASTEST = Formula("n_Cmax = n / cos(beta_1)", SYMBOLS, "§7.4")
OUTPUT_SLOWEST = Formula("n_2min = n * (sqrt(4 + U ** 2) - U) / 2", SYMBOLS)
OUTPUT_FASTEST = Formula("n_2max = n * (sqrt(4 + U ** 2) + U) / 2", SYMBOLS)


def speed_swings(shaft: Shaft, load: Load) -> dict[str, Step]:
    """The extremes within one turn, by the name of their value."""
    if not shaft.design.joints:
        return {}
    steps = {
        "centre_speed_min_rpm": CENTRE_SLOWEST(n=load.speed, beta_1=shaft.angles.first),
        "centre_speed_max_rpm": CENTRE_FASTEST(n=load.speed, beta_1=shaft.angles.first),
    }
    uniformity = check_uniformity(shaft.angles, shaft.design.joints)
    if uniformity and (residual := uniformity.demand):
        steps["output_speed_min_rpm"] = OUTPUT_SLOWEST(n=load.speed, U=residual)
        steps["output_speed_max_rpm"] = OUTPUT_FASTEST(n=load.speed, U=residual)
    return steps


def speed_ratios(angles: Angles, turned: float) -> tuple[float, float]:
    """Centre section and output speed over input speed, when the input has `turned` degrees."""
    first, second, position = map(math.radians, (angles.first, angles.second, turned))
    centre = math.atan2(math.sin(position), math.cos(first) * math.cos(position))
    # The second joint's driving yoke stands a quarter turn from the first one's.
    at_second = centre + math.radians(90 + angles.phase)
    to_centre = _joint_ratio(first, position)
    return to_centre, to_centre * _joint_ratio(second, at_second)


def _joint_ratio(angle: float, position: float) -> float:
    return math.cos(angle) / (1 - math.sin(angle) ** 2 * math.cos(position) ** 2)
