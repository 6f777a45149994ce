"""The tools for fitting a cardan shaft."""

from collections.abc import Iterator

from reportgen.core.messages import msg
from reportgen.core.units import quantity_if_known
from reportgen.families import tools
from reportgen.families.cardan.results.handling import handling_of
from reportgen.families.cardan.shaft import CardanPart
from reportgen.families.tools import Tool


def tools_for(part: CardanPart) -> Iterator[Tool]:
    shaft = part.shaft
    for end in part.ends:
        yield from tools.for_bolts(end.flange.bolts.diameter, end.stages)
        if end.flange.sleeves:
            yield from tools.for_bolts(end.flange.sleeves.bolts.diameter, end.sleeve_stages)
    if shaft.has_split_sleeves:
        yield Tool(msg("Hammer and drift for the split sleeves"))
    if not handling_of(part).by_hand:
        yield tools.lifting_gear(part.mass)
    if shaft.design.joints:
        yield Tool(msg("Wedges and a strap") if shaft.design.stroke else msg("Wedges"))
        yield Tool(msg("Inclinometer and a string line"))
    length = quantity_if_known(sum(part.line.lengths) if part.line else shaft.extended_length, "mm")
    yield Tool(msg("Tape measure"), length and msg("for at least {length}", length=length))
    yield from (tools.DIAL_GAUGE, tools.SHIMS, Tool(msg("Grease gun"), part.greasing.grease))
    yield from (tools.CLEANING, tools.LOCK)
