"""What is wrong with a user's input, where it is and what to do about it."""

from dataclasses import dataclass
from pathlib import Path

from reportgen.language import ENGLISH, Language
from reportgen.messages import Message, msg

_LONGEST_QUOTE = 60


@dataclass(frozen=True)
class Place:
    file: Path | None = None
    line: int | None = None
    key: str = ""
    value: str = ""
    """The text that stands there, as typed."""
    in_table: bool = False
    """Whether `line` is the row of a table."""
    cell: str = ""
    """Such as `B7`."""


@dataclass(frozen=True)
class Problem:
    """An error, or a note on how something was read. The message includes the remedy."""

    place: Place
    message: Message

    def describe(self, language: Language = ENGLISH, *, with_file: bool = True) -> str:
        place = self.place
        where = [str(place.file)] if with_file and place.file else []
        if place.line and place.in_table:
            where.append(language.text(msg("row {number}", number=str(place.line))))
            if place.cell:
                where.append(language.text(msg("cell {name}", name=place.cell)))
        elif place.line:
            where.append(language.text(msg("line {number}", number=str(place.line))))
        what = shortened(place.key) + (f" = {shortened(place.value)}" if place.value else "")
        return ": ".join(filter(None, (", ".join(where), what, language.text(self.message))))


def shortened(text: str) -> str:
    """A user's text on one short line, without the characters that would steer a terminal."""
    printable = "".join(c if c.isprintable() else " " for c in text[: _LONGEST_QUOTE + 1])
    return printable if len(text) <= _LONGEST_QUOTE else printable[:_LONGEST_QUOTE] + "…"


class InputError(Exception):
    """Input that cannot be used. `problems` lists all that was found wrong with it."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    @classmethod
    def at(cls, place: Place, message: Message) -> "InputError":
        return cls(Problem(place, message))

    def __str__(self) -> str:
        return "\n".join(problem.describe() for problem in self.problems)


class BadValueError(Exception):
    """A value that cannot be read. The caller knows its place and makes it a `Problem`."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message
