"""Messages and symbols as HTML. Whatever a user typed is escaped here."""

import re
from functools import lru_cache

from markupsafe import Markup, escape

from reportgen.core.language import PLACEHOLDER, Amount, Language
from reportgen.core.messages import Message
from reportgen.core.money import InCurrency
from reportgen.core.units import Quantity, Typed
from reportgen.documents.assets.fonts import text_width

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "delta": "δ",
    "Delta": "Δ",
    "eta": "η",
    "gamma": "γ",
    "mu": "μ",
    "phi": "φ",
    "pi": "π",
    "tau": "τ",
    "theta": "θ",
}
_SUBSCRIPTED = re.compile(r"\b([A-Za-zα-ω])_([A-Za-z0-9]+)\b")
_PART_NAME = re.compile(r"[A-Z]{1,3} [0-9.]+")
_CONDITION_TOKEN = re.compile(r"(?P<name>[A-Za-z]\w*)|(?P<number>[0-9.]+)")
# In mm: the body text's size, and what the narrowest columns of the built-in templates hold.
_FONT_SIZE = 3.25
_WIDEST_FIGURE = 21
_WIDEST_PERCENTAGE = 12


def split_symbol(name: str) -> tuple[str, str]:
    """`beta_max` gives `β` and `max`."""
    letter, _, subscript = name.partition("_")
    return _GREEK.get(letter, letter), subscript


@lru_cache(maxsize=1024)
def symbol(name: str) -> Markup:
    letter, subscript = split_symbol(name)
    return Markup("{}<sub>{}</sub>").format(letter, subscript) if subscript else escape(letter)


def to_html(value: object, language: Language) -> Markup:
    match value:
        case Markup():
            return value
        case None:
            return Markup()
        case Message(params=params):
            text, named = _with_subscripts(language.translate(value)), dict(params)
            if "{" not in text:
                return text
            return Markup(PLACEHOLDER.sub(lambda m: _parameter(named[m[1]], language), text))
        case tuple() | list():
            return Markup(", ").join(_parameter(item, language) for item in value)
        case Typed():
            return to_html(language.as_input(value), language)
        case Quantity() if language.shows_both(value):
            return Markup(" ").join(map(_figure, language.text(value).split(" ")))
        case Quantity() | Amount() | InCurrency() | int() | float():
            return _figure(language.text(value))
    return escape(language.text(value))


@lru_cache(maxsize=4096)
def _with_subscripts(text: str) -> Markup:
    return Markup(_SUBSCRIPTED.sub(r"\1<sub>\2</sub>", str(escape(text))))


def figure(quantity: Quantity | None, language: Language) -> Markup:
    """The number alone, under a heading that names the unit. A dash stands for a missing one."""
    if quantity and language.shows_both(quantity):
        return to_html(quantity, language)
    return _figure(language.figure(quantity)) if quantity else Markup("–")


@lru_cache(maxsize=4096)
def _figure(text: str) -> Markup:
    """A figure never breaks. If it is too long for the usual columns, its table makes room."""
    if text_width(text, _FONT_SIZE) > (_WIDEST_PERCENTAGE if "%" in text else _WIDEST_FIGURE):
        return Markup('<span class="long">{}</span>').format(text)
    return _whole(text) if "/" in text else escape(text)  # a line may break at a slash


def _whole(text: str) -> Markup:
    return Markup('<span class="whole">{}</span>').format(text)


def _parameter(value: object, language: Language) -> Markup:
    if isinstance(value, str) and _PART_NAME.fullmatch(value):
        return _whole(value)
    return to_html(value, language)


def condition(text: str, language: Language) -> Markup:
    """A check's condition, such as `U ≤ 0.0027`."""
    return Markup(
        _CONDITION_TOKEN.sub(
            lambda m: symbol(m[0]) if m["name"] else language.number(float(m[0])),
            text.replace("<", "&lt;"),
        )
    )
