"""Columns whose header is not known, but whose cells name kinds of part or machines."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

from reportgen.core.errors import Place, Problem, shortened
from reportgen.core.messages import Message, msg
from reportgen.project.machines.names import machines_in
from reportgen.project.values.part_kinds import kind_in
from reportgen.reading.nodes import Setting
from reportgen.reading.tables.cell_values import DASHES
from reportgen.reading.tables.header_checks import UNMAPPED

_LEAST_SHARE = 0.6
_SAMPLE = 30
_SERVED = msg("The header `{name}` is not known, but the cells below it were read as: {label}.")


@dataclass(frozen=True)
class TellingColumns:
    """They only complete a row that lacks its kind or its machine."""

    settings: Sequence[Setting]
    kinds: Sequence[str]
    """What the rows have under `kind`."""

    @cached_property
    def lists_kinds(self) -> bool:
        """Whether any row names a part in its own `kind`."""
        return any(map(kind_in, self.kinds))

    @cached_property
    def of_kinds(self) -> list[str]:
        """`Gear` is a coupling only among other couplings."""
        headers = self._mostly(lambda text: kind_in(text, is_expected=True))
        return [header for header in headers if any(map(kind_in, self._cells[header]))]

    @cached_property
    def of_machines(self) -> list[str]:
        return [header for header in self._mostly(machines_in) if header not in self.of_kinds]

    def note(self, cell: Place, used_as: Message) -> Problem:
        """The same for all its rows, so that it is printed once."""
        message = _SERVED.fill(name=shortened(cell.key), label=used_as)
        return Problem(Place(cell.file, sheet=cell.sheet), message)

    def _mostly(self, is_one: Callable[[str], object]) -> Iterable[str]:
        for header, texts in self._cells.items():
            if sum(bool(is_one(text)) for text in texts) >= _LEAST_SHARE * len(texts):
                yield header

    @cached_property
    def _cells(self) -> dict[str, list[str]]:
        cells: dict[str, list[str]] = defaultdict(list)
        for place in (place for setting in self.settings for place in setting.aside):
            if place.value not in ("", *DASHES) and len(cells[place.key]) < _SAMPLE:
                cells[place.key].append(place.value)
        return cells


def reconciled(notes: Sequence[Problem]) -> Iterator[Problem]:
    """A column that has served is not also called ignored."""
    served = {dict(own.message.params)["name"] for own in notes if own.message.text == _SERVED.text}
    for note in notes:
        if note.message.text != UNMAPPED.text:
            yield note
            continue
        listed = cast(tuple[str, ...], dict(note.message.params)["names"])
        if names := tuple(name for name in listed if name not in served):
            yield replace(note, message=UNMAPPED.fill(names=names))
