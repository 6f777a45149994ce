"""A split muff coupling, whose two shells clamp the shafts."""

import dataclasses

from reportgen.core.messages import msg
from reportgen.families.coupling.din import bolt_layout
from reportgen.families.coupling.din.keys import DinDrive
from reportgen.families.coupling.din.method import SYMBOLS, DinMethod
from reportgen.families.coupling.din.reader import DinSize
from reportgen.families.coupling.part import Construction, Seat
from reportgen.families.din115.sketch import sketch
from reportgen.families.unlisted import is_without_shocks
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula, Step
from reportgen.project.bolted import BoltKeys

CLAMP_FORCE = Formula("F_B = 2000 * M_t / (mu * z * d)", SYMBOLS, estimate=True)
SHOCK = Rule("shock", msg("Running without shocks"), on_miss=Outcome.WARN)


class SplitMethod(DinMethod):
    keys = DinMethod.keys | {"shock"}
    construction = Construction(
        "split", sketch, "din115/steps.html.j2", one_piece=True, seat=Seat.NOTHING
    )
    description = msg("Split muff coupling")

    fewest_bolts = 4  # a pair for each shaft

    def bolts_of(self, drive: DinDrive) -> BoltKeys:
        return dataclasses.replace(super().bolts_of(drive), circle=None)  # it has none

    def require_room(self, bolts: BoltKeys, size: DinSize, shaft: float) -> None:
        bolt_layout.require_room_in_shells(bolts, size)

    def bolt_force(
        self, drive: DinDrive, size: DinSize, bolts: BoltKeys, design_torque: float
    ) -> Step | None:
        if not bolts.count:
            return None
        thinner = min(drive.shafts, default=size.shaft)
        return CLAMP_FORCE(M_t=design_torque, mu=drive.friction, z=bolts.count, d=thinner)

    def own_checks(self, drive: DinDrive) -> tuple[Check, ...]:
        unsuited = msg("A split muff coupling is not recommended where there are shocks.")
        if drive.shock is None:
            rough = bool(drive.machine and not is_without_shocks(drive.machine))
            return (dataclasses.replace(SHOCK, essential=rough).skip(unsuited),)
        return (SHOCK.judge(drive.shock == "minimal", unsuited),)
