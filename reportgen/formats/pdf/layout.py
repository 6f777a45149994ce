"""Lay out a document's own pages."""

from collections.abc import Mapping

from reportgen.documents.page import Page
from reportgen.documents.print_setup import PrintSetup
from reportgen.documents.templating.html import render_html
from reportgen.formats.pdf.engine import Pdf, release_fonts, render_pdf
from reportgen.formats.pdf.number_ink import INK
from reportgen.formats.pdf.own_look import may_bring_fonts, sheets_serve_as_parts

_SQUEEZES = 6


def lay_out(page: Page, data: Mapping[str, object], attachment: bytes | None = None) -> Pdf:
    """`data` goes to the template. Long names may take a few tries to fit on one page."""
    if sheets_serve_as_parts(page.setup):
        data = {**data, "number_ink": INK}
    for squeeze in range(_SQUEEZES + 1):
        pdf = print_html(render_html(page, squeeze=squeeze, **data), page.setup, attachment)
        if pdf.pages == 1 or not page.kind.one_page:
            break
    return pdf


def print_html(html: str, setup: PrintSetup, attachment: bytes | None = None) -> Pdf:
    try:
        return render_pdf(html, setup, attachment)
    finally:
        if may_bring_fonts(setup):  # else the next page would find them installed
            release_fonts()
