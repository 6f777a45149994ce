"""Texts, codes and colours."""

import re
import unicodedata
from dataclasses import dataclass

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Scalar
from reportgen.reading.values.kind import SingleValue


@dataclass(frozen=True)
class Text(SingleValue):
    longest: int = 200
    multiline: bool = False

    def whole_text(self, node: Scalar, place: Place, reading: Reading) -> str:
        if not node.comment:
            return node.text
        if not re.match(r"\s*# ?[0-9]", node.comment):
            note = msg("What follows `#` is a comment. To keep it, put the text in quotes.")
            reading.note(place, note)
            return node.text
        text = node.text + re.split(r"\s+#\s+(?![0-9])", node.comment)[0]
        note = msg("Read as `{text}`, with the `#`. Put it in quotes.", text=text.strip())
        reading.note(place, note)
        return text

    def parse(self, text: str, place: Place, reading: Reading) -> str:
        if len(text) > self.longest:
            message = msg(
                "The text is longer than the limit of {limit} characters. Shorten it.",
                limit=self.longest,
            )
            raise BadValueError(message)
        lines = unicodedata.normalize("NFC", text).splitlines()
        # Zero-width and direction marks come along with pasted text and mean nothing here.
        visible = ("".join(c for c in line if unicodedata.category(c) != "Cf") for line in lines)
        tidy = [" ".join(line.split()) for line in visible]
        if any(unicodedata.category(c) in ("Cc", "Cs") for line in tidy for c in line):
            raise BadValueError(msg("The text holds a control character. Remove it."))
        return ("\n" if self.multiline else " ").join(tidy)


class Code(SingleValue):
    """A maker's name for a size, a design or a whole part. The catalogue knows which exist."""

    def parse(self, text: str, place: Place, reading: Reading) -> str:
        return tidy_code(Text(80).parse(text, place, reading))


def tidy_code(text: str) -> str:
    """Upper case, and Latin letters for the Cyrillic ones that look the same."""
    return text.upper().translate(str.maketrans("ЕКНРСТ,–—−", "EKHPCT.---"))


class Colour(SingleValue):
    def whole_text(self, node: Scalar, place: Place, reading: Reading) -> str:
        # Without quotes, YAML takes `#003366` for a comment.
        return node.text or "".join(node.comment.split()[:1])

    def parse(self, text: str, place: Place, reading: Reading) -> str:
        match = re.fullmatch("#?([0-9a-f]{3}|[0-9a-f]{6})", text.lower())
        if match is None:
            raise BadValueError(msg('This is not a colour. Write it as "#003366".'))
        return "#" + (match[1] if len(match[1]) == 6 else "".join(2 * c for c in match[1]))
