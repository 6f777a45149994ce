"""A line chart as data. Its points are in the units of its axes."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity

OPERATING_POINT = msg("Operating point")

_SAMPLES = 72
_ROUND_STEPS = (1, 2, 5, 10)
_SLACK = 1e-9  # of a step: a limit that rounding has moved still gets its tick


@dataclass(frozen=True)
class Curve:
    label: Message
    style: Literal["solid", "dashed", "dotted", "point"]
    points: tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Axis:
    label: Message
    unit: str
    low: float
    high: float
    logarithmic: bool = False
    tick: float | None = None

    def converted(self, value: float, unit: str) -> float:
        return Quantity(value, self.unit).to(unit).value

    def in_unit(self, unit: str) -> "Axis":
        if unit == self.unit:
            return self
        low, high = self.converted(self.low, unit), self.converted(self.high, unit)
        return replace(self, unit=unit, low=low, high=high, tick=None)

    def ticks(self, most_steps: int) -> list[float]:
        """Round values from `low` to `high`; on a logarithmic axis, powers of ten."""
        if self.logarithmic:
            powers = _multiples(1, math.log10(self.low), math.log10(self.high))
            stride = max(1, math.ceil((len(powers) - 1) / most_steps))
            return [10.0**power for power in powers[::stride]]
        if self.high <= self.low:
            return [self.low]
        least = (self.high - self.low) / most_steps
        decade = 10.0 ** math.floor(math.log10(least))
        steps = (decade * step for step in _ROUND_STEPS if decade * step >= least * (1 - _SLACK))
        return _multiples(self.tick or next(steps), self.low, self.high)


def _multiples(step: float, low: float, high: float) -> list[float]:
    first, last = math.ceil(low / step - _SLACK), math.floor(high / step + _SLACK)
    return [round(index * step, 9) for index in range(first, last + 1)]


@dataclass(frozen=True)
class Chart:
    title: Message
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]

    def in_units(self, across: str, up: str) -> "Chart":
        if (across, up) == (self.x.unit, self.y.unit):
            return self

        def moved(curve: Curve) -> Curve:
            points = (
                (self.x.converted(x, across), self.y.converted(y, up)) for x, y in curve.points
            )
            return replace(curve, points=tuple(points))

        curves = tuple(map(moved, self.curves))
        return replace(self, x=self.x.in_unit(across), y=self.y.in_unit(up), curves=curves)


def sampled(
    function: Callable[[float], float], low: float, high: float
) -> tuple[tuple[float, float], ...]:
    places = (low + (high - low) * index / _SAMPLES for index in range(_SAMPLES + 1))
    return tuple((x, function(x)) for x in places)
