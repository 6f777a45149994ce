"""Read a project's drives, from its own list or from a spreadsheet."""

from collections.abc import Mapping

from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.project.completing.telling_columns import reconciled
from reportgen.project.drive import Drive, InvalidDrive
from reportgen.project.loading.answers import read_answers
from reportgen.project.loading.cells import Cells
from reportgen.project.loading.drive_list import IGNORE, drive_subject
from reportgen.project.loading.overrides import read_overrides
from reportgen.project.loading.rows import RowReader
from reportgen.project.loading.trains import part_entries
from reportgen.project.loading.words import read_words
from reportgen.project.values.part_kinds import read_preferences
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Items, Node, Pairs, Scalar
from reportgen.reading.records import Entries, is_blank, keys_of, read_mapping
from reportgen.reading.rereading import read_settled
from reportgen.reading.tables.finding import NO_SHEETS, read_list
from reportgen.reading.values.numbers import NumberReader
from reportgen.reading.values.paths import FileName
from reportgen.reading.words import suggestion
from reportgen.reading.workbooks.cells import MAX_ROWS

ABOUT_DRIVES = (
    *("defaults", "columns", "sheet", "drives", "trains"),
    *("words", "prefer", "overrides", "answers"),
)
Drives = tuple[Drive | InvalidDrive, ...]


def _defaults(node: Node, drive_type: type[Drive], reading: Reading) -> Entries:
    if is_blank(node):
        return Entries(Place(reading.path))
    return read_mapping(drive_type, Cells(node, keys_of(drive_type)).node, "defaults", reading)


def read_drives(
    about: Mapping[str, Node], number: str, drive_type: type[Drive], reading: Reading
) -> Drives:
    """The drives, and then the parts of the trains."""
    reader = RowReader(
        drive_type,
        _defaults(about["defaults"], drive_type, reading),
        _mapped_columns(about["columns"], drive_type, reading),
        read_words(about["words"], drive_subject(drive_type, {}), reading),
        read_preferences(about["prefer"], reading),
        read_answers(about["answers"], number, reading),
        read_overrides(about["overrides"], drive_type, reading),
    )
    parts = list(part_entries(about["trains"], drive_type, reader.defaults, reading))
    node, picked = about["drives"], _picked_sheets(about["sheet"], reading)
    place = reading.place(node, "drives")
    items = node.items if isinstance(node, Items) else []
    if len(items) > MAX_ROWS:
        message = msg(
            "The project has more than the limit of {limit} drives. Split it.", limit=MAX_ROWS
        )
        raise InputError.at(place, message)
    if items or (parts and (is_blank(node) or isinstance(node, Items))):
        reading.notes.extend(Problem(sheet, NO_SHEETS) for sheet in picked)
        return tuple(reader.drives(items, parts, reading))
    try:
        path = FileName().read(node, place, reading) if isinstance(node, Scalar) else None
    except BadValueError as error:
        raise InputError.at(place, error.message) from None
    if path is None:
        raise InputError.at(
            place, msg("List the drives under `drives:`, each starting with `- tag:`.")
        )
    subject = drive_subject(drive_type, reader.mapped, reader.terms.headers)
    rows = read_list(path, subject, reading.notes, picked).rows
    if not rows:
        reading.note(Place(path), msg("The table has no rows. Add them below its header."))
    numbers = NumberReader(reading.numbers.decimal_mark)
    own = Reading(path, numbers, reading.notes, reading.logs, in_table=True, files=reading.files)
    drives = read_settled(lambda attempt: tuple(reader.drives(rows, parts, attempt)), own)
    reading.notes[:] = list(reconciled(reading.notes))
    return drives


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
        if target not in IGNORE and not subject.read(target):
            message = msg(
                "This key is not known. {remedy}", remedy=suggestion(target, subject.names.names)
            )
            raise InputError.at(reading.place(value, header.text), message)
        mapped[header.text] = target
    return mapped
