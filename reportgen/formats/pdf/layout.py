"""Lay out a document's own pages. Importing this loads WeasyPrint and Pango."""

from collections.abc import Mapping

from reportgen.documents.page import Page
from reportgen.documents.templating.html import render_html
from reportgen.formats.pdf.engine import Pdf, render_pdf

_SQUEEZES = 5


def lay_out(page: Page, data: Mapping[str, object], attachment: bytes | None = None) -> Pdf:
    """`data` goes to the template. Long names may take a few tries to fit on one page."""
    for squeeze in range(_SQUEEZES + 1):
        pdf = render_pdf(render_html(page, squeeze=squeeze, **data), page.setup, attachment)
        if pdf.pages == 1 or not page.kind.one_page:
            break
    return pdf
