"""The drive key of the INEC method."""

from dataclasses import dataclass

from reportgen.core.messages import msg
from reportgen.families.cardan.keys import CardanDrive
from reportgen.reading.records import key
from reportgen.reading.values.choice import YesNo


@dataclass(frozen=True, kw_only=True)
class InecDrive(CardanDrive):
    elastic_coupling: bool = key(
        YesNo(),
        msg("Flexible coupling"),
        "Whether one follows the engine, for INEC.",
        False,
        describes=True,
        after="cylinders",
    )
