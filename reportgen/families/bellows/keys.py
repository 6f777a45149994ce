"""The drive keys of a bellows coupling."""

from dataclasses import dataclass

from reportgen.core.messages import msg
from reportgen.project.drive import INERTIA, Drive
from reportgen.reading.records import key


@dataclass(frozen=True, kw_only=True)
class BellowsDrive(Drive):
    inertia_driver: float | None = key(
        INERTIA, msg("Inertia of the motor"), "For `bellows`.", prominent=True, describes=True
    )
    inertia_load: float | None = key(
        INERTIA, msg("Inertia of the load"), "For `bellows`.", prominent=True, describes=True
    )
