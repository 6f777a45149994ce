"""A line needs no result, and the documents print any line."""

import dataclasses
import decimal
import re
from decimal import Decimal

import reportgen
from reportgen.documents.kinds.built_in import BUILT_IN
from reportgen.documents.page import Page
from reportgen.documents.print_setup import print_setup_of
from reportgen.documents.templating.html import render_html
from reportgen.offer.line import Line
from reportgen.offer.quotation import Quotation, quote
from tests.offer.test_prices import load, quotation, summary
from tests.support import drive

GREASE = Line(number=2, words="Grease", code="5 kg", quantity=3)


def priced(line, price, **more):
    return dataclasses.replace(line, unit_price=Decimal(price), **more).rounded(2)


def test_the_total_counts_priced_lines_that_are_no_alternatives():
    lines = (priced(GREASE, "0.125"), priced(GREASE, "9", is_alternative=True), GREASE)
    offer = Quotation(lines, 2)
    assert (offer.total, offer.open, offer.positions) == (Decimal("0.39"), (GREASE,), ())


def test_a_line_without_a_result_is_printed_and_added():
    project = load(drive(price=100))
    results = reportgen.select(project).drives
    parts = quote(results, project.header, 2)
    offer = dataclasses.replace(parts, lines=(*parts.lines, priced(GREASE, "12.50")))
    page = Page(print_setup_of(project.header, []), results, BUILT_IN["quotation"], "en")
    html = render_html(page, quotation=offer, contents=[])
    text = " ".join(re.sub("<.*?>", " ", html).split())
    assert "2 Grease 5 kg 3 €12.50 €37.50 Total €137.50" in text


def test_the_callers_decimal_context_changes_no_total():
    offer = quotation(drive(price="1234.56", quantity=3), drive(tag="B", price="0.01"))
    with decimal.localcontext(prec=3):
        assert offer.total == Decimal("3703.69")


def test_the_summary_gives_no_price_to_a_drive_that_repeats_a_tag():
    rows = summary(drive(price=5), drive(price=7), drive(tag="C", price=9))
    assert [row["Amount (EUR)"].value for row in rows] == [5, None, 9]
