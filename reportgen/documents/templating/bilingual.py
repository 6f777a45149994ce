"""Set a document's two languages side by side.

Both come from one template, so their trees match element for element, and so step for step.
"""

from xml.etree.ElementTree import Element, SubElement, tostring

import tinyhtml5

_CONTAINERS = {"body", "div", "figure", "table", "thead", "tbody", "tr", "ul", "colgroup"}
_BLOCKS = _CONTAINERS | {"p", "h1", "h2", "h3", "li", "img", "figcaption", "td", "th"}


def side_by_side(first_html: str, second_html: str) -> str:
    first, second = (
        tinyhtml5.parse(html, namespace_html_elements=False) for html in (first_html, second_html)
    )
    _merge(first[-1], second[-1], second.get("lang", ""), narrow=False)
    return "<!DOCTYPE html>" + tostring(first, encoding="unicode", method="html")


def _merge(own: Element, twin: Element, code: str, narrow: bool) -> None:
    for mine, other in list(zip(own, twin, strict=False)):
        classes = mine.get("class", "")
        if classes == "ending":  # twice as long now, it would leave the page before it half empty
            del mine.attrib["class"]
        if "title-block" in classes:
            mine.insert(1, other[0])  # its notice; the fields stay in the first language
        elif classes == "scene":
            _unfold(own, mine, other, code)
        elif classes == "signed-hazard":
            _pair(own, mine, other, code)
        elif any(child.tag in _BLOCKS for child in mine):
            in_cell = narrow or mine.tag in ("td", "ul", "figure") or "panel" in classes
            _merge(mine, other, code, in_cell)
        elif mine.tag == "img":
            if mine.get("src") != other.get("src") and own.tag != "td":
                own.insert(list(own).index(mine) + 1, other)
        elif tostring(mine) == tostring(other):
            continue
        elif narrow or mine.tag not in ("p", "h2", "h3"):
            _append(mine, other, code)
        else:
            _pair(own, mine, other, code)


def _append(mine: Element, other: Element, code: str) -> None:
    """In a table cell or a list, the second language goes below the first."""
    below = SubElement(mine, "span", {"class": "second", "lang": code})
    below.text = other.text
    below.extend(other)


def _pair(parent: Element, mine: Element, other: Element, code: str) -> None:
    leads_on = mine.tag != "p" or {"hazard", "lead"} & set(mine.get("class", "").split())
    table = Element("table", {"class": "pair leading" if leads_on else "pair"})
    row = SubElement(SubElement(table, "tbody"), "tr")
    parent[list(parent).index(mine)] = table
    SubElement(row, "td").append(mine)
    SubElement(row, "td", {"class": "twin", "lang": code}).append(other)


def _unfold(parent: Element, scene: Element, twin: Element, code: str) -> None:
    """Two languages leave no room for a picture beside them: each gets its own, above its steps."""
    (steps, picture), (other_steps, other_picture) = (own[-1][0] for own in (scene, twin))
    _merge(steps, other_steps, code, narrow=False)
    steps.insert(0, picture[0])
    _pair(steps, picture[0], other_picture[0], code)
    steps.tag, steps.attrib = "div", {"class": "unfolded"}
    parent[list(parent).index(scene)] = steps
