"""The XML inside a workbook as a stream, so that its size costs no memory."""

from collections.abc import Collection, Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat
from zipfile import ZipFile

_MOST_DESCENDANTS = 100_000
_DEEPEST = 100


def elements(archive: ZipFile, part: str, whole: Collection[str] = ()) -> Iterator[Element]:
    """Each element in its order: those in `whole` with their content, the others without.

    Names lose their prefixes, which also makes Strict Open XML read as the usual kind.
    """
    collector, parser = _Collector(whole), expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = collector.start
    parser.EndElementHandler = collector.end
    parser.CharacterDataHandler = collector.text
    parser.EntityDeclHandler = _refuse_entities
    with archive.open(part) as xml:
        while chunk := xml.read(1 << 16):
            parser.Parse(chunk)
            yield from collector.ready
            collector.ready.clear()
        parser.Parse(b"", True)
        yield from collector.ready


@lru_cache(maxsize=1024)
def _local(name: str) -> str:
    return name.rpartition(":")[2]


class _Collector:
    def __init__(self, whole: Collection[str]) -> None:
        self.ready: list[Element] = []
        self._whole = whole
        self._builder: TreeBuilder | None = None
        self._depth = self._top = self._descendants = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag, own = _local(name), {_local(key): value for key, value in attributes.items()}
        self._depth += 1
        if self._builder is None and tag in self._whole:
            self._builder, self._top, self._descendants = TreeBuilder(), self._depth, 0
        if self._builder is None:
            self.ready.append(Element(tag, own))
        else:
            self._descendants += 1
            self._builder.start(tag, own)
        if self._descendants > _MOST_DESCENDANTS or self._depth > _DEEPEST:
            raise ValueError(f"no spreadsheet program writes such a {tag}")

    def end(self, name: str) -> None:
        if self._builder is not None:
            element = self._builder.end(_local(name))
            if self._depth == self._top:
                self.ready.append(element)
                self._builder = None
        self._depth -= 1

    def text(self, text: str) -> None:
        if self._builder is not None:
            self._builder.data(text)


def _refuse_entities(*_: object) -> None:
    raise ValueError("a workbook declares no entities")
