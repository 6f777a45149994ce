"""The course of a selection from a make that is data alone."""

import dataclasses
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass

from reportgen.core.errors import InputError, Problem
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.coupling.checks.misalignment import MISALIGNMENT_KEYS
from reportgen.families.coupling.checks.room import SPACING_KEYS
from reportgen.families.coupling.keyed.stresses import with_keys
from reportgen.families.coupling.product import COUPLING
from reportgen.families.factor import check_peaks_exceed
from reportgen.families.formulas import part
from reportgen.families.formulas.catalog import FormulaCatalog
from reportgen.families.formulas.checks.open_points import doubts_on, notes_on, unread_demands
from reportgen.families.formulas.checks.own import as_one, own_checks
from reportgen.families.formulas.checks.rating import Rating, rating_of
from reportgen.families.formulas.checks.usual import has_temperatures, shaft_distance, usual_checks
from reportgen.families.formulas.inputs import stated_inputs
from reportgen.families.formulas.printing import (
    assumed_values,
    calculate_the_rest,
    input_rows,
    step_values,
)
from reportgen.families.formulas.scope import Scope
from reportgen.families.formulas.severity import lists_machine, severity_keys, severity_of
from reportgen.families.formulas.sizes import Size
from reportgen.families.formulas.terms import DRIVE_KEYS, stated_by
from reportgen.families.names import find_name, not_known
from reportgen.families.result import Rejection, Result, Status, status_of
from reportgen.families.search import Trial, first_fit, no_fit_advice, oversize
from reportgen.mechanics.check import Check
from reportgen.mechanics.facts import Fact
from reportgen.mechanics.load import LOAD_KEYS, Load, load_of, missing_load
from reportgen.project.drive import Drive

# Each is checked, or listed as a demand that the make gives no means to check.
_OF_EVERY_MAKE = LOAD_KEYS.union(
    MISALIGNMENT_KEYS,
    SPACING_KEYS,
    ("peak_torque", "service_factor", "rare_peak_torque"),
    ("shaft_in", "shaft_out", "size", "max_diameter"),
)
_TERMS = msg("A size must pass the maker's own formulas, which its selection sheet prints.")


@dataclass(frozen=True)
class Tried:
    scope: Scope
    """`scope.figure` gives a usual column, such as `hub_length`."""
    rating: Rating


class FormulaMethod:
    def __init__(self, catalog: FormulaCatalog) -> None:
        self.catalog = catalog

    @property
    def keys(self) -> Set[str]:
        catalog = self.catalog
        return _OF_EVERY_MAKE.union(
            catalog.used.intersection(DRIVE_KEYS),
            severity_keys(catalog),
            ["temperature"] if has_temperatures(catalog.used) else [],
            ["inputs"] if catalog.inputs else [],
        )

    def needs(self, drive: Drive, present: Set[str]) -> Iterator[Problem]:
        return missing_load(drive, present)

    def lists_machine(self, name: str) -> bool:
        return lists_machine(self.catalog, name)

    def listing(self) -> Iterator[tuple[str, tuple[Fact, ...]]]:
        return part.listing(self.catalog)

    def select(self, drive: Drive) -> Result:
        catalog, load = self.catalog, load_of(drive)
        inputs, unknown = stated_inputs(drive, catalog.inputs, catalog.terms)
        severity = severity_of(drive, catalog, stated_by(drive, load) | inputs)
        scope, candidates = severity.scope, self._candidates(drive)
        trials = (_best_of(rows, drive, load, scope) for rows in candidates)
        chosen, rejected = (next(trials), ()) if drive.size else first_fit(trials)
        tried = (chosen or _best_of(candidates[-1], drive, load, scope)).part
        notes, advice = notes_on(tried.scope)
        unread = tuple(unread_demands(drive, tried.scope, unknown if catalog.inputs else ()))
        of_drive, of_size = tuple(scope.steps.values()), tuple(tried.scope.steps.values())
        further = calculate_the_rest(tried.scope, scope) if chosen else ()
        design_torque = tried.rating.design_torque
        totals = {"peak_torque_nm": design_torque, "factor": design_torque / load.torque}
        own = step_values(scope) | (step_values(tried.scope) if chosen else {})
        result = Result(
            Status.NO_FIT,
            product=COUPLING,
            values={**load.values, **(own | totals if catalog.has_usual_rating else totals | own)},
            rejected=rejected,
            assumptions=(
                *load.assumptions,
                *assumed_values(drive, scope),
                *severity.assumptions,
                *tried.rating.assumptions,
            ),
            terms=_TERMS,
            load=load,
            load_steps=(*load.steps, *of_drive, *(of_size if chosen else ())),
            further_steps=further,
            inputs=input_rows(scope),
        )
        if chosen is None:
            return _without_a_size(result, rejected)
        shared = (
            None if drive.size else oversize(rejected),
            severity.check,
            *doubts_on(tried.scope, scope),
            check_peaks_exceed(drive, load.torque),
        )
        checks = _by_id((*chosen.checks, *filter(None, shared), *notes, *unread))
        result = _with_size(result, tried.scope, checks, advice)
        if catalog.maker.keyed is False:
            return result
        result = with_keys(result, drive, design_torque, part.shown(tried.scope, "hub_length"))
        return dataclasses.replace(result, checks=_by_id(result.checks))

    def _candidates(self, drive: Drive) -> list[Sequence[Size]]:
        """For each size, its rows."""
        sizes: dict[str, list[Size]] = {}
        for row in self.catalog.sizes:
            sizes.setdefault(row.name, []).append(row)
        names = list(sizes)
        if drive.size:
            typed = drive.size.removeprefix(f"{self.catalog.maker.name.upper()} ")
            if not (name := find_name(typed, sizes)):
                raise InputError(drive.problem("size", not_known(drive.size, sizes)))
            names = [name]
        return [part.for_distance(sizes[name], shaft_distance(drive)) for name in names]


