"""One check of a part: a demand against a limit."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from reportgen.core.messages import Message, msg
from reportgen.core.rounding import capped, told_apart
from reportgen.core.units import Quantity, at_most
from reportgen.mechanics.formula import Step


class Outcome(StrEnum):
    PASS = "pass"
    WARN = "warn"
    FAIL = "fail"
    NOT_CHECKED = "not_checked"

    @property
    def label(self) -> Message:
        return _OUTCOME_LABELS[self]

    @property
    def mark(self) -> str:
        return _OUTCOME_MARKS[self]


_OUTCOME_LABELS = {
    Outcome.PASS: msg("pass"),
    Outcome.WARN: msg("to review"),
    Outcome.FAIL: msg("fail"),
    Outcome.NOT_CHECKED: msg("not checked"),
}
_OUTCOME_MARKS = {Outcome.PASS: "✓", Outcome.WARN: "▲", Outcome.FAIL: "×", Outcome.NOT_CHECKED: "–"}


@dataclass(frozen=True)
class Rule:
    """What a check is, apart from any drive."""

    id: str
    title: Message
    condition: str = ""
    """In the symbols of its formulas, such as `M_max ≤ M_DW`."""
    unit: str = ""
    source: str = ""
    estimate: bool = False
    on_miss: Outcome = Outcome.FAIL
    is_rating: bool = False
    """Whether its margin tells how close the part is to its capacity."""
    of_load: bool = False
    """Whether it measures the part's strength, under an id that a user chose."""
    essential: bool = False
    """Whether a part is only for review while this check lacks its input."""
    deviation: bool = False
    """Whether it stands for something that the customer asks for and may not get."""
    ceiling: float | None = None
    """A limit above it, and above the demand, prints as "over" the higher of the two."""
    remedy: Message | None = None
    """What to change about the drive when every size fails it."""

    def compare(self, demand: float, limit: float, *steps: Step) -> "Check":
        status = Outcome.PASS if at_most(demand, limit) else self.on_miss
        return Check(self, status, demand, limit, steps)

    def judge(self, holds: bool, note: Message) -> "Check":
        """A check without figures. The note is for a miss."""
        return Check(self, Outcome.PASS if holds else self.on_miss).explained(note)

    def skip(self, why: Message, available: float | None = None) -> "Check":
        return Check(self, Outcome.NOT_CHECKED, note=why, available=available)


_MISSES = (Outcome.WARN, Outcome.FAIL)


class Check(NamedTuple):
    rule: Rule
    status: Outcome
    demand: float | None = None
    limit: float | None = None
    steps: tuple[Step, ...] = ()
    note: Message | None = None
    """Why it warns, fails or was not made."""
    table: tuple[tuple[float, float], ...] = ()
    """The maker's table from which one of its factors was read."""
    also: tuple["Check", ...] = ()
    """Further conditions of the same check, which have more margin than this one."""
    available: float | None = None
    """Where it lacks only its demand, the limit that it would have had."""

    @property
    def id(self) -> str:
        return self.rule.id

    @property
    def conditions(self) -> tuple["Check", ...]:
        return (self, *self.also)

    @property
    def missed(self) -> bool:
        return self.status in _MISSES

    @property
    def utilisation(self) -> float | None:
        """None too where the ratio would mean nothing, as that of two temperatures."""
        if self.demand is None or not self.limit or min(self.demand, self.limit) < 0:
            return None
        return None if self.rule.unit in ("°C", "°F") else self.demand / self.limit

    @property
    def margin(self) -> float | None:
        """The part of the limit that is left."""
        return None if self.utilisation is None else max(0.0, 1 - self.utilisation)

    @property
    def figures(self) -> tuple[Quantity, Quantity | Message] | None:
        """Demand and limit as they are printed."""
        if self.demand is None or self.limit is None:
            return None
        demand, limit = told_apart(self.demand, self.limit, self.rule.unit)
        ceiling = self.rule.ceiling
        return demand, capped(limit, ceiling and max(ceiling, self.demand))

    def explained(self, note: Message) -> "Check":
        """On a miss, add a note that may use `{demand}` and `{limit}`."""
        if not self.missed:
            return self
        return self._replace(note=note)

    def failing_above(self, limit: float, note: Message) -> "Check":
        """For a check that warns at its own limit and fails at a higher one."""
        if self.demand is None or at_most(self.demand, limit):
            return self
        return self._replace(status=Outcome.FAIL, note=note)

    @property
    def relation(self) -> str:
        """The sign that stands between its two figures."""
        if not self.missed:
            return "≤"
        return "=" if at_most(self.demand or 0, self.limit or 0) else ">"

    @property
    def explanation(self) -> Message | None:
        if self.note and (figures := self.figures):
            return self.note.fill(demand=figures[0], limit=figures[1])
        return self.note

    def step(self, symbol: str) -> Step:
        return next(step for step in self.steps if step.formula.result.name == symbol)


def tightest(*checks: Check) -> Check:
    """Several conditions as one check."""
    first, *others = sorted(checks, key=lambda check: -(check.utilisation or 0))
    return first._replace(also=tuple(others))
