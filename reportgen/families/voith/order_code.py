"""The type designation by which a shaft is ordered (§3.3)."""

import re
from collections.abc import Sequence

from reportgen.families.cardan.keys import FlangeChoice
from reportgen.families.cardan.parts import CardanSize
from reportgen.families.cardan.prescription import Ordered, offered

EXAMPLE = "R T 250.8 S 285 / Q 250 R 2560"

# Read without its spaces, so that `RT 250.8` and `2 560` need no cases of their own.
_CODE = re.compile(
    r"(?P<series>[A-Z])(?P<design>TK[1-9]|[A-Z]{1,2})(?P<size>[0-9]{1,4}(?:\.[0-9]{1,2})?)"
    r"(?P<type_in>[A-Z])(?P<diameter_in>[0-9]{2,4})/(?P<type_out>[A-Z])(?P<diameter_out>[0-9]{2,4})"
    r"(?:(?P<profile>[A-Z-])(?P<length>[0-9]{1,6}(?:\.[0-9]{1,2})?)?(?:MM)?)?"
)


def write_code(shaft: Ordered) -> str:
    """Without a length, the code ends after the profile."""
    series, _, number = shaft.size.name.partition(" ")
    flanges = " / ".join(flange.name for flange in shaft.flanges)
    code = f"{series} {shaft.design.name} {number} {flanges} {shaft.profile or '-'}"
    return code if shaft.closed_length is None else f"{code} {round(shaft.closed_length, 2):.10g}"


def read_code(code: str, sizes: Sequence[CardanSize]) -> Ordered | None:
    match = _CODE.fullmatch("".join(code.split()))
    if match is None:
        return None
    first, second = (
        FlangeChoice(match[f"type_{end}"], float(match[f"diameter_{end}"])) for end in ("in", "out")
    )
    size = f"{match['series']} {match['size']}"
    length = float(match["length"]) if match["length"] else None
    return offered(sizes, size, match["design"], match["profile"], (first, second), length)
