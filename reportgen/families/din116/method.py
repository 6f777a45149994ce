"""Two flanged hubs, bolted together. The drive states the bolts."""

from reportgen.core.messages import msg
from reportgen.families.coupling.din.method import DinMethod


class FlangeMethod(DinMethod):
    kind = "flange"
    description = msg("Rigid flange coupling")
