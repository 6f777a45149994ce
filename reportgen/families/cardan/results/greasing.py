"""A shaft's grease and interval: the maker's where its catalogue has them, else our proposal."""

from collections.abc import Iterator

from reportgen.catalog.maker import GREASES, Maker
from reportgen.core.messages import Message, msg
from reportgen.core.units import at_most
from reportgen.families.cardan.shaft import Greasing


def greasing_of(maker: Maker, hours_per_day: float, spline_step: Message | None) -> Greasing:
    proposed_days = 60 if at_most(hours_per_day, 8) else 30
    return Greasing(
        grease=maker.grease or GREASES["lithium_ep2"],
        days=maker.greasing_days(hours_per_day) or proposed_days,
        basis=_basis(maker).fill(maker=maker.name),
        remarks=tuple(_remarks(maker)),
        spline_step=spline_step
        or msg("Give the length compensation a few strokes of grease, if it has a grease nipple."),
    )


def _basis(maker: Maker) -> Message:
    if maker.grease and maker.intervals:
        return msg("Grease and interval are the advice of {maker} for normal surroundings.")
    if maker.grease:
        return msg("The grease is the advice of {maker}; the interval is our proposal.")
    if maker.intervals:
        return msg("The interval is the advice of {maker}; the grease is our proposal.")
    return msg(
        "The {maker} catalogue names no standard grease and no interval. Both are our "
        "proposal, not the maker's, and hold only until the maker's manual is at hand."
    )


def _remarks(maker: Maker) -> Iterator[Message]:
    if maker.grease:
        yield msg("Where heat or water rules out this grease, ask the maker for another.")
    if maker.heavy_duty_grease and not maker.has_copied("heavy_duty_grease"):
        yield msg(
            "For slow, heavily loaded bearings the catalogue offers the lubricant {name}.",
            name=maker.heavy_duty_grease,
        )
    if maker.grease == GREASES["lithium_ep2_mos2"]:
        yield msg(
            "This grease is for this make only: other makers forbid molybdenum disulphide in "
            "joint bearings."
        )
