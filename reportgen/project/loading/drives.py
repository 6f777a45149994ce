"""Read a project's drives, from its own list or from a spreadsheet."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence

from reportgen.core.errors import BadValueError, InputError, Place, Problem, shortened
from reportgen.core.messages import Message, msg
from reportgen.project.drive import Drive, InvalidDrive, readable_part
from reportgen.project.loading.defaults import make_drive
from reportgen.project.loading.drive_list import drive_subject
from reportgen.project.loading.train_parts import PartEntries
from reportgen.project.loading.trains import part_entries
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Items, Node, Pairs, Scalar
from reportgen.reading.records import Entries, is_blank, read_mapping
from reportgen.reading.rereading import read_settled
from reportgen.reading.tables.finding import NO_SHEETS, read_list
from reportgen.reading.unread import UnreadDemand
from reportgen.reading.values.numbers import NumberReader
from reportgen.reading.values.paths import FileName
from reportgen.reading.words import plain, suggestion
from reportgen.reading.workbooks.cells import MAX_ROWS

ABOUT_DRIVES = ("defaults", "columns", "sheet", "drives", "trains")
_IGNORE = ("", "ignore")  # as the target of a header under `columns:`
Drives = tuple[Drive | InvalidDrive, ...]


def _defaults(node: Node, drive_type: type[Drive], reading: Reading) -> Entries:
    if is_blank(node):
        return Entries(Place(reading.path))
    return read_mapping(drive_type, node, "defaults", reading)


def read_drives(about: Mapping[str, Node], drive_type: type[Drive], reading: Reading) -> Drives:
    """The drives, and then the parts of the trains."""
    defaults = _defaults(about["defaults"], drive_type, reading)
    parts = list(part_entries(about["trains"], drive_type, defaults, reading))
    node = about["drives"]
    if parts and (is_blank(node) or (isinstance(node, Items) and not node.items)):
        return tuple(_each_drive((), drive_type, defaults, {}, reading, parts))
    place, picked = reading.place(node, "drives"), _picked_sheets(about["sheet"], reading)
    mapped = _mapped_columns(about["columns"], drive_type, reading)
    if isinstance(node, Items) and len(node.items) > MAX_ROWS:
        message = msg(
            "The project has more than the limit of {limit} drives. Split it.", limit=MAX_ROWS
        )
        raise InputError.at(place, message)
    if isinstance(node, Items) and node.items:
        reading.notes.extend(Problem(sheet, NO_SHEETS) for sheet in picked)
        return tuple(_each_drive(node.items, drive_type, defaults, mapped, reading, parts))
    try:
        path = FileName().read(node, place, reading) if isinstance(node, Scalar) else None
    except BadValueError as error:
        raise InputError.at(place, error.message) from None
    if path is None:
        raise InputError.at(
            place, msg("List the drives under `drives:`, each starting with `- tag:`.")
        )
    subject = drive_subject(drive_type, mapped)
    rows = read_list(path, subject, reading.notes, picked).rows
    if not rows:
        reading.note(Place(path), msg("The table has no rows. Add them below its header."))
    numbers = NumberReader(reading.numbers.decimal_mark)
    own = Reading(path, numbers, reading.notes, reading.logs, in_table=True, files=reading.files)
    return read_settled(
        lambda attempt: tuple(_each_drive(rows, drive_type, defaults, mapped, attempt, parts)), own
    )


def _picked_sheets(node: Node, reading: Reading) -> list[Place]:
    """A sheet's name may hold a comma, so several need brackets."""
    names = node.items if isinstance(node, Items) else [node]
    if not all(isinstance(name, Scalar) for name in names):
        message = msg("Expected a list here, such as [a, b].")
        raise InputError.at(reading.place(node, "sheet"), message)
    return [reading.place(name, "sheet") for name in names if not is_blank(name)]


def _mapped_columns(node: Node, drive_type: type[Drive], reading: Reading) -> Mapping[str, str]:
    if is_blank(node):
        return {}
    if not isinstance(node, Pairs):
        raise InputError.at(
            reading.place(node, "columns"), msg("Expected `key: value` lines here.")
        )
    mapped, subject = {}, drive_subject(drive_type, {})
    for header, value in node.pairs:
        target = value.text if isinstance(value, Scalar) else "?"
        if target not in _IGNORE and not subject.read(target):
            message = msg(
                "This key is not known. {remedy}", remedy=suggestion(target, subject.names.names)
            )
            raise InputError.at(reading.place(value, header.text), message)
        mapped[header.text] = target
    return mapped


def _each_drive(
    nodes: Sequence[Node],
    drive_type: type[Drive],
    defaults: Entries,
    mapped: Mapping[str, str],
    reading: Reading,
    parts: Sequence[PartEntries],
) -> Iterator[Drive | InvalidDrive]:
    firsts: dict[str, Place] = {}
    for position, node in enumerate((*nodes, *parts), start=1):
        if isinstance(node, PartEntries):
            own, shared, station = node
        else:
            own, shared, station = read_mapping(drive_type, node, "drives", reading), defaults, None
            _complete_length(own, defaults, reading)
        drive = make_drive(drive_type, own, shared, position, station)
        tag = readable_part(drive).tag
        if tag in firsts:
            message = _same_tag(firsts[tag], own.place)
            place = own.given["tag"].place if "tag" in own.given else own.place
            own = dataclasses.replace(own, problems=[*own.problems, Problem(place, message)])
            drive = make_drive(drive_type, own, shared, position, station)
        firsts.setdefault(tag, own.place)
        if isinstance(drive, Drive) and (unread := tuple(_unread(node, drive, mapped))):
            drive = dataclasses.replace(drive, unread=unread)
        yield drive


def _unread(node: object, drive: Drive, mapped: Mapping[str, str]) -> Iterator[UnreadDemand]:
    if isinstance(node, Pairs):
        yield from node.unread
    if drive.duty and drive.duty.log:
        ignored = {plain(header) for header, target in mapped.items() if target in _IGNORE}
        yield from (own for own in drive.duty.log.unread if plain(own.header) not in ignored)


def _complete_length(own: Entries, defaults: Entries, reading: Reading) -> None:
    """A list may give a range and no length within it."""
    stated = own.given.keys() | own.unreadable | defaults.given.keys()
    if (
        reading.in_table
        and own.given.keys() >= {"length_min", "length_max"}
        and "length" not in stated
    ):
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
