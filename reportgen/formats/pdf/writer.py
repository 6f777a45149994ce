"""Write a document as PDF: lay out its pages and its parts, and bind them."""

import dataclasses
import json
from collections.abc import Callable

from reportgen.documents.page import Page, needs_trial, parts_of
from reportgen.formats.json_data import FORMAT, result_data
from reportgen.formats.pdf.engine import Pdf
from reportgen.formats.pdf.layout import lay_out
from reportgen.formats.pdf.own_look import sheets_serve_as_parts
from reportgen.formats.written import Written

ReadyParts = Callable[[int], Pdf | None]
"""By its index among `parts_of`, a part that was laid out and trimmed elsewhere.

The index after the last is that of the trial.
"""


def write(page: Page, ready: ReadyParts = lambda index: None) -> Written:
    """Of a document with chapters, a `bound` page is the trial of its front matter."""
    if not page.kind.chapters:
        pdf = _single(page)
    else:
        pdf = _trial(page) if page.bound else _bound(page, ready)
    return Written(pdf.data, pdf.pages)


def _single(page: Page) -> Pdf:
    return lay_out(page, page.own_data(), None if page.bound else _attachment(page))


def _cover(page: Page) -> Page:
    return dataclasses.replace(page, language=page.codes[0], bound=True)


def _trial(page: Page) -> Pdf:
    from reportgen.formats.pdf.binder import contents_of

    cover, parts = _cover(page), parts_of(page)
    return lay_out(cover, cover.own_data() | {"contents": contents_of(parts, [1] * len(parts), 1)})


def _bound(page: Page, ready: ReadyParts) -> Pdf:
    from reportgen.formats.pdf.binder import Entry, bind  # only these pay for importing pypdf

    cover = _cover(page)
    data, attachment = cover.own_data(), _attachment(page)
    parts = parts_of(page, bound=not sheets_serve_as_parts(page.setup))
    made_here: dict[int, Pdf] = {}

    def front(contents: list[Entry]) -> Pdf:
        return lay_out(cover, data | {"contents": contents}, attachment)

    def part(index: int) -> Pdf:
        pdf = made_here.get(index) or ready(index)
        return pdf or made_here.setdefault(index, _part(parts[index].page))

    guess = (ready(len(parts)) or _trial(page)).pages if needs_trial(len(parts)) else 1
    return bind(cover, front, parts, part, guess)


def _part(page: Page) -> Pdf:
    from reportgen.formats.pdf.trimming import trimmed

    pdf = trimmed(_single(page).data, numbered=not page.bound)
    return pdf or _part(dataclasses.replace(page, bound=True))


def _attachment(page: Page) -> bytes | None:
    """The results that the file is about, and no others. They hold no prices."""
    if not page.setup.pdfa:
        return None
    language = page.setup.language(page.codes[0]).plain
    drives = [result_data(result, language) for result in page.results if result.drive]
    data = {"format": FORMAT, "number": page.setup.header.number, "drives": drives}
    return json.dumps(data, ensure_ascii=False, indent=2).encode()
