"""Make drives of the rows of a list, or of the entries under `drives:`."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from reportgen.core.errors import Place, shortened
from reportgen.core.messages import Message, msg
from reportgen.project.completing.draft import Draft
from reportgen.project.completing.motor import complete_motor, complete_shaft
from reportgen.project.completing.names import complete_names
from reportgen.project.completing.remarks import Remarks
from reportgen.project.completing.telling_columns import TellingColumns
from reportgen.project.drive import Drive, InvalidDrive
from reportgen.project.loading.answers import Answer, with_answers
from reportgen.project.loading.cells import Cells
from reportgen.project.loading.corrections import Row
from reportgen.project.loading.defaults import checked, with_defaults
from reportgen.project.loading.drive_list import IGNORE
from reportgen.project.loading.overrides import Override, by_row, in_clear_units, tag_of
from reportgen.project.loading.train_parts import PartEntries
from reportgen.project.own_words import OwnTerms
from reportgen.project.values.part_kinds import Preference
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Node, Pairs, Setting
from reportgen.reading.records import Entries, keys_of, read_mapping
from reportgen.reading.unread import UnreadDemand
from reportgen.reading.words import plain


@dataclass(frozen=True)
class RowReader:
    """With all that the project says beside its drives."""

    drive_type: type[Drive]
    defaults: Entries
    mapped: Mapping[str, str]
    terms: OwnTerms
    preferred: tuple[Preference, ...]
    answers: list[Answer]
    overrides: list[Override]

    def drives(
        self, nodes: Sequence[Node], parts: Sequence[PartEntries], reading: Reading
    ) -> Iterator[Drive | InvalidDrive]:
        rows = [*(self._row(node, reading) for node in nodes), *(part.own for part in parts)]
        columns = TellingColumns([row.setting for row in rows], [r.written("kind") for r in rows])
        firsts: dict[str, Place] = {}
        for position, row in self._corrected(rows, reading):
            source = nodes[position] if position < len(nodes) else parts[position - len(nodes)]
            part = source if isinstance(source, PartEntries) else None
            if reading.in_table and not part:
                _complete_length(row.entries, self.defaults, reading)
            defaults = part.defaults if part else self.defaults
            draft = with_defaults(self.drive_type, row.entries, defaults, position + 1)
            draft.points += row.points
            self._complete(draft, row.setting, columns)
            reading.notes += draft.notes
            drive = dataclasses.replace(
                draft.record(self.drive_type),
                named=draft.named,
                points=tuple(draft.points),
                listed=rows[position].listed,
                preferred=self.preferred,
                station=part.station if part else None,
            )
            if (first := firsts.setdefault(drive.tag, draft.place)) is not draft.place:
                draft.problems.append(drive.problem("tag", _same_tag(first, draft.place)))
            if unread := tuple(self._unread(source, drive)):
                drive = dataclasses.replace(drive, unread=unread)
            yield checked(drive, draft)
        reading.notes += self.terms.unused()

    def _row(self, node: Node, reading: Reading) -> Row:
        cells = Cells(node, keys_of(self.drive_type))
        entries = read_mapping(self.drive_type, cells.node, "drives", reading)
        return Row(entries, cells.points, _setting_of(node))

    def _corrected(self, rows: list[Row], reading: Reading) -> Iterator[tuple[int, Row]]:
        """An override wins over an answer, and that over the list. Skipped rows are left out."""
        overrides, keys = by_row(self.overrides, rows), keys_of(self.drive_type)
        tags = [_final_tag(row, at, overrides[at]) for at, row in enumerate(rows)]
        answered = with_answers(tags, rows, self.answers, self.drive_type, reading)
        for position, (row, own) in enumerate(zip(answered, overrides, strict=True)):
            if any(override.skips for override in own):
                place = dataclasses.replace(row.entries.place, key=tags[position])
                reading.note(place, msg("The drive was skipped, as `overrides:` says."))
                continue
            for override in own:
                row = row.corrected(in_clear_units(override.row, row, keys), keys, override.cleared)
            yield position, row

    def _complete(self, draft: Draft, setting: Setting, columns: TellingColumns) -> None:
        draft.spare("item", "frame")
        remarks = Remarks(draft, setting)
        remarks.set_inputs()
        complete_motor(draft)
        complete_shaft(draft)
        remarks.add_points()
        complete_names(draft, self.terms, setting.aside, columns)

    def _unread(self, node: object, drive: Drive) -> Iterator[UnreadDemand]:
        if isinstance(node, Pairs):
            yield from node.unread
        if drive.duty and drive.duty.log:
            ignored = {plain(header) for header, target in self.mapped.items() if target in IGNORE}
            yield from (own for own in drive.duty.log.unread if plain(own.header) not in ignored)


def _setting_of(node: Node) -> Setting:
    setting = node.setting if isinstance(node, Pairs) else Setting()
    if "dbse" not in setting.units:
        return setting
    return dataclasses.replace(setting, units={"length": setting.units["dbse"], **setting.units})


def _final_tag(row: Row, position: int, overrides: Sequence[Override]) -> str:
    """The questions know a drive by the tag that an override has given it."""
    renamed = (own.row for own in overrides if "tag" in own.row.entries.given)
    return tag_of(next(renamed, row), position)


def _complete_length(own: Entries, defaults: Entries, reading: Reading) -> None:
    """A list may give a range and no length within it."""
    stated = own.given.keys() | own.unreadable | defaults.given.keys()
    if own.given.keys() >= {"length_min", "length_max"} and "length" not in stated:
        own.given["length"] = shortest = own.given["length_min"]
        reading.note(shortest.place, msg("This also counts as `length`, which is not given."))


def _same_tag(first: Place, second: Place) -> Message:
    if first.sheet == second.sheet:
        return msg(
            "The drive on line {line} has the same tag. Give each drive its own.",
            line=str(first.line),
        )
    return msg(
        "Row {number} of the sheet `{name}` has the same tag. Give each drive its own, or pick "
        "the sheets with `sheet:`.",
        number=str(first.line),
        name=shortened(first.sheet),
    )
