"""What a table lists, and so what its headers can mean."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence, Set
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.reading.headers import read_header
from reportgen.reading.records import keys_of
from reportgen.reading.values.choice import Series
from reportgen.reading.values.currencies import names_currency
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.numbers import is_unit
from reportgen.reading.values.quantities import Count
from reportgen.reading.words import Vocabulary, plain

PIECES = (
    r"(?:pcs?|pieces?|ea|each|units?|sets?|nos|p[çc]s?|pe[çc]as?|u|un|und|unid|unidades?|uds?"
    r"|pzas?|pzs?|piezas?|cj|conj|jgos?|шт|штук[аи]?|ед|компл|к-т)\.?"
)
"""Words that count things, and add nothing to their number."""


def counts_pieces(text: str) -> bool:
    return bool(re.fullmatch(PIECES, text, re.IGNORECASE))


def holds_price(key: str | None) -> bool:
    return key in ("price", "price_per_metre")


class OwnHeader(NamedTuple):
    target: str
    is_shared: bool
    """Whether it comes from a file, which may have been written for another list."""


OwnHeaders = Mapping[str, OwnHeader]
"""By the plain form of the header."""


@dataclass(frozen=True)
class Subject:
    record: type
    names: Vocabulary
    identity: str
    """The key that names an entry."""
    essentials: Collection[str]
    """A table with none of these keys may be a cover or a summary."""
    guess: Callable[[str], tuple[str, str] | None] = lambda header: None
    """Reads the looser headers, which yield to a column that has one of `names`."""
    last_guess: Callable[[str], tuple[str, str] | None] = lambda header: None
    """Reads the vaguest ones, which yield to any other column."""
    holds_among: Callable[[str, Set[str]], bool] = lambda header, keys: True
    """Whether such a header is clear in a table with these keys."""
    likely: Callable[[str, Sequence[str], Set[str]], tuple[str, str] | None] = lambda *_: None
    """From an unknown header and its cells, a key that the table lacks and its unit."""
    belies: Callable[[str, Sequence[str]], bool] = lambda key, cells: False
    """Whether the cells show that their header means something else than this key."""
    mapped: Mapping[str, str] | None = None
    """`key` or `key (unit)` by header, as the project says. None if it cannot."""
    words: OwnHeaders = field(default_factory=dict)
    """The same, whatever unit stands with the header."""
    joined: Collection[str] = ()
    """Texts that may stand in several columns."""
    labels: Collection[str] = ()
    """Keys that only label a row: alone they make no entry, and of two columns the first counts."""

    def kind(self, key: str) -> ValueKind:
        """Of a column of lists, that of their figures, to which its unit belongs."""
        kind = self.kind_of_cell(key)
        return kind.item if isinstance(kind, Series) else kind

    def kind_of_cell(self, key: str) -> ValueKind:
        return keys_of(self.record)[key].kind

    def is_unit(self, key: str, text: str) -> bool:
        if holds_price(key):
            return names_currency(text) or counts_pieces(text)
        return is_unit(text) or (isinstance(self.kind(key), Count) and counts_pieces(text))

    def read(self, header: str) -> tuple[str, str] | None:
        return read_header(header, self.names, self.is_unit)

    def target_of(self, header: str) -> str | None:
        wanted = plain(header)
        return next((to for own, to in (self.mapped or {}).items() if plain(own) == wanted), None)
