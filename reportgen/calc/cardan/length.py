"""Choose the centre section and its closed length (Voith §5.1)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.calc.cardan.symbols import SYMBOLS
from reportgen.calc.check import Check, Outcome, Rule
from reportgen.calc.formula import Formula, Step
from reportgen.catalog.cardan import Design
from reportgen.messages import msg
from reportgen.project.model import Drive
from reportgen.units import at_most

LENGTH = Rule("length", msg("Length and slip travel"), "l_u ≤ l_v", "mm", essential=True)
NO_LENGTH = msg("The operating length was not stated.")

# The closed shaft must pass both spigots when it is fitted.
LONGEST_CLOSED = Formula("l_zmax = min(l_min, l_B - 2 * t)", SYMBOLS)
BEST_CLOSED = Formula("l_zopt = l_B - l_v / 3", SYMBOLS)
TRAVEL_USED = Formula("l_u = l_max - l_z", SYMBOLS)

_ROUND_TO = 5
_NOISE_MM = 1e-6


@dataclass(frozen=True)
class Span:
    """The distance between the flange faces in service."""

    length: float
    shortest: float
    longest: float


@dataclass(frozen=True)
class Fit:
    design: Design
    closed_length: float | None
    """None if no length was given, or if the design does not fit."""
    check: Check


def span_of(drive: Drive) -> Span | None:
    if drive.length is None:
        return None
    return Span(drive.length, drive.length_min or drive.length, drive.length_max or drive.length)


def fit_length(span: Span | None, designs: Sequence[Design], centring_depth: float) -> Fit:
    """The first of `designs` that fits; else the one that comes closest, with a failed check."""
    if span is None:
        return Fit(designs[0], None, LENGTH.skip(NO_LENGTH))
    room = LONGEST_CLOSED(l_min=span.shortest, l_B=span.length, t=centring_depth)
    too_little_travel = []
    for design in designs:
        if not at_most(design.length, room.value):
            continue
        closed, steps = _closed_length(span, design, room.value)
        used = TRAVEL_USED(l_max=span.longest, l_z=closed)
        check = LENGTH.compare(used.value, design.stroke, room, *steps, used)
        if not check.missed:
            return Fit(design, closed, check)
        too_little_travel.append(Fit(design, None, check))
    if not too_little_travel:
        return _too_long(min(designs, key=lambda design: design.length), room)
    closest = min(too_little_travel, key=lambda fit: fit.check.utilisation or 0)
    note = msg(
        "Design {design} would have to slide {demand}; it can slide {limit}.",
        design=closest.design.name,
    )
    return Fit(closest.design, None, closest.check.explained(note))


def _closed_length(span: Span, design: Design, room: float) -> tuple[float, tuple[Step, ...]]:
    if design.fixed:
        return design.length, ()
    best = BEST_CLOSED(l_B=span.length, l_v=design.stroke)
    rounded = _ROUND_TO * math.floor(best.value / _ROUND_TO + 0.5 + _NOISE_MM)
    shortest = math.ceil(max(design.length, span.longest - design.stroke) - _NOISE_MM)
    return float(min(max(rounded, shortest), math.floor(room + _NOISE_MM))), (best,)


_ROOM = Rule(LENGTH.id, LENGTH.title, "l_z ≤ l_zmax", "mm")


def _too_long(shortest: Design, room: Step) -> Fit:
    note = msg(
        "Design {design} is at least {demand} long when compressed; there is room for {limit}.",
        design=shortest.name,
    )
    return Fit(
        shortest, None, Check(_ROOM, Outcome.FAIL, shortest.length, room.value, (room,), note)
    )
