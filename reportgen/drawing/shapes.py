"""What a drawing is made of.

Coordinates are the part's millimetres, 1:1, with y up; angles are degrees, anticlockwise.
Strokes and fills are roles: each writer gives them its own widths, colours or layers.
"""

from dataclasses import dataclass
from typing import Literal

from reportgen.core.messages import Marked, Message
from reportgen.core.units import Quantity

Point = tuple[float, float]
Stroke = Literal[
    "edge",
    "schematic",
    "thin",
    "sketched",
    "axis",
    "hidden",
    "phantom",
    "accent",
    "right",
    "wrong",
    "none",
]
"""`schematic` is an edge that no figure fixes, and `sketched` such a thin line.
`phantom` is the room that something takes."""
Fill = Literal["steel", "dark_steel", "shaft", "accent", "tint", "ink", "blank", "none"]
"""`blank` hides what lies behind it; `none` lets it show. `shaft` is a machine's, not the part."""


@dataclass(frozen=True)
class Line:
    points: tuple[Point, ...]
    stroke: Stroke = "thin"


@dataclass(frozen=True)
class Polygon:
    points: tuple[Point, ...]
    fill: Fill = "steel"
    stroke: Stroke = "edge"


@dataclass(frozen=True)
class Section:
    """A cut surface, hatched at 45°."""

    points: tuple[Point, ...]
    slope: Literal[1, -1]
    through: Point = (0, 0)
    """A point on one of the hatch lines, so that the pieces of one part line up."""


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    fill: Fill = "none"
    stroke: Stroke = "edge"


@dataclass(frozen=True)
class Arrow:
    tail: Point
    tip: Point


@dataclass(frozen=True)
class Label:
    """`symbol = text`, or the one that it has. Lengths in it are printed without their unit."""

    at: Point
    """On its baseline."""
    text: Message | Quantity | Marked | str | None = None
    symbol: str = ""
    """The same in all languages; `l_B` has the subscript B."""
    align: Literal["left", "centre", "right"] = "centre"
    fill: Fill = "ink"
    angle: float = 0
    strong: bool = False


@dataclass(frozen=True)
class Dimension:
    """The distance of two points. Across a broken-out piece, `value` is more than they span."""

    start: Point
    end: Point
    offset: float
    """Of the dimension line, to the right of the way from start to end."""
    symbol: str
    value: Quantity | None = None
    """None where the distance is only named."""
    tolerance: Quantity | str = ""
    """A deviation to either side, or a fit such as H7."""
    overflow: Literal["start", "end"] = "end"
    """Where the text stands if it has no room on the line."""


@dataclass(frozen=True)
class Callout:
    """A number or a letter in a disc at `at`, which points to `target`."""

    target: Point
    at: Point
    number: int | str


Shape = Line | Polygon | Section | Circle | Arrow | Label | Dimension | Callout


@dataclass(frozen=True)
class Frame:
    left: float
    right: float
    bottom: float
    top: float


@dataclass(frozen=True)
class Drawing:
    shapes: tuple[Shape, ...]
    """Later ones cover earlier ones."""
    scale: float
    """At which a page shows it: 0.2 for 1:5."""
    frame: Frame
    """What a page shows of it."""
    with_units: bool = False
    """Whether its lengths are printed with their unit after all, as it has no caption."""
