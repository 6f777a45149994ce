"""The `items` key: lines of a quotation that are no drives, such as spares and services."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import cast

from reportgen.core.errors import InputError, Place
from reportgen.core.messages import Wording, msg
from reportgen.project.values.in_languages import InLanguages
from reportgen.project.values.percentages import Percentage
from reportgen.project.values.prices import Money, Price
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Node
from reportgen.reading.records import Group, Groups, Record, key
from reportgen.reading.values.choice import YesNo
from reportgen.reading.values.quantities import Number
from reportgen.reading.values.text import Text


@dataclass(frozen=True, kw_only=True)
class Item(Record):
    description: Wording = key(
        InLanguages(text=Text(1000, multiline=True)), msg("Description"), "Required.", ""
    )
    quantity: float = key(Number(0.001, 1_000_000), msg("Quantity"), "`2`, or `7.5`.", 1.0)
    unit: Wording | None = key(
        InLanguages(text=Text(12)), msg("Unit"), "Of the quantity, such as `h` or `kg`."
    )
    price: Money | None = key(Price(), msg("Unit price"), "Else the line is open.")
    discount: Decimal | None = key(Percentage(), msg("Discount"), "Off this line.")
    optional: bool = key(
        YesNo(), msg("Option, not in the total"), "`yes` prices it outside the total.", False
    )
    item: str = key(Text(60), msg("Customer's item"), "Its number in the customer's list.", "")
    code: str = key(Text(80), msg("Order code"), "Printed after the description.", "")
    lead_time: Wording | None = key(InLanguages(), msg("Lead time"), "")
    customs_code: str = key(Text(40), msg("Customs code"), "NCM, HS or the like.", "")


@dataclass(frozen=True)
class FreeItems(Groups):
    item: Group = field(default=Group(Item))
    example: str = "[{description: Guard, price: 120}]"

    def read(self, node: Node, place: Place, reading: Reading) -> tuple[Record, ...] | None:
        items = cast(tuple[Item, ...] | None, super().read(node, place, reading))
        missing = msg("This key is missing. Add it.")
        if nameless := [item for item in items or () if not item.description]:
            raise InputError(*(item.problem("description", missing) for item in nameless))
        return items
