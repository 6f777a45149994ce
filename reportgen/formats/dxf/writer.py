"""Write a part's outline, with what a title block would say below it."""

import dataclasses
import textwrap
from collections.abc import Iterable, Iterator

from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.documents.content.title_block import NOTICE, title_block
from reportgen.documents.page import Page
from reportgen.drawing.outline import Outline
from reportgen.families.result import NOT_SIZED
from reportgen.formats.dxf.edges import visible
from reportgen.formats.dxf.sheet import SCHEMATIC, Sheet
from reportgen.formats.written import Written

_LINE = 3.8
"""On paper."""
_LETTERS_IN_A_LINE = 120


def write(page: Page) -> Written:
    result, usual = page.results[0], page.setup.language(page.language)
    language = usual.by(dataclasses.replace(usual.conventions, imperial=False))
    assert result.product and result.maker
    outline = result.product.outline(result)
    sheet, paper = Sheet(outline.paper, language), outline.paper
    for shape in visible(outline.shapes):
        sheet.add(shape)

    (x, y), _ = sheet.extent()
    name = (result.tag, "·", result.printed.kind or result.maker.name, result.printed.name)
    sheet.write((x, y - paper(9)), " ".join(map(language.text, name)), size=1.6)
    lines = (
        own
        for text in _texts(page, outline, language)
        for own in textwrap.wrap(text, _LETTERS_IN_A_LINE)
    )
    for row, text in enumerate(lines):
        sheet.write((x, y - paper(15 + _LINE * row)), text)
    return Written(sheet.as_bytes())


def _texts(page: Page, outline: Outline, language: Language) -> Iterator[str]:
    text, result = language.text, page.results[0]
    block = title_block(
        page.setup.header, page.results, page.kind, language, page.language, page.title
    )
    for row in (block.first_row, block.second_row):
        yield from _in_lines(f"{text(own.label)}: {text(own.value)}" for own in row if own.value)
    if page.setup.draft:
        yield text(msg("DRAFT"))
    if not result.is_sized:
        yield text(NOT_SIZED.explanation)
    if result.status.needs_review:
        yield text(
            msg(
                "The selection has open points. Read the selection sheet before you order or fit "
                "the part."
            )
        )
    layers = msg(
        "Scale 1:1, in millimetres. What lies on the layer {layer} only shows what the part looks "
        "like: take no measure from it.",
        layer=SCHEMATIC,
    )
    yield from map(text, (layers, *outline.notes, NOTICE))


def _in_lines(fields: Iterable[str]) -> list[str]:
    """A line ends between two fields, and not within one."""
    lines: list[str] = []
    for field in fields:
        if lines and len(joined := f"{lines[-1]} · {field}") <= _LETTERS_IN_A_LINE:
            lines[-1] = joined
        else:
            lines.append(field)
    return lines
