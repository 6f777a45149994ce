"""The angles of the two joints, and the checks that depend on geometry alone."""

from dataclasses import dataclass, field
from functools import lru_cache

from reportgen.core.messages import msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.parts import CardanSize
from reportgen.families.cardan.prescription import FlangeChoices, no_such_flange
from reportgen.families.cardan.symbols import SYMBOLS
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula, Step

MAX_NONUNIFORMITY = 0.0027
_RIGHT_ANGLE = 90
_ONE_JOINT_BELOW = 1  # degree, §7.4
_ANGLE_ROUNDING = 0.5

ANGLE = Rule(
    "angle",
    msg("Deflection angle"),
    "beta ≤ beta_max",
    "°",
    is_rating=True,
    remedy=msg("Reduce the deflection angle."),
)
FLANGE = Rule(
    "flange",
    msg("Flanges on offer"),
    remedy=msg("Ask for another flange, or leave the choice open."),
)
DIAMETER = Rule(
    "diameter",
    msg("Swing diameter"),
    "D_S ≤ D_max",
    "mm",
    remedy=msg("Make more room for the shaft."),
)
UNIFORMITY = Rule(
    "uniformity",
    msg("Fluctuation of the output speed"),
    f"U ≤ {MAX_NONUNIFORMITY}",
    estimate=True,
    on_miss=Outcome.WARN,
)

_NO_JOINT = Rule(ANGLE.id, ANGLE.title, "beta ≤ 0", "°", remedy=msg("Take a design with joints."))
_ONE_JOINT = Rule(UNIFORMITY.id, UNIFORMITY.title, "U < U_1", source="§7.4", on_miss=Outcome.WARN)
OFFSET = Rule("offset", msg("Offset of the axes"), unit="°", estimate=True, on_miss=Outcome.WARN)

COMPOUND_ANGLE = Formula("beta_1 = arctan(sqrt(tan(beta_h) ** 2 + tan(beta_v) ** 2))", SYMBOLS)
OFFSET_ANGLE = Formula("beta_1 = arcsin(h / (l_min - 2 * l_m))", SYMBOLS)
ROTATING_DIAMETER = Formula("D_S = max(k, a)", SYMBOLS)
INPUT_JOINT = Formula("s_1 = -ln(cos(beta_1))", SYMBOLS)
OUTPUT_JOINT = Formula("s_2 = -ln(cos(beta_2))", SYMBOLS)
# cosh s1·cosh s2 − sinh s1·sinh s2·cos 2δ, rearranged so that equal angles give exactly zero.
BOTH_JOINTS = Formula(
    "s = arcosh(cosh(s_1 - s_2) + 2 * sinh(s_1) * sinh(s_2) * sin(delta) ** 2)", SYMBOLS
)
NONUNIFORMITY = Formula("U = 2 * sinh(s)", SYMBOLS, estimate=True)
OF_ONE_JOINT = Formula("U = tan(beta) * sin(beta)", SYMBOLS, "§7.4")
ONE_JOINT_LIMIT = Formula("U_1 = tan(beta_U) * sin(beta_U)", SYMBOLS, "§7.4")
NONUNIFORMITY_IN_PHASE = Formula(
    "U = abs(cos(beta_1) / cos(beta_2) - cos(beta_2) / cos(beta_1))", SYMBOLS, estimate=True
)


@dataclass(frozen=True)
class Angles:
    first: float
    second: float
    phase: float = 0
    arrangement: str = "Z"
    steps: tuple[Step, ...] = field(default=(), compare=False)
    known: bool = True
    """They may be unknown only for a shaft that was not sized."""

    @property
    def largest(self) -> float:
        return max(self.first, self.second)


def stated_angles(drive: CardanDrive) -> Angles | None:
    """None where only an offset is stated."""
    if drive.angle is not None:
        return _angles(drive, drive.angle)
    if drive.angle_horizontal is None or drive.angle_vertical is None:
        return None
    compound = COMPOUND_ANGLE(beta_h=drive.angle_horizontal, beta_v=drive.angle_vertical)
    return _angles(drive, compound.value, compound)


def angles_from_offset(drive: CardanDrive, joint_offset: float) -> Angles:
    offset, shortest = drive.offset or 0, drive.length_min or drive.length or 0
    if offset >= shortest - 2 * joint_offset:  # this size's joints cannot span it
        return _angles(drive, _RIGHT_ANGLE if offset else 0)
    angle = OFFSET_ANGLE(h=offset, l_min=shortest, l_m=joint_offset)
    return _angles(drive, angle.value, angle)


def _angles(drive: CardanDrive, first: float, *steps: Step) -> Angles:
    second = first if drive.angle_2 is None else drive.angle_2
    return Angles(first, second, drive.phase, drive.arrangement, steps)


def check_angle(angles: Angles, max_angle: float, joints: int = 2) -> Check:
    if not joints:
        return _NO_JOINT.compare(angles.largest, 0, *angles.steps).explained(
            msg("This design has no joint, so it cannot take the angle of {demand}.")
        )
    return ANGLE.compare(angles.largest, max_angle, *angles.steps).explained(
        msg("The angle of {demand} is above the joint's {limit}.")
    )


def check_offset(drive: CardanDrive, angles: Angles, joint_offset: float) -> Check | None:
    """Where both an angle and an offset are stated, the angle must be enough for the offset."""
    if not (drive.offset and drive.length) or (drive.angle, drive.angle_horizontal) == (None, None):
        return None
    needed = angles_from_offset(drive, joint_offset).first
    return OFFSET.compare(needed, angles.largest + _ANGLE_ROUNDING).explained(
        msg(
            "The offset needs an angle of {demand}, but the shaft was sized for the stated "
            "{angle}. Correct one of the two.",
            angle=Quantity(angles.largest, "°"),
        )
    )


def check_flanges(size: CardanSize, choices: FlangeChoices) -> Check | None:
    for choice in filter(None, choices):
        if size.flange(choice.type, choice.diameter) is None:
            return Check(FLANGE, Outcome.FAIL, note=no_such_flange(size, choice))
    return Check(FLANGE, Outcome.PASS) if any(choices) else None


def check_diameter(drive: CardanDrive, swing_diameter: float, flange_diameter: float) -> Check:
    if drive.max_diameter is None:
        return DIAMETER.skip(msg("The room around the shaft was not stated."))
    rotating = ROTATING_DIAMETER(k=swing_diameter, a=flange_diameter)
    return DIAMETER.compare(rotating.value, drive.max_diameter, rotating).explained(
        msg("The shaft needs a diameter of {demand} to turn; there is room for {limit}.")
    )


@lru_cache(maxsize=64)  # the same for most sizes of a drive
def check_uniformity(angles: Angles, joints: int = 2) -> Check | None:
    if joints < 2:
        return _check_one_joint(angles.largest) if joints else None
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


def _check_one_joint(angle: float) -> Check:
    swing, limit = OF_ONE_JOINT(beta=angle), ONE_JOINT_LIMIT(beta_U=_ONE_JOINT_BELOW)
    status = Outcome.WARN if at_most(_ONE_JOINT_BELOW, angle) else Outcome.PASS
    return Check(_ONE_JOINT, status, swing.value, limit.value, (swing, limit)).explained(
        msg(
            "A single joint runs evenly only below {angle}; here the output speed fluctuates by "
            "{demand} of its mean. Another joint of the shaft line must cancel that.",
            angle=Quantity(_ONE_JOINT_BELOW, "°"),
        )
    )
