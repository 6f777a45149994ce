"""The face of a flange, with its holes, sleeves, key or teeth."""

from reportgen.catalog.cardan import Flange
from reportgen.documents.figures.bolt_order import crosswise
from reportgen.documents.figures.canvas import DARK_STEEL, INK, STEEL, Canvas, polar
from reportgen.messages import msg
from reportgen.units import Quantity

_SLEEVE_NUMBERS = ("I", "II", "III", "IV")


def tightening_order(canvas: Canvas, flange: Flange) -> str:
    radius, margin = 96, 26

    def number(angle: float, label: str, fill: str) -> None:
        x, y = polar(radius + 13, angle)
        canvas.text((x, y + 4), label, fill=fill)

    with canvas.placed((radius + margin, 0)):
        _face(canvas, flange, radius)
        for position, angle in enumerate(crosswise(_holes(flange)), start=1):
            number(angle, str(position), INK)
        for label, angle in zip(_SLEEVE_NUMBERS, crosswise(_sleeves(flange)), strict=False):
            number(angle, label, canvas.accent)
    return canvas.svg(-radius - margin, radius + margin, 2 * (radius + margin))


def dimensioned_face(canvas: Canvas, flange: Flange, radius: float) -> None:
    scale = 2 * radius / flange.diameter

    def holes(count: int, diameter: float, circle: float, angle: float, side: int) -> None:
        knee = (side * 0.72 * radius, -radius - 10)
        canvas.lines([polar(scale * circle / 2, angle), knee, (knee[0] + side * 58, knee[1])])
        label = msg("{count} × Ø{diameter}", count=count, diameter=diameter)
        canvas.text((knee[0] + side * 30, knee[1] - 4), label)

    _face(canvas, flange, radius)
    upper_left = min(_holes(flange), key=lambda angle: abs(angle + 128))
    holes(flange.bolts.count, flange.hole, flange.bolt_circle, upper_left, side=-1)
    if sleeves := flange.sleeves:
        holes(sleeves.bolts.count, sleeves.hole, sleeves.circle, _sleeves(flange)[0], side=1)
    if flange.key:
        half = scale * flange.key.width / 2
        canvas.dimension((radius, half), (radius, -half), 24, "x", flange.key.width)
    elif flange.companion and not flange.sleeves:  # else the catalogue gives no angles
        _pitch(canvas, flange, radius)


def _pitch(canvas: Canvas, flange: Flange, radius: float) -> None:
    half = 180 / flange.bolts.count
    arc = [polar(radius + 10, half * part / 6) for part in range(-6, 7)]
    canvas.lines(arc, *([(0, 0), polar(radius + 14, side * half)] for side in (-1, 1)))
    canvas.text((radius + 15, 4), Quantity(2 * half, "°"), align=0)


def _face(canvas: Canvas, flange: Flange, radius: float) -> None:
    scale = 2 * radius / flange.diameter
    centring, circle = scale * flange.centring / 2, scale * flange.bolt_circle / 2
    canvas.circle((0, 0), radius, STEEL)
    if flange.teeth:
        angles = (360 * (tooth + 0.5) / flange.teeth for tooth in range(flange.teeth))
        canvas.lines(*([polar(centring, angle), polar(radius, angle)] for angle in angles))
    if flange.key:
        half_width = scale * flange.key.width / 2
        half_length = (radius**2 - half_width**2) ** 0.5
        canvas.band(-half_length, half_length, half_width, DARK_STEEL)
    canvas.circle((0, 0), centring, "white")
    canvas.circle((0, 0), circle, stroke="axis")
    reach = radius + 4
    canvas.lines([(-reach, 0), (reach, 0)], [(0, -reach), (0, reach)], stroke="axis")

    for angle in _holes(flange):
        canvas.circle(polar(circle, angle), scale * flange.hole / 2, "white")
    if sleeves := flange.sleeves:
        for angle in _sleeves(flange):
            centre = polar(scale * sleeves.circle / 2, angle)
            canvas.circle(centre, scale * sleeves.hole / 2, canvas.accent)
            canvas.circle(centre, scale * sleeves.bolts.diameter / 2, "white", "none")


def _holes(flange: Flange) -> list[float]:
    return [-angle for angle in flange.hole_angles]  # y points down in SVG


def _sleeves(flange: Flange) -> list[float]:
    """Four places midway between two holes, as near to the diagonals as they can be."""
    if not flange.sleeves:
        return []
    pitch = 360 / flange.bolts.count
    first = min((hole + pitch / 2 for hole in _holes(flange)), key=lambda angle: abs(angle + 45))
    return [first, -first, 180 + first, 180 - first]
