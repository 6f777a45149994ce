"""The checks that the usual columns bring. A demand that has no column is not passed over."""

import dataclasses
from collections.abc import Iterator

from reportgen.core.messages import msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.coupling.checks import estimates
from reportgen.families.coupling.checks.bores import LARGEST_BORE, check_bores
from reportgen.families.coupling.checks.misalignment import check_misalignment
from reportgen.families.coupling.checks.room import (
    SPACING,
    SPACING_KEYS,
    check_diameter,
    check_spacing,
)
from reportgen.families.coupling.product import COUPLING
from reportgen.families.formulas.catalog import with_sources
from reportgen.families.formulas.checks.own import as_one
from reportgen.families.formulas.scope import Scope
from reportgen.families.formulas.terms import DRIVE_TERMS
from reportgen.families.unchecked import unchecked_demand
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.load import Load
from reportgen.project.drive import Drive

_SPEED = Rule(
    "speed",
    msg("Rotational speed"),
    "n_max ≤ n_K",
    "rpm",
    is_rating=True,
    remedy=msg("Lower the speed."),
)
_NOT_TOO_HOT = Rule("temperature", DRIVE_TERMS["temperature"].label, "theta ≤ theta_max", "°C")
_NOT_TOO_COLD = dataclasses.replace(_NOT_TOO_HOT, condition="theta_min ≤ theta")
_LONG_ENOUGH = Rule("spacing", SPACING.title, "l_min ≤ l", "mm", essential=True)
_SHORT_ENOUGH = dataclasses.replace(_LONG_ENOUGH, condition="l ≤ l_max")
_ANY_COUPLING_TAKES = (0, 40)
"""°C. Beyond it, a temperature needs the maker's limit on that side."""


def usual_checks(drive: Drive, load: Load, scope: Scope) -> Iterator[Check]:
    """To be called after the make's own checks, since it asks what those have read."""
    checks = (
        *_bores(drive, scope),
        _speed(drive, load, scope),
        *_misalignment(drive, scope),
        _temperature(drive, scope),
        check_diameter(drive, scope.figure("diameter"), max(drive.shafts, default=0)),
        *_spacing(drive, scope),
    )
    return filter(None, checks)


def _unchecked(drive: Drive, scope: Scope, id: str, *keys: str) -> Check | None:
    """For the first of the keys that is stated and that no formula has read."""
    for key in keys:
        if key in drive.given and key not in scope.read:
            check = unchecked_demand(drive, key, COUPLING)
            return check._replace(rule=dataclasses.replace(check.rule, id=id))
    return None


def _bores(drive: Drive, scope: Scope) -> Iterator[Check | None]:
    smallest, largest = scope.figure("bore_min") or None, scope.figure("bore_max")
    if largest:
        yield check_bores(drive, smallest, largest)
    elif drive.shafts:
        yield _unchecked(drive, scope, LARGEST_BORE.id, "shaft_in", "shaft_out")
    else:
        yield LARGEST_BORE.skip(msg("No shaft diameter was stated."))


def _speed(drive: Drive, load: Load, scope: Scope) -> Check | None:
    check = _speed_as_tabulated(drive, load, scope)
    spacer, longest = scope.figure("spacer_length"), max(_tabulated_spacers(scope))
    if not (spacer and longest) or at_most(spacer, longest) or _rates_the_spacer(scope):
        return check
    if check and check.status is Outcome.FAIL:
        return check
    note = msg(
        "The longest tabulated spacer has {longest}. One of {length} may whirl at a lower speed: "
        "have the maker confirm it for {speed}.",
        longest=Quantity(longest, "mm"),
        length=Quantity(spacer, "mm"),
        speed=Quantity(load.max_speed, "rpm"),
    )
    return dataclasses.replace(_SPEED, essential=True).skip(note)


def _tabulated_spacers(scope: Scope) -> list[float]:
    assert scope.size
    rows = (own for own in scope.catalog.sizes if own.name == scope.size.name)
    return [own.number("spacer_length") or 0 for own in rows]


def _rates_the_spacer(scope: Scope) -> bool:
    """Whether the make calculates the permissible speed from the length."""
    catalog = scope.catalog
    own = (name for check in catalog.checks if check.rule.id == _SPEED.id for name in check.names)
    sources = with_sources(["rated_speed", *own], catalog.definitions)
    return not sources.isdisjoint({"length", "spacer_length"})


