"""What documents print of a coupling."""

from typing import cast

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, quantity_if_known
from reportgen.families.coupling.keyed.hubs import Hub
from reportgen.families.coupling.part import CouplingPart
from reportgen.families.coupling.tools import tools_for
from reportgen.families.printed import Printed
from reportgen.families.tools import Tool
from reportgen.mechanics.bolts import USUAL_CLASS
from reportgen.mechanics.facts import Fact

_ROWS_IN_ONE_PIECE = 14


class PrintedCoupling(Printed):
    """What is not also in `Printed` needs a result that has a part."""

    @property
    def has_short_calculation(self) -> bool:
        """A longer one, kept in one piece, would leave most of the page before it empty."""
        result = self.result
        if result.part and self._part.bolt:  # the formulas of their torque are tall
            return False
        made = (own for check in result.checks if check.figures for own in check.conditions)
        steps = len(result.load_steps) + len(result.further_steps)
        return steps + sum(1 + len(own.steps) for own in made) <= _ROWS_IN_ONE_PIECE

    @property
    def _part(self) -> CouplingPart:
        return cast(CouplingPart, self.result.part)

    @property
    def kind(self) -> Message | None:
        return self._part.description if self.result.part else None

    @property
    def size(self) -> Message | str | None:
        return self._part.name if self.result.part else super().size

    @property
    def name(self) -> Message | str | None:
        if not self.result.part:
            return super().name
        # A name that is a message gets translated, while the designation stays English.
        own = self._part.name
        return (self.result.designation or own) if isinstance(own, str) else own

    @property
    def order_code(self) -> None:
        return None

    @property
    def interfaces(self) -> tuple[tuple[Message, object], ...]:
        part = self._part
        if part.hubs:
            bores = [(hub.label, _bore(hub)) for hub in part.hubs]
        else:
            bores = [(label, msg("Ø{diameter}", diameter=d)) for label, d in self.shafts if d]
        spacer = quantity_if_known(self.priced_length or None, "mm")
        return (*bores, (msg("Spacer"), spacer)) if spacer else tuple(bores)

    @property
    def priced_length(self) -> float | None:
        return self._part.figure("l_S") if self._part.has_spacer else 0

    @property
    def ratings_and_dimensions(self) -> tuple[Fact, ...]:
        return self._part.ratings + self._part.dimensions

    @property
    def dimensions_and_ratings(self) -> tuple[Fact, ...]:
        return self._part.dimensions + self._part.ratings

    @property
    def has_other_bolts(self) -> bool:
        bolts = self._part.bolts if self.result.part else None
        return bolts is not None and bolts.bolt_class != USUAL_CLASS

    @property
    def mass(self) -> Quantity | None:
        return quantity_if_known(self._part.figure("m") or None, "kg")

    @property
    def shafts(self) -> list[tuple[Message, Quantity | None]]:
        drive = self.result.drive
        assert drive
        return [
            (msg("Diameter of the input shaft"), quantity_if_known(drive.shaft_in, "mm")),
            (msg("Diameter of the output shaft"), quantity_if_known(drive.shaft_out, "mm")),
        ]

    @property
    def tools(self) -> list[Tool]:
        assert self.result.maker
        return list(tools_for(self._part, self.result.maker))

    @property
    def greasing_days(self) -> float | None:
        drive, maker = self.result.drive, self.result.maker
        assert drive and maker
        return maker.greasing_days(drive.hours_per_day)


def _bore(hub: Hub) -> Message:
    if not hub.bore:
        return msg("not stated")
    bore = msg("{value} (assumed)", value=hub.bore) if hub.is_assumed else hub.bore
    if not hub.key:
        return msg("Ø{diameter}", diameter=bore)
    if hub.in_inches:  # such a shaft usually has an inch key
        return msg(
            "Ø{diameter}, metric key {name} (to be confirmed)", diameter=bore, name=hub.key.name
        )
    return msg(
        "Ø{diameter}, key {width} × {height}",
        diameter=bore,
        width=hub.key.width,
        height=hub.key.height,
    )
