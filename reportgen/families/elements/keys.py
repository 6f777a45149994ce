"""The drive keys of a coupling with elements."""

from dataclasses import dataclass

from reportgen.core.messages import msg
from reportgen.project.drive import LENGTH, Drive
from reportgen.reading.records import key
from reportgen.reading.values.choice import Name
from reportgen.reading.values.quantities import Count, Number
from reportgen.reading.words import Vocabulary

PAIRINGS = Vocabulary(
    {
        "rubber_leather_or_canvas": msg("rubber, leather or canvas"),
        "cast_iron_on_steel": msg("cast iron on steel"),
        "bronze_on_unhardened_steel": msg("bronze on unhardened steel"),
        "bronze_on_hardened_steel": msg("bronze on hardened steel"),
        "hardened_steel_on_hardened_steel": msg("hardened steel on hardened steel"),
    }
)


@dataclass(frozen=True, kw_only=True)
class ElementsDrive(Drive):
    pairing: str | None = key(
        Name(PAIRINGS),
        msg("Material of the elements"),
        "For `elements`: a row of its table.",
        prominent=True,
    )
    element_count: float | None = key(
        Count(1, 200), msg("Number of elements"), "For `elements`.", prominent=True
    )
    element_circle: float | None = key(
        LENGTH, msg("Circle of the elements"), "For `elements`.", prominent=True
    )
    element_area: float | None = key(
        Number(0.01, 1e7, "mm²"),
        msg("Loaded area of one element"),
        "For `elements`.",
        prominent=True,
    )
