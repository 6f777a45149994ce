"""A make as it was read: every name is known, and every formula fits its unit."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from reportgen.core.errors import Place, Problem
from reportgen.core.messages import Message
from reportgen.families.formulas.conditions import Condition
from reportgen.families.formulas.factor_table import FactorTable
from reportgen.families.formulas.machines import Machines
from reportgen.families.formulas.maker import FormulaMaker
from reportgen.families.formulas.sizes import Size
from reportgen.families.formulas.terms import Term, Value
from reportgen.mechanics.check import Rule
from reportgen.mechanics.own_formula import OwnFormula


@dataclass(frozen=True)
class Placed:
    """A formula, with the line that a fault in its arithmetic is reported at."""

    formula: OwnFormula
    place: Place = field(compare=False, repr=False)


@dataclass(frozen=True)
class Calculation:
    formula: Placed
    when: Condition | None = None
    otherwise: Placed | None = None

    @property
    def names(self) -> tuple[str, ...]:
        others = (
            (*self.when.names, *self.otherwise.formula.names)
            if self.when and self.otherwise
            else ()
        )
        return (*self.formula.formula.names, *others)


@dataclass(frozen=True)
class Inequality:
    rule: Rule
    low: Placed
    high: Placed
    strict: bool


@dataclass(frozen=True)
class OwnCheck:
    inequalities: tuple[Inequality, ...]
    when: Condition | None
    place: Place = field(compare=False, repr=False)

    @property
    def rule(self) -> Rule:
        return self.inequalities[0].rule

    @property
    def names(self) -> tuple[str, ...]:
        sides = (side for own in self.inequalities for side in (own.low, own.high))
        return (
            *(n for side in sides for n in side.formula.names),
            *(self.when.names if self.when else ()),
        )


@dataclass(frozen=True)
class Note:
    rule: Rule
    text: Message
    when: Condition | None
    review: bool
    place: Place = field(compare=False, repr=False)


@dataclass(frozen=True)
class Input:
    """A number lies between `low` and `high`, in the unit in which formulas count."""

    unit: str
    low: float
    high: float


@dataclass(frozen=True)
class Slip:
    remark: Problem
    doubt: Message | None = None
    """The open point of a drive that it touches."""
    size: str | None = None
    """None where it touches every size."""


@dataclass(frozen=True, kw_only=True)
class FormulaCatalog:
    maker: FormulaMaker
    sizes: tuple[Size, ...]
    terms: Mapping[str, Term]
    columns: tuple[str, ...]
    inputs: Mapping[str, Input]
    defaults: Mapping[str, Value]
    """For inputs and drive keys."""
    definitions: Mapping[str, Calculation | FactorTable]
    replaceable: str | None
    """The name that a drive's `service_factor` stands in for."""
    checks: tuple[OwnCheck, ...]
    notes: tuple[Note, ...]
    machines: Machines
    of_size: frozenset[str]
    """The names whose value depends on the size."""
    used: frozenset[str]
    """The names on which a check or a note depends."""
    has_usual_rating: bool
    """Whether the step `factor` gives the design torque, as the make has no `rating` of its own."""
    load_factors: frozenset[str]
    """The tables that multiply a load."""
    converted: frozenset[str]
    """The columns that were typed in another unit than they are printed in."""
    slips: tuple[Slip, ...] = field(compare=False)

    @property
    def remarks(self) -> tuple[Problem, ...]:
        return tuple(slip.remark for slip in self.slips)


def _sources(definition: Calculation | FactorTable) -> tuple[str, ...]:
    return definition.keys if isinstance(definition, FactorTable) else definition.names


def depending_on(
    names: Iterable[str], definitions: Mapping[str, Calculation | FactorTable]
) -> frozenset[str]:
    """Each definition comes after its sources."""
    found = set(names)
    for name, definition in definitions.items():
        if not found.isdisjoint(_sources(definition)):
            found.add(name)
    return frozenset(found)


def with_sources(
    names: Iterable[str], definitions: Mapping[str, Calculation | FactorTable]
) -> frozenset[str]:
    found = set(names)
    for name in reversed(list(definitions)):
        if name in found:
            found.update(_sources(definitions[name]))
    return frozenset(found)
