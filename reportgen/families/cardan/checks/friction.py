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


def check_slip(peak: float, flanges: Iterable[Flange], preload: Formula) -> Check | None:
    """The check at the weaker end, or None if neither end relies on friction."""
    grips = [
        _grip(
            preload,
            flange.bolts.torque,
            flange.bolts.diameter,
            flange.bolts.count,
            flange.bolt_circle,
        )
        for flange in flanges
        if flange.holds_by_friction
    ]
    if not grips:
        return None
    force, grip = min(grips, key=lambda steps: steps[1].value)
    return FLANGE_SLIP.compare(peak, grip.value, force, grip).explained(
        msg("The flanges may slip: friction carries about {limit}, and the peak is {demand}.")
    )


@lru_cache(maxsize=1024, typed=True)  # the same for every drive
def _grip(
    preload: Formula, torque: float, thread: float, count: int, bolt_circle: float
) -> tuple[Step, Step]:
    force = preload(M_A=torque, d_B=thread)
    return force, FRICTION_TORQUE(z=count, F_V=force.value, b=bolt_circle)
