"""Take a machine's name apart: into clauses at its punctuation, and those into words."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from reportgen.project.machines.lexicon import (
    Role,
    Term,
    is_adjective,
    is_russian,
    lexicon,
    spelling,
)

_BREAK = re.compile(r"(\s[-–—]+\s?|[-–—]+\s|[–—:]|[,;()\[\]|]|(?<=\w\w)\s?/\s?(?=\w\w)|[+&])")
_TOKEN = re.compile(r"(?P<word>[^\W\d_ºª]+|\d+)(?P<dot>\.)?(?=(?P<numbered>-?\d)?)")
_NUMBERING = re.compile(
    r"^[#№] ?\d+ |[ ,]+(?:[-–—] )?(?:[A-Z]{1,4}-?|[Nn](?:[º°]|o\.?|r\.?) ?|[№#] ?)?\d{1,4}[A-Z]?$"
)
_LONGEST_CODE = 3
_LONGEST_CAPITAL_CODE = 5
_OBLIQUE = re.compile(r"(?:ой|[ое]го|[ыи]х)$")


@dataclass(frozen=True)
class Word:
    text: str
    term: Term | None
    """None if it is not understood."""

    @property
    def meanings(self) -> tuple[str, ...]:
        return self.term.meanings if self.term else ()

    @property
    def role(self) -> Role | None:
        return self.term.role if self.term else None

    @property
    def is_adjective(self) -> bool:
        return " " not in self.text and is_adjective(self.text)

    @property
    def is_oblique(self) -> bool:
        """Whether it may be the adjective of a noun in the genitive."""
        return self.is_adjective and bool(_OBLIQUE.search(self.text))

    @property
    def is_noun(self) -> bool:
        return self.is_machine or (self.role in (Role.PART, Role.EITHER) and not self.is_adjective)

    @property
    def is_machine(self) -> bool:
        return self.role in (Role.MACHINE, Role.SERVING)


@dataclass(frozen=True)
class Clause:
    words: tuple[Word, ...]
    follows: str
    """`-` after a dash or a colon, `&` after an `and`, else `,`."""

    @property
    def head_comes_last(self) -> tuple[bool, ...]:
        """True in English. Both, where its words belong to either kind of language."""
        if any(is_russian(word.text) for word in self.words):
            return (False,)
        for words in ([word for word in self.words if word.is_noun], self.words):
            languages = [word.term.languages for word in words if word.term and len(word.text) > 1]
            votes = sum((own == {"en"}) - ("en" not in own) for own in languages)
            if votes:
                return (votes > 0,)
        return True, False


def clauses_of(name: str) -> Iterator[Clause]:
    """Tags, numbers and type codes are left out."""
    pieces = _BREAK.split(name)
    for mark, piece in zip(("", *pieces[1::2]), pieces[::2], strict=True):
        follows = "-" if set(mark) & set("-–—:") else "&" if mark in ("+", "&") else ","
        words: list[Word] = []
        for word in (*_words(piece, has_lower_case=not name.isupper()), None):
            if word and word.role is not Role.AND:
                words.append(word)
            elif words:
                yield Clause(tuple(words), follows)
                words, follows = [], "&"


def _words(text: str, has_lower_case: bool) -> Iterator[Word]:
    known, spelt, codes, doubtful = lexicon(), [], set(), set()
    for token in _TOKEN.finditer(text):
        typed = token["word"]
        word = spelling(typed)
        if not (known.at_start([word]) or known.compound(word)):
            is_capital = typed.isupper() and (has_lower_case or token["numbered"])
            longest = _LONGEST_CAPITAL_CODE if is_capital else _LONGEST_CODE
            if word.isdigit() or len(word) <= longest:
                codes.add(word)
            elif token["dot"] and (whole := known.written_out(word)):
                word = whole
            elif not known.is_in_a_term(word) and (mended := known.mended(word)):
                word = mended[0]
                doubtful |= {word} if mended[1] else set()
        spelt.append(word)
    while spelt:
        word = spelt[0]
        term, count = known.at_start(spelt) or (None, 1)
        if term:
            is_doubtful = count == 1 and word in doubtful
            yield Word(" ".join(spelt[:count]), replace(term, is_doubtful=is_doubtful))
        elif parts := known.compound(word):
            yield from (Word(word, part) for part in parts)
        elif word not in codes:
            yield Word(word, None)
        del spelt[:count]


def gist(name: str) -> str:
    """What the names of like machines share: `Trefila 1` and `TREFILA TR-02` have one.

    A type code stays, since `4ВМ10` may be all that tells a piston compressor.
    """
    return _NUMBERING.sub("", " ".join(name.split())) or name
