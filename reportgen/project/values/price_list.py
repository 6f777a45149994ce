"""The `price_list` key: rows of a catalogue, a size and a price, or a spreadsheet of them."""

import dataclasses
import re
from dataclasses import dataclass
from decimal import Decimal

from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.project.values.prices import LOOSE_PRICES, Money, Price
from reportgen.reading.context import Reading
from reportgen.reading.headers import read_header
from reportgen.reading.nodes import Items, Node, Scalar
from reportgen.reading.records import Record, key, keys_of, read_mapping
from reportgen.reading.rereading import read_settled
from reportgen.reading.tables.finding import read_list
from reportgen.reading.tables.subject import Subject
from reportgen.reading.values.choice import Name
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.numbers import NumberReader
from reportgen.reading.values.paths import FileName
from reportgen.reading.values.text import Code
from reportgen.reading.words import Vocabulary
from reportgen.reading.workbooks.cells import MAX_ROWS, TOO_MANY_ROWS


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
            table = read_list(path, dataclasses.replace(_PRICES, guess=_guess), reading.notes)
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
