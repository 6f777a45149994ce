"""Find the head of a clause and the words that belong to it: the fan of a crusher is a fan."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.project.machines.clauses import Word
from reportgen.project.machines.lexicon import Role
from reportgen.project.machines.patterns import first_pattern, qualifies

SHAKING = frozenset({"piston", "vibrating", "hammer", "impact"})
STRAINING = frozenset({"reversing", "heavy"})
CLASS_CHANGING = SHAKING | STRAINING


@dataclass(frozen=True)
class Head:
    noun: Word
    own: tuple[Word, ...]
    others: tuple[Word, ...]
    """Those about another machine, which gives the place."""

    @property
    def name(self) -> str:
        return self.noun.meanings[0]


def meanings_of(words: Sequence[Word]) -> set[str]:
    return {meaning for word in words for meaning in word.meanings}


def head_of(words: Sequence[Word], comes_last: bool) -> Head | None:
    """None if there is no noun, or if a word that is not understood may be the head."""
    words, after = _main_phrase(words) if comes_last else (list(words), [])
    index = next((at for at in range(len(words)) if _is_head(words, at, after)), None)
    if index is None or not all(word.term or word.is_adjective for word in words[:index]):
        return None
    end = _end_of_own(words, index)
    own, others = [*words[:index], *words[index + 1 : end]], words[end:]
    (others if any(word.is_noun for word in after) else own).extend(after)
    nouns = [word.meanings[0] for word in others if word.is_noun]
    # With no word between two machines, the second may only describe the first.
    is_apposed = not comes_last and end == index + 1
    if end == index + 1 and words[end:] and words[end].is_machine:
        own.append(_as_a_kind(words[end]))
    for word in others:
        for meaning in CLASS_CHANGING.intersection(word.meanings):
            if not _is_claimed(meaning, nouns) or (is_apposed and _is_latin(words[index])):
                own.append(word)
    return Head(words[index], tuple(own), tuple(others))


def _as_a_kind(word: Word) -> Word:
    """What one machine's name says of the next: a `shaker screen` vibrates."""
    assert word.term
    meanings = set(word.meanings[1:]) - {"centrifugal"}  # that alone would lighten it
    return Word(word.text, replace(word.term, meanings=tuple(meanings), role=Role.WORD))


def _is_latin(word: Word) -> bool:
    return word.text.isascii()


def _is_claimed(meaning: str, nouns: list[str]) -> bool:
    """Any machine can reverse or work hard, but only some have pistons or hammers."""
    return meaning in STRAINING or any(qualifies(meaning, noun) for noun in nouns)


def _main_phrase(words: Sequence[Word]) -> tuple[list[Word], list[Word]]:
    """English, turned round so that the head comes first; and what follows its preposition."""
    first_noun = next((at for at, word in enumerate(words) if word.is_noun), 0)
    ofs = [at for at, word in enumerate(words) if word.role is Role.OF]
    start = max((at for at in ofs if at < first_noun), default=0)
    end = min((at for at in ofs if at > first_noun), default=len(words))
    return [*words[:start], *reversed(words[start:end])], list(words[end:])


def _is_head(words: Sequence[Word], index: int, after: Sequence[Word]) -> bool:
    word, rest = words[index], words[index + 1 :]
    if word.is_machine or not word.is_noun:
        return word.is_machine
    if word.role is Role.PART:
        around = meanings_of([*words, *after])
        pattern = first_pattern(word.meanings[0], around, set(), set())
        return bool(pattern and (pattern.needs or not any(own.is_noun for own in (*rest, *after))))
    beside = next((own for own in rest if own.meanings or not own.term), None)
    return not (beside and beside.is_machine and qualifies(word.meanings[0], beside.meanings[0]))


def _end_of_own(words: Sequence[Word], index: int) -> int:
    """Where the words about the next machine begin."""
    is_further = False
    for at in range(index + 1, len(words)):
        word = words[at]
        is_further |= word.role is Role.OF
        if word.is_machine or (word.role is Role.EITHER and word.is_noun and is_further):
            while words[at - 1].is_oblique and at - 1 > index:
                at -= 1
            return at
    return len(words)
