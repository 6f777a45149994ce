"""One side of a coupling, in this size's proportions as far as its catalogue gives them."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.drawing.geometry import band, box, line, mirrored_down
from reportgen.drawing.shapes import Fill, Polygon, Shape
from reportgen.families.coupling.part import CouplingPart, Seat

RADIUS = 13
"""Of the whole coupling, on the page."""
JAW = 4.5
"""How far jaws stand out from the face."""


@dataclass(frozen=True)
class Half:
    """In the page's millimetres. Its face is at x = 0, and its machine to the right."""

    seat: Seat
    hub: float
    length: float
    bore: float

    @classmethod
    def of(cls, part: CouplingPart, side: int = 0) -> "Half":
        """`side` is 0 for the input, and 1 for the output."""
        seat, outer = part.construction.seat, part.figure("D")

        def on_page(length: float | None, usual: float, least: float, most: float) -> float:
            share = length / outer if length and outer else usual
            return min(max(share, least), most) * RADIUS

        hub = on_page(part.figure("d_H"), 0.6, 0.45, 0.64 if seat is Seat.HUB_AND_SLEEVE else 0.9)
        stated = part.hubs[side].bore if part.hubs else None
        bore = on_page(
            stated.value if stated else None, 0.6 * hub / RADIUS, 0.2, 0.75 * hub / RADIUS
        )
        return cls(seat, hub, 2 * on_page(part.figure("L"), 0.42, 0.3, 0.5), bore)

    @property
    def rim(self) -> float:
        """The radius on which a gauge can stand."""
        return {
            Seat.NOTHING: self.bore,
            Seat.UNKNOWN: self.hub,
            Seat.HUB_AND_SLEEVE: self.hub,
            Seat.HUB_WITH_RIM: max(0.8 * RADIUS, self.hub),
        }.get(self.seat, RADIUS)

    @property
    def reach(self) -> float:
        """With a sleeve that is slid back."""
        return 1.55 * self.length if self.seat is Seat.HUB_AND_SLEEVE else self.length

    def shaft(self, to: float) -> Shape:
        return band(0, to, self.bore, "shaft")

    def key(self) -> Shape:
        return box(0.8, self.length - 0.8, self.bore - 0.6, self.bore + 0.9, "dark_steel")

    def shapes(self, fill: Fill = "steel", upper_jaw: bool = True) -> Iterator[Shape]:
        """What is fixed to the shaft."""
        if self.seat not in (Seat.NOTHING, Seat.FORGED_FLANGE):
            yield band(0, self.length, self.hub, fill)
        if self.seat is Seat.HUB_AND_SLEEVE:
            yield from self._teeth(0.3 * self.length, 0.58 * self.length, fill)
        elif self.seat not in (Seat.NOTHING, Seat.UNKNOWN):
            yield band(0, 3.2, self.rim, fill)
        if self.seat is Seat.HUB_WITH_JAWS:
            for place, height in ((0.87, 0.13), (-0.33, 0.2)):
                y = place * RADIUS * (1 if upper_jaw else -1)
                yield band(-JAW, 0, height * RADIUS, fill, y)

    def _teeth(self, left: float, right: float, fill: Fill) -> Iterator[Shape]:
        tips = self.hub + 1.6
        yield band(left, right, tips, fill)
        for share in (-0.85, -0.62, -0.33, 0, 0.33, 0.62, 0.85):
            yield line((left, share * tips), (right, share * tips))

    def sleeve(self, x: float, fill: Fill = "dark_steel") -> Iterator[Shape]:
        """In section, with its flange at `x` and its seal at the far end. Only a gear has one."""
        if self.seat is not Seat.HUB_AND_SLEEVE:
            return
        mesh, barrel, end = self.hub + 1.8, self.hub + 3, x + 0.8 * self.length
        flange = ((x, mesh), (x, RADIUS + 0.5), (x + 1.7, RADIUS + 0.5), (x + 1.7, barrel))
        wall = (*flange, (end, barrel), (end, self.hub), (end - 2, self.hub), (end - 2, mesh))
        seal = box(end - 1.6, end - 0.4, self.hub, self.hub + 1.1).points
        yield band(x, end, mesh, "none")
        for flip in (tuple, mirrored_down):
            yield Polygon(flip(wall), fill)
            yield Polygon(flip(seal), "ink", "none")

    def fitted(self, to: float, upper_jaw: bool = True) -> Iterator[Shape]:
        """On its shaft, which reaches `to`."""
        yield self.shaft(to)
        yield from self.shapes(upper_jaw=upper_jaw)
        yield from self.sleeve(self.reach - 0.8 * self.length)
