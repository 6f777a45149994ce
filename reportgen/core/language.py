"""Messages, numbers and dates in one language, by one customer's conventions."""

import datetime
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from decimal import Context, Decimal, localcontext
from functools import cache, cached_property, lru_cache

from reportgen.core.conventions import Conventions, local_form, number_marks
from reportgen.core.imperial import imperial_unit, in_imperial, tolerance_in_inches
from reportgen.core.messages import Marked, Message, OwnWords, SizeName, msg
from reportgen.core.money import InCurrency
from reportgen.core.rounding import rounded
from reportgen.core.translations import Translations, built_in_catalog, translated_in
from reportgen.core.units import UNITS, Form, Quantity, Typed, kept

NO_BREAK_SPACE = "\u00a0"
PLACEHOLDER = re.compile(r"\{(\w+)\}")

LOCALES = {"en": "en_GB", "pt": "pt_BR", "es": "es_419", "ru": "ru"}
"""The language codes, each with the locale whose date format it uses."""

_WRITTEN_OUT = range(-9, 12)
"""The powers of ten that print as digits. Beyond them, a figure could outgrow the page."""
_MANTISSA_DIGITS = 4
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

_NONE = Translations()
_USUAL = Conventions()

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


@dataclass(frozen=True)
class Month:
    """It prints as its short name."""

    number: int


class Language:
    def __init__(
        self, code: str, own: Translations = _NONE, conventions: Conventions = _USUAL
    ) -> None:
        self.code = code
        self.own = own
        self.conventions = conventions
        self._locale = LOCALES.get(code, code.replace("-", "_"))

    def by(self, conventions: Conventions) -> "Language":
        return _language(self.code, self.own, conventions)

    @property
    def plain(self) -> "Language":
        """Metric and of no region, for what programs read."""
        return self.by(_USUAL)

    @property
    def tag(self) -> str:
        """For the `lang` of a page."""
        return "pt-BR" if self.code == "pt" else self.code

    @cached_property
    def decimal_mark(self) -> str:
        if self.code in LOCALES and not self.conventions.region:
            return "." if self.code == "en" else ","
        return number_marks(self._locale, self.conventions.region)[0]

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
                return message.cut(found)
        if self.code != "en":
            _untranslated.get({})[self.code, message.text] = None
        return message.cut(message.singular if message.singular and count == 1 else message.text)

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
            case Quantity():
                return self._quantity(value)
            case Typed():
                return self.text(self.as_input(value))
            case SizeName() if self.conventions.imperial:
                return self.text(value.wording)
            case InCurrency(amount, currency):
                return self.money(amount, currency)
            case Decimal():
                return self.number(float(value), len(value.as_tuple().digits))
            case int() | float():
                return self.number(value)
            case Month(number):
                from babel.dates import get_month_names

                return str(get_month_names("abbreviated", "stand-alone", self._local)[number])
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
        if self.shows_both(quantity):
            return self._quantity(quantity)
        return self._figure(self.shown(quantity))

    def unit(self, unit: str) -> str:
        """The symbol under which quantities of this unit print."""
        return self._symbol(self.shown_unit(unit))

    def shown_unit(self, unit: str) -> str:
        return imperial_unit(unit) if self.conventions.imperial else unit

    def shown(self, quantity: Quantity) -> Quantity:
        """In the unit in which it prints."""
        return in_imperial(quantity) if self.conventions.imperial else quantity

    def shows_both(self, quantity: Quantity) -> bool:
        return self.conventions.imperial and quantity.form is Form.BOTH

    def as_input(self, value: Typed) -> Message | Quantity:
        """An imperial page has no use for the metric figure, typed or not."""
        typed, converted = value.typed, value.converted
        if self.shown_unit(typed.unit) != typed.unit:
            return converted
        if typed.unit == self.shown_unit(converted.unit):
            return typed
        return msg("{typed} = {converted}", typed=typed, converted=converted)

    def tolerance(self, text: str) -> str:
        """A catalogue's own, in millimetres: `H7`, `±0.1`, `(+0.5/0)`."""
        if self.conventions.imperial:
            return tolerance_in_inches(text, self.figure)
        return text.replace(".", self.decimal_mark)

    def money(self, amount: Decimal, currency: str) -> Amount:
        """The language's place and sign for the currency, and the region's marks in the number."""
        from babel.numbers import format_currency, format_decimal, get_currency_precision

        given = f"{amount:f}".partition(".")[2].rstrip("0")  # in no caller's decimal context
        places = max(get_currency_precision(currency), len(given))
        pattern = format_currency(-1 if amount < 0 else 1, currency, locale=self._local)
        whole, _, fraction = f"{amount.copy_abs():.{places}f}".partition(".")
        with localcontext(Context(prec=max(len(whole), 28))):
            groups = re.findall(r"\d+", format_decimal(Decimal(whole), locale=self._local))
        number = self.decimal_mark.join(filter(None, (self._group_mark.join(groups), fraction)))
        spaced = re.sub(r"(?<=[^\W\d])(?=-?\d)", NO_BREAK_SPACE, pattern)  # not "EUR640"
        amount_text = re.sub(r"\d(?:[\d.,]*\d)?", number, spaced.replace("-", "−"), count=1)
        return Amount(amount_text.replace("\u202f", NO_BREAK_SPACE))

    @cached_property
    def _group_mark(self) -> str:
        """In money. Spanish has no one form, so without a region it takes the neutral space."""
        decimal, group = number_marks(self._locale, self.conventions.region)
        return group if decimal == self.decimal_mark else NO_BREAK_SPACE

    @property
    def _local(self) -> str:
        return local_form(self._locale, self.conventions.region)

    def _quantity(self, quantity: Quantity) -> str:
        shown = self.shown(quantity)
        if shown.form is Form.NAMING:
            return self.figure(shown)
        gap = "" if shown.unit in ("", "°") else NO_BREAK_SPACE
        text = self._figure(shown) + gap + self._symbol(shown.unit)
        return f"{text} ({self._quantity(kept(quantity))})" if self.shows_both(quantity) else text

    def _figure(self, quantity: Quantity) -> str:
        usual = UNITS[quantity.unit].digits if quantity.unit else None
        return self.number(quantity.value, quantity.digits or usual)

    def _symbol(self, unit: str) -> str:
        return self.text(UNITS[unit].symbol).replace(" ", NO_BREAK_SPACE) if unit else ""

    def _localised(self, number: str) -> str:
        return number.translate(
            str.maketrans({",": NO_BREAK_SPACE, ".": self.decimal_mark, "-": "−"})
        )

    def _date(self, date: datetime.date) -> str:
        from babel.dates import format_date

        # The month as a word: 03/04 means different days to different readers.
        return format_date(date, "medium", locale=self._local)


@cache
def _built_in(code: str) -> Translations:
    if code == "en" or code not in LOCALES:
        return _NONE
    catalog = built_in_catalog(code)
    return Translations(tuple(translated_in(catalog).items()), catalog.plural_expr)


@lru_cache(maxsize=32)
def _language(code: str, own: Translations, conventions: Conventions) -> Language:
    return Language(code, own, conventions)


def language(code: str, own: Translations = _NONE) -> Language:
    """`own` translations go before the built-in ones."""
    return _language(code, own, _USUAL)


ENGLISH = language("en")
