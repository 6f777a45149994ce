"""What a selection found, as plain frozen data."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum

from reportgen.catalog.maker import Maker
from reportgen.core.errors import Problem
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.printed import Printed
from reportgen.families.product import Product
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Step
from reportgen.mechanics.load import Load
from reportgen.project.drive import Drive
from reportgen.project.open_points import OpenPoint
from reportgen.project.train import Station


class Status(StrEnum):
    OK = "ok"
    REVIEW = "review"
    FAILS = "fails"
    NO_FIT = "no_fit"
    INVALID = "invalid"

    @property
    def label(self) -> Message:
        return _STATUS_LABELS[self]

    @property
    def verdict(self) -> Message:
        """The label as a whole sentence."""
        return _VERDICTS.get(self, self.label)

    @property
    def mark(self) -> str:
        outcomes = {Status.OK: Outcome.PASS, Status.REVIEW: Outcome.WARN}
        return outcomes.get(self, Outcome.FAIL).mark

    @property
    def needs_review(self) -> bool:
        return self is Status.REVIEW

    @property
    def usable(self) -> bool:
        return self in (Status.OK, Status.REVIEW)


_STATUS_LABELS = {
    Status.OK: msg("suitable"),
    Status.REVIEW: msg("to review"),
    Status.FAILS: msg("not suitable"),
    Status.NO_FIT: msg("no size fits"),
    Status.INVALID: msg("invalid input"),
}
_VERDICTS = {
    Status.OK: msg("Suitable: every check that was made passes"),
    Status.REVIEW: msg("To be reviewed: no check fails, but there are open points"),
    Status.FAILS: msg("Not suitable: this size fails a check"),
    Status.NO_FIT: msg("No size of this catalogue fits this drive"),
}


NOT_SIZED = Rule(
    "sizing", msg("Sizing for the load"), estimate=True, essential=True, deviation=True
).skip(
    msg(
        "The part is offered like for like and was not sized, since no load was stated. Its "
        "strength, life and speed were not checked."
    )
)


@dataclass(frozen=True)
class Rejection:
    size: str
    failed: tuple[Check, ...]


@dataclass(frozen=True)
class OwnInput:
    """One that a catalogue asks for, beyond the drive's keys."""

    label: Message
    value: object
    assumed: bool


@dataclass(frozen=True)
class Result:
    """The outcome for one drive and one catalogue."""

    status: Status
    tag: str = ""
    catalog: str = ""
    size: str | None = None
    design: str | None = None
    designation: str | None = None
    values: Mapping[str, float] = field(default_factory=dict)
    checks: tuple[Check, ...] = ()
    rejected: tuple[Rejection, ...] = ()
    assumptions: tuple[Message, ...] = ()
    advice: tuple[Message, ...] = ()
    footnotes: tuple[Message, ...] = ()
    """On doubtful catalogue figures that touch this part."""
    indicative: bool = False
    """Whether the size is only a guide, with no part that could be ordered."""
    problems: tuple[Problem, ...] = ()
    notes: tuple[Problem, ...] = ()
    """On keys of the drive that had no effect."""

    alternative: int = 0
    """In a comparison, its position from 1."""
    keys: tuple[str, ...] = ()
    """The given and the default keys that the method takes into account."""
    inputs: tuple[OwnInput, ...] = ()
    drive: Drive | None = None
    unsized: Drive | None = None
    """In place of `drive` in an invalid result: as much of it as could be read."""
    station: Station | None = None
    """Of a part of a train, even one that could not be read."""
    machine: str | None = None
    """The key of the one that it was sized for."""
    points: tuple[OpenPoint, ...] = ()
    """What is still open with the customer."""
    agreed: tuple[Message, ...] = ()
    """The deviations that the customer has accepted. An offer still has to state them."""
    maker: Maker | None = None
    product: Product | None = None
    """None for a drive that could not be read."""
    part: object = None
    terms: Message | None = None
    load: Load | None = None
    load_steps: tuple[Step, ...] = ()
    further_steps: tuple[Step, ...] = ()
    """Calculations that belong to no check."""
    step_groups: tuple[tuple[Message, tuple[Step, ...]], ...] = ()
    """More of them, each group under its title."""
    sections: tuple["Result", ...] = ()
    """Of a shaft line, from its input end. `pieces` gives them with their tag and catalogue."""

    @property
    def pieces(self) -> tuple["Result", ...]:
        """What is ordered, lifted and greased one by one: a line's sections, or else itself."""
        named = (
            replace(own, tag=self.tag, catalog=self.catalog, maker=self.maker, keys=self.keys)
            for own in self.sections
        )
        return tuple(named) or (self,)

    @property
    def family(self) -> str:
        """Names the folder of templates that lays out `part`."""
        return self.product.name if self.product else ""

    @property
    def readable(self) -> Drive:
        return self.drive or self.unsized or Drive()

    @property
    def printed(self) -> Printed:
        return self.product.printed(self) if self.product else Printed(self)

    @property
    def orderable(self) -> bool:
        return self.status.usable and self.part is not None

    @property
    def is_sized(self) -> bool:
        """False for a part that is taken by its code alone."""
        return self.check(NOT_SIZED.id) is None

    def check(self, id: str) -> Check | None:
        return next((check for check in self.checks if check.id == id), None)

    @property
    def life(self) -> Quantity | Message | None:
        """The calculated bearing life, as it is printed."""
        check = self.check("life")
        return check.figures[1] if check and check.figures else None

    @property
    def governing(self) -> Check | None:
        """The rating with the least margin; on a part that fails, a check that it fails."""
        failed = [check for check in self.checks if check.status is Outcome.FAIL]
        ratings = [c for c in self.checks if c.rule.is_rating and c.utilisation is not None]
        return max(failed or ratings, key=lambda check: check.utilisation or 0, default=None)

    @property
    def open_points(self) -> tuple[Check, ...]:
        """The checks that keep the part from being `ok`."""
        return tuple(filter(_is_open, self.checks))

    @property
    def open_titles(self) -> tuple[Message, ...]:
        return tuple(check.rule.title for check in self.open_points)

    @property
    def reservations(self) -> tuple[Message, ...]:
        """Why the result is not simply `ok`."""
        if self.status is Status.NO_FIT:
            return self.advice
        missed = (c.explanation for c in self.open_points if c.missed or not self.indicative)
        why_indicative = self.advice[:1] if self.indicative else ()
        return (*filter(None, missed), *why_indicative)

    @property
    def deviations(self) -> tuple[Message, ...]:
        """The reservations on what the customer asks for."""
        return tuple(filter(None, (c.explanation for c in self.open_points if c.rule.deviation)))

    def with_checks(self, further: Sequence[Check]) -> "Result":
        """An open one turns `ok` into `review`. A result that has no checks lists none."""
        if not further:
            return self
        for_review = self.status is Status.OK and status_of(further) is Status.REVIEW
        return replace(
            self,
            status=Status.REVIEW if for_review else self.status,
            checks=(*self.checks, *further) if self.checks else (),
        )


def _is_open(check: Check) -> bool:
    return check.missed or (check.status is Outcome.NOT_CHECKED and check.rule.essential)


def status_of(checks: Iterable[Check]) -> Status:
    open_points = {check.status for check in checks if _is_open(check)}
    if Outcome.FAIL in open_points:
        return Status.FAILS
    return Status.REVIEW if open_points else Status.OK
