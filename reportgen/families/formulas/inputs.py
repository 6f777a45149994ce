"""A make's own inputs: what it declares, and what a drive states for them."""

import math
from collections.abc import Mapping

from reportgen.core.errors import BadValueError, InputError, Problem
from reportgen.core.messages import msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.formulas.catalog import Input
from reportgen.families.formulas.maker import InputEntry
from reportgen.families.formulas.terms import (
    DRIVE_KEYS,
    DRIVE_TERMS,
    Term,
    Value,
    as_message,
    own_term,
)
from reportgen.families.formulas.units import unit_like
from reportgen.mechanics.measures import counted, counted_in
from reportgen.project.drive import Drive
from reportgen.project.values.own_inputs import Typed
from reportgen.reading.values.numbers import not_a_number
from reportgen.reading.words import Vocabulary, plain

_ANY = 1e12


def declared(entry: InputEntry) -> tuple[Term, Input]:
    """An entry with the name of a drive key only gives that key a default."""
    if entry.name in DRIVE_KEYS:
        term = DRIVE_TERMS[entry.name]
        unit = entry.unit or term.symbol.unit
    else:
        term, unit = own_term(entry.name, entry.title, entry.unit), entry.unit
    if entry.choices and entry.name not in DRIVE_KEYS:
        words = Vocabulary({own.name: as_message(own.title or own.name) for own in entry.choices})
        term = Term(term.symbol, term.measure, is_word=True, words=words)
    if counted_in(unit) != term.symbol.unit:
        raise InputError(entry.problem("unit", msg("Remove the key.")))
    unbounded = Input(unit, -_ANY, _ANY)
    lowest = -_ANY if counted_in(unit) == "°C" else 0
    low = float(value_of(entry.min, term, unbounded)) if entry.min and not term.is_word else lowest
    high = float(value_of(entry.max, term, unbounded)) if entry.max and not term.is_word else _ANY
    return term, Input(unit, low, high)


def value_of(typed: Typed, term: Term, expected: Input) -> Value:
    try:
        return term.word(typed.text) if term.is_word else _number(typed, term, expected)
    except BadValueError as error:
        raise InputError.at(typed.place, error.message) from None


def _number(typed: Typed, term: Term, expected: Input) -> float:
    if typed.number is None:
        raise not_a_number()
    value = counted(typed.number, unit_like(typed.unit, expected.unit))
    if math.isfinite(value) and at_most(expected.low, value) and at_most(value, expected.high):
        return value
    raise BadValueError(
        msg(
            "This is outside the possible range, {low} to {high}. Check the number and its unit.",
            low=Quantity(expected.low, term.symbol.unit),
            high=Quantity(expected.high, term.symbol.unit),
        )
    )


def stated_inputs(
    drive: Drive, inputs: Mapping[str, Input], terms: Mapping[str, Term]
) -> tuple[dict[str, Value], list[str]]:
    """The values that a drive gives, and the names among them that the make does not have."""
    names = {plain(name): name for name in inputs}
    values: dict[str, Value] = {}
    problems: list[Problem] = []
    stated = drive.inputs.values if drive.inputs else ()
    for typed_name, typed in stated:
        if name := names.get(typed_name):
            try:
                values[name] = value_of(typed, terms[name], inputs[name])
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(*problems)
    return values, [name for name, _ in stated if name not in names]
