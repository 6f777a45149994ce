"""What is left to say of the chosen size: the make's notes, and the demands that nothing read."""

import math
from collections.abc import Iterator, Sequence

from reportgen.core.messages import Message, msg
from reportgen.families.coupling.product import COUPLING
from reportgen.families.factor import FACTOR
from reportgen.families.formulas.catalog import Note
from reportgen.families.formulas.scope import LackingError, OutsideError, Scope
from reportgen.families.unchecked import unchecked_demand
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.project.drive import Drive
from reportgen.reading.words import suggestion

_FIGURES = Rule("catalog_figures", msg("Figures of the catalogue"), on_miss=Outcome.WARN)
_LOWEST_PRODUCT = 0.8


def doubts_on(scope: Scope, of_drive: Scope) -> Iterator[Check]:
    """Where the choice may rest on a mistyped figure."""
    assert scope.size
    slips = (own for own in scope.catalog.slips if own.size in (None, scope.size.name))
    if doubt := next((slip.doubt for slip in slips if slip.doubt), None):
        yield _FIGURES.judge(False, doubt)
    values = {name: step.value for name, step in (of_drive.steps | scope.steps).items()}
    read = [own for name, own in values.items() if name in scope.catalog.load_factors]
    product = values.get("factor", math.prod(read))
    is_stated = not read and "service_factor" in scope.read  # that has its own check
    if product < _LOWEST_PRODUCT and not is_stated:
        note = msg(
            "The catalogue's factors come to only {factor}, well below 1. Compare its factor "
            "tables with the maker's.",
            factor=float(product),
        )
        yield FACTOR.judge(False, note)


def notes_on(scope: Scope) -> tuple[tuple[Check, ...], tuple[Message, ...]]:
    """Those that make the drive `review`, and those that are advice."""
    notes = [note for note in scope.catalog.notes if _applies(note, scope)]
    return (
        tuple(note.rule.judge(False, note.text) for note in notes if note.review),
        tuple(note.text for note in notes if not note.review),
    )


def _applies(note: Note, scope: Scope) -> bool:
    try:
        return scope.holds(note.when, note.place)
    except (LackingError, OutsideError):
        return False


def unread_demands(drive: Drive, scope: Scope, unknown_inputs: Sequence[str]) -> Iterator[Check]:
    """Those that no usual check stands for. Keys that the make never uses are listed elsewhere."""
    catalog = scope.catalog
    for key in ("service_factor", "starts_per_hour"):
        is_ours = key in catalog.used or key == "service_factor"
        if is_ours and key in drive.given and key not in scope.read:
            yield unchecked_demand(drive, key, COUPLING)
    if unknown_inputs:
        # One from `defaults` may be meant for another make, unless one of ours went without.
        is_assumed = any(name in scope.read and name not in scope.stated for name in catalog.inputs)
        essential = is_assumed or not drive.given["inputs"].inherited
        note = msg(
            "The catalogue has no input {names}. {remedy}",
            names=tuple(f"“{name}”" for name in unknown_inputs),
            remedy=suggestion(unknown_inputs[0], catalog.inputs) if catalog.inputs else "",
        )
        yield Rule("inputs", drive.declared["inputs"].label, essential=essential).skip(note)
