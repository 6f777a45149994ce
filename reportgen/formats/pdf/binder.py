"""Bind documents into one file, with contents, bookmarks and continuous sheet numbers.

Each part is laid out on its own, so memory stays flat and time grows in step with the parts.
"""

import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from markupsafe import Markup
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import Link
from pypdf.constants import AnnotationFlag
from pypdf.generic import ArrayObject, NameObject

from reportgen.core.messages import msg
from reportgen.documents.page import Page, Part
from reportgen.documents.print_setup import PrintSetup
from reportgen.formats.pdf.engine import Pdf, render_pdf


@dataclass(frozen=True)
class Entry:
    """A line of the table of contents. The template gives its row the `anchor` as id."""

    anchor: str
    chapter: str
    title: str
    sheet: int


def bind(
    cover: Page, render_front: Callable[[list[Entry]], Pdf], parts: Sequence[tuple[Part, Pdf]]
) -> Pdf:
    """The front matter lends the whole file its metadata and attachments."""
    front_pages = 1
    while True:  # the contents' own length shifts the numbers that they list
        starts = accumulate((pdf.pages for _, pdf in parts), initial=front_pages + 1)
        contents = [
            Entry(f"part-{index}", part.chapter, part.page.title, start)
            for index, ((part, _), start) in enumerate(zip(parts, starts, strict=False))
        ]
        front = render_front(contents)
        if front.pages == front_pages:
            break
        front_pages = front.pages

    writer = PdfWriter(clone_from=io.BytesIO(front.data), keep_initial_header=True)
    writer.root_object.pop("/Outlines", None)
    for _, pdf in parts:
        for page in PdfReader(io.BytesIO(pdf.data)).pages:
            writer.add_page(page)
    languages = [cover.language] * front.pages + [
        part.page.language for part, pdf in parts for _ in range(pdf.pages)
    ]
    _number_sheets(writer, languages, cover.setup)
    _bookmark(writer, cover.title, contents)
    _link(writer, front, contents)
    whole = io.BytesIO()
    writer.write(whole)
    return Pdf(whole.getvalue(), len(languages))


def _number_sheets(writer: PdfWriter, languages: list[str], setup: PrintSetup) -> None:
    total = len(languages)
    stamps = (
        Markup('<div class="stamp-page"><p class="stamp">{}</p></div>').format(
            setup.language(code).text(msg("{sheet} of {sheets}", sheet=sheet, sheets=total))
        )
        for sheet, code in enumerate(languages, start=1)
    )
    html = f"<style>@page {{ size: {setup.paper}; margin: 0 }}</style>{''.join(stamps)}"
    overlay = PdfReader(io.BytesIO(render_pdf(html, setup).data))
    for page, stamp in zip(writer.pages, overlay.pages, strict=True):
        page.merge_page(stamp)
        page.compress_content_streams()


def _bookmark(writer: PdfWriter, front_title: str, contents: list[Entry]) -> None:
    writer.add_outline_item(title=front_title, page_number=0)
    chapters = {}
    for entry in contents:
        if entry.chapter not in chapters:
            chapters[entry.chapter] = writer.add_outline_item(
                title=entry.chapter, page_number=entry.sheet - 1, is_open=False
            )
        writer.add_outline_item(
            title=entry.title, page_number=entry.sheet - 1, parent=chapters[entry.chapter]
        )


def _link(writer: PdfWriter, front: Pdf, contents: list[Entry]) -> None:
    for entry in contents:
        if entry.anchor in front.anchors:
            page, area = front.anchors[entry.anchor]
            link = Link(rect=area, target_page_index=entry.sheet - 1)
            link.flags = AnnotationFlag.PRINT  # PDF/A wants it on every annotation
            added = writer.add_annotation(page, link)
            target = writer.pages[entry.sheet - 1].indirect_reference
            added[NameObject("/Dest")] = ArrayObject([target, NameObject("/Fit")])
