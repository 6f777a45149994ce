"""What a fitter must bring."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.catalog.spanners import spanner_for
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity

_MOST_BY_HAND = 1000
"""In N·m. Beyond it a plain torque wrench is too long to handle."""
_HEAVIEST_BY_HAND = 15
"""In kg. One person must hold the part in place while another fastens it."""


class Tool(NamedTuple):
    name: Message
    size: object = None


LOCK = Tool(msg("Padlock and tag for the lockout"))
CLEANING = Tool(msg("Degreaser and cloths"))
SHIMS = Tool(msg("Shims for the machines' feet"))
DIAL_GAUGE = Tool(msg("Dial gauge with a magnetic stand"))


def can_be_carried(mass: Quantity | None) -> bool:
    return mass is not None and mass.in_base_unit <= _HEAVIEST_BY_HAND


def lifting_gear(mass: Quantity | None) -> Tool:
    rating = msg("each for at least {mass}", mass=mass) if mass else msg("for the delivered mass")
    return Tool(msg("Hoist and two lifting slings"), rating)


def for_bolts(diameter: float, stages: Sequence[Quantity]) -> Iterator[Tool]:
    thread = f"M{diameter:g}"
    size = spanner_for(diameter) or msg("to suit the bolts")
    yield Tool(msg("Socket and spanner for {thread}", thread=thread), size)
    if stages[-1].in_base_unit > _MOST_BY_HAND:
        wrench = msg("Hydraulic or geared torque wrench for {thread}", thread=thread)
    else:
        wrench = msg("Torque wrench for {thread}", thread=thread)
    span = msg("from {least} to {most}", least=stages[0], most=stages[-1])
    yield Tool(wrench, span)
