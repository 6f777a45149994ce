"""Which elements a page's style sheets keep together, or begin a page with."""

import re
from collections.abc import Iterator
from functools import lru_cache

import tinycss2

_BREAK = re.compile(r"break-(before|after|inside)\s*:\s*(avoid|page|auto)")
_SIMPLE = re.compile(r"(?:^|[\s>])(\w*)((?:\.[\w-]+)*)$")
_CLASSES = re.compile(r"""\sclass\s*=\s*["']?([\w\s-]*)""")
_STYLE = re.compile(r"<style\b[^>]*>(.*?)</style", re.DOTALL)

_Rule = tuple[str, frozenset[str], dict[str, str]]


class BreakRules:
    """Of a selector, only the name and the classes at its end count. The last rule wins."""

    def __init__(self, html: str) -> None:
        self._rules = [rule for css in _STYLE.findall(html) for rule in _rules_of(css)]
        self._known: dict[tuple[str, str], set[str]] = {}

    def of(self, name: str, attributes: str) -> set[str]:
        """Such as `after: avoid`, for the element with this start tag."""
        if (name, attributes) not in self._known:
            classes = set(found[1].split() if (found := _CLASSES.search(attributes)) else ())
            values: dict[str, str] = {}
            for element, needed, declared in self._rules:
                if element in ("", name) and needed <= classes:
                    values |= declared
            values |= _BREAK.findall(attributes)
            self._known[name, attributes] = {f"{key}: {value}" for key, value in values.items()}
        return self._known[name, attributes]


@lru_cache(maxsize=32)
def _rules_of(css: str) -> tuple[_Rule, ...]:
    return tuple(_parsed(css)) if "break-" in css else ()


def _parsed(css: str) -> Iterator[_Rule]:
    for rule in tinycss2.parse_stylesheet(css, skip_comments=True):
        if rule.type == "qualified-rule":
            declared = dict(_BREAK.findall(tinycss2.serialize(rule.content)))
            for selector in tinycss2.serialize(rule.prelude).split(",") if declared else ():
                if (found := _SIMPLE.search(selector.strip())) and any(found.groups()):
                    yield found[1], frozenset(found[2].split(".")[1:]), declared
