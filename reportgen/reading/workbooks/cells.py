"""A sheet and its cells, whichever format they were saved in."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.core.messages import Message, msg

MAX_COLUMNS = 100
MAX_ROWS = 5000
_ROOM_FOR_TITLES = 1000

TOO_MANY_ROWS = msg("The list has more than the limit of {limit} rows. Split it.", limit=MAX_ROWS)
_TOO_MANY_COLUMNS = msg("The table has more than the limit of {limit} columns.", limit=MAX_COLUMNS)
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")


class Figure(NamedTuple):
    """The value of a numeric cell, with the words that its format shows around it."""

    exact: str
    """In a form that no rule for typed numbers can misread."""
    before: str = ""
    after: str = ""
    is_disguised: bool = False
    """Whether the format shows another number, as `0.0,` does."""


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    """Without what is struck out."""
    figure: Figure | None = None
    struck: str = ""
    fault: Message | None = None
    note: Message | None = None

    def __bool__(self) -> bool:
        return bool(self.text or self.struck or self.fault)

    @property
    def is_struck(self) -> bool:
        return bool(self.struck) and not self.text

    def struck_out(self) -> "Cell":
        return Cell(struck=self.text or "=") if self else self


EMPTY = Cell()
UNCALCULATED = Cell(
    fault=msg(
        "The formula has no stored value. Open the file in a spreadsheet program and save it."
    )
)


def error_cell(text: str) -> Cell:
    return Cell(text, fault=msg("The cell shows an error. Correct its formula."))


def time_cell(text: str) -> Cell:
    fault = msg("The spreadsheet made a date or a time of this. Retype it as text.")
    return Cell(text.removesuffix(" 00:00:00"), fault=fault)


class Font(NamedTuple):
    struck: bool = False
    raised: bool = False


def text_cell(runs: Iterable[tuple[str, Font]]) -> Cell:
    kept, struck = [], []
    for text, font in runs:
        if font.struck:
            struck.append(text)
        else:  # 75 with a footnote's raised 1 is not 751
            kept.append(text.translate(_RAISED) if font.raised else text)
    return Cell("".join(kept).strip(), struck="".join(struck).strip())


class Span(NamedTuple):
    """Merged cells. Rows count from 1 and columns from 0."""

    top: int
    bottom: int
    left: int
    right: int


Row = Mapping[int, Cell]
"""The filled cells, by column."""


@dataclass
class Sheet:
    name: str = ""
    """Empty for a CSV file."""
    is_hidden: bool = False
    rows: dict[int, Row] = field(default_factory=dict)
    """By row number, without the empty ones."""
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: dict[tuple[int, int], Span] = field(default_factory=dict)
    """By the row and the column of their first cell."""
    excess: tuple[int | None, Message] | None = None
    """The row and the limit at which it was cut. That matters only if it holds a list."""

    @property
    def is_full(self) -> bool:
        return len(self.rows) > MAX_ROWS + _ROOM_FOR_TITLES

    def add(self, number: int, cells: Iterable[tuple[int, Cell]], *, hidden: bool = False) -> None:
        row = {}
        for index, cell in cells:
            if cell and index >= MAX_COLUMNS:
                self.excess = self.excess or (number, _TOO_MANY_COLUMNS)
                break
            if cell:
                row[index] = cell
        if row:
            self.rows[number] = row
            if hidden:
                self.hidden_rows.add(number)
        if self.is_full:
            self.excess = self.excess or (None, TOO_MANY_ROWS)

    def merge(self, span: Span) -> None:
        if span.left in self.rows.get(span.top, ()):
            self.merged[span.top, span.left] = span._replace(right=min(span.right, MAX_COLUMNS))

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(last + 1, MAX_COLUMNS)))


def column_name(index: int) -> str:
    rest, letter = divmod(index, 26)
    return (column_name(rest - 1) if rest else "") + chr(ord("A") + letter)
