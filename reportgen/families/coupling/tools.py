"""The tools for fitting a coupling."""

from collections.abc import Iterator

from reportgen.catalog.maker import Maker
from reportgen.core.messages import msg
from reportgen.core.units import quantity_if_known
from reportgen.families import tools
from reportgen.families.coupling.part import CouplingPart
from reportgen.families.tools import Tool


def tools_for(part: CouplingPart, maker: Maker) -> Iterator[Tool]:
    if part.bolt:
        yield from tools.for_bolts(float(part.bolt.thread[1:]), part.bolt.stages)
    else:
        yield Tool(
            msg("Spanners and a torque wrench"),
            msg("for the maker's screws and the machines' feet"),
        )
    mass = quantity_if_known(part.figure("m") or None, "kg")
    if mass and not tools.can_be_carried(mass):
        yield tools.lifting_gear(mass)
    bores = tuple(dict.fromkeys(hub.bore for hub in part.hubs if hub.bore))
    yield Tool(msg("Micrometer for the shafts"), bores)
    if part.has_hubs:
        yield Tool(msg("Fitting tool and puller for the hubs"))
    if gap := part.permissible and part.permissible.gap:
        if part.has_spacer:
            yield Tool(msg("Inside micrometer or measuring rod"), gap)
        else:
            yield Tool(msg("Thickness gauges or calipers for the gap"), gap)
    yield from (tools.DIAL_GAUGE, tools.SHIMS)
    if part.needs_lubricant or maker.grease:
        yield Tool(msg("Grease gun"), maker.grease)
    yield from (tools.CLEANING, tools.LOCK)
