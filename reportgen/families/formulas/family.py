"""The entry for the registry."""

from reportgen.core.messages import msg
from reportgen.families.family import Family
from reportgen.families.formulas.kinds import KINDS
from reportgen.families.formulas.maker import FormulaMaker
from reportgen.families.formulas.method import FormulaMethod
from reportgen.families.formulas.part import wall_tables
from reportgen.families.formulas.reader import read_formulas

FAMILY = Family(
    label=msg("Shaft coupling"),
    label_of=lambda maker: KINDS[maker.kind].label,
    kind=lambda maker: maker.kind,
    read=read_formulas,
    method=FormulaMethod,
    maker=FormulaMaker,
    wall_tables=wall_tables,
    unnamed_tables=("*",),  # its reader knows which rows may share a name
)
