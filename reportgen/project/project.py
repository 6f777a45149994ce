"""A project as it was loaded."""

from dataclasses import dataclass
from pathlib import Path

from reportgen.core.errors import Problem
from reportgen.project.drive import Drive, InvalidDrive
from reportgen.project.header import Header


@dataclass(frozen=True)
class Project:
    path: Path
    header: Header
    drives: tuple[Drive | InvalidDrive, ...]
    notes: tuple[Problem, ...] = ()
    """How unclear input was read. They are not errors."""
    files: tuple[Path, ...] = ()
    """The other files and folders that it names."""
    previous: "Project | None" = None
    """The revision before it, without its own."""

    @property
    def number(self) -> str:
        return self.header.number
