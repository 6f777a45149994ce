"""The commercial part of a quotation as a DOCX. It follows templates/quotation.html.j2."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress
from typing import Any

from docx.shared import Mm

from reportgen.core.messages import Message, Wording, msg
from reportgen.documents.content.changes import Difference
from reportgen.documents.content.layout import runs_long
from reportgen.documents.content.quotation_sheet import ALTERNATIVE, Point, QuotationSheet, Row
from reportgen.documents.content.sums import OPEN
from reportgen.documents.page import Page
from reportgen.formats.docx import styles
from reportgen.formats.docx.styles import BODY, CELL, DETAIL, HEADING, LABEL, NUMBER, STRONG
from reportgen.formats.docx.word_file import Cell, Paragraph, Styled, WordFile
from reportgen.formats.office import QUIET
from reportgen.offer.line import Detail

_ROOM_TO_SIGN = 16  # mm


def quotation(page: Page) -> bytes:
    sheet, file = page.quotation_sheet(), WordFile(page)
    project = sheet.project
    _parties(file, sheet)
    _prose(file, project.letter)
    file.paragraph(HEADING, msg("Items"))
    _lines(file, sheet, sheet.rows)
    _sums(file, sheet)
    if sheet.options:
        file.paragraph(HEADING, msg("Options, not in the total"))
        _lines(file, sheet, sheet.options)
        file.paragraph(DETAIL, sheet.note_on_options)
    for title, points in sheet.points:
        _points(file, title, points)
    if project.notes:
        file.paragraph(HEADING, msg("Notes"))
        _prose(file, project.notes)
    _terms(file, sheet)
    if sheet.changes:
        _changes(file, sheet)
    file.paragraph(DETAIL)  # a table cannot end the file
    return file.as_bytes()


def _prose(file: WordFile, text: Wording | None) -> None:
    for paragraph in file.text(text).split("\n\n") if text else ():
        file.paragraph(BODY, paragraph)


def _labelled(details: Iterable[Detail]) -> list[Paragraph]:
    return [(CELL, Styled(label, LABEL), Styled(": ", LABEL), value) for label, value in details]


def _parties(file: WordFile, sheet: QuotationSheet) -> None:
    project = sheet.project
    customer: list[Paragraph] = [
        (CELL, Styled(msg("Customer"), LABEL)),
        (
            CELL,
            Styled(project.customer, STRONG),
            project.customer_address and "\n",
            project.customer_address,
        ),
    ]
    has_customer = project.customer or project.customer_address
    file.paragraph(DETAIL)  # else the tables above and below would become one
    file.row(
        file.table([None, 8, 78], styles.PLAIN),
        [*(customer if has_customer else ()), *_labelled(sheet.recipient)],
        [],
        _labelled(sheet.issue),
    )


def _lines(file: WordFile, sheet: QuotationSheet, rows: Sequence[Row]) -> None:
    columns = [
        (msg("No."), 8, styles.HEAD),
        (msg("Your item"), 14, styles.HEAD),
        (msg("Description"), None, styles.HEAD),
        (msg("Qty"), 14, styles.NUMBER_HEAD),
        (msg("Unit price"), sheet.amount_width, styles.NUMBER_HEAD),
        (msg("Discount"), 17, styles.NUMBER_HEAD),
        (msg("Amount"), sheet.amount_width + 2, styles.NUMBER_HEAD),
    ]
    shown = (True, sheet.has_items, True, True, True, sheet.has_discounts, True)
    columns = list(compress(columns, shown))
    table = file.table([width for _, width, _ in columns])
    file.row(table, *([(style, head)] for head, _, style in columns), is_head=True)
    for row in rows:
        line = row.line
        amount: Paragraph = (row.amount,) if row.amount else (Styled(OPEN, styles.OPEN),)
        if line.is_alternative and row.amount:
            amount = tuple(Styled(piece, LABEL) for piece in ("(", row.amount, ")"))
        cells: list[Cell] = [
            [(CELL, row.number)],
            [(CELL, "" if line.is_alternative else line.item)],
            list(_description(row)),
            [(NUMBER, line.count)],
            [(NUMBER, row.unit_price)],
            [(NUMBER, row.discount)],
            [(NUMBER, *amount)],
        ]
        details, is_last = list(_details(file, row)), row is rows[-1]
        above = file.row(table, *compress(cells, shown), held=is_last or bool(details))
        if details:
            indent: list[Cell] = [[]] * (1 + sheet.has_items)
            file.join(above, file.row(table, *indent, details, held=is_last))


def _description(row: Row) -> Iterator[Paragraph]:
    line = row.line
    mark = (" ", *(Styled(own, styles.REVISED) for own in ("[", row.mark, "]"))) if row.mark else ()
    if line.is_alternative:
        yield CELL, Styled(ALTERNATIVE, LABEL), *mark
    elif line.tag:
        yield CELL, Styled(line.tag, STRONG), line.purpose and f" · {line.purpose}", *mark
    else:
        yield CELL, line.words, *mark
        if line.code:
            yield CELL, Styled(line.code, STRONG)


def _details(file: WordFile, row: Row) -> Iterator[Paragraph]:
    if row.line.tag and row.line.words:
        yield CELL, row.line.words, " · ", Styled(row.line.code, STRONG)
    for phrases in row.details:
        yield DETAIL, " · ".join(map(file.text, phrases))


def _sums(file: WordFile, sheet: QuotationSheet) -> None:
    file.paragraph(DETAIL).paragraph_format.keep_with_next = True
    table, sums = file.table([None, 50], styles.PLAIN), sheet.sums
    for own in sums:
        style, ink = styles.TOTAL if own.is_total else NUMBER, LABEL if own.is_contained else ""
        cells = ([(style, Styled(value, ink))] for value in (own.label, own.printed))
        row = file.row(table, *cells, held=own is not sums[-1])
        for cell in row.cells if own.is_total and len(sums) > 1 else ():
            file.rule(cell, "top", QUIET)


def _points(file: WordFile, title: Message, points: Iterable[Point]) -> None:
    file.paragraph(HEADING, title)
    table = file.table([18, 36, None])
    for point in points:
        sentences = " ".join(map(file.text, point.sentences))
        file.row(table, *([(CELL, value)] for value in (point.numbers, point.names, sentences)))


def _terms(file: WordFile, sheet: QuotationSheet) -> None:
    """Nobody signs a page that holds nothing else."""
    project = sheet.project
    if sheet.terms:
        file.paragraph(HEADING, msg("Terms"))
        table = file.table([54, None])
        for term in sheet.terms:
            file.row(table, *([(CELL, value)] for value in term), held=not runs_long(sheet.terms))
    file.paragraph(BODY, sheet.closing).paragraph_format.keep_with_next = True
    if not project.brand.signature:
        return
    table = file.table([None, 14, None], styles.PLAIN)
    file.row(table, [], [], [], held=True).height = Mm(_ROOM_TO_SIGN)
    row = file.row(
        table,
        [(CELL, Styled(project.brand.name, STRONG)), (CELL, project.brand.signature)],
        [],
        [
            (CELL, Styled(project.customer or msg("Customer"), STRONG)),
            (CELL, msg("Accepted: name, date and signature")),
        ],
    )
    for cell in row.cells[::2]:
        file.rule(cell, "top", QUIET)


def _changes(file: WordFile, sheet: QuotationSheet) -> None:
    assert sheet.changes
    file.paragraph(HEADING, sheet.changes_title).paragraph_format.page_break_before = True
    _prose(file, sheet.reason_for_revision)
    if not sheet.changes.lines:
        _prose(file, msg("No line has changed."))
    table = file.table([9, 48, None, None])
    heads = (msg("No."), "", *sheet.compared)
    file.row(table, *([(styles.HEAD, head)] for head in heads), is_head=True)
    for line in sheet.changes.lines:
        title = (CELL, Styled(line.name, STRONG), " ", Styled(line.kind, styles.REVISED))
        _differences(file, table, str(line.number or "–"), title, line.differences)
    for name, differences in sheet.other_changes:
        _differences(file, table, "", (CELL, Styled(name, STRONG)), differences)


def _differences(
    file: WordFile, table: Any, number: str, title: Paragraph, differences: Iterable[Difference]
) -> None:
    file.row(table, [(CELL, number)], [title], held=True)
    for own in differences:
        file.row(table, [], *([(CELL, value)] for value in (own.label, own.old, own.new)))
