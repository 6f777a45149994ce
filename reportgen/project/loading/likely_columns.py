"""Tell a list's power or speed by its unit, where its header is not understood."""

from collections.abc import Sequence, Set

from reportgen.core.units import Dimension
from reportgen.project.loading.composed_headers import meanings_in
from reportgen.project.machines.clauses import clauses_of
from reportgen.reading.headers import splits
from reportgen.reading.values.numbers import measures

_NEEDED = {
    "power": (Dimension.POWER, {"power", "torque", "duty"}),
    "speed": (Dimension.SPEED, {"speed", "poles", "duty"}),
}
"""With the keys that would do in its place."""
_OF_SOMETHING_ELSE = {"other", "driven", "machine", "gearbox", "coupling", "cardan", "min", "max"}


def likely_figure(header: str, cells: Sequence[str], keys: Set[str]) -> tuple[str, str] | None:
    """The key, and the unit if it stands in the header."""
    for key, (dimension, enough) in _NEEDED.items():
        if keys & enough:
            continue
        units = (unit for _, unit, _ in splits(header) if _measures(unit, dimension))
        in_cells = sum(_measures(cell.lstrip("0123456789., "), dimension) for cell in cells)
        unit = next(units, "")
        if (unit or 2 * in_cells > len(cells)) and not _is_of_something_else(header):
            return key, unit
    return None


def _measures(unit: str, dimension: Dimension) -> bool:
    """A lone W is as often a width."""
    return len(unit) > 1 and measures(unit, dimension)


def _is_of_something_else(header: str) -> bool:
    """`Absorbed power` and `Drum speed` are not the motor's."""
    if any(word.is_noun for clause in clauses_of(header) for word in clause.words):
        return True
    return any(own and set(own) <= _OF_SOMETHING_ELSE for own in meanings_in(header))
