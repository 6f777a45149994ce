"""What DOCX and XLSX files share: the same content gives the same bytes, and a logo is a PNG."""

import datetime
import io
import re
import zipfile
from dataclasses import dataclass

from reportgen.core.messages import labelled
from reportgen.documents.assets.logo import as_picture
from reportgen.documents.content.title_block import title_block
from reportgen.documents.page import Page
from reportgen.documents.print_setup import PrintSetup

NO_TIME = datetime.datetime(1980, 1, 1)
FONT = "Arial"
"""Ours cannot be embedded, and every office suite has this one or its twin."""
QUIET, RULE, SHADE, WARNING = "586169", "D3D9DE", "F2F4F6", "8A5200"
"""The colours of style.css."""

_PROPERTIES = "docProps/core.xml"
_TIME_OF_SAVING = re.compile(rb"(<dcterms:modified[^>]*>)[^<]*")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_LOGO_MM = (50, 13)


@dataclass(frozen=True)
class Logo:
    png: bytes
    pixels: int
    """Across."""
    width: float
    """On the page, in mm."""


def logo_of(setup: PrintSetup) -> Logo | None:
    if not setup.logo:
        return None
    png, (across, down) = as_picture(*setup.logo)
    return Logo(png, across, min(_LOGO_MM[0], _LOGO_MM[1] * across / down))


def identity_of(page: Page) -> list[object]:
    """The title block's fields that are filled in, for a line at the foot of each page."""
    language = page.setup.language(page.language)
    block = title_block(page.setup.header, (), page.kind, language, page.language, page.title)
    owner, _, _, number = block.first_row
    further = (labelled(field.label, field.value) for field in block.second_row[:-1] if field.value)
    return [*filter(None, (owner.value, number.value)), *further]


def fit_for_xml(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)


def without_times(stamped: io.BytesIO) -> bytes:
    plain = io.BytesIO()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, NO_TIME.timetuple()[:6])
            entry.create_system = 0
            data = source.read(name)
            if name == _PROPERTIES:
                data = _TIME_OF_SAVING.sub(rb"\g<1>1980-01-01T00:00:00Z", data)
            target.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return plain.getvalue()
