"""The project's drive list as it stands in its file: its sheets, its columns and its rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.families.registry import AnyDrive
from reportgen.project.loading.drive_list import drive_subject
from reportgen.project.loading.overrides import RowIndex
from reportgen.project.loading.words import read_words
from reportgen.reading.context import Reading
from reportgen.reading.memory import remembered
from reportgen.reading.nodes import Pairs, Scalar
from reportgen.reading.tables.columns import Column
from reportgen.reading.tables.finding import CHOICES_SHEET, likely_header, read_list
from reportgen.reading.values.paths import FileName
from reportgen.reading.words import plain
from reportgen.reading.workbooks.sheets import read_sheets
from reportgen.web.tree import Tree


@dataclass
class ListedRow:
    place: Place
    cells: dict[str, str]
    name: str = ""
    """The key of `overrides` for this row alone."""
    groups: list[str] = field(default_factory=list)
    """The other keys of `overrides` that name it."""


@dataclass
class Listing:
    file: Path | None = None
    sheets: Sequence[str] = ()
    columns: Sequence[Column] = ()
    rows: Sequence[ListedRow] = ()

    def data(self) -> dict[str, Any]:
        # `columns:` maps a header on all sheets at once.
        by_header = {column.header: column for column in self.columns}
        read = {row.place.sheet for row in self.rows}
        return {
            "sheets": [{"name": name, "read": name in read} for name in self.sheets],
            "columns": [
                {"header": own.header, "key": own.key, "unit": own.unit}
                for own in by_header.values()
            ],
        }


def listing_of(tree: Tree, root: Pairs, path: Path) -> Listing:
    """As much as can be read. Loading the project reports what cannot."""
    listing, name, typed = Listing(), tree.get("drives"), tree.get("columns")
    mapped = {header: str(key) for header, key in typed.items()} if isinstance(typed, dict) else {}
    sheets = tree.get("sheet") or []
    picked = [Place(value=str(own)) for own in (sheets if isinstance(sheets, list) else [sheets])]
    words = next((node for key, node in root.pairs if key.text == "words"), Scalar(0, ""))
    try:
        file = isinstance(name, str) and FileName().read(Scalar(0, name), Place(), Reading(path))
        if not file:
            return listing
        listing.file = file
        listing.sheets = remembered(file, "sheets", (), lambda _: _sheet_names(file), [])
        terms = read_words(words, drive_subject(AnyDrive, {}), Reading(path))
        subject = drive_subject(AnyDrive, mapped, terms.headers)
        try:
            table = read_list(file, subject, [], picked)
        except InputError:
            listing.columns = likely_header(file, subject)
            return listing
    except (InputError, BadValueError):
        return listing
    listing.columns = table.columns
    listing.rows = [
        ListedRow(Place(file, own.line, sheet=own.sheet), dict(_cells(own))) for own in table.rows
    ]
    overrides = tree.get("overrides")
    _name(listing.rows, list(overrides) if isinstance(overrides, dict) else [])
    return listing


def _sheet_names(file: Path) -> list[str]:
    filled = (sheet.name for sheet in read_sheets(file, []) if sheet.rows)
    return [name for name in filled if name not in ("", CHOICES_SHEET)]


def _cells(row: Pairs) -> Iterator[tuple[str, str]]:
    """A bare figure with the unit of its column."""
    for key, cell in row.pairs:
        if isinstance(cell, Scalar) and cell.text:
            is_bare = cell.unit and cell.text[-1].isdigit() and cell.number.endswith(cell.unit)
            yield plain(key.text), f"{cell.text} {cell.unit}" if is_bare else cell.text


def _name(rows: Sequence[ListedRow], overrides: Sequence[str]) -> None:
    tags = [row.cells.get("tag") or str(number) for number, row in enumerate(rows, start=1)]
    index = RowIndex(tags, [row.cells.get("item", "") for row in rows], [row.place for row in rows])
    for key in overrides:
        named = [rows[position] for name in index.names_in(key) for position in index.of(name)]
        for row in named:
            if len(named) == 1 and not row.name:
                row.name = key
            else:
                row.groups.append(key)
    for position, row in enumerate(rows):
        # Its line comes last, since that moves in the next issue of the list.
        tag, item = (row.cells.get(key, "") for key in ("tag", "item"))
        line = f"row {row.place.line}"
        names = (tag, item and f"item {item}", line, f"{row.place.sheet} {line}")
        own = (name for name in names if index.of(name) == [position])
        row.name = row.name or next(own, names[-1])
