"""What we say to a demand in a remark that sets no input."""

from dataclasses import dataclass

from reportgen.core.errors import shortened
from reportgen.core.messages import Message, msg
from reportgen.project.open_points import OpenPoint, Topic


@dataclass(frozen=True)
class _Reply:
    topic: Topic
    statement: Message
    request: Message | None = None
    key: str = ""
    takes_yes: bool = False


_ACCEPT = msg("Do you accept this?")
_REPLIES = {
    "spacer": _Reply(
        Topic.DEVIATION, msg("The coupling that we offer has no spacer."), _ACCEPT, takes_yes=True
    ),
    "hazardous_area": _Reply(
        Topic.DEVIATION,
        msg("The part is offered without a certificate for hazardous areas."),
        _ACCEPT,
        takes_yes=True,
    ),
    "companion_flanges": _Reply(
        Topic.DEVIATION,
        msg("Companion flanges are not included in this item."),
        _ACCEPT,
        takes_yes=True,
    ),
    "special_design": _Reply(
        Topic.DEVIATION,
        msg("The part is offered in its standard design and material, without accessories."),
        _ACCEPT,
        takes_yes=True,
    ),
    "balancing": _Reply(
        Topic.MISSING,
        msg("Balancing is asked for, but no grade."),
        msg("Please state the balance grade G."),
        "balance_grade",
    ),
    "vertical": _Reply(
        Topic.DEVIATION,
        msg(
            "The catalogue does not rate the part for vertical mounting; the maker must confirm it."
        ),
    ),
    "inverter": _Reply(
        Topic.MISSING,
        msg("The part is not checked for the higher speeds that an inverter may give."),
        msg("Please state the highest speed of the motor."),
        "max_speed",
    ),
    "share": _Reply(
        Topic.ASSUMED,
        msg("Several shafts share one drive, and each is sized for the whole torque."),
        msg("Please confirm this, or state the largest share that one shaft carries."),
        "share",
        takes_yes=True,
    ),
    "low_speed_side": _Reply(
        Topic.MISSING,
        msg(
            "The part is on the low-speed side, but no gearbox ratio is stated. If the stated "
            "speed is the motor's, the part is far too weak."
        ),
        msg("Please state the ratio, or 1 if the stated speed is that of the part."),
        "ratio",
    ),
    "high_speed_side": _Reply(
        Topic.ASSUMED,
        msg(
            "The part is said to be on the high-speed side, but it is sized for the speed and the "
            "torque behind the gearbox."
        ),
        msg("If it turns at the motor's speed, please state 1 as its ratio."),
        "ratio",
    ),
    "climate": _Reply(
        Topic.MISSING,
        msg("The part is not checked for the heat or cold that is mentioned."),
        msg("Please state the ambient temperature at the part."),
        "temperature",
    ),
    "frequent_starts": _Reply(
        Topic.MISSING,
        msg("The part is not checked for frequent starts."),
        msg("Please state the starts per hour."),
        "starts_per_hour",
    ),
    "shocks": _Reply(
        Topic.MISSING,
        msg("Shocks or starts under load may exceed what the machine's factor allows for."),
        msg("Please state the peak torque at the part, with its unit."),
        "peak_torque",
    ),
    "reversing": _Reply(
        Topic.DEVIATION,
        msg("The catalogue's factor does not allow for reversing; the maker must confirm it."),
    ),
    "cancelled": _Reply(
        Topic.ASSUMED,
        msg("The drive seems to be cancelled, but we have kept it."),
        _ACCEPT,
        takes_yes=True,
    ),
    "unused_figure": _Reply(Topic.DEVIATION, msg("This figure was not used in the calculation.")),
}
ANSWERED_BY = {id: reply.key for id, reply in _REPLIES.items()}
"""The key that leaves nothing open once it is stated, or none."""


def remark_point(id: str, clause: str) -> OpenPoint:
    reply, quote = _REPLIES[id], msg("“{text}”", text=shortened(clause))
    said = reply.statement
    return OpenPoint(
        reply.topic,
        id,
        msg("{first} {rest}", first=said, rest=reply.request) if reply.request else said,
        reply.key,
        quote,
        msg("The drive data say {remark}. {statement}", remark=quote, statement=said),
        for_review=True,
        takes_yes=reply.takes_yes,
    )
