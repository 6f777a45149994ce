"""Lay out HTML as PDF. Importing this module loads WeasyPrint and Pango."""

import datetime
import gc
import io
import logging
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from functools import cache
from typing import Any
from urllib.parse import unquote

from weasyprint import CSS, HTML, Attachment
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from reportgen.core import resources
from reportgen.documents.assets.fonts import FACES
from reportgen.documents.assets.rasters import in_plain_colours
from reportgen.documents.print_setup import PrintSetup

_FOLDER = "file:///own-templates/"  # no real folder: see _OwnFiles
_TYPES = {"css": "text/css", "svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}
_POINTS = 0.75  # in a CSS pixel
_NO_DATE = datetime.date(1980, 1, 1)
# Without HarfBuzz-Subset the files are the same to a reader; `doctor` mentions it.
_HARMLESS = "Using fontTools instead of HarfBuzz-Subset"


class LayoutError(Exception):
    """WeasyPrint left something out, which it would otherwise do in silence."""


Area = tuple[float, float, float, float]


@dataclass(frozen=True)
class Pdf:
    data: bytes
    pages: int
    anchors: Mapping[str, tuple[int, Area]] = field(default_factory=dict)
    """For each element with an id, its page from 0 and its area in points."""


def render_pdf(html: str, setup: PrintSetup, attachment: bytes | None = None) -> Pdf:
    """With an attachment, the file is PDF/A-3b."""
    files = dict((*setup.templates, *filter(None, [setup.logo])))
    with _no_warnings():
        fonts, built_in = _style()
        fetcher = _OwnFiles(files)
        own = (
            [CSS(_FOLDER + "style.css", url_fetcher=fetcher, font_config=fonts)]
            if "style.css" in files
            else []
        )
        source = HTML(string=html, base_url=_FOLDER, url_fetcher=fetcher)
        options = {"pdf_variant": "pdf/a-3b"} if attachment else {}
        document = source.render(font_config=fonts, stylesheets=[built_in, *own], **options)
        if attachment:
            document.metadata.attachments = [_results_file(attachment, setup)]
        # A part of a bound PDF/A file has no attachment, but its images end up in that file.
        finisher = _without_interpolation if attachment or setup.pdfa else None
        data = document.write_pdf(finisher=finisher, **options)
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


def _anchors(pages: list[Any]) -> dict[str, tuple[int, Area]]:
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

    def __init__(self, files: Mapping[str, bytes]) -> None:
        super().__init__(allowed_protocols=["data"])
        self._files = files

    def fetch(self, url: str, headers: Any = None) -> Any:
        name = unquote(url.removeprefix(_FOLDER))
        if name in self._files:
            data, kind = self._files[name], _TYPES.get(name.rpartition(".")[2].lower(), "")
        else:
            response = super().fetch(url, headers)
            with closing(response):
                data, kind = response.read(), response.content_type
        if png := in_plain_colours(data):
            data, kind = png, "image/png"
        return URLFetcherResponse(url, data, {"Content-Type": kind})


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
