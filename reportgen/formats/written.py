"""What a writer returns."""

from dataclasses import dataclass

from reportgen.core.errors import Problem


@dataclass(frozen=True)
class Written:
    data: bytes
    pages: int | None = None
    """For a format that has pages."""
    notes: tuple[Problem, ...] = ()
