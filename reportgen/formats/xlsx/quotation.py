"""The commercial part of a quotation as a spreadsheet, whose totals follow any edit."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import zip_longest

from reportgen.core import money
from reportgen.core.messages import Message, labelled, msg
from reportgen.documents.content.changes import Difference
from reportgen.documents.content.quotation_sheet import ALTERNATIVE, DISCLAIMER, QuotationSheet, Row
from reportgen.documents.content.sums import OPEN, PARTIAL_TOTAL, TOTAL, Step
from reportgen.documents.page import Page
from reportgen.formats.office import QUIET, RULE
from reportgen.formats.xlsx import sum_formulas
from reportgen.formats.xlsx.live_sheet import LiveSheet, Look
from reportgen.formats.xlsx.sum_formulas import SumFormulas, line_formula

_NUMBER, _ITEM, _DESCRIPTION, _QUANTITY, _UNIT, _PRICE, _RATE, _AMOUNT = range(8)
_BOLD: Look = {"bold": True}
_QUIET: Look = {"font_color": f"#{QUIET}"}
_RIGHT: Look = {"align": "right"}
_RULED: Look = {"bottom": 1, "bottom_color": f"#{RULE}"}
_HEAD: Look = _BOLD | _QUIET | {"bottom": 1, "bottom_color": f"#{QUIET}", "valign": "bottom"}
_TOTAL: Look = _BOLD | {"font_size": 11, "top": 1, "top_color": f"#{QUIET}"}


def quotation(page: Page) -> bytes:
    content = page.quotation_sheet()
    language = page.setup.language(page.language)
    amounts = content.longest_amount
    units = max(
        (len(language.text(line.unit or "")) for line in content.quotation.lines), default=0
    )
    sheet = LiveSheet(page, (4, 10, 44, 7, units + 2, amounts, 10, amounts + 3))
    _head(sheet, content, page)
    _heading(sheet, msg("Items"))
    counted = [row for row in content.rows if not row.line.is_alternative]
    _sums(sheet, content, _lines(sheet, counted))
    for title, rows in (
        (msg("Alternatives, not in the total"), [r for r in content.rows if r.line.is_alternative]),
        (msg("Options, not in the total"), content.options),
    ):
        if rows:
            _heading(sheet, title)
            _lines(sheet, rows)
    if content.options and content.note_on_options:
        sheet.prose(content.note_on_options, _QUIET)
    _conditions(sheet, content)
    if content.changes:
        _changes(sheet, content)
    return sheet.as_bytes()


def _heading(sheet: LiveSheet, title: Message) -> None:
    sheet.next_row()
    sheet.prose(title, _BOLD | {"font_size": 11, "font_color": sheet.accent})


def _head(sheet: LiveSheet, content: QuotationSheet, page: Page) -> None:
    project, brand = content.project, content.project.brand
    title = msg("{first} · {second}", first=msg("DRAFT"), second=page.title)
    look = _BOLD | {"font_size": 18, "font_color": sheet.accent}
    sheet.text(_NUMBER, title if page.setup.draft else page.title, look, _DESCRIPTION)
    sheet.logo(_PRICE)
    sheet.next_row()
    rule: Look = {"bottom": 2, "bottom_color": sheet.accent}
    subject = [(project.number, _BOLD), (project.title and f" · {project.title}", {})]
    sheet.pieces(_NUMBER, subject, rule | {"font_size": 11}, _DESCRIPTION)
    owner = [(brand.name, _BOLD), (brand.address and f"\n{brand.address}", _QUIET)]
    sheet.pieces(_QUANTITY, owner, rule | _RIGHT, _AMOUNT)
    sheet.next_row(gap=1)
    customer: list[object] = [project.customer and labelled(msg("Customer"), project.customer)]
    customer += (project.customer_address, *(labelled(*own) for own in content.recipient))
    for left, right in zip_longest(filter(None, customer), content.issue):
        sheet.text(_NUMBER, left, {}, _DESCRIPTION)
        sheet.text(_QUANTITY, right and labelled(*right), {}, _AMOUNT)
        sheet.next_row()
    if project.letter:
        sheet.next_row()
        sheet.prose(project.letter, {})


def _lines(sheet: LiveSheet, rows: Sequence[Row]) -> str:
    """Returns the range of their amounts."""
    heads = (msg("No."), msg("Your item"), msg("Description"), msg("Qty"), "")
    for column, head in enumerate((*heads, msg("Unit price"), msg("Discount"), msg("Amount"))):
        sheet.text(column, head, _HEAD | (_RIGHT if column > _DESCRIPTION else {}))
    sheet.next_row()
    first = sheet.row + 1
    for row in rows:
        line = row.line
        sheet.text(_NUMBER, str(line.number), _RULED)
        sheet.text(_ITEM, line.item, _RULED)
        sheet.pieces(_DESCRIPTION, _description(sheet, row), _RULED)
        sheet.number(_QUANTITY, line.quantity, _RULED)
        sheet.text(_UNIT, line.unit, _RULED)
        sheet.number(_PRICE, line.unit_price, _RULED | sheet.money)
        _rate(sheet, line.discount or None, _RULED)
        formula = line_formula(sheet.row + 1, line.decimals, sheet.literal(OPEN))
        amount = OPEN if line.total is None else line.total
        sheet.formula(_AMOUNT, formula, amount, _RULED | sheet.money)
        sheet.next_row()
    return f"{sum_formulas.AMOUNT}{first}:{sum_formulas.AMOUNT}{sheet.row}"


def _description(sheet: LiveSheet, row: Row) -> list[tuple[object, Look]]:
    line, text = row.line, sheet.language.text
    pieces: list[tuple[object, Look]] = [(line.tag, _BOLD) if line.tag else (line.words, {})]
    if purpose := ALTERNATIVE if line.is_alternative else line.purpose:
        pieces.append((f" · {text(purpose)}", {}))
    if row.mark:
        pieces.append((f" [{text(row.mark)}]", _BOLD | {"font_color": sheet.accent}))
    below = [(line.tag and line.words, {}), (line.code, _BOLD)]
    below += ((" · ".join(map(text, own)), _QUIET | {"font_size": 8}) for own in row.details)
    return [*pieces, *((f"\n{text(value)}", look) for value, look in below if value)]


def _rate(sheet: LiveSheet, rate: Decimal | None, look: Look) -> None:
    places = max(0, -int((rate or Decimal(0)).as_tuple().exponent))
    form = "0." + "0" * max(places, 2) + "%"
    sheet.number(_RATE, rate and money.share(rate, Decimal(1)), look | {"num_format": form})


def _sums(sheet: LiveSheet, content: QuotationSheet, lines: str) -> None:
    quotation, sums = content.quotation, content.sums
    formulas = SumFormulas(sums, sheet.row + 1, lines, quotation.decimals)

    def live(column: int, formula: str, amount: Decimal | None, look: Look) -> None:
        if not quotation.totals:
            formula = f"IF(COUNT({lines})>0,{formula},{sheet.literal(OPEN)})"
        is_known = quotation.totals and amount is not None
        sheet.formula(column, formula, amount if is_known else OPEN, look | sheet.money)

    for own in sums:
        look = _RIGHT | (_TOTAL if own.is_total else _QUIET if own.is_contained else {})
        amount = own.amount.amount if own.amount else None
        if own.is_total:
            either = ",".join(map(sheet.literal, (PARTIAL_TOTAL, TOTAL)))
            sheet.formula(_NUMBER, f"IF({formulas.is_partial},{either})", own.name, look, _RATE)
        else:
            last = _UNIT if own.levy else _RATE if own.rate is None else _PRICE
            sheet.text(_NUMBER, own.placed(own.name), look, last)
        if own.levy:
            live(_PRICE, formulas.base(own), own.levy.base, look | _QUIET)
        if own.rate is not None:
            _rate(sheet, own.rate, look)
        if own.step is not Step.FREIGHT:
            live(_AMOUNT, formulas.amount(own), amount, look)
        elif amount is None:
            sheet.text(_AMOUNT, OPEN, look | sheet.money)
        else:
            sheet.number(_AMOUNT, amount, look | sheet.money)
        sheet.next_row()


def _conditions(sheet: LiveSheet, content: QuotationSheet) -> None:
    project, text = content.project, sheet.language.text
    for title, points in content.points:
        _heading(sheet, title)
        for point in points:
            sheet.text(_NUMBER, point.numbers, _RULED, _ITEM)
            sentences = " ".join(map(text, point.sentences))
            sheet.pieces(
                _DESCRIPTION, [(point.names, _BOLD), (f": {sentences}", {})], _RULED, _AMOUNT
            )
            sheet.next_row()
    if project.notes:
        _heading(sheet, msg("Notes"))
        sheet.prose(project.notes, {})
    if content.terms:
        _heading(sheet, msg("Terms"))
    for label, value in content.terms:
        sheet.text(_NUMBER, label, _QUIET, _ITEM)
        sheet.prose(value, {}, _DESCRIPTION)
    sheet.next_row()
    for sentence in filter(None, (content.closing, DISCLAIMER)):
        sheet.prose(sentence, _QUIET)
    if project.brand.signature:
        sheet.next_row(gap=2)
        signed = [(project.brand.name, _BOLD), (f"\n{text(project.brand.signature)}", {})]
        accepted = text(msg("Accepted: name, date and signature"))
        countersigned = [(project.customer or msg("Customer"), _BOLD), (f"\n{accepted}", {})]
        line: Look = {"top": 1, "top_color": f"#{QUIET}"}
        sheet.pieces(_NUMBER, signed, line, _DESCRIPTION)
        sheet.pieces(_PRICE, countersigned, line, _AMOUNT)
        sheet.next_row()


def _changes(sheet: LiveSheet, content: QuotationSheet) -> None:
    assert content.changes
    sheet.new_page()
    _heading(sheet, content.changes_title)
    if content.reason_for_revision:
        sheet.prose(content.reason_for_revision, {})
    if not content.changes.lines:
        sheet.prose(msg("No line has changed."), {})
    _three_cells(sheet, ("", *content.compared), _HEAD)
    for line in content.changes.lines:
        sheet.text(_NUMBER, str(line.number or "–"), _BOLD)
        kind = f" [{sheet.language.text(line.kind)}]"
        sheet.pieces(_ITEM, [(line.name, {}), (kind, {"font_color": sheet.accent})], _BOLD, _AMOUNT)
        sheet.next_row()
        _differences(sheet, line.differences)
    for name, differences in content.other_changes:
        sheet.prose(name, _BOLD, _ITEM)
        _differences(sheet, differences)


def _differences(sheet: LiveSheet, differences: Iterable[Difference]) -> None:
    for own in differences:
        _three_cells(sheet, (own.label, own.old, own.new), _RULED)


def _three_cells(sheet: LiveSheet, values: Sequence[object], look: Look) -> None:
    spans = ((_ITEM, _DESCRIPTION), (_QUANTITY, _PRICE), (_RATE, _AMOUNT))
    for value, (first, last) in zip(values, spans, strict=True):
        sheet.text(first, value, look, last)
    sheet.next_row()
