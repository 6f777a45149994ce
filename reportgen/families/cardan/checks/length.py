"""Choose the centre section and its closed length (Voith §5.1)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.parts import CardanSize, Design
from reportgen.families.cardan.prescription import Prescription, no_such_design, no_such_profile
from reportgen.families.cardan.symbols import SYMBOLS
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula, Step

_REMEDY = msg("Change the distance between the flanges, or reduce its change in service.")
LENGTH = Rule(
    "length", msg("Length and slip travel"), "l_u ≤ l_v", "mm", essential=True, remedy=_REMEDY
)
_ROOM = Rule(LENGTH.id, LENGTH.title, "l_z ≤ l_zmax", "mm", remedy=_REMEDY)
_RIGID = Rule(LENGTH.id, LENGTH.title, "Delta_l ≤ 0", "mm", remedy=_REMEDY)
_LONG_ENOUGH = Rule(LENGTH.id, LENGTH.title, "l_0 ≤ l_B", "mm", remedy=_REMEDY)
NO_LENGTH = msg("The operating length was not stated.")

# The closed shaft must pass both spigots when it is fitted.
LONGEST_CLOSED = Formula("l_zmax = min(l_min, l_B - 2 * t)", SYMBOLS)
BEST_CLOSED = Formula("l_zopt = l_B - l_v / 3", SYMBOLS)
TRAVEL_USED = Formula("l_u = l_max - l_z", SYMBOLS)
DEPARTURE = Formula("Delta_l = max(l_max - l_z, l_z - l_min)", SYMBOLS)

_ROUND_TO = 5
_NOISE_MM = 1e-6


@dataclass(frozen=True)
class Span:
    """The distance between the flange faces in service."""

    length: float
    shortest: float
    longest: float


class Fit(NamedTuple):
    design: Design
    closed_length: float | None
    """None if the length is not known, or if the design does not fit."""
    check: Check
    profile: str | None = None


def span_of(drive: CardanDrive) -> Span | None:
    if drive.length is None:
        return None
    return Span(drive.length, drive.length_min or drive.length, drive.length_max or drive.length)


def fit_length(
    span: Span | None,
    size: CardanSize,
    prescribed: Prescription,
    usual: Sequence[str],
    centring_depth: float,
) -> Fit:
    """The design asked for, or the first `usual` one that fits; else the closest, failed."""
    names = (prescribed.design,) if prescribed.design else usual if span else usual[:1]
    designs = [size.designs[name] for name in names if name in size.designs]
    if not designs:
        return _refused(next(iter(size.designs.values())), no_such_design(size, names[0]))
    if prescribed.profile:
        with_profile = [design for design in designs if prescribed.profile in design.profiles]
        if not with_profile:
            return _refused(designs[0], no_such_profile(designs[0], prescribed.profile))
        designs = with_profile

    if span is None:
        fit = Fit(designs[0], prescribed.closed_length, LENGTH.skip(NO_LENGTH))
    elif designs[0].stroke:
        fit = _fit_sliding(span, designs, prescribed.closed_length, centring_depth)
    else:
        fit = _fit_rigid(span, designs[0], prescribed.closed_length)
    return fit._replace(profile=prescribed.profile or next(iter(fit.design.profiles), None))


def _refused(design: Design, why: Message) -> Fit:
    return Fit(design, None, Check(LENGTH, Outcome.FAIL, note=why))


def _fit_sliding(span: Span, designs: list[Design], ordered: float | None, depth: float) -> Fit:
    room = LONGEST_CLOSED(l_min=span.shortest, l_B=span.length, t=depth)
    too_little_travel = []
    for design in designs:
        if not at_most(ordered or design.length, room.value):
            continue
        closed, steps = (ordered, ()) if ordered else _closed_length(span, design, room.value)
        used = TRAVEL_USED(l_max=span.longest, l_z=closed)
        check = LENGTH.compare(used.value, design.stroke, room, *steps, used)
        if not check.missed:
            return Fit(design, closed, check)
        too_little_travel.append(Fit(design, None, check))
    if not too_little_travel:
        shortest = min(designs, key=lambda design: design.length)
        note = msg(
            "Design {design} is at least {demand} long when compressed; there is room for {limit}.",
            design=shortest.name,
        )
        check = _ROOM.compare(ordered or shortest.length, room.value, room)
        return Fit(shortest, None, check.explained(note))
    closest = min(too_little_travel, key=lambda fit: fit.check.utilisation or 0)
    note = msg(
        "Design {design} would have to slide {demand}; it can slide {limit}.",
        design=closest.design.name,
    )
    return closest._replace(check=closest.check.explained(note))


def _closed_length(span: Span, design: Design, room: float) -> tuple[float, tuple[Step, ...]]:
    if design.fixed:
        return design.length, ()
    best = BEST_CLOSED(l_B=span.length, l_v=design.stroke)
    rounded = _ROUND_TO * math.floor(best.value / _ROUND_TO + 0.5 + _NOISE_MM)
    shortest = math.ceil(max(design.length, span.longest - design.stroke) - _NOISE_MM)
    return float(min(max(rounded, shortest), math.floor(room + _NOISE_MM))), (best,)


def _fit_rigid(span: Span, design: Design, ordered: float | None) -> Fit:
    exact = ordered or (design.length if design.fixed else None)
    if exact or span.longest > span.shortest:
        length = exact or span.length
        departure = DEPARTURE(l_max=span.longest, l_min=span.shortest, l_z=length)
        check = _RIGID.compare(round(departure.value, 6), 0, departure)
        note = msg(
            "Design {design} is {length} long and cannot slide, but the distance between the "
            "flanges differs from that by up to {demand}.",
            design=design.name,
            length=Quantity(length, "mm"),
        )
    else:
        check = _LONG_ENOUGH.compare(design.length, span.length)
        note = msg(
            "Design {design} is at least {demand} long; there is room for {limit}.",
            design=design.name,
        )
    return Fit(design, None if check.missed else span.length, check.explained(note))
