"""Two flanged hubs, bolted together. The drive states the bolts."""

import dataclasses

from reportgen.core.messages import msg
from reportgen.families.coupling.din.keys import DinDrive
from reportgen.families.coupling.din.method import DinMethod
from reportgen.families.coupling.keyed.stresses import with_keys
from reportgen.families.coupling.part import Construction, Seat
from reportgen.families.din116.sketch import sketch
from reportgen.families.result import Result


class FlangeMethod(DinMethod):
    construction = Construction("flange", sketch, "din116/steps.html.j2", seat=Seat.FLANGED_HUB)
    description = msg("Rigid flange coupling")

    def select(self, drive: DinDrive) -> Result:
        result = super().select(drive)
        if result.part is None:
            return result
        keyed = msg("The source does not say how the hubs are fixed; we assume parallel keys.")
        result = dataclasses.replace(result, assumptions=(*result.assumptions, keyed))
        # The table's length is that of the whole coupling.
        return with_keys(result, drive, result.values["peak_torque_nm"], hub_length=None)
