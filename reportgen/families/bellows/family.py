"""The entry for the registry."""

from reportgen.catalog.constants import constants_reader
from reportgen.core.messages import msg
from reportgen.families.bellows.method import BellowsMethod
from reportgen.families.family import Family

FAMILY = Family(
    label=msg("Bellows coupling"),
    kind="bellows",
    read=constants_reader("range.csv", "torque_min_nm", "torque_max_nm"),
    method=BellowsMethod,
)
