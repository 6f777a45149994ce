"""The kinds of value that a key can have. Each kind reads its own text."""

import datetime
import math
import os
import re
import unicodedata
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.core.errors import BadValueError, Place, Problem
from reportgen.core.messages import Message, msg
from reportgen.core.units import UNITS, Dimension, Quantity, at_most
from reportgen.project.choices import ANSWERS
from reportgen.project.dates import read_date
from reportgen.project.duty import Duty
from reportgen.project.file_access import granted
from reportgen.project.nodes import Items, Node, Pairs, Scalar
from reportgen.project.numbers import NumberReader, find_unit, split_unit, units_of
from reportgen.project.subdivisions import read_in_parts
from reportgen.project.words import Vocabulary, plain


@dataclass
class Reading:
    """One pass over one file."""

    path: Path | None = None
    numbers: NumberReader = field(default_factory=NumberReader)
    notes: list[Problem] = field(default_factory=list)
    logs: dict[Path, tuple[Duty, list[Problem]]] = field(default_factory=dict)
    """The torque logs read so far, each with its notes."""
    in_table: bool = False
    files: list[Path] = field(default_factory=list)
    """The files and folders that it names."""

    def place(self, node: Node, key: str) -> Place:
        text, cell = (node.text, node.cell) if isinstance(node, Scalar) else ("", "")
        return Place(self.path, node.line, key, text, self.in_table, cell)

    def note(self, place: Place, message: Message | None) -> None:
        if message:
            self.notes.append(Problem(place, message))


class Kind(ABC):
    @abstractmethod
    def read(self, node: Node, place: Place, reading: Reading) -> object:
        """The value, or None if it is left empty. Raises `BadValueError` or `InputError`."""


class SingleValue(Kind):
    def read(self, node: Node, place: Place, reading: Reading) -> object:
        if not isinstance(node, Scalar):
            message = msg("Expected a single value here. Put text with brackets in quotes.")
            raise BadValueError(message)
        if node.fault:
            raise BadValueError(node.fault)
        text = self.whole_text(node, place, reading).strip()
        return self.parse(text, place, reading) if text else None

    def whole_text(self, node: Scalar, place: Place, reading: Reading) -> str:
        return node.text

    @abstractmethod
    def parse(self, text: str, place: Place, reading: Reading) -> object: ...


@dataclass(frozen=True)
class Text(SingleValue):
    longest: int = 200
    multiline: bool = False

    def whole_text(self, node: Scalar, place: Place, reading: Reading) -> str:
        if not node.comment:
            return node.text
        if not re.match(r"\s*# ?[0-9]", node.comment):
            note = msg("What follows `#` is a comment. To keep it, put the text in quotes.")
            reading.note(place, note)
            return node.text
        text = node.text + re.split(r"\s+#\s+(?![0-9])", node.comment)[0]
        note = msg("Read as `{text}`, with the `#`. Put it in quotes.", text=text.strip())
        reading.note(place, note)
        return text

    def parse(self, text: str, place: Place, reading: Reading) -> str:
        if len(text) > self.longest:
            message = msg(
                "The text is longer than the limit of {limit} characters. Shorten it.",
                limit=self.longest,
            )
            raise BadValueError(message)
        lines = unicodedata.normalize("NFC", text).splitlines()
        # Zero-width and direction marks come along with pasted text and mean nothing here.
        visible = ("".join(c for c in line if unicodedata.category(c) != "Cf") for line in lines)
        tidy = [" ".join(line.split()) for line in visible]
        if any(unicodedata.category(c) in ("Cc", "Cs") for line in tidy for c in line):
            raise BadValueError(msg("The text holds a control character. Remove it."))
        return ("\n" if self.multiline else " ").join(tidy)


class Numeric(SingleValue):
    def whole_text(self, node: Scalar, place: Place, reading: Reading) -> str:
        return node.number or node.text


@dataclass(frozen=True)
class Number(Numeric):
    """A number within its physically possible range, which is given in the base unit."""

    low: float
    high: float
    unit: str = ""
    needs_unit: bool = False

    @property
    def dimension(self) -> Dimension | None:
        return UNITS[self.unit].dimension if self.unit else None

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity:
        if quantity := read_in_parts(text, self.dimension):
            return self.checked(quantity)
        digits, typed_unit = split_unit(text)
        unit = find_unit(typed_unit, self.dimension) if typed_unit else self.unit
        if self.needs_unit and self.dimension and not typed_unit:
            message = msg(
                "The unit is missing. Add one of: {units}.", units=units_of(self.dimension)
            )
            raise BadValueError(message)
        value, note = reading.numbers.read(digits, lambda v: self.allows(Quantity(v, unit)))
        reading.note(place, note)
        return self.checked(Quantity(value, unit))

    def allows(self, quantity: Quantity) -> bool:
        value = quantity.in_base_unit
        return math.isfinite(value) and at_most(self.low, value) and at_most(value, self.high)

    def checked(self, quantity: Quantity) -> Quantity:
        if not self.allows(quantity):
            message = msg(
                "This is outside the possible range, {low} to {high}. Check the number and "
                "its unit.",
                low=Quantity(self.low, self.unit),
                high=Quantity(self.high, self.unit),
            )
            raise BadValueError(message)
        return quantity


