"""A user's text that documents in several languages print."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.core.errors import Place
from reportgen.core.messages import Message, OwnWords, Wording
from reportgen.project.choices import LANGUAGES
from reportgen.project.kinds import Kind, Reading, Text
from reportgen.project.nodes import Node, Pairs
from reportgen.project.words import plain


@dataclass(frozen=True)
class InLanguages(Kind):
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
