"""Find where the elements with an id lie. PlutoPrint tells that only of links."""

import io
import re
from collections.abc import Callable
from html import unescape

from reportgen.formats.pdf.engine import Anchors, Area
from reportgen.formats.pdf.pluto.page_source import ATTRIBUTES, ID

_SCHEME = "anchor:"
_TAG = re.compile(rf"<svg\b.*?</svg>|<(\w+)({ATTRIBUTES})>", re.IGNORECASE | re.DOTALL)
_WITHOUT_CONTENT = {"table", "thead", "tbody", "tfoot", "tr", "col", "colgroup"}
_PROBE = '<a href="{}{}" style="position: absolute; top: 0; right: 0; bottom: 0; left: 0"></a>'
_CONTAINING = "<style>[id] { position: relative }</style>"


def ids_in(html: str) -> set[str]:
    tags = _TAG.finditer(html) if " id=" in html else ()
    return {_id_of(tag) for tag in tags} - {""}


def _id_of(tag: re.Match[str]) -> str:
    found = ID.search(tag[2] or "")
    return unescape("".join(filter(None, found.groups()))) if found else ""


def anchors_in(html: str, ids: set[str], lay_out: Callable[[str], bytes]) -> Anchors:
    """Lays out a copy of the page, in which a link covers each such element."""
    if not ids:
        return {}
    probed, names = _with_probes(html, ids)
    from pypdf import PdfReader

    anchors: dict[str, tuple[int, Area]] = {}
    for index, page in enumerate(PdfReader(io.BytesIO(lay_out(probed + _CONTAINING))).pages):
        for link in (own.get_object() for own in page.annotations or ()):
            address = link.get("/A", {}).get("/URI", "")
            if address.startswith(_SCHEME):
                left, bottom, right, top = map(float, link["/Rect"])
                name = names[int(address.removeprefix(_SCHEME))]
                anchors.setdefault(name, (index, (left, bottom, right, top)))
    return anchors


def _with_probes(html: str, ids: set[str]) -> tuple[str, list[str]]:
    names: list[str] = []
    waiting: list[str] = []  # the link of a row goes into its first cell

    def probed(tag: re.Match[str]) -> str:
        if _id_of(tag) in ids:
            waiting.append(_PROBE.format(_SCHEME, len(names)))
            names.append(_id_of(tag))
        if not tag[1] or tag[1].lower() in _WITHOUT_CONTENT:
            return tag[0]
        probes = "".join(waiting)
        waiting.clear()
        return tag[0] + probes

    return _TAG.sub(probed, html), names
