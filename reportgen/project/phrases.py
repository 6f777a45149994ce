"""The tables of catalogs/words/, whose cells are patterns in the four languages."""

import re
from functools import cache

from reportgen.core import resources
from reportgen.core.language import LOCALES


@cache
def phrases(table: str) -> tuple[tuple[dict[str, str], re.Pattern[str]], ...]:
    """Each row, with one pattern for all its languages. It is for a text that is `flat`."""
    rows = resources.own_table(resources.CATALOGS / "words" / f"{table}.csv")
    return tuple(
        (row, re.compile("|".join(row[code].replace(";", "|") for code in LOCALES if row[code])))
        for row in rows
    )
