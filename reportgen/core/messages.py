"""Text that has no language yet: a gettext message id and the values that go into it."""

import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce


@dataclass(frozen=True, slots=True)
class Message:
    """English source text with `{name}` placeholders. `Language.text` turns it into words."""

    text: str
    params: tuple[tuple[str, object], ...] = ()
    singular: str = ""
    """What English says in place of `text` when the count is 1."""
    sentences: int = 0
    """How many of its first sentences are printed, if not all."""

    @property
    def count(self) -> float | None:
        """The first parameter that is a bare number. It chooses among plural forms."""
        return next((value for _, value in self.params if isinstance(value, int | float)), None)

    def fill(self, **params: object) -> "Message":
        """Give values to a message that was defined without them."""
        return Message(self.text, (*self.params, *params.items()), self.singular, self.sentences)

    def cut(self, translation: str) -> str:
        """A translation that parts its sentences in another way stays whole."""
        if not self.sentences or len(own := sentences_of(translation)) != len(
            sentences_of(self.text)
        ):
            return translation
        return " ".join(own[: self.sentences])


def opening(text: str, longest: int) -> str:
    """A user's text on one line, cut at a word."""
    first, *rest = textwrap.wrap(text, longest) or [""]
    return f"{first} …" if rest else first


def sentences_of(text: str) -> list[str]:
    return re.split(r"(?<=\.) (?=[A-ZÀ-ÞА-ЯЁ{“«])", text)


def msg(text: str, /, **params: object) -> Message:
    """Mark `text` for translation.

    A parameter is a string (printed as it is), a number, a quantity, a date, another message
    or a tuple of these. In documents, `M_DW` in the text prints as M with the subscript DW.
    """
    return Message(text, tuple(params.items())) if params else _plain(text)


def labelled(label: object, value: object) -> Message:
    return msg("{label}: {value}", label=label, value=value)


def plural(singular: str, text: str, /, **params: object) -> Message:
    """Mark a text whose words depend on a count, which is its first bare number."""
    return Message(text, tuple(params.items()), singular)


def joined(figures: Sequence[object]) -> object:
    """A list of figures. A tuple's commas would run into their decimal commas."""
    return reduce(lambda first, rest: msg("{first}; {rest}", first=first, rest=rest), figures)


def in_sequence(messages: Sequence[Message]) -> Message:
    return reduce(lambda first, rest: msg("{first} {rest}", first=first, rest=rest), messages)


_plain = lru_cache(maxsize=4096)(Message)  # checks make the same few for every size of every drive


@dataclass(frozen=True)
class OwnWords:
    """A user's text in several languages. The first one stands in for a language that it lacks."""

    texts: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Marked:
    """A value with the sign of a footnote after it."""

    value: object
    mark: str


class SizeName(str):
    """A size that is named by its metric figures. In other units `wording` prints in its place."""

    wording: object


def size_name(text: str, wording: object) -> SizeName:
    name = SizeName(text)
    name.wording = wording
    return name


Wording = Message | OwnWords | str
