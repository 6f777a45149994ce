"""What is wrong with a user's input, where it is and what to do about it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.core.language import ENGLISH, Language
from reportgen.core.messages import Message, msg

_LONGEST_QUOTE = 60
_QUOTED_KEY = re.compile(r"`(\w+)((?:: [^`]+)?):?`")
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
    labels: Mapping[str, Message] | None = field(default=None, compare=False, repr=False)
    """The names of our keys, for a user who has typed none."""

    def text(self, language: Language) -> str:
        """The message. Our keys are English words, so other languages get their names."""
        text = language.text(self.message)
        return with_labels(text, lambda key: self._label(key, language), language)

    def _label(self, key: str, language: Language) -> str:
        return language.text((self.labels or {}).get(key, "")) if language.code != "en" else ""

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
        key = self._label(place.key, language) or shortened(place.key)
        what = key + (f" = {shortened(place.value)}" if place.value else "")
        return ": ".join(filter(None, (", ".join(where), what, self.text(language))))


def with_labels(text: str, label_of: Callable[[str], str], language: Language) -> str:
    """A quoted `key` or `key: value` by its label, if it has one."""

    def named(quoted: re.Match[str]) -> str:
        label = label_of(quoted[1])
        return language.text(msg("“{text}”", text=label + quoted[2])) if label else quoted[0]

    return _QUOTED_KEY.sub(named, text)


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
