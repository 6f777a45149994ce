"""The drive key `inputs`: values for the names that a catalogue's own formulas ask for."""

import re
from dataclasses import dataclass, field

from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Node, Pairs, Scalar
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.numbers import split_unit
from reportgen.reading.values.quantities import Numeric
from reportgen.reading.values.text import Text
from reportgen.reading.words import plain

# A comma parts two inputs only before a name, since it may be a decimal mark.
_BETWEEN = re.compile(r"[;\n]|,(?=\s*[^\W\d][\w ]*[=:])")


@dataclass(frozen=True)
class Typed:
    """A number with its unit, or a word. Only the catalogue knows which it should be."""

    text: str
    number: float | None = None
    unit: str = ""
    place: Place = field(default=Place(), compare=False, repr=False)


class NumberOrWord(Numeric):
    def parse(self, text: str, place: Place, reading: Reading) -> Typed:
        text = Text(60).parse(text, place, reading)
        try:
            digits, unit = split_unit(text)
        except BadValueError:
            return Typed(text, place=place)
        number, note = reading.numbers.read(digits)
        reading.note(place, note)
        return Typed(text, number, unit, place)


@dataclass(frozen=True)
class OwnInputs:
    values: tuple[tuple[str, Typed], ...] = ()

    def over(self, defaults: "OwnInputs") -> "OwnInputs":
        return OwnInputs(tuple(dict((*defaults.values, *self.values)).items()))


class Inputs(ValueKind):
    """A mapping or, as in a cell, `start_ratio = 2; element = hard`."""

    def read(self, node: Node, place: Place, reading: Reading) -> OwnInputs | None:
        values: dict[str, Typed] = {}
        problems = []
        for name, child in _pairs(node):
            own = reading.place(child, name) if isinstance(node, Pairs) else place
            try:
                value = NumberOrWord().read(child, own, reading)
                if plain(name) in values:
                    line = str(values[plain(name)].place.line)
                    raise BadValueError(
                        msg("This key is also on line {line}. Remove one of the two.", line=line)
                    )
            except BadValueError as error:
                problems.append(Problem(own, error.message))
            else:
                if isinstance(value, Typed):
                    values[plain(Text(60).parse(name, own, reading))] = value
        if problems:
            raise InputError(*problems)
        return OwnInputs(tuple(values.items())) if values else None


def _pairs(node: Node) -> list[tuple[str, Node]]:
    if isinstance(node, Pairs):
        own = [(name.text, value) for name, value in node.pairs]
        merged = {plain(n): (n, v) for source in node.merged[::-1] for n, v in _pairs(source)}
        stated = {plain(name) for name, _ in own}
        return [*own, *(pair for name, pair in merged.items() if name not in stated)]
    if isinstance(node, Scalar) and node.fault:
        raise BadValueError(node.fault)
    items = _BETWEEN.split(node.text.strip("{} ")) if isinstance(node, Scalar) else ["?"]
    parted = [re.split("[=:]", item, maxsplit=1) for item in items if item.strip()]
    if any(len(pair) != 2 or not pair[0].strip() for pair in parted):
        raise BadValueError(msg("Write each input with its name, such as `start_ratio = 2`."))
    return [(name.strip(), Scalar(node.line, value)) for name, value in parted]
