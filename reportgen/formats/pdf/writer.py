"""Write a document as PDF: lay out its pages and its parts, and bind them."""

import dataclasses
import json

from reportgen.documents.page import Page, parts_of
from reportgen.formats.json_data import FORMAT, result_data
from reportgen.formats.pdf.engine import Pdf
from reportgen.formats.pdf.layout import lay_out
from reportgen.formats.written import Written


def write(page: Page) -> Written:
    pdf = _bound(page) if page.kind.chapters else lay_out(page, page.own_data(), _attachment(page))
    return Written(pdf.data, pdf.pages)


def _bound(page: Page) -> Pdf:
    from reportgen.formats.pdf.binder import Entry, bind  # only these pay for importing pypdf

    cover = dataclasses.replace(page, language=page.codes[0], bound=True)
    data, attachment = cover.own_data(), _attachment(page)
    parts = [(part, lay_out(part.page, part.page.own_data())) for part in parts_of(page)]

    def front(contents: list[Entry]) -> Pdf:
        return lay_out(cover, data | {"contents": contents}, attachment)

    return bind(cover, front, parts)


def _attachment(page: Page) -> bytes | None:
    """The results that the file is about, and no others. They hold no prices."""
    if not page.setup.pdfa:
        return None
    language = page.setup.language(page.codes[0])
    drives = [result_data(result, language) for result in page.results if result.drive]
    data = {"format": FORMAT, "number": page.setup.header.number, "drives": drives}
    return json.dumps(data, ensure_ascii=False, indent=2).encode()
