"""The `price_list` key: rows of a size and its price, or a spreadsheet of them."""

import dataclasses
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from reportgen.core import money
from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.messages import Wording, msg
from reportgen.project.drive import DISTANCE
from reportgen.project.values.in_languages import InLanguages
from reportgen.project.values.prices import (
    LOOSE_PRICES,
    Money,
    Price,
    PricePerMetre,
    without_per_metre,
)
from reportgen.reading.context import Reading
from reportgen.reading.headers import read_header
from reportgen.reading.nodes import Items, Node, Scalar
from reportgen.reading.records import Record, key, keys_of, read_mapping
from reportgen.reading.rereading import read_settled
from reportgen.reading.tables.finding import read_list
from reportgen.reading.tables.subject import Subject
from reportgen.reading.values.choice import Name
from reportgen.reading.values.currencies import names_currency
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.numbers import NumberReader
from reportgen.reading.values.paths import FileName
from reportgen.reading.values.text import Code, Text
from reportgen.reading.words import Vocabulary
from reportgen.reading.workbooks.cells import MAX_ROWS, TOO_MANY_ROWS


@dataclass(frozen=True, kw_only=True)
class ListPrice(Record):
    catalog: str = key(Name(), msg("Catalogue"), "Else the one that has the size.", "voith")
    size: str = key(Code(), msg("Size"), "Required.", "")
    design: str = key(Code(), msg("Design"), "The row holds for this design only.", "")
    flange: str = key(
        Code(), msg("Flange"), "For this flange only: `Q`, `Q 250`, or a pair, `S 285/Q 250`.", ""
    )
    price: Money | None = key(Price(), msg("Unit price"), "Up to `base_length`, if it has one.")
    base_length: float | None = key(DISTANCE, msg("Base length"), "That `price` covers.")
    price_per_metre: Money | None = key(
        PricePerMetre(), msg("Price per metre"), "Above `base_length`, in proportion."
    )
    lead_time: Wording | None = key(InLanguages(), msg("Lead time"), "Unless the drive says.")
    customs_code: str = key(Text(40), msg("Customs code"), "NCM, HS or the like.", "")

    @property
    def amount(self) -> Decimal | None:
        return self.price.amount if self.price else None

    def amount_at(self, length: float | None) -> Decimal | None:
        """For a part of this length in mm. None where the row does not tell."""
        if self.amount is None or self.base_length is None:
            return self.amount
        if length is None:
            return None
        if length <= self.base_length:
            return self.amount
        if not self.price_per_metre or self.price_per_metre.amount is None:
            return None
        metres = Decimal(f"{length - self.base_length:.6f}e-3")
        return money.added((self.amount, money.times(self.price_per_metre.amount, metres)))


_SYNONYMS = {
    "size": "размер",
    "price": "preço, precio, цена",
    "flange": "brida, фланец",
    "base_length": "included length, comprimento base, longitud base, largo base",
    "price_per_metre": "price per meter, price/m, per metre, per meter, extra metre, preço/m, "
    "preço/metro, metro adicional, adicional por metro, precio/m, precio/metro, цена/м, "
    "цена за 1 м, доплата за метр",
    "lead_time": "delivery time, prazo, plazo, срок",
    "customs_code": "hs, hs code, tariff code, ncm, código ncm, classificação fiscal, "
    "fracción arancelaria, partida arancelaria, тн вэд, код тн вэд",
}
_SHORTEST_BASE = 50  # mm; less is metres without their unit
_COLUMNS = Vocabulary(
    {name: own.label for name, own in keys_of(ListPrice).items()},
    {word: name for name, words in _SYNONYMS.items() for word in words.split(", ")},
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
    currency = without_per_metre(header).strip()
    if currency != header.strip() and names_currency(currency):  # `R$/m`
        return "price_per_metre", currency
    return read_header(header, _LOOSE, _PRICES.is_unit)


def price_subject() -> Subject:
    return dataclasses.replace(_PRICES, guess=_guess)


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
            table = read_list(path, price_subject(), reading.notes)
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
    firsts: dict[tuple[str, ...], ListPrice] = {}
    problems = []
    for node in nodes:
        entries = read_mapping(ListPrice, node, "price_list", reading)
        row = entries.record(ListPrice)
        problems += entries.problems
        if not entries.problems:
            problems += _omissions(row)
        rows.append(row)
        names = (re.sub("[ -]", "", name) for name in (row.size, row.design, row.flange))
        first = firsts.setdefault((row.catalog, *names), row)
        if first.amount != row.amount:
            problems.append(
                row.problem("size", msg("This size has another price above. Remove one."))
            )
    return tuple(rows), problems


def _omissions(row: ListPrice) -> Iterator[Problem]:
    if not row.size:
        yield row.problem("size", msg("This key is missing. Add it."))
    if row.price_per_metre and row.base_length is None:
        message = msg("A price per metre needs the length that the unit price covers. Add it.")
        yield row.problem("base_length", message)
    if row.price_per_metre and not row.price:
        yield row.problem("price", msg("This key is missing. Add it."))
    if 0 < (row.base_length or 0) < _SHORTEST_BASE:
        yield row.problem("base_length", msg("This is in millimetres. For metres, add the unit."))
