"""Honour `break-after: avoid` and `break-before: avoid`, which PlutoPrint ignores.

Else a heading, or the warning before a step, could end a page. The blocks that belong together
are marked; where a page break parts them, one is forced before the first, for another layout.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.formats.pdf.pluto.break_rules import BreakRules
from reportgen.formats.pdf.pluto.page_source import ATTRIBUTES, ID

_TAG = re.compile(rf"<(/?)(div|section|table|thead|tr|[uo]l|li|figure|p|h[1-6])\b({ATTRIBUTES})>")
_NEVER_SPLIT_HERE = {"thead", "tr", "li", "figure", "p", "h1", "h2", "h3", "h4", "h5", "h6"}
_FORCED = " data-new-page"
_FORCING_RULE = "[data-new-page] { break-before: page !important }"


@dataclass
class _Block:
    """An element that goes on a page as a whole, or a paragraph. Offsets are into the HTML."""

    name_end: int
    page_break: tuple[int, str]
    """What to insert where, to begin a page with it."""
    anchor: str
    has_id: bool
    held: bool
    """Whether it stays with the block before it."""


class PageBreaks:
    def __init__(self, html: str, rules: BreakRules) -> None:
        self._html = html
        self._blocks = _blocks(html, rules)
        self._forced: list[int] = []
        self._settled = 0

    def marked(self) -> str:
        """The page with the breaks so far. PlutoPrint reports the places that links lead to."""
        blocks = self._blocks
        watched = {
            near for index, own in enumerate(blocks) if own.held for near in (index - 1, index)
        }
        watched |= {index - 1 for index in watched if index}
        insertions = [blocks[index].page_break for index in self._forced]
        insertions += [
            (blocks[i].name_end, f' id="{blocks[i].anchor}"')
            for i in watched
            if not blocks[i].has_id
        ]
        pieces, done = [], 0
        for offset, attribute in sorted(insertions):
            pieces.append(self._html[done:offset] + attribute)
            done = offset
        links = "".join(f'<a href="#{blocks[index].anchor}"></a>' for index in sorted(watched))
        hidden = f'<div style="display: none"><style>{_FORCING_RULE}</style>{links}</div>'
        return "".join(pieces) + self._html[done:] + hidden

    def mend(self, pages: Mapping[str, int]) -> bool:
        """Force one more break, if the layout with these `pages` by anchor needs it."""
        at = [pages.get(block.anchor) for block in self._blocks]
        for index in range(self._settled + 1, len(at)):
            if self._blocks[index].held and at[index] and at[index - 1] not in (None, at[index]):
                first = index - 1
                while self._blocks[first].held:
                    first -= 1
                # What already begins a page is too long to be kept together.
                if first > self._settled and at[first - 1] == at[first] == at[index - 1]:
                    self._forced.append(first)
                    self._settled = first
                    return True
        return False


def _blocks(html: str, rules: BreakRules) -> list[_Block]:
    blocks: list[_Block] = []
    ancestors: list[bool] = []  # of each, whether the next block stays with it
    whole, depth = "", 0  # the name of the block that is open, and how deep it nests in itself
    outermost, held = 0, False  # the table or list that the next block opens
    table, table_head = 0, ""
    for tag in _TAG.finditer(html):
        closes, name, attributes = tag.groups()
        if depth:
            depth += (name == whole) * (-1 if closes else 1)
        elif closes:
            held |= bool(ancestors) and ancestors.pop()
        else:
            own = rules.of(name, attributes)
            if "before: page" in own:
                outermost, held = 0, False
            outermost = outermost or tag.end(2)
            held |= "before: avoid" in own
            if name == "table":
                table, table_head = tag.end(2), ""
            if name not in _NEVER_SPLIT_HERE and "inside: avoid" not in own:
                ancestors.append("after: avoid" in own)
                continue
            whole, depth = name, 1
            if name != "thead":  # PlutoPrint keeps that with the first row
                page_break = outermost, _FORCED
                if name == "tr" and table_head:  # no row can begin a page, but a new table can
                    page_break = tag.start(), f"</table><table{_FORCED}{table_head}"
                elif name == "tr":
                    table_head = html[table : tag.start()]
                found = ID.search(attributes)
                anchor = "".join(filter(None, found.groups())) if found else f"block-{len(blocks)}"
                blocks.append(
                    _Block(tag.end(2), page_break, anchor, bool(found), held and bool(blocks))
                )
                outermost, held = 0, "after: avoid" in own
    return blocks
