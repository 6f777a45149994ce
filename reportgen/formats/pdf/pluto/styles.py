"""Adapt style sheets to PlutoPrint, users' old copies of ours among them."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import tinycss2

INLINE = "inline-"
"""Before `data:`, it sends such an address to our fetcher, which would not see it otherwise."""

# With `anywhere`, PlutoPrint breaks every word that reaches the end of a line.
_ANYWHERE = re.compile(r"(-wrap\s*:\s*)anywhere")
_DATA = re.compile("data:")
_BEFORE_ADDRESS = re.compile(r"""(?:(?:src|href)\s*=|url\(|@import)\s*["']?\s*$""", re.IGNORECASE)
_LOOK_BACK = 40
_WEIGHT = ":not(#_):not(#_)"  # true of every element, and as specific as two ids


def plain_rules(css: str) -> str:
    """Also for a tag, with the rules and addresses in its attributes."""

    def rerouted(found: re.Match[str]) -> str:
        is_address = _BEFORE_ADDRESS.search(css, max(0, found.start() - _LOOK_BACK), found.start())
        return INLINE + found[0] if is_address else found[0]

    return _ANYWHERE.sub(r"\1break-word", _DATA.sub(rerouted, css))


@lru_cache(maxsize=32)
def page_rules(css: str) -> str:
    """WeasyPrint lets any rule of a page win over `style.css`, however specific that is."""
    return "".join(_weighted(tinycss2.parse_stylesheet(plain_rules(css), skip_comments=True)))


def _weighted(rules: list[Any]) -> Iterator[str]:
    for rule in rules:
        if rule.type == "qualified-rule":
            yield f"{''.join(_selectors(rule.prelude))}{{{tinycss2.serialize(rule.content)}}}"
        elif rule.type == "at-rule" and rule.lower_at_keyword == "media" and rule.content:
            inner = "".join(_weighted(tinycss2.parse_rule_list(rule.content, skip_comments=True)))
            yield f"@media{tinycss2.serialize(rule.prelude)}{{{inner}}}"
        elif rule.type != "error":
            yield rule.serialize()


def _selectors(tokens: list[Any]) -> Iterator[str]:
    """The weight goes at the start of each, but after the name of an element."""
    at_start = True
    for token in tokens:
        text = token.serialize()
        if at_start and token.type != "whitespace":
            text = text + _WEIGHT if token.type == "ident" or token == "*" else _WEIGHT + text
            at_start = False
        at_start = at_start or token == ","
        yield text
