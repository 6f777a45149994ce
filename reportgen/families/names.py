"""Match a typed size or design with a catalogue's own spelling."""

import re
from collections.abc import Collection

from reportgen.core.messages import Message, msg
from reportgen.reading.words import suggestion


def find_name(typed: str, names: Collection[str]) -> str | None:
    """`S58.1` and `58.1` find `S 058.1`, and `1` finds `01`."""
    wanted = _bare(typed)
    found = [name for name in names if wanted == _bare(name)]
    found = found or [name for name in names if wanted == _bare(name.split()[-1])]
    return found[0] if len(found) == 1 else None


def _bare(name: str) -> str:
    return re.sub(r"(?<![0-9.])0+(?=[0-9])", "", re.sub("[ -]", "", name.upper()))


def not_known(typed: str, names: Collection[str]) -> Message:
    remedy = suggestion(typed, names) if names else msg("Remove the key.")
    return msg("The catalogue has no `{name}`. {remedy}", name=typed, remedy=remedy)
