"""What a build was asked to do."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from reportgen.errors import BadValueError, InputError, Place
from reportgen.project.words import Vocabulary


@dataclass(frozen=True)
class Options:
    out: Path
    languages: tuple[str, ...] = ()
    documents: tuple[str, ...] = ()
    """Where these two are empty, each project's own lists count."""
    jobs: int = 1
    force: bool = False


def read_choices(words: Vocabulary, typed: str | Iterable[str], option: str) -> tuple[str, ...]:
    """The keys for an option's value, such as `pt,ru`."""
    text = typed if isinstance(typed, str) else ",".join(typed)
    chosen = []
    for word in filter(None, map(str.strip, text.split(","))):
        try:
            chosen.append(words.read(word))
        except BadValueError as error:
            raise InputError.at(Place(key=option, value=word), error.message) from None
    return tuple(dict.fromkeys(chosen))
