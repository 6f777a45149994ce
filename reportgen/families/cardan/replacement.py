"""Find the shafts that bolt onto a given flange, in every catalogue."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from reportgen.core.errors import BadValueError
from reportgen.core.messages import Message, msg
from reportgen.families.cardan.checks.length import Span
from reportgen.families.cardan.measured import Deviation, Measured
from reportgen.families.cardan.method import CardanMethod
from reportgen.families.cardan.parts import CardanSize, Flange
from reportgen.families.cardan.prescription import Ordered, Prescription
from reportgen.families.family import Catalog
from reportgen.families.registry import method_of
from reportgen.mechanics.facts import Fact

_SAME_FLANGE_MM = 0.1


@dataclass(frozen=True)
class Match:
    catalog: str
    size: CardanSize
    flange: Flange
    ratings: tuple[Fact, ...]
    deviations: tuple[Deviation, ...] = ()
    designation: str | None = None
    """For a given length, and with this flange at both ends."""
    misfit: Message | None = None
    """Why no usual design has that length."""


@dataclass(frozen=True)
class Found:
    matches: tuple[Match, ...]
    near_misses: tuple[Match, ...]
    """The nearest first. There are none where something fits."""


@dataclass(frozen=True)
class Explained:
    catalog: str
    ordered: Ordered
    designation: str
    ratings: tuple[Fact, ...]
    alternatives: tuple[tuple[Match, tuple[int, ...]], ...]
    """Each with the ends that it fits: 0 is the input and 1 the output."""


def _methods(catalogs: Mapping[str, Catalog]) -> Iterator[tuple[str, CardanMethod[Any, Any]]]:
    for name, catalog in catalogs.items():
        if isinstance(method := method_of(catalog), CardanMethod):
            yield name, method


def find_shafts(fits: Callable[[Flange], bool], catalogs: Mapping[str, Catalog]) -> list[Match]:
    return [
        Match(name, size, flange, method.ratings(size, None, (flange, flange)))
        for name, method in _methods(catalogs)
        for size in method.catalog.sizes
        for flange in size.flanges
        if fits(flange)
    ]


def find_measured(
    measured: Measured, length: float | None, catalogs: Mapping[str, Catalog]
) -> Found:
    """`length` is the distance between the companion flanges."""
    matches = find_shafts(measured.fits, catalogs)
    near = [] if matches else find_shafts(measured.nearly_fits, catalogs)
    near.sort(key=lambda match: measured.distance_to(match.flange))
    near = [replace(own, deviations=tuple(measured.deviations(own.flange))) for own in near]
    if length:
        methods = dict(_methods(catalogs))
        matches, near = (
            [_of_length(own, length, methods[own.catalog]) for own in found]
            for found in (matches, near)
        )
    return Found(tuple(matches), tuple(near))


def _of_length(match: Match, length: float, method: CardanMethod[Any, Any]) -> Match:
    size, flanges = match.size, (match.flange, match.flange)
    fit = method.fit(size, Span(length, length, length), Prescription())
    if fit.check.missed:
        return replace(match, misfit=fit.check.explanation)
    ordered = Ordered(size, fit.design, fit.profile, flanges, fit.closed_length)
    return replace(match, designation=method.write_code(ordered))


def explain_code(code: str, catalogs: Mapping[str, Catalog]) -> Explained:
    """Raises `BadValueError` for a code that no catalogue offers."""
    refusals = []
    for name, method in _methods(catalogs):
        try:
            ordered = method.read_code(code)
        except BadValueError as refusal:
            refusals.append(refusal)
            continue
        if ordered:
            ratings = method.ratings(ordered.size, ordered.design, ordered.flanges)
            found = _alternatives(ordered, catalogs)
            alternatives = tuple(sorted(found, key=lambda item: (-len(item[1]), item[1])))
            return Explained(name, ordered, method.write_code(ordered), ratings, alternatives)
    if refusals:
        raise refusals[0]
    examples = tuple(dict.fromkeys(method.example_code for _, method in _methods(catalogs)))
    raise BadValueError(
        msg("This is not an order code. Write it like: {examples}.", examples=examples)
    )


def _alternatives(
    ordered: Ordered, catalogs: Mapping[str, Catalog]
) -> Iterator[tuple[Match, tuple[int, ...]]]:
    def ends(flange: Flange) -> tuple[int, ...]:
        return tuple(
            end for end, own in enumerate(ordered.flanges) if _interchangeable(flange, own)
        )

    for match in find_shafts(lambda flange: bool(ends(flange)), catalogs):
        if match.size is not ordered.size:
            yield match, ends(match.flange)


def _interchangeable(first: Flange, second: Flange) -> bool:
    """Whether both go onto one companion flange as it is."""
    measured = Measured(first.bolt_circle, first.bolts.count, None, first.centring, _SAME_FLANGE_MM)
    return measured.fits(second) and _locking(first) == _locking(second)


def _locking(flange: Flange) -> tuple[object, ...]:
    sleeves = flange.sleeves and (flange.sleeves.circle, flange.sleeves.hole)
    return flange.bolts.count, flange.bolts.diameter, flange.key, flange.teeth, sleeves
