"""Two forged flanges, with the bolts of the table."""

from reportgen.core.messages import msg
from reportgen.families.coupling.din.method import DinMethod
from reportgen.families.coupling.part import Construction, Seat
from reportgen.families.din760.sketch import sketch


class ForgedFlangeMethod(DinMethod):
    construction = Construction(
        "forged_flange", sketch, "din760/steps.html.j2", seat=Seat.FORGED_FLANGE
    )
    description = msg("Forged flange coupling")
