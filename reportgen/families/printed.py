"""What documents print of a result, worked out here so that their templates need not."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from reportgen.core.messages import Message
from reportgen.core.units import Quantity, quantity_if_known

if TYPE_CHECKING:
    from reportgen.families.result import Result


@dataclass(frozen=True)
class Connection:
    """A bolted flange, in the few figures by which two makes are compared."""

    name: str
    description: Message
    count: int
    thread: str
    bolt_circle: Quantity


@dataclass(frozen=True)
class Printed:
    """`result.printed`. A product's subclass adds what its own templates ask for."""

    result: "Result"
    variant: ClassVar[str] = ""
    """A folder whose templates, where it has one, stand in for the documents' usual ones."""

    @property
    def has_short_calculation(self) -> bool:
        """Whether it is short enough to be kept on one page."""
        return False

    @property
    def kind(self) -> Message | None:
        """What the part is called, where its maker's name does not tell."""
        return None

    @property
    def size(self) -> Message | str | None:
        return self.result.size

    @property
    def name(self) -> Message | str | None:
        """The fullest name that it has."""
        return self.result.size and (self.result.designation or self.result.size)

    @property
    def order_code(self) -> str | None:
        """None where it would only repeat the size."""
        return self.result.designation

    @property
    def rotating_diameter(self) -> Quantity | None:
        return None

    @property
    def knows_temperature(self) -> bool:
        """Whether the temperature has a check of its own, made or not."""
        return "temperature" in self.result.keys

    @property
    def has_other_bolts(self) -> bool:
        """Whether the drive changes the class or the friction of the bolts."""
        return False

    @property
    def connections(self) -> tuple[Connection, ...]:
        return ()

    @property
    def in_words(self) -> Message | None:
        """What it is, for a buyer who cannot read its code."""
        return self.kind

    @property
    def interfaces(self) -> tuple[tuple[Message, object], ...]:
        """How it joins the machines, in a few words with their label."""
        return ()

    @property
    def offered_name(self) -> Message | str | None:
        return self.name

    @property
    def supply(self) -> tuple[tuple[Message, object], ...]:
        """Where it is sold as several pieces, each of them with its label."""
        return ()

    @property
    def flange_names(self) -> tuple[str, ...]:
        return tuple(connection.name for connection in self.connections)

    @property
    def priced_length(self) -> float | None:
        """In mm, what a price per metre is charged on. None if it is not known."""
        return 0

    @property
    def top_speed(self) -> Quantity | None:
        """To the digits that an operator can set."""
        return quantity_if_known(self.result.values.get("max_speed_rpm"), "rpm", 3)
