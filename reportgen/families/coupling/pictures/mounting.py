"""From the bare shafts to the hubs on them, and off again."""

from collections.abc import Iterator, Sequence

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.drawing.geometry import axis, band, line, placed
from reportgen.drawing.pictures import marks, props
from reportgen.drawing.pictures.frame import picture
from reportgen.drawing.shapes import Callout, Dimension, Drawing, Label, Shape
from reportgen.families.coupling.part import CouplingPart, Seat
from reportgen.families.coupling.pictures.half import RADIUS, Half

_ZOOM = 1.25
_MACHINE = 25
"""How far a machine stands behind its shaft end."""


def shaft_ends(part: CouplingPart, shafts: Sequence[tuple[Message, Quantity | None]]) -> Drawing:
    shapes: list[Shape] = []
    for side, (way, (_, diameter)) in enumerate(zip((-1, 1), shafts, strict=True)):
        half = Half.of(part, side)
        key = part.hubs[side].key if part.hubs else None
        forged = half.shapes() if half.seat is Seat.FORGED_FLANGE else ()
        end = [half.shaft(26), *forged, *([half.key()] if key else []), axis(-2, 26)]
        shapes += (*placed(end, (way * 7, 0), mirrored=way < 0), *props.machine(way * 33, 11))
        x, top = way * 26.0, half.bore
        shapes.append(Dimension((x, -top), (x, top), 0, ""))
        shapes.append(line((x, -top), (x, -12)))
        shapes.append(marks.figure((way * 24, -16), diameter, f"Ød_{side + 1}"))
        if key and not part.hubs[side].in_inches:  # an inch shaft may have another
            x = way * (7 + half.length / 2)
            size = msg("{width} × {height}", width=key.width, height=key.height)
            shapes += (line((x, top + 0.9), (x, 9)), Label((x + way * 3, 10), size))
    return picture(shapes, -18.5, 14)


def sleeves_first(part: CouplingPart) -> Drawing:
    """A is the seal."""
    half, x = Half.of(part), 14
    shapes = [*_bare_shaft(half), *half.sleeve(-x, "tint"), axis(-x - 12, _MACHINE)]
    seal = (0.8 * half.length - x - 1, half.hub + 0.5)
    shapes += (*marks.motion((-x - 14, 0), (-x - 3, 0), 2), Callout(seal, (3, RADIUS), "A"))
    return _at_the_input(shapes)


def pushing_on(part: CouplingPart) -> Drawing:
    """A is the key, and B the fitting tool: a threaded rod in the shaft, with a plate and a nut."""
    half = Half.of(part)
    face = -0.62 * half.length
    shapes = [
        *_bare_shaft(half),
        *half.sleeve(_MACHINE - 2 - 0.8 * half.length),
        *placed(half.shapes("tint"), (face, 0)),
        *(
            line((face, y), (face + half.length, y), stroke="hidden")
            for y in (half.bore, -half.bore)
        ),
        line((0, half.bore), (0, -half.bore), stroke="hidden"),
        band(face - 19, face, 1, "accent"),
        band(face - 2, face, min(half.bore + 2, half.hub), "accent"),
        band(face - 5.5, face - 2.2, 2.6, "accent"),
        *marks.motion((face - 18, -7), (face - 8, -7), 2),
        Callout((0.8 * half.length, half.bore + 0.5), (0.8 * half.length + 2, RADIUS), "A"),
        Callout((face - 14, 0.6), (face - 17, 8), "B"),
    ]
    return _at_the_input(shapes)


def pulling_off(part: CouplingPart) -> Drawing:
    half = Half.of(part)
    grip, back = (half.rim, 3.2) if half.rim > half.hub else (half.hub, half.length)
    clear = grip + (3 if half.seat is Seat.HUB_AND_SLEEVE else 1.5)
    shapes = [
        *_bare_shaft(half),
        *half.sleeve(_MACHINE - 2 - 0.8 * half.length),
        *half.shapes("tint"),
        band(-22, 0, 1, "accent"),
        band(-11, -8, clear + 0.8, "accent"),
        band(-25, -22, 2.2, "accent"),
        *marks.motion((-14, -7), (-24, -7), 2),
    ]
    for up in (1, -1):
        claw = ((-9, clear), (back + 0.6, clear), (back + 0.6, grip - 1.6))
        shapes.append(line(*((x, up * y) for x, y in claw), stroke="accent"))
    return _at_the_input(shapes, beyond=3.5)


def _bare_shaft(half: Half) -> Iterator[Shape]:
    yield half.shaft(_MACHINE)
    yield half.key()


def _at_the_input(shapes: Sequence[Shape], beyond: float = 2) -> Drawing:
    """Enlarged, with the machine at the left."""
    edge = _ZOOM * (RADIUS + beyond)
    enlarged = placed(shapes, (0, 0), mirrored=True, scale=_ZOOM)
    return picture([*enlarged, *props.machine(-_ZOOM * _MACHINE, RADIUS + 1)], -edge, edge + 1)
