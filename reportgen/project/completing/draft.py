"""A drive whose entries are read, and may still be added to."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from reportgen.core.errors import Place, Problem
from reportgen.core.messages import Message
from reportgen.core.units import Quantity
from reportgen.project.machines.names import NamedMachine
from reportgen.project.open_points import OpenPoint
from reportgen.reading.records import Entries, Key


@dataclass
class Draft(Entries):
    keys: Mapping[str, Key] = field(default_factory=dict)
    notes: list[Problem] = field(default_factory=list)
    points: list[OpenPoint] = field(default_factory=list)
    named: NamedMachine | None = None
    default_machine: str = ""
    """As `defaults` has it, where a list's row names its own."""
    reverses: bool = False

    def states(self, *names: str) -> bool:
        """Whether any of the keys is there, readable or not."""
        return any(name in self.given or name in self.unreadable for name in names)

    def is_corrected(self, name: str) -> bool:
        """Whether an override or an answer has set it."""
        return name in self.given and self.given[name].corrected

    def figure(self, name: str) -> float | None:
        """In the key's base unit."""
        entry = self.given.get(name)
        return entry.value.in_base_unit if entry and isinstance(entry.value, Quantity) else None

    def value(self, name: str) -> object:
        return self.given[name].value if name in self.given else None

    def written(self, name: str) -> str:
        text = self.given[name].place.value.strip() if name in self.given else ""
        return unicodedata.normalize("NFC", text)

    def place_for(self, name: str, source: str = "") -> Place:
        """Of a key that is not written, at the key that it is taken from."""
        return replace(self.given[source].place if source else self.place, key=name, value="")

    def note(self, name: str, message: Message) -> None:
        self.notes.append(Problem(self.given[name].place, message))

    def spare(self, *names: str) -> None:
        """A cell that is not needed stops nothing: its fault becomes a note."""
        self.notes += (problem for problem in self.problems if problem.place.key in names)
        self.problems = [problem for problem in self.problems if problem.place.key not in names]
