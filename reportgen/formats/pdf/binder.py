"""Bind documents into one file, with contents, bookmarks and continuous sheet numbers.

Only one part is open at a time, so memory grows no faster than the file itself.
"""

import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.annotations import Link
from pypdf.constants import AnnotationFlag
from pypdf.generic import ArrayObject, NameObject

from reportgen.documents.page import Page, Part
from reportgen.formats.pdf.engine import Pdf
from reportgen.formats.pdf.objects import added, stream
from reportgen.formats.pdf.own_look import has_plain_glyphs
from reportgen.formats.pdf.shared_resources import SharedResources
from reportgen.formats.pdf.stamps import Stamp, stamp_for
from reportgen.formats.pdf.trimming import content_of, enclose


@dataclass(frozen=True)
class Entry:
    """A line of the table of contents. The template gives its row the `anchor` as id."""

    anchor: str
    chapter: str
    title: str
    sheet: int


def contents_of(parts: Sequence[Part], lengths: Sequence[int], front_pages: int) -> list[Entry]:
    starts = accumulate(lengths, initial=front_pages + 1)
    return [
        Entry(f"part-{index}", part.chapter, part.page.title, start)
        for index, (part, start) in enumerate(zip(parts, starts, strict=False))
    ]


def bind(
    cover: Page,
    render_front: Callable[[list[Entry]], Pdf],
    parts: Sequence[Part],
    trimmed: Callable[[int], Pdf],
    front_pages: int,
) -> Pdf:
    """`trimmed` gives the part of an index, whenever it is needed. `front_pages` is a guess.

    The front matter lends the whole file its metadata and attachments.
    """
    lengths = [trimmed(index).pages for index in range(len(parts))]
    while True:  # the contents' own length shifts the numbers that they list
        contents = contents_of(parts, lengths, front_pages)
        front = render_front(contents)
        if front.pages == front_pages:
            break
        front_pages = front.pages

    languages = [cover.language] * front.pages + [
        part.page.language for part, pages in zip(parts, lengths, strict=True) for _ in range(pages)
    ]
    writer = PdfWriter(clone_from=io.BytesIO(front.data), keep_initial_header=True)
    writer.root_object.pop("/Outlines", None)
    stamp = stamp_for(writer, languages, cover.setup)
    for index, page in enumerate(writer.pages):
        enclose(page, content_of(page))
        _draw_over(writer, page, stamp(page, index))
    shared = SharedResources(writer, has_plain_glyphs(cover.setup))
    for index in range(len(parts)):
        _append(writer, trimmed(index), shared, stamp)
    _bookmark(writer, cover.title, contents)
    _link(writer, front, contents)
    whole = io.BytesIO()
    writer.write(whole)
    return Pdf(whole.getvalue(), len(languages))


def _append(writer: PdfWriter, part: Pdf, shared: SharedResources, stamp: Stamp) -> None:
    reader = PdfReader(io.BytesIO(part.data))
    seen: set[int] = set()
    for page in reader.pages:
        shared.redirect(page, seen)
    for index, page in enumerate(reader.pages, start=len(writer.pages)):
        copy = writer.add_page(page)
        _draw_over(writer, copy, stamp(copy, index))
    writer.reset_translation(reader)
    if not any(page.annotations for page in reader.pages):  # pypdf follows links when it writes
        reader.close()
        reader.stream.close()


def _draw_over(writer: PdfWriter, page: PageObject, drawing: bytes) -> None:
    layers = [page.raw_get("/Contents"), added(writer, stream(drawing))]
    page[NameObject("/Contents")] = ArrayObject(layers)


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
