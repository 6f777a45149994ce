"""The sheet numbers of a bound file, which are drawn over the title block's last cell."""

import io
import unicodedata
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from fontTools import subset
from fontTools.ttLib import TTFont
from markupsafe import Markup
from pypdf import PageObject, PdfReader, PdfWriter

from reportgen.core.messages import msg
from reportgen.documents.assets.fonts import REGULAR
from reportgen.documents.print_setup import PrintSetup
from reportgen.formats.pdf.layout import print_html
from reportgen.formats.pdf.objects import add_resource, added, stream
from reportgen.formats.pdf.own_look import has_plain_stamp

# In points. They follow the rules for .stamp in style.css, and a test compares the two.
_RIGHT = 43.65
_BASELINE = 29.47
_SIZE = 7.6
_COLOUR = b"0.133333 0.152941 0.168627 rg"

_PAPER_HEIGHTS = {"A4": "297mm", "Letter": "11in"}

_FONT_NAME = "/SHEETS+Reportgen-Sans"
_MOST_IN_A_BLOCK = 100  # of a character map
_CHARACTER_MAP = """\
/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{count} beginbfchar
{pairs}
endbfchar
endcmap CMapName currentdict /CMap defineresource pop end end"""

Stamp = Callable[[PageObject, int], bytes]
"""Gives the page of that index the resources of its number, and returns what draws it."""


def stamp_for(writer: PdfWriter, languages: Sequence[str], setup: PrintSetup) -> Stamp:
    """`languages` has the code of each page."""
    known = {code: setup.language(code) for code in set(languages)}
    texts = [
        known[code].text(msg("{sheet} of {sheets}", sheet=sheet, sheets=len(languages)))
        for sheet, code in enumerate(languages, start=1)
    ]
    characters = "".join(sorted(set("0123456789").union(*texts)))
    if has_plain_stamp(setup) and _need_no_shaping(characters):
        return _written(writer, texts, characters)
    return _laid_out(writer, texts, setup)


def _need_no_shaping(characters: str) -> bool:
    return (
        len(characters) <= _MOST_IN_A_BLOCK
        and not any(map(unicodedata.combining, characters))
        and set(map(ord, characters)) <= _subset(characters)[0].getBestCmap().keys()
    )


def _written(writer: PdfWriter, texts: list[str], characters: str) -> Stamp:
    """Without an engine, which would spend up to 10 ms on each page."""
    face, program = _subset(characters)
    names = {character: face.getBestCmap()[ord(character)] for character in characters}
    glyphs = {character: face.getGlyphID(name) for character, name in names.items()}
    widths = {c: face["hmtx"][name][0] / face["head"].unitsPerEm for c, name in names.items()}
    font = _embedded(writer, face, program, glyphs)

    def stamp(page: PageObject, index: int) -> bytes:
        add_resource(page, "/Font", "/SheetNumber", font)
        text = texts[index]
        left = page.mediabox.right - _RIGHT - _SIZE * sum(widths[c] for c in text)
        codes = "".join(f"{glyphs[c]:04x}" for c in text)
        drawing = f" BT /SheetNumber {_SIZE} Tf {left:.3f} {_BASELINE} Td <{codes}> Tj ET"
        return _COLOUR + drawing.encode()

    return stamp


@lru_cache(maxsize=16)
def _subset(characters: str) -> tuple[Any, bytes]:
    subsetter = subset.Subsetter(subset.Options(notdef_outline=True, hinting=False))
    program = io.BytesIO()
    subsetter.populate(text=characters)
    with TTFont(REGULAR.path, recalcTimestamp=False) as face:
        for table in {"BASE", "GDEF", "GPOS", "GSUB"}.intersection(face.keys()):
            del face[table]  # slow to read, and of use only for shaping
        subsetter.subset(face)
        face.save(program)
    return TTFont(io.BytesIO(program.getvalue())), program.getvalue()


def _embedded(writer: PdfWriter, face: Any, program: bytes, glyphs: dict[str, int]) -> Any:
    head, line = face["head"], face["hhea"]
    scale = 1000 / head.unitsPerEm
    descriptor = {
        "/Type": "/FontDescriptor",
        "/FontName": _FONT_NAME,
        "/Flags": 4,
        "/FontBBox": [scale * edge for edge in (head.xMin, head.yMin, head.xMax, head.yMax)],
        "/ItalicAngle": 0,
        "/Ascent": scale * line.ascent,
        "/Descent": scale * line.descent,
        "/CapHeight": scale * face["OS/2"].sCapHeight,
        "/StemV": 80,
        "/FontFile2": added(writer, stream(program, {"/Length1": len(program)})),
    }
    descendant = {
        "/Type": "/Font",
        "/Subtype": "/CIDFontType2",
        "/BaseFont": _FONT_NAME,
        "/CIDSystemInfo": {"/Registry": "Adobe", "/Ordering": "Identity", "/Supplement": 0},
        "/CIDToGIDMap": "/Identity",
        "/W": [0, [scale * face["hmtx"][name][0] for name in face.getGlyphOrder()]],
        "/FontDescriptor": added(writer, descriptor),
    }
    meanings = {glyph: character.encode("utf-16-be") for character, glyph in glyphs.items()}
    pairs = "\n".join(f"<{glyph:04x}> <{text.hex()}>" for glyph, text in meanings.items())
    to_unicode = _CHARACTER_MAP.format(count=len(meanings), pairs=pairs).encode()
    font = {
        "/Type": "/Font",
        "/Subtype": "/Type0",
        "/BaseFont": _FONT_NAME,
        "/Encoding": "/Identity-H",
        "/DescendantFonts": [added(writer, descendant)],
        "/ToUnicode": added(writer, stream(to_unicode)),
    }
    return added(writer, font)


def _laid_out(writer: PdfWriter, texts: list[str], setup: PrintSetup) -> Stamp:
    """The engine follows a project's own style, and sets any script."""
    sheets = "".join(
        map(Markup('<div class="stamp-page"><p class="stamp">{}</p></div>').format, texts)
    )
    # Without a box as high as its page, PlutoPrint puts every stamp on the first.
    box = f".stamp-page {{ position: relative; height: {_PAPER_HEIGHTS[setup.paper]} }}"
    html = f"<style>@page {{ size: {setup.paper}; margin: 0 }} {box}</style>{sheets}"
    overlays: Any = PdfReader(io.BytesIO(print_html(html, setup).data)).pages

    def stamp(page: PageObject, index: int) -> bytes:
        overlay, name = overlays[index], f"/SheetNumber{index}"
        form = {
            "/Type": "/XObject",
            "/Subtype": "/Form",
            "/BBox": list(overlay.mediabox),
            "/Resources": overlay.raw_get("/Resources"),
        }
        drawing = stream(overlay.get_contents().get_data(), form)
        add_resource(page, "/XObject", name, added(writer, drawing))
        return f"{name} Do".encode()

    return stamp
