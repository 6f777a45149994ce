"""Find a document by its name, among the built-in ones and those of a project's templates."""

import re
from collections.abc import Iterable
from pathlib import Path

from reportgen.core.errors import Place
from reportgen.core.messages import Message
from reportgen.documents.kinds.built_in import BUILT_IN, DOCUMENTS, came_later
from reportgen.documents.kinds.kind import TEMPLATE_SUFFIX, DocumentKind
from reportgen.project.loading.outputs import own_files, read_word
from reportgen.reading.words import plain

_REPLACES_BUILT_IN = b"{# Replaces the built-in template. #}"
"""Tells an exported template of a later document from a user's own document of that name."""


def read_documents(typed: Iterable[str], templates: Path | None, place: Place) -> tuple[str, ...]:
    """The names that the words stand for. An unknown one raises `InputError`."""
    own = own_documents(templates)
    words = DOCUMENTS.extended({name: Message(name) for name in own}, winning=own)
    return tuple(dict.fromkeys(read_word(words, text, place) for text in typed))


def kind_of(name: str, templates: Path | None) -> DocumentKind:
    """For a name from `read_documents`. Raises `InputError` for a faulty own template."""
    if not templates or (name in BUILT_IN and name not in own_documents(templates)):
        return BUILT_IN[name]
    from reportgen.documents.kinds.own import own_kind  # only they pay for importing Jinja

    return own_kind(name, templates)


def own_documents(templates: Path | None) -> list[str]:
    files = own_files(templates, TEMPLATE_SUFFIX)
    return [name for name, file in files.items() if name != "base" and _is_own(name, file)]


def _is_own(name: str, file: Path) -> bool:
    """Otherwise the template changes the built-in document of its name."""
    built_in = BUILT_IN.get(plain(name))
    if not built_in:
        return True
    if not came_later(built_in):
        return False
    try:
        source = file.read_bytes()
    except OSError:
        return True  # reported when the templates are read
    extends_built_in = rf"""extends\s*["'](builtin/)?{re.escape(file.name)}["']""".encode()
    return not (_REPLACES_BUILT_IN in source or re.search(extends_built_in, source))


def as_exported(template: str, source: bytes) -> bytes:
    """A built-in template, marked where a copy of it would pass for a user's own document."""
    kind = BUILT_IN.get(template.removesuffix(TEMPLATE_SUFFIX))
    return _REPLACES_BUILT_IN + b"\n" + source if kind and came_later(kind) else source
