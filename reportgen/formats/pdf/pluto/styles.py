"""Adapt style sheets to PlutoPrint, users' old copies of ours among them."""

import re
from functools import lru_cache

INLINE = "inline-"
"""Before `data:`, it sends such an address to our fetcher, which would not see it otherwise."""

# With `anywhere`, PlutoPrint breaks every word that reaches the end of a line.
_ANYWHERE = re.compile(r"((?:overflow|word)-wrap\s*:\s*)anywhere", re.IGNORECASE)
_DATA = re.compile(r"""((?:(?:src|href)\s*=|url\(|@import)\s*["']?\s*)(?=data:)""", re.IGNORECASE)


def plain_rules(css: str) -> str:
    return _DATA.sub(rf"\1{INLINE}", _ANYWHERE.sub(r"\1break-word", css))


@lru_cache(maxsize=32)
def page_rules(css: str) -> str:
    return plain_rules(css)
