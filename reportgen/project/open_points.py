"""What a drive leaves open with its customer: it is missing, we assumed it, or we deviate."""

from dataclasses import dataclass
from enum import StrEnum

from reportgen.core.messages import Message, msg
from reportgen.reading.words import Vocabulary


class Topic(StrEnum):
    MISSING = "missing"
    ASSUMED = "assumed"
    DEVIATION = "deviation"


ACCEPTABLE = Vocabulary(
    {
        "machine": msg("Kind of machine"),
        "estimated_speed": msg("Estimated speed"),
        "poles": msg("Speed and poles"),
        "frame": msg("Shaft of the motor's frame"),
        "range": msg("Range of values"),
        "column": msg("Meaning of a column"),
        "column_unit": msg("Unit of a column"),
        "flange_distance": msg("Distance between the flanges"),
        "share": msg("Several shafts"),
        "low_speed_side": msg("Low-speed side"),
        "high_speed_side": msg("High-speed side"),
        "kind": msg("Other kind of part"),
        "spacer": msg("Spacer"),
        "hazardous_area": msg("Hazardous area"),
        "vertical": msg("Vertical mounting"),
        "inverter": msg("Frequency inverter"),
        "reversing": msg("Reversing duty"),
        "climate": msg("Heat or cold"),
        "frequent_starts": msg("Frequent starts"),
        "shocks": msg("Shocks"),
        "balancing": msg("Balancing"),
        "companion_flanges": msg("Companion flanges"),
        "special_design": msg("Special design"),
        "cancelled": msg("Cancellation"),
        "open_shaft": msg("Shaft to be confirmed"),
        "unused_figure": msg("Unused figure"),
    }
)
"""The points that `accepted` can close. Each name is also the title of its check."""


@dataclass(frozen=True)
class OpenPoint:
    topic: Topic
    id: str
    question: Message
    """To the customer. The drives that have the same one are asked about together."""
    key: str = ""
    """The drive key that an answer sets."""
    detail: object = ""
    """This drive's own figure or words."""
    statement: Message | None = None
    """What its sheet says."""
    for_review: bool = False
    takes_yes: bool = False
    """Whether the customer's consent closes it. What is unsafe stays so, whatever he says."""
    stops_sizing: bool = False
