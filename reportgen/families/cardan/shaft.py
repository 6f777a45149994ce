"""A configured cardan shaft: all that its documents need to know about it."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.core.messages import Message, Wording, msg
from reportgen.core.units import Quantity
from reportgen.families.cardan.checks.geometry import Angles
from reportgen.families.cardan.checks.length import Span
from reportgen.families.cardan.line.parts import Line
from reportgen.families.cardan.parts import Flange
from reportgen.families.cardan.prescription import Ordered
from reportgen.families.result import Result
from reportgen.mechanics.facts import Fact


@dataclass(frozen=True)
class Shaft(Ordered):
    angles: Angles
    span: Span | None
    line: Line | None = None
    """Where it is the last shaft of a line, and stands for all of it."""

    @property
    def extended_length(self) -> float | None:
        return None if self.closed_length is None else self.closed_length + self.design.stroke

    @property
    def rotating_diameter(self) -> float:
        return max(self.size.swing_diameter, *(flange.diameter for flange in self.flanges))

    @property
    def has_support_bearing(self) -> bool:
        """In place of one joint, or of both."""
        return self.design.joints < 2

    @property
    def has_split_sleeves(self) -> bool:
        return any(flange.sleeves for flange in self.flanges)

    @property
    def has_equal_angles(self) -> bool:
        return self.angles.first == self.angles.second

    @property
    def arrangement_name(self) -> Message:
        return msg("W arrangement") if self.angles.arrangement == "W" else msg("Z arrangement")


@dataclass(frozen=True)
class Runout:
    limit: Quantity
    spigot_fit: str = ""


@dataclass(frozen=True)
class End:
    """One flange connection; or both, where they are alike."""

    title: Message
    flange: Flange
    runout: Runout | None
    """Permissible at this drive's speed; None where the maker must be asked."""
    stages: tuple[Quantity, ...]
    sleeve_stages: tuple[Quantity, ...]
    """The torques to set in turn, for the flange bolts and for the sleeve bolts."""


@dataclass(frozen=True)
class Greasing:
    grease: Wording
    days: float
    basis: Message
    """Whose advice this is."""
    remarks: tuple[Message, ...]
    spline_step: Message


@dataclass(frozen=True)
class CardanPart:
    shaft: Shaft
    code_label: Message
    mass: Quantity | None
    ratings: tuple[Fact, ...]
    ends: tuple[End, ...]
    greasing: Greasing
    storage_steps: tuple[Message, ...]
    """The maker's, beyond the general ones."""
    states_geometry: bool
    """Whether the drive says more of its geometry than one angle, so that the sheet draws it."""
    footnotes: Mapping[str, tuple[Message, ...]]
    """On doubtful figures of the `flange` and of the `cross`."""
    as_line: Result | None = None
    """What a line would give, where its length has made the shaft far too large."""

    @property
    def line(self) -> Line | None:
        return self.shaft.line
