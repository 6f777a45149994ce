"""A column's header: its name, and the unit that may stand with it."""

import re

from reportgen.project.numbers import is_unit
from reportgen.project.words import Vocabulary

_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^)\]]*)[)\]]\W*")
_BREAKS = re.compile(r"\s*[,/]\s*|[\s_]+")
_LONGEST = 200


def read_header(text: str, columns: Vocabulary) -> tuple[str, str] | None:
    """The key and the unit of `Potência (cv)`, `Мощность, кВт` or `torque_nm`."""
    text = " ".join(text.split()).strip(" :*")
    if len(text) > _LONGEST:
        return None
    splits = [(text, "")]
    if bracketed := _BRACKETED.fullmatch(text):
        splits.append((bracketed[1], bracketed[2].strip()))
    else:
        # The longest name first, so that `length max mm` is not a length in "max mm".
        splits += [(text[: b.start()], text[b.end() :]) for b in _BREAKS.finditer(text)][::-1]
    for name, unit in splits:
        if (key := columns.find(name)) and (bracketed or not unit or is_unit(unit)):
            return key, unit
    return None
