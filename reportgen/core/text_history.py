"""What texts used to be, so that what users translated or typed earlier still counts."""

import re
from functools import cache

from reportgen.core import resources


@cache
def first_texts() -> frozenset[str]:
    """The English texts of the first release."""
    return frozenset(_lines("first_texts.txt"))


def earlier_wordings(text: str) -> list[str]:
    """The English wordings that `text` replaced, the latest first."""
    wordings = [text]
    for row in reversed(_rows("reworded.csv")):
        if row["new"] in wordings and row["old"] not in wordings:
            wordings.append(row["old"])
    return wordings[1:]


def unit_written_out(old: str, new: str) -> str | None:
    """The unit that an earlier wording named where the new one has `{unit}`."""
    before, placeholder, after = new.partition("{unit}")
    found = re.fullmatch(rf"{re.escape(before)}([^\s{{}}]+){re.escape(after)}", old)
    return found[1] if placeholder and found else None


def former_names(text: str) -> list[str]:
    """What a choice or a column that is now called `text` used to be called, in any language."""
    wordings = [text, *earlier_wordings(text)]
    translated = (row["former"] for row in _rows("former_names.csv") if row["text"] in wordings)
    return [*wordings[1:], *translated]


@cache
def _rows(name: str) -> list[dict[str, str]]:
    return resources.own_table(resources.LOCALES / name)


def _lines(name: str) -> list[str]:
    lines = (resources.LOCALES / name).read_text(encoding="utf-8").splitlines()
    return [line for line in lines if not line.startswith("#")]
