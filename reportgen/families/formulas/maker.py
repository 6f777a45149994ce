"""The keys of a catalog.yaml whose `method` is `formulas`."""

from dataclasses import dataclass

from reportgen.catalog.maker import Maker
from reportgen.core.errors import Place
from reportgen.core.messages import Wording, msg
from reportgen.families.formulas.conditions import Condition, When
from reportgen.families.formulas.kinds import KINDS
from reportgen.families.formulas.units import AnyUnit
from reportgen.families.named_entries import ByName, Named
from reportgen.mechanics.expression import Arithmetic, Comparison, Comparisons, Expression
from reportgen.project.values.in_languages import InLanguages
from reportgen.project.values.own_inputs import NumberOrWord, Typed
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Node, Pairs, Scalar
from reportgen.reading.records import Entry, key
from reportgen.reading.values.choice import Choice, Name, Several, YesNo
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.text import Text
from reportgen.reading.words import Vocabulary, plain

KIND_NAMES = Vocabulary({name: kind.label for name, kind in KINDS.items()}, {"tire": "tyre"})

_TITLE = InLanguages(text=Text(80))
_SENTENCES = InLanguages(text=Text(500))
_REPLACING = Choice(Vocabulary({"service_factor": msg("Service factor")}))
_REPLACED = "The drive key that, where it is stated, takes its place."
_PRINTED_IN = "Prints it in this unit; else in that in which it counts."


class Choices(ValueKind):
    def read(self, node: Node, place: Place, reading: Reading) -> tuple[Named, ...] | None:
        if not isinstance(node, Pairs):
            words = Several(Text(60)).read(node, place, reading) or ()
            node = Pairs(node.line, [(Scalar(node.line, str(word)),) * 2 for word in words])
        titles = {
            plain(Text(60).parse(word.text, place, reading)): _TITLE.read(title, place, reading)
            for word, title in node.pairs
        }
        return tuple(
            Named(name=name, title=title, given={"title": Entry(title, place)})
            for name, title in titles.items()
        )


@dataclass(frozen=True, kw_only=True)
class InputEntry(Named):
    unit: str = key(AnyUnit(), msg("Unit"), "That of a number typed without one.", "")
    default: Typed | None = key(NumberOrWord(), msg("Default"), "Printed as an assumption.")
    min: Typed | None = key(
        NumberOrWord(), msg("Lowest value"), "The least that can be; else zero."
    )
    max: Typed | None = key(NumberOrWord(), msg("Highest value"), "The most that can be.")
    choices: tuple[Named, ...] = key(
        Choices(),
        msg("Choices"),
        "Makes it a word, for a table or a `when`: `[soft, hard]`, or each with its title.",
        (),
    )


@dataclass(frozen=True, kw_only=True)
class TableEntry(Named):
    replaced_by: str | None = key(_REPLACING, msg("Replacement"), _REPLACED)


@dataclass(frozen=True, kw_only=True)
class StepEntry(Named):
    formula: Expression | None = key(Arithmetic(), msg("Formula"), "Required.")
    unit: str = key(AnyUnit(), msg("Unit"), _PRINTED_IN, "")
    when: Condition | None = key(When(), msg("Condition"), "Where `formula` holds.")
    otherwise: Expression | None = key(Arithmetic(), msg("Formula"), "Required with `when`.")
    replaced_by: str | None = key(_REPLACING, msg("Replacement"), _REPLACED)


@dataclass(frozen=True, kw_only=True)
class CheckEntry(Named):
    rule: tuple[Comparison, ...] = key(
        Comparisons(), msg("Formula"), "Required: `a <= b`, `b >= a` or `a <= b <= c`.", ()
    )
    unit: str = key(AnyUnit(), msg("Unit"), _PRINTED_IN, "")
    when: Condition | None = key(When(), msg("Condition"), "Elsewhere it is left out.")
    warns: bool = key(YesNo(), msg("Warning only"), "`yes`: a miss rejects no size.", False)
    remedy: Wording | None = key(_SENTENCES, msg("Remedy"), "Printed with a miss.")


@dataclass(frozen=True, kw_only=True)
class NoteEntry(Named):
    text: Wording | None = key(_SENTENCES, msg("Text"), "Required.")
    when: Condition | None = key(When(), msg("Condition"), "Else always.")
    review: bool = key(
        YesNo(), msg("Open point"), "`yes`: an open point. Else it is printed as advice.", False
    )


def _is_open(text: str) -> bool:
    return text.count("(") > text.count(")")


@dataclass(frozen=True, kw_only=True)
class FormulaMaker(Maker):
    kind: str = key(
        Choice(KIND_NAMES),
        msg("Type"),
        "Picks the name, the sketch and the instructions. Required.",
        "",
    )
    keyed: bool | None = key(
        YesNo(),
        msg("Parallel key"),
        "`no` for hubs that are clamped or shrunk on; else each has one.",
    )
    inputs: tuple[InputEntry, ...] = key(
        ByName(InputEntry, "default"),
        msg("Inputs of the catalogue"),
        "What a drive states under `inputs`, and defaults for drive keys.",
        (),
    )
    columns: tuple[Named, ...] = key(
        ByName(Named, "title"), msg("Columns"), "A `title` for each column of your own.", ()
    )
    tables: tuple[TableEntry, ...] = key(
        ByName(TableEntry, "title"),
        msg("Factor tables"),
        "A `title` for each, and perhaps `replaced_by`.",
        (),
    )
    steps: tuple[StepEntry, ...] = key(
        ByName(StepEntry, "formula"), msg("Calculation"), "Named formulas, in any order.", ()
    )
    checks: tuple[CheckEntry, ...] = key(
        ByName(CheckEntry, "rule"), msg("Checks"), "Beside those of the usual columns.", ()
    )
    notes: tuple[NoteEntry, ...] = key(
        ByName(NoteEntry, "text"), msg("Notes"), "The maker's advice and reservations.", ()
    )
    based_on: str = key(
        Name(),
        msg("Catalogue"),
        "One beside this one, or a built-in one. It lends the keys and tables that this one lacks.",
        "",
    )

    @property
    def names_in_formulas(self) -> set[str]:
        parts: list[Expression | Comparison | Condition | None] = []
        for step in self.steps:
            parts += step.formula, step.otherwise, step.when
        for check in self.checks:
            parts += *check.rule, check.when
        return {name for part in parts if part for name in part.names}
