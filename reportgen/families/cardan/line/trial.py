"""Try one size as a line: each section as a shaft of its own, and the joints together."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from reportgen.core.messages import labelled, msg
from reportgen.families.cardan.checks.geometry import FLANGE, UNIFORMITY
from reportgen.families.cardan.demand import Demand
from reportgen.families.cardan.keys import FlangeChoice
from reportgen.families.cardan.line import layout
from reportgen.families.cardan.line.parts import in_sections, section_title
from reportgen.families.cardan.line.phasing import Phasing, best_phasing, check_uniformity
from reportgen.families.cardan.line.supports import with_mass
from reportgen.families.cardan.parts import CardanSize, Design
from reportgen.families.cardan.prescription import Prescription
from reportgen.families.cardan.results.advice import TrySize
from reportgen.families.cardan.shaft import Shaft
from reportgen.families.search import Trial
from reportgen.mechanics.check import Check, Outcome

AnySize = TypeVar("AnySize", bound=CardanSize)

OF_A_SECTION = ("length", "critical_speed", "half_critical", "life", "angle", "angle_speed")
_REMEDIES = {
    "critical_speed": msg("Shorten the sections by more supports, or lower the speed."),
    "length": msg(
        "Lengthen the sections by fewer supports, or reduce the change of length in service."
    ),
}
_BY_GRAVITY = (Outcome.PASS, Outcome.NOT_CHECKED, Outcome.WARN, Outcome.FAIL)


class Section(NamedTuple):
    trial: Trial[Shaft]
    demand: Demand


def intermediate_design(size: CardanSize) -> Design | None:
    return next((design for design in size.designs.values() if design.joints == 1), None)


def try_sections(
    try_size: TrySize[AnySize], size: AnySize, demand: Demand, supports: int
) -> list[Section]:
    design = intermediate_design(size)
    assert design
    of_last = replace(demand, drive=layout.last_shaft(demand.drive, supports))
    last = try_size(size, of_last)
    # The sections are bolted to each other, so all but the line's output end have one flange.
    flange = last.part.flanges[0]
    choice = FlangeChoice(flange.type, flange.diameter)
    prescribed = Prescription(design=design.name, flanges=(choice, choice))
    sections = []
    for drive in layout.intermediate_shafts(demand.drive, supports):
        own = replace(demand, drive=drive, prescribed=prescribed)
        trial = _without(try_size(size, own), UNIFORMITY.id, FLANGE.id)
        sections.append(Section(trial._replace(part=with_mass(trial.part)), own))
    return [*sections, Section(_without(last, UNIFORMITY.id), of_last)]


def _without(trial: Trial[Shaft], *ids: str) -> Trial[Shaft]:
    return trial._replace(checks=tuple(check for check in trial.checks if check.id not in ids))


def phasing_of(sections: Sequence[Section]) -> Phasing:
    angles = [section.trial.part.angles for section in sections]
    return best_phasing((*(own.first for own in angles), angles[-1].second), angles[-1].phase)


def as_one_trial(sections: Sequence[Section]) -> Trial[Shaft]:
    checks = tuple(worst_of([section.trial.checks for section in sections], in_note=True))
    return sections[-1].trial._replace(checks=(*checks, check_uniformity(phasing_of(sections))))


def worst_of(of_sections: Sequence[Sequence[Check]], in_note: bool = False) -> Iterator[Check]:
    """Each check once, from the section that does worst in it. Its title says which that is.

    A rejected size is explained without the titles, and so says it `in_note` too.
    """
    by_id: dict[str, dict[int, Check]] = {}
    for number, checks in reversed(list(enumerate(of_sections, start=1))):
        for check in checks:
            by_id.setdefault(check.id, {})[number] = check
    for id, alike in by_id.items():
        worst = max(alike.values(), key=_gravity)
        if id not in OF_A_SECTION:
            yield worst
            continue
        named, last = _named(worst, alike, in_note), alike.get(len(of_sections), worst)
        # The sheet still shows how the last shaft's closed length was found.
        also = (_named(last, alike),) if id == "length" and last is not worst else ()
        rule = replace(named.rule, remedy=_REMEDIES.get(id, named.rule.remedy))
        yield named._replace(rule=rule, also=tuple(check for check in also if check.figures))


def _gravity(check: Check) -> tuple[int, float]:
    utilisation = check.utilisation
    return _BY_GRAVITY.index(check.status), float("inf") if utilisation is None else utilisation


def _named(check: Check, alike: dict[int, Check], in_note: bool = False) -> Check:
    numbers = tuple(sorted(n for n, own in alike.items() if _figures(own) == _figures(check)))
    if len(numbers) == len(alike) > 1:
        return check
    title = in_sections(check.rule.title, *numbers)
    named = check._replace(rule=replace(check.rule, title=title))
    if not in_note or check.explanation is None:
        return named
    return named.explained(labelled(section_title(*numbers), check.explanation))


def _figures(check: Check) -> tuple[object, ...]:
    return check.status, check.demand, check.limit
