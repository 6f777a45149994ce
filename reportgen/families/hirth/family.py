"""The entry for the registry."""

from reportgen.catalog.constants import constants_reader
from reportgen.core.messages import msg
from reportgen.families.family import Family
from reportgen.families.hirth.keys import HirthDrive
from reportgen.families.hirth.method import HirthMethod

FAMILY = Family(
    label=msg("Hirth coupling"),
    read=constants_reader("constants.csv", "flank_angle_deg"),
    method=HirthMethod,
    drive=HirthDrive,
)
