"""Write a gettext file for a user to translate, and add later texts to it."""

import io
import re
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.core.language import LOCALES, PLACEHOLDER
from reportgen.core.text_history import first_texts
from reportgen.core.translations import Forms, english_of, forms_of, set_plural_forms, translated_in
from reportgen.documents.locales.reading import (
    NEW,
    built_in_entries,
    parse_own_locale,
    translation_of,
)

if TYPE_CHECKING:
    from babel.messages.catalog import Catalog
    from babel.messages.catalog import Message as Entry

_CONTENT_TYPE = re.compile(r'^"Content-Type:[^"\n]*\\n"$', re.MULTILINE)
_UTF_8 = '"Content-Type: text/plain; charset=utf-8\\n"'


def new_locale(code: str, own_texts: Iterable[Forms]) -> bytes:
    """A gettext file to fill in. For a built-in language, an empty entry keeps our translation."""
    from babel.messages.catalog import Catalog

    catalog = Catalog()
    set_plural_forms(catalog, code)
    for entry in built_in_entries():
        _add(catalog, english_of(entry), _as_it_is(entry, code)).locations = entry.locations
    for english in own_texts:
        _add(catalog, english)
    header = f'msgid ""\nmsgstr ""\n"Language: {code}\\n"\n{_UTF_8}\n{_plural_forms(catalog)}'
    return f"{header}\n\n{_entries(catalog)}".encode()


def updated_locale(path: Path, own_texts: Iterable[Forms]) -> tuple[bytes, int]:
    """The file with the texts that are newer than it at its end, and their number.

    It is not written anew, which would cost the user's layout and headers.
    """
    from babel.messages.catalog import Catalog

    text, own = parse_own_locale(path)
    translated = translated_in(own)
    added = Catalog()
    added.mime_headers = [("Plural-Forms", own.plural_forms)]
    for entry in built_in_entries():
        english = english_of(entry)
        # What the user deleted stays deleted, and a msgid may stand only once.
        if english[0] not in own and (entry.pluralizable or english[0] not in first_texts()):
            forms = translation_of(english[-1], translated) or _as_it_is(entry, path.stem)
            new = _add(added, english, forms)
            new.locations = entry.locations
            new.auto_comments = [] if forms or path.stem in LOCALES else [NEW]
    for english in own_texts:
        if english[0] not in own:
            _add(added, english)

    newline = "\r\n" if "\r\n" in text else "\n"
    text = text.replace("\r\n", "\n").rstrip("\n")
    header = _UTF_8 if "Plural-Forms:" in text else f"{_UTF_8}\n{_plural_forms(added)}"
    text = _CONTENT_TYPE.sub(lambda _: header, text, count=1)
    return f"{text}\n\n{_entries(added)}".replace("\n", newline).encode(), len(added)


def _as_it_is(entry: "Entry", code: str) -> Forms:
    """A text such as `≤ {limit}` needs no translator."""
    words = PLACEHOLDER.sub("", english_of(entry)[0]).split()
    same = forms_of(entry) == english_of(entry) and not any(len(word) > 3 for word in words)
    return forms_of(entry) if same and code not in LOCALES else ()


def _add(catalog: "Catalog", english: Forms, forms: Forms = ()) -> "Entry":
    forms = forms or ("",)
    if len(english) == 1:
        entry = catalog.add(english[0], forms[-1])
    else:
        entry = catalog.add(english, forms + forms[-1:] * (catalog.num_plurals - len(forms)))
    entry.flags = set()  # Babel takes "5 % of" for a format string
    return entry


def _plural_forms(catalog: "Catalog") -> str:
    return f'"Plural-Forms: {catalog.plural_forms}\\n"'


def _entries(catalog: "Catalog") -> str:
    from babel.messages.pofile import write_po

    body = io.BytesIO()
    write_po(body, catalog, width=100, omit_header=True)
    return body.getvalue().decode()
