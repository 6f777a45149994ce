"""Serve what a page loads, and find the faults that PlutoPrint would pass over."""

import io
import re

import plutoprint
from defusedxml import ElementTree

from reportgen.documents.assets.rasters import as_png, upright_rgb
from reportgen.formats.pdf.own_files import FOLDER, content_at
from reportgen.formats.pdf.pluto.page_source import with_plain_tags
from reportgen.formats.pdf.pluto.styles import INLINE, page_rules

_FONTS = (b"\0\1\0\0", b"OTTO", b"true", b"ttcf", b"wOFF", b"wOF2")
_XML = re.compile(rb"(\xef\xbb\xbf)?\s*<")
_NOTHING = '<svg xmlns="http://www.w3.org/2000/svg"/>'
_XLINK = "{http://www.w3.org/1999/xlink}href"
_ORIENTATION = 0x0112  # the EXIF tag


class Fetcher(plutoprint.ResourceFetcher):
    def __init__(self, files: dict[str, bytes]) -> None:
        self._files = files
        self._served: dict[str, plutoprint.ResourceData] = {}
        self.faults: list[str] = []
        self.texts: list[bytes] = []
        """The SVG images and style sheets, which may print characters of their own."""

    def fetch_url(self, url: str) -> plutoprint.ResourceData:
        if url not in self._served:  # a page may be laid out several times
            self._served[url] = self._load(url.removeprefix(INLINE))
        return self._served[url]

    def _load(self, url: str) -> plutoprint.ResourceData:
        try:
            data, kind = content_at(url, self._files)
            if kind == "text/css" or _XML.match(data):
                self.texts.append(data)
            return _checked(data, kind, in_folder=url.startswith(FOLDER))
        except Exception as error:  # PlutoPrint would print it and go on
            self.faults.append(f"Failed to load {url[:80]}: {error}")
            return plutoprint.ResourceData(_NOTHING, "image/svg+xml")


def _checked(data: bytes, kind: str, in_folder: bool) -> plutoprint.ResourceData:
    if kind == "text/css":
        return plutoprint.ResourceData(page_rules(data.decode("utf-8-sig")), kind, "utf-8")
    if data.startswith(_FONTS):
        from fontTools.ttLib import TTFont

        TTFont(io.BytesIO(data), fontNumber=0).getBestCmap()
        return plutoprint.ResourceData(data)
    if _XML.match(data):
        _check_svg(data, in_folder)
        svg = with_plain_tags(data.decode("latin-1")).encode("latin-1")
        return plutoprint.ResourceData(svg, "image/svg+xml")
    return plutoprint.ResourceData(_raster(data))


def _check_svg(data: bytes, in_folder: bool) -> None:
    """Its references that would never be asked for here."""
    root = ElementTree.fromstring(data)
    if b"href" not in data:
        return
    for element in root.iter():
        address = element.get("href") or element.get(_XLINK) or "#"
        name = element.tag.rpartition("}")[2]
        lost = name == "use" or (name == "image" and not in_folder)
        if lost and not address.startswith(("#", "data:")):
            raise ValueError(f"it refers to {address[:200]}")


def _raster(data: bytes) -> bytes:
    from PIL import Image

    with Image.open(io.BytesIO(data)) as image:
        image.load()
        plain = image.format in ("PNG", "JPEG") and image.mode in ("L", "RGB", "RGBA")
        upright = image.getexif().get(_ORIENTATION, 1) == 1
        return data if plain and upright else as_png(upright_rgb(image))
