"""A coupling's place in the plant's maintenance plan and in its list of spares."""

import math
from collections.abc import Iterator
from typing import cast

from reportgen.core.messages import msg
from reportgen.families.coupling.part import CouplingPart
from reportgen.families.coupling.printed import PrintedCoupling
from reportgen.families.result import Result
from reportgen.families.upkeep import (
    GREASING,
    INSPECTION,
    Counted,
    Grease,
    Group,
    Spare,
    Task,
    bolts_with_nuts,
)

_YEAR = 365
"""The care sheet proposes an inspection at least this often."""


def tasks(result: Result) -> Iterator[Task]:
    assert result.maker
    part, maker = cast(CouplingPart, result.part), result.maker
    if part.needs_lubricant or maker.grease:
        days = cast(PrintedCoupling, result.printed).greasing_days
        grease = Grease(maker.grease, amount=part.grease_quantity)
        yield Task(GREASING, (msg("Renew the lubricant."),), days, is_makers=True, grease=grease)
    work = [msg("Check the alignment, and that nothing has come loose.")]
    if part.construction.wear_parts:
        work.append(msg("Check the wearing parts as the care sheet describes."))
    if part.rigid:
        work.append(msg("Look for red rust at the mating faces, which shows that they move."))
    yield Task(INSPECTION, tuple(work), _YEAR)


def spares(result: Result) -> Iterator[Counted]:
    """Couplings of one size share their wearing parts, whatever their bores."""
    assert result.maker
    part, printed = cast(CouplingPart, result.part), cast(PrintedCoupling, result.printed)
    diameters = [diameter for _, diameter in printed.shafts]
    if part.hubs and part.has_hubs:  # it can be turned end for end
        diameters.sort(key=lambda own: own.in_base_unit if own else math.inf)
    first, second = (own or msg("not stated") for own in diameters)
    shafts = msg("shafts: {first} / {second}", first=first, second=second)
    yield Spare(Group.WHOLE, part.description, (shafts,), result.maker.name, printed.name), 1
    for name in part.construction.wear_parts:
        yield Spare(Group.WEARING, name, (msg("for {part}", part=part.name),), result.maker.name), 1
    if (bolts := part.bolt) and bolts.count:
        size = msg("{thread}, length to suit {part}", thread=bolts.thread, part=printed.name)
        yield from bolts_with_nuts(
            int(bolts.count), bolts.thread, size, (bolts.bolt_class, ""), ("", "")
        )
