"""What a part needs once it runs: work at intervals, and spare parts."""

from dataclasses import dataclass
from enum import Enum

from reportgen.core.messages import Message, Wording, msg
from reportgen.core.units import Quantity

GREASING, INSPECTION = msg("Greasing"), msg("Inspection")
_OURS, _MAKERS = msg("our proposal"), msg("the maker's advice")


@dataclass(frozen=True)
class Grease:
    name: Wording | None
    """None where the maker must be asked, as with the `amount`."""
    is_makers: bool = True
    amount: Quantity | None = None

    @property
    def basis(self) -> Message | None:
        return (_MAKERS if self.is_makers else _OURS) if self.name else None


@dataclass(frozen=True)
class Task:
    title: Message
    work: tuple[Message, ...]
    """Whole sentences."""
    days: float | None
    """None where the maker must be asked."""
    is_makers: bool = False
    """Whether the interval is the maker's advice, and not our proposal."""
    grease: Grease | None = None

    @property
    def basis(self) -> Message | None:
        return (_MAKERS if self.is_makers else _OURS) if self.days else None


class Group(Enum):
    WHOLE = msg("Complete shafts and couplings")
    WEARING = msg("Wearing parts")
    FASTENERS = msg("Fasteners")


@dataclass(frozen=True)
class Spare:
    """Two that are equal can replace each other."""

    group: Group
    name: Message
    details: tuple[object, ...] = ()
    maker: str = ""
    """Empty for a standard part."""
    code: Message | str | None = None
    """By which the catalogue has it ordered, if it does."""
    footnotes: tuple[Message, ...] = ()
    """On doubtful figures."""


Counted = tuple[Spare, int]
"""With its number in one drive."""


def bolts_with_nuts(
    count: int, thread: str, size: object, bolt: tuple[str, str], nut: tuple[str, str]
) -> tuple[Counted, Counted]:
    """`bolt` and `nut` are each a property class and a standard, either of which may be empty."""

    def graded(property_class: str, standard: str) -> tuple[object, ...]:
        grade = property_class and msg("class {name}", name=property_class)
        return tuple(filter(None, (grade, standard)))

    return (
        (Spare(Group.FASTENERS, msg("Hexagon head bolt"), (size, *graded(*bolt))), count),
        (Spare(Group.FASTENERS, msg("Self-locking nut"), (thread, *graded(*nut))), count),
    )