def _best_of(rows: Sequence[Size], drive: Drive, load: Load, scope: Scope) -> Trial[Tried]:
    """The first row of a size on which nothing fails, else its last."""
    for row in rows:
        of_size = scope.of(row)
        own = list(own_checks(drive, of_size))
        rating = rating_of(drive, load, of_size, own)
        ordered = (rating.checks, own) if scope.catalog.has_usual_rating else (own, rating.checks)
        checks = _by_id((*ordered[0], *ordered[1], *usual_checks(drive, load, of_size)))
        trial = Trial(row.name, Tried(of_size, rating), checks)
        if not trial.failed:
            break
    return trial


def _by_id(checks: Sequence[Check]) -> tuple[Check, ...]:
    """A check of the make's with the name of a usual one adds to it, and never switches it off."""
    alike: dict[str, list[Check]] = {}
    for check in checks:
        alike.setdefault(check.id, []).append(check)
    return tuple(as_one(own) if len(own) > 1 else own[0] for own in alike.values())


def _without_a_size(result: Result, rejected: Sequence[Rejection]) -> Result:
    """A drive that lies outside a factor table needs that said once, not for every size."""
    for check in rejected[0].failed:
        if not check.figures and all(check in own.failed for own in rejected) and check.note:
            values = {
                n: v for n, v in result.values.items() if n not in ("factor", "peak_torque_nm")
            }
            return dataclasses.replace(
                result, values=values, checks=(check,), rejected=(), advice=(check.note,)
            )
    return dataclasses.replace(result, advice=no_fit_advice(rejected))


def _with_size(
    result: Result, scope: Scope, checks: tuple[Check, ...], advice: tuple[Message, ...]
) -> Result:
    assert scope.size
    status, coupling = status_of(checks), part.part_of(scope)
    facts = {fact.name: fact.value.value for fact in (*coupling.dimensions, *coupling.ratings)}
    of_part = ("mass_kg", "inertia_kgm2", "stiffness_nm_per_rad", "spacer_length_mm")
    if scope.size not in scope.catalog.sizes:
        to_order = msg(
            "A spacer of {length} is not a standard one and is made to order. Have the maker "
            "confirm its mass and its highest speed.",
            length=Quantity(facts["spacer_length_mm"], "mm"),
        )
        advice = (to_order, *advice)
    return dataclasses.replace(
        result,
        status=status,
        size=scope.size.name,
        designation=part.designation(scope) if status.usable else None,
        values={**result.values, **{name: facts[name] for name in of_part if name in facts}},
        checks=checks,
        advice=advice,
        footnotes=tuple(part.footnotes(scope, scope.catalog.columns)),
        part=coupling,
    )
