"""A price, which is exact, and its currency."""

import re
from dataclasses import dataclass
from decimal import Decimal

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.reading.context import Reading
from reportgen.reading.tables.subject import counts_pieces
from reportgen.reading.values.currencies import currency_code, is_currency_sign, may_mean
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.values.numbers import not_a_number
from reportgen.reading.values.quantities import Numeric
from reportgen.reading.words import plain

# What people write above a column of prices, in a drive list or a price list.
LOOSE_PRICES = (
    "price each, list price, net price, unit cost, preço unit, preço un, valor unitário, "
    "valor unit, vl unit, vlr unit, precio unit, p unit, preço de lista, precio de lista, "
    "цена за ед, цена за шт, цена за единицу, цена за штуку, цена ед"
)
_LARGEST = 1e12
_PRICE = re.compile(
    r"(?P<before>[^0-9+-]{0,4}?) ?(?P<number>[0-9][0-9 .,'’]*(?:[eE][+-]?[0-9]+)?)"
    r" ?(?P<after>[^0-9]{0,5})"
)
_SCALED = re.compile(r"(?:k|m|mm|mil|mi|mio|mn|тыс|млн|%|/.+)\.?", re.IGNORECASE)
_PER_METRE = re.compile(r" ?/ ?(?:m|metre|meter|metro|м|метр)\b\.?", re.IGNORECASE)
# As `plain` gives them, without spaces and stops.
_ON_REQUEST = re.compile(
    r"(?:price|preco|precio|valor|цена)?"
    r"(?:(?:up)?on(?:request|application|demand)|poa|por|tb[acd]|tobe(?:quoted|advised|confirmed)"
    r"|(?:sob|bajo|a|previa)?consultar?|consulte(?:nos)?|a(?:combinar|convenir|cotar|cotizar)"
    r"|(?:a|por)(?:definir|confirmar)|позапросу|договорная|уточняите|уточняется)"
)
_INCLUDED = re.compile(
    r"(?:freight|frete|flete|доставка)?(?:incl|included|inclus[oa]|incluid[oa]|включен[ао]?)"
    r"(?:intheprices?|noprecos?|nosprecos|enelprecio|enlosprecios|вцену|встоимость)?"
)
_NEGATIVE = re.compile(r"[^\d+−-]{0,4}[−-] ?\D{0,4}\d[\d .,]*\D{0,5}")


@dataclass(frozen=True)
class Money:
    amount: Decimal | None
    """None for a price on request."""
    currency: str = ""
    """As far as it was typed with the amount."""

    def is_in(self, currency: str) -> bool:
        return may_mean(self.currency, currency)


@dataclass(frozen=True)
class InThePrices(Money):
    """Freight that the prices of the lines cover."""

    amount: Decimal | None = Decimal(0)


class Price(Numeric):
    def parse(self, text: str, place: Place, reading: Reading) -> Money:
        if _ON_REQUEST.fullmatch(_letters(text)):
            return Money(None)
        match = _PRICE.fullmatch(" ".join(text.split())) if len(text) < 60 else None
        if len(text) < 60 and _NEGATIVE.fullmatch(text):
            raise BadValueError(
                msg("A price cannot be negative. Lower another price, or give a `discount`.")
            )
        if match is None:
            raise not_a_number()
        value, note = reading.numbers.read(match["number"].strip())
        reading.note(place, note)
        if not value < _LARGEST:
            raise not_a_number()
        currency = _currency(match["before"].strip(), match["after"].strip(), place)
        # A price that a program calculated may end in the noise of binary fractions: 5555.549999…
        return Money(Decimal(f"{value:.15g}"), currency)


class PricePerMetre(Price):
    def parse(self, text: str, place: Place, reading: Reading) -> Money:
        return super().parse(without_per_metre(text), place, reading)


def without_per_metre(text: str) -> str:
    return _PER_METRE.sub("", text)


class Freight(Price):
    def parse(self, text: str, place: Place, reading: Reading) -> Money:
        if _INCLUDED.fullmatch(_letters(text)):
            return InThePrices()
        is_amount = re.search(r"\d", text) and "%" not in text
        if not (is_amount or _ON_REQUEST.fullmatch(_letters(text))):
            message = msg(
                "Write an amount, `included` or `on request`. A term such as FOB belongs under "
                "`terms`, as `delivery`."
            )
            raise BadValueError(message)
        return super().parse(text, place, reading)


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", plain(text))


def _currency(before: str, after: str, place: Place) -> str:
    """What stands on both sides of the number must agree."""
    first, second = currency_code(before), currency_code(after)
    if "%" in (before, after):
        raise not_a_number()
    if not (first and second):
        return first or second
    if _SCALED.fullmatch(after) and not counts_pieces(after.lstrip("/ ")):
        raise not_a_number()
    if not is_currency_sign(after) or may_mean(second, first):
        return first
    if may_mean(first, second):
        return second
    if place.in_table and not place.value.rstrip().endswith(after):
        return first  # the second is the column's, and a cell's own wins
    raise BadValueError(msg("The price names two currencies. Remove one."))


class Currency(SingleValue):
    def parse(self, text: str, place: Place, reading: Reading) -> str:
        from babel.numbers import is_currency

        code = currency_code(text)
        if not is_currency(code):
            raise BadValueError(msg("Write the currency's code, such as BRL, EUR, RUB or USD."))
        return code
