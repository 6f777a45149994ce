"""A flange connection for the machinist: both flanges in section, beside the face view."""

import math

from reportgen.catalog.cardan import Flange
from reportgen.documents.figures.canvas import DARK_STEEL, Canvas, Point, mirrored_down, symmetric
from reportgen.documents.figures.flange_face import dimensioned_face
from reportgen.messages import msg

_RADIUS = 118
_SHAFT_FACE = 140
_COMPANION_FACE = 232
_FACE_CENTRE = 548
_HUB = 42


def section_and_face(canvas: Canvas, flange: Flange) -> str:
    scale = 2 * _RADIUS / flange.diameter
    with canvas.placed((_SHAFT_FACE, 0)):
        _shaft_flange(canvas, flange, scale)
    with canvas.placed((_COMPANION_FACE, 0)):
        _companion_flange(canvas, flange, scale)
    with canvas.placed((_FACE_CENTRE, 0)):
        dimensioned_face(canvas, flange, _RADIUS)
    captions = _RADIUS + 46
    canvas.text((_SHAFT_FACE + 22, captions), msg("Flange of the cardan shaft"), align=1)
    canvas.text((_COMPANION_FACE - 10, captions), msg("Companion flange"), align=0)
    canvas.text((_FACE_CENTRE, captions), msg("Face view"))
    return canvas.svg(-_RADIUS - 32, captions + 5)


def _toleranced(canvas: Canvas, value: float, tolerance: str) -> str:
    language = canvas.language
    return f"{language.number(value)} {tolerance.replace('.', language.decimal_mark)}".strip()


def _drilled_plate(
    canvas: Canvas, flange: Flange, scale: float, back: float, core: list[Point], slope: int
) -> None:
    """A plate from the face at x = 0 to `back`. `core` outlines its upper half inside the holes."""
    circle, hole = scale * flange.bolt_circle / 2, scale * flange.hole / 2
    rim = [(0, -_RADIUS), (back, -_RADIUS), (back, -circle - hole), (0, -circle - hole)]
    canvas.band(0, back, _RADIUS, "white")
    canvas.cut(rim, slope)
    canvas.cut(mirrored_down(rim), slope)
    canvas.cut(
        symmetric([*core[:-2], (0, hole - circle), (back, hole - circle), *core[-2:]]), slope
    )
    canvas.lines(
        [(core[-1][0] + math.copysign(6, back), 0), (-math.copysign(18, back), 0)], stroke="axis"
    )
    low, high = sorted((0, back))
    canvas.lines(*([(low - 5, y), (high + 5, y)] for y in (-circle, circle)), stroke="axis")


def _shaft_flange(canvas: Canvas, flange: Flange, scale: float) -> None:
    thickness, centring = scale * flange.thickness, scale * flange.centring / 2
    circle = scale * flange.bolt_circle / 2
    depth = scale * (flange.centring_depth or 0.2 * flange.thickness)
    relief = flange.companion.relief_nut_side if flange.companion else None
    neck = scale * relief / 2 if relief else min(0.62 * _RADIUS, circle - scale * flange.hole)
    recess = min(centring, circle - scale * flange.hole / 2 - 1)
    core = [(-depth, -recess), (0, -recess), (-thickness, -neck), (-thickness - _HUB, 12 - neck)]
    _drilled_plate(canvas, flange, scale, -thickness, core, slope=1)
    if flange.key:
        canvas.band(0, scale * flange.key.height, scale * flange.key.width / 2, DARK_STEEL)
    if flange.teeth:
        _teeth(canvas, centring, 4)

    tolerances = flange.tolerances
    bolt_circle = _toleranced(canvas, flange.bolt_circle, tolerances.get("b", ""))
    centre = _toleranced(canvas, flange.centring, tolerances.get("c", ""))
    canvas.dimension(
        (-thickness, _RADIUS), (-thickness, -_RADIUS), -_HUB - 54, "Øa", flange.diameter
    )
    canvas.dimension((-thickness, circle), (-thickness, -circle), -_HUB - 34, "Øb", bolt_circle)
    if relief:
        canvas.dimension((-thickness, neck), (-thickness, -neck), -_HUB - 14, "Øf_g", relief)
    canvas.dimension((0, centring), (0, -centring), 50, "Øc", centre)
    canvas.dimension((-thickness, -_RADIUS), (0, -_RADIUS), -12, "g", flange.thickness, beside=-1)
    if flange.centring_depth:
        below = _RADIUS - centring + 20
        canvas.dimension((-depth, centring), (0, centring), below, "t", flange.centring_depth, -1)


def _companion_flange(canvas: Canvas, flange: Flange, scale: float) -> None:
    """Where the catalogue has none, it is drawn to match the shaft's, without dimensions."""
    mate = flange.companion
    free = flange.bolt_circle - 2 * flange.hole
    thickness = scale * (mate.thickness if mate else flange.thickness)
    spigot = scale * ((mate.spigot if mate else flange.centring_depth) or 0)
    hub = scale * (mate.relief_bolt_side if mate else free) / 2
    centring = min(scale * flange.centring, scale * (flange.bolt_circle - flange.hole) - 2) / 2
    core = [(-spigot, -centring), (0, -centring), (thickness, -hub), (thickness + _HUB, -hub)]
    _drilled_plate(canvas, flange, scale, thickness, core, slope=-1)
    if keyway := mate.keyway if mate else flange.key:
        depth, half = scale * keyway.height, scale * keyway.width / 2
        canvas.lines([(0, -half), (depth, -half), (depth, half), (0, half)], stroke="hidden")
    if flange.teeth:
        _teeth(canvas, centring, -4)
    if mate is None:
        return

    canvas.dimension((0, -_RADIUS), (thickness, -_RADIUS), -12, "g", mate.thickness)
    if mate.spigot:
        below = _RADIUS - centring + 20
        canvas.dimension((-spigot, centring), (0, centring), below, "t_a", mate.spigot)
    end = thickness + _HUB
    canvas.dimension((end, hub), (end, -hub), 32, "Øf_a", mate.relief_bolt_side)


def _teeth(canvas: Canvas, inner: float, height: float) -> None:
    tooth = [(0.0, -_RADIUS), (height, -_RADIUS), (0.7 * height, -inner), (0.0, -inner)]
    canvas.shape(tooth, DARK_STEEL)
    canvas.shape(mirrored_down(tooth), DARK_STEEL)
