"""Look into a PDF as cairo writes it, and append to it.

pypdf can do both, but takes half as long for it as PlutoPrint takes for the whole document.
"""

import re
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from reportgen.formats.pdf.pluto.page_source import Heading

_STREAM = re.compile(rb" 0 obj\n(<<(?:(?!endobj).){0,600}?>>)\nstream\n", re.DOTALL)
_CREATOR = re.compile(rb"/Creator \((?:\\.|[^\\)])*\)")
_PLACE = re.compile(rb"\(([^()]*)\)\s*\[\s*(\d+) 0 R")
_CHARACTER_MAP = b"/CIDInit"
_NO_CHARACTER = b" <fffd>"
_LONGEST_HEAD = 400  # compressed, of which the first bytes tell what a stream is


@dataclass
class _Bookmark:
    number: int
    level: int
    entries: str
    children: list["_Bookmark"] = field(default_factory=list)


class CairoFile:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self._streams = [(found[1], found.end()) for found in _STREAM.finditer(data)]
        self._trailer = self._streams[-1][0]
        self._objects = dict(self._packed_objects())
        self._names = names = b"".join(own for own in self._objects.values() if b"/XYZ" in own)
        self.places = {name.decode("latin-1"): int(page) for name, page in _PLACE.findall(names)}
        """By the id of each element that a link leads to, a number that stands for its page."""

    def height_of(self, name: str) -> float | None:
        """In points above the paper's lower edge, for one of the `places`."""
        place = rb"\(%s\)\s*\[\s*\d+ 0 R\s*/XYZ\s+\S+\s+([\d.]+)" % re.escape(name.encode())
        return float(found[1]) if (found := re.search(place, self._names)) else None

    def has_nameless_glyph(self) -> bool:
        """One that stands for no character, as the box does that replaces a missing one."""
        return any(
            _NO_CHARACTER in self._inflated(start)
            for head, start in self._streams
            if b"/FlateDecode" in head and self._begins(start, _CHARACTER_MAP)
        )

    def completed(self, headings: Sequence[Heading], language: str) -> bytes:
        """The file with bookmarks, language and creator: an incremental update (ISO 32000)."""
        root, first_free = _number(self._trailer, b"Root"), _number(self._trailer, b"Size")
        objects = self._objects
        info = _number(self._trailer, b"Info")
        shown = [own for own in headings if own.anchor in self.places]
        outline = _outline(shown, first_free)
        entries = f"/Lang {_text(language)} " if language else ""
        entries += f"/Outlines {first_free} 0 R " if shown else ""
        catalog = objects[root].decode("latin-1").rstrip().removesuffix(">>") + entries + ">>"
        about = _CREATOR.sub(b"/Creator (reportgen)", objects[info]).decode("latin-1")
        return self._with({root: catalog, info: about, **dict(_linked(outline, ""))})

    def _begins(self, start: int, first: bytes) -> bool:
        packed = self._data[start : start + _LONGEST_HEAD]
        return zlib.decompressobj().decompress(packed, len(first)) == first

    def _inflated(self, start: int) -> bytes:
        return zlib.decompressobj().decompress(memoryview(self._data)[start:])

    def _packed_objects(self) -> Iterator[tuple[int, bytes]]:
        for head, start in self._streams:
            if b"/ObjStm" in head:
                content, first = self._inflated(start), _number(head, b"First")
                index = list(map(int, content[:first].split()))
                spans = pairwise([*index[1::2], len(content)])
                for number, (begin, end) in zip(index[::2], spans, strict=True):
                    yield number, content[first + begin : first + end]

    def _with(self, objects: dict[int, str]) -> bytes:
        data, places = bytearray(self._data), {}
        for number, content in sorted(objects.items()):
            places[number] = len(data)
            data += f"{number} 0 obj\n{content}\nendobj\n".encode("latin-1")
        own = max(objects) + 1
        places[own] = len(data)
        table = b"".join(b"\1" + place.to_bytes(4) + b"\0" for place in places.values())
        root, info = (_number(self._trailer, key) for key in (b"Root", b"Info"))
        previous = int(self._data.rpartition(b"startxref")[2].split()[0])
        data += (
            f"{own} 0 obj\n<< /Type /XRef /Size {own + 1} /W [1 4 1] /Length {len(table)} "
            f"/Index [{' '.join(f'{number} 1' for number in places)}] /Root {root} 0 R "
            f"/Info {info} 0 R /Prev {previous} >>\nstream\n"
        ).encode()
        ending = f"\nendstream\nendobj\nstartxref\n{places[own]}\n%%EOF\n"
        return bytes(data + table + ending.encode())


def _number(dictionary: bytes, key: bytes) -> int:
    return int(dictionary.partition(b"/" + key + b" ")[2].split()[0])


def _text(text: str) -> str:
    return f"<feff{text.encode('utf-16-be').hex()}>"


def _outline(headings: Sequence[Heading], first_number: int) -> _Bookmark:
    path = [_Bookmark(first_number, 0, "/Type /Outlines")]
    for number, heading in enumerate(headings, start=first_number + 1):
        while path[-1].level >= heading.level:
            path.pop()
        entries = f"/Title {_text(heading.title)} /Dest ({heading.anchor})"
        path[-1].children.append(bookmark := _Bookmark(number, heading.level, entries))
        path.append(bookmark)
    return path[0]


def _linked(bookmark: _Bookmark, links: str) -> list[tuple[int, str]]:
    """The objects of a bookmark and of all below it."""
    children, below = bookmark.children, []
    for index, child in enumerate(children):
        own = f"/Parent {bookmark.number} 0 R"
        if index > 0:
            own += f" /Prev {children[index - 1].number} 0 R"
        if index + 1 < len(children):
            own += f" /Next {children[index + 1].number} 0 R"
        below += _linked(child, own)
    if children:
        links += f" /First {children[0].number} 0 R /Last {children[-1].number} 0 R"
        links += f" /Count {len(below)}"
    return [(bookmark.number, f"<< {bookmark.entries} {links} >>"), *below]
