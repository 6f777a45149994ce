"""What the sketches of all kinds share: shafts, hubs, a spacer and the dimensions."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from reportgen.drawing.geometry import band, line, mirrored_down, placed
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Drawing, Fill, Point, Polygon, Shape
from reportgen.families.coupling.drawings.side_view import SideView, pair
from reportgen.families.coupling.part import CouplingPart
from reportgen.families.formulas.kinds.layout import Layout, Proportions, layout_of

Middle = Callable[[Layout], Iterable[Shape]]


@dataclass(frozen=True)
class Sketch:
    """A kind's sketch: call it with a part."""

    usual: Proportions
    middle: Middle
    """What joins the two hubs."""
    with_spacer: Middle | None = None
    """The same across a spacer. Without it, a plain spacer stands beside the `middle`."""
    in_section: bool = False

    def __call__(self, part: CouplingPart) -> Drawing:
        return self._drawn(part, layout_of(part, self.usual))

    def unbroken(self, part: CouplingPart) -> Drawing:
        at = layout_of(part, self.usual)
        whole = replace(at, face=at.face + at.left_out, reach=at.reach + at.left_out, left_out=0)
        return self._drawn(part, whole)

    def _drawn(self, part: CouplingPart, at: Layout) -> Drawing:
        view = SideView.around(part, max(at.outer, at.hub), at.reach)
        shaft_end = at.face if self.in_section else at.reach
        # Some makes give a spacer's length as their gap.
        is_long = part.has_spacer or (self.with_spacer and at.face > 0.3 * at.outer)
        return view.drawing(
            [
                *pair(at.face, at.reach, at.hub),
                *pair(shaft_end, at.reach + view.stub, at.bore, "shaft"),
                *((self.with_spacer or self._beside_spacer) if is_long else self.middle)(at),
                *(_break(at, view.paper) if at.left_out else ()),
                view.axis(at.reach),
                *_dimensions(part, at, view),
            ]
        )

    def _beside_spacer(self, at: Layout) -> Iterator[Shape]:
        face = min(self.usual.gap * at.outer, 0.4 * at.face)
        flange = at.face - min(0.12 * at.outer, 0.2 * at.face)
        yield band(2 * face - at.face, flange, min(at.hub, 0.6 * at.outer))
        yield band(flange, at.face, 0.85 * at.outer)
        yield band(at.face, at.along_hub(0.12, 0.3), 0.85 * at.outer)
        short = replace(at, face=face, reach=face + min(at.hub_length, at.face))
        yield from placed(self.middle(short), (face - at.face, 0))


def turned(*upper: Point, fill: Fill = "steel") -> list[Shape]:
    """A ring around the axis, as a cut shows it above and below."""
    return [Polygon(upper, fill), Polygon(mirrored_down(upper), fill)]


def ring(left: float, right: float, inner: float, outer: float, fill: Fill) -> list[Shape]:
    return turned((left, inner), (left, outer), (right, outer), (right, inner), fill=fill)


def on_both_sides(right_half: Iterable[Shape]) -> list[Shape]:
    shapes = list(right_half)
    return [*placed(shapes, (0, 0), mirrored=True), *shapes]


def bolt(head: float, nut: float, y: float, radius: float) -> Iterator[Shape]:
    """Through what lies between `head` and `nut`."""
    way = 1 if nut > head else -1
    yield band(head, nut + way * 2.2 * radius, radius, "blank", y)
    yield band(head - way * 1.3 * radius, head, 1.7 * radius, "dark_steel", y)
    yield band(nut, nut + way * 1.5 * radius, 1.7 * radius, "dark_steel", y)


def _break(at: Layout, paper: Paper) -> Iterator[Shape]:
    top, step = 0.72 * at.outer, paper(0.7)
    left, right = (
        tuple((x + step * (-1) ** index, top * (1 - index / 2)) for index in range(5))
        for x in (-step, step)
    )
    yield Polygon((*left, *reversed(right)), "blank", "none")
    yield from (line(*left), line(*right))


def _dimensions(part: CouplingPart, at: Layout, view: SideView) -> Iterator[Shape]:
    """Only those that the make gives, and that agree with what is drawn."""
    if part.figure("D"):
        yield view.diameter("D", -at.face, at.outer, at.reach)
    if part.figure("d_H"):
        yield view.diameter("d_H", at.reach, at.hub, at.reach, right=True)
    if (part.figure("C") or 0) > 2 * (at.face + at.left_out):
        yield view.length("C", -at.reach, at.reach, -at.hub)
    if (hub_length := part.figure("L")) and hub_length <= 2 * at.reach:
        yield view.length("L", at.reach - hub_length, at.reach, at.hub)
    if part.figure(symbol := "l_S" if part.has_spacer else "x"):
        yield replace(view.length(symbol, -at.face, at.face, at.hub), overflow="start")
