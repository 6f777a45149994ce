"""Match a typed size or design with a catalogue's own spelling."""

import re
from collections.abc import Collection

from reportgen.core.messages import Message, msg
from reportgen.reading.words import suggestion

_LOOK_ALIKES = str.maketrans("×Х*", "XXX", " -Ø⌀∅")
_BETWEEN_DIMENSIONS = {"×", "x", "X", "/", "≥"}


def find_name(typed: str, names: Collection[str]) -> str | None:
    """`S58.1` and `58.1` find `S 058.1`, and `1` finds `01`."""
    wanted = bare(typed)
    found = [name for name in names if wanted == bare(name)]
    found = found or [name for name in names if wanted in spellings(name)]
    return found[0] if len(found) == 1 else None


def spellings(name: str) -> tuple[str, ...]:
    """The bare name, and the same without its series. `Ø50 × 60` has no series to leave out."""
    words = name.split()
    if len(words) < 2 or _BETWEEN_DIMENSIONS.intersection(words):
        return (bare(name),)
    return bare(name), bare(words[-1])


def bare(name: str) -> str:
    """Without what people type in several ways: case, spaces, hyphens, Ø and leading zeros."""
    return re.sub(r"(?<![0-9.])0+(?=[0-9])", "", name.upper().translate(_LOOK_ALIKES))


def not_known(typed: str, names: Collection[str]) -> Message:
    remedy = suggestion(typed, names) if names else msg("Remove the key.")
    return msg("The catalogue has no `{name}`. {remedy}", name=typed, remedy=remedy)
