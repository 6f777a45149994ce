"""A configured line. Joints, sections and supports are counted from the input end."""

from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING

from reportgen.core.messages import Message, msg

if TYPE_CHECKING:
    from reportgen.families.cardan.shaft import Shaft

JOINER = " + "
"""Between the sections in a line's design and in its order code."""


@dataclass(frozen=True)
class Support:
    """At the output end of its section. Its forces are radial, in N."""

    position: float
    """Of that section's output flange, from the line's input flange."""
    weight: float | None
    """None where the catalogue gives no masses."""
    from_joints: float

    @property
    def load(self) -> float | None:
        return None if self.weight is None else self.weight + self.from_joints


@dataclass(frozen=True)
class Line:
    shafts: tuple["Shaft", ...]
    """Each intermediate one has its joint at its input end."""
    angles: tuple[float, ...]
    phases: tuple[float, ...]
    """For each section, the angle between the two yokes from its joint to the next one."""
    supports: tuple[Support, ...]

    @property
    def lengths(self) -> tuple[float, ...]:
        return tuple(shaft.span.length for shaft in self.shafts if shaft.span)


def in_short(joined: str) -> str:
    """A line's design or order code for a reader: `3 × FZ + T`."""
    runs = ((len(list(run)), piece) for piece, run in groupby(joined.split(JOINER)))
    return JOINER.join(f"{count} × {piece}" if count > 1 else piece for count, piece in runs)


def section_title(*numbers: int) -> Message:
    if len(numbers) == 1:
        return msg("Section {number}", number=numbers[0])
    return msg("Sections {numbers}", numbers=numbers)


def in_sections(title: Message, *numbers: int) -> Message:
    if len(numbers) == 1:
        return msg("{title} (section {number})", title=title, number=numbers[0])
    return msg("{title} (sections {numbers})", title=title, numbers=numbers)
