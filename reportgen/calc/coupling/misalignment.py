"""The checks of angle and offset."""

from reportgen.calc.check import Check, Rule
from reportgen.calc.coupling.symbols import SYMBOLS
from reportgen.calc.formula import Formula, Step
from reportgen.messages import msg
from reportgen.project.model import Drive

MISALIGNMENT_KEYS = frozenset({"angle", "angle_horizontal", "angle_vertical", "offset"})

_REMEDY = msg("Align the shafts better, or take a coupling that permits more misalignment.")
ANGLE = Rule("angle", msg("Angular misalignment"), "alpha ≤ alpha_max", "°", remedy=_REMEDY)
OFFSET = Rule("offset", msg("Radial offset"), "y ≤ y_max", "mm", remedy=_REMEDY)
COMPOUND_ANGLE = Formula("alpha = arctan(sqrt(tan(alpha_h) ** 2 + tan(alpha_v) ** 2))", SYMBOLS)

_NOT_STATED = msg("No figure was stated.")
_TOO_MUCH = msg("The misalignment of {demand} is above the permissible {limit}.")


def check_misalignment(drive: Drive, max_angle: float, max_offset: float) -> tuple[Check, Check]:
    angle, steps = _angle(drive)
    return _compare(ANGLE, angle, max_angle, *steps), _compare(OFFSET, drive.offset, max_offset)


def skip_misalignment() -> tuple[Check, Check]:
    why = msg("The source gives no limit; ask the supplier.")
    return ANGLE.skip(why), OFFSET.skip(why)


def _angle(drive: Drive) -> tuple[float | None, tuple[Step, ...]]:
    if drive.angle_horizontal is None or drive.angle_vertical is None:
        return drive.angle, ()
    compound = COMPOUND_ANGLE(alpha_h=drive.angle_horizontal, alpha_v=drive.angle_vertical)
    return compound.value, (compound,)


def _compare(rule: Rule, stated: float | None, limit: float, *steps: Step) -> Check:
    if stated is None:
        return rule.skip(_NOT_STATED)
    return rule.compare(stated, limit, *steps).explained(_TOO_MUCH)
