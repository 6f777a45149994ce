"""A user's text that documents in several languages print."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.core.errors import Place
from reportgen.core.messages import Message, OwnWords, Wording
from reportgen.project.values.choices import LANGUAGES
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Node, Pairs
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.text import Text
from reportgen.reading.words import plain


@dataclass(frozen=True)
class InLanguages(ValueKind):
    """One text for all, a text for each language, or the key of a text that we translate."""

    known: Mapping[str, Message] = field(default_factory=dict)
    text: Text = field(default_factory=Text)

    def read(self, node: Node, place: Place, reading: Reading) -> Wording | None:
        if not isinstance(node, Pairs):
            text = str(self.text.read(node, place, reading) or "")
            return self.known.get(plain(text), text) or None
        texts = tuple(
            (LANGUAGES.find(language.text) or language.text, str(own))
            for language, value in node.pairs
            if (own := self.text.read(value, place, reading))
        )
        return OwnWords(texts) if texts else None
