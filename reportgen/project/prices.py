"""Prices, which are exact, and the price list."""

import dataclasses
import re
from dataclasses import dataclass
from decimal import Decimal

from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.project.loose_headers import LOOSE_PRICES
from reportgen.reading.context import Reading
from reportgen.reading.headers import read_header
from reportgen.reading.nodes import Items, Node, Scalar
from reportgen.reading.records import Record, key, keys_of, read_mapping
from reportgen.reading.rereading import read_settled
from reportgen.reading.tables.finding import read_table
from reportgen.reading.tables.subject import Subject, counts_pieces
from reportgen.reading.values.choice import Name
from reportgen.reading.values.currencies import currency_code, is_currency_sign, may_mean
from reportgen.reading.values.kind import SingleValue, ValueKind
from reportgen.reading.values.numbers import NumberReader, not_a_number
from reportgen.reading.values.paths import FileName
from reportgen.reading.values.quantities import Numeric
from reportgen.reading.values.text import Code
from reportgen.reading.words import Vocabulary, plain
from reportgen.reading.workbooks.cells import MAX_ROWS, TOO_MANY_ROWS

_LARGEST = 1e12
_PRICE = re.compile(
    r"(?P<before>[^0-9+-]{0,4}?) ?(?P<number>[0-9][0-9 .,'’]*(?:[eE][+-]?[0-9]+)?)"
    r" ?(?P<after>[^0-9]{0,5})"
)
_SCALED = re.compile(r"(?:k|m|mm|mil|mi|mio|mn|тыс|млн|%|/.+)\.?", re.IGNORECASE)
# As `plain` gives them, without spaces and stops.
_ON_REQUEST = re.compile(
    r"(?:price|preco|precio|valor|цена)?"
    r"(?:(?:up)?on(?:request|application|demand)|poa|por|tb[acd]|tobe(?:quoted|advised|confirmed)"
    r"|(?:sob|bajo|a|previa)?consultar?|consulte(?:nos)?|a(?:combinar|convenir|cotar|cotizar)"
    r"|(?:a|por)(?:definir|confirmar)|позапросу|договорная|уточняите|уточняется)"
)


@dataclass(frozen=True)
class Money:
    amount: Decimal | None
    """None for a price on request."""
    currency: str = ""
    """As far as it was typed with the amount."""

    def is_in(self, currency: str) -> bool:
        return may_mean(self.currency, currency)


class Price(Numeric):
    def parse(self, text: str, place: Place, reading: Reading) -> Money:
        if _ON_REQUEST.fullmatch(re.sub(r"[\W_]", "", plain(text))):
            return Money(None)
        match = _PRICE.fullmatch(" ".join(text.split())) if len(text) < 60 else None
        if match is None:
            raise not_a_number()
        value, note = reading.numbers.read(match["number"].strip())
        reading.note(place, note)
        if not value < _LARGEST:
            raise not_a_number()
        currency = _currency(match["before"].strip(), match["after"].strip(), place)
        # A price that a program calculated may end in the noise of binary fractions: 5555.549999…
        return Money(Decimal(f"{value:.15g}"), currency)


def _currency(before: str, after: str, place: Place) -> str:
    """What stands on both sides of the number must agree."""
    first, second = currency_code(before), currency_code(after)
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


@dataclass(frozen=True, kw_only=True)
class ListPrice(Record):
    catalog: str = key(Name(), msg("Catalogue"), "", "voith")
    size: str = key(Code(), msg("Size"), "", "")
    price: Money | None = key(Price(), msg("Unit price"), "")

    @property
    def amount(self) -> Decimal | None:
        return self.price.amount if self.price else None


_COLUMNS = Vocabulary(
    {name: own.label for name, own in keys_of(ListPrice).items()},
    {"preço": "price", "precio": "price", "цена": "price", "размер": "size"},
)
_PRICES = Subject(ListPrice, _COLUMNS, "size", essentials=("price",))
_LOOSE = Vocabulary(
    {},
    {
        **dict.fromkeys(LOOSE_PRICES.split(", "), "price"),
        **dict.fromkeys(("model", "modelo", "модель", "tam"), "size"),
    },
)


def _guess(header: str) -> tuple[str, str] | None:
    return read_header(header, _LOOSE, _PRICES.is_unit)


class PriceList(ValueKind):
    def read(self, node: Node, place: Place, reading: Reading) -> tuple[ListPrice, ...] | None:
        if isinstance(node, Items):
            if len(node.items) > MAX_ROWS:
                raise BadValueError(TOO_MANY_ROWS)
            rows, problems = _rows(node.items, reading)
        elif isinstance(node, Scalar):
            path = FileName().read(node, place, reading)
            if path is None:
                return None
            table = read_table(path, dataclasses.replace(_PRICES, guess=_guess), reading.notes)
            own = Reading(
                path, NumberReader(reading.numbers.decimal_mark), reading.notes, in_table=True
            )
            rows, problems = read_settled(lambda attempt: _rows(list(table.rows), attempt), own)
        else:
            raise BadValueError(msg("Expected a list here, such as [a, b]."))
        if problems:
            raise InputError(*problems)
        return rows


def _rows(nodes: list[Node], reading: Reading) -> tuple[tuple[ListPrice, ...], list[Problem]]:
    """Rows that spell one size in two ways are compared later, when the catalogue is known."""
    rows = []
    firsts: dict[tuple[str, str], ListPrice] = {}
    problems = []
    for node in nodes:
        entries = read_mapping(ListPrice, node, "price_list", reading)
        row = entries.record(ListPrice)
        problems += entries.problems
        if not row.size and not entries.problems:
            problems.append(row.problem("size", msg("This key is missing. Add it.")))
        rows.append(row)
        first = firsts.setdefault((row.catalog, re.sub("[ -]", "", row.size)), row)
        if first.amount != row.amount:
            problems.append(
                row.problem("size", msg("This size has another price above. Remove one."))
            )
    return tuple(rows), problems
