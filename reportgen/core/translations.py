"""The translations of one gettext file, and the choice among an entry's plural forms."""

import gettext
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property
from typing import TYPE_CHECKING

from reportgen.core import resources

if TYPE_CHECKING:
    from babel.messages.catalog import Catalog
    from babel.messages.catalog import Message as Entry

Forms = tuple[str, ...]


@dataclass(frozen=True)
class Translations:
    entries: tuple[tuple[str, Forms], ...] = ()
    """By their English text, which is the plural where there is one."""
    plural_rule: str = "n != 1"
    awaited: tuple[str, ...] = ()
    """Texts that are newer than a user's file. They may print in English."""

    @cached_property
    def forms(self) -> dict[str, Forms]:
        return dict(self.entries)

    def get(self, text: str, count: Decimal | None, locale: str) -> str | None:
        forms = self.forms.get(text)
        if forms is None:
            return None
        if len(forms) == 1 or count is None:
            return forms[-1]
        index = plural_index(self.plural_rule)(_whole_number_like(abs(count), locale))
        return forms[min(index, len(forms) - 1)]


@cache
def plural_index(rule: str) -> Callable[[int], int]:
    """gettext reads the rule as arithmetic on `n`, and raises ValueError for anything else."""
    return gettext.c2py(rule)


def _whole_number_like(count: Decimal, locale: str) -> int:
    """gettext knows whole numbers only. 1,5 goes as 1 in Portuguese, and as 2 in Russian."""
    if count == int(count):
        return int(count)
    from babel import Locale

    category = Locale.parse(locale).plural_form
    return 1 if category(count) == category(1) else 2


def set_plural_forms(catalog: "Catalog", code: str) -> None:
    """Babel's forms for the language, less the one that Romance languages have for millions."""
    from babel.messages.plurals import get_plural

    usual = get_plural(code.replace("-", "_"))
    forms = usual.plural_forms
    if usual.num_plurals == 3 and "1000000" in usual.plural_expr:
        zero_is_singular = plural_index(usual.plural_expr)(0) == 0
        forms = f"nplurals=2; plural=({'n > 1' if zero_is_singular else 'n != 1'});"
    catalog.mime_headers = [("Plural-Forms", forms)]


def english_of(entry: "Entry") -> Forms:
    """The text, or its singular and its plural."""
    return (entry.id,) if isinstance(entry.id, str) else tuple(entry.id)


def forms_of(entry: "Entry") -> Forms:
    """Empty unless the entry is wholly translated."""
    forms = (entry.string,) if isinstance(entry.string, str) else tuple(entry.string or ())
    return forms if all(forms) and not entry.fuzzy else ()


def translated_in(catalog: "Catalog") -> dict[str, Forms]:
    """An entry with plural forms goes before a plain one for the same text."""
    entries = sorted((entry for entry in catalog if entry.id), key=lambda e: e.pluralizable)
    return {english_of(entry)[-1]: forms for entry in entries if (forms := forms_of(entry))}


@cache
def built_in_catalog(code: str) -> "Catalog":
    from babel.messages.pofile import read_po  # English output starts faster without it

    with (resources.LOCALES / f"{code}.po").open("rb") as file:
        return read_po(file)
