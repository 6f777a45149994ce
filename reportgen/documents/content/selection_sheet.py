"""What the selection sheet shows of a result, and which of its pieces stay together."""

from dataclasses import dataclass

from reportgen.core.messages import Message
from reportgen.core.units import Quantity
from reportgen.families.result import Rejection, Result, Status
from reportgen.mechanics.check import Outcome

_NEAREST_SIZES = 3
_STEPS_IN_ONE_PIECE = 12


@dataclass(frozen=True)
class SelectionSheet:
    result: Result

    @property
    def fits(self) -> bool:
        return self.result.status is not Status.NO_FIT

    @property
    def is_short(self) -> bool:
        return self.fits and self.result.printed.has_short_calculation and not self.result.rejected

    @property
    def rejected(self) -> tuple[Rejection, ...]:
        """The next smaller sizes, the nearest first; or all, where none fits."""
        rejected = self.result.rejected
        return rejected[::-1][:_NEAREST_SIZES] if self.fits else rejected

    @property
    def has_few_rejected(self) -> bool:
        return len(self.result.rejected) < _NEAREST_SIZES

    @property
    def advice(self) -> list[Message]:
        """Without what the summary has said."""
        return [advice for advice in self.result.advice if advice not in self.result.reservations]

    @property
    def not_checked(self) -> list[tuple[list[Message], Message | None]]:
        """The titles of the checks that were left out, by their reason."""
        titles: dict[Message | None, list[Message]] = {}
        for check in self.result.checks:
            if check.status is Outcome.NOT_CHECKED:
                titles.setdefault(check.note, []).append(check.rule.title)
        return [(own, why) for why, own in titles.items()]


@dataclass(frozen=True)
class DutyTable:
    steps: list[tuple[Quantity, Quantity, Quantity]]
    """Share of the time, torque and speed."""
    peak: Quantity
    duration: Quantity | None
    """Of the torque log, if the steps come from one."""

    @property
    def is_short(self) -> bool:
        return len(self.steps) <= _STEPS_IN_ONE_PIECE


def duty_table(result: Result) -> DutyTable:
    assert result.load and result.drive and result.drive.duty
    duty = result.drive.duty
    steps = [
        (
            Quantity(100 * step.share, "%"),
            Quantity(step.torque, "N·m"),
            Quantity(step.speed or 0, "rpm", 4),
        )
        for step in result.load.duty
    ]
    duration = Quantity(duty.log.seconds, "s") if duty.log else None
    return DutyTable(steps, Quantity(duty.peak, "N·m"), duration)
