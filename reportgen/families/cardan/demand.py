"""What every size is tried against."""

from dataclasses import dataclass
from functools import cached_property

from reportgen.families.cardan.checks.geometry import Angles, angles_from_offset, stated_angles
from reportgen.families.cardan.checks.length import Span, span_of
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.prescription import Prescription
from reportgen.mechanics.load import Load


@dataclass(frozen=True)
class Demand:
    drive: CardanDrive
    load: Load
    peak: float
    prescribed: Prescription

    @property
    def highest_peak(self) -> float:
        return max(self.peak, self.drive.rare_peak_torque or 0)

    @cached_property
    def span(self) -> Span | None:
        return span_of(self.drive)

    @cached_property
    def _stated_angles(self) -> Angles | None:
        return stated_angles(self.drive)

    def angles(self, joint_offset: float) -> Angles:
        """Where an offset sets the angle, it depends on how far apart a size's joints are."""
        return self._stated_angles or angles_from_offset(self.drive, joint_offset)
