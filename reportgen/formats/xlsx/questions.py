"""The questions as a workbook that the customer fills in, and `answers:` reads back."""

from collections.abc import Iterator, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Border, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.documents.content.questions import (
    STOPS_SIZING,
    Asking,
    QuestionSheet,
    question_sheet,
    unit_of_answer,
)
from reportgen.documents.page import Page
from reportgen.families.registry import AnyDrive
from reportgen.formats.xlsx.workbook import as_bytes, fit_to_page, font, put, put_header, row_height
from reportgen.project import answer_key
from reportgen.project.answer_key import Asked, Layout
from reportgen.project.machines.library import MACHINES
from reportgen.project.values.part_kinds import KINDS
from reportgen.reading.records import keys_of
from reportgen.reading.tables.finding import CHOICES_SHEET
from reportgen.reading.values.quantities import Numeric
from reportgen.selection.by_kind import USUAL
from reportgen.selection.questions import AskedDrive, Question

_WIDTHS = (7, 10, 24, 76, 9, 28)
_NUMBER, _ITEM, _TAGS, _TEXT, _UNIT, _ANSWER = range(1, 7)
_HEAD_ROW = 5
_MOST_OWN_LINES = 200
_TAGS_ABOVE_LINES = 5
_TAGS_IN_A_CELL = 100
"""A cell holds 32 767 characters."""
_FOR_ALL_ALIKE = ("frequency",)
_THIN = Side("thin", color="D3D9DE")
_TO_FILL = PatternFill("solid", fgColor="FFF8DC")
_SHADED = PatternFill("solid", fgColor="E9EDF0")


def questions(page: Page) -> bytes:
    header, language = page.setup.header, page.setup.language(page.language)
    asked, book = question_sheet(page.results), Workbook()
    book.properties.title = f"{page.title} · {header.number}"
    book.properties.creator = header.author or header.brand.name or "reportgen"
    book.properties.language = language.code
    drives = book.create_sheet(language.text(msg("Drives"))[:31])
    _put_drives(drives, asked, language)
    digest = answer_key.digest_of(str(text or "") for row in drives.values for text in row)
    sheet = _QuestionSheet(book, language, header.number, digest)
    sheet.put_head(book.properties.title, header.brand.name, header.customer, asked)
    for section in asked.sections:
        sheet.put_title(section.title)
        for own in section.questions:
            sheet.put_question(own)
    if asked.defaults:
        sheet.put_title(msg("Unless you state otherwise"))
        for default in asked.defaults:
            sheet.put_line({_TEXT: default})
    return as_bytes(book)


