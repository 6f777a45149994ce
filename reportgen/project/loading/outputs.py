"""Read the languages and the names of documents: built-in ones, and those of own files."""

import re
from collections.abc import Iterable
from pathlib import Path

from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.messages import Message, msg
from reportgen.project.values.choices import LANGUAGES
from reportgen.reading.words import Vocabulary

_OWN_NAME = re.compile(r"[A-Za-z][\w-]{0,39}", re.ASCII)


def read_languages(typed: Iterable[str], locales: Path | None, place: Place) -> tuple[str, ...]:
    words = LANGUAGES.extended({code: Message(code) for code in own_files(locales, ".po")})
    pairs = [
        dict.fromkeys(read_word(words, part, place) for part in text.split("+")) for text in typed
    ]
    if any(len(pair) > 2 for pair in pairs):
        raise InputError.at(place, msg("A page holds two languages at the most. Use the `guide`."))
    return tuple(dict.fromkeys("+".join(pair) for pair in pairs))


def own_files(folder: Path | None, suffix: str) -> dict[str, Path]:
    files = sorted(folder.glob(f"*{suffix}")) if folder else []
    named = ((file.name.removesuffix(suffix), file) for file in files)
    return {name: file for name, file in named if _OWN_NAME.fullmatch(name)}


def read_word(words: Vocabulary, text: str, place: Place) -> str:
    try:
        return words.read(text.strip())
    except BadValueError as error:
        raise InputError.at(Place(place.file, place.line, place.key, text), error.message) from None
