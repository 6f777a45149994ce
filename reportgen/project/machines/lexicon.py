"""The words of words.csv, found in any form, abbreviated or slightly misspelt."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache

from reportgen.core import resources
from reportgen.core.language import LOCALES
from reportgen.project.machines.library import FOLDER
from reportgen.reading.words import plain

_LONGEST_TERM = 4
_SHORTEST_ABBREVIATION = 4
_SHORTEST_MISSPELT = 4
_SAFELY_MENDED_FROM = 7
"""One letter turns a shorter word into another real one: `miner` is no `mixer`."""
_SOUND_ALIKE = str.maketrans("eiouyаиыэя", "aaaaaоееее")

# Only inflections go. A stemmer would also make `britador` of `brita`, the stone that it crushes.
_LATIN_ENDINGS = (("oes$", "ao"), ("(?<=[ae])is$", "l"), ("ns$", "m"), ("ies$", "y"))
_LATIN_ENDING = re.compile(r"(?<=...)(?:[aeo]s?|(?<!s)s)$")
_CYRILLIC_ENDING = re.compile(
    r"(?<=..)(?:[ое]го|[ое]му|[ыи]ми|[ая]ми|[ыиое]й|[ая]я|[оеыи]е|[ыиая]х|[ыиоеая]м|[ую]ю|и[яию]"
    r"|[аяыиуюеоь])$"
)
_CYRILLIC = re.compile("[а-я]")
_ADJECTIVE = re.compile(r".(?:[ыио]й|[ая]я|[оеы]е|[ое]го|[ыи]х|[^нтвс]ие)(?:ся)?$")
_LOOK_ALIKES = str.maketrans("aeopcxykmhtb", "аеорсхукмнтв")


class Role(StrEnum):
    MACHINE = "machine"
    SERVING = "serving"
    PART = "part"
    EITHER = "either"
    WORD = "word"
    OF = "of"
    AND = "and"


@dataclass(frozen=True)
class Term:
    meanings: tuple[str, ...]
    role: Role
    languages: frozenset[str]
    is_doubtful: bool = False
    """Whether it was found by a spelling that could as well be another word."""


def spelling(word: str) -> str:
    """Without case and accents. The й stays, since it tells an adjective."""
    word = "й".join(map(plain, word.casefold().split("й")))
    return word.translate(_LOOK_ALIKES) if is_russian(word) else word


def is_adjective(word: str) -> bool:
    """As far as its ending tells, which is only in Russian."""
    return bool(_ADJECTIVE.search(word))


def is_russian(word: str) -> bool:
    return bool(_CYRILLIC.search(word))


def stem(word: str) -> str:
    if is_russian(word):
        return _CYRILLIC_ENDING.sub("", word.removesuffix("ся"))
    for ending, singular in _LATIN_ENDINGS:
        word = re.sub(ending, singular, word)
    return _LATIN_ENDING.sub("", word)


def _only(terms: Iterable[Term]) -> Term | None:
    """None unless they all mean the same."""
    terms = list(terms)
    if len({(term.meanings, term.role) for term in terms}) != 1:
        return None
    return replace(terms[0], languages=frozenset().union(*(term.languages for term in terms)))


def _one_slip(word: str, other: str) -> bool:
    from rapidfuzz.distance import OSA  # only an unknown word pays for this import

    return max(len(word), len(other)) >= _SHORTEST_MISSPELT and OSA.distance(word, other) <= 1


def _may_be_chance(word: str, known: str) -> bool:
    """Another sound makes another word even of a long one: `пусковой`, `песковой`."""
    if sorted(word) == sorted(known):
        return False
    is_replaced = len(word) == len(known) and (
        word.translate(_SOUND_ALIKE) != known.translate(_SOUND_ALIKE)
    )
    return is_replaced or max(len(word), len(known)) < _SAFELY_MENDED_FROM


class Lexicon:
    def __init__(self, rows: Iterable[dict[str, str]]) -> None:
        self.spelt: dict[tuple[str, ...], list[Term]] = defaultdict(list)
        self._stemmed: dict[tuple[str, ...], list[Term]] = defaultdict(list)
        self._prefixes: dict[str, Term] = {}
        for row in rows:
            meanings = tuple(row["meaning"].replace("-", "").split())
            for code in LOCALES:
                term = Term(meanings, Role(row["role"]), frozenset({code}))
                for text in filter(None, row[code].split(";")):
                    self._add(text, term)
        self._single = [words[0] for words in self.spelt if len(words) == 1]
        self._stems = {own for stems in self._stemmed for own in stems}

    def _add(self, text: str, term: Term) -> None:
        if text.endswith("-"):
            self._prefixes[text[:-1]] = term
            text = text[:-1]
        words = tuple(text.split())
        # A Russian list puts the noun first: `станок шлифовальный`.
        is_turned = len(words) == 2 and is_adjective(words[0]) and not is_adjective(words[1])
        for order in (words, words[::-1]) if is_turned else (words,):
            self.spelt[order].append(term)
            if len(text) > 3 or is_russian(text):
                self._stemmed[tuple(map(stem, order))].append(term)

    def at_start(self, words: Sequence[str]) -> tuple[Term, int] | None:
        """The longest term that the words begin with, and how many of them it takes."""
        for count in range(min(len(words), _LONGEST_TERM), 0, -1):
            if term := self._find(tuple(words[:count])):
                return term, count
        return None

    def _find(self, words: tuple[str, ...]) -> Term | None:
        spelt = self.spelt.get(words) or self.spelt.get(tuple(w.removesuffix("s") for w in words))
        return _only(spelt or self._stemmed.get(tuple(map(stem, words)), ()))

    def is_in_a_term(self, word: str) -> bool:
        return stem(word) in self._stems

    def compound(self, word: str) -> tuple[Term, ...]:
        """`motobomba`, `виброгрохот`"""
        for prefix, first in self._prefixes.items():
            if word.startswith(prefix) and (second := self._find((word.removeprefix(prefix),))):
                return first, second
        return ()

    def written_out(self, start: str) -> str | None:
        """The word that an abbreviation stands for, if it can mean only one thing."""
        if len(start) < _SHORTEST_ABBREVIATION:
            return None
        return self._one_of([word for word in self._single if word.startswith(start)])

    def mended(self, word: str) -> tuple[str, bool] | None:
        """The one word that is a typing error away, and whether that may be chance."""
        if len(word) < _SHORTEST_MISSPELT:
            return None
        alike = [own for own in self._single if own[0] == word[0] and len(own) > 2]
        # Its ending may differ too.
        bare = stem if is_russian(word) else lambda own: own.removesuffix("s")
        near = [own for own in alike if _one_slip(word, own) or _one_slip(bare(word), bare(own))]
        # `печной` is made of `печь`, and no slip for it.
        found = self._one_of([own for own in near if is_adjective(own) or not is_adjective(word)])
        return (found, _may_be_chance(bare(word), bare(found))) if found else None

    def _one_of(self, words: list[str]) -> str | None:
        return words[0] if _only(term for word in words for term in self.spelt[word,]) else None


@cache
def lexicon() -> Lexicon:
    return Lexicon(resources.own_table(FOLDER / "words.csv"))
