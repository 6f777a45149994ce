"""A project's `items` as lines of its offer."""

from collections import Counter
from collections.abc import Iterable, Iterator
from decimal import Decimal

from reportgen.core.messages import OwnWords
from reportgen.offer.line import Line
from reportgen.project.values.items import Item

FREE_LINE = "item"
"""Opens the key of such a line."""


def free_lines(items: Iterable[Item], first_number: int) -> Iterator[Line]:
    """The options come last, so that the lines of the total are numbered without a gap."""
    seen: Counter[str] = Counter()
    for number, item in enumerate(sorted(items, key=lambda own: own.optional), first_number):
        seen[name := _name(item)] += 1
        yield Line(
            number=number,
            key=(FREE_LINE, name, str(seen[name])),
            item=item.item,
            words=item.description,
            code=item.code,
            quantity=Decimal(f"{item.quantity:.12g}"),
            unit=item.unit,
            unit_price=item.price.amount if item.price else None,
            discount=item.discount,
            lead_time=item.lead_time,
            customs_code=item.customs_code,
            is_optional=item.optional,
        )


def _name(item: Item) -> str:
    words = item.description
    return (
        item.item or item.code or str(words.texts[0][1] if isinstance(words, OwnWords) else words)
    )
