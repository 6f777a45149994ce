"""Read a project: a YAML file, or a bare list of drives."""

import dataclasses
import datetime
import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.project.drive import Drive, InvalidDrive
from reportgen.project.header import Header
from reportgen.project.loading.commercial import currency_problems, with_brands_usual
from reportgen.project.loading.drives import ABOUT_DRIVES, Drives, read_drives
from reportgen.project.loading.outputs import read_languages
from reportgen.project.project import Project
from reportgen.reading.context import Reading
from reportgen.reading.files.yaml_nodes import read_yaml
from reportgen.reading.nodes import Pairs, Scalar
from reportgen.reading.records import Entries, keys_of, named_nodes, read_entries
from reportgen.reading.rereading import read_settled
from reportgen.reading.workbooks import sheets

_MARKS = {"comma": ",", "point": "."}

NameReader = Callable[[Iterable[str], Path | None, Place], tuple[str, ...]]
"""From typed words and a folder of the user's own to the names that they stand for."""


def read_project(path: Path, drive_type: type[Drive], read_documents: NameReader) -> Project:
    """Raises `InputError` for a fault outside the drives; a bad drive is only marked invalid.

    A drive's keys and the documents are declared in higher layers, so the caller brings them.
    """
    reading = Reading(path)
    root = (
        _around_list(path)
        if path.suffix.lower() in sheets.SUFFIXES
        else read_yaml(path, reading.notes)
    )
    header, drives, problems = read_settled(
        lambda attempt: _read(root, drive_type, read_documents, attempt), reading
    )
    if problems:
        problems += (p for d in drives if isinstance(d, InvalidDrive) for p in d.problems)
        raise InputError(*_in_reading_order(problems))
    if header.date is None:
        header = dataclasses.replace(header, date=source_date())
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


def _read(
    root: Pairs, drive_type: type[Drive], read_documents: NameReader, reading: Reading
) -> tuple[Header, Drives, list[Problem]]:
    entries = Entries(Place(reading.path, root.line))
    problems = entries.problems
    nodes = named_nodes(root, [*keys_of(Header), *ABOUT_DRIVES], reading, problems)
    about = {name: nodes.pop(name, Scalar(root.line, "")) for name in ABOUT_DRIVES}
    if mark := nodes.pop("decimal_mark", None):  # the other keys' numbers depend on it
        read_entries(Header, {"decimal_mark": mark}, entries, reading)
        reading.numbers.decimal_mark = _MARKS.get(entries.record(Header).decimal_mark or "")
    read_entries(Header, nodes, entries, reading)
    header = _with_outputs(with_brands_usual(entries.record(Header)), read_documents, problems)
    if not header.number and "number" not in entries.unreadable:
        message = msg("The project has no number. Add one, such as `number: Q-114`.")
        problems.append(header.problem("number", message))
    try:
        found = read_drives(about, header.number, drive_type, reading)
    except InputError as error:
        return header, (), [*problems, *error.problems]
    return header, found, [*problems, *currency_problems(header, found)]


def _with_outputs(header: Header, read_documents: NameReader, problems: list[Problem]) -> Header:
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


def source_date() -> datetime.date | None:
    """The date of a reproducible build, see reproducible-builds.org."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if not epoch:
        return None
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        message = msg("This must be a whole number of seconds since 1970. Correct or unset it.")
        raise InputError.at(Place(key="SOURCE_DATE_EPOCH", value=epoch), message) from None
