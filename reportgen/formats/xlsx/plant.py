"""The maintenance plan and the list of spares as workbooks, to filter, fill in and print."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, PatternFill, Side
from openpyxl.worksheet.page import PageMargins

from reportgen.core.language import Language
from reportgen.core.messages import Message, msg
from reportgen.documents.content.maintenance import Plan, plan_of
from reportgen.documents.content.spares import spare_parts_of
from reportgen.documents.content.title_block import NOTICE
from reportgen.documents.page import Page
from reportgen.families.result import Result
from reportgen.formats.office import fit_for_xml
from reportgen.formats.xlsx.workbook import as_bytes, fit_to_page, put, put_header, row_height

_DUE = PatternFill("solid", fgColor="E6EAED")
_RULE = Side("thin", color="D3D9DE")
_LETTERS_PER_WIDTH = 0.9
"""Cyrillic letters are wider than the digits that a column's width counts."""
_NOT_IN_A_TITLE = str.maketrans("[]:*?/\\", " " * 7)
_LONGEST_PAGE_HEAD = 100
"""Excel refuses more than 255 characters, and each & counts twice."""
_PAPER_SIZES = {"A4": 9, "Letter": 1}

_Heads = Sequence[tuple[object, float]]


def maintenance(page: Page) -> bytes:
    book, plan = _Book(page), plan_of(page.setup.header, page.results)
    heads: _Heads = (
        (msg("Tag"), 14),
        (msg("Description"), 20),
        (msg("Part"), 26),
        (msg("Quantity"), 12),
        (msg("Result"), 16),
        (msg("Work"), 16),
        (msg("What to do"), 40),
        (msg("Interval in days"), 16),
        (msg("Source of the interval"), 18),
        (msg("Grease"), 24),
        (msg("Source of the grease"), 18),
        (msg("Quantity of grease"), 16),
    )
    book.add_table(msg("Schedule"), heads, _schedule(plan, book.language))
    _add_calendar(book, plan)
    return book.finished([*plan.not_sized, *plan.notes], plan.left_out)


def _schedule(plan: Plan, language: Language) -> Iterator[Sequence[object]]:
    ask = msg("ask the maker")
    for entry in plan.entries:
        result, printed = entry.result, entry.result.printed
        assert result.drive and result.maker
        part = " ".join(map(language.text, (printed.kind or result.maker.name, printed.name)))
        drive = (result.tag, result.drive.description, part, entry.quantity, result.status.label)
        for task in (planned.task for planned in entry.tasks):
            work, grease = " ".join(map(language.text, task.work)), task.grease
            greased = (grease.name or ask, grease.basis, grease.amount) if grease else ()
            yield *drive, task.title, work, task.days or ask, task.basis, *greased


def _add_calendar(book: "_Book", plan: Plan) -> None:
    before = ((msg("Tag"), 14), (msg("Work"), 26), (msg("Interval"), 24))
    rows = (
        (entry.result.tag, planned.task.title, planned.interval, *planned.boxes)
        for entry in plan.entries
        for planned in entry.tasks
    )
    title = f"{book.language.text(msg('Calendar'))} {plan.years}"
    sheet = book.add_table(title, (*before, *((month, 8) for month in plan.months)), rows)
    for row in sheet.iter_rows(min_col=len(before) + 1):
        for cell in row:
            cell.alignment = Alignment("center", "center")
            cell.border = Border(left=_RULE, right=_RULE, bottom=_RULE)
            if cell.value and cell.row > 1:
                cell.fill = _DUE


