"""The selection sheet's calculation: its steps, their symbols and their source."""

from dataclasses import replace

from reportgen.catalog.maker import Maker
from reportgen.core.messages import Message
from reportgen.core.units import KeptUnit
from reportgen.documents.templating.markup import split_symbol
from reportgen.families.registry import family_of
from reportgen.families.result import Result
from reportgen.mechanics.formula import Step, Symbol


def all_steps(result: Result) -> list[Step]:
    of_checks = (step for check in result.checks for own in check.conditions for step in own.steps)
    grouped = (step for _, steps in result.step_groups for step in steps)
    return [*result.load_steps, *of_checks, *grouped, *result.further_steps]


def symbols_used(result: Result) -> list[Symbol]:
    """The inputs of the printed formulas that no printed formula explains as its result."""
    formulas = [step.formula for step in all_steps(result)]
    used = {symbol for formula in formulas for symbol in formula.inputs.values()}
    explained = {(formula.result.name, formula.result.unit) for formula in formulas}
    unexplained = {symbol for symbol in used if (symbol.name, symbol.unit) not in explained}
    metric = (replace(symbol, unit=KeptUnit(symbol.unit)) for symbol in unexplained)
    return sorted(metric, key=lambda s: ("".join(split_symbol(s.name)).lower(), s.name))


def sections_note(maker: Maker) -> Message | None:
    return family_of(maker).sections_note
