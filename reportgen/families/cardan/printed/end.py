"""What documents print of one flange connection."""

from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.families.cardan.printed.flange_table import Row, flange_table
from reportgen.families.cardan.printed.measures import FlangeMeasures, measures_of
from reportgen.families.cardan.shaft import End


@dataclass(frozen=True)
class PrintedEnd(End):
    @property
    def measures(self) -> FlangeMeasures:
        return measures_of(self.flange)

    @property
    def dimensions(self) -> list[Row]:
        return list(flange_table(self))

    @property
    def required_runout(self) -> Message:
        return msg("≤ {limit}", limit=self.runout.limit) if self.runout else msg("ask the maker")

    @property
    def recess_fit(self) -> str | None:
        return self.flange.tolerances.get("c")

    @property
    def spigot_fit(self) -> str | None:
        return self.flange.companion.tolerances.get("c") if self.flange.companion else None

    @property
    def spigot_can_bottom_out(self) -> bool:
        mate, depth = self.flange.companion, self.flange.centring_depth
        return bool(mate and mate.spigot and depth and mate.spigot >= depth)
