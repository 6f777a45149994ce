"""Set a document's two languages side by side.

Both come from one template, so their trees match element for element, and so step for step.
"""

from xml.etree.ElementTree import Element, SubElement, tostring

import tinyhtml5

_CONTAINERS = {"body", "div", "figure", "table", "thead", "tbody", "tr", "ul", "colgroup"}
_BLOCKS = _CONTAINERS | {"p", "h1", "h2", "h3", "li", "img", "figcaption", "td", "th"}
_HELD = "break-before: avoid"
_LAST_BLOCKS = 3
"""So many stay together at the end of a document."""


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
            _merge(mine, other, code, narrow)
            _keep_together(mine, slice(-_LAST_BLOCKS, None))
        elif "title-block" in classes:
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
    below, children = Element("span", {"class": "second", "lang": code}), list(other)
    below.text = other.text
    if _ends_in_one_code(mine, other):  # which is printed once, below both its labels
        below.extend(children[:-2])
        mine[-2] = below
    else:
        below.extend(children)
        mine.append(below)


def _ends_in_one_code(mine: Element, other: Element) -> bool:
    endings = [[(own.tag, own.get("class")) for own in whole[-2:]] for whole in (mine, other)]
    is_code = endings[0] == endings[1] == [("br", None), ("span", "code")]
    return is_code and tostring(mine[-1]) == tostring(other[-1])


def _pair(parent: Element, mine: Element, other: Element, code: str) -> None:
    leads_on = mine.tag != "p" or {"hazard", "lead"} & set(mine.get("class", "").split())
    table = Element("table", {"class": "pair leading" if leads_on else "pair"})
    row = SubElement(SubElement(table, "tbody"), "tr")
    if _HELD in mine.get("style", ""):
        table.set("style", _HELD)
    parent[list(parent).index(mine)] = table
    SubElement(row, "td").append(mine)
    SubElement(row, "td", {"class": "twin", "lang": code}).append(other)


def _unfold(parent: Element, scene: Element, twin: Element, code: str) -> None:
    """Two languages leave no room for a picture beside them: each gets its own, above its steps."""
    (steps, picture), (other_steps, other_picture) = (own[-1][0] for own in (scene, twin))
    _merge(steps, other_steps, code, narrow=False)
    steps.insert(0, picture[0])
    _pair(steps, picture[0], other_picture[0], code)
    for own in steps:
        if own.find(".//p[@class='small quiet']") is not None:
            own.set("style", _HELD)
    # Only the steps whose letters point into it: all would leave much of a page empty.
    lettered = [own for own in steps if own.find(".//b[@class='picture-mark']") is not None]
    if lettered:
        _keep_together(steps, slice(list(steps).index(lettered[-1]) + 1))
    steps.tag, steps.attrib = "div", {"class": "unfolded"}
    parent[list(parent).index(scene)] = steps


def _keep_together(parent: Element, children: slice) -> None:
    group = Element("div", {"class": "together"})
    group.extend(parent[children])
    parent[children] = [group]
