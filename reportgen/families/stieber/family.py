"""The entry for the registry."""

from reportgen.catalog.constants import constants_reader
from reportgen.core.messages import msg
from reportgen.families.family import Family
from reportgen.families.stieber.keys import StieberDrive
from reportgen.families.stieber.method import StieberMethod

FAMILY = Family(
    label=msg("Stieber coupling"),
    read=constants_reader("constants.csv", "torque_constant_mpa"),
    method=StieberMethod,
    drive=StieberDrive,
)
