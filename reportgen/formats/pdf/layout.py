"""Lay out a document's own pages."""

from collections.abc import Mapping

from reportgen.documents.page import Page
from reportgen.documents.print_setup import PrintSetup
from reportgen.documents.templating.html import render_html
from reportgen.formats.pdf.engine import Pdf, release_fonts, render_pdf
from reportgen.formats.pdf.number_ink import INK
from reportgen.formats.pdf.own_look import may_bring_fonts, sheets_serve_as_parts

_SQUEEZES = 5
_MM_PER_POINT = 25.4 / 72
_MOST_LEFT_EMPTY = 120
"""In mm, of which the title block takes about 35."""


def lay_out(page: Page, data: Mapping[str, object], attachment: bytes | None = None) -> Pdf:
    """`data` goes to the template. Long names may take a few tries to fit on one page."""
    if sheets_serve_as_parts(page.setup):
        data = {**data, "number_ink": INK}
    for squeeze in range(_SQUEEZES + 1):
        pdf = print_html(render_html(page, squeeze=squeeze, **data), page.setup, attachment)
        if pdf.pages == 1 or not page.kind.one_page:
            break
    if room := _spare_room(pdf):
        ruled = print_html(render_html(page, spare_room=room, **data), page.setup, attachment)
        return ruled if ruled.pages == pdf.pages else pdf
    return pdf


def _spare_room(pdf: Pdf) -> float | None:
    """In mm, below the text of a template that offers to fill a half-empty last page."""
    _, (_, low, _, high) = pdf.anchors.get("spare-room", (0, (0, 0, 0, 0)))
    room = min(low, high) * _MM_PER_POINT
    return room if room > _MOST_LEFT_EMPTY else None


def print_html(html: str, setup: PrintSetup, attachment: bytes | None = None) -> Pdf:
    try:
        return render_pdf(html, setup, attachment)
    finally:
        if may_bring_fonts(setup):  # else the next page would find them installed
            release_fonts()
