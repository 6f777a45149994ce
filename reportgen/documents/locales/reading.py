"""A project's own translations: a further language, or single terms of a built-in one."""

import io
import re
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.core.errors import InputError, Place, Problem, shortened
from reportgen.core.language import LOCALES, PLACEHOLDER, language
from reportgen.core.messages import msg
from reportgen.core.text_history import earlier_wordings, first_texts, unit_written_out
from reportgen.core.translations import (
    Forms,
    Translations,
    built_in_catalog,
    english_of,
    forms_of,
    plural_index,
    set_plural_forms,
    translated_in,
)
from reportgen.reading.files.text_file import read_text

if TYPE_CHECKING:
    from babel.messages.catalog import Catalog
    from babel.messages.catalog import Message as Entry

NEW = "New: prints in English until it is translated."
"""The comment on an entry that `locale update` added, so that updating never stops a build."""

_MAX_MEGABYTES = 5
_COUNTS_TO_TRY = range(200)


def check_code(code: str, place: Place) -> None:
    from babel import Locale, UnknownLocaleError

    try:
        Locale.parse(code.replace("-", "_"))
    except (ValueError, UnknownLocaleError):
        raise InputError.at(
            place, msg("This is no language code. Use one such as `fr` or `de`.")
        ) from None


def built_in_entries() -> list["Entry"]:
    """Every text that reportgen can print. All built-in languages have the same."""
    return [entry for entry in built_in_catalog("pt") if entry.id]


def read_own_locale(path: Path) -> Translations:
    """The entries that are translated and not fuzzy. A reworded text keeps its translation."""
    _, catalog = parse_own_locale(path)
    translated = translated_in(catalog)
    listed = {english_of(entry)[-1] for entry in catalog if NEW not in entry.auto_comments}
    awaited = []
    for text in (english_of(entry)[-1] for entry in built_in_entries()):
        if forms := translation_of(text, translated):
            translated[text] = forms
        elif not any(w in listed or w in first_texts() for w in (text, *earlier_wordings(text))):
            awaited.append(text)
    return Translations(tuple(translated.items()), catalog.plural_expr, tuple(awaited))


def translation_of(text: str, translated: dict[str, Forms]) -> Forms:
    for wording in (text, *earlier_wordings(text)):
        if forms := translated.get(wording):
            unit = unit_written_out(wording, text)
            return tuple(_unit_left_open(f, unit, translated) for f in forms) if unit else forms
    return ()


def _unit_left_open(form: str, unit: str, translated: dict[str, Forms]) -> str:
    """The translation with `{unit}` for the unit's symbol. One that lacks it stays as it is."""
    symbols = translated.get(unit) or [language(code).unit(unit) for code in LOCALES]
    return re.sub(rf"(?<!\w)({'|'.join(map(re.escape, symbols))})(?!\w)", "{unit}", form)


def parse_own_locale(path: Path) -> tuple[str, "Catalog"]:
    """The file's text and its entries, checked."""
    from babel.messages.pofile import PoFileError, read_po

    text = read_text(path, _MAX_MEGABYTES, [])
    check_code(path.stem, Place(path))
    try:
        catalog = read_po(io.StringIO(text), path.stem.replace("-", "_"), abort_invalid=True)
        if "Plural-Forms:" not in text:
            set_plural_forms(catalog, path.stem)
        for entry in filter(lambda entry: entry.pluralizable, catalog):
            entry.string = tuple(entry.string or ())[: catalog.num_plurals]
            for count in _COUNTS_TO_TRY:  # a faulty rule is reported here, not on some page
                plural_index(catalog.plural_expr)(count)
    except (PoFileError, ValueError, LookupError, ArithmeticError) as error:
        line = getattr(error, "lineno", -1) + 1
        raise InputError.at(
            Place(path, line), msg("This is not valid in a gettext file.")
        ) from error
    problems = [
        Problem(
            Place(path, entry.lineno, shortened(english_of(entry)[0])),
            msg("The translation must have the same placeholders in braces as the original."),
        )
        for entry in catalog
        if entry.id and not _keeps_placeholders(entry)
    ]
    if problems:
        raise InputError(*problems)
    return text, catalog


def _keeps_placeholders(entry: "Entry") -> bool:
    """A form may leave out what the English singular ("every day") or an earlier wording does."""
    wordings = (*english_of(entry), *earlier_wordings(english_of(entry)[-1]))
    english = [set(PLACEHOLDER.findall(text)) for text in wordings]
    return all(set(PLACEHOLDER.findall(form)) in english for form in forms_of(entry))
