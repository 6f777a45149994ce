"""A catalogue that has no sizes, only the figures of one formula."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from reportgen.catalog.maker import Maker
from reportgen.catalog.table import read_table


@dataclass(frozen=True)
class Constants:
    maker: Maker
    values: Mapping[str, float]


def constants_reader(table: str, *columns: str) -> Callable[[Path, Maker], Constants]:
    def read(folder: Path, maker: Maker) -> Constants:
        row = read_table(folder / table).rows[0]
        return Constants(maker, {column: row.number(column) for column in columns})

    return read
