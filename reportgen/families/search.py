"""Find the first size on which no check fails."""

from collections.abc import Iterable, Sequence
from typing import Generic, NamedTuple, TypeVar

from reportgen.core.messages import Message, msg
from reportgen.families.result import Rejection
from reportgen.mechanics.check import Check, Outcome, Rule

Part = TypeVar("Part")

LOAD_CHECKS = frozenset(
    {"fatigue", "life", "service_torque", "life_torque", "rare_peak", "rating", "bore", "flange"}
)
OVERSIZE_PLACES = 3
OVERSIZE = Rule(
    "oversize",
    msg("Sizes above what the load needs"),
    estimate=True,
    on_miss=Outcome.WARN,
)


class Trial(NamedTuple, Generic[Part]):
    size: str
    part: Part
    checks: tuple[Check, ...]

    @property
    def failed(self) -> tuple[Check, ...]:
        fail = Outcome.FAIL
        return tuple([check for check in self.checks if check.status is fail])


def first_fit(trials: Iterable[Trial[Part]]) -> tuple[Trial[Part] | None, tuple[Rejection, ...]]:
    """The first trial that fails nothing, and what failed on those before it."""
    rejected: list[Rejection] = []
    for trial in trials:
        failed = trial.failed
        if not failed:
            return trial, tuple(rejected)
        rejected.append(Rejection(trial.size, failed))
    return None, tuple(rejected)


def first_to_carry_load(rejected: Sequence[Rejection]) -> Rejection | None:
    """The smallest rejected size that is strong enough and failed on something else."""
    return next((r for r in rejected if not any(map(_is_of_load, r.failed))), None)


def _is_of_load(check: Check) -> bool:
    return check.id in LOAD_CHECKS or check.rule.of_load


def remedies(rejection: Rejection) -> tuple[Message, ...]:
    return tuple(dict.fromkeys(c.rule.remedy for c in rejection.failed if c.rule.remedy))


def oversize(rejected: Sequence[Rejection]) -> Check:
    """Warn when something other than the load has made the part far larger."""
    enough = first_to_carry_load(rejected)
    check = OVERSIZE.compare(
        len(rejected) - rejected.index(enough) if enough else 0, OVERSIZE_PLACES - 1
    )
    if enough is None:
        return check
    return check.explained(
        msg(
            "{size} would carry the load, but fails the check “{check}”. {remedy}",
            size=enough.size,
            check=enough.failed[0].rule.title,
            remedy=enough.failed[0].rule.remedy or "",
        )
    )


def no_fit_advice(rejected: Sequence[Rejection]) -> tuple[Message, ...]:
    """Name the size that came closest, and what would help it."""
    if not rejected:
        return ()
    closest = closest_of(rejected)
    if first_to_carry_load(rejected):
        opening = msg("{size} is the smallest size that carries the load.", size=closest.size)
    else:
        opening = msg("{size} comes closest.", size=closest.size)
    return (opening, *reasons(closest), *remedies(closest))


def closest_of(rejected: Sequence[Rejection]) -> Rejection:
    fewest_failures = min(reversed(rejected), key=lambda rejection: len(rejection.failed))
    return first_to_carry_load(rejected) or fewest_failures


def reasons(rejection: Rejection) -> tuple[Message, ...]:
    return tuple(filter(None, (check.explanation for check in rejection.failed)))
