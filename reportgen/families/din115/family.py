"""The entry for the registry."""

from reportgen.families.coupling.din.keys import DinDrive
from reportgen.families.coupling.din.reader import read_mounted_couplings
from reportgen.families.din115.method import SplitMethod
from reportgen.families.family import Family

FAMILY = Family(
    label=SplitMethod.description,
    kind="split",
    read=read_mounted_couplings,
    method=SplitMethod,
    drive=DinDrive,
)
