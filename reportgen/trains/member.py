"""A gearbox or a selected part, at its place in a train."""

from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.families.cardan.product import CARDAN
from reportgen.families.result import Result
from reportgen.project.train import Stage, Stretch


@dataclass(frozen=True)
class Member:
    number: int
    """Its position in `parts`, from 1."""
    stage: Stage
    at: Stretch
    """At its input."""
    shaft: int
    """Counts the train's speeds, from 1 at the prime mover."""
    result: Result | None
    """Of a comparison, the one that would be ordered. None for a gearbox."""

    @property
    def is_gearbox(self) -> bool:
        return self.stage.gearbox is not None

    @property
    def is_shaft(self) -> bool:
        return self.result is not None and self.result.family == CARDAN.name

    @property
    def is_forked(self) -> bool:
        return self.at.branches > 1

    @property
    def tag(self) -> str:
        return self.stage.tag

    @property
    def name(self) -> Message | str:
        """What it is, where its tag would only repeat its number."""
        if self.tag != str(self.number):
            return self.tag
        if self.is_gearbox:
            return msg("Gearbox")
        return msg("Cardan shaft") if self.is_shaft else msg("Coupling")
