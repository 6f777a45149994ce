"""What a project lays over the rows of a list, which stays as the customer sent it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import cast

from reportgen.project.answer_key import digest_of
from reportgen.project.drive import Listed
from reportgen.project.open_points import OpenPoint
from reportgen.reading.nodes import Setting
from reportgen.reading.records import Entries, Entry, Key


@dataclass
class Row:
    entries: Entries
    points: list[OpenPoint] = field(default_factory=list)
    setting: Setting = field(default_factory=Setting)

    @property
    def listed(self) -> Listed:
        given = self.entries.given
        texts = self.setting.texts or [given[name].place.value for name in sorted(given)]
        return Listed(digest_of(f"{text}|" for text in texts), tuple(self.setting.units.items()))

    def written(self, name: str) -> str:
        """Also of a value that could not be read."""
        entry = self.entries.given.get(name)
        places = [entry.place] if entry else [p.place for p in self.entries.problems]
        return next((place.value.strip() for place in places if place.key == name), "")

    def corrected(
        self, top: "Row", keys: Mapping[str, Key], cleared: frozenset[str] = frozenset()
    ) -> "Row":
        own, new = self.entries, top.entries
        gone = {*cleared, *new.given, *new.unreadable} - {"accepted"}
        gone |= {name for stated in gone for name in keys[stated].displaces}
        gone |= set(self._from_the_cells_of(gone))
        given = {name: entry for name, entry in own.given.items() if name not in gone}
        for name, entry in new.given.items():
            given[name] = replace(with_accepted(given.get(name), entry), corrected=True)
        problems = [problem for problem in own.problems if problem.place.key not in gone]
        entries = Entries(
            own.place, given, problems + new.problems, (own.unreadable - gone) | new.unreadable
        )
        return Row(
            entries,
            [point for point in self.points if point.key not in gone] + top.points,
            self.setting,
        )

    def _from_the_cells_of(self, names: set[str]) -> Iterator[str]:
        """One cell with a range gives several keys."""
        places = {name: entry.place for name, entry in self.entries.given.items()}
        cells = {
            place.cell for name, place in places.items() if name in names & {"length", "speed"}
        }
        return (name for name, place in places.items() if place.cell and place.cell in cells)


def with_accepted(earlier: Entry | None, later: Entry) -> Entry:
    """What is accepted adds up. Of any other key there is no earlier entry left."""
    if earlier is None:
        return later
    both = (*cast(tuple[str, ...], earlier.value), *cast(tuple[str, ...], later.value))
    return replace(later, value=tuple(dict.fromkeys(both)))
