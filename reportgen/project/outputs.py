"""Which languages and documents a project can ask for: the built-in ones and its own."""

import re
from collections.abc import Iterable
from pathlib import Path

from reportgen.errors import BadValueError, InputError, Place
from reportgen.messages import Message, msg
from reportgen.project.choices import DOCUMENTS, LANGUAGES
from reportgen.project.words import Vocabulary

TEMPLATE_SUFFIX = ".html.j2"
_OWN_NAME = re.compile(r"[A-Za-z][\w-]{0,39}", re.ASCII)


def read_languages(typed: Iterable[str], locales: Path | None, place: Place) -> tuple[str, ...]:
    words = _with_own(LANGUAGES, locales, ".po")
    pairs = [dict.fromkeys(_read(words, part, place) for part in text.split("+")) for text in typed]
    if any(len(pair) > 2 for pair in pairs):
        raise InputError.at(place, msg("A page holds two languages at the most. Use the `guide`."))
    return tuple(dict.fromkeys("+".join(pair) for pair in pairs))


def read_documents(typed: Iterable[str], templates: Path | None, place: Place) -> tuple[str, ...]:
    words = _with_own(DOCUMENTS, templates, TEMPLATE_SUFFIX)
    return tuple(dict.fromkeys(_read(words, text, place) for text in typed))


def _with_own(built_in: Vocabulary, folder: Path | None, suffix: str) -> Vocabulary:
    files = sorted(folder.glob(f"*{suffix}")) if folder else []
    names = (file.name.removesuffix(suffix) for file in files)
    own = {name: Message(name) for name in names if _OWN_NAME.fullmatch(name) and name != "base"}
    return built_in.extended(own) if own else built_in


def _read(words: Vocabulary, text: str, place: Place) -> str:
    try:
        return words.read(text.strip())
    except BadValueError as error:
        raise InputError.at(Place(place.file, place.line, place.key, text), error.message) from None
