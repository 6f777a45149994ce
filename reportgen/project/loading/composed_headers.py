"""A header that is none of our names, read word by word: `Long. entre bridas`, `Cplg Type`."""

import re
from collections import defaultdict
from collections.abc import Sequence, Set
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import islice, product

from reportgen.core import resources
from reportgen.core.language import LOCALES
from reportgen.core.units import Dimension
from reportgen.project.machines.lexicon import spelling, stem
from reportgen.reading.unread import surely_measures

_SHORTEST_ABBREVIATION = 3
_MOST_READINGS = 200
_INITIALS = re.compile(r"\b(?:[^\W\d]\.){2,}")
_WORD = re.compile(r"[Nn][º°]|[#№Øø⌀∅]|[A-Za-z](?=[а-я]{2})|[^\W_]+")  # `Uред` is two
_SIGNS = {"nº": "n°", "№": "№", "⌀": "ø", "∅": "ø"}
BY_UNIT = {"power": Dimension.POWER, "speed": Dimension.SPEED, "frequency": Dimension.FREQUENCY}
"""What a unit alone tells. Each is a key, and the meaning of a word."""


@dataclass(frozen=True)
class HeaderRule:
    key: str
    needs: tuple[frozenset[str], ...]
    may_have: frozenset[str]
    beside: str

    def fits(self, meanings: Set[str]) -> bool:
        allowed = self.may_have.union(*self.needs, ("-", "required"))
        return all(one & meanings for one in self.needs) and meanings <= allowed

    def holds_among(self, keys: Set[str]) -> bool:
        """Those of the table's columns."""
        other = self.beside.removeprefix("-")
        return not other or (other in keys) == (other == self.beside)


@lru_cache(maxsize=1024)
def rule_for(name: str, unit: str) -> HeaderRule | None:
    """None if any word is not understood: `Speed` may be the motor's, `Belt speed` is not."""
    return rule_of(meanings_in(name), unit)


def rule_of(words: Sequence[Sequence[str]], unit: str) -> HeaderRule | None:
    """None unless all that the words may mean leads to one key."""
    implied = [[word] for word, own in BY_UNIT.items() if surely_measures(unit, own)]
    readings = islice(product(*words, *implied), _MOST_READINGS)
    found = {_first_rule(set(" ".join(reading).split())) for reading in readings}
    rules = [rule for rule in _rules() if rule in found]
    return rules[0] if len({rule.key for rule in rules}) == 1 else None


def meanings_in(name: str) -> list[list[str]]:
    """For each word, all that it may mean."""
    joined = _INITIALS.sub(lambda letters: letters[0].replace(".", "") + " ", name)
    words = _WORD.findall(re.sub("['’]", "", joined))
    return [_meanings(_SIGNS.get(word.lower()) or spelling(word)) for word in words]


def _first_rule(meanings: set[str]) -> HeaderRule | None:
    return next((rule for rule in _rules() if rule.fits(meanings)), None)


@lru_cache(maxsize=4096)  # any of a list's first rows is tried as its header
def _meanings(word: str) -> list[str]:
    words = _words()
    if word in words or len(word) < _SHORTEST_ABBREVIATION:
        return sorted(words.get(word, ()))
    root, known = stem(word), _stems(word[0])
    alike = [own for own in known if own.startswith(word) or known[own] == root]
    if re.fullmatch("[b-df-hj-np-tv-z]{3,6}", word):
        alike += (own for own in known if re.match(".*".join(word), own))
    return sorted({meaning for own in alike for meaning in words[own]})


@lru_cache(maxsize=256)
def _stems(initial: str) -> dict[str, str]:
    return {word: stem(word) for word in _words() if word[0] == initial and len(word) > 2}


@cache
def _words() -> dict[str, set[str]]:
    words = defaultdict(set)
    for row in resources.own_table(resources.CATALOGS / "words" / "headers.csv"):
        for own in filter(None, ";".join(row[code] for code in LOCALES).split(";")):
            words[spelling(own) if own.isalpha() else own].add(row["meaning"])
    return dict(words)


@cache
def _rules() -> list[HeaderRule]:
    return [
        HeaderRule(
            row["key"],
            tuple(frozenset(one.split("/")) for one in row["needs"].split()),
            frozenset(row["may_have"].split()),
            row["beside"],
        )
        for row in resources.own_table(resources.CATALOGS / "words" / "columns.csv")
    ]
