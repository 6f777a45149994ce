"""The keys that only a cardan shaft's catalog.yaml has."""

import dataclasses
from dataclasses import dataclass

from reportgen.catalog.maker import Maker
from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.families.named_entries import ByName, Named
from reportgen.mechanics.expression import Arithmetic, Expression
from reportgen.project.values.choices import DRIVERS, SHOCKS
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Items, Node, Pairs
from reportgen.reading.records import is_blank, key, named_nodes
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.quantities import Number
from reportgen.reading.values.text import Text
from reportgen.reading.words import Vocabulary


@dataclass(frozen=True, kw_only=True)
class OwnStep(Named):
    formula: Expression | None = key(Arithmetic(), msg("Formula"), "Required.")
    unit: str = key(Text(20), msg("Unit"), "Of its result.", "")


@dataclass(frozen=True)
class FactorRange:
    name: str
    low: float
    high: float
    place: Place = dataclasses.field(compare=False, repr=False)


@dataclass(frozen=True)
class Factors(ValueKind):
    """A factor for some of `words`; with `ranges`, one may be a list of its two ends."""

    words: Vocabulary
    factor: Number
    ranges: bool = False

    def read(self, node: Node, place: Place, reading: Reading) -> tuple[FactorRange, ...] | None:
        factors, problems = [], list[Problem]()
        for name, child in named_nodes(_mapping(node), self.words.names, reading, problems).items():
            own = reading.place(child, name)
            try:
                factors.append(FactorRange(name, *self._ends(child, own, reading), own))
            except BadValueError as error:
                problems.append(Problem(own, error.message))
        if problems:
            raise InputError(*problems)
        return tuple(factors) or None

    def _ends(self, node: Node, place: Place, reading: Reading) -> tuple[float, float]:
        items = node.items if self.ranges and isinstance(node, Items) else [node]
        read = (self.factor.read(item, place, reading) for item in items)
        ends = [end.value for end in read if isinstance(end, Quantity)]
        if not ends:
            raise BadValueError(msg("Write a number above zero."))
        if len(ends) > 2 or ends[0] > ends[-1]:
            raise BadValueError(msg("Write a range as its lower and its upper end: `[1.3, 1.8]`."))
        return ends[0], ends[-1]


def _mapping(node: Node) -> Pairs:
    if not (isinstance(node, Pairs) or is_blank(node)):
        raise BadValueError(msg("Expected `key: value` lines here."))
    return node if isinstance(node, Pairs) else Pairs(node.line)


@dataclass(frozen=True, kw_only=True)
class CardanMaker(Maker):
    life_formula: Expression | None = key(
        Arithmetic(), msg("Calculated bearing life"), "In hours, in place of the method's."
    )
    steps: tuple[OwnStep, ...] = key(
        ByName(OwnStep, "formula"), msg("Calculation"), "Named values that the formula uses.", ()
    )
    life_exponent: float | None = key(
        Number(1, 10), msg("Life exponent"), "For the equivalent torque; else the formula's."
    )
    driver_factors: tuple[FactorRange, ...] = key(
        Factors(DRIVERS, Number(0.1, 20)), msg("Factor for the prime mover"), "By `driver`.", ()
    )
    shock_factors: tuple[FactorRange, ...] = key(
        Factors(SHOCKS, Number(1, 50), ranges=True), msg("Shock factor"), "By `shock` class.", ()
    )
