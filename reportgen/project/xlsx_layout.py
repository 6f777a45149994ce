"""What a worksheet's XML says beyond its values, read in one streaming pass."""

import re
from dataclasses import dataclass, field
from typing import IO
from xml.parsers import expat

_CELL_NAME = re.compile(r"([A-Z]{1,3})([0-9]+)")
_ENOUGH_ROWS = 6000


@dataclass
class Layout:
    hidden_rows: set[int] = field(default_factory=set)
    merged: list[tuple[int, int, int]] = field(default_factory=list)
    """First row, last row and first column of each merged range; columns count from 0."""
    formulas_without_value: set[tuple[int, int]] = field(default_factory=set)
    rows_in_use: set[int] = field(default_factory=set)
    """A sheet may claim a million rows that hold nothing but a format."""
    last_column: int = 0

    @property
    def filled_rows(self) -> int:
        return len(self.rows_in_use)

    @property
    def last_row(self) -> int:
        return max(self.rows_in_use, default=0)


def column_name(index: int) -> str:
    rest, letter = divmod(index, 26)
    return (column_name(rest - 1) if rest else "") + chr(ord("A") + letter)


def _position(name: str) -> tuple[int, int]:
    match = _CELL_NAME.match(name)
    if match is None:
        raise ValueError(f"not a cell: {name}")
    column = 0
    for letter in match[1]:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(match[2]), column - 1


class _Reader:
    def __init__(self) -> None:
        self.layout = Layout()
        self._row, self._column = 0, -1
        self._in_value = self._yields_text = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        self._in_value = tag in ("v", "t")
        if tag == "c":
            name = attributes.get("r")
            self._column = _position(name)[1] if name else self._column + 1
            self._yields_text = attributes.get("t") == "str"
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), -1
            if attributes.get("hidden") in ("1", "true"):
                self.layout.hidden_rows.add(self._row)
        elif tag == "f" and not self._yields_text:  # a formula may well give an empty text
            self._use_cell()
            self.layout.formulas_without_value.add((self._row, self._column))
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            (top, column), (bottom, _) = _position(first), _position(last or first)
            self.layout.merged.append((top, bottom, column))

    def text(self, text: str) -> None:
        if self._in_value and text.strip():
            self._use_cell()
            self.layout.formulas_without_value.discard((self._row, self._column))

    def _use_cell(self) -> None:
        self.layout.rows_in_use.add(self._row)
        self.layout.last_column = max(self.layout.last_column, self._column + 1)


def _refuse_entities(*_: object) -> None:
    raise ValueError("a worksheet declares no entities")


def read_layout(xml: IO[bytes]) -> Layout:
    reader, parser = _Reader(), expat.ParserCreate()
    parser.StartElementHandler = reader.start
    parser.CharacterDataHandler = reader.text
    parser.EntityDeclHandler = _refuse_entities
    while (chunk := xml.read(1 << 16)) and reader.layout.filled_rows < _ENOUGH_ROWS:
        parser.Parse(chunk)
    return reader.layout
