"""Choose between one shaft and a line, and find the line's size and its number of supports."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from reportgen.core.errors import InputError
from reportgen.core.messages import Message, msg, plural
from reportgen.families.cardan.checks.severity import Peak
from reportgen.families.cardan.checks.speeds import CRITICAL_SPEED
from reportgen.families.cardan.demand import Demand
from reportgen.families.cardan.keys import MAX_SUPPORTS
from reportgen.families.cardan.line import layout
from reportgen.families.cardan.line.parts import in_short
from reportgen.families.cardan.line.result import line_result
from reportgen.families.cardan.line.trial import (
    as_one_trial,
    intermediate_design,
    phasing_of,
    try_sections,
)
from reportgen.families.cardan.parts import CardanSize
from reportgen.families.cardan.results import advice
from reportgen.families.cardan.shaft import CardanPart, Shaft
from reportgen.families.result import Rejection, Result, Status
from reportgen.families.search import (
    OVERSIZE,
    Trial,
    closest_of,
    first_fit,
    first_to_carry_load,
    oversize,
    reasons,
    remedies,
)
from reportgen.mechanics.check import Outcome

if TYPE_CHECKING:
    from reportgen.families.cardan.method import CardanMethod


class LineSearch:
    def __init__(self, method: "CardanMethod[Any, Any]", demand: Demand, peak: Peak) -> None:
        self._method, self._demand, self._peak = method, demand, peak

    def result(self) -> Result:
        drive = self._demand.drive
        supports = layout.stated_supports(drive)
        if supports:
            return self._with_stated(supports)
        has_lists = drive.sections or drive.angles
        alone = replace(self._demand, drive=layout.last_shaft(drive, 0)) if has_lists else None
        single = self._method.search(alone or self._demand, self._peak)
        if supports is None:
            return self._with_fewest(single)
        return self._with_alternative(single) if _suffers_from_length(single) else single

    def _with_stated(self, supports: int) -> Result:
        if not self._ends_in_two_joints:
            message = msg(
                "In a line this is the design of the last shaft, which needs two joints. Remove "
                "it, or `supports`."
            )
            drive = self._demand.drive
            raise InputError(drive.problem("part" if drive.part else "design", message))
        if self._sizes:
            return self._line(supports)
        result = self._method.no_fit((), self._demand, self._peak)
        return replace(result, advice=(self._on_offer,))

    def _with_fewest(self, single: Result) -> Result:
        single = replace(single, values={**single.values, "supports": 0})
        if not _speed_sets_size(single):
            why = msg("The line needs no support: the speed does not set the size.")
            return replace(single, assumptions=(*single.assumptions, why))
        line = self._best_line(single)
        if line is None:
            return self._without_line(single)
        why = msg("The number of supports is the least with which the speed does not set the size.")
        chosen = (why,) if not _speed_sets_size(line) else ()
        smaller = (
            [msg("Without a support, {size} would do, which is no larger.", size=single.size)]
            if single.status.usable and self._rank(single) <= self._rank(line)
            else []
        )
        return replace(
            line, assumptions=(*line.assumptions, *chosen), advice=(*smaller, *line.advice)
        )

    def _with_alternative(self, single: Result) -> Result:
        plain = replace(self._demand, drive=layout.last_shaft(self._demand.drive, 0))
        search = LineSearch(self._method, plain, self._peak)
        line = search._best_line(single)
        if line is None:
            return search._without_line(single)
        what = plural(
            "With {count} support, a line of size {size} would do: {codes}.",
            "With {count} supports, a line of size {size} would do: {codes}.",
            count=len(line.sections) - 1,
            size=line.size,
            codes=in_short(line.designation or ""),
        )
        part = single.part
        return replace(
            single,
            advice=(*single.advice, what),
            part=replace(part, as_line=line) if isinstance(part, CardanPart) else part,
        )

    def _best_line(self, single: Result) -> Result | None:
        """The first whose size the speed does not set; else the smallest, if that is a gain."""
        usable = [line for line in self._lines if line.status.usable]
        if usable and not _speed_sets_size(usable[-1]):
            return usable[-1]
        rivals = [single, *usable] if single.status.usable else usable
        best = min(rivals, key=self._rank, default=single)
        return None if best is single else best

    @cached_property
    def _lines(self) -> list[Result]:
        """With 1, 2, 3… supports, for as long as a further one can help."""
        if not (self._sizes and self._ends_in_two_joints):
            return []
        lines: list[Result] = []
        for supports in range(1, MAX_SUPPORTS + 1):
            if not layout.leaves_a_last_shaft(self._demand.drive, supports):
                break
            lines.append(self._line(supports))
            if not _speed_sets_size(lines[-1]):
                break
        return lines

    def _without_line(self, single: Result) -> Result:
        """Say why supports do not help."""
        if not self._sizes:
            return replace(single, advice=(*single.advice, self._on_offer))
        if not (self._lines and single.status is self._lines[-1].status is Status.NO_FIT):
            no_gain = msg("No line with supports gives a smaller size that passes.")
            return replace(single, advice=(*single.advice, no_gain))
        closest = closest_of(self._lines[-1].rejected)
        neither = plural(
            "No line passes either. With {count} support, {size} comes closest.",
            "No line passes either. With {count} supports, {size} comes closest.",
            count=len(self._lines),
            size=closest.size,
        )
        kept = (
            msg("Lower the speed.") if own == CRITICAL_SPEED.remedy else own
            for own in single.advice
        )
        return replace(single, advice=(*kept, neither, *reasons(closest), self._on_offer))

    def _line(self, supports: int) -> Result:
        method, demand, peak, sizes = self._method, self._demand, self._peak, self._sizes

        def try_line(size: CardanSize, own: Demand) -> Trial[Shaft]:
            return as_one_trial(try_sections(method.try_size, size, own, supports))

        rejected: tuple[Rejection, ...] = ()
        if not demand.prescribed.size:
            chosen, rejected = first_fit(try_line(size, demand) for size in sizes)
            if chosen is None:
                return self._no_fit(rejected)
        size = sizes[len(rejected)]
        sections = try_sections(method.try_size, size, demand, supports)
        alone = [
            replace(method.result_of(trial, [size], (), own, peak), drive=own.drive)
            for trial, own in sections
        ]
        line = line_result(alone, phasing_of(sections), demand.drive)
        line = line.with_checks([] if demand.prescribed.size else [oversize(rejected)])
        last = sections[-1]
        own_advice = (
            *method.advice(last.trial, last.demand),
            *advice.on_cause(rejected, demand),
            *advice.on_severity(try_line, sizes[: len(rejected)], rejected, demand, peak),
            *self._on_smallest(size),
            *advice.on_missing_results(demand.drive, {**alone[-1].values, **line.values}),
        )
        return replace(line, rejected=rejected, advice=own_advice)

    def _no_fit(self, rejected: tuple[Rejection, ...]) -> Result:
        """None is called the smallest to carry the load: those that make no line were not tried."""
        closest = closest_of(rejected)
        opening = msg("{size} comes closest.", size=closest.size)
        return replace(
            self._method.no_fit(rejected, self._demand, self._peak),
            advice=(opening, *reasons(closest), *remedies(closest), self._on_offer),
        )

    @cached_property
    def _sizes(self) -> list[CardanSize]:
        return list(filter(intermediate_design, self._method.candidates(self._demand.prescribed)))

    @property
    def _offered(self) -> tuple[str, ...]:
        return tuple(size.name for size in self._method.catalog.sizes if intermediate_design(size))

    @property
    def _ends_in_two_joints(self) -> bool:
        name, sizes = self._demand.prescribed.design, self._method.catalog.sizes
        return all(size.designs[name].joints == 2 for size in sizes if name in size.designs)

    def _rank(self, result: Result) -> int:
        names = [size.name for size in self._method.catalog.sizes]
        return names.index(result.size) if result.size in names else len(names)

    @property
    def _on_offer(self) -> Message:
        if not self._offered:
            return msg(
                "This catalogue has no intermediate shaft, so it cannot make a line with supports."
            )
        return msg("Only these sizes have an intermediate shaft: {sizes}.", sizes=self._offered)

    def _on_smallest(self, size: CardanSize) -> Iterator[Message]:
        if size.name == self._offered[0] != self._method.catalog.sizes[0].name:
            yield msg("No size below {size} has an intermediate shaft.", size=size.name)


def _speed_sets_size(result: Result) -> bool:
    """Whether a size fails on nothing but its critical speed."""
    own = [check for check in result.checks if check.status is Outcome.FAIL]
    failures = (own, *(rejection.failed for rejection in result.rejected))
    return any([check.id for check in failed] == [CRITICAL_SPEED.id] for failed in failures)


def _suffers_from_length(result: Result) -> bool:
    """Whether its length has made the shaft far too large, or has left none that passes."""
    if not result.status.usable:
        return _speed_sets_size(result)
    check, enough = result.check(OVERSIZE.id), first_to_carry_load(result.rejected)
    if not (check and check.missed and enough):
        return False
    return any(failed.id == CRITICAL_SPEED.id for failed in enough.failed)
