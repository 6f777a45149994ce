"""What a family of parts declares of itself."""

from collections.abc import Callable, Iterable, Sequence, Set
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol, runtime_checkable

from reportgen.catalog.doubts import Doubt
from reportgen.catalog.maker import Maker
from reportgen.core.errors import Problem
from reportgen.core.messages import Message
from reportgen.families.overtightened import TorqueColumn
from reportgen.families.result import Result
from reportgen.families.wall_tables import WallTables
from reportgen.mechanics.facts import Fact
from reportgen.project.drive import Drive


class Catalog(Protocol):
    @property
    def maker(self) -> Maker: ...


@runtime_checkable
class WithSizes(Protocol):
    """A catalogue to choose from. With any other, each part is dimensioned for its drive."""

    @property
    def sizes(self) -> Sequence[object]: ...


@runtime_checkable
class WithDoubts(Protocol):
    """A catalogue that reads its doubts.csv."""

    @property
    def doubts(self) -> Sequence[Doubt]: ...


class Method(Protocol):
    """A family's rules, bound to one catalogue. Each drive has the family's own keys too."""

    @property
    def keys(self) -> Set[str]:
        """The drive keys that it takes into account."""

    def needs(self, drive: Any, present: Set[str]) -> Iterable[Problem]:
        """What the drive lacks for this method. `present` includes keys that were unreadable."""

    def select(self, drive: Any) -> Result:
        """Raises `InputError` where the drive asks for what the catalogue does not know."""

    def listing(self) -> Iterable[tuple[str, tuple[Fact, ...]]]:
        """The catalogue's sizes with their ratings."""


@runtime_checkable
class WithMachines(Protocol):
    """A method with a table of driven machines."""

    def lists_machine(self, name: str) -> bool:
        """For one of our keys, or the maker's own name in its plain form."""


@dataclass(frozen=True, kw_only=True)
class Family:
    """Its folder's name is the `method` of a catalog.yaml."""

    label: Message
    label_of: Callable[[Any], Message] | None = None
    """Where its catalogues are of different kinds, the label for one's maker."""
    kind: str | Callable[[Any], str] = ""
    """A key of the kinds that a customer can ask for, or a function from a maker to one."""
    read: Callable[[Path, Maker], Catalog]
    method: Callable[[Any], Method]
    drive: type[Drive] = Drive
    """A subclass, where the family has keys of its own."""
    wall_tables: Callable[[Any, str | None], WallTables] = lambda catalog, series: WallTables()
    """What it adds to the workshop tables of a catalogue, or of one series."""
    maker: type[Maker] = Maker
    """A subclass, where its catalog.yaml has keys of its own."""
    torque_columns: tuple[TorqueColumn, ...] = ()
    """Its tightening torques, which `catalog check` holds against the class of the bolts."""
    unnamed_tables: tuple[str, ...] = ()
    """Those whose rows have no name or share one, so that a repeat is no slip. `*` is all."""
    sections_note: Message | None = None
    """Where its sheets cite § numbers: what another make's sheets say about them."""
