"""Speed limits. The makers give them as charts only, so these rules are estimates."""

import dataclasses

from reportgen.core.messages import msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.cardan.checks.length import NO_LENGTH, Span
from reportgen.families.cardan.parts import Tube
from reportgen.families.cardan.symbols import SYMBOLS
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula
from reportgen.mechanics.load import Load

HALF_CRITICAL_BAND = 8
ANGLE_SPEED_FAILS_AT = 1.5

CRITICAL_SPEED = Rule(
    "critical_speed",
    msg("Speed at this length"),
    "n_max ≤ n_z2",
    "rpm",
    estimate=True,
    is_rating=True,
    remedy=msg("Split the span with an intermediate shaft, or lower the speed."),
)
HALF_CRITICAL = Rule(
    "half_critical",
    msg("Distance from half the critical speed"),
    f"{HALF_CRITICAL_BAND} % ≤ Delta",
    "%",
    estimate=True,
    on_miss=Outcome.WARN,
)
ANGLE_SPEED = Rule(
    "angle_speed",
    msg("Speed at this angle"),
    "n_max ≤ n_z1",
    "rpm",
    estimate=True,
    on_miss=Outcome.WARN,
    is_rating=True,
    remedy=msg("Reduce the deflection angle or the speed."),
)

_SIZE_SPEED = dataclasses.replace(
    ANGLE_SPEED, title=msg("Speed for this size"), remedy=msg("Lower the speed.")
)
TOO_FAST_FOR_LENGTH = msg(
    "The speed of {demand} is above the {limit} that the tube allows at this length."
)

# The first bending mode of a steel tube on two pivots.
TUBE_CRITICAL = Formula("n_c = 1.21e8 * sqrt(D ** 2 + d ** 2) / l_max ** 2", SYMBOLS, estimate=True)
LENGTH_LIMIT = Formula("n_z2 = 0.65 * n_c", SYMBOLS, estimate=True)
DISTANCE = Formula("Delta = 100 * abs(2 * n_x / n_c - 1)", SYMBOLS, estimate=True)
# The second term keeps the swing diameter below 42 m/s.
ANGLE_LIMIT = Formula(
    "n_z1 = min(6000, 800000 / k, 17000 * min(1, 200 / k) / beta)", SYMBOLS, estimate=True
)
STRAIGHT_LIMIT = Formula("n_z1 = min(6000, 800000 / k)", SYMBOLS, estimate=True)


def check_bending(load: Load, span: Span | None, tube: Tube) -> tuple[Check, Check]:
    """The critical speed, and half of it, which the joints excite twice a turn."""
    if span is None:
        return CRITICAL_SPEED.skip(NO_LENGTH), HALF_CRITICAL.skip(NO_LENGTH)
    bore = tube.diameter - 2 * (tube.wall or 0)
    critical = TUBE_CRITICAL(D=tube.diameter, d=bore, l_max=span.longest)
    limit = LENGTH_LIMIT(n_c=critical.value)
    half = critical.value / 2
    in_range = min(max(half, load.driven_from), load.driven_up_to)
    nearest = min((in_range, *load.duty_speeds), key=lambda speed: abs(speed - half))
    distance = DISTANCE(n_x=nearest, n_c=critical.value)
    return (
        CRITICAL_SPEED.compare(load.max_speed, limit.value, critical, limit).explained(
            TOO_FAST_FOR_LENGTH
        ),
        HALF_CRITICAL.compare(HALF_CRITICAL_BAND, distance.value, distance).explained(
            msg(
                "The shaft runs near half its critical speed, where the joints can make it "
                "vibrate. Avoid lasting operation around {speed}.",
                speed=Quantity(half, "rpm", 3),
            )
        ),
    )


def check_angle_speed(load: Load, angle: float, swing_diameter: float) -> Check:
    limit = STRAIGHT_LIMIT(k=swing_diameter)
    bent = ANGLE_LIMIT(k=swing_diameter, beta=angle) if angle else limit
    check = ANGLE_SPEED.compare(load.max_speed, bent.value, bent)
    if not check.missed:
        return check
    if at_most(limit.value, bent.value):  # a smaller angle would not help
        check = check._replace(rule=_SIZE_SPEED)
        rough = msg(
            "For this size the speed of {demand} is above our estimate of {limit}. Have the "
            "maker confirm the speed."
        )
        far = msg("For this size the speed of {demand} is far above our estimate of {limit}.")
    else:
        rough = msg(
            "At this angle the speed of {demand} is above our estimate of {limit}: the shaft "
            "may run rough and wear. Reduce the angle, or have the maker confirm the speed."
        )
        far = msg("At this angle the speed of {demand} is far above our estimate of {limit}.")
    return check.explained(rough).failing_above(ANGLE_SPEED_FAILS_AT * bent.value, far)
