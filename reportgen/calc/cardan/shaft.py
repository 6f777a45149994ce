"""A configured cardan shaft: all that its documents need to know about it."""

from dataclasses import dataclass

from reportgen.calc.cardan.geometry import Angles
from reportgen.calc.cardan.length import Span
from reportgen.catalog.cardan import CardanSize, Design, Flange
from reportgen.messages import Message
from reportgen.units import Quantity


@dataclass(frozen=True)
class Shaft:
    size: CardanSize
    design: Design
    profile: str | None
    flanges: tuple[Flange, Flange]
    """Input end, output end."""
    angles: Angles
    span: Span | None
    closed_length: float | None

    @property
    def extended_length(self) -> float | None:
        return None if self.closed_length is None else self.closed_length + self.design.stroke

    @property
    def rotating_diameter(self) -> float:
        return max(self.size.swing_diameter, *(flange.diameter for flange in self.flanges))


@dataclass(frozen=True)
class Fact:
    """One line of a table of technical data."""

    label: Message
    symbol: str
    value: Quantity | Message | str


@dataclass(frozen=True)
class End:
    """One flange connection; or both, where they are alike."""

    title: Message
    flange: Flange
    runout: Quantity | None
    """Permissible at this drive's speed; None where the maker must be asked."""
    stages: tuple[Quantity, ...]
    sleeve_stages: tuple[Quantity, ...]
    """The torques to set in turn, for the flange bolts and for the sleeve bolts."""


@dataclass(frozen=True)
class Greasing:
    grease: Message
    days: float
    basis: Message
    """Whose advice this is."""
    remarks: tuple[Message, ...] = ()


@dataclass(frozen=True)
class CardanPart:
    shaft: Shaft
    mass: Quantity | None
    ratings: tuple[Fact, ...]
    ends: tuple[End, ...]
    greasing: Greasing
