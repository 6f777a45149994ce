"""What a family adds to the workshop tables of a catalogue."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.core.messages import Message


@dataclass(frozen=True)
class WallTables:
    series: tuple[str, ...] = ()
    """All that the catalogue has."""
    sizes: Mapping[str, object] = field(default_factory=dict)
    """Those of the chosen series, by name. Empty for a catalogue without series."""
    flange_names: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Of each size."""
    footnotes: tuple[tuple[str, Message], ...] = ()
    """On doubtful figures that doubts.csv does not list, each with its size."""
