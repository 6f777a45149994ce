"""The charts of a cardan shaft. Their curves come from the formulas of the checks."""

import math
from collections.abc import Iterator, Sequence

from reportgen.core.errors import BadValueError
from reportgen.core.messages import Message, msg
from reportgen.drawing.chart import OPERATING_POINT, Axis, Chart, Curve, sampled
from reportgen.families.cardan.results.kinematics import ratios_along
from reportgen.families.cardan.shaft import CardanPart
from reportgen.families.result import Result
from reportgen.mechanics.check import Check

Points = tuple[tuple[float, float], ...]


def charts(result: Result) -> Iterator[Chart]:
    life, angle, speed = map(result.check, ("life", "angle", "critical_speed"))
    if life and angle:
        yield _life_over_angle(life, angle)
    if (torque := result.check("life_torque")) and torque.steps and angle:
        yield _torque_over_angle(torque, angle)
    if speed and speed.steps:
        name = msg("Length of a section") if result.sections else msg("Operating length")
        yield _speed_over_length(speed, name)
    if not isinstance(part := result.part, CardanPart):
        return
    shaft, own = part.shaft, part.shaft.angles
    if part.line:
        if 0 < max(part.line.angles) <= shaft.size.max_angle:
            yield _fluctuation(part.line.angles, part.line.phases, msg("Last section"))
    elif (
        part.states_geometry
        and shaft.design.joints == 2
        and 0 < own.largest <= shaft.size.max_angle
    ):
        yield _fluctuation((own.first, own.second), (own.phase,), msg("Centre section"))


def _angle_axis(angle: Check) -> Axis:
    return Axis(msg("Deflection angle"), "°", 0, max(angle.demand or 0, angle.limit or 0))


def _over_angle(check: Check, low: float, high: float, **fixed: float) -> Points:
    """The result of the check's last step, as far as it has one."""

    def result(beta: float) -> float:
        changes = {"beta": beta, **fixed}
        try:
            for step in check.steps:  # a make's own steps feed each other
                value = step.varied(**{n: v for n, v in changes.items() if n in step.inputs})
                changes[step.formula.result.name] = value
        except BadValueError:
            return 0
        return value

    is_level = all("beta" not in step.inputs for step in check.steps)
    points = ((low, result(low)), (high, result(high))) if is_level else sampled(result, low, high)
    return tuple(point for point in points if point[1] > 0)


def _life_over_angle(check: Check, angle: Check) -> Chart:
    life, required, x = check.step("L_h"), check.demand or 1, _angle_axis(angle)
    curve = _over_angle(check, x.low, x.high)
    lives = [required, life.value, *(hours for _, hours in curve)]
    low = 10.0 ** math.floor(math.log10(min(lives) / 1.1))
    high = 10.0 ** math.ceil(math.log10(max(lives) * 1.1))
    return Chart(
        msg("Bearing life over the angle"),
        x,
        Axis(msg("Bearing life"), "h", low, high, logarithmic=True),
        (
            Curve(msg("Calculated bearing life"), "solid", curve),
            Curve(msg("Required bearing life"), "dashed", ((0, required), (x.high, required))),
            Curve(OPERATING_POINT, "point", ((angle.demand or 0, life.value),)),
        ),
    )


def _torque_over_angle(check: Check, angle: Check) -> Chart:
    torque, rating, x = check.step("T_C"), check.limit or 1, _angle_axis(angle)
    stairs: list[tuple[float, float]] = []
    start = x.low
    for up_to, factor in check.table or ((x.high, 1),):
        if start < x.high:
            stairs += _over_angle(check, start, min(up_to, x.high), K_3=factor)
        start = up_to
    return Chart(
        msg("Torque for the required life over the angle"),
        x,
        Axis(msg("Torque"), "N·m", 0, 1.1 * max(rating, torque.value, *(y for _, y in stairs))),
        (
            Curve(msg("Torque for the required life"), "solid", tuple(stairs)),
            Curve(msg("Continuous torque rating"), "dashed", ((0, rating), (x.high, rating))),
            Curve(OPERATING_POINT, "point", ((angle.demand or 0, torque.value),)),
        ),
    )


def _speed_over_length(check: Check, length_name: Message) -> Chart:
    critical, limit, speed = check.step("n_c"), check.step("n_z2"), check.demand or 1
    length = critical.inputs["l_max"]
    # The limit falls with the square of the length; show where it meets the speed.
    longest = 1.25 * max(length, length * math.sqrt(limit.value / speed))
    criticals = sampled(lambda x: critical.varied(l_max=x), min(length, longest / 2) / 2, longest)
    return Chart(
        msg("Speed limit over the length (estimate)"),
        Axis(length_name, "mm", 0, longest),
        Axis(msg("Rotational speed"), "rpm", 0, 3 * speed),
        (
            Curve(
                msg("Speed limit"), "solid", tuple((x, limit.varied(n_c=n)) for x, n in criticals)
            ),
            Curve(
                msg("Half the critical speed"), "dotted", tuple((x, n / 2) for x, n in criticals)
            ),
            Curve(OPERATING_POINT, "point", ((length, speed),)),
        ),
    )


def _fluctuation(angles: Sequence[float], phases: Sequence[float], centre_name: Message) -> Chart:
    centre = sampled(lambda turned: 100 * (ratios_along(angles, phases, turned)[-2] - 1), 0, 360)
    output = sampled(lambda turned: 100 * (ratios_along(angles, phases, turned)[-1] - 1), 0, 360)
    reach = 1.15 * max(0.01, *(abs(y) for _, y in (*centre, *output)))
    return Chart(
        msg("Speed fluctuation over one turn"),
        Axis(msg("Position of the input shaft"), "°", 0, 360, tick=90),
        Axis(msg("Deviation from the input speed"), "%", -reach, reach),
        (Curve(msg("Output end"), "solid", output), Curve(centre_name, "dashed", centre)),
    )
