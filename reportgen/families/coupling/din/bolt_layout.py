"""Refuse bolts that cannot be built into a DIN coupling. A tight layout is let through."""

import math

from reportgen.core.errors import InputError
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.coupling.din.reader import DinSize
from reportgen.project.bolted import BoltKeys
from reportgen.project.values.bolts import THREAD_PITCHES

_HEAD_WIDTH = 1.5  # across the flats, in nominal diameters


def require_room_on_flange(bolts: BoltKeys, size: DinSize, shaft: float) -> None:
    diameter, circle = _diameter(bolts), bolts.circle or size.bolt_circle
    if size.hole and bolts.thread and diameter > size.hole:
        message = msg(
            "This bolt does not pass the holes of {hole}. Take a thinner one.",
            hole=Quantity(size.hole, "mm"),
        )
        raise InputError(bolts.problem("thread", message))
    if circle is None:
        return
    if size.outer_diameter and circle + diameter >= size.outer_diameter:
        message = msg(
            "Bolts on this circle lie outside the flange of {diameter}. Correct the circle.",
            diameter=Quantity(size.outer_diameter, "mm"),
        )
        raise InputError(bolts.problem("circle", message))
    if circle - diameter <= shaft:
        message = msg(
            "Bolts on this circle lie inside the shaft of {diameter}. Correct the circle.",
            diameter=Quantity(shaft, "mm"),
        )
        raise InputError(bolts.problem("circle", message))
    most = math.pi / math.asin(min(1, _HEAD_WIDTH * diameter / circle))
    if (bolts.count or size.bolt_count or 0) > most:
        raise InputError(bolts.problem("count", _too_many(most)))


def require_room_in_shells(bolts: BoltKeys, size: DinSize) -> None:
    """The bolts of a split coupling stand in two rows, one on each side of the shaft."""
    diameter = _diameter(bolts)
    if size.outer_diameter and size.shaft + 2 * diameter >= size.outer_diameter:
        message = msg("This bolt is thicker than the wall of the shells. Take a thinner one.")
        raise InputError(bolts.problem("thread", message))
    most = 2 * ((size.length or math.inf) // (_HEAD_WIDTH * diameter))
    if (bolts.count or 0) > most:
        raise InputError(bolts.problem("count", _too_many(most)))


def _diameter(bolts: BoltKeys) -> int:
    return int(bolts.thread[1:]) if bolts.thread else min(THREAD_PITCHES)


def _too_many(most: float) -> Message:
    return msg(
        "The heads of so many bolts have no room on this size. Take at most {count}.",
        count=math.floor(most),
    )
