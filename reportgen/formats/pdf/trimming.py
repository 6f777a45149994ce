"""Do to a part all that does not depend on its place in a bound file. That is then done once."""

import io
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import NameObject

from reportgen.formats.pdf.engine import Pdf
from reportgen.formats.pdf.number_ink import without_number
from reportgen.formats.pdf.objects import added, resources_of, stream


def trimmed(data: bytes, numbered: bool) -> Pdf | None:
    """Only the pages, ready for a new number. None if their own cannot be told from other text."""
    writer = PdfWriter()
    for page in PdfReader(io.BytesIO(data)).pages:
        drawing = without_number(content_of(page)) if numbered else content_of(page)
        if drawing is None:
            return None
        page.pop("/Contents", None)
        enclose(writer.add_page(page), drawing)
    _set_widths_apart(writer)
    whole = io.BytesIO()
    writer.write(whole)
    return Pdf(whole.getvalue(), len(writer.pages))


def content_of(page: Any) -> bytes:
    contents = page.get_contents()
    return b"" if contents is None else bytes(contents.get_data())


def enclose(page: PageObject, drawing: bytes) -> None:
    """Make it the page's content, so that what is drawn after it starts from a clean state."""
    page.replace_contents(stream(b"q\n%b\nQ\n" % drawing))


def _set_widths_apart(writer: Any) -> None:
    """They are slow to parse, and binding keeps few of the fonts that it looks at."""
    for page in writer.pages:
        for font in resources_of(page["/Resources"], "/Font").values():
            if isinstance(widths := font.get_object().get("/Widths"), list):
                font.get_object()[NameObject("/Widths")] = added(writer, widths)
