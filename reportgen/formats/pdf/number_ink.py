"""A single sheet prints its number in an ink of its own, by which binding finds and erases it.

No eye tells that ink from the text's, and both engines keep it. They keep no other mark.
"""

import re

INK = "#22272c"

_SETS_INK = re.compile(rb"0\.1333\d* 0\.1529\d* 0\.1725\d* rg")
_STRING = rb"(?:\((?:[^()\\]|\\.)*\)|<[0-9A-Fa-f\s]*>)"
_TEXT_OR_END_OF_INK = re.compile(
    rb"(?P<text>%b\s*Tj|\[(?:%b|[-+.\d\s])*\]\s*TJ)|(?<=\s)(?:rg|g|k|cs|scn?|Q)(?=\s|$)"
    % (_STRING, _STRING),
    re.DOTALL,
)


def without_number(content: bytes) -> bytes | None:
    """A page's content stream. None unless exactly one run of text has the ink."""
    marks = list(_SETS_INK.finditer(content))
    if len(marks) != 1:
        return None
    kept, start = [], 0
    for found in _TEXT_OR_END_OF_INK.finditer(content, marks[0].end()):
        if not found["text"]:
            break
        kept.append(content[start : found.start()])
        start = found.end()
    return b"".join((*kept, content[start:])) if kept else None
