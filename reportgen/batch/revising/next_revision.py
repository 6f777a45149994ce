"""Start the next revision of a project file."""

import datetime
import os
import re
import shutil
from dataclasses import dataclass
from pathlib import Path
from string import ascii_uppercase

from yaml import YAMLError

from reportgen.batch.output.files import not_written, write_whole
from reportgen.batch.output.names import safe_name
from reportgen.batch.revising.freezing import Frozen, named_by, relative
from reportgen.batch.revising.yaml_edits import with_row, with_value
from reportgen.batch.sources import FROZEN_MARK, load_alone
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.project.header import Header
from reportgen.reading.files.text_file import read_text
from reportgen.reading.files.yaml_nodes import MAX_MEGABYTES
from reportgen.reading.workbooks import sheets

_FOLDER = "revisions"
_NOT_EDITABLE = msg(
    "The file is laid out in a way that cannot be edited safely. Copy it, name the copy under "
    "`previous`, and change `revision` yourself."
)
_ALPHABETS = (ascii_uppercase, "АБВГДЕЖИКЛМНПРСТУФ")


@dataclass(frozen=True)
class Revised:
    frozen: Path
    revision: str
    notes: list[Problem]


def revise(typed: Path, revision: str, date: datetime.date, change: str) -> Revised:
    """Without a `revision`, the next in order. After an `InputError` nothing has changed."""
    _refuse_what_is_no_working_file(typed)
    header = load_alone(typed).header
    path = typed.parent.resolve() / typed.name
    revision = revision or after(header.revision) or ""
    if not revision or revision == header.revision:
        message = msg("Name the next revision, such as `--revision C`.")
        raise InputError(header.problem("revision", message))
    if change and any(row.revision == revision for row in header.revisions):
        message = msg("This list has a row for the next revision. Write the change there.")
        raise InputError(header.problem("revisions", message))
    folder = _folder_of(path, header.number, header.revision)
    if os.path.lexists(folder):
        message = msg(
            "This revision is frozen already. To freeze it anew, move this folder away first."
        )
        raise InputError.at(Place(folder), message)
    if revision in _earlier(header) or os.path.lexists(_folder_of(path, header.number, revision)):
        message = msg(
            "There has been a revision {revision}. Name a new one with `--revision`.",
            revision=revision,
        )
        raise InputError(header.problem("revision", message))
    try:
        frozen = Frozen(path, folder)
        for file, data in frozen.files().items():
            write_whole(file, data)
        notes = [*_on_live_files(frozen.project, folder), *_on_date(header, date)]
        text = read_text(path, MAX_MEGABYTES, []).replace("\r\n", "\n")
        text = with_value(text, "revision", revision)
        text = with_value(text, "previous", relative(frozen.project, path))
        _rewrite(path, _with_history(text, header, revision, date, change))
    except (OSError, YAMLError, InputError) as error:
        shutil.rmtree(folder, ignore_errors=True)
        if isinstance(error, OSError):
            raise InputError(not_written(Path(error.filename or path), error)) from error
        if isinstance(error, YAMLError):
            raise InputError.at(Place(path), _NOT_EDITABLE) from error
        raise
    return Revised(typed.parent / relative(frozen.project, path), revision, notes)


def after(revision: str) -> str | None:
    """`A` gives `B`, `09` gives `10` and `Rev. 1` gives `Rev. 2`. None if there is no telling."""
    if not revision:
        return "A"
    if number := re.search("[0-9]+$", revision):
        return revision[: number.start()] + str(int(number[0]) + 1).zfill(len(number[0]))
    stem, last = revision[:-1], revision[-1]
    for letters in (*_ALPHABETS, *map(str.lower, _ALPHABETS)):
        if last in letters[:-1] and not stem[-1:].isalpha():
            return stem + letters[letters.index(last) + 1]
    return None


def _folder_of(project: Path, number: str, revision: str) -> Path:
    return project.parent / _FOLDER / safe_name("_".join(filter(None, (number, revision))))


def _earlier(header: Header) -> list[str]:
    """The rows from the present revision on may have been written ahead."""
    listed = [row.revision for row in header.revisions]
    return listed[: listed.index(header.revision)] if header.revision in listed else []


def _on_date(header: Header, date: datetime.date) -> list[Problem]:
    if not header.date or header.date <= date:
        return []
    message = msg(
        "The new revision is dated {date}, which is before the one that it replaces. Check `date`.",
        date=date,
    )
    return [Problem(Place(header.place.file), message)]


def _refuse_what_is_no_working_file(path: Path) -> None:
    if path.suffix.lower() in sheets.SUFFIXES:
        message = msg(
            "A bare list has no revisions. Write a project file with `drives:` that names it."
        )
        raise InputError.at(Place(path), message)
    if any(os.path.lexists(folder / FROZEN_MARK) for folder in path.absolute().parents):
        message = msg("This is a frozen revision. Revise the project file that you work on.")
        raise InputError.at(Place(path), message)


def _on_live_files(project: Path, folder: Path) -> list[Problem]:
    """Loading the copy also shows that it is whole."""
    message = msg(
        "A spreadsheet names this file by its whole path, so the frozen revision still reads it "
        "here. Do not change it."
    )
    inside = folder.resolve()
    return [
        Problem(Place(path), message)
        for path in named_by(project)
        if not path.resolve().is_relative_to(inside)
    ]


def _with_history(
    text: str, header: Header, revision: str, date: datetime.date, change: str
) -> str:
    text = with_value(text, "date", date.isoformat())
    listed = [row.revision for row in header.revisions]
    rows = [
        {"revision": header.revision, "date": header.date.isoformat() if header.date else ""},
        {"revision": revision, "date": date.isoformat(), "change": change},
    ]
    for row in rows:
        if row["revision"] and row["revision"] not in listed:
            text = with_row(text, "revisions", {name: own for name, own in row.items() if own})
    return text


def _rewrite(path: Path, text: str) -> None:
    """In UTF-8, with the line ends that it had. If it then no longer loads, it is put back."""
    target = path.resolve()
    before = target.read_bytes()
    write_whole(target, (text.replace("\n", "\r\n") if b"\r\n" in before else text).encode())
    try:
        load_alone(path)
    except InputError:
        write_whole(target, before)
        raise
