"""Messages, numbers and dates in one language."""

import datetime
import re
from functools import cache, cached_property

from reportgen import resources
from reportgen.messages import Message, OwnWords
from reportgen.rounding import rounded
from reportgen.units import UNITS, Quantity

NO_BREAK_SPACE = "\u00a0"
PLACEHOLDER = re.compile(r"\{(\w+)\}")

LOCALES = {"en": "en_GB", "pt": "pt_BR", "es": "es_419", "ru": "ru"}
"""The language codes, each with the locale whose date format it uses."""


class Language:
    def __init__(self, code: str) -> None:
        self.code = code
        self.decimal_mark = "." if code == "en" else ","

    @cached_property
    def _translations(self) -> dict[str, str]:
        if self.code == "en":
            return {}
        from babel.messages.pofile import read_po  # English output starts faster without it

        with (resources.LOCALES / f"{self.code}.po").open("rb") as file:
            return {str(entry.id): str(entry.string) for entry in read_po(file) if entry.string}

    def translate(self, source: str) -> str:
        """The translation of an English text, its placeholders still unfilled."""
        return self._translations.get(source, source)

    def text(self, value: object) -> str:
        """Plain text for a message or for anything that a message can hold."""
        match value:
            case Message(source, params):
                named = dict(params)
                return PLACEHOLDER.sub(lambda m: self.text(named[m[1]]), self.translate(source))
            case OwnWords(texts):
                return dict(texts).get(self.code, texts[0][1])
            case Quantity(number, unit, digits):
                digits = digits or (UNITS[unit].digits if unit else None)
                gap = "" if unit in ("", "°") else NO_BREAK_SPACE
                return self.number(number, digits) + gap + self.unit(unit)
            case int() | float():
                return self.number(value)
            case datetime.date():
                return self._date(value)
            case tuple() | list():
                return ", ".join(self.text(item) for item in value)
        return str(value)

    def number(self, value: float, digits: int | None = None) -> str:
        forms = {",": NO_BREAK_SPACE, ".": self.decimal_mark, "-": "−"}
        return f"{rounded(value, digits):,f}".translate(str.maketrans(forms))

    def unit(self, unit: str) -> str:
        return self.text(UNITS[unit].symbol).replace(" ", NO_BREAK_SPACE) if unit else ""

    def _date(self, date: datetime.date) -> str:
        from babel.dates import format_date

        # The month as a word: 03/04 means different days to different readers.
        return format_date(date, "medium", locale=LOCALES[self.code])


@cache
def language(code: str) -> Language:
    return Language(code)


ENGLISH = language("en")
