"""Give each name of a make its meaning, and fit each formula to its unit."""

import dataclasses
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import TypeVar

from reportgen.catalog.table import Table
from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.messages import Message, msg
from reportgen.families.formulas.catalog import Calculation, Inequality, Note, OwnCheck, Placed
from reportgen.families.formulas.columns import Column, header_place, with_unknown_unit
from reportgen.families.formulas.conditions import Condition, OneOf
from reportgen.families.formulas.factor_table import FactorTable, key_headers, read_factor_table
from reportgen.families.formulas.maker import CheckEntry, FormulaMaker, NoteEntry, StepEntry
from reportgen.families.formulas.terms import (
    DRIVE_TERMS,
    FACTORS,
    USUAL,
    Term,
    as_message,
    own_term,
    remedy_for,
)
from reportgen.families.named_entries import Named
from reportgen.mechanics.check import Outcome, Rule
from reportgen.mechanics.expression import Comparison, Expression
from reportgen.mechanics.formula import Symbol
from reportgen.mechanics.measures import Measure, as_it_is, in_unit, measure_of
from reportgen.mechanics.own_formula import OwnFormula, on_one_line, printed_name

_MISSING = msg("This key is missing. Add it.")
_OUR_NAMES = {name: usual.term for name, usual in USUAL.items()} | FACTORS
_LONGEST_CHAIN = 50

Item = TypeVar("Item")
Linked = TypeVar("Linked")


