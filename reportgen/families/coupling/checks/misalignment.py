"""The checks of angle and offset."""

import dataclasses

from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.families.coupling.symbols import SYMBOLS
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula, Step
from reportgen.project.drive import Drive

MISALIGNMENT_KEYS = frozenset({"angle", "angle_horizontal", "angle_vertical", "offset"})

_REMEDY = msg("Align the shafts better, or take a coupling that permits more misalignment.")
ANGLE = Rule("angle", msg("Angular misalignment"), "alpha ≤ alpha_max", "°", remedy=_REMEDY)
OFFSET = Rule("offset", msg("Radial offset"), "y ≤ y_max", "mm", remedy=_REMEDY)
COMPOUND_ANGLE = Formula("alpha = arctan(sqrt(tan(alpha_h) ** 2 + tan(alpha_v) ** 2))", SYMBOLS)

_TYPICAL_ANGLES, _TYPICAL_OFFSETS = (1, 4), (0.1, 2)  # lecture notes, §10.1
_NOT_STATED = msg("No figure was stated.")
_TOO_MUCH = msg("The misalignment of {demand} is above the permissible {limit}.")


def check_misalignment(drive: Drive, max_angle: float, max_offset: float) -> tuple[Check, Check]:
    angle, steps = stated_angle(drive)
    return _compare(ANGLE, angle, max_angle, *steps), _compare(OFFSET, drive.offset, max_offset)


def check_typical_misalignment(drive: Drive) -> tuple[Check, Check]:
    """Where the source has no limits: the two ends of the range that it calls typical."""

    def within(check: Check, fails_above: float) -> Check:
        rule = dataclasses.replace(check.rule, estimate=True, on_miss=Outcome.WARN)
        if not check.missed:
            return check._replace(rule=rule)
        unusual = msg(
            "The misalignment of {demand} is above the {limit} that any such coupling takes. "
            "Have the supplier confirm it."
        )
        impossible = msg(
            "The misalignment of {demand} is beyond the {most} that the most flexible of these "
            "couplings take.",
            most=Quantity(fails_above, rule.unit),
        )
        warned = check._replace(rule=rule, status=Outcome.WARN, note=unusual)
        return warned.failing_above(fails_above, impossible)

    angle, offset = check_misalignment(drive, _TYPICAL_ANGLES[0], _TYPICAL_OFFSETS[0])
    return within(angle, _TYPICAL_ANGLES[1]), within(offset, _TYPICAL_OFFSETS[1])


def stated_angle(drive: Drive) -> tuple[float | None, tuple[Step, ...]]:
    if drive.angle_horizontal is None or drive.angle_vertical is None:
        return drive.angle, ()
    compound = COMPOUND_ANGLE(alpha_h=drive.angle_horizontal, alpha_v=drive.angle_vertical)
    return compound.value, (compound,)


def _compare(rule: Rule, stated: float | None, limit: float, *steps: Step) -> Check:
    if stated is None:
        return rule.skip(_NOT_STATED)
    return rule.compare(stated, limit, *steps).explained(_TOO_MUCH)
