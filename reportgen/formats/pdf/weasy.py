"""The reference engine, and the one that writes PDF/A. Importing this loads Pango."""

import datetime
import gc
import io
import logging
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

from weasyprint import CSS, HTML, Attachment
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from reportgen.core import resources
from reportgen.documents.assets.fonts import FACES
from reportgen.documents.assets.rasters import in_plain_colours
from reportgen.documents.print_setup import PrintSetup
from reportgen.formats.pdf import spare_room
from reportgen.formats.pdf.engine import Anchors, LayoutError, Pdf
from reportgen.formats.pdf.font_rules import (
    OURS_AS_FALLBACK,
    refuse_missing_characters,
    without_fontconfig_variables,
)
from reportgen.formats.pdf.own_files import FOLDER, STYLE, content_at, own_files

_POINTS = 0.75  # in a CSS pixel
_NO_DATE = datetime.date(1980, 1, 1)
# Without HarfBuzz-Subset the files are the same to a reader; `doctor` mentions it.
_HARMLESS = "Using fontTools instead of HarfBuzz-Subset"


def render_pdf(html: str, setup: PrintSetup, attachment: bytes | None) -> Pdf:
    files = own_files(setup)
    with _no_warnings():
        fonts, built_in = _style()
        fetcher = _OwnFiles(files)
        own = (
            [CSS(FOLDER + STYLE, url_fetcher=fetcher, font_config=fonts)] if STYLE in files else []
        )
        options = {"pdf_variant": "pdf/a-3b"} if attachment else {}

        def laid_out(markup: str) -> Any:
            source = HTML(string=markup, base_url=FOLDER, url_fetcher=fetcher)
            return source.render(font_config=fonts, stylesheets=[built_in, *own], **options)

        document = laid_out(html)
        end = _anchors(document.pages).get(spare_room.ANCHOR)
        if end and (ruling := spare_room.ruling(html, end[1][-1])):
            document = laid_out(html + ruling)
        if attachment:
            document.metadata.attachments = [_results_file(attachment, setup)]
        # A part of a bound PDF/A file has no attachment, but its images end up in that file.
        finisher = _without_interpolation if attachment or setup.pdfa else None
        data = document.write_pdf(finisher=finisher, **options)
        _refuse_borrowed_glyphs(document, html.encode(), *fetcher.texts)
        return Pdf(data, len(document.pages), _anchors(document.pages))


def _without_interpolation(_document: Any, pdf: Any) -> None:
    """PDF/A forbids it, and no style sheet reaches the images inside an SVG."""
    for entry in pdf.objects:
        if "Interpolate" in getattr(entry, "extra", ()):
            entry.extra["Interpolate"] = "false"


def _results_file(data: bytes, setup: PrintSetup) -> Any:
    day = datetime.datetime.combine(setup.header.date or _NO_DATE, datetime.time())
    return Attachment(
        file_obj=io.BytesIO(data),
        name="result.json",
        created=day,
        modified=day,
        relationship="Data",
    )


def _anchors(pages: list[Any]) -> Anchors:
    return {
        name: (
            index,
            (
                left * _POINTS,
                (page.height - bottom) * _POINTS,
                right * _POINTS,
                (page.height - top) * _POINTS,
            ),
        )
        for index, page in enumerate(pages)
        for name, (left, top, right, bottom) in page.anchors.items()
    }


class _OwnFiles(URLFetcher):  # type: ignore[misc]
    """Serves the logo and a project's images from memory. A page reads no file and no network."""

    def __init__(self, files: dict[str, bytes]) -> None:
        super().__init__(allowed_protocols=["data"])
        self._files = files
        self.texts: list[bytes] = []
        """The style sheets and the SVG files that it has served."""

    def fetch(self, url: str, headers: Any = None) -> Any:
        data, kind = content_at(url, self._files)
        if kind.startswith(("text/", "image/svg")):
            self.texts.append(data)
        if png := in_plain_colours(data):
            data, kind = png, "image/png"
        return URLFetcherResponse(url, data, {"Content-Type": kind})


@cache
def _style() -> tuple[Any, Any]:
    fonts = _font_configuration()
    faces = "".join(
        f'@font-face {{ font-family: "{face.family}"; font-weight: {face.weight}; '
        f'src: url("{face.path.as_uri()}") }}'
        for face in FACES
    )
    rules = (resources.TEMPLATES / "style.css").read_text(encoding="utf-8")
    fetcher = URLFetcher(allowed_protocols=["file"])
    return fonts, CSS(string=faces + rules, font_config=fonts, url_fetcher=fetcher)


def _font_configuration() -> Any:
    """The machine's own, so that a template can name an installed font."""
    usual = escape(os.environ.get("FONTCONFIG_FILE", "fonts.conf"))
    search_path = os.environ.get("FONTCONFIG_PATH")
    rules = f'<fontconfig><include ignore_missing="yes">{usual}</include>{OURS_AS_FALLBACK}'
    with tempfile.TemporaryDirectory(prefix="reportgen-") as folder, without_fontconfig_variables():
        (file := Path(folder, "reportgen.conf")).write_text(f"{rules}</fontconfig>", "utf-8")
        os.environ["FONTCONFIG_FILE"] = str(file)
        if search_path:
            os.environ["FONTCONFIG_PATH"] = search_path
        return FontConfiguration()


def _refuse_borrowed_glyphs(document: Any, *texts: bytes) -> None:
    """A character that our fonts lack may not come from a font that no template names."""
    if others := {font.family for font in document.fonts.values()} - {f.family for f in FACES}:
        named = b"".join(texts).lower()
        if any(family.encode().lower() not in named for family in others):
            refuse_missing_characters(*texts)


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
