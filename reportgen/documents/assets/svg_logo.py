"""Check a logo in SVG, and paint it where WeasyPrint would leave something out."""

import base64
import re
from collections.abc import Callable
from urllib.parse import unquote_to_bytes
from xml.etree.ElementTree import Element, tostring

from defusedxml.ElementTree import DefusedXMLParser

from reportgen.core.errors import BadValueError, shortened
from reportgen.core.messages import msg
from reportgen.documents.assets.fonts import FACES
from reportgen.reading.files.text_file import MEGABYTE

_SVG = "{http://www.w3.org/2000/svg}"
_MAX_EXPANDED = 10 * MEGABYTE
# WeasyPrint draws these as a browser does.
_PLAIN_ELEMENT = re.compile(
    "svg|g|defs|title|desc|metadata|style|path|rect|circle|ellipse|line|polyline|polygon"
    "|text|tspan|use|clipPath|linearGradient|radialGradient|stop"
)
_EFFECTS = re.compile(r"filter|mask|mix-blend-mode|paint-order|transform-box|@[a-z]")
_UNDRAWABLE = ("foreignObject", "flowRoot")
_FONT = "Source Sans Pro"


class SvgLogo:
    """Raises `BadValueError`, or the `SyntaxError` or `ValueError` of what is no SVG."""

    def __init__(self, data: bytes) -> None:
        parser = _Parser(references=data.count(b"&"))
        parser.feed(data.lstrip())
        self._root: Element = parser.close()
        if self._root.tag == "svg":  # cut from a web page, where it needs no namespace
            for element in self._root.iter():
                element.tag = element.tag if "}" in element.tag else _SVG + element.tag
        if self._root.tag != _SVG + "svg":
            raise ValueError(self._root.tag)
        for element in self._root.iter():
            _check_links(element)
        _check_drawable(self._root)

    @property
    def data(self) -> bytes:
        return tostring(self._root, encoding="unicode").encode()

    def is_plain(self) -> bool:
        """Whether it can go onto the page as lines and text."""
        return "viewBox" in self._root.attrib and all(
            _PLAIN_ELEMENT.fullmatch(element.tag.removeprefix(_SVG))
            and not any(map(_EFFECTS.search, _styles(element)))
            for element in self._root.iter()
            if element.tag.startswith(_SVG)
        )

    def convert_images(self, convert: Callable[[bytes], bytes | None]) -> None:
        """`convert` gets each embedded picture, and may give a PNG to take its place."""
        for element in self._root.iter(_SVG + "image"):
            for attribute, link in _links(element).items():
                head, _, body = link.partition(",")
                data = unquote_to_bytes(body)
                data = base64.b64decode(data + b"==") if head.endswith("base64") else data
                if "svg" not in head and (png := convert(data)):
                    element.set(
                        attribute, f"data:image/png;base64,{base64.b64encode(png).decode()}"
                    )

    def painted(self, width: int, height: int) -> bytes:
        """A PNG that fits the size. Its text is in our own fonts, the same on every machine."""
        from resvg_py import svg_to_bytes

        return svg_to_bytes(
            self.data.decode(),
            width=width,
            height=height,
            dpi=96,
            skip_system_fonts=True,
            font_files=[str(face.path) for face in FACES],
            font_family=_FONT,
            serif_family=_FONT,
            sans_serif_family=_FONT,
        )


class _Parser(DefusedXMLParser):
    """Allows the plain entities that Illustrator writes, but none that read a file or multiply."""

    def __init__(self, references: int) -> None:
        super().__init__()
        self._references = references

    def defused_entity_decl(
        self, name: str, is_parameter: bool, value: str | None, *_: object
    ) -> None:
        if (
            is_parameter
            or value is None
            or "&" in value
            or len(value) * self._references > _MAX_EXPANDED
        ):
            message = msg(
                "The logo's XML entity `{name}` cannot be used. Save it as plain SVG or as PNG.",
                name=shortened(name),
            )
            raise BadValueError(message)


def _links(element: Element) -> dict[str, str]:
    return {name: value.strip() for name, value in element.items() if name.endswith("href")}


def _styles(element: Element) -> list[str]:
    own = [element.text or ""] if element.tag == _SVG + "style" else []
    return [*own, element.get("style", ""), *element.keys()]


def _check_links(element: Element) -> None:
    """A logo reads no other file."""
    name = element.tag.rpartition("}")[2]
    inside = {"image": ("data:",), "feImage": ("data:", "#"), "use": ("#",)}.get(name)
    for link in _links(element).values():
        if inside and not link.startswith(inside):
            message = msg(
                "The logo links to `{name}`, which is not read. Embed that, or save it as PNG.",
                name=shortened(link),
            )
            raise BadValueError(message)


def _check_drawable(element: Element) -> None:
    for child in element:
        name = child.tag.removeprefix(_SVG)
        # In a switch, another child stands in for it. Inkscape leaves empty text frames behind.
        if (
            name in _UNDRAWABLE
            and element.tag != _SVG + "switch"
            and "".join(child.itertext()).strip()
        ):
            message = msg(
                "The logo holds `{name}`, which cannot be drawn. Turn its text into curves, or "
                "save it as PNG.",
                name=name,
            )
            raise BadValueError(message)
        _check_drawable(child)
