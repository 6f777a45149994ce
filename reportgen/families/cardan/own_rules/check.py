"""The check of the bearing life by a make's own formula."""

from reportgen.core.messages import msg
from reportgen.core.rounding import LONGEST_LIFE
from reportgen.families.cardan.checks.severity import EASE_THE_BEARINGS
from reportgen.families.cardan.demand import Demand
from reportgen.families.cardan.own_rules.life import OwnLife, life_values
from reportgen.mechanics.check import Check, Rule

# It cites no section: that would be the method's, and the formula is not.
_LIFE = Rule(
    "life",
    msg("Bearing life"),
    "L_0 ≤ L_h",
    "h",
    is_rating=True,
    ceiling=LONGEST_LIFE,
    remedy=EASE_THE_BEARINGS,
)


def check_own_life(
    life: OwnLife, demand: Demand, angle: float, factor: float, load_rating: float
) -> Check:
    steps = life.steps(life_values(demand.load, angle, factor, load_rating))
    return _LIFE.compare(demand.drive.life, steps[-1].value, *steps).explained(
        msg("The calculated bearing life is {limit}; {demand} are required.")
    )
