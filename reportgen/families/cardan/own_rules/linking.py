"""Put a make's formula and its steps in order, and find the names that are wrong."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter

from reportgen.core.errors import BadValueError, InputError, Problem
from reportgen.core.messages import Message, msg
from reportgen.core.units import UNITS
from reportgen.families.cardan.own_rules.life import Link, OwnLife
from reportgen.families.cardan.own_rules.maker import CardanMaker, OwnStep
from reportgen.mechanics.expression import FUNCTIONS, Expression
from reportgen.mechanics.formula import Symbol
from reportgen.mechanics.own_formula import OwnFormula, printed_name
from reportgen.reading.values.numbers import find_unit
from reportgen.reading.words import suggestion

# Nothing is converted, so a step can only be in the units that its inputs count in.
_UNITS = ("N·m", "rpm", "°", "h")
UNUSED = msg("No formula uses this. Use it in the life formula, or remove it.")


def linked(maker: CardanMaker, key: str, result: Symbol, names: Mapping[str, Symbol]) -> OwnLife:
    """The formula under `key`, over the method's `names`. Raises `InputError`."""
    taken = {key, result.name, "L_0", *names, *(symbol.name for symbol in names.values())}
    if problems := list(_faults_of_steps(maker.steps, taken)):
        raise InputError(*problems)
    formulas: dict[str, Expression] = {s.name: s.formula for s in maker.steps if s.formula}
    symbols = {**names, **{step.name: _symbol(step) for step in maker.steps}}
    places = {step.name: step.place_of("formula") for step in maker.steps}
    formulas[key], places[key] = getattr(maker, key), maker.place_of(key)
    problems = [
        Problem(places[name], _unknown(used, symbols))
        for name, formula in formulas.items()
        for used in formula.names
        if used not in symbols
    ]
    if problems:
        raise InputError(*problems)
    needs = {name: [n for n in own.names if n in formulas] for name, own in formulas.items()}
    try:
        order = list(TopologicalSorter(needs).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        message = msg(
            "The steps depend on each other in a cycle: {cycle}.", cycle=" → ".join(cycle)
        )
        raise InputError.at(places[cycle[0]], message) from None
    used = {name for formula in formulas.values() for name in formula.names}
    if idle := [step for step in maker.steps if step.name not in used]:
        raise InputError(*(Problem(step.place, UNUSED) for step in idle))
    results = {**symbols, key: result}
    return OwnLife(
        tuple(Link(name, OwnFormula(results[name], formulas[name], symbols)) for name in order),
        places,
        inputs={name: symbol for name, symbol in names.items() if name in used},
    )


def _faults_of_steps(steps: tuple[OwnStep, ...], taken: set[str]) -> Iterator[Problem]:
    taken = {*taken, *FUNCTIONS, "pi"}
    for step in steps:
        if taken & {step.name, printed_name(step.name)}:
            yield Problem(step.place, msg("This name is taken. Give the step another one."))
        taken |= {step.name, printed_name(step.name)}
        if step.formula is None:
            yield step.problem("formula", msg("This key is missing. Add it."))
        if _unit(step) is None:
            yield step.problem("unit", msg("Use one of: {words}.", words=_UNITS))


def _unit(step: OwnStep) -> str | None:
    for unit in _UNITS:
        with suppress(BadValueError):
            if step.unit and find_unit(step.unit, UNITS[unit].dimension) == unit:
                return unit
    return None if step.unit else ""


def _symbol(step: OwnStep) -> Symbol:
    meaning = msg("{text}", text=step.title or step.name.replace("_", " "))
    return Symbol(printed_name(step.name), _unit(step) or "", meaning)


def _unknown(name: str, symbols: Mapping[str, Symbol]) -> Message:
    # The sheet's symbol is the likeliest slip.
    meant = next((typed for typed, symbol in symbols.items() if symbol.name == name), name)
    remedy = suggestion(meant, symbols)
    return msg("This name is not known: `{name}`. {remedy}", name=name, remedy=remedy)
