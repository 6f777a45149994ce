"""One word, or several, from a known set."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import cast

from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.messages import msg
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Items, Node, Pairs, Scalar
from reportgen.reading.values.kind import SingleValue, ValueKind
from reportgen.reading.values.quantities import Number
from reportgen.reading.values.text import Text
from reportgen.reading.words import Vocabulary, plain

_BETWEEN_ENTRIES = re.compile(r"[;,]?\s*\n|;|,\s|\s[+/]\s|(?<=\w)\+")
_RUN_TOGETHER = re.compile(r"\d°?[/-]\d")  # not split, since it may be a fraction or a range
_SEPARATE = msg("Write one figure for each entry, with `;` between them.")
_REPEATED = re.compile(r"([1-9][0-9]?) ?[x×х] ?([0-9].*)", re.IGNORECASE)


@dataclass(frozen=True)
class Choice(SingleValue):
    words: Vocabulary

    def parse(self, text: str, place: Place, reading: Reading) -> str:
        return self.words.read(text)


class YesNo(SingleValue):
    def parse(self, text: str, place: Place, reading: Reading) -> bool:
        return ANSWERS.read(text) == "yes"


@dataclass(frozen=True)
class Name(SingleValue):
    """A choice that only the catalogue can confirm."""

    words: Vocabulary | None = None

    def parse(self, text: str, place: Place, reading: Reading) -> str:
        word = Text().parse(text, place, reading)
        return (self.words.find(word) if self.words else None) or plain(word)


@dataclass(frozen=True)
class Several(ValueKind):
    """A list, or its items separated by commas."""

    item: SingleValue

    def read(self, node: Node, place: Place, reading: Reading) -> tuple[object, ...] | None:
        if isinstance(node, Pairs):
            raise BadValueError(msg("Expected a list here, such as [a, b]."))
        if isinstance(node, Scalar) and node.fault:
            raise BadValueError(node.fault)
        if isinstance(node, Scalar):
            node = Items(node.line, [Scalar(node.line, t) for t in re.split("[,;]", node.text)])
        values = (self.item.read(item, place, reading) for item in node.items)
        return tuple(dict.fromkeys(value for value in values if value is not None)) or None


@dataclass(frozen=True)
class Series(ValueKind):
    """Figures in their order, of which none may be left out. A comma may be a decimal mark."""

    item: Number

    def read(self, node: Node, place: Place, reading: Reading) -> tuple[object, ...] | None:
        if isinstance(node, Pairs):
            raise BadValueError(msg("Expected a list here, such as [a, b]."))
        if isinstance(node, Scalar) and (node.fault or not node.text.strip()):
            return cast(None, self.item.read(node, place, reading))
        if isinstance(node, Scalar):
            node = Items(node.line, list(self._entries(node)))
        values = tuple(self._one(item, place, reading) for item in node.items)
        if None in values:
            raise BadValueError(msg("An entry of the list is empty. Fill it in, or remove it."))
        return values or None

    def _entries(self, cell: Scalar) -> Iterator[Node]:
        """Each has the unit of the column, unless it has its own."""
        for text in map(str.strip, _BETWEEN_ENTRIES.split(cell.text.strip().strip("[]"))):
            count = 1
            if self.item.unit and (repeated := _REPEATED.fullmatch(text)):
                count, text = int(repeated[1]), repeated[2]
            number = f"{text} {cell.unit}" if cell.unit and text[-1:].isdigit() else ""
            yield from [Scalar(cell.line, text, number=number)] * count

    def _one(self, node: Node, of_list: Place, reading: Reading) -> object:
        place = of_list if of_list.value else reading.place(node, of_list.key)
        try:
            return self.item.read(node, place, reading)
        except BadValueError as error:
            is_run_together = isinstance(node, Scalar) and _RUN_TOGETHER.search(node.text)
            raise InputError.at(place, _SEPARATE if is_run_together else error.message) from None


ANSWERS = Vocabulary(
    {"yes": msg("yes"), "no": msg("no")}, {"true": "yes", "false": "no", "1": "yes", "0": "no"}
)