def spares(page: Page) -> bytes:
    book, parts = _Book(page), spare_parts_of(page.results)
    heads: _Heads = (
        (msg("No."), 6),
        (msg("Kind"), 22),
        (msg("Part"), 30),
        (msg("Description"), 42),
        (msg("Maker"), 18),
        (msg("Order code"), 36),
        (msg("Installed"), 14),
        (msg("Used in"), 36),
        (msg("In stock"), 12),
    )
    rows = (
        (
            row.number,
            own.group.value,
            own.name,
            own.details,
            own.maker,
            row.code,
            row.total,
            row.uses,
        )
        for row in parts.rows
        for own in [row.spare]
    )
    book.add_table(msg("Spare parts list"), heads, rows)
    uses = (
        (tag, row.number, row.spare.name, row.spare.details, row.code, count)
        for tag in dict.fromkeys(result.tag for result in page.results)
        for row in parts.rows
        if (count := row.counts.get(tag))
    )
    book.add_table(msg("Used in"), ((msg("Tag"), 14), heads[0], *heads[2:4], *heads[5:7]), uses)
    caveat = [parts.caveat] if parts.for_review else []
    return book.finished(
        [*parts.not_sized, *caveat, *parts.footnotes, *parts.notes], parts.left_out
    )


def _rule(sheet: Any, cells: Sequence[Any], widths: Sequence[float]) -> None:
    texts = (str(cell.value or "") for cell in cells)
    room = (_LETTERS_PER_WIDTH * width for width in widths)
    sheet.row_dimensions[cells[0].row].height = max(map(row_height, texts, room))
    for cell in cells:
        side = "left" if cell.data_type == "s" else "center"
        cell.border, cell.alignment = Border(bottom=_RULE), Alignment(side, "top", wrap_text=True)


class _Book:
    def __init__(self, page: Page) -> None:
        self.language = page.setup.language(page.language)
        self._page, self._book = page, Workbook()
        self._book.remove(self._book.worksheets[0])

    def add_table(self, title: object, heads: _Heads, rows: Iterable[Sequence[object]]) -> Any:
        text = self.language.text
        sheet = self._book.create_sheet(text(title).translate(_NOT_IN_A_TITLE)[:31].strip())
        put_header(sheet, [(text(head), width) for head, width in heads])
        for row, cells in enumerate(rows, start=2):
            for column, cell in enumerate(cells, start=1):
                is_number = isinstance(cell, int | float)
                put(sheet, row, column, cell if is_number else text(cell) if cell else None)
        for cells in sheet.iter_rows():
            _rule(sheet, cells, [width for _, width in heads])
        if len(heads) > 1:
            sheet.auto_filter.ref = sheet.dimensions
        fit_to_page(sheet, 1)
        self._name_pages(sheet)
        return sheet

    @property
    def _title(self) -> str:
        header = self._page.setup.header
        return " · ".join(filter(None, (self._page.title, header.number, header.title)))

    def _name_pages(self, sheet: Any) -> None:
        """A printed sheet goes on a wall or to the stores, away from its file."""
        setup = self._page.setup
        draft = [self.language.text(msg("DRAFT"))] if setup.draft else []
        title = fit_for_xml(" · ".join((*draft, self._title)))[:_LONGEST_PAGE_HEAD]
        sheet.oddHeader.left.text = title.replace("&", "&&")
        sheet.oddHeader.right.text = "&A · &P / &N"  # the sheet's name, and the page of pages
        sheet.page_setup.paperSize = _PAPER_SIZES[setup.paper]
        sheet.page_margins = PageMargins(0.4, 0.4, 0.8, 0.4, header=0.35)
        sheet.HeaderFooter.scaleWithDoc = False

    def finished(self, notes: Iterable[Message], left_out: Sequence[Result]) -> bytes:
        header, text = self._page.setup.header, self.language.text
        title = self._title
        nothing = text(msg("Nothing is listed for these drives:"))
        missing = (f"{nothing} {own.tag} ({text(own.status.label)})" for own in left_out)
        lines = ([msg("DRAFT")] if self._page.setup.draft else []) + [*missing, *notes, NOTICE]
        self.add_table(msg("Notes"), [(title, 100)], ([line] for line in lines))
        properties = self._book.properties
        properties.title, properties.language = title, self.language.code
        properties.creator = header.author or header.brand.name or "reportgen"
        return as_bytes(self._book)