@dataclass(frozen=True)
class Ratio(Number):
    """`12` or `12:1`."""

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity:
        input_turns, colon, output_turns = text.partition(":")
        value = super().parse(input_turns, place, reading).value
        if colon:
            value /= super().parse(output_turns, place, reading).value
        return self.checked(Quantity(value))


@dataclass(frozen=True)
class Count(Number):
    def checked(self, quantity: Quantity) -> Quantity:
        if not super().checked(quantity).value.is_integer():
            raise BadValueError(msg("Write a whole number."))
        return quantity


class BalanceGrade(Number):
    """`6.3` or `G 6.3`."""

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity:
        return super().parse(text.lstrip("Gg "), place, reading)


class Fraction(Numeric):
    """`95 %`, `95` or `0.95`."""

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity:
        digits, unit = split_unit(text)
        if unit:
            find_unit(unit, Dimension.FRACTION)
        value, _ = reading.numbers.read(digits, lambda v: v <= 100)
        percentage = value if unit or value > 1 else 100 * value
        # A bare 1.5 is a slip, not 1.5 %: taking it so would undersize the shaft.
        if not 0.1 <= percentage <= 100 or (not unit and 1 < value < 5):
            raise BadValueError(msg("Write a share of at most 100 %, such as 95 % or 0.95."))
        return Quantity(percentage, "%")


@dataclass(frozen=True)
class Choice(SingleValue):
    words: Vocabulary

    def parse(self, text: str, place: Place, reading: Reading) -> str:
        return self.words.read(text)


class YesNo(SingleValue):
    def parse(self, text: str, place: Place, reading: Reading) -> bool:
        return ANSWERS.read(text) == "yes"


class Code(SingleValue):
    """A maker's name for a size, a design or a whole part. The catalogue knows which exist."""

    def parse(self, text: str, place: Place, reading: Reading) -> str:
        return tidy_code(Text(80).parse(text, place, reading))


def tidy_code(text: str) -> str:
    """Upper case, and Latin letters for the Cyrillic ones that look the same."""
    return text.upper().translate(str.maketrans("ЕКНРСТ,–—−", "EKHPCT.---"))


class FileName(Kind):
    """A path, relative to the file that names it."""

    def read(self, node: Node, place: Place, reading: Reading) -> Path | None:
        text = Text(1000).read(node, place, reading)
        if not text:
            return None
        path = granted((reading.path or Path("-")).parent / str(text).replace("\\", "/"))
        reading.files.append(path)
        if not os.path.exists(path):  # noqa: PTH110 - Path.exists raises on an overlong name
            message = msg("There is no such file. The path counts from the project file's folder.")
            raise BadValueError(message)
        return path


@dataclass(frozen=True)
class Name(SingleValue):
    """A choice that only the catalogue can confirm."""

    words: Vocabulary | None = None

    def parse(self, text: str, place: Place, reading: Reading) -> str:
        word = Text().parse(text, place, reading)
        return (self.words.find(word) if self.words else None) or plain(word)


@dataclass(frozen=True)
class Several(Kind):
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


class Date(SingleValue):
    def parse(self, text: str, place: Place, reading: Reading) -> datetime.date:
        return read_date(text)


class Colour(SingleValue):
    def whole_text(self, node: Scalar, place: Place, reading: Reading) -> str:
        # Without quotes, YAML takes `#003366` for a comment.
        return node.text or "".join(node.comment.split()[:1])

    def parse(self, text: str, place: Place, reading: Reading) -> str:
        match = re.fullmatch("#?([0-9a-f]{3}|[0-9a-f]{6})", text.lower())
        if match is None:
            raise BadValueError(msg('This is not a colour. Write it as "#003366".'))
        return "#" + (match[1] if len(match[1]) == 6 else "".join(2 * c for c in match[1]))


@dataclass(frozen=True)
class FlangeWish:
    type: str
    diameter: float | None = None

    def __str__(self) -> str:
        return self.type if self.diameter is None else f"{self.type} {self.diameter:g}"


class FlangeName(SingleValue):
    """`Q` or `Q 250`. The catalogue knows which types exist."""

    def parse(self, text: str, place: Place, reading: Reading) -> FlangeWish:
        match = re.fullmatch(r"([A-Z]{1,3})[\s_-]*([0-9]{2,4})?", tidy_code(text))
        if match is None:
            raise BadValueError(msg("Write a flange as its type, or type and diameter: Q 250."))
        return FlangeWish(match[1], float(match[2]) if match[2] else None)


# The coarse pitches of ISO 261, by nominal diameter.
THREAD_PITCHES = {
    4: 0.7,
    5: 0.8,
    6: 1,
    8: 1.25,
    10: 1.5,
    12: 1.75,
    14: 2,
    16: 2,
    18: 2.5,
    20: 2.5,
    22: 2.5,
    24: 3,
    27: 3,
    30: 3.5,
    33: 3.5,
    36: 4,
    39: 4,
    42: 4.5,
    45: 4.5,
    48: 5,
}


class Thread(SingleValue):
    def parse(self, text: str, place: Place, reading: Reading) -> str:
        diameter = text.upper().lstrip("MМ ")
        if diameter not in map(str, THREAD_PITCHES):
            raise BadValueError(msg("Write a metric thread, such as M12."))
        return f"M{diameter}"
