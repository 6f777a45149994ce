"""A line chart as data. Its points are in the units of its axes."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from reportgen.core.messages import Message, msg

OPERATING_POINT = msg("Operating point")

_SAMPLES = 72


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


@dataclass(frozen=True)
class Chart:
    title: Message
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]


def sampled(
    function: Callable[[float], float], low: float, high: float
) -> tuple[tuple[float, float], ...]:
    places = (low + (high - low) * index / _SAMPLES for index in range(_SAMPLES + 1))
    return tuple((x, function(x)) for x in places)
