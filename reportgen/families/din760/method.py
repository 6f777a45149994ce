"""Two forged flanges, with the bolts of the table."""

from reportgen.core.messages import msg
from reportgen.families.coupling.din.method import DinMethod


class ForgedFlangeMethod(DinMethod):
    kind = "forged_flange"
    description = msg("Forged flange coupling")
