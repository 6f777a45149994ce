"""The rows of a CSV file as a stream, whatever its encoding and separator."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.messages import Message, msg
from reportgen.reading.files.text_file import (
    MEGABYTE,
    UNCLEAR_ENCODING,
    detect_encoding,
    too_large,
    unreadable,
)

MAX_ROW_CHARACTERS = 100_000

_SAMPLE_BYTES = MEGABYTE
_SAMPLE_LINES = 60
_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
# A quoted cell with a line break, as in a header in two languages.
_BROKEN_CELL = re.compile(r'(?<![^\t;|,\n])"[^"\t;|,\n][^"\n]*\n[^"]*"(?![^\t;|,\n])')
_OPEN_QUOTE = msg("The row cannot be read. Look for a quotation mark that is not closed.")
_DITTO = msg(
    "A quotation mark stands alone in a cell. If it means the same as above, write that out."
)
_TOO_LONG = msg(
    "The row is longer than the limit of {limit} characters. Put each entry on a line of its own.",
    limit=MAX_ROW_CHARACTERS,
)


@dataclass(frozen=True)
class CsvFile:
    path: Path
    encoding: str
    separator: str

    @classmethod
    def open(cls, path: Path, limit_mb: int, notes: list[Problem]) -> "CsvFile":
        try:
            if path.stat().st_size > limit_mb * MEGABYTE:
                raise too_large(path, limit_mb)
            with path.open("rb") as file:
                sample = file.read(_SAMPLE_BYTES)
        except OSError as error:
            raise unreadable(path, error) from error
        if len(sample) == _SAMPLE_BYTES and b"\0" not in sample:
            # Not in the middle of a letter.
            sample = sample[: max(sample.rfind(b"\n"), sample.rfind(b"\r")) + 1]
        encoding = detect_encoding(sample, Place(path), notes)
        start = "\n".join(sample.decode(encoding).splitlines()[:_SAMPLE_LINES])
        return cls(path, encoding, _separator(_BROKEN_CELL.sub('""', start).split("\n")))

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Each row with its number, as a spreadsheet would count it."""
        number, quotes = 0, _QuoteCheck(self.separator)
        try:
            with self.path.open(encoding=self.encoding, newline="") as file:
                lines = _Lines(file)
                for cells in csv.reader(lines, delimiter=self.separator, skipinitialspace=True):
                    text, lines.of_row = lines.of_row, ""
                    if '"' in text:
                        quotes.check(text, cells, at_end_of_file=lines.ended)
                    if len(cells) > quotes.width:
                        quotes.widen(text, cells)
                    number += 1
                    yield number, cells
        except UnicodeDecodeError as error:
            raise InputError.at(Place(self.path), UNCLEAR_ENCODING) from error
        except (csv.Error, BadValueError) as error:
            message = error.message if isinstance(error, BadValueError) else _OPEN_QUOTE
            raise InputError.at(Place(self.path, number + 1, in_table=True), message) from error


def uneven_row(cells: int, columns: int) -> Message:
    return msg(
        "The row has {cells} cells and the header {columns}. Look for a stray or a "
        "missing separator.",
        cells=cells,
        columns=columns,
    )


class _Lines:
    """Feeds the CSV reader, never with more than one row may hold."""

    def __init__(self, file: TextIO) -> None:
        self._file = file
        self.of_row = ""
        self.ended = False

    def __iter__(self) -> Iterator[str]:
        while line := self._file.readline(MAX_ROW_CHARACTERS + 1):
            self.of_row += line
            if len(self.of_row) > MAX_ROW_CHARACTERS:
                raise BadValueError(_TOO_LONG if len(line) > MAX_ROW_CHARACTERS else _OPEN_QUOTE)
            yield line
        self.ended = True


class _QuoteCheck:
    """Refuses a row in which a stray quotation mark has swallowed cells or other rows.

    A later ditto or inch mark closes such a quote and makes it valid CSV, so the cell's content
    has to tell.
    """

    def __init__(self, separator: str) -> None:
        self.width = 0
        """Of the widest row so far."""
        self._separator = separator
        self._spaced = False
        sign = re.escape(separator)
        cell = rf'(?: *"(?:[^"]|"")*+" *|(?! *")[^{sign}\r\n]*+)'
        self._well_formed = re.compile(rf"{cell}(?:{sign}{cell})*+[\r\n]*")

    def widen(self, text: str, cells: list[str]) -> None:
        self.width = len(cells)
        self._spaced = 0 < self.width - 1 <= text.count(self._separator + " ")

    def check(self, text: str, cells: list[str], *, at_end_of_file: bool) -> None:
        has_lines = "\n" in text[:-1] or "\r" in text[:-2]
        if at_end_of_file or has_lines:
            broken = [cell for cell in cells if "\n" in cell or "\r" in cell]
            if at_end_of_file or self._holds_rows(text, broken, len(cells)):
                ditto = any(cell.startswith((self._separator, "\r", "\n")) for cell in broken)
                raise BadValueError(_DITTO if ditto else _OPEN_QUOTE)
        if len(cells) < self.width and any(cell.startswith(self._separator) for cell in cells):
            raise BadValueError(_DITTO)

    def _holds_rows(self, text: str, broken: list[str], cells: int) -> bool:
        """Whether the cells with line breaks hold rows of the table rather than prose."""
        # In prose a space follows a comma. That tells nothing if the table's commas have one too.
        between_cells = re.escape(self._separator) + ("" if self._spaced else r"(?![ \r\n])")
        inside = max((len(re.findall(between_cells, cell)) for cell in broken), default=0)
        most_of_a_row = 0.6 * (max(cells, self.width) - 1)
        if inside and (cells > self.width > 1 or inside >= most_of_a_row):
            return True
        # Else the quote may have been closed by the one that opens a later cell.
        return not self._well_formed.fullmatch(text)


def _separator(lines: list[str]) -> str:
    """The one that splits the most lines alike. A comma comes last: it may be a decimal mark."""
    if lines and (declared := _DECLARED.fullmatch(lines[0])):
        return declared[1]

    def lines_alike(separator: str) -> int:
        counts = Counter(re.sub(r'"[^"]*"', "", line).count(separator) for line in lines)
        return max((number for count, number in counts.items() if count), default=0)

    return max(_SEPARATORS, key=lines_alike)
