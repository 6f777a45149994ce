"""What gives way first when the driven machine jams, and when a limiter would have to release."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.core.units import NOISE, at_most
from reportgen.families.result import Result
from reportgen.trains.member import Member

_SLIP = msg("flange slip (estimate)")
_RATINGS = ("rating", "service_torque")
_ROOM_FOR_TOLERANCE = 0.1
"""Our estimate of the least width of a window, over its lower end, that a limiter can keep to."""


@dataclass(frozen=True)
class Link:
    member: Member
    torque: float | None
    """The most that one part bears, at its own shaft. None if that is not known."""
    cause: Message | None = None

    @property
    def at_driver(self) -> float | None:
        """The torque of the prime mover that loads it so."""
        return self.torque and self.torque / self.member.at.torque_factor


@dataclass(frozen=True)
class Jam:
    """Its torques are those of the prime mover."""

    links: tuple[Link, ...]
    service_peak: float
    """The highest that any part was sized for. A limiter must hold it."""

    @property
    def weakest(self) -> Link | None:
        known = (link for link in self.links if link.at_driver)
        return min(known, key=lambda link: link.at_driver or 0, default=None)

    @property
    def unknown(self) -> tuple[Member, ...]:
        return tuple(link.member for link in self.links if link.torque is None)

    @property
    def window(self) -> tuple[float, float] | None:
        """In which a limiter protects the weakest link and does not release in service."""
        limit = self.weakest and self.weakest.at_driver
        return (
            (self.service_peak, limit) if limit and not at_most(limit, self.service_peak) else None
        )

    @property
    def is_narrow(self) -> bool:
        window = self.window
        return window is not None and window[1] < (1 + _ROOM_FOR_TOLERANCE) * window[0]


def jam_of(members: Sequence[Member]) -> Jam:
    parts = [member for member in members if not member.is_gearbox]
    peaks = (
        part.result.values.get("peak_torque_nm", 0) / part.at.torque_factor
        for part in parts
        if part.result
    )
    return Jam(tuple(map(_link, parts)), max(peaks, default=0))


def _link(member: Member) -> Link:
    result = member.result
    if not (result and (strength := _strength(result))):
        return Link(member, None)
    slip = result.check("flange_slip")
    if slip and slip.limit and slip.limit < strength:
        return Link(member, slip.limit, _SLIP)
    return Link(member, strength, _kind_of(strength, result))


def _kind_of(strength: float, result: Result) -> Message:
    """Where a catalogue prints no peak, the check `rare_peak` falls back on something else."""
    if (peak := result.check("rare_peak")) and peak.rule.estimate:
        return msg("estimate")
    ratings = (own for check in result.checks if check.id in _RATINGS for own in check.conditions)
    if any(math.isclose(own.limit or 0, strength, rel_tol=NOISE) for own in ratings):
        return msg("continuous rating")
    return msg("rare peak")


def _strength(result: Result) -> float | None:
    check, stated = result.check("rare_peak"), result.drive and result.drive.rare_peak_torque
    if check and stated and check.utilisation:  # a make's own check may put factors on the peak
        return stated / check.utilisation
    return check.available if check else None
