"""The angles of the two joints, and the checks that depend on geometry alone."""

from dataclasses import dataclass

from reportgen.calc.cardan.symbols import SYMBOLS
from reportgen.calc.check import Check, Outcome, Rule
from reportgen.calc.formula import Formula
from reportgen.messages import msg
from reportgen.project.model import Drive

MAX_NONUNIFORMITY = 0.0027

ANGLE = Rule("angle", msg("Deflection angle"), "beta ≤ beta_max", "°", is_rating=True)
DIAMETER = Rule("diameter", msg("Swing diameter"), "D_S ≤ D_max", "mm")
UNIFORMITY = Rule(
    "uniformity",
    msg("Fluctuation of the output speed"),
    f"U ≤ {MAX_NONUNIFORMITY}",
    estimate=True,
    on_miss=Outcome.WARN,
)

ROTATING_DIAMETER = Formula("D_S = max(k, a)", SYMBOLS)
INPUT_JOINT = Formula("s_1 = -ln(cos(beta_1))", SYMBOLS)
OUTPUT_JOINT = Formula("s_2 = -ln(cos(beta_2))", SYMBOLS)
# cosh s1·cosh s2 − sinh s1·sinh s2·cos 2δ, rearranged so that equal angles give exactly zero.
BOTH_JOINTS = Formula(
    "s = arcosh(cosh(s_1 - s_2) + 2 * sinh(s_1) * sinh(s_2) * sin(delta) ** 2)", SYMBOLS
)
NONUNIFORMITY = Formula("U = 2 * sinh(s)", SYMBOLS, estimate=True)
NONUNIFORMITY_IN_PHASE = Formula(
    "U = abs(cos(beta_1) / cos(beta_2) - cos(beta_2) / cos(beta_1))", SYMBOLS, estimate=True
)


@dataclass(frozen=True)
class Angles:
    first: float
    second: float
    phase: float = 0

    @property
    def largest(self) -> float:
        return max(self.first, self.second)


def angles_of(drive: Drive) -> Angles:
    assert drive.angle is not None
    return Angles(drive.angle, drive.angle)


def check_angle(angles: Angles, max_angle: float) -> Check:
    return ANGLE.compare(angles.largest, max_angle).explained(
        msg("The angle of {demand} is above the joint's {limit}.")
    )


def check_diameter(drive: Drive, swing_diameter: float, flange_diameter: float) -> Check:
    if drive.max_diameter is None:
        return DIAMETER.skip(msg("The room around the shaft was not stated."))
    rotating = ROTATING_DIAMETER(k=swing_diameter, a=flange_diameter)
    return DIAMETER.compare(rotating.value, drive.max_diameter, rotating).explained(
        msg("The shaft needs a diameter of {demand} to turn; there is room for {limit}.")
    )


def check_uniformity(angles: Angles) -> Check:
    if angles.phase:
        first, second = INPUT_JOINT(beta_1=angles.first), OUTPUT_JOINT(beta_2=angles.second)
        both = BOTH_JOINTS(s_1=first.value, s_2=second.value, delta=angles.phase)
        steps = [first, second, both, NONUNIFORMITY(s=both.value)]
    else:
        steps = [NONUNIFORMITY_IN_PHASE(beta_1=angles.first, beta_2=angles.second)]
    return UNIFORMITY.compare(steps[-1].value, MAX_NONUNIFORMITY, *steps).explained(
        msg(
            "The output speed fluctuates by {demand} of its mean, more than {limit}. Make the "
            "two angles equal and keep the inner yokes in one plane."
        )
    )
