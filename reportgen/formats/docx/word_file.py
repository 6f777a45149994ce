"""A DOCX in the making, with our head and foot. Whatever it is given prints in its language."""

import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import docx
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.oxml.ns import qn
from docx.shared import Emu, Mm

from reportgen.core.language import PLACEHOLDER
from reportgen.core.messages import msg
from reportgen.documents.assets.colours import readable
from reportgen.documents.content.layout import runs_long
from reportgen.documents.content.quotation_sheet import DISCLAIMER
from reportgen.documents.page import Page
from reportgen.formats.docx import styles
from reportgen.formats.docx.styles import border, element
from reportgen.formats.office import NO_TIME, fit_for_xml, identity_of, logo_of, without_times

_PAPERS = {"A4": (210, 297), "Letter": (215.9, 279.4)}
_LEFT, _RIGHT, _TOP, _BOTTOM = 18, 14, 16, 22  # mm
_LONGEST_PROPERTY = 255
_FIELDS = {"sheet": "PAGE", "sheets": "NUMPAGES"}


@dataclass(frozen=True)
class Styled:
    """A value in a character style."""

    value: object
    style: str


Paragraph = tuple[object, ...]
"""The name of its style, and then its values."""
Cell = Sequence[Paragraph]


class WordFile:
    def __init__(self, page: Page) -> None:
        self._page = page
        self._language = page.setup.language(page.language)
        self._accent = readable(page.setup.header.brand.color).lstrip("#").upper()
        self._file: Any = docx.Document()
        styles.define(self._file.styles, self._accent, self._language.tag)
        self._style_ids = {style.name: style.style_id for style in self._file.styles}
        section = self._file.sections[0]
        width, height = _PAPERS[page.setup.paper]
        self.width = width - _LEFT - _RIGHT
        section.page_width, section.page_height = Mm(width), Mm(height)
        section.left_margin, section.right_margin = Mm(_LEFT), Mm(_RIGHT)
        section.top_margin, section.bottom_margin = Mm(_TOP), Mm(_BOTTOM)
        section.header_distance, section.footer_distance = Mm(7), Mm(9)
        self._describe()
        self._frame(section)
        self._head()

    def text(self, value: object) -> str:
        return self._language.text(value)

    def paragraph(self, style: str, *values: object) -> Any:
        return self._write(self._file.add_paragraph(), (style, *values))

    def table(self, widths: Sequence[float | None], style: str = styles.RULED) -> Any:
        """In mm; the columns without a width share the rest."""
        rest = (self.width - sum(filter(None, widths))) / max(1, widths.count(None))
        table = self._file.add_table(0, len(widths), style)
        table.autofit = False
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width or rest)
        return table

    def row(self, table: Any, *cells: Cell, is_head: bool = False, held: bool = False) -> Any:
        """The last cell takes the remaining columns. A `held` row stays with the next one."""
        row = table.add_row()
        last, *spare = row._tr.tc_lst[len(cells) - 1 :]
        for own in spare:
            last.grid_span, last.width = last.grid_span + 1, Emu(last.width + own.width)
            row._tr.remove(own)
        properties = row._tr.get_or_add_trPr()
        if not runs_long(cells):  # Word cuts off what a row that cannot split has beyond a page
            properties.append(element("<w:cantSplit/>"))
        if is_head:
            properties.append(element("<w:tblHeader/>"))
        for cell, paragraphs in zip(row.cells, cells, strict=False):
            for index, own in enumerate(paragraphs or [(styles.CELL,)]):
                written = self._write(cell.add_paragraph() if index else cell.paragraphs[0], own)
                written.paragraph_format.keep_with_next = held or is_head or None
        return row

    def rule(self, cell: Any, side: str, colour: str = "", eighths_of_point: int = 6) -> None:
        _set_border(cell._tc, border(side, colour or self._accent, eighths_of_point))

    def join(self, above: Any, below: Any) -> None:
        """Two rows, with no rule between them."""
        for row, side in ((above, "bottom"), (below, "top")):
            for cell in row._tr.tc_lst:
                _set_border(cell, f'<w:{side} w:val="nil"/>')

    def as_bytes(self) -> bytes:
        stamped = io.BytesIO()
        self._file.save(stamped)
        return without_times(stamped)

    def _write(self, paragraph: Any, content: Paragraph) -> Any:
        style, *values = content
        paragraph._p.style = self._style_ids[style]  # by name, each would search all the styles
        for value in values:
            own = value if isinstance(value, Styled) else Styled(value, "")
            if own.value is not None and (text := fit_for_xml(self.text(own.value))):
                paragraph.add_run(text)._r.style = self._style_ids.get(own.style)
        return paragraph

    def _describe(self) -> None:
        header, properties = self._page.setup.header, self._file.core_properties
        properties.title = f"{self._page.title} · {header.number}"[:_LONGEST_PROPERTY]
        properties.author = header.author or header.brand.name or "reportgen"
        properties.language, properties.comments = self._language.tag, ""
        properties.created = properties.modified = NO_TIME
        package = self._file.part.package
        for key, link in list(package.rels.items()):
            if link.reltype.endswith("/thumbnail"):  # of python-docx's empty template
                del package.rels[key]
        for setting in self._file.settings.element.xpath("//*[@w:name='compatibilityMode']"):
            setting.set(qn("w:val"), "15")

    def _head(self) -> None:
        header = self._page.setup.header
        title = f" · {header.title}" if header.title else ""
        brand: list[Paragraph] = [
            (styles.OWNER, Styled(header.brand.name, styles.STRONG)),
            (styles.OWNER, Styled(header.brand.address, styles.LABEL)),
        ]
        row = self.row(
            self.table([None, 62], styles.PLAIN),
            [
                (styles.TITLE, self._page.title),
                (styles.SUBTITLE, Styled(header.number, styles.STRONG), title),
            ],
            brand,
        )
        for cell in row.cells:
            self.rule(cell, "bottom", eighths_of_point=12)
        if logo := logo_of(self._page.setup):
            above = row.cells[1].paragraphs[0].insert_paragraph_before(style=styles.OWNER)
            picture = above.add_run().add_picture(io.BytesIO(logo.png), Mm(logo.width))
            picture._inline.docPr.set("descr", header.brand.name)

    def _frame(self, section: Any) -> None:
        """What every page shows. The word processor counts the sheets."""
        if self._page.setup.draft:
            self._write(
                section.header.paragraphs[0], (styles.OWNER, Styled(msg("DRAFT"), styles.OPEN))
            )
        self._write(section.footer.paragraphs[0], (styles.FOOTER, DISCLAIMER))
        identity = " · ".join(map(self._language.text, identity_of(self._page)))
        foot = self._write(section.footer.add_paragraph(), (styles.FOOTER, identity, "\t"))
        foot.paragraph_format.tab_stops.add_tab_stop(Mm(self.width), WD_TAB_ALIGNMENT.RIGHT)
        foot.add_run(self._language.text(msg("Sheet")) + "\u00a0")
        pieces = PLACEHOLDER.split(self._language.translate(msg("{sheet} of {sheets}")))
        for index, piece in enumerate(pieces):
            if index % 2:
                field = (
                    f'<w:fldSimple w:instr="{_FIELDS[piece]}"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
                )
                foot._p.append(element(field))
            else:
                foot.add_run(piece.replace(" ", "\u00a0"))


def _set_border(cell: Any, line: str) -> None:
    cell.get_or_add_tcPr().append(element(f"<w:tcBorders>{line}</w:tcBorders>"))
