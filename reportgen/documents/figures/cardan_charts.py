"""The selection sheet's charts. Their curves come from the formulas of the checks."""

import math
from collections.abc import Callable

from reportgen.calc.cardan.shaft import CardanPart, Shaft
from reportgen.calc.check import Check
from reportgen.calc.result import Result
from reportgen.documents.figures.chart import Axis, Chart, Curve
from reportgen.messages import msg

_SAMPLES = 60
_OPERATING_POINT = msg("Operating point")


def charts(result: Result) -> list[Chart]:
    if not isinstance(result.part, CardanPart):
        return []
    shaft = result.part.shaft
    return [
        draw(check, shaft)
        for id, draw in (("life", _life_over_angle), ("critical_speed", _speed_over_length))
        if (check := result.check(id)) and check.steps
    ]


def _sampled(
    function: Callable[[float], float], low: float, high: float
) -> tuple[tuple[float, float], ...]:
    places = (low + (high - low) * index / _SAMPLES for index in range(_SAMPLES + 1))
    return tuple((x, function(x)) for x in places)


def _life_over_angle(check: Check, shaft: Shaft) -> Chart:
    life, required = check.step("L_h"), check.demand or 1
    widest = max(shaft.size.max_angle, shaft.angles.largest)
    curve = _sampled(lambda angle: life.varied(beta=angle), 0, widest)
    lives = [required, curve[0][1], curve[-1][1]]
    low, high = (
        10 ** math.floor(math.log10(min(lives) / 1.1)),
        10 ** math.ceil(math.log10(max(lives) * 1.1)),
    )
    return Chart(
        msg("Bearing life over the angle"),
        Axis(msg("Deflection angle"), "°", 0, widest),
        Axis(msg("Bearing life"), "h", low, high, logarithmic=True),
        (
            Curve(msg("Calculated bearing life"), "solid", curve),
            Curve(msg("Required bearing life"), "dashed", ((0, required), (widest, required))),
            Curve(_OPERATING_POINT, "point", ((shaft.angles.largest, life.value),)),
        ),
    )


def _speed_over_length(check: Check, shaft: Shaft) -> Chart:
    critical, limit, speed = check.step("n_c"), check.step("n_z2"), check.demand or 1
    length = critical.inputs["l_max"]
    # The limit falls with the square of the length; show where it meets the speed.
    longest = 1.25 * max(length, length * math.sqrt(limit.value / speed))
    shortest = min(length, longest / 2) / 2

    def over_length(of_critical: Callable[[float], float]) -> tuple[tuple[float, float], ...]:
        return _sampled(lambda x: of_critical(critical.varied(l_max=x)), shortest, longest)

    return Chart(
        msg("Speed limit over the length (estimate)"),
        Axis(msg("Operating length"), "mm", 0, longest),
        Axis(msg("Rotational speed"), "rpm", 0, 3 * speed),
        (
            Curve(msg("Speed limit"), "solid", over_length(lambda n: limit.varied(n_c=n))),
            Curve(msg("Half the critical speed"), "dotted", over_length(lambda n: n / 2)),
            Curve(_OPERATING_POINT, "point", ((length, speed),)),
        ),
    )
