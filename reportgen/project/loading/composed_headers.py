"""A header that is none of our names, read word by word: `Long. entre bridas`, `Cplg Type`."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from reportgen.core import resources
from reportgen.core.language import LOCALES
from reportgen.project.machines.lexicon import spelling, stem

_SHORTEST_ABBREVIATION = 3
_INITIALS = re.compile(r"\b(?:[^\W\d]\.){2,}")
_SIGNS = {"nº": "n°", "№": "№", "⌀": "ø", "∅": "ø"}


@dataclass(frozen=True)
class HeaderRule:
    key: str
    needs: tuple[frozenset[str], ...]
    may_have: frozenset[str]
    not_beside: str

    def fits(self, meanings: set[str]) -> bool:
        allowed = self.may_have.union(*self.needs)
        return all(one & meanings for one in self.needs) and meanings <= allowed


@lru_cache(maxsize=1024)
def rule_for(name: str) -> HeaderRule | None:
    """None if any word is not understood: `Speed` may be the motor's, `Belt speed` is not."""
    joined = _INITIALS.sub(lambda letters: letters[0].replace(".", "") + " ", name)
    meanings = set()
    for word in re.findall(r"[Nn][º°]|[#№Øø⌀∅]|[^\W_]+", joined):
        if not (meaning := _meaning(_SIGNS.get(word.lower()) or spelling(word))):
            return None
        meanings.add(meaning)
    return next((rule for rule in _rules() if rule.fits(meanings - {"-"})), None)


def _meaning(word: str) -> str:
    words = _words()
    if word in words or len(word) < _SHORTEST_ABBREVIATION:
        return words.get(word, "")
    alike = {meaning for own, meaning in words.items() if own.startswith(word)}
    return _stems().get(stem(word)) or (alike.pop() if len(alike) == 1 else "")


@cache
def _words() -> dict[str, str]:
    rows = resources.own_table(resources.CATALOGS / "words" / "headers.csv")
    cells = ((row["meaning"], row[code]) for row in rows for code in LOCALES if row[code])
    return {
        spelling(own) if own.isalpha() else own: meaning
        for meaning, cell in cells
        for own in cell.split(";")
    }


@cache
def _stems() -> dict[str, str]:
    return {stem(word): meaning for word, meaning in _words().items() if len(word) > 3}


@cache
def _rules() -> list[HeaderRule]:
    return [
        HeaderRule(
            row["key"],
            tuple(frozenset(one.split("/")) for one in row["needs"].split()),
            frozenset(row["may_have"].split()),
            row["not_beside"],
        )
        for row in resources.own_table(resources.CATALOGS / "words" / "columns.csv")
    ]
