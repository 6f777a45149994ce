"""The rows of a CSV file as a stream, whatever its encoding and separator."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from reportgen.errors import InputError, Place, Problem
from reportgen.messages import msg
from reportgen.project.textfile import MEGABYTE, detect_encoding, too_large, unreadable

_SAMPLE_BYTES = MEGABYTE
_SAMPLE_LINES = 60
_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)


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
            sample = sample[: sample.rfind(b"\n") + 1]  # not in the middle of a letter
        encoding = detect_encoding(sample, Place(path), notes)
        return cls(path, encoding, _separator(sample.decode(encoding).splitlines()[:_SAMPLE_LINES]))

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Each row with its number, as a spreadsheet would count it."""
        number = 0
        try:
            with self.path.open(encoding=self.encoding, newline="") as file:
                reader = csv.reader(file, delimiter=self.separator, skipinitialspace=True)
                for number, cells in enumerate(reader, start=1):
                    yield number, cells
        except UnicodeDecodeError as error:
            message = msg("The file's encoding is not clear. Save it as UTF-8.")
            raise InputError.at(Place(self.path), message) from error
        except csv.Error as error:
            message = msg("The row cannot be read. Look for a quotation mark that is not closed.")
            raise InputError.at(Place(self.path, number + 1, in_table=True), message) from error


def _separator(lines: list[str]) -> str:
    """The one that splits the most lines alike. A comma comes last: it may be a decimal mark."""
    if lines and (declared := _DECLARED.fullmatch(lines[0])):
        return declared[1]

    def lines_alike(separator: str) -> int:
        counts = Counter(re.sub(r'"[^"]*"', "", line).count(separator) for line in lines)
        return max((number for count, number in counts.items() if count), default=0)

    return max(_SEPARATORS, key=lines_alike)
