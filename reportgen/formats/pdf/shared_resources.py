"""Let the parts of a bound file share their fonts, images and colour profiles."""

import hashlib
import re
from collections import defaultdict
from typing import Any

from pypdf import PdfWriter
from pypdf.generic import IndirectObject, StreamObject

from reportgen.formats.pdf.objects import resources_of

_OUR_FONT = re.compile(r"/[A-Z]{6}\+((?:Reportgen-|SourceSansPro-|DejaVuSans).*)")
_CODE_AND_TEXT = re.compile(rb"<\w+> <\w*>")


class SharedResources:
    """With `plain_glyphs`, a subset of one of our fonts also serves for any smaller one."""

    def __init__(self, writer: PdfWriter, plain_glyphs: bool) -> None:
        self._writer = writer
        self._plain_glyphs = plain_glyphs
        self._by_content: dict[bytes, Any] = {}
        self._subsets: dict[tuple[str, str], list[tuple[set[bytes], Any]]] = defaultdict(list)

    def redirect(self, owner: Any, seen: set[int]) -> None:
        """Point the resources of a part's page or form at their copies in the bound file."""
        if "/Resources" not in owner or id(resources := owner["/Resources"]) in seen:
            return
        seen.add(id(resources))
        for group, name, member in self._members(resources, "/Font"):
            group[name] = self._font(member)
        for group, name, member in self._members(resources, "/ColorSpace"):
            if member[0] == "/ICCBased":
                group[name] = self._copy(member)
        for kind in ("/XObject", "/Pattern"):
            for group, name, member in self._members(resources, kind):
                if member.get("/Subtype") == "/Image":
                    group[name] = self._copy(member)
                else:
                    self.redirect(member, seen)

    def _members(self, resources: Any, kind: str) -> list[tuple[Any, Any, Any]]:
        """Those that are not redirected yet."""
        group = resources_of(resources, kind)
        return [
            (group, name, member.get_object())
            for name, member in group.items()
            if not (isinstance(member, IndirectObject) and member.pdf is self._writer)
        ]

    def _font(self, font: Any) -> Any:
        ours = _OUR_FONT.fullmatch(font.get("/BaseFont", ""))
        table = font["/ToUnicode"].get_data() if "/ToUnicode" in font else b""
        if not (self._plain_glyphs and ours and b"bfchar" in table and b"bfrange" not in table):
            return self._copy(font)
        codes = set(_CODE_AND_TEXT.findall(table))
        earlier = self._subsets[ours[1], font["/Subtype"]]
        for held, copy in earlier:
            if codes <= held:
                return copy
        copy = self._cloned(font)
        earlier[:] = [*(own for own in earlier if not own[0] <= codes), (codes, copy)]
        return copy

    def _copy(self, resource: Any) -> Any:
        key = hashlib.sha256(repr(_content(resource)).encode()).digest()
        if key not in self._by_content:
            self._by_content[key] = self._cloned(resource)
        return self._by_content[key]

    def _cloned(self, resource: Any) -> Any:
        copy = resource.clone(self._writer)
        return getattr(copy, "indirect_reference", None) or copy


def _content(value: Any) -> object:
    """With all that it refers to, and without the numbers that its own file gave the objects."""
    value = value.get_object()
    if isinstance(value, dict):
        # The method of the base class leaves a stream compressed.
        data = StreamObject.get_data(value) if isinstance(value, StreamObject) else b""
        entries = {key: _content(own) for key, own in value.items()}
        return entries, hashlib.sha256(data).digest()
    return list(map(_content, value)) if isinstance(value, list) else value
