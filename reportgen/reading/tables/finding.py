"""Choose the sheets that hold a list, and give their rows as one table."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.core.errors import InputError, Place, Problem, shortened
from reportgen.core.messages import Message, msg
from reportgen.reading.memory import remembered
from reportgen.reading.nodes import Pairs
from reportgen.reading.tables.columns import Column
from reportgen.reading.tables.entries import read_rows
from reportgen.reading.tables.header_rows import HeaderFinder, HeaderRows
from reportgen.reading.tables.subject import Subject
from reportgen.reading.words import plain, suggestion
from reportgen.reading.workbooks.cells import MAX_ROWS, TOO_MANY_ROWS, Sheet
from reportgen.reading.workbooks.sheets import read_sheets

NO_SHEETS = msg("This has no effect, since the drives are not in a workbook.")
CHOICES_SHEET = "_"
"""The hidden sheet behind the drop-downs of our own blank list."""


@dataclass
class Table:
    columns: list[Column] = field(default_factory=list)
    rows: list[Pairs] = field(default_factory=list)


def read_list(
    path: Path, subject: Subject, notes: list[Problem], picked: Sequence[Place] = ()
) -> Table:
    """`picked` are the names of sheets, as they stand in the project. Else all lists are read."""

    def read(own: list[Problem]) -> Table:
        return _Workbook(path, subject, own, picked).table()

    settings = subject.mapped, subject.words, [place.value for place in picked]
    return remembered(path, subject.record.__name__, settings, read, notes)


def likely_header(path: Path, subject: Subject) -> tuple[Column, ...]:
    """The best guess for a table that `read_list` refuses, so that its columns can be mapped."""
    visible = (sheet for sheet in read_sheets(path, []) if not sheet.is_hidden)
    headers = filter(None, (HeaderFinder(sheet, subject).first() for sheet in visible))
    best = max(headers, key=lambda h: (max(h.understood, 1), len(h.columns)), default=None)
    return best.columns if best else ()


class _Workbook:
    def __init__(
        self, path: Path, subject: Subject, notes: list[Problem], picked: Sequence[Place]
    ) -> None:
        self._path = path
        self._subject = subject
        self._notes = notes
        self._picked = picked
        self._table = Table()
        self._names: list[str] = []
        self._read: list[str] = []
        self._unread: dict[str, Message] = {}

    def table(self) -> Table:
        # A table without an essential column counts only where there is no better one.
        doubtful: tuple[Sheet, HeaderRows] | None = None
        for sheet in self._wanted_sheets():
            header = HeaderFinder(sheet, self._subject).first()
            header = header if header and header.understood >= 2 else None
            if header and (header.is_list or self._picked):
                self._add(sheet, header)
            elif self._picked:
                raise self._no_header(sheet.name)
            elif sheet.rows or sheet.excess:
                self._unread[sheet.name] = msg("No list was found on it, so it was not read.")
                if header and (doubtful is None or header.understood > doubtful[1].understood):
                    doubtful = sheet, header
        self._check_picked()
        if doubtful and not self._read and self._subject.mapped is not None:
            self._add(*doubtful)
        if not self._read:
            raise self._no_header("")
        self._notes.extend(self._sheet_notes())
        return self._table

    def _wanted_sheets(self) -> Iterator[Sheet]:
        wanted = {plain(place.value) for place in self._picked}
        for sheet in read_sheets(self._path, self._notes):
            self._names.append(sheet.name)
            if plain(sheet.name) in wanted if wanted and sheet.name else not sheet.is_hidden:
                yield sheet
            elif sheet.rows and sheet.name != CHOICES_SHEET:
                self._unread[sheet.name] = (
                    msg("`sheet:` does not name it, so it was not read.")
                    if wanted
                    else msg("It is hidden, so it was not read.")
                )

    def _add(self, sheet: Sheet, header: HeaderRows) -> None:
        columns, rows = read_rows(self._path, sheet, header, self._subject, self._notes)
        self._table.columns += columns
        self._table.rows += rows
        if len(self._table.rows) > MAX_ROWS:
            raise InputError.at(Place(self._path), TOO_MANY_ROWS)
        self._read.append(sheet.name)
        self._unread.pop(sheet.name, None)

    def _check_picked(self) -> None:
        for place in self._picked:
            if self._names == [""]:
                self._notes.append(Problem(place, NO_SHEETS))
            elif plain(place.value) not in map(plain, self._names):
                remedy = suggestion(shortened(place.value), [shortened(n) for n in self._names])
                message = msg("The workbook has no such sheet. {remedy}", remedy=remedy)
                raise InputError.at(place, message)

    def _sheet_notes(self) -> Iterator[Problem]:
        for name in filter(None, self._read):
            message = msg("The sheet `{name}` was read.", name=shortened(name))
            yield Problem(Place(self._path), message)
        for name, reason in self._unread.items():
            yield Problem(Place(self._path, sheet=name), reason)

    def _no_header(self, sheet: str) -> InputError:
        if self._subject.mapped is None:
            message = msg("No header row was found. Name the columns as in: {names}.")
        else:
            message = msg(
                "No header row was found. Name the columns as in: {names}; "
                "or map them with `columns:`."
            )
        names = tuple(self._subject.names.names.values())[:7]
        missing = Problem(Place(self._path, sheet=sheet), message.fill(names=names))
        return InputError(
            missing, *(note for note in self._sheet_notes() if note.place.sheet and not sheet)
        )
