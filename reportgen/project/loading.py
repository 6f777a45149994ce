"""Read a project file."""

import dataclasses
import datetime
import os
from collections.abc import Iterator
from pathlib import Path

from reportgen.errors import InputError, Place, Problem
from reportgen.messages import msg
from reportgen.project.drives import make_drive
from reportgen.project.kinds import Reading
from reportgen.project.model import Drive, Header, InvalidDrive, Project
from reportgen.project.nodes import Items, Node, Pairs
from reportgen.project.numbers import NumberReader
from reportgen.project.records import (
    Entries,
    is_blank,
    keys_of,
    named_nodes,
    read_entries,
    read_mapping,
)
from reportgen.project.yaml_nodes import read_yaml

_MARKS = {"comma": ",", "point": "."}


def load_project(path: Path) -> Project:
    """Raises `InputError` for a fault outside the drives; a bad drive is only marked invalid."""
    file_notes: list[Problem] = []
    root = read_yaml(path, file_notes)
    reading = Reading(path)
    header, drives, problems = _read(root, reading)
    if reading.numbers.met_ambiguity:
        # Only now are the decimals of the whole file known, which may settle `1.780`.
        numbers = NumberReader(evidence=frozenset(reading.numbers.marks_seen))
        reading = Reading(path, numbers, logs=reading.logs)
        header, drives, problems = _read(root, reading)

    if problems:
        problems += (p for d in drives if isinstance(d, InvalidDrive) for p in d.problems)
        raise InputError(*sorted(dict.fromkeys(problems), key=lambda p: p.place.line or 0))
    if header.date is None:
        header = dataclasses.replace(header, date=_source_date())
    return Project(path, header, drives, tuple(dict.fromkeys(file_notes + reading.notes)))


def _read(
    root: Pairs, reading: Reading
) -> tuple[Header, tuple[Drive | InvalidDrive, ...], list[Problem]]:
    entries = Entries(Place(reading.path, root.line))
    problems = entries.problems
    nodes = named_nodes(root, [*keys_of(Header), "defaults", "drives"], reading, problems)
    drives, defaults = nodes.pop("drives", None), nodes.pop("defaults", None)
    read_entries(Header, nodes, entries, reading)
    header = entries.record(Header)
    if not header.number and "number" not in entries.unreadable:
        message = msg("The project has no number. Add one, such as `number: Q-114`.")
        problems.append(header.problem("number", message))
    reading.numbers.decimal_mark = _MARKS.get(header.decimal_mark or "")

    if not isinstance(drives, Items) or not drives.items:
        message = msg("List the drives under `drives:`, each starting with `- tag:`.")
        place = Place(reading.path, (drives or root).line, "drives")
        return header, (), [*problems, Problem(place, message)]
    return header, tuple(_drives(drives, _defaults(defaults, reading), reading)), problems


def _defaults(node: Node | None, reading: Reading) -> Entries:
    if node is None or is_blank(node):
        return Entries(Place(reading.path))
    return read_mapping(Drive, node, "defaults", reading)


def _drives(nodes: Items, defaults: Entries, reading: Reading) -> Iterator[Drive | InvalidDrive]:
    first_lines: dict[str, int] = {}
    for position, node in enumerate(nodes.items, start=1):
        own = read_mapping(Drive, node, "drives", reading)
        drive = make_drive(own, defaults, position)
        tag = (drive.readable if isinstance(drive, InvalidDrive) else drive).tag
        if tag in first_lines:
            message = msg(
                "The drive on line {line} has the same tag. Give each drive its own.",
                line=str(first_lines[tag]),
            )
            own.problems.append(
                Problem(own.given["tag"].place if "tag" in own.given else own.place, message)
            )
            drive = make_drive(own, defaults, position)
        first_lines.setdefault(tag, node.line)
        yield drive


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
