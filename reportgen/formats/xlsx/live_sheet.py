"""A worksheet that is written downwards, prints as a page and stores its formulas' values.

openpyxl cannot store such a value, and a viewer that does not calculate would show none.
"""

import io
import re
import textwrap
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import xlsxwriter

from reportgen.core.messages import msg
from reportgen.core.money import decimals_of
from reportgen.documents.assets.colours import readable
from reportgen.documents.assets.fonts import count_lines
from reportgen.documents.page import Page
from reportgen.formats.office import FONT, NO_TIME, fit_for_xml, identity_of, logo_of, without_times

Look = dict[str, object]
"""The properties of an XlsxWriter format."""

_PAPERS = {"A4": 9, "Letter": 1}
_FONT_SIZE = 9
_FONT = {"font_name": FONT, "font_size": _FONT_SIZE}
_MM_OF_CHARACTER = 1.85
_MM_OF_POINT = 0.3528 * 1.16  # as the spreadsheet's font runs wider than ours
_LEADING = 1.28
_PIXELS_OF_MM = 96 / 25.4
_LONGEST_IN_A_ROW = 2000  # characters; a row cannot be higher than 409 points
_HIGHEST_ROW = 409
_LONGEST_FOOTER = 190


class LiveSheet:
    def __init__(self, page: Page, widths: Sequence[float]) -> None:
        """`widths` are in characters."""
        self.language = page.setup.language(page.language)
        self.accent = readable(page.setup.header.brand.color)
        self.row = 0
        self._page, self._widths = page, widths
        self._data = io.BytesIO()
        options = {"in_memory": True, "default_format_properties": _FONT}
        self._book = xlsxwriter.Workbook(self._data, options)
        self._sheet = self._book.add_worksheet(re.sub(r"[][:*?/\\']", " ", page.title)[:31])
        self._formats: dict[str, Any] = {}
        self._height = 0.0
        self._breaks: list[int] = []
        for column, width in enumerate(widths):
            self._sheet.set_column(column, column, width, self._format({}))
        self._set_up_printing()

    @property
    def money(self) -> Look:
        """With the sign where the language puts it. The reader's program chooses the marks."""
        currency = self._page.setup.header.currency
        decimals = decimals_of(currency)
        digits = "#,##0." + "0" * decimals if decimals else "#,##0"
        sample = self.language.money(Decimal(1), currency) if currency else "1"
        before, after = (f'"{own}"' if own else "" for own in re.split(r"1(?:.0+)?", sample))
        return {"num_format": before + digits + after, "align": "right", "text_wrap": False}

    def next_row(self, gap: int = 0) -> None:
        if self._height:
            self._sheet.set_row(self.row, min(_HIGHEST_ROW, self._height + 4))
        self.row, self._height = self.row + 1 + gap, 0

    def new_page(self) -> None:
        self._breaks.append(self.row)

    def text(self, column: int, value: object, look: Look, last: int | None = None) -> None:
        """In one cell, or across those up to `last`. It is text, whatever it looks like."""
        self.pieces(column, [(value, {})], look, last)

    def pieces(
        self,
        column: int,
        pieces: Sequence[tuple[object, Look]],
        look: Look,
        last: int | None = None,
    ) -> None:
        """Texts of several looks in one cell."""
        texts = [(fit_for_xml(self.language.text(v)), own) for v, own in pieces if v is not None]
        texts = [(text, own) for text, own in texts if text]
        whole = "".join(text for text, _ in texts)
        cell = self._format(look | {"quote_prefix": whole.startswith(("=", "+", "-", "@"))})
        if last is not None and last > column:
            self._sheet.merge_range(self.row, column, self.row, last, "", cell)
        if len(texts) == 1 and whole.startswith("<r>"):  # XlsxWriter takes that for its own XML
            texts = [(whole[0], texts[0][1]), (whole[1:], texts[0][1])]
        if len(texts) > 1:
            runs = (part for text, own in texts for part in (self._format(look | own), text))
            self._sheet.write_rich_string(self.row, column, *runs, cell)
        elif whole:
            self._sheet.write_string(self.row, column, whole, cell)
        else:
            self._sheet.write_blank(self.row, column, None, cell)
        self._make_room(
            [(text, look | own) for text, own in texts],
            sum(self._widths[column : (last or column) + 1]),
        )

    def prose(self, value: object, look: Look, column: int = 0) -> None:
        """From `column` to the right edge, in as many rows as it needs."""
        for line in self.language.text(value).splitlines():
            for piece in textwrap.wrap(line, _LONGEST_IN_A_ROW) or [""]:
                self.text(column, piece, look, len(self._widths) - 1)
                self.next_row()

    def number(self, column: int, value: Decimal | int | None, look: Look) -> None:
        if value is None:
            self._sheet.write_blank(self.row, column, None, self._format(look))
        else:
            self._sheet.write_number(self.row, column, float(value), self._format(look))

    def formula(
        self, column: int, formula: str, value: object, look: Look, last: int | None = None
    ) -> None:
        stored = float(value) if isinstance(value, Decimal) else self.language.text(value)
        if last is not None:
            self._sheet.merge_range(self.row, column, self.row, last, "", self._format(look))
        self._sheet.write_formula(self.row, column, f"={formula}", self._format(look), stored)

    def literal(self, value: object) -> str:
        """One of our own words, for a formula."""
        return '"{}"'.format(self.language.text(value).replace('"', '""'))

    def logo(self, column: int) -> None:
        """At the right edge of the present row."""
        if not (logo := logo_of(self._page.setup)):
            return
        room = sum(self._widths[column:]) * _MM_OF_CHARACTER - logo.width
        scale = logo.width * _PIXELS_OF_MM / logo.pixels
        options = {
            "image_data": io.BytesIO(logo.png),
            "x_scale": scale,
            "y_scale": scale,
            "x_offset": max(0, round(room * _PIXELS_OF_MM)),
            "description": self._page.setup.header.brand.name,
        }
        self._sheet.insert_image(self.row, column, "logo.png", options)
        self._height = max(self._height, 38)

    def as_bytes(self) -> bytes:
        self._sheet.set_h_pagebreaks(self._breaks)
        self._book.close()
        return without_times(self._data)

    def _make_room(self, texts: Sequence[tuple[str, Look]], width: float) -> None:
        """No program fits a row to the text of joined cells."""
        paragraphs = [("", 0.0)]
        for text, look in texts:
            size = float(str(look.get("font_size", _FONT_SIZE)))
            first, *others = text.split("\n")
            begun, own_size = paragraphs.pop()
            paragraphs += ((begun + first, own_size or size), *((own, size) for own in others))
        room = width * _MM_OF_CHARACTER
        height = sum(
            _LEADING * size * max(1, count_lines(text, size * _MM_OF_POINT, room))
            for text, size in paragraphs
            if size
        )
        self._height = max(self._height, height)

    def _format(self, look: Look) -> Any:
        usual = {"valign": "top", "text_wrap": True}
        if (key := repr(look)) not in self._formats:
            self._formats[key] = self._book.add_format(usual | look)
        return self._formats[key]

    def _set_up_printing(self) -> None:
        setup, sheet = self._page.setup, self._sheet
        header = setup.header
        self._book.set_properties(
            {
                "title": f"{self._page.title} · {header.number}",
                "author": header.author or header.brand.name or "reportgen",
                "created": NO_TIME,
            }
        )
        sheet.hide_gridlines(2)
        sheet.set_paper(_PAPERS[setup.paper])
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.7, 0.55, 0.6, 0.8)
        identity = " · ".join(map(self.language.text, identity_of(self._page)))
        left = identity.replace("&", "&&")[:_LONGEST_FOOTER].rstrip("&")
        sheets = self.language.text(msg("{sheet} of {sheets}", sheet="&P", sheets="&N"))
        sheet.set_footer(f'&L&7&"{FONT}"{left}&R&7&"{FONT}"{sheets}')