def _speed_as_tabulated(drive: Drive, load: Load, scope: Scope) -> Check | None:
    if limit := scope.figure("rated_speed"):
        note = msg("The speed of {demand} is above the permissible {limit}.")
        return _SPEED.compare(load.max_speed, limit).explained(note)
    own = (check for check in scope.catalog.checks if check.rule.id == _SPEED.id)
    if any("max_speed" in c.names or at_most(load.max_speed, load.speed) for c in own):
        return None
    diameter = scope.figure("diameter") or max(drive.shafts, default=0)
    return estimates.check_speed(load, drive, diameter)


def _misalignment(drive: Drive, scope: Scope) -> Iterator[Check | None]:
    limits = scope.figure("angle_max"), scope.figure("offset_max")
    checks = check_misalignment(drive, limits[0] or 0, limits[1] or 0)
    for check, limit in zip(checks, limits, strict=True):
        if limit is not None or not check.figures:
            yield check
        elif check.missed and check.id not in scope.read:
            yield _unchecked(drive, scope, check.id, check.id, "angle_horizontal")


def _temperature(drive: Drive, scope: Scope) -> Check | None:
    low, high = scope.figure("temperature_min"), scope.figure("temperature_max")
    if drive.temperature is None:
        has_limit = low is not None or high is not None
        return _NOT_TOO_HOT.skip(msg("No figure was stated.")) if has_limit else None
    checks: list[Check | None] = []
    if high is not None:
        too_hot = msg("The temperature of {demand} is above the permissible {limit}.")
        checks.append(_NOT_TOO_HOT.compare(drive.temperature, high).explained(too_hot))
    if low is not None:
        too_cold = msg("The temperature of {limit} is below the permissible {demand}.")
        checks.append(_NOT_TOO_COLD.compare(low, drive.temperature).explained(too_cold))
    coldest, hottest = _ANY_COUPLING_TAKES
    is_beyond = (low is None and drive.temperature < coldest) or (
        high is None and drive.temperature > hottest
    )
    if (is_beyond or not checks) and has_temperatures(scope.catalog.used):
        checks.append(_unchecked(drive, scope, _NOT_TOO_HOT.id, "temperature"))
    return as_one(made) if (made := list(filter(None, checks))) else None


def has_temperatures(used: frozenset[str]) -> bool:
    return not used.isdisjoint({"temperature", "temperature_min", "temperature_max"})


def _spacing(drive: Drive, scope: Scope) -> Iterator[Check | None]:
    spacer, gap = scope.figure("spacer_length"), scope.figure("gap")
    tolerance = scope.figure("gap_tolerance")
    if spacer is None:
        is_known = gap is not None
        yield (
            check_spacing(drive, gap or 0, tolerance)
            if is_known
            else _unchecked(drive, scope, SPACING.id, *SPACING_KEYS)
        )
        return
    distance, longest = shaft_distance(drive), scope.figure("spacer_max")
    if distance is None:
        yield _LONG_ENOUGH.skip(msg("Not stated: {inputs}.", inputs=SPACING.title))
        return
    note = msg(
        "The shaft ends are {distance} apart, but this spacer is {spacer} long.",
        distance=DRIVE_TERMS["length"].printed(distance),
        spacer=DRIVE_TERMS["length"].printed(spacer),
    )
    movement = check_spacing(drive, spacer, tolerance)
    assert movement
    if longest is None:
        yield movement.explained(note) if abs(distance - spacer) else movement
        return
    too_short = msg("The shaft ends are {limit} apart, but the shortest spacer needs {demand}.")
    too_long = msg("The shaft ends are {demand} apart, but the longest spacer has {limit}.")
    shortest = min(_tabulated_spacers(scope))
    checks = [
        _LONG_ENOUGH.compare(shortest, distance).explained(too_short),
        _SHORT_ENOUGH.compare(distance, longest).explained(too_long),
    ]
    is_made = not any(check.missed for check in checks)
    yield as_one([*checks, *([movement] if is_made and movement.status is Outcome.WARN else [])])


def shaft_distance(drive: Drive) -> float | None:
    return drive.length or drive.length_min or drive.length_max
