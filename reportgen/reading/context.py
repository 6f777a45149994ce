"""One pass over one file, and what it has met so far."""

from dataclasses import dataclass, field
from pathlib import Path

from reportgen.core.errors import Place, Problem
from reportgen.core.messages import Message
from reportgen.reading.logs.duty import Duty
from reportgen.reading.nodes import Node, Scalar
from reportgen.reading.values.numbers import NumberReader


@dataclass
class Reading:
    path: Path | None = None
    numbers: NumberReader = field(default_factory=NumberReader)
    notes: list[Problem] = field(default_factory=list)
    logs: dict[Path, tuple[Duty, list[Problem]]] = field(default_factory=dict)
    """The torque logs read so far, each with its notes."""
    in_table: bool = False
    files: list[Path] = field(default_factory=list)
    """The files and folders that it names."""

    def place(self, node: Node, key: str) -> Place:
        text, cell = (node.text, node.cell) if isinstance(node, Scalar) else ("", "")
        return Place(self.path, node.line, key, text, self.in_table, cell)

    def note(self, place: Place, message: Message | None) -> None:
        if message:
            self.notes.append(Problem(place, message))
