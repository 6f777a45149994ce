"""Lay out HTML with PlutoPrint."""

import io
from functools import cache

import plutoprint

from reportgen.core import resources
from reportgen.documents.print_setup import PrintSetup
from reportgen.formats.pdf import spare_room
from reportgen.formats.pdf.engine import LayoutError, Pdf
from reportgen.formats.pdf.font_rules import refuse_missing_characters
from reportgen.formats.pdf.own_files import FOLDER, STYLE, own_files
from reportgen.formats.pdf.pluto import page_source
from reportgen.formats.pdf.pluto.anchors import anchors_in, ids_in
from reportgen.formats.pdf.pluto.break_rules import BreakRules
from reportgen.formats.pdf.pluto.cairo_file import CairoFile
from reportgen.formats.pdf.pluto.fetcher import Fetcher
from reportgen.formats.pdf.pluto.fonts import install_fonts
from reportgen.formats.pdf.pluto.page_breaks import PageBreaks
from reportgen.formats.pdf.pluto.styles import plain_rules


def render_pdf(html: str, setup: PrintSetup, attachment: bytes | None) -> Pdf:
    if attachment or setup.pdfa:
        raise LayoutError("PlutoPrint writes no PDF/A")
    files = own_files(setup)
    sheets = _built_in_style() + _element(files.get(STYLE, b""))
    source = page_source.adapted(html, sheets)
    marked, headings = page_source.with_headings_marked(source)
    fetcher = Fetcher(files)
    breaks = PageBreaks(marked, BreakRules(sheets + html))
    # An illustrated page takes several layouts, of which only the last needs the pictures.
    is_illustrated = f'id="{spare_room.ANCHOR}"' in html
    while True:
        final = breaks.marked()
        data, pages = _printed(_draft(final) if is_illustrated else final, fetcher)
        file = CairoFile(data)
        if not breaks.mend(file.places):
            break
    if is_illustrated:
        final += spare_room.ruling(html, file.height_of(spare_room.ANCHOR) or 0)
        data, pages = _printed(final, fetcher)
        file = CairoFile(data)
    if file.has_nameless_glyph():
        refuse_missing_characters(source.encode(), *fetcher.texts)
    ids = ids_in(html) - {spare_room.ANCHOR}
    anchors = anchors_in(final, ids, lambda probed: _printed(probed, fetcher)[0])
    return Pdf(file.completed(headings, page_source.language_of(html)), pages, anchors)


def _draft(html: str) -> str:
    """Its words and pictures take their room but are not drawn, and it tells where they end."""
    # A hidden block would not report its place, so the words are transparent instead.
    hidden = "<style>img { visibility: hidden } * { color: transparent !important }</style>"
    return f'{html}{hidden}<div style="display: none"><a href="#{spare_room.ANCHOR}"></a></div>'


def release_fonts() -> None:
    """Nothing to do: a font that a page brings goes with that page."""


def _printed(html: str, fetcher: Fetcher) -> tuple[bytes, int]:
    install_fonts()
    book, pdf = plutoprint.Book(), io.BytesIO()
    book.custom_resource_fetcher = fetcher
    book.load_html(html, base_url=FOLDER)
    book.set_metadata(plutoprint.PDF_METADATA_CREATION_DATE, "")  # else it reads the clock
    book.write_to_pdf_stream(pdf)
    if fetcher.faults:
        raise LayoutError(fetcher.faults[0])
    return pdf.getvalue(), book.get_page_count()


@cache
def _built_in_style() -> str:
    return _element((resources.TEMPLATES / STYLE).read_bytes())


def _element(sheet: bytes) -> str:
    """PlutoPrint's own place for a style sheet would let it win over the page's rules."""
    css = plain_rules(sheet.decode("utf-8-sig", "replace")).replace("</", "<\\/")
    return f"<style>{css}</style>"
