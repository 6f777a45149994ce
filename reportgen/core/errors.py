"""What is wrong with a user's input, where it is and what to do about it."""

from dataclasses import dataclass
from pathlib import Path

from reportgen.core.language import ENGLISH, Language
from reportgen.core.messages import Message, msg

_LONGEST_QUOTE = 60
_PROJECT_SUFFIXES = (".yaml", ".yml", ".json")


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
    sheet: str = ""
    is_included: bool = False
    """Whether the file is YAML that a project names, such as its brand."""

    @property
    def in_project_file(self) -> bool:
        is_yaml = self.file is not None and self.file.suffix.lower() in _PROJECT_SUFFIXES
        return is_yaml and not self.is_included


@dataclass(frozen=True)
class Problem:
    """An error, or a note on how something was read. The message includes the remedy."""

    place: Place
    message: Message

    def describe(self, language: Language = ENGLISH, *, with_file: bool = True) -> str:
        """Without `with_file`, no folder shows, nor the project file; any other file is named."""
        place = self.place
        where = []
        if place.file and (with_file or not place.in_project_file):
            where.append(str(place.file) if with_file else place.file.name)
        if place.sheet:
            where.append(language.text(msg("sheet `{name}`", name=shortened(place.sheet))))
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
