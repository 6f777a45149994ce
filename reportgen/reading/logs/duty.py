"""A load that changes: steps at the shaft, typed in or reduced from a torque log."""

import math
from dataclasses import dataclass, replace

from reportgen.core.errors import BadValueError
from reportgen.core.messages import msg
from reportgen.reading.unread import UnreadDemand


@dataclass(frozen=True)
class DutyStep:
    share: float
    """Of the whole time."""
    torque: float
    speed: float | None
    """None if a log has no speed column, so that the drive's speed holds."""


@dataclass(frozen=True)
class LogFacts:
    name: str
    rows: int
    seconds: float
    spectrum: tuple[tuple[float, float], ...]
    """Torque, and the share of the time at or above it; from the highest torque down."""
    unread: tuple[UnreadDemand, ...] = ()
    """Columns of loads that were not read, each with its highest value."""


@dataclass(frozen=True)
class Duty:
    """Torques and speeds are magnitudes."""

    steps: tuple[DutyStep, ...]
    peak: float
    speeds: tuple[float, ...]
    """Those at which the shaft runs for some time."""
    reverses: bool
    log: LogFacts | None = None

    def __post_init__(self) -> None:
        if not any(step.share and step.torque and step.speed != 0 for step in self.steps):
            message = msg("The duty has no step in which the shaft turns under load. Add one.")
            raise BadValueError(message)

    def geared(self, ratio: float, torque_factor: float) -> "Duty":
        """As it arrives behind a gearbox."""
        steps = tuple(
            DutyStep(step.share, step.torque * torque_factor, step.speed and step.speed / ratio)
            for step in self.steps
        )
        log = self.log and replace(
            self.log,
            spectrum=tuple((torque * torque_factor, time) for torque, time in self.log.spectrum),
        )
        speeds = tuple(speed / ratio for speed in self.speeds)
        return Duty(steps, self.peak * torque_factor, speeds, self.reverses, log)


def torque_at(power: float, speed: float) -> float:
    return 60_000 * power / (2 * math.pi * speed)
