"""Read a file once, or twice where its other numbers may settle an ambiguous one."""

import dataclasses
from collections.abc import Callable
from typing import TypeVar

from reportgen.reading.context import Reading
from reportgen.reading.values.numbers import NumberReader

Read = TypeVar("Read")


def read_settled(read: Callable[[Reading], Read], reading: Reading) -> Read:
    """The notes of the pass that counts are added to `reading.notes`."""
    attempt = dataclasses.replace(reading, notes=[])
    result = read(attempt)
    if attempt.numbers.met_ambiguity:
        # Only now are the decimals of the whole file known.
        numbers = NumberReader(attempt.numbers.decimal_mark, frozenset(attempt.numbers.marks_seen))
        attempt = dataclasses.replace(reading, numbers=numbers, notes=[])
        result = read(attempt)
    reading.notes.extend(attempt.notes)
    return result
