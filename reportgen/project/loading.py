"""Read a project: a YAML file, or a bare list of drives."""

import dataclasses
import datetime
import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from reportgen.errors import BadValueError, InputError, Place, Problem
from reportgen.messages import msg
from reportgen.project import sheets
from reportgen.project.drive_list import COLUMNS, read_drive_list
from reportgen.project.drives import make_drive
from reportgen.project.headers import read_header
from reportgen.project.kinds import FileName, Reading
from reportgen.project.model import Drive, Header, InvalidDrive, Project
from reportgen.project.nodes import Items, Node, Pairs, Scalar
from reportgen.project.numbers import NumberReader
from reportgen.project.outputs import read_documents, read_languages
from reportgen.project.passes import read_settled
from reportgen.project.prices import ListPrice
from reportgen.project.records import (
    Entries,
    is_blank,
    keys_of,
    named_nodes,
    read_entries,
    read_mapping,
)
from reportgen.project.words import suggestion
from reportgen.project.yaml_nodes import read_yaml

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
        raise InputError(*sorted(dict.fromkeys(problems), key=lambda p: p.place.line or 0))
    if header.date is None:
        header = dataclasses.replace(header, date=_source_date())
    return Project(path, header, drives, tuple(dict.fromkeys(reading.notes)), tuple(reading.files))


def _around_list(path: Path) -> Pairs:
    """The project that a bare list stands for."""
    if not os.path.exists(path):  # noqa: PTH110 - Path.exists raises on an overlong name
        raise InputError.at(Place(path), msg("There is no such file. Check the path."))
    values = {"number": path.stem[:60], "drives": path.name}
    return Pairs(0, [(Scalar(0, name), Scalar(0, text)) for name, text in values.items()])


def _read(root: Pairs, reading: Reading) -> tuple[Header, Drives, list[Problem]]:
    entries = Entries(Place(reading.path, root.line))
    problems = entries.problems
    nodes = named_nodes(
        root, [*keys_of(Header), "defaults", "columns", "drives"], reading, problems
    )
    drives, defaults, columns = (
        nodes.pop(name, None) for name in ("drives", "defaults", "columns")
    )
    if mark := nodes.pop("decimal_mark", None):  # the other keys' numbers depend on it
        read_entries(Header, {"decimal_mark": mark}, entries, reading)
        reading.numbers.decimal_mark = _MARKS.get(entries.record(Header).decimal_mark or "")
    read_entries(Header, nodes, entries, reading)
    header = _with_outputs(entries.record(Header), problems)
    if not header.number and "number" not in entries.unreadable:
        message = msg("The project has no number. Add one, such as `number: Q-114`.")
        problems.append(header.problem("number", message))
    try:
        found = _drives(
            drives or Scalar(root.line, ""), _defaults(defaults, reading), columns, reading
        )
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


def _defaults(node: Node | None, reading: Reading) -> Entries:
    if node is None or is_blank(node):
        return Entries(Place(reading.path))
    return read_mapping(Drive, node, "defaults", reading)


def _drives(node: Node, defaults: Entries, columns: Node | None, reading: Reading) -> Drives:
    place = reading.place(node, "drives")
    if isinstance(node, Items) and node.items:
        return tuple(_each_drive(node.items, defaults, reading))
    try:
        path = FileName().read(node, place, reading) if isinstance(node, Scalar) else None
    except BadValueError as error:
        raise InputError.at(place, error.message) from None
    if path is None:
        raise InputError.at(
            place, msg("List the drives under `drives:`, each starting with `- tag:`.")
        )
    rows = read_drive_list(path, _mapped_columns(columns, reading), reading.notes).rows
    if not rows:
        reading.note(Place(path), msg("The table has no rows. Add them below its header."))
    numbers = NumberReader(reading.numbers.decimal_mark)
    own = Reading(path, numbers, reading.notes, reading.logs, in_table=True, files=reading.files)
    return read_settled(lambda attempt: tuple(_each_drive(rows, defaults, attempt)), own)


def _mapped_columns(node: Node | None, reading: Reading) -> Mapping[str, str]:
    if node is None or is_blank(node):
        return {}
    if not isinstance(node, Pairs):
        raise InputError.at(
            reading.place(node, "columns"), msg("Expected `key: value` lines here.")
        )
    mapped = {}
    for header, value in node.pairs:
        target = value.text if isinstance(value, Scalar) else "?"
        if target not in ("", "ignore") and not read_header(target, COLUMNS):
            message = msg(
                "This key is not known. {remedy}", remedy=suggestion(target, COLUMNS.names)
            )
            raise InputError.at(reading.place(value, header.text), message)
        mapped[header.text] = target
    return mapped


def _each_drive(
    nodes: Sequence[Node], defaults: Entries, reading: Reading
) -> Iterator[Drive | InvalidDrive]:
    first_lines: dict[str, int] = {}
    for position, node in enumerate(nodes, start=1):
        own = read_mapping(Drive, node, "drives", reading)
        drive = make_drive(own, defaults, position)
        tag = (drive.readable if isinstance(drive, InvalidDrive) else drive).tag
        if tag in first_lines:
            message = msg(
                "The drive on line {line} has the same tag. Give each drive its own.",
                line=str(first_lines[tag]),
            )
            place = own.given["tag"].place if "tag" in own.given else own.place
            own.problems.append(Problem(place, message))
            drive = make_drive(own, defaults, position)
        first_lines.setdefault(tag, node.line)
        yield drive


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
