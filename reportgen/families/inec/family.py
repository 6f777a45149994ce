"""The entry for the registry."""

from reportgen.core.messages import msg
from reportgen.families.cardan.printed.wall_tables import flange_tables
from reportgen.families.family import Family
from reportgen.families.inec.keys import InecDrive
from reportgen.families.inec.method import InecMethod
from reportgen.families.inec.own_rules import InecMaker
from reportgen.families.inec.reader import read_inec
from reportgen.families.overtightened import TorqueColumn

FAMILY = Family(
    label=msg("Cardan shaft"),
    kind="cardan",
    read=read_inec,
    method=InecMethod,
    drive=InecDrive,
    maker=InecMaker,
    wall_tables=flange_tables,
    torque_columns=(TorqueColumn("bolt_torques", "thread", "torque_nm"),),
    unnamed_tables=("crosses",),
)
