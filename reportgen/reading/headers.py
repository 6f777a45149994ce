"""A column's header: its name, and the unit that may stand with it."""

import re
from collections.abc import Callable, Iterator

from reportgen.reading.values.numbers import is_unit
from reportgen.reading.words import Vocabulary

_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^)\]]*)[)\]]\W*")
_BREAKS = re.compile(r"\s*[,/]\s*|[\s_]+")
WIDE_SIGNS = str.maketrans("（）［］，：", "()[],:")
_LONGEST = 200


def read_header(
    text: str,
    columns: Vocabulary,
    can_follow: Callable[[str, str], bool] = lambda key, unit: is_unit(unit),
) -> tuple[str, str] | None:
    """The key and the unit of `Potência (cv)`, `Мощность, кВт` or `torque_nm`."""
    for name, unit, is_bracketed in splits(text):
        key = columns.find(name) or columns.find(name.replace(".", " ").strip(" ,*¹²³"))
        if key and (is_bracketed or not unit or can_follow(key, unit)):
            return key, unit
    return None


def splits(text: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to see a name and a unit in a header, and whether that unit is in brackets."""
    text = " ".join(text.translate(WIDE_SIGNS).split()).strip(" :*")
    if len(text) > _LONGEST:
        return
    yield text, "", False
    if bracketed := _BRACKETED.fullmatch(text.rstrip("¹²³")):
        yield bracketed[1], bracketed[2].strip(), True
    else:
        # The longest name first, so that `length max mm` is not a length in "max mm".
        for gap in reversed(list(_BREAKS.finditer(text))):
            yield text[: gap.start()], text[gap.end() :], False
