"""Which kind of coupling? Rank the types that meet the needs, and say why the others are out."""

import math
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, at_most
from reportgen.selection.coupling_types import Capacity, CouplingType, Trait

_MISALIGNMENT_NAMES = {
    "angle": (msg("Takes angular misalignment"), "°"),
    "offset": (msg("Takes radial offset"), "mm"),
    "axial": (msg("Takes axial movement"), "mm"),
}
TRAIT_NAMES = {
    "shocks": msg("Absorbs shocks"),
    "zero_backlash": msg("Free of backlash"),
    "insulating": msg("Insulates electrically"),
    "no_maintenance": msg("Needs no maintenance"),
    "disengage": msg("Can be disengaged"),
    "one_way": msg("Drives in one direction only"),
}
_ANSWERS = {"yes": msg("yes"), "no": msg("no"), "optional": msg("some makes"), "": msg("not known")}


@dataclass(frozen=True)
class Needs:
    misalignment: Mapping[str, float]
    traits: Set[str]


@dataclass(frozen=True)
class Verdict:
    type: CouplingType
    suits: bool
    reasons: tuple[Message, ...]
    """Why it suits; or, if it does not, only what rules it out."""


def advise(needs: Needs, types: Iterable[CouplingType]) -> list[Verdict]:
    """The types that suit, best first, then the others."""
    verdicts = [_judge(candidate, needs) for candidate in types]
    suited = sorted((v for v in verdicts if v.suits), key=lambda v: _drawbacks(v.type, needs))
    return [*suited, *(verdict for verdict in verdicts if not verdict.suits)]


def _judge(candidate: CouplingType, needs: Needs) -> Verdict:
    findings = list(_findings(candidate, needs))
    if against := tuple(reason for met, reason in findings if not met):
        return Verdict(candidate, False, against)
    return Verdict(candidate, True, (*(reason for _, reason in findings), candidate.remark))


def _findings(candidate: CouplingType, needs: Needs) -> Iterator[tuple[bool, Message]]:
    for kind, demand in needs.misalignment.items():
        if demand:
            capacity = candidate.capacities[kind]
            yield at_most(demand, capacity.limit), _on_misalignment(kind, capacity)
    for name, trait in candidate.traits.items():
        if name in needs.traits:
            yield trait.answer in ("yes", "optional"), _on_trait(name, trait)
        elif name == "one_way" and trait.answer == "yes":
            yield False, _on_trait(name, trait)


def _on_misalignment(kind: str, capacity: Capacity) -> Message:
    label, unit = _MISALIGNMENT_NAMES[kind]
    if math.isinf(capacity.limit):
        return _line(label, _ANSWERS["yes"], capacity.estimate)
    up_to = msg("up to {limit}", limit=Quantity(capacity.limit, unit))
    return _line(label, up_to if capacity.limit else _ANSWERS["no"], capacity.estimate)


def _on_trait(name: str, trait: Trait) -> Message:
    return _line(TRAIT_NAMES[name], _ANSWERS[trait.answer], trait.estimate)


def _line(label: Message, answer: Message, estimate: bool) -> Message:
    if estimate:
        return msg("{label}: {answer} (estimate).", label=label, answer=answer)
    return msg("{label}: {answer}.", label=label, answer=answer)


def _drawbacks(candidate: CouplingType, needs: Needs) -> tuple[int, ...]:
    """The simplest type that does the job for certain comes first."""
    asked = [kind for kind, demand in needs.misalignment.items() if demand]
    return (
        candidate.group == "clutch" and not needs.traits & {"disengage", "one_way"},
        sum(candidate.traits[name].answer == "optional" for name in needs.traits),
        candidate.last_resort,
        not candidate.catalogs,
        sum(candidate.capacities[kind].estimate for kind in asked),
    )
