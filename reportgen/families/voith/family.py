"""The entry for the registry."""

from reportgen.core.messages import msg
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.own_rules.maker import CardanMaker
from reportgen.families.cardan.printed.wall_tables import flange_tables
from reportgen.families.family import Family
from reportgen.families.overtightened import TorqueColumn
from reportgen.families.voith.method import VoithMethod
from reportgen.families.voith.reader import read_voith

FAMILY = Family(
    label=msg("Cardan shaft"),
    kind="cardan",
    read=read_voith,
    method=VoithMethod,
    drive=CardanDrive,
    maker=CardanMaker,
    wall_tables=flange_tables,
    torque_columns=(
        TorqueColumn("companion_flanges", "m_thread", "ma_nm"),
        TorqueColumn("split_sleeves", "n_thread", "ma_nm"),
    ),
    unnamed_tables=("hole_patterns", "ch_e_ranges", "ch_e_size_steps", "profile_options"),
    sections_note=msg("The method and its § numbers are those of the Voith catalogue."),
)
