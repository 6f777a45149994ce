"""Which languages and documents a project can ask for: the built-in ones and its own."""

import re
from collections.abc import Iterable
from pathlib import Path

from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.messages import Message, msg
from reportgen.project.choices import DOCUMENTS, LANGUAGES
from reportgen.reading.words import Vocabulary, plain

TEMPLATE_SUFFIX = ".html.j2"
_OWN_NAME = re.compile(r"[A-Za-z][\w-]{0,39}", re.ASCII)

FIRST_DOCUMENTS = (
    "selection",
    "flanges",
    "installation",
    "lubrication",
    "comparison",
    "datasheet",
    "checklist",
    "guide",
    "quotation",
    "book",
    "summary",
    "tables",
)
"""Those of the first release, in the order of their numbers. Any other name may be a user's."""

REPLACES_BUILT_IN = b"{# Replaces the built-in template. #}"
"""Tells an exported template of a later document from a user's own document of that name."""


class OwnDocument(str):
    """The name of a user's own document, whether or not a built-in one has it too."""


def read_languages(typed: Iterable[str], locales: Path | None, place: Place) -> tuple[str, ...]:
    words = LANGUAGES.extended({code: Message(code) for code in _own_files(locales, ".po")})
    pairs = [dict.fromkeys(_read(words, part, place) for part in text.split("+")) for text in typed]
    if any(len(pair) > 2 for pair in pairs):
        raise InputError.at(place, msg("A page holds two languages at the most. Use the `guide`."))
    return tuple(dict.fromkeys("+".join(pair) for pair in pairs))


def read_documents(typed: Iterable[str], templates: Path | None, place: Place) -> tuple[str, ...]:
    files = _own_files(templates, TEMPLATE_SUFFIX)
    own = [OwnDocument(name) for name, file in files.items() if _is_own_document(name, file)]
    words = DOCUMENTS.extended({name: Message(name) for name in files}, winning=own)
    return tuple(dict.fromkeys(_read(words, text, place) for text in typed))


def _own_files(folder: Path | None, suffix: str) -> dict[str, Path]:
    files = sorted(folder.glob(f"*{suffix}")) if folder else []
    named = ((file.name.removesuffix(suffix), file) for file in files)
    return {name: file for name, file in named if _OWN_NAME.fullmatch(name) and name != "base"}


def _is_own_document(name: str, file: Path) -> bool:
    """Otherwise the template changes the built-in document of its name."""
    if plain(name) in FIRST_DOCUMENTS:
        return False
    try:
        source = file.read_bytes()
    except OSError:
        return True  # reported when the templates are read
    extends_built_in = rf"""extends\s*["'](builtin/)?{re.escape(file.name)}["']""".encode()
    return not (REPLACES_BUILT_IN in source or re.search(extends_built_in, source))


def _read(words: Vocabulary, text: str, place: Place) -> str:
    try:
        return words.read(text.strip())
    except BadValueError as error:
        raise InputError.at(Place(place.file, place.line, place.key, text), error.message) from None
