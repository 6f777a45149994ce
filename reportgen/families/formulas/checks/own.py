"""The checks that a make writes itself, and what keeps a check from being made."""

import ast
from collections.abc import Iterable, Iterator

from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.families.formulas.catalog import Inequality, OwnCheck
from reportgen.families.formulas.scope import LackingError, OutsideError, Scope
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.measures import counted_in
from reportgen.project.drive import Drive

_ORDER = (Outcome.FAIL, Outcome.WARN, Outcome.NOT_CHECKED, Outcome.PASS)


def own_checks(drive: Drive, scope: Scope) -> Iterator[Check]:
    for own in scope.catalog.checks:
        try:
            yield from _made(own, scope)
        except (LackingError, OutsideError) as error:
            yield not_made(own.rule, error, drive, scope)


def not_made(rule: Rule, error: LackingError | OutsideError, drive: Drive, scope: Scope) -> Check:
    """Beyond a table no size is known to hold. A word that it lacks is more likely a slip."""
    if isinstance(error, OutsideError):
        if error.is_word and error.key not in scope.catalog.of_size:
            key = error.key if error.key in drive.declared else "inputs"
            raise InputError.at(drive.place_of(key) if error.key else Place(), error.message)
        return rule.judge(False, error.message)
    catalog = scope.catalog
    cells = tuple(catalog.terms[name].label for name in error.names if name in catalog.columns)
    if cells:
        return rule.skip(msg("The catalogue has no figure for this size: {names}.", names=cells))
    of_machine = catalog.machines.columns.keys() - drive.declared.keys()
    names = dict.fromkeys("machine" if name in of_machine else name for name in error.names)
    labels = tuple(catalog.terms[name].label for name in names)
    return rule.skip(msg("Not stated: {inputs}.", inputs=labels))


def as_one(checks: Iterable[Check]) -> Check:
    """The worst of several conditions stands for them."""
    every = [own._replace(also=()) for check in checks for own in check.conditions]
    first, *others = sorted(
        (own for own in every if own.status is not Outcome.NOT_CHECKED or own.rule.essential)
        if any(own.figures for own in every)
        else every,
        key=lambda own: (_ORDER.index(own.status), -(own.utilisation or 0)),
    )
    return first._replace(also=tuple(own for own in others if own.figures and own.rule.condition))


def _made(own: OwnCheck, scope: Scope) -> list[Check]:
    if not scope.holds(own.when, own.place):
        return []
    sides = (side for each in own.inequalities for side in (each.low, each.high))
    scope.numbers(name for side in sides for name in side.formula.names)  # all that it lacks
    return [_compared(each, scope) for each in own.inequalities]


def _compared(inequality: Inequality, scope: Scope) -> Check:
    rule, sides = inequality.rule, (scope.step(inequality.low), scope.step(inequality.high))
    low, high = (Quantity(side.value, counted_in(rule.unit)).to(rule.unit).value for side in sides)
    steps = (side for side in sides if not isinstance(side.formula.tree, ast.Name | ast.Constant))
    check = rule.compare(low, high, *steps)
    if inequality.strict and not rule.compare(high, low).missed:
        check = check._replace(status=rule.on_miss)
    note = msg(
        "{title}: {demand} is above the limit of {limit}. {remedy}",
        title=rule.title,
        remedy=(rule.remedy or "") if rule.on_miss is Outcome.WARN else "",
    )
    return check.explained(note)
