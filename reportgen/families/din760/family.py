"""The entry for the registry."""

from reportgen.families.coupling.din.keys import DinDrive
from reportgen.families.din760.method import ForgedFlangeMethod
from reportgen.families.din760.reader import read_forged_flanges
from reportgen.families.family import Family

FAMILY = Family(
    label=ForgedFlangeMethod.description,
    kind="flange",
    read=read_forged_flanges,
    method=ForgedFlangeMethod,
    drive=DinDrive,
)
