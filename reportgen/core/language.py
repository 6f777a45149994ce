"""Messages, numbers and dates in one language."""

import datetime
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import Decimal
from functools import cache, cached_property, lru_cache

from reportgen.core.messages import Marked, Message, OwnWords
from reportgen.core.rounding import rounded
from reportgen.core.translations import Translations, built_in_catalog, translated_in
from reportgen.core.units import UNITS, Quantity

NO_BREAK_SPACE = "\u00a0"
PLACEHOLDER = re.compile(r"\{(\w+)\}")

LOCALES = {"en": "en_GB", "pt": "pt_BR", "es": "es_419", "ru": "ru"}
"""The language codes, each with the locale whose date format it uses."""

_WRITTEN_OUT = range(-9, 12)
"""The powers of ten that print as digits. Beyond them, a figure could outgrow the page."""
_MANTISSA_DIGITS = 4
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

_NONE = Translations()

Untranslated = dict[tuple[str, str], None]
"""Language codes with texts, in the order in which they were asked for."""

_untranslated: ContextVar[Untranslated] = ContextVar("untranslated")


@contextmanager
def noting_untranslated() -> Iterator[Untranslated]:
    """Collects the texts that come out in English inside the block, for lack of a translation."""
    found: Untranslated = {}
    token = _untranslated.set(found)
    try:
        yield found
    finally:
        _untranslated.reset(token)


class Amount(str):
    """Money in words and digits, which a page keeps on one line."""


class Language:
    def __init__(self, code: str, own: Translations = _NONE) -> None:
        self.code = code
        self.own = own
        self._locale = LOCALES.get(code, code.replace("-", "_"))

    @property
    def tag(self) -> str:
        """For the `lang` of a page."""
        return "pt-BR" if self.code == "pt" else self.code

    @cached_property
    def decimal_mark(self) -> str:
        if self.code in LOCALES:
            return "." if self.code == "en" else ","
        from babel.numbers import get_decimal_symbol

        return get_decimal_symbol(self._locale)

    @cached_property
    def own_name(self) -> str:
        from babel import Locale

        return (Locale.parse(self._locale).get_language_name() or self.code).capitalize()

    def translate(self, source: Message | str) -> str:
        """The translation of an English text, its placeholders still unfilled."""
        message = Message(source) if isinstance(source, str) else source
        count = None if message.count is None else rounded(message.count)
        for translations in (self.own, _built_in(self.code)):
            if found := translations.get(message.text, count, self._locale):
                return found
        if self.code != "en":
            _untranslated.get({})[self.code, message.text] = None
        return message.singular if message.singular and count == 1 else message.text

    def text(self, value: object) -> str:
        """Plain text for a message or for anything that a message can hold."""
        match value:
            case Message(params=params):
                named = dict(params)
                return PLACEHOLDER.sub(lambda m: self.text(named[m[1]]), self.translate(value))
            case OwnWords(texts):
                return dict(texts).get(self.code, texts[0][1])
            case Marked(marked, mark):
                return self.text(marked) + NO_BREAK_SPACE + mark
            case Quantity(unit=unit):
                gap = "" if unit in ("", "°") else NO_BREAK_SPACE
                return self.figure(value) + gap + self.unit(unit)
            case int() | float():
                return self.number(value)
            case datetime.date():
                return self._date(value)
            case tuple() | list():
                return ", ".join(self.text(item) for item in value)
        return str(value)

    def number(self, value: float, digits: int | None = None) -> str:
        number = rounded(value, digits)
        if number.adjusted() in _WRITTEN_OUT:
            return self._localised(f"{number:,f}")
        mantissa, power = f"{number:.{max(digits or 0, _MANTISSA_DIGITS) - 1}e}".split("e")
        short = self._localised(mantissa.rstrip("0").rstrip("."))
        return f"{short}·10{str(int(power)).translate(_SUPERSCRIPTS)}"

    def figure(self, quantity: Quantity) -> str:
        """A quantity's number alone, for a place where its unit goes without saying."""
        usual = UNITS[quantity.unit].digits if quantity.unit else None
        return self.number(quantity.value, quantity.digits or usual)

    def unit(self, unit: str) -> str:
        return self.text(UNITS[unit].symbol).replace(" ", NO_BREAK_SPACE) if unit else ""

    def money(self, amount: Decimal, currency: str) -> Amount:
        """The language's place and sign for the currency, around our own form of the number."""
        from babel.numbers import format_currency, get_currency_precision

        places = max(get_currency_precision(currency), -int(amount.normalize().as_tuple().exponent))
        pattern = format_currency(1, currency, locale=self._locale)
        number = self._localised(f"{amount:,.{places}f}")
        spaced = re.sub(r"(?<=[^\W\d])(?=\d)", NO_BREAK_SPACE, pattern)  # not "EUR640"
        amount_text = re.sub(r"\d(?:[\d.,]*\d)?", number, spaced, count=1)
        return Amount(amount_text.replace("\u202f", NO_BREAK_SPACE))

    def _localised(self, number: str) -> str:
        return number.translate(
            str.maketrans({",": NO_BREAK_SPACE, ".": self.decimal_mark, "-": "−"})
        )

    def _date(self, date: datetime.date) -> str:
        from babel.dates import format_date

        # The month as a word: 03/04 means different days to different readers.
        return format_date(date, "medium", locale=self._locale)


@cache
def _built_in(code: str) -> Translations:
    if code == "en" or code not in LOCALES:
        return _NONE
    catalog = built_in_catalog(code)
    return Translations(tuple(translated_in(catalog).items()), catalog.plural_expr)


@lru_cache(maxsize=32)
def _language(code: str, own: Translations) -> Language:
    return Language(code, own)


def language(code: str, own: Translations = _NONE) -> Language:
    """`own` translations go before the built-in ones."""
    return _language(code, own)


ENGLISH = language("en")
