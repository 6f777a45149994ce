"""Tell a column by its unit or by some of its words, where its header is not understood."""

import re
from collections.abc import Sequence, Set

from reportgen.core.units import Dimension
from reportgen.project.loading.composed_headers import BY_UNIT, meanings_in, rule_of
from reportgen.project.machines.clauses import clauses_of
from reportgen.reading.headers import splits
from reportgen.reading.unread import surely_measures
from reportgen.reading.values.numbers import measures

_BY_WORDS = {
    **dict.fromkeys(("shaft_in", "shaft_out", "dbse"), Dimension.LENGTH),
    "angle": Dimension.ANGLE,
    "ratio": None,
}
_NEEDLESS_BESIDE = {"power": {"torque", "duty"}, "speed": {"poles", "duty"}, "frequency": {"speed"}}
_OF_SOMETHING_ELSE = {"other", "driven", "machine", "gearbox", "coupling", "cardan", "min", "max"}
_FILE = re.compile(r"\.[A-Za-z]{3,4}$|\\")
_FIGURE = re.compile(r"\W*[0-9][0-9., ]*")


def likely_figure(header: str, cells: Sequence[str], keys: Set[str]) -> tuple[str, str] | None:
    """The key, and the unit if it stands in the header."""
    units = [cell[figure.end() :] for cell in cells if (figure := _FIGURE.match(cell))]
    if 2 * len(units) <= len(cells) or _names_a_machine(header):
        return None
    found = _by_unit(header, units) or _by_words(header)
    if not found or keys & {found[0], *_NEEDLESS_BESIDE.get(found[0], ())}:
        return None
    return found if _is_plausible(found[0], header, keys) else None


def belies(key: str, cells: Sequence[str]) -> bool:
    """Under `Duty` an English list has the machines or `standby`, and no names of logs."""
    has_words = any(cell[:1].isalpha() for cell in cells)
    return key == "duty" and has_words and not any(_FILE.search(cell) for cell in cells)


def _is_plausible(key: str, header: str, keys: Set[str]) -> bool:
    if key == "speed" and "ratio" in keys:  # it could be that of either side of the gearbox
        return ["motor"] in meanings_in(header)
    return key != "angle" or bool(keys & {"length", "kind"})


def _names_a_machine(header: str) -> bool:
    """`Drum speed` is not the motor's."""
    words = (word for clause in clauses_of(header) for word in clause.words)
    return any(word.is_noun and not meanings_in(word.text)[0] for word in words)


def _by_unit(header: str, units_of_cells: Sequence[str]) -> tuple[str, str] | None:
    if any(own and set(own) <= _OF_SOMETHING_ELSE for own in meanings_in(header)):
        return None
    for key, dimension in BY_UNIT.items():
        unit = next((own for _, own, _ in splits(header) if surely_measures(own, dimension)), "")
        in_cells = sum(surely_measures(own, dimension) for own in units_of_cells)
        if unit or 2 * in_cells > len(units_of_cells):
            return key, unit
    return None


def _by_words(header: str) -> tuple[str, str] | None:
    """All but one of them."""
    for name, unit, _ in reversed(list(splits(header))):
        words = meanings_in(name)
        rule = rule_of([own for own in words if own], "") if words.count([]) == 1 else None
        if rule and rule.key in _BY_WORDS:
            dimension = _BY_WORDS[rule.key]
            if not unit or (dimension and measures(unit, dimension)):
                return rule.key, unit
    return None
