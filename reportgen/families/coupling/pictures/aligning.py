"""Setting the gap, and measuring angle and offset. The faults are drawn far too large."""

import math
from collections.abc import Iterator

from reportgen.core.messages import Marked, Message, msg
from reportgen.core.units import Quantity
from reportgen.drawing.geometry import axis, box, line, placed, polar
from reportgen.drawing.pictures import marks, props
from reportgen.drawing.pictures.frame import EDGE, picture
from reportgen.drawing.shapes import Callout, Circle, Dimension, Drawing, Label, Shape
from reportgen.families.coupling.part import CouplingPart, Seat
from reportgen.families.coupling.pictures.half import JAW, RADIUS, Half

_BASE = -RADIUS - 7
_SHIMS = 2.4
_TILT = -6
_OFFSET = 2.2
_FRONT = 33
"""Of each machine."""
_DIFFERENCE = msg("Δ ≤ {difference}")


def gap(part: CouplingPart) -> Drawing:
    face, limits, rim = _face(part), part.permissible, Half.of(part).rim
    symbol, top = "l_S" if part.has_spacer else "x", RADIUS + 4
    value: Message | Quantity | None = limits.gap if limits else None
    if limits and limits.gap and limits.gap_tolerance:
        value = msg("{value} ± {tolerance}", value=limits.gap, tolerance=limits.gap_tolerance)
    shown = _footnoted(value, limits.gap_is_doubtful) if limits and value else None
    shapes = [
        *_machines(part),
        Dimension((-face, rim), (face, rim), rim - top, ""),
        marks.figure((0, top + 2.5), shown, symbol),
        *marks.motion((EDGE - 1, top), (_FRONT - 2, top), 2),
    ]
    return picture(shapes, _BASE - 2, top + 6.5)


def angle(part: CouplingPart) -> Drawing:
    """A is where the shims go."""
    limits, top = part.permissible, RADIUS + 8
    shapes = [*_machines(part, tilt=_TILT), *_shims()]
    difference = _DIFFERENCE
    if part.construction.seat is Seat.NOTHING:
        shapes += _gauges_on_shaft(part)
    elif _takes_gauge(part):
        shapes += _gauge_on_face(part)
    else:
        shapes += _two_gaps(part)
        difference = msg("x₁ − x₂ ≤ {difference}")
    if limits and limits.gap_difference and limits.measuring_diameter:
        limit = difference.fill(difference=limits.gap_difference)
        if part.construction.any_make:  # else it holds across the rim
            limit = msg("{limit} / {length}", limit=limit, length=limits.measuring_diameter)
        shapes.append(marks.figure((0, top), _footnoted(limit, limits.angle_is_doubtful)))
        top += 5
    return picture(shapes, _BASE - 2, top - 1)


def offset(part: CouplingPart) -> Drawing:
    """The gauge turns with the shafts, and is read at the four places of the end view."""
    face, limits, half = _face(part), part.permissible, Half.of(part)
    tip = (face + 1.6, half.rim + _OFFSET)
    stem = max(4, RADIUS + 2 - tip[1])
    x, y = props.dial_centre(tip, 90, stem)
    foot = -face - 1.6
    shapes = [
        *_machines(part, rise=_OFFSET),
        *_shims(),
        *props.arm((foot, half.rim), (foot, half.rim + 1.5), (foot - 5, y), (x, y)),
        box(foot - 1.6, foot + 1.6, half.rim, half.rim + 1.6, "accent"),
        *props.dial_gauge(tip, 90, stem),
        *placed(_four_places(), (-33, y + 0.5)),
    ]
    if limits and limits.dial_reading:
        limit = _footnoted(
            _DIFFERENCE.fill(difference=limits.dial_reading), limits.offset_is_doubtful
        )
        shapes.append(Label((x + 6.5, y - 1.1), limit, align="left", strong=True))
    else:
        shapes.append(Label((x + 6.5, y - 1.1), "Δ → 0", align="left", strong=True))
    return picture(shapes, _BASE - 2, y + 7.5)


def _footnoted(value: Message | Quantity, is_doubtful: bool) -> Message | Quantity | Marked:
    return Marked(value, "†") if is_doubtful else value


def _takes_gauge(part: CouplingPart) -> bool:
    """Whether it has no narrow gap from which the angle could be read."""
    return part.has_spacer or part.construction.one_piece


def _face(part: CouplingPart) -> float:
    """Half the drawn distance between the hubs."""
    seat = part.construction.seat
    if _takes_gauge(part) and seat is not Seat.NOTHING:
        return 7.5
    return JAW / 2 + 1 if seat is Seat.HUB_WITH_JAWS else 2


def _machines(part: CouplingPart, tilt: float = 0, rise: float = 0) -> Iterator[Shape]:
    """The output machine is the one that is out of line. It stands on shims."""
    face, shimmed = _face(part), bool(tilt or rise)
    yield from props.ground(_BASE)
    for side in (0, 1):
        half = Half.of(part, side)
        floor = _BASE + (_SHIMS - rise + 4 * bool(tilt) if side and shimmed else 0)
        shaft = placed(half.fitted(_FRONT - face, upper_jaw=bool(side)), (face, 0))
        whole = [*shaft, *props.machine(_FRONT, RADIUS - 2, floor), axis(0, EDGE)]
        yield from placed(whole, (0, rise), tilt) if side else placed(whole, (0, 0), mirrored=True)


def _shims() -> Iterator[Shape]:
    for above in (0.15, 1.35):
        yield box(_FRONT - 1, EDGE - 2, _BASE + above, _BASE + above + 0.9, "accent")
    yield Callout((_FRONT, _BASE + 1.2), (_FRONT - 6.5, _BASE + 2.7), "A")


def _two_gaps(part: CouplingPart) -> Iterator[Shape]:
    face, rim = _face(part), Half.of(part).rim
    for up, symbol in ((1, "x_1"), (-1, "x_2")):
        x = face - math.sin(math.radians(_TILT)) * up * rim
        yield Dimension((-face, up * rim), (x, up * rim), -up * (RADIUS + 2 - rim), "")
        yield Label((-face - 6, up * (RADIUS + 2.2) - 1), symbol=symbol)


def _gauge_on_face(part: CouplingPart) -> Iterator[Shape]:
    face, y = _face(part), Half.of(part).rim - 2.2
    tip = (face - math.sin(math.radians(_TILT)) * y, y)
    yield from props.arm((-face, y), props.dial_centre(tip, 180, 4))
    yield box(-face, 1.4 - face, y - 1.8, y + 1.8, "accent")
    yield from props.dial_gauge(tip, 180, 4)


def _gauges_on_shaft(part: CouplingPart) -> Iterator[Shape]:
    radius, y = Half.of(part).bore, 14
    yield from props.arm((-12, radius), (-12, y), (22, y))
    yield box(-13.6, -10.4, radius, radius + 1.6, "accent")
    for x in (7, 22):
        tip = (x, radius + x * math.sin(math.radians(_TILT)))
        yield from props.dial_gauge(tip, 90, y - tip[1] - 3.8)


def _four_places() -> Iterator[Shape]:
    yield Circle((0, 0), 4.5, "steel")
    yield from (axis(-6, 6), line((0, 6), (0, -6), stroke="axis"))
    yield from (Circle(polar(4.5, place), 1, "accent", "none") for place in range(0, 360, 90))
