"""Keys and choices as people type them: any case, with or without accents, in any language."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property, lru_cache

from reportgen.core.errors import BadValueError
from reportgen.core.language import LOCALES, language
from reportgen.core.messages import Message, msg
from reportgen.core.text_history import former_names

_LONGEST_LIST = 12
_SIGNS = str.maketrans("º˚–—−_", "°°--- ")


@lru_cache(maxsize=4096)
def plain(word: str) -> str:
    """`Bomba Centrífuga` gives `bomba_centrifuga`."""
    return re.sub(r"[\s_\-–]+", "_", _unaccented(word)).strip("_")


def flat(text: str) -> str:
    """A sentence without case and accents, for patterns to search in."""
    return " ".join(_unaccented(text.translate(_SIGNS)).split())


def _unaccented(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(c for c in letters if not unicodedata.combining(c))


def suggestion(word: str, known: Collection[str]) -> Message:
    """The remedy for an unknown word: the nearest known one, or all of them."""
    from rapidfuzz import fuzz, process  # only bad input pays for this import

    nearest = process.extractOne(word, list(known), scorer=fuzz.WRatio, processor=plain)
    if nearest and nearest[1] >= 70:
        return msg("Did you mean `{word}`?", word=nearest[0])
    listed = tuple(known)
    if len(listed) > _LONGEST_LIST:
        listed = (*listed[:_LONGEST_LIST], "…")
    return msg("Use one of: {words}.", words=listed)


class Vocabulary:
    """Words that stand for a fixed set of keys: the keys, their names and some synonyms."""

    def __init__(
        self, names: Mapping[str, Message], synonyms: Mapping[str, str] | None = None
    ) -> None:
        self.names = names
        self._keys = {plain(key): key for key in names}
        self._keys |= {plain(word): key for word, key in (synonyms or {}).items()}

    @cached_property
    def _translated(self) -> dict[str, str]:
        former = {
            plain(word): key for key, name in self.names.items() for word in former_names(name.text)
        }
        return former | {
            plain(language(code).text(name)): key
            for code in LOCALES
            for key, name in self.names.items()
        }

    def extended(self, names: Mapping[str, Message], winning: Iterable[str] = ()) -> "Vocabulary":
        """A word that is known already keeps its meaning, unless it is among the `winning` keys."""
        if not names:
            return self
        return Vocabulary({**names, **self.names}, self._keys | {plain(k): k for k in winning})

    def key_of(self, word: str) -> str | None:
        """Among the keys and synonyms only, which spares loading the translations."""
        return self._keys.get(plain(word))

    def find(self, word: str) -> str | None:
        return self.key_of(word) or self._translated.get(plain(word))

    def read(self, word: str) -> str:
        if key := self.find(word):
            return key
        remedy = suggestion(word, self.names)
        raise BadValueError(msg("This is not one of the choices. {remedy}", remedy=remedy))
