"""A flange connection for the machinist: both flanges in section, beside the face view."""

import math
from collections.abc import Iterator
from typing import Literal

from reportgen.core.messages import msg
from reportgen.drawing.dimensions import diameter, mm
from reportgen.drawing.geometry import axis, band, line, mirrored_down, placed, symmetric
from reportgen.drawing.paper import PAGE_WIDTH, Paper
from reportgen.drawing.shapes import Dimension, Drawing, Label, Point, Polygon, Section, Shape
from reportgen.families.cardan.drawings.flange_face import face
from reportgen.families.cardan.parts import Flange

# On paper, from the left margin.
_SHAFT_FACE = 35
_COMPANION_FACE = 58
_FACE_CENTRE = 137

_HUB = 10.5
"""How much of a hub is shown, on paper."""


def section_and_face(flange: Flange) -> Drawing:
    face_view = face(flange)
    paper = Paper(face_view.scale)
    captions = -flange.diameter / 2 - paper(11.5)
    shapes = [
        *placed(_shaft_flange(flange, paper), (paper(_SHAFT_FACE), 0)),
        *placed(_companion_flange(flange, paper), (paper(_COMPANION_FACE), 0)),
        *placed(face_view.shapes, (paper(_FACE_CENTRE), 0)),
        Label(
            (paper(_SHAFT_FACE + 5.5), captions), msg("Flange of the cardan shaft"), align="right"
        ),
        Label((paper(_COMPANION_FACE - 2.5), captions), msg("Companion flange"), align="left"),
        Label((paper(_FACE_CENTRE), captions), msg("Face view")),
    ]
    bottom = captions - paper(1.25)
    return paper.drawing(shapes, bottom, face_view.frame.top, centre=paper(PAGE_WIDTH / 2))


def _shaft_flange(flange: Flange, paper: Paper) -> Iterator[Shape]:
    radius, centring, circle = flange.diameter / 2, flange.centring / 2, flange.bolt_circle / 2
    back, hub = -flange.thickness, paper(_HUB)
    depth = flange.centring_depth or 0.2 * flange.thickness
    relief = flange.companion.relief_nut_side if flange.companion else None
    neck = relief / 2 if relief else min(0.62 * radius, circle - flange.hole)
    recess = _clear_of_holes(flange, paper)
    core = [(-depth, recess), (0, recess), (back, neck), (back - hub, neck - paper(3))]
    yield from _drilled_plate(flange, paper, back, core, slope=-1)
    if flange.key:
        yield band(0, flange.key.height, flange.key.width / 2, "dark_steel")
    if flange.teeth:
        yield from _teeth(radius, centring, paper(1))

    tolerance = flange.tolerances.get
    yield diameter(back, -hub - paper(13.5), "a", flange.diameter)
    yield diameter(back, -hub - paper(8.5), "b", flange.bolt_circle, tolerance("b", ""))
    if relief:
        yield diameter(back, -hub - paper(3.5), "f_g", relief)
    yield diameter(0, paper(12.5), "c", flange.centring, tolerance("c", ""))
    yield Dimension((back, radius), (0, radius), -paper(3), "g", mm(-back), overflow="start")
    if flange.centring_depth:
        ends, below = ((-depth, -centring), (0, -centring)), radius - centring + paper(5)
        yield Dimension(*ends, below, "t", mm(depth), overflow="start")


def _companion_flange(flange: Flange, paper: Paper) -> Iterator[Shape]:
    """Where the catalogue has none, it is drawn to match the shaft's, without dimensions."""
    mate, radius = flange.companion, flange.diameter / 2
    back = mate.thickness if mate else flange.thickness
    spigot = (mate.spigot if mate else flange.centring_depth) or 0
    hub = (mate.relief_bolt_side if mate else flange.bolt_circle - 2 * flange.hole) / 2
    centring, end = _clear_of_holes(flange, paper), back + paper(_HUB)
    core = [(-spigot, centring), (0, centring), (back, hub), (end, hub)]
    yield from _drilled_plate(flange, paper, back, core, slope=1)
    if keyway := mate.keyway if mate else flange.key:
        half = keyway.width / 2
        yield line(*symmetric((0, half), (keyway.height, half)), stroke="hidden")
    if flange.teeth:
        yield from _teeth(radius, centring, -paper(1))
    if mate is None:
        return

    yield Dimension((0, radius), (back, radius), -paper(3), "g", mm(back))
    if spigot:
        below = radius - centring + paper(5)
        yield Dimension((-spigot, -centring), (0, -centring), below, "t_a", mm(spigot))
    yield diameter(end, paper(8), "f_a", mate.relief_bolt_side)


def _clear_of_holes(flange: Flange, paper: Paper) -> float:
    """The centring's radius, or less if it would touch the holes."""
    return min(flange.centring, flange.bolt_circle - flange.hole - paper(0.5)) / 2


def _drilled_plate(
    flange: Flange, paper: Paper, back: float, core: list[Point], slope: Literal[1, -1]
) -> Iterator[Shape]:
    """A plate from the face at x = 0 to `back`. `core` outlines its upper half inside the holes."""
    radius, circle, hole = flange.diameter / 2, flange.bolt_circle / 2, flange.hole / 2
    rim = ((0, radius), (back, radius), (back, circle + hole), (0, circle + hole))
    inner = symmetric(*core[:-2], (0, circle - hole), (back, circle - hole), *core[-2:])
    yield band(0, back, radius, "blank")
    for piece in (rim, mirrored_down(rim), inner):
        yield Section(piece, slope)
    side = math.copysign(1, back)
    yield axis(core[-1][0] + side * paper(1.5), -side * paper(4.5))
    for y in (circle, -circle):
        yield axis(min(0, back) - paper(1.25), max(0, back) + paper(1.25), y)


def _teeth(outer: float, inner: float, height: float) -> Iterator[Shape]:
    tooth = ((0, outer), (height, outer), (0.7 * height, inner), (0, inner))
    yield Polygon(tooth, "dark_steel")
    yield Polygon(mirrored_down(tooth), "dark_steel")
