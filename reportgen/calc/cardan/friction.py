"""Whether a flange that holds by friction alone can carry the peaks. An estimate."""

from collections.abc import Iterable

from reportgen.calc.cardan.symbols import SYMBOLS
from reportgen.calc.check import Check, Outcome, Rule
from reportgen.calc.formula import Formula
from reportgen.catalog.cardan import Flange
from reportgen.messages import msg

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
    checks = []
    for flange in flanges:
        if flange.holds_by_friction:
            force = preload(M_A=flange.bolts.torque, d_B=flange.bolts.diameter)
            grip = FRICTION_TORQUE(z=flange.bolts.count, F_V=force.value, b=flange.bolt_circle)
            checks.append(FLANGE_SLIP.compare(peak, grip.value, force, grip))
    if not checks:
        return None
    return min(checks, key=lambda check: check.limit or 0).explained(
        msg("The flanges may slip: friction carries about {limit}, and the peak is {demand}.")
    )
