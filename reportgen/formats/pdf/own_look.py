"""Which short cuts of binding a project's own style sheets and templates leave open.

They look at every own file, used or not, so the fingerprints hold their answers.
"""

import re

from reportgen.documents.print_setup import PrintSetup

_TITLE_BLOCK = "parts/title_block.html.j2"
_NUMBERS_SHEETS = re.compile(rb"title-block|sheet-number|sheet-count|\bbound\b")
_STYLES_STAMP = re.compile(rb"\.stamp|font-family|font\s*:", re.IGNORECASE)
_CHANGES_GLYPHS = re.compile(rb"font-(face|feature|variant)", re.IGNORECASE)


def sheets_serve_as_parts(setup: PrintSetup) -> bool:
    """Whether a part differs from the single sheet only by the number that binding replaces."""
    return not any(
        name == _TITLE_BLOCK or _is_style(name) or _NUMBERS_SHEETS.search(data)
        for name, data in setup.templates
    )


def has_plain_stamp(setup: PrintSetup) -> bool:
    """Whether a bound file's sheet numbers have the built-in place and typeface."""
    return not any(_is_style(name) and _STYLES_STAMP.search(data) for name, data in setup.templates)


def has_plain_glyphs(setup: PrintSetup) -> bool:
    """Whether the name of a font and a character tell the glyph."""
    return not any(_CHANGES_GLYPHS.search(data) for data in _contents(setup))


def may_bring_fonts(setup: PrintSetup) -> bool:
    return any(b"font-face" in data.lower() for data in _contents(setup))


def _is_style(name: str) -> bool:
    return name.lower().endswith(".css")


def _contents(setup: PrintSetup) -> list[bytes]:
    return [data for _, data in (*setup.templates, *filter(None, [setup.logo]))]
