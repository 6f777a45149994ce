"""What a workbook of questions keeps on a hidden sheet, so that its answers can be read back."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Self

SHEET = "_questions"
FORMAT = 1
UNIT = "unit"
"""The id of the question for the unit of a column."""


class _Line:
    """One cell of that sheet."""

    def as_text(self) -> str:
        return json.dumps(asdict(self), ensure_ascii=False)  # type: ignore[call-overload]

    @classmethod
    def of(cls, text: str) -> Self:
        """Raises `ValueError` or `TypeError` for a text that is none."""
        return cls(**json.loads(text))


@dataclass(frozen=True)
class Layout(_Line):
    format: int
    project: str
    number_head: str
    answer_head: str
    further_texts: str
    """The digest of the other visible sheet, on which nothing is read."""


@dataclass(frozen=True)
class Asked(_Line):
    number: str
    id: str
    key: str
    """The drive key that a value sets. Empty where only a yes counts."""
    unit: str
    """That of a bare number."""
    takes_yes: bool
    rows: list[tuple[str, str]]
    """Each tag, and the digest of its row."""


def digest_of(texts: Iterable[str]) -> str:
    """Spaces do not count, since a spreadsheet program may drop some when it saves."""
    return hashlib.sha256("".join("".join(texts).split()).encode(errors="replace")).hexdigest()[:12]
