"""Two flanged hubs, bolted together. The drive states the bolts."""

from reportgen.core.messages import msg
from reportgen.families.coupling.din.method import DinMethod
from reportgen.families.coupling.part import Construction
from reportgen.families.din116.sketch import sketch


class FlangeMethod(DinMethod):
    construction = Construction("flange", sketch, "din116/steps.html.j2")
    description = msg("Rigid flange coupling")
