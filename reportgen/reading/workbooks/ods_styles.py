"""The styles of an ODS workbook, in the terms of XLSX."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from reportgen.reading.workbooks.cells import Font

_NUMBER_STYLES = ("number-style", "currency-style", "percentage-style")
STYLE_TAGS = ("style", *_NUMBER_STYLES)
_LINE_THROUGH = ("text-line-through-style", "text-line-through-type")
_MOST_ANCESTORS = 20


class Styles:
    def __init__(self) -> None:
        self._own: dict[tuple[str, str], dict[str, str]] = {}
        self._numbers: dict[str, Element] = {}

    def add(self, style: Element) -> None:
        name = style.get("name", "")
        if style.tag in _NUMBER_STYLES:
            self._numbers[name] = style
            return
        properties = dict(style.attrib)
        for group in (*style.iterfind("text-properties"), *style.iterfind("table-properties")):
            properties |= group.attrib
        # LibreOffice writes either of the two alone.
        if lines := [properties[name] for name in _LINE_THROUGH if name in properties]:
            properties["struck"] = "no" if "none" in lines else "yes"
        self._own[style.get("family", ""), name] = properties

    def hides_sheet(self, name: str) -> bool:
        return self._property("table", name, "display") == "false"

    def font(self, family: str, name: str, around: Font) -> Font:
        struck = self._property(family, name, "struck")
        position = self._property(family, name, "text-position")
        return Font(
            struck == "yes" if struck else around.struck,
            bool(re.match("super|[1-9]", position)) if position else around.raised,
        )

    def number_format(self, name: str) -> str:
        style = self._numbers.get(self._property("table-cell", name, "data-style-name"))
        if style is None:
            return ""
        sections = []
        for case in style.iterfind("map"):
            test = case.get("condition", "").removeprefix("value()").replace("!=", "<>")
            if (other := self._numbers.get(case.get("apply-style-name", ""))) is not None:
                sections.append(f"[{test}]{''.join(_code(other))}")
        return ";".join([*sections, "".join(_code(style))])

    def _property(self, family: str, name: str, wanted: str) -> str:
        for _ in range(_MOST_ANCESTORS):
            own = self._own.get((family, name))
            if own is None or wanted in own:
                return own[wanted] if own else ""
            name = own.get("parent-style-name", "")
        return ""


def _code(style: Element) -> Iterator[str]:
    for part in style:
        if part.tag in ("text", "currency-symbol"):
            scales = style.tag == "percentage-style"
            yield from (c if scales and c == "%" else f"\\{c}" for c in part.text or "")
        elif part.tag in ("number", "scientific-number", "fraction"):
            yield "0" * min(int(part.get("min-integer-digits", 1)), 30) or "#"
            if part.get("decimal-places", "0") != "0":
                yield ".0"
            yield "," * (part.get("display-factor", "").partition(".")[0].count("0") // 3)
            if any((inner.text or "").strip() for inner in part.iterfind("embedded-text")):
                yield '"-"#'
