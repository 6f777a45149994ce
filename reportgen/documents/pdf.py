"""Lay out HTML as PDF. Importing this module loads WeasyPrint and Pango."""

import gc
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher

from reportgen import resources
from reportgen.documents.fonts import FACES

# Without HarfBuzz-Subset the files are the same to a reader; `doctor` mentions it.
_HARMLESS = "Using fontTools instead of HarfBuzz-Subset"


class LayoutError(Exception):
    """WeasyPrint left something out, which it would otherwise do in silence."""


@dataclass(frozen=True)
class Pdf:
    data: bytes
    pages: int


def render_pdf(html: str) -> Pdf:
    with _no_warnings():
        fonts, style = _style()
        # Figures are part of the page's text, so a page needs no file and no network.
        page = HTML(string=html, url_fetcher=URLFetcher(allowed_protocols=["data"]))
        document = page.render(font_config=fonts, stylesheets=[style])
        return Pdf(document.write_pdf(), len(document.pages))


@cache
def _style() -> tuple[Any, Any]:
    fonts = FontConfiguration()
    faces = "".join(
        f'@font-face {{ font-family: "{face.family}"; font-weight: {face.weight}; '
        f'src: url("{face.path.as_uri()}") }}'
        for face in FACES
    )
    rules = (resources.TEMPLATES / "style.css").read_text(encoding="utf-8")
    fetcher = URLFetcher(allowed_protocols=["file"])
    return fonts, CSS(string=faces + rules, font_config=fonts, url_fetcher=fetcher)


def release_fonts() -> None:
    """Let WeasyPrint remove its temporary copies of the fonts."""
    _style.cache_clear()
    gc.collect()


class _Warnings(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.texts: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if not record.getMessage().startswith(_HARMLESS):
            self.texts.append(record.getMessage())


@contextmanager
def _no_warnings() -> Iterator[None]:
    logger, warnings = logging.getLogger("weasyprint"), _Warnings()
    logger.addHandler(warnings)
    try:
        yield
    finally:
        logger.removeHandler(warnings)
    if warnings.texts:
        raise LayoutError(warnings.texts[0])
