"""Find the catalogue of a price list's row that names none."""

import dataclasses
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from reportgen.core.errors import InputError
from reportgen.families.family import Catalog, WithSizes
from reportgen.families.names import bare, spellings
from reportgen.families.registry import method_of
from reportgen.families.result import Result
from reportgen.project.header import Header
from reportgen.project.values.price_list import ListPrice

_USUAL = ListPrice().catalog


class KnownSizes:
    def __init__(self, catalogs: Mapping[str, Catalog], results: Sequence[Result]) -> None:
        self.catalogs = catalogs
        self._results = results

    def listed(self, name: str) -> list[str]:
        """Empty for parts that are dimensioned for their drive, and for a faulty catalogue."""
        try:
            catalog = self.catalogs[name]
        except InputError:
            return []  # the drives that name it report its faults
        if not isinstance(catalog, WithSizes):
            return []
        return [size for size, _ in method_of(catalog).listing()]

    def selected(self, name: str) -> list[str]:
        sizes = (r.size for r in self._results if r.catalog == name and r.orderable and r.size)
        return list(dict.fromkeys(sizes))

    def catalogs_with(self, size: str) -> tuple[str, ...]:
        """A size of the usual catalogue is that one's, whatever copies of it the user has."""
        if bare(size) in self._of_usual:
            return (_USUAL,)
        return tuple(name for name, own in self._of_each.items() if bare(size) in own)

    @cached_property
    def _of_usual(self) -> set[str]:
        return _spelled(self.listed(_USUAL))

    @cached_property
    def _of_each(self) -> dict[str, set[str]]:
        return {name: _spelled(self.listed(name) or self.selected(name)) for name in self.catalogs}


def _spelled(sizes: Iterable[str]) -> set[str]:
    return {spelling for size in sizes for spelling in spellings(size)}


def with_catalogs_of_prices(header: Header, known: KnownSizes) -> Header:
    def placed(row: ListPrice) -> ListPrice:
        found = () if "catalog" in row.given else known.catalogs_with(row.size)
        return dataclasses.replace(row, catalog=found[0]) if len(found) == 1 else row

    brand = dataclasses.replace(
        header.brand, price_list=tuple(map(placed, header.brand.price_list))
    )
    return dataclasses.replace(
        header, brand=brand, price_list=tuple(map(placed, header.price_list))
    )
