"""Reduce any number of log rows to a few steps that do exactly the same bearing damage."""

import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import accumulate

from reportgen.reading.logs.duty import Duty, DutyStep, LogFacts

_EXPONENT = 10 / 3  # of roller bearing life
_CLASSES_PER_E = 100  # each class is 1 % wide
_MAX_STEPS = 8
_NEGLIGIBLE = 1e-9


@dataclass(slots=True)
class _Class:
    seconds: float = 0
    turns: float = 0
    damage: float = 0
    highest: float = 0

    def add(self, other: "_Class") -> None:
        self.seconds += other.seconds
        self.turns += other.turns
        self.damage += other.damage
        self.highest = max(self.highest, other.highest)


class LoadClasses:
    """Its memory does not grow with the rows. Without speeds, pass a speed of 1."""

    def __init__(self) -> None:
        self._classes: defaultdict[int, _Class] = defaultdict(_Class)
        self._speeds: dict[int, float] = {}
        self._last_speed = 0.0

    def hold(self, seconds: float, torque: float, speed: float) -> None:
        own = self._classes[int(math.log(torque + _NEGLIGIBLE) * _CLASSES_PER_E)]
        own.seconds += seconds
        if torque > own.highest:
            own.highest = torque
        if speed > _NEGLIGIBLE:
            turns = seconds * speed
            own.turns += turns
            own.damage += turns * torque**_EXPONENT
            if speed != self._last_speed:
                self._last_speed = speed
                band = int(math.log(speed) * _CLASSES_PER_E)
                if speed > self._speeds.get(band, 0):
                    self._speeds[band] = speed

    def duty(self, name: str, rows: int, low: float, high: float, has_speed: bool) -> Duty:
        """`low` and `high` are the extreme torques with their signs."""
        classes = [self._classes[index] for index in sorted(self._classes, reverse=True)]
        seconds = sum(own.seconds for own in classes)
        shares = accumulate(own.seconds / seconds for own in classes)
        spectrum = tuple(zip((own.highest for own in classes), shares, strict=True))
        steps = tuple(
            DutyStep(
                own.seconds / seconds,
                round((own.damage / own.turns) ** (1 / _EXPONENT) if own.turns else own.highest, 9),
                own.turns / own.seconds if has_speed else None,
            )
            for own in _merged(classes)
        )
        speeds = tuple(sorted(self._speeds.values())) if has_speed else ()
        log = LogFacts(name, rows, seconds, spectrum)
        return Duty(steps, max(high, -low), speeds, low < 0 < high, log)


def _merged(classes: list[_Class]) -> list[_Class]:
    if len(classes) <= _MAX_STEPS:
        return classes
    bands: defaultdict[int, _Class] = defaultdict(_Class)
    for own in classes:
        bands[min(int(_MAX_STEPS * own.highest / classes[0].highest), _MAX_STEPS - 1)].add(own)
    return list(bands.values())
