"""Read `overrides:`, which corrects, completes or skips rows."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.core.errors import BadValueError, InputError, Place, Problem, shortened
from reportgen.core.messages import msg
from reportgen.project.loading.cells import Cells
from reportgen.project.loading.corrections import Row
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Node, Pairs, Scalar
from reportgen.reading.records import Entries, Key, is_blank, keys_of, read_mapping
from reportgen.reading.tables.cell_values import DASHES
from reportgen.reading.tables.unit_cells import is_same_unit
from reportgen.reading.values.choice import YesNo
from reportgen.reading.values.quantities import Number
from reportgen.reading.words import plain, suggestion

_SKIP = "skip"
_TWO_UNITS = msg("The list has this in `{unit}`. Add the unit that you mean.")


@dataclass(frozen=True)
class Override:
    place: Place
    """Its key names the rows."""
    row: Row
    cleared: frozenset[str]
    skips: bool


def read_overrides(node: Node, drive_type: type, reading: Reading) -> list[Override]:
    if is_blank(node):
        return []
    if not isinstance(node, Pairs):
        message = msg("Expected `key: value` lines here.")
        raise InputError.at(reading.place(node, "overrides"), message)
    return [_override(name, value, drive_type, reading) for name, value in node.pairs]


def _override(name: Scalar, node: Node, drive_type: type, reading: Reading) -> Override:
    place, keys = Place(reading.path, name.line, name.text), keys_of(drive_type)
    if isinstance(node, Scalar) and plain(node.text) in (_SKIP, ""):
        node = Pairs(
            node.line, [(Scalar(node.line, _SKIP), Scalar(node.line, str(bool(node.text))))]
        )
    if not isinstance(node, Pairs):
        message = msg("Write `skip`, or the keys to change as `key: value` lines.")
        raise InputError.at(reading.place(node, name.text), message)
    named = [(plain(key.text), key, value) for key, value in node.pairs]
    skips = any(_is_yes(value, reading) for own, _, value in named if own == _SKIP)
    dashed = (own for own, _, value in named if isinstance(value, Scalar) and value.text in DASHES)
    cleared = frozenset(keys.keys() & dashed)
    kept = [(key, value) for own, key, value in named if own not in (_SKIP, *cleared)]
    cells = Cells(replace(node, pairs=kept), keys)
    entries = read_mapping(drive_type, cells.node, name.text, reading)
    return Override(place, Row(entries, cells.points), cleared, skips)


def _is_yes(node: Node, reading: Reading) -> bool:
    place = reading.place(node, _SKIP)
    try:
        return bool(YesNo().read(node, place, reading))
    except BadValueError as error:
        raise InputError.at(place, error.message) from None


def in_clear_units(override: Row, row: Row, keys: Mapping[str, Key]) -> Row:
    """Beside a column in inches, a bare number may be meant in either unit."""
    entries = override.entries
    unclear = {
        name: Problem(entry.place, _TWO_UNITS.fill(unit=row.setting.units[name]))
        for name, entry in entries.given.items()
        if isinstance(kind := keys[name].kind, Number) and entry.place.value[-1:].isdigit()
        if name in row.setting.units and kind.unit
        if not is_same_unit(row.setting.units[name], "", kind)
    }
    given = {name: entry for name, entry in entries.given.items() if name not in unclear}
    problems, unreadable = [*entries.problems, *unclear.values()], entries.unreadable | set(unclear)
    return replace(override, entries=Entries(entries.place, given, problems, unreadable))


def by_row(overrides: Sequence[Override], rows: Sequence[Row]) -> list[list[Override]]:
    """Raises `InputError` for one that names no row, since its correction would be lost."""
    index = RowIndex(
        [tag_of(row, position) for position, row in enumerate(rows)],
        [row.written("item") for row in rows],
        [row.entries.place for row in rows],
    )
    found: list[list[Override]] = [[] for _ in rows]
    problems: list[Problem] = []
    for override in overrides:
        for own in index.names_in(override.place.key):
            for position in index.of(own):
                problems += _repeats(override, found[position])
                found[position].append(override)
            if not index.of(own):
                message = msg(
                    "No drive has the tag or the item `{name}`. {remedy}",
                    name=shortened(own),
                    remedy=suggestion(own, index.tags),
                )
                problems.append(Problem(override.place, message))
    if problems:
        raise InputError(*problems)
    return found


def _repeats(override: Override, earlier: Sequence[Override]) -> Iterator[Problem]:
    given = override.row.entries.given
    for other in earlier:
        for name in (given.keys() & other.row.entries.given.keys()) - {"accepted"}:
            if given[name].value != other.row.entries.given[name].value:
                message = msg("This key is also on line {line}. Remove one of the two.")
                yield Problem(given[name].place, message.fill(line=str(other.place.line)))


def tag_of(row: Row, position: int) -> str:
    """`position` counts from 0."""
    entry = row.entries.given.get("tag")
    return str(entry.value) if entry else str(position + 1)


class RowIndex:
    """By tag, else by the customer's item, else as `item 20`, `row 7` or `Area 2 row 7`."""

    def __init__(self, tags: Sequence[str], items: Sequence[str], places: Sequence[Place]) -> None:
        self.tags = tags
        lines = [f"row {place.line}" for place in places]
        on_sheets = [f"{place.sheet} row {place.line}" for place in places]
        self._names: dict[str, list[int]] = {}
        for names in (on_sheets, lines, [f"item {item}" for item in items], items, self.tags):
            own: dict[str, list[int]] = {}
            for position, name in enumerate(names):
                own.setdefault(plain(name), []).append(position)
            self._names |= own

    def names_in(self, key: str) -> list[str]:
        """A key of `overrides` may name several rows."""
        return [key] if self.of(key) else re.split(r"\s*[,;]\s*", key)

    def of(self, name: str) -> list[int]:
        exact = [
            position for position in self._names.get(plain(name), []) if self.tags[position] == name
        ]
        return exact or (self._names.get(plain(name), []) if plain(name) else [])
