"""The drive keys of the DIN couplings."""

from dataclasses import dataclass

from reportgen.core.messages import msg
from reportgen.project.bolted import BoltedDrive
from reportgen.reading.records import key
from reportgen.reading.values.quantities import Number


@dataclass(frozen=True, kw_only=True)
class DinDrive(BoltedDrive):
    friction: float = key(
        Number(0.01, 1),
        msg("Coefficient of friction"),
        "Of a DIN coupling's faces.",
        0.15,
        describes=True,
        prints_default=True,
    )
