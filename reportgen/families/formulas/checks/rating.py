"""The design torque, and whether a size carries it and the drive's peaks."""

import dataclasses
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.core.units import at_most
from reportgen.families.coupling.elastic.method import BY_TORQUE, DESIGN_TORQUE, RARE_PEAK
from reportgen.families.coupling.product import COUPLING
from reportgen.families.formulas.checks.own import as_one, not_made
from reportgen.families.formulas.scope import LackingError, OutsideError, Scope
from reportgen.families.formulas.terms import DRIVE_TERMS, FACTORS
from reportgen.families.unchecked import unchecked_demand
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula, Step
from reportgen.mechanics.load import Load
from reportgen.mechanics.measures import counted, counted_in, measure_of
from reportgen.project.drive import Drive

_SYMBOLS = {
    term.symbol.name: term.symbol for term in (*DRIVE_TERMS.values(), *FACTORS.values())
} | {"M_t": DESIGN_TORQUE.result}
_RUNNING = Formula("M_t = M_R", _SYMBOLS)
_PEAK = Formula("M_t = M_max", _SYMBOLS)
_WEIGHTED_PEAK = Formula("M_t = f_P * M_max", _SYMBOLS)

RATING = dataclasses.replace(BY_TORQUE, essential=True)
_BARE = Rule(
    "load",
    msg("Torque without any factor"),
    unit="N·m",
    estimate=True,
    is_rating=True,
    of_load=True,
    remedy=BY_TORQUE.remedy,
)
_TOO_WEAK = msg("The drive needs a rating of {demand}; this size has {limit}.")


@dataclass(frozen=True)
class Rating:
    design_torque: float
    checks: tuple[Check, ...]
    assumptions: tuple[Message, ...] = ()


def rating_of(drive: Drive, load: Load, scope: Scope, own: Sequence[Check]) -> Rating:
    """`own` are the make's own checks of this size."""
    bare = max(load.running_peak, drive.peak_torque or 0)
    if not scope.catalog.has_usual_rating:
        return Rating(
            max(bare, _own_demand(load, own)), tuple(_beside_own(drive, load, scope, own))
        )
    try:
        step, assumptions = _design_torque(drive, load, scope)
        limit = float(scope.value("rated_torque"))
    except (LackingError, OutsideError) as error:
        checks = (not_made(RATING, error, drive, scope), *_check_bare(bare, scope, "rated_torque"))
        return Rating(bare, (*checks, *_check_rare_peak(drive, scope)))
    rating = RATING.compare(step.value, limit, step).explained(_TOO_WEAK)
    return Rating(step.value, (rating, *_check_rare_peak(drive, scope)), assumptions)


def _own_demand(load: Load, own: Sequence[Check]) -> float:
    """As a torque: that of the check `rating`, else of the first that rates a torque or a power."""
    per_rpm = measure_of("kW/rpm").scale / measure_of("N·m").scale
    as_torque = {"N·m": 1, "kW/rpm": per_rpm, "kW": per_rpm / load.speed}
    demands = (
        counted(check.demand, check.rule.unit) * as_torque[counted_in(check.rule.unit)]
        for check in sorted(own, key=lambda check: check.id != RATING.id)
        if check.demand and counted_in(check.rule.unit) in as_torque
    )
    return next(demands, 0)


def _design_torque(drive: Drive, load: Load, scope: Scope) -> tuple[Step, tuple[Message, ...]]:
    step = DESIGN_TORQUE(F=float(scope.value("factor")), M_N=load.torque)
    others = [
        (
            _RUNNING(M_R=load.running_peak),
            msg("The service factor is raised to cover the largest running torque."),
        )
    ]
    if drive.peak_torque:
        peak = _PEAK(M_max=drive.peak_torque)
        if "peak_factor" in scope.catalog.terms:
            weight = float(scope.value("peak_factor"))
            peak = _WEIGHTED_PEAK(f_P=weight, M_max=drive.peak_torque) if weight > 1 else peak
        others.append((peak, msg("The service factor is raised to cover the stated peak.")))
    largest, why = max(others, key=lambda other: other[0].value)
    return (step, ()) if at_most(largest.value, step.value) else (largest, (why,))


def _beside_own(drive: Drive, load: Load, scope: Scope, own: Sequence[Check]) -> Iterator[Check]:
    """Where the make's formulas pass over a torque, a size must at least carry it as it is."""
    is_rated = all(check.figures for check in own if check.rule.of_load) and any(
        check.rule.of_load and check.rule.on_miss is Outcome.FAIL for check in own
    )
    has_duty = not at_most(load.running_peak, load.torque) and "running_peak" not in scope.read
    has_peak = bool(drive.peak_torque) and "peak_torque" not in scope.read
    bare: list[Check] = []
    if has_duty or not is_rated:
        bare += _check_bare(load.running_peak, scope, "rated_torque")
    if has_peak:
        bare += _check_bare(drive.peak_torque or 0, scope, "rated_peak", "rated_torque")
    if bare:
        yield as_one(bare)
    if not any(check.rule.of_load for check in own):
        yield RATING.skip(msg("None of the catalogue's ratings applies to this drive."))
    for key, is_passed_over in (("duty", has_duty), ("peak_torque", has_peak)):
        if is_passed_over:
            yield unchecked_demand(drive, key, COUPLING)
    if "rare_peak_torque" not in scope.read:
        for check in _check_rare_peak(drive, scope):
            # Its factors may well hold for this peak too.
            passes = check.status is Outcome.PASS
            yield _unchecked_rare_peak(drive) if passes else check


def _check_bare(torque: float, scope: Scope, *ratings: str) -> Iterator[Check]:
    if limit := next(filter(None, map(scope.figure, ratings)), None):
        yield _BARE.compare(torque, limit).explained(_TOO_WEAK)


def _unchecked_rare_peak(drive: Drive) -> Check:
    check = unchecked_demand(drive, "rare_peak_torque", COUPLING)
    return check._replace(rule=dataclasses.replace(check.rule, id=RARE_PEAK.id))


def _check_rare_peak(drive: Drive, scope: Scope) -> Iterator[Check]:
    peak = scope.figure("rated_peak")
    limit = peak or scope.figure("rated_torque")
    if drive.rare_peak_torque is None:
        yield RARE_PEAK.skip(msg("No rare peak, as in a stall or a jam, was stated."), limit)
    elif limit is None:
        yield _unchecked_rare_peak(drive)
    else:
        rule = dataclasses.replace(RARE_PEAK, condition="M_P ≤ M_Kmax") if peak else RARE_PEAK
        yield rule.compare(drive.rare_peak_torque, limit).explained(
            msg(
                "The rare peak of {demand} is above the rating of {limit}. Have the maker "
                "confirm it."
            )
        )
