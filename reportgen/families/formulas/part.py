"""A size as the part that documents describe."""

import dataclasses
import math
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from reportgen.core.messages import Message, msg
from reportgen.core.rounding import rounded, rounded_down
from reportgen.core.units import Quantity, at_most
from reportgen.families.coupling.part import Alignment, CouplingPart
from reportgen.families.formulas.catalog import FormulaCatalog
from reportgen.families.formulas.kinds import KINDS
from reportgen.families.formulas.scope import Scope
from reportgen.families.formulas.sizes import Size
from reportgen.families.formulas.terms import DIMENSIONS, RATINGS, USUAL
from reportgen.families.wall_tables import WallTables
from reportgen.mechanics.facts import Fact

_OF_THE_LENGTH = ("mass", "inertia", "stiffness")
_LISTED = ("rated_torque", "rated_peak", "rated_speed", "diameter", "bore_min", "bore_max")
_WIDEST_LISTING = 8
_LIMITS = ("offset_max", "axial_max", "gap_tolerance")
_DECIMALS = {"diameter": 1, "hub_diameter": 1, "overall_length": 1, "hub_length": 1, "gap": 2}


def for_distance(rows: Sequence[Size], distance: float | None) -> Sequence[Size]:
    """Of the rows of one size, those that may suit a distance between the shaft ends."""
    if distance is None or "spacer_length" not in rows[0].values:
        return rows
    lengths = {row.number("spacer_length") or 0: row for row in rows}
    longest = rows[0].number("spacer_max")
    if longest is None:
        return [lengths[min(lengths, key=lambda length: abs(length - distance))]]
    # A longer spacer permits more offset, so the next shorter one is on the safe side.
    tabulated = max((own for own in lengths if at_most(own, distance)), default=min(lengths))
    if at_most(distance, tabulated) or not at_most(distance, longest):
        return [lengths[tabulated]]
    row = _made_to_order(lengths[tabulated], distance - tabulated)
    # But it whirls sooner, so its speed is no higher than that of the next longer one.
    longer = min((own for own in lengths if own > distance), default=tabulated)
    if speeds := list(filter(None, (own.number("rated_speed") for own in (row, lengths[longer])))):
        row = dataclasses.replace(row, values={**row.values, "rated_speed": min(speeds)})
    return [row]


def _made_to_order(row: Size, more: float) -> Size:
    values = {name: value for name, value in row.values.items() if name not in _OF_THE_LENGTH}
    for name in {"spacer_length", "overall_length"} & values.keys():
        values[name] = round(float(values[name]) + more, 9)
    doubtful = tuple(name for name in row.doubtful if name in values and name != "overall_length")
    return dataclasses.replace(row, values=values, doubtful=doubtful)


def designation(scope: Scope) -> str:
    assert scope.size
    spacer = scope.figure("spacer_length")
    length = f" DBSE {round(spacer, 2):g}" if spacer else ""
    return f"{scope.catalog.maker.name} {scope.size.name}{length}"


def shown(scope: Scope, name: str) -> float | None:
    """A figure without the digits that its conversion added. Bores keep them, as shafts do."""
    value = scope.figure(name)
    if not value or name not in scope.catalog.converted:
        return value
    whole_digits = math.floor(math.log10(abs(value))) + 1
    if name in _LIMITS:
        return rounded_down(value, max(2, whole_digits + 2))
    if name not in _DECIMALS:
        return value
    return float(rounded(value, max(2, whole_digits + _DECIMALS[name])))


def _grease(scope: Scope) -> Quantity | None:
    if not (kilograms := scope.figure("grease_quantity")):
        return None
    return Quantity(kilograms, "kg").to("g" if kilograms < 1 else "kg")


def part_of(scope: Scope) -> CouplingPart:
    catalog, size, figure = scope.catalog, scope.size, partial(shown, scope)
    assert size
    kind = KINDS[catalog.maker.kind]
    own = list(_facts(scope, (name for name in catalog.columns if name not in USUAL)))
    ratings = [fact for fact in own if fact.symbol and catalog.terms[fact.name].symbol.unit != "mm"]
    return CouplingPart(
        construction=kind.construction,
        description=kind.label,
        name=size.name,
        dimensions=(*_facts(scope, DIMENSIONS), *(fact for fact in own if fact not in ratings)),
        ratings=(*_facts(scope, RATINGS), *ratings),
        has_elastomer=kind.has_elastomer,
        needs_lubricant=kind.needs_lubricant,
        grease_quantity=_grease(scope),
        alignment=Alignment(
            gap=figure("spacer_length") or figure("gap"),
            gap_tolerance=figure("gap_tolerance"),
            offset=figure("offset_max"),
            angle=figure("angle_max"),
            outer_diameter=figure("diameter"),
        ),
        doubtful=tuple(fact.item for fact in _facts(scope, size.doubtful)),
    )


def footnotes(scope: Scope, columns: Sequence[str]) -> Iterator[Message]:
    assert scope.size
    for fact in _facts(scope, (name for name in scope.size.doubtful if name in columns)):
        yield msg(
            "{item}: printed as {printed}. {why} {instead}",
            item=fact.label,
            printed=fact.value,
            why=msg("It does not agree with other figures of the catalogue."),
            instead="",
        )


def listing(catalog: FormulaCatalog) -> Iterator[tuple[str, tuple[Fact, ...]]]:
    for scope, names in _listed(catalog):
        assert scope.size
        yield scope.size.name, tuple(_facts(scope, names))


def wall_tables(catalog: FormulaCatalog, _series: str | None) -> WallTables:
    notes = (
        (scope.size.name, note)
        for scope, names in _listed(catalog)
        if scope.size
        for note in footnotes(scope, names)
    )
    return WallTables(footnotes=tuple(notes))


def _listed(catalog: FormulaCatalog) -> Iterator[tuple[Scope, list[str]]]:
    """Each size once, with its shortest spacer, and no more columns than a page holds."""
    used = (name for name in catalog.columns if name in catalog.used and name not in USUAL)
    own = (name for name in used if not catalog.terms[name].is_word)
    wanted = (*_LISTED, *own, "spacer_length", "mass")
    names = [name for name in wanted if name in catalog.columns][:_WIDEST_LISTING]
    shortest = {size.name: size for size in reversed(catalog.sizes)}
    for name in dict.fromkeys(size.name for size in catalog.sizes):
        yield Scope(catalog, {}).of(shortest[name]), names


def _facts(scope: Scope, names: Iterable[str]) -> Iterator[Fact]:
    for name in names:
        value = shown(scope, name)
        if value is None or (name == "bore_min" and not value):  # it comes unbored
            continue
        if name in USUAL:
            symbol = USUAL[name].term.symbol
            yield Fact(USUAL[name].fact, symbol.meaning, symbol.name, Quantity(value, symbol.unit))
        elif isinstance(printed := scope.catalog.terms[name].printed(value), Quantity):
            symbol = scope.catalog.terms[name].symbol
            is_titled = any(own.name == name and own.title for own in scope.catalog.maker.columns)
            needs_symbol = is_titled and name in scope.catalog.used
            yield Fact(name, symbol.meaning, symbol.name if needs_symbol else "", printed)
