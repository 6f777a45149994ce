"""The drive keys of a Hirth coupling."""

from dataclasses import dataclass

from reportgen.core.messages import msg
from reportgen.project.drive import DISTANCE, LENGTH, Drive
from reportgen.reading.records import key
from reportgen.reading.values.quantities import Number


@dataclass(frozen=True, kw_only=True)
class HirthDrive(Drive):
    outer_diameter: float | None = key(
        LENGTH, msg("Outer diameter of the serration"), "For `hirth`.", prominent=True
    )
    inner_diameter: float | None = key(
        DISTANCE, msg("Inner diameter of the serration"), "For `hirth`.", prominent=True
    )
    allowable_shear: float | None = key(
        Number(0.1, 2000, "MPa"), msg("Allowable shear stress"), "For `hirth`.", prominent=True
    )
