"""Input before it is understood: texts, lists and mappings, each with its line."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.core.errors import Place
from reportgen.core.messages import Message
from reportgen.reading.unread import UnreadDemand


@dataclass(slots=True)
class Scalar:
    line: int
    text: str
    comment: str = ""
    """A YAML comment that may be meant as part of the value, as in `Conveyor #3`."""
    cell: str = ""
    """In a table, its name. Then the following may be set too."""
    number: str = ""
    """What a key for numbers reads instead: an exact form, with the unit of the column."""
    unit: str = ""
    """That of the column."""
    has_shared_unit: bool = False
    """Whether only words that were made for other lists give the column that unit."""
    unsure_header: str = ""
    """That of its column, where it is only likely that it means this key."""
    fault: Message | None = None


@dataclass(slots=True)
class Items:
    line: int
    items: list["Node"] = field(default_factory=list)


@dataclass(slots=True)
class Setting:
    """What its table says of a row, beyond the values of its keys."""

    aside: tuple[Place, ...] = ()
    """Its texts in columns that were not read, each under its header."""
    general: tuple[Place, ...] = ()
    """The table's titles and footers, and the heading of its section."""
    units: Mapping[str, str] = field(default_factory=dict)
    """By key, those of the columns."""
    texts: tuple[str, ...] = ()
    """Its cells, by which it can be told to have changed."""


@dataclass(slots=True)
class Pairs:
    """A mapping that keeps duplicate keys, so that they can be reported."""

    line: int
    pairs: list[tuple[Scalar, "Node"]] = field(default_factory=list)
    merged: list["Pairs"] = field(default_factory=list)
    """Mappings that fill in the keys which this one omits; the first one wins."""
    sheet: str = ""
    """For a row of a workbook."""
    unread: tuple[UnreadDemand, ...] = ()
    """For a row of a table."""
    setting: Setting = field(default_factory=Setting)


Node = Scalar | Items | Pairs
