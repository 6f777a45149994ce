"""`when`: for which drives a step, a check or a note holds."""

import re
from dataclasses import dataclass

from reportgen.core.errors import Place
from reportgen.mechanics.expression import NAME, Comparison, parse_comparisons
from reportgen.reading.context import Reading
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.values.text import Text

_IS_ONE_OF = re.compile(rf"({NAME.pattern})(?: is | ?==? ?)(.+)")


@dataclass(frozen=True)
class OneOf:
    name: str
    words: tuple[str, ...]


@dataclass(frozen=True)
class Condition:
    """All its parts must hold."""

    stated: tuple[str, ...]
    choices: tuple[OneOf, ...]
    comparisons: tuple[Comparison, ...]

    @property
    def names(self) -> tuple[str, ...]:
        compared = (name for comparison in self.comparisons for name in comparison.names)
        return (*self.stated, *(choice.name for choice in self.choices), *compared)


class When(SingleValue):
    """`peak_torque and driver is diesel or petrol and speed > 1500`."""

    def parse(self, text: str, place: Place, reading: Reading) -> Condition:
        stated, choices = [], []
        comparisons: list[Comparison] = []
        for clause in Text(300).parse(text, place, reading).split(" and "):
            if NAME.fullmatch(clause):
                stated.append(clause)
            elif found := _IS_ONE_OF.fullmatch(clause):
                choices.append(OneOf(found[1], tuple(found[2].split(" or "))))
            else:
                comparisons += parse_comparisons(clause)
        return Condition(tuple(stated), tuple(choices), tuple(comparisons))
