"""Read a project: a YAML file, or a bare list of drives."""

import dataclasses
import datetime
import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from reportgen.core.errors import BadValueError, InputError, Place, Problem, shortened
from reportgen.core.messages import Message, msg
from reportgen.project.defaults import make_drive
from reportgen.project.drive import Drive, InvalidDrive
from reportgen.project.drive_list import COLUMNS, drive_subject
from reportgen.project.header import Header
from reportgen.project.outputs import read_documents, read_languages
from reportgen.project.prices import ListPrice
from reportgen.project.project import Project
from reportgen.reading.context import Reading
from reportgen.reading.files.yaml_nodes import read_yaml
from reportgen.reading.nodes import Items, Node, Pairs, Scalar
from reportgen.reading.records import (
    Entries,
    is_blank,
    keys_of,
    named_nodes,
    read_entries,
    read_mapping,
)
from reportgen.reading.rereading import read_settled
from reportgen.reading.tables.finding import NO_SHEETS, read_table
from reportgen.reading.values.numbers import NumberReader
from reportgen.reading.values.paths import FileName
from reportgen.reading.words import suggestion
from reportgen.reading.workbooks import sheets
from reportgen.reading.workbooks.cells import MAX_ROWS

_ABOUT_DRIVES = ("defaults", "columns", "sheet", "drives")
_MARKS = {"comma": ",", "point": "."}

Drives = tuple[Drive | InvalidDrive, ...]


def load_project(path: Path) -> Project:
    """Raises `InputError` for a fault outside the drives; a bad drive is only marked invalid."""
    reading = Reading(path)
    root = (
        _around_list(path)
        if path.suffix.lower() in sheets.SUFFIXES
        else read_yaml(path, reading.notes)
    )
    header, drives, problems = read_settled(lambda attempt: _read(root, attempt), reading)
    if problems:
        problems += (p for d in drives if isinstance(d, InvalidDrive) for p in d.problems)
        raise InputError(*_in_reading_order(problems))
    if header.date is None:
        header = dataclasses.replace(header, date=_source_date())
    return Project(path, header, drives, tuple(dict.fromkeys(reading.notes)), tuple(reading.files))


def _in_reading_order(problems: Sequence[Problem]) -> list[Problem]:
    sources = list(dict.fromkeys((p.place.file, p.place.sheet) for p in problems))
    return sorted(
        dict.fromkeys(problems),
        key=lambda p: (sources.index((p.place.file, p.place.sheet)), p.place.line or 0),
    )


def _around_list(path: Path) -> Pairs:
    """The project that a bare list stands for."""
    if not os.path.exists(path):  # noqa: PTH110 - Path.exists raises on an overlong name
        raise InputError.at(Place(path), msg("There is no such file. Check the path."))
    values = {"number": path.stem[:60], "drives": path.name}
    return Pairs(0, [(Scalar(0, name), Scalar(0, text)) for name, text in values.items()])


def _read(root: Pairs, reading: Reading) -> tuple[Header, Drives, list[Problem]]:
    entries = Entries(Place(reading.path, root.line))
    problems = entries.problems
    nodes = named_nodes(root, [*keys_of(Header), *_ABOUT_DRIVES], reading, problems)
    about = {name: nodes.pop(name, Scalar(root.line, "")) for name in _ABOUT_DRIVES}
    if mark := nodes.pop("decimal_mark", None):  # the other keys' numbers depend on it
        read_entries(Header, {"decimal_mark": mark}, entries, reading)
        reading.numbers.decimal_mark = _MARKS.get(entries.record(Header).decimal_mark or "")
    read_entries(Header, nodes, entries, reading)
    header = _with_outputs(entries.record(Header), problems)
    if not header.number and "number" not in entries.unreadable:
        message = msg("The project has no number. Add one, such as `number: Q-114`.")
        problems.append(header.problem("number", message))
    try:
        found = _drives(about, reading)
    except InputError as error:
        return header, (), [*problems, *error.problems]
    return header, found, [*problems, *_price_problems(header, found)]


def _with_outputs(header: Header, problems: list[Problem]) -> Header:
    """The header with its languages and documents as their keys."""
    for name, read, folder in (
        ("languages", read_languages, header.locales),
        ("documents", read_documents, header.templates),
    ):
        try:
            keys = read(getattr(header, name), folder, header.place_of(name))
            header = dataclasses.replace(header, **{name: keys})  # type: ignore[arg-type]
        except InputError as error:
            problems += error.problems
    return header


