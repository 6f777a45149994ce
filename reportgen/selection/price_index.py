"""Look a part up in the price list."""

from collections.abc import Iterable
from decimal import Decimal

from reportgen.families.names import bare, spellings
from reportgen.project.values.price_list import ListPrice
from reportgen.selection.library import catalog_key


class PriceIndex:
    def __init__(self, rows: Iterable[ListPrice]) -> None:
        self._rows: dict[tuple[str, str], list[ListPrice]] = {}
        for row in rows:
            if row.price:
                self._rows.setdefault((catalog_key(row.catalog), bare(row.size)), []).append(row)

    def rows_of(self, catalog: str, size: str) -> list[ListPrice]:
        """The rows that name this size in any spelling, and whose price is not left empty."""
        keys = ((catalog_key(catalog), spelling) for spelling in spellings(size))
        return [row for key in keys for row in self._rows.get(key, ())]

    def amount_of(self, catalog: str, size: str) -> Decimal | None:
        """None also where its rows disagree: no one of them is more right than another."""
        amounts = {row.amount for row in self.rows_of(catalog, size)}
        return amounts.pop() if len(amounts) == 1 else None
