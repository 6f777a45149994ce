"""The angle, life or length at which a size would pass. Each figure is confirmed by a trial."""

import dataclasses
import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from reportgen.core.errors import InputError
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.cardan.demand import Demand
from reportgen.families.cardan.results.advice import Size, TrySize
from reportgen.families.cardan.shaft import Shaft
from reportgen.families.search import Trial
from reportgen.mechanics.check import Check

_EASED_BY_ANGLE = {"life", "life_torque", "angle", "angle_speed"}
_EASED_BY_LIFE = {"life", "life_torque"}
_EASED_BY_LENGTH = {"length", "critical_speed"}
_ROUND_LIVES = [digits * 10**power for power in range(2, 6) for digits in range(10, 100)]

Retry = Callable[..., Trial[Shaft]]


def to_pass(try_size: TrySize[Size], size: Size, demand: Demand) -> Iterator[Message]:
    """`size` is one that fails for `demand`."""

    def retry(**changes: Any) -> Trial[Shaft]:
        drive = dataclasses.replace(demand.drive, **changes)
        return try_size(size, Demand(drive, demand.load, demand.peak, demand.prescribed))

    trial = try_size(size, demand)
    failed = {check.id for check in trial.failed}
    name = trial.size
    excess = max((check.utilisation or 1 for check in trial.failed), default=1)
    if failed <= _EASED_BY_ANGLE and (angle := _largest_angle(retry, trial.part, excess)):
        yield msg(
            "{size} would pass at an angle of {angle}.", size=name, angle=Quantity(angle, "°")
        )
    if failed <= _EASED_BY_LIFE and (life := _longest_life(retry, demand.drive.life, excess)):
        yield msg("{size} would pass for a life of {life}.", size=name, life=Quantity(life, "h"))
    if failed <= _EASED_BY_LENGTH and (length := _nearest_length(retry, trial)):
        yield msg(
            "{size} would pass at an operating length of {length}.",
            size=name,
            length=Quantity(length, "mm"),
        )


def _last_to_pass(
    rising: Sequence[float], trial_at: Callable[[float], Trial[Shaft]], guess: float
) -> float | None:
    """Trials are dear, and `guess` is right where the check is proportional to the value."""

    def fails(value: float) -> bool:
        try:
            return bool(trial_at(value).failed)
        except InputError:  # a make's own formula need not hold beside the drive's figures
            return True

    if not rising:
        return None
    near = max(bisect_right(rising, guess) - 1, 0)
    if fails(rising[near]):
        first_to_fail = bisect_left(rising, True, hi=near, key=fails)
    elif near + 1 == len(rising) or fails(rising[near + 1]):
        first_to_fail = near + 1
    else:
        first_to_fail = bisect_left(rising, True, lo=near + 2, key=fails)
    return rising[first_to_fail - 1] if first_to_fail else None


def _largest_angle(retry: Retry, shaft: Shaft, excess: float) -> float | None:
    largest = shaft.angles.largest
    tenths = [tenth / 10 for tenth in range(10, math.ceil(10 * largest))]
    return _last_to_pass(tenths, lambda angle: retry(angle=angle, angle_2=None), largest / excess)


def _longest_life(retry: Retry, required: float, excess: float) -> float | None:
    shorter = _ROUND_LIVES[: bisect_left(_ROUND_LIVES, required)]
    return _last_to_pass(shorter, lambda life: retry(life=life), required / excess)


def _nearest_length(retry: Retry, trial: Trial[Shaft]) -> float | None:
    span, size = trial.part.span, trial.part.size
    if span is None:
        return None
    below, above = span.length - span.shortest, span.longest - span.length
    spigots = 2 * max(flange.centring_depth or 0 for flange in size.flanges if flange.standard)
    lengths: list[float] = [
        length
        for design in size.designs.values()
        for length in (
            math.ceil(design.length + (max(below, spigots) if design.stroke else 0)),
            math.floor(design.length + design.stroke - above),
        )
    ]
    lengths += (
        _within_speed_limit(c, span.longest) - above
        for c in trial.failed
        if c.id == "critical_speed"
    )
    for length in sorted(lengths, key=lambda length: abs(length - span.length)):
        changed = {"length": length, "length_min": length - below, "length_max": length + above}
        if length > below and not retry(**changed).failed:
            return length
    return None


def _within_speed_limit(check: Check, longest: float) -> int:
    """The limit falls with the square of the length."""
    return 5 * math.floor(longest / math.sqrt(check.utilisation or 1) / 5)
