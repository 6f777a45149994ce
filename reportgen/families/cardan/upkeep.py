"""A cardan shaft's place in the plant's maintenance plan and in its list of spares."""

from collections.abc import Iterator
from typing import cast

from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.families.cardan.parts import Bolts, Flange
from reportgen.families.cardan.printed.shaft import PrintedShaft
from reportgen.families.cardan.shaft import CardanPart, Shaft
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


def tasks(result: Result) -> Iterator[Task]:
    assert result.maker
    maker, greasing = result.maker, _part(result).greasing
    designs = [_part(piece).shaft.design for piece in result.pieces]
    has_supports = any(own.joints < 2 for own in designs)
    points = (
        any(own.joints for own in designs) and msg("Grease each journal cross."),
        any(own.stroke for own in designs) and msg("Grease the length compensation."),
        has_supports and msg("Grease each support bearing as its maker prescribes."),
    )
    grease = Grease(greasing.grease, is_makers=bool(maker.grease))
    work = tuple(point for point in points if point)
    yield Task(GREASING, work, greasing.days, bool(maker.intervals), grease)
    look = msg("Check play, seals and the old grease; look for cracks; check the bolts' torque.")
    supports = [
        msg("Check the support bearings for heat and noise, and their housings for tightness.")
    ]
    yield Task(INSPECTION, (look, *(supports if has_supports else ())), greasing.days)


def spares(result: Result) -> Iterator[Counted]:
    """In a shaft line, two sections share the bolts between them."""
    for index, piece in enumerate(result.pieces):
        shaft = _part(piece).shaft
        yield _whole(piece), 1
        if shaft.design.joints:
            yield _cross(piece), shaft.design.joints
        if shaft.has_support_bearing:
            yield _support_bearing(piece), 2 - shaft.design.joints
        for end in (1,) if index else (0, 1):
            yield from _fasteners(piece, shaft.flanges[end], at_joint=end < shaft.design.joints)


def _part(result: Result) -> CardanPart:
    return cast(CardanPart, result.part)


def _whole(result: Result) -> Spare:
    assert result.maker
    shaft = _part(result).shaft
    details = [shaft.design.description]
    if phase := result.values.get("yoke_phase_deg", shaft.angles.phase):
        details.append(msg("yokes turned by {angle}", angle=Quantity(phase, "°")))
    if shaft.closed_length is None:
        details.append(msg("length not stated"))
    return Spare(
        Group.WHOLE, msg("Cardan shaft"), tuple(details), result.maker.name, result.designation
    )


def _cross(result: Result) -> Spare:
    assert result.maker
    part, name, maker = _part(result), msg("Journal cross with its bearings"), result.maker.name
    if (cross := part.shaft.size.cross) is None:
        return Spare(Group.WEARING, name, (msg("for {part}", part=part.shaft.size.name),), maker)
    size = msg(
        "bearing diameter {diameter}, span {span}",
        diameter=Quantity(cross.bearing_diameter, "mm"),
        span=Quantity(cross.span, "mm"),
    )
    return Spare(Group.WEARING, name, (size,), maker, cross.reference, part.footnotes["cross"])


def _support_bearing(result: Result) -> Spare:
    assert result.maker
    details = (msg("for {part}", part=_part(result).shaft.size.name),)
    return Spare(Group.WEARING, msg("Support bearing"), details, result.maker.name)


def _fasteners(result: Result, flange: Flange, at_joint: bool) -> Iterator[Counted]:
    """At a support bearing the flange is thicker, so the catalogue's bolt length does not hold."""
    assert result.maker
    maker, printed, shaft = result.maker, cast(PrintedShaft, result.printed), _part(result).shaft
    grades = (printed.bolt_class, maker.bolt_standard), (printed.nut_class, maker.nut_standard)
    for bolts in (flange.bolts, *([flange.sleeves.bolts] if flange.sleeves else [])):
        size = _size(bolts, shaft, flange, at_joint)
        yield from bolts_with_nuts(bolts.count, bolts.thread, size, *grades)
    if sleeves := flange.sleeves:
        diameter, length = (Quantity(own, "mm") for own in (sleeves.diameter, sleeves.length))
        size = msg("Ø{diameter} × {length}", diameter=diameter, length=length)
        yield Spare(Group.FASTENERS, msg("Split sleeve"), (size,)), sleeves.bolts.count
        bore = msg("bore {bore}", bore=Quantity(sleeves.washer_bore, "mm"))
        washers = Spare(Group.FASTENERS, msg("Set of washers for a split sleeve"), (bore,))
        yield washers, sleeves.bolts.count


def _size(bolts: Bolts, shaft: Shaft, flange: Flange, at_joint: bool) -> object:
    if bolts.length and at_joint:
        return f"{bolts.thread} × {bolts.length:g}"
    if not at_joint:
        size = msg("{thread}, length to suit flange {flange} at a support bearing of {size}")
    else:
        size = msg("{thread}, length to suit flange {flange} of {size}")
    return size.fill(thread=bolts.thread, flange=flange.name, size=shaft.size.name)