class Linker:
    """It links what a name depends on before the name, and so finds the cycles."""

    def __init__(self, maker: FormulaMaker, tables: Mapping[str, tuple[Table, Column]]) -> None:
        self.terms = dict(DRIVE_TERMS)
        self.steps = {entry.name: entry for entry in maker.steps}
        self.definitions: dict[str, Calculation | FactorTable] = {}
        self.problems: list[Problem] = []
        self._tables = tables
        self._titles = {entry.name: entry.title for entry in maker.tables}
        self._unprinted = DRIVE_TERMS.keys() - {"torque", "speed", *maker.names_in_formulas}
        self._path: list[str] = []
        self._depths: dict[str, int] = {}
        self._failed: set[str] = set()

    @contextmanager
    def noting(self) -> Iterator[None]:
        """So that one pass reports every fault."""
        try:
            yield
        except InputError as error:
            self.problems += error.problems

    def each(self, link: Callable[[Item], Linked], items: Iterable[Item]) -> tuple[Linked, ...]:
        linked = []
        for item in items:
            with self.noting():
                linked.append(link(item))
        return tuple(linked)

    def declare(self, name: str, term: Term) -> Term:
        """Two names never print as one symbol on a sheet: the later one gets a prime."""
        known = {**_OUR_NAMES, **self.terms}
        taken = {own.symbol.name for n, own in known.items() if n not in (name, *self._unprinted)}
        printed = term.symbol.name
        while printed in taken | {"M_t"}:
            printed += "′"
        symbol = dataclasses.replace(term.symbol, name=printed)
        self.terms[name] = dataclasses.replace(term, symbol=symbol)
        return self.terms[name]

    def define(self, name: str) -> None:
        if name in self._failed:
            raise InputError  # it has its message
        if name in self.terms:
            return
        self._path.append(name)
        try:
            if name in self.steps:
                self._define_step(self.steps[name])
            else:
                self._define_table(name)
        except InputError:
            self._failed.add(name)
            raise
        finally:
            self._path.pop()

    def check(self, entry: CheckEntry) -> OwnCheck:
        if not entry.rule:
            raise InputError(entry.problem("rule", _MISSING))
        when = self._condition(entry.when, entry.place_of("when"))
        return OwnCheck(
            tuple(self._inequality(entry, own) for own in entry.rule), when, entry.place
        )

    def note(self, entry: NoteEntry) -> Note:
        if not entry.text:
            raise InputError(entry.problem("text", _MISSING))
        rule = Rule(entry.name, _title(entry), on_miss=Outcome.WARN)
        when = self._condition(entry.when, entry.place_of("when"))
        return Note(rule, as_message(entry.text), when, entry.review, entry.place_of("when"))

    def _require(self, names: Iterable[str], place: Place, *, numbers: bool = True) -> None:
        for name in names:
            if name in self._path:
                cycle = " → ".join((*self._path[self._path.index(name) :], name))
                message = msg("The steps depend on each other in a cycle: {cycle}.", cycle=cycle)
                raise InputError.at(place, message)
            known = {**self.terms, **self.steps, **self._tables}
            if name not in known:
                message = msg("This name is not known: `{name}`. {remedy}", name=name)
                raise InputError.at(place, message.fill(remedy=remedy_for(name, known)))
            if max(len(self._path), self._depths.get(name, 0)) > _LONGEST_CHAIN:
                limit = msg(
                    "The nesting is deeper than the limit of {limit}.", limit=_LONGEST_CHAIN
                )
                raise InputError.at(place, limit)
            self.define(name)
            if self._path:
                depth = max(self._depths.get(self._path[-1], 0), self._depths.get(name, 0) + 1)
                self._depths[self._path[-1]] = depth
            if numbers and self.terms[name].is_word:
                message = msg("`{name}` is a word. Use it in a factor table or `when`.", name=name)
                raise InputError.at(place, message)

    def _define_table(self, name: str) -> None:
        table, column = self._tables[name]
        for key, header in key_headers(table, column).items():
            self._require([key], header_place(table, header), numbers=False)
        self.definitions[name] = read_factor_table(table, column, self.terms)
        keys = tuple(self.terms[key].label for key in key_headers(table, column))
        label = as_message(self._titles.get(name) or msg("Factor for: {keys}", keys=keys))
        label = with_unknown_unit(label, column.header)
        symbol = dataclasses.replace(column.term.symbol, name=printed_name(name), meaning=label)
        place = header_place(table, column.header)
        self._add(name, Term(symbol, column.term.measure), not self._titles.get(name), place)

    def _define_step(self, entry: StepEntry) -> None:
        for key in ("formula", *(("when", "otherwise") if entry.when or entry.otherwise else ())):
            if not getattr(entry, key):
                raise InputError(entry.problem(key, _MISSING))
        assert entry.formula
        ours = _OUR_NAMES.get(entry.name)
        unit = entry.unit or (ours.symbol.unit if ours else None)
        first, measure = self._fitted(entry.formula, unit, entry.place_of("formula"))
        unit = unit or measure.unit or ""
        term = Term(own_term(entry.name, entry.title, unit).symbol, measure)
        when = self._condition(entry.when, entry.place_of("when"))
        place = entry.place_of("otherwise")
        second = entry.otherwise and self._fitted(entry.otherwise, unit, place)[0]
        symbol = self._add(entry.name, term, not entry.title, entry.place_of("unit")).symbol
        self.definitions[entry.name] = Calculation(
            self._placed(symbol, first, entry.place_of("formula")),
            when,
            self._placed(symbol, second, place) if second else None,
        )

    def _add(self, name: str, term: Term, with_our_label: bool, place: Place) -> Term:
        """A step or a table may stand for a usual column, or for the service factor."""
        if ours := _OUR_NAMES.get(name):
            if ours.measure != term.measure:
                message = msg("The unit must be one of the kind of `{name}`.", name=name)
                raise InputError.at(place, message)
            label = ours.label if with_our_label else term.label
            symbol = dataclasses.replace(term.symbol, name=ours.symbol.name, meaning=label)
            term = Term(symbol, term.measure)
        return self.declare(name, term)

    def _fitted(
        self, expression: Expression, unit: str | None, place: Place
    ) -> tuple[Expression, Measure]:
        self._require(expression.names, place)
        measures = {name: self.terms[name].measure for name in expression.names}
        try:
            if unit is None:
                return as_it_is(expression, measures)
            return in_unit(expression, unit, measures), measure_of(unit)
        except BadValueError as error:
            raise InputError.at(place, error.message) from None

    def _placed(self, result: Symbol, expression: Expression, place: Place) -> Placed:
        return Placed(OwnFormula(result, expression, self._symbols), place)

    @property
    def _symbols(self) -> dict[str, Symbol]:
        return {name: term.symbol for name, term in self.terms.items()}

    def _sides(
        self, comparison: Comparison, unit: str, place: Place
    ) -> tuple[Expression, Expression, str]:
        """Without a unit, the plainer side tells it."""
        self._require(comparison.names, place)
        if not unit:
            sides = [side for side in (comparison.high, comparison.low) if side.names]
            plainer = min(sides, key=lambda side: side.text not in side.names, default=None)
            if plainer and plainer.text in self.terms:
                unit = self.terms[plainer.text].symbol.unit
            elif plainer:
                unit = self._fitted(plainer, None, place)[1].unit or ""
        low, high = (self._fitted(own, unit, place)[0] for own in (comparison.low, comparison.high))
        return low, high, unit

    def _inequality(self, entry: CheckEntry, comparison: Comparison) -> Inequality:
        place = entry.place_of("rule")
        low, high, unit = self._sides(comparison, entry.unit, place)
        term = own_term(entry.name, None, unit)
        sign = " < " if comparison.strict else " ≤ "
        rule = Rule(
            entry.name,
            _title(entry),
            sign.join(on_one_line(side, self._symbols) for side in (low, high)),
            unit,
            on_miss=Outcome.WARN if entry.warns else Outcome.FAIL,
            is_rating=term.measure.is_load,
            of_load=term.measure.is_load,
            essential=True,
            remedy=as_message(entry.remedy) if entry.remedy else None,
        )

        def side(expression: Expression, meaning: Message) -> Placed:
            result = dataclasses.replace(term.symbol, name="", meaning=meaning)
            return self._placed(result, expression, place)

        return Inequality(
            rule, side(low, msg("Required")), side(high, msg("Available")), comparison.strict
        )

    def _condition(self, when: Condition | None, place: Place) -> Condition | None:
        if when is None:
            return None
        self._require(when.names, place, numbers=False)
        try:
            choices = tuple(map(self._choice, when.choices))
        except BadValueError as error:
            raise InputError.at(place, error.message) from None
        comparisons = tuple(
            Comparison(*self._sides(own, "", place)[:2], own.strict) for own in when.comparisons
        )
        return Condition(when.stated, choices, comparisons)

    def _choice(self, choice: OneOf) -> OneOf:
        term = self.terms[choice.name]
        if not term.is_word:
            raise BadValueError(msg("Write a comparison, such as `torque * S_t <= rated_torque`."))
        return OneOf(choice.name, tuple(term.word(word.strip()) for word in choice.words))


def _title(entry: Named) -> Message:
    if entry.name == "rating" and not entry.title:
        return msg("Torque rating")
    return as_message(entry.title or entry.name.replace("_", " ").capitalize())
