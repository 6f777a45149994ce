"""The entry for the registry."""

from reportgen.families.coupling.din.keys import DinDrive
from reportgen.families.coupling.din.reader import read_mounted_couplings
from reportgen.families.din116.method import FlangeMethod
from reportgen.families.family import Family

FAMILY = Family(
    label=FlangeMethod.description,
    kind="flange",
    read=read_mounted_couplings,
    method=FlangeMethod,
    drive=DinDrive,
)