class _QuestionSheet:
    def __init__(self, book: Workbook, language: Language, number: str, digest: str) -> None:
        self._language, self._row = language, _HEAD_ROW
        self._sheet: Any = book.worksheets[0]
        self._sheet.title = language.text(msg("Questions"))[:31]
        self._choices, self._key = map(book.create_sheet, (CHOICES_SHEET, answer_key.SHEET))
        self._choices.sheet_state = self._key.sheet_state = "hidden"
        self._lists: dict[tuple[str, ...], DataValidation] = {}
        heads = (msg("No."), msg("Item"), msg("Tag"), msg("Question"), msg("Unit"), msg("Answer"))
        self._heads = [language.text(head) for head in heads]
        layout = Layout(answer_key.FORMAT, number, self._heads[0], self._heads[-1], digest)
        put(self._key, 1, 1, layout.as_text())

    def put_head(self, title: str, owner: str, customer: str, asked: QuestionSheet) -> None:
        how = msg(
            "Please fill in the yellow cells. An answer beside a question holds for all its "
            "drives, and one on a drive's own line for that drive alone."
        )
        parties = " · ".join(filter(None, (owner, customer, self._language.text(asked.summary))))
        sheet = self._sheet
        for row, text in enumerate((title, parties, self._language.text(how)), start=1):
            put(sheet, row, 1, text)
            sheet.merge_cells(start_row=row, end_row=row, start_column=1, end_column=_ANSWER)
            sheet.row_dimensions[row].height = row_height(text, sum(_WIDTHS)) + 6 * (row == 1)
        sheet["A1"].font = font(bold=True, size=14)
        for column, (head, width) in enumerate(zip(self._heads, _WIDTHS, strict=True), start=1):
            put(sheet, _HEAD_ROW, column, head).font = font(bold=True)
            sheet.column_dimensions[get_column_letter(column)].width = width
        sheet.freeze_panes = sheet.cell(_HEAD_ROW + 1, 1)
        fit_to_page(sheet, _HEAD_ROW)

    def put_title(self, title: object) -> None:
        for cell in self.put_line({_TEXT: title}):
            cell.font, cell.fill = font(bold=True), _SHADED

    def put_line(self, values: dict[int, object]) -> list[Any]:
        self._row += 1
        texts = [self._language.text(values.get(column, "")) for column in range(1, _ANSWER + 1)]
        cells = [put(self._sheet, self._row, at, t or None) for at, t in enumerate(texts, start=1)]
        for cell in cells:
            cell.border = Border(bottom=_THIN)
        self._sheet.row_dimensions[self._row].height = max(map(row_height, texts, _WIDTHS))
        return cells

    def put_question(self, asking: Asking) -> None:
        question = asking.question
        point, drives, number = question.point, question.drives, str(question.number)
        has_lines = _has_own_lines(question)
        details = () if has_lines else self._details(asking)
        stops = [STOPS_SIZING] if question.stops_sizing else []
        text = " ".join(map(self._language.text, (point.question, *stops)))
        # One value cannot be right for drives that we gave different ones.
        key = "" if has_lines and point.takes_yes and len(asking.groups) > 1 else point.key
        self._put_asked(question, number, drives, "\n".join((text, *details)), key)
        for position, drive in enumerate(drives if has_lines else (), start=1):
            self._put_asked(question, f"{number}.{position}", [drive], drive.detail, point.key)

    def _details(self, asking: Asking) -> Iterator[str]:
        for tags, detail in asking.groups:
            if detail:
                named = msg("{name}: {value}", name=tags, value=detail)
                yield self._language.text(named if len(asking.groups) > 1 else detail)

    def _put_asked(
        self, question: Question, number: str, drives: Sequence[AskedDrive], text: object, key: str
    ) -> None:
        point, has_lines = question.point, _has_own_lines(question)
        unit = unit_of_answer(point, drives, self._language.conventions.imperial) if key else ""
        cells = self.put_line(
            {
                _NUMBER: number,
                _ITEM: drives[0].item if len(drives) == 1 else "",
                _TAGS: _tags(drives, has_lines),
                _TEXT: text,
                _UNIT: self._language.plain.unit(unit),
            }
        )
        cells[0].font = font(bold="." not in number)
        if key or point.takes_yes:
            cells[-1].fill, cells[-1].number_format = _TO_FILL, "@"  # 12:1 is no time of day
            self._offer_choices(cells[-1], key, point.takes_yes)
        rows = [(drive.tag, drive.listed.digest) for drive in drives]
        for start in range(0, len(rows), _TAGS_IN_A_CELL):
            some = rows[start : start + _TAGS_IN_A_CELL]
            line = Asked(number, point.id, key, unit, point.takes_yes, some)
            put(self._key, self._key.max_row + 1, 1, line.as_text())

    def _offer_choices(self, cell: Any, key: str, takes_yes: bool) -> None:
        """Any other text may be typed too."""
        names = {"machine": MACHINES.names.values(), "kind": map(KINDS.names.get, USUAL)}
        yes_or_no = map(self._language.text, (msg("yes"), msg("no")) if takes_yes else ())
        choices = (*yes_or_no, *sorted(map(self._language.text, names.get(key, ()))))
        if not choices:
            return
        if choices not in self._lists:
            column = len(self._lists) + 1
            for row, choice in enumerate(choices, start=1):
                put(self._choices, row, column, choice)
            letter = get_column_letter(column)
            source = f"'{CHOICES_SHEET}'!${letter}$1:${letter}${len(choices)}"
            self._lists[choices] = DataValidation("list", formula1=source, allow_blank=True)
            self._sheet.add_data_validation(self._lists[choices])
        self._lists[choices].add(cell)


def _has_own_lines(question: Question) -> bool:
    """Whether its drives may each have another figure."""
    point = question.point
    is_figure = point.key and isinstance(keys_of(AnyDrive)[point.key].kind, Numeric)
    is_alike = point.key in _FOR_ALL_ALIKE or point.id == answer_key.UNIT
    return bool(is_figure) and not is_alike and 1 < len(question.drives) <= _MOST_OWN_LINES


def _tags(drives: Sequence[AskedDrive], has_lines: bool) -> object:
    """A long row of them is of no use above their own lines."""
    tags = [drive.tag for drive in drives]
    return (*tags[:_TAGS_ABOVE_LINES], "…") if has_lines and tags[_TAGS_ABOVE_LINES:] else tags


def _put_drives(sheet: Any, asked: QuestionSheet, language: Language) -> None:
    heads = (
        msg("Item"),
        msg("Tag"),
        msg("In your list"),
        msg("Read as"),
        msg("Part"),
        msg("Remarks"),
    )
    put_header(sheet, list(zip(map(language.text, heads), (8, 14, 38, 38, 30, 44), strict=True)))
    for row, own in enumerate(asked.drives, start=2):
        values = (own.item, own.tag, own.written, own.machine, own.part, own.remarks)
        for column, value in enumerate(values, start=1):
            put(sheet, row, column, language.text(value) or None)
    fit_to_page(sheet, 1)
