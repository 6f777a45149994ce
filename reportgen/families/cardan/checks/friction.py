"""Whether a flange that holds by friction alone can carry the peaks. An estimate."""

from collections.abc import Iterable
from functools import lru_cache

from reportgen.core.messages import msg
from reportgen.families.cardan.parts import Flange
from reportgen.families.cardan.symbols import SYMBOLS
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula, Step

FLANGE_SLIP = Rule(
    "flange_slip",
    msg("Friction grip of the flanges"),
    "max(M_max; M_P) ≤ M_F",
    "N·m",
    estimate=True,
    on_miss=Outcome.WARN,
)

FRICTION_TORQUE = Formula("M_F = 0.22 * z * F_V * (b / 2000)", SYMBOLS, estimate=True)
OTHER_PRELOAD = Formula("F_V1 = F_V * F_1 / F_0", SYMBOLS, estimate=True)
OTHER_FRICTION = Formula("M_F = 0.22 * z * F_V1 * (b / 2000)", SYMBOLS, estimate=True)


def check_slip(peak: float, flanges: Iterable[Flange], preload: Formula) -> Check | None:
    """The check at the weaker end, or None if neither end relies on friction."""
    grips = [_grip_of(flange, preload) for flange in flanges if flange.holds_by_friction]
    if not grips:
        return None
    steps = min(grips, key=lambda steps: steps[-1].value)
    return FLANGE_SLIP.compare(peak, steps[-1].value, *steps).explained(
        msg("The flanges may slip: friction carries about {limit}, and the peak is {demand}.")
    )


def _grip_of(flange: Flange, preload: Formula) -> tuple[Step, ...]:
    bolts, other = flange.bolts, flange.bolts.other
    if other is None:
        return _grip(preload, bolts.torque, bolts.diameter, bolts.count, flange.bolt_circle)
    makers = preload(M_A=other.tabulated_torque, d_B=bolts.diameter)
    force = OTHER_PRELOAD(F_V=makers.value, F_1=other.ours.preload, F_0=other.makers.preload)
    return makers, force, OTHER_FRICTION(z=bolts.count, F_V1=force.value, b=flange.bolt_circle)


@lru_cache(maxsize=1024, typed=True)  # the same for every drive
def _grip(
    preload: Formula, torque: float, thread: float, count: int, bolt_circle: float
) -> tuple[Step, Step]:
    force = preload(M_A=torque, d_B=thread)
    return force, FRICTION_TORQUE(z=count, F_V=force.value, b=bolt_circle)
