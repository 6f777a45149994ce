"""The drive keys of a Stieber coupling."""

from dataclasses import dataclass

from reportgen.core.messages import msg
from reportgen.project.drive import LENGTH, Drive
from reportgen.reading.records import key


@dataclass(frozen=True, kw_only=True)
class StieberDrive(Drive):
    clamp_length: float | None = key(
        LENGTH, msg("Clamping length"), "For `stieber`.", prominent=True
    )