def _defaults(node: Node, reading: Reading) -> Entries:
    if is_blank(node):
        return Entries(Place(reading.path))
    return read_mapping(Drive, node, "defaults", reading)


def _drives(about: Mapping[str, Node], reading: Reading) -> Drives:
    node, defaults = about["drives"], _defaults(about["defaults"], reading)
    place, picked = reading.place(node, "drives"), _picked_sheets(about["sheet"], reading)
    if isinstance(node, Items) and len(node.items) > MAX_ROWS:
        message = msg(
            "The project has more than the limit of {limit} drives. Split it.", limit=MAX_ROWS
        )
        raise InputError.at(place, message)
    if isinstance(node, Items) and node.items:
        reading.notes.extend(Problem(sheet, NO_SHEETS) for sheet in picked)
        return tuple(_each_drive(node.items, defaults, reading))
    try:
        path = FileName().read(node, place, reading) if isinstance(node, Scalar) else None
    except BadValueError as error:
        raise InputError.at(place, error.message) from None
    if path is None:
        raise InputError.at(
            place, msg("List the drives under `drives:`, each starting with `- tag:`.")
        )
    subject = drive_subject(_mapped_columns(about["columns"], reading))
    rows = read_table(path, subject, reading.notes, picked).rows
    if not rows:
        reading.note(Place(path), msg("The table has no rows. Add them below its header."))
    numbers = NumberReader(reading.numbers.decimal_mark)
    own = Reading(path, numbers, reading.notes, reading.logs, in_table=True, files=reading.files)
    return read_settled(lambda attempt: tuple(_each_drive(rows, defaults, attempt)), own)


def _picked_sheets(node: Node, reading: Reading) -> list[Place]:
    """A sheet's name may hold a comma, so several need brackets."""
    names = node.items if isinstance(node, Items) else [node]
    if not all(isinstance(name, Scalar) for name in names):
        message = msg("Expected a list here, such as [a, b].")
        raise InputError.at(reading.place(node, "sheet"), message)
    return [reading.place(name, "sheet") for name in names if not is_blank(name)]


def _mapped_columns(node: Node, reading: Reading) -> Mapping[str, str]:
    if is_blank(node):
        return {}
    if not isinstance(node, Pairs):
        raise InputError.at(
            reading.place(node, "columns"), msg("Expected `key: value` lines here.")
        )
    mapped = {}
    for header, value in node.pairs:
        target = value.text if isinstance(value, Scalar) else "?"
        if target not in ("", "ignore") and not drive_subject({}).read(target):
            message = msg(
                "This key is not known. {remedy}", remedy=suggestion(target, COLUMNS.names)
            )
            raise InputError.at(reading.place(value, header.text), message)
        mapped[header.text] = target
    return mapped


def _each_drive(
    nodes: Sequence[Node], defaults: Entries, reading: Reading
) -> Iterator[Drive | InvalidDrive]:
    firsts: dict[str, Place] = {}
    for position, node in enumerate(nodes, start=1):
        own = read_mapping(Drive, node, "drives", reading)
        _complete_length(own, defaults, reading)
        drive = make_drive(own, defaults, position)
        tag = (drive.readable if isinstance(drive, InvalidDrive) else drive).tag
        if tag in firsts:
            message = _same_tag(firsts[tag], own.place)
            place = own.given["tag"].place if "tag" in own.given else own.place
            own.problems.append(Problem(place, message))
            drive = make_drive(own, defaults, position)
        firsts.setdefault(tag, own.place)
        yield drive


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


def _price_problems(header: Header, drives: Drives) -> Iterator[Problem]:
    """Prices in mixed currencies cannot be added up."""
    rows: list[Drive | ListPrice] = [drive for drive in drives if isinstance(drive, Drive)]
    for row in [*rows, *header.price_list]:
        if row.price and header.currency and not row.price.is_in(header.currency):
            message = msg(
                "The project's currency is {code}. Convert the price.", code=header.currency
            )
            yield row.problem("price", message)


def _source_date() -> datetime.date | None:
    """The date of a reproducible build, see reproducible-builds.org."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if not epoch:
        return None
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        message = msg("This must be a whole number of seconds since 1970. Correct or unset it.")
        raise InputError.at(Place(key="SOURCE_DATE_EPOCH", value=epoch), message) from None
