"""The look of a DOCX, as styles: changing one in the word processor changes every page."""

from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Pt, RGBColor

from reportgen.formats.office import FONT, QUIET, RULE, WARNING

TITLE, SUBTITLE, HEADING, BODY = "Title", "Subtitle", "Heading 1", "Body Text"
CELL, NUMBER, DETAIL, TOTAL = "Table Text", "Table Number", "Table Detail", "Table Total"
HEAD, NUMBER_HEAD, OWNER, FOOTER = "Table Head", "Table Number Head", "Owner", "Footer"
STRONG, LABEL, REVISED, OPEN = "Strong", "Label", "Revised", "Open Item"
RULED, PLAIN = "Ruled Table", "Plain Table"

_PADDING = (
    '<w:tblCellMar><w:top w:w="30" w:type="dxa"/><w:left w:w="0" w:type="dxa"/>'
    '<w:bottom w:w="30" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar>'
)


def element(xml: str) -> Any:
    """Of WordprocessingML, for what python-docx has no method."""
    name, _, rest = xml.replace(">", " >", 1).replace("/ >", " />", 1).partition(" ")
    return parse_xml(f"{name} {nsdecls('w')} {rest}")


def border(side: str, colour: str = RULE, eighths_of_point: int = 4) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths_of_point}" w:space="0" w:color="{colour}"/>'


def define(styles: Any, accent: str, language_tag: str) -> None:
    def paragraph(name: str, base: str | None, size: float, before: float, after: float) -> Any:
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        for theme in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:numPr | w:pPr/w:tabs"):
            theme.getparent().remove(theme)
        style.base_style = styles[base] if base else None
        style.font.size, style.quick_style = Pt(size), True
        form = style.paragraph_format
        form.space_before, form.space_after, form.line_spacing = Pt(before), Pt(after), 1.0
        return style

    paragraph("Normal", None, 9, 0, 0).font.name = FONT
    for own in styles.element.xpath("w:docDefaults//w:lang"):
        own.set(qn("w:val"), language_tag)
    paragraph(BODY, "Normal", 9, 6, 3)
    paragraph(SUBTITLE, "Normal", 11, 0, 0)
    for name, size, before, after in ((TITLE, 18.0, 0, 3), (HEADING, 11, 12, 3)):
        _ink(paragraph(name, "Normal", size, before, after), accent, bold=True)
    paragraph(CELL, "Normal", 8.5, 0, 0)
    for name, size in ((DETAIL, 7.5), (HEAD, 7.5), (FOOTER, 6.5)):
        _ink(paragraph(name, CELL, size, 0, 0), QUIET, bold=name == HEAD)
    for name, base, size in ((NUMBER, CELL, 8.5), (NUMBER_HEAD, HEAD, 7.5), (OWNER, CELL, 8.5)):
        paragraph(name, base, size, 0, 0).paragraph_format.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    paragraph(TOTAL, NUMBER, 11, 2, 2).font.bold = True
    for name, colour in ((LABEL, QUIET), (REVISED, accent), (OPEN, WARNING)):
        _ink(styles.add_style(name, WD_STYLE_TYPE.CHARACTER), colour, bold=name != LABEL)
    rules = f"<w:tblBorders>{border('bottom')}{border('insideH')}</w:tblBorders>"
    for name, borders in ((RULED, rules), (PLAIN, "")):
        table = styles.add_style(name, WD_STYLE_TYPE.TABLE)
        table.element.append(element(f"<w:tblPr>{borders}{_PADDING}</w:tblPr>"))


def _ink(style: Any, colour: str, *, bold: bool) -> None:
    style.font.color.rgb = RGBColor.from_string(colour)
    style.font.bold = bold or None
