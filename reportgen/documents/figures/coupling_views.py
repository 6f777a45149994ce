"""A coupling's outline from the side. Dimensioned sizes are to scale; the rest is schematic."""

from collections.abc import Callable
from dataclasses import dataclass

from reportgen.calc.coupling.part import CouplingPart
from reportgen.documents.figures.canvas import DARK_STEEL, STEEL, WIDTH, Canvas, Point

_RADIUS = 62
_LONGEST = 330
_STUB = 46


def outline(canvas: Canvas, part: CouplingPart) -> str:
    with canvas.placed((WIDTH / 2, 0)):
        _SKETCHES[part.kind](_Sketch(canvas, part))
    return canvas.svg(-_RADIUS - 32, _RADIUS + 32)


@dataclass(frozen=True)
class _Sketch:
    canvas: Canvas
    part: CouplingPart

    def scaled(self, *symbols: str, across: float | None = None) -> list[float]:
        """The figures in drawing units, so that `across` or else the first is the full height."""
        figures = [self.part.figure(symbol) or 0 for symbol in symbols]
        length = self.part.figure("C") or self.part.figure("L") or 1
        scale = min(2 * _RADIUS / (across or figures[0]), _LONGEST / length)
        return [scale * figure for figure in figures]

    def shafts(self, reach: float, radius: float) -> None:
        self.pair(reach - 1, reach + _STUB, radius, "white")

    def pair(self, inner: float, outer: float, radius: float, fill: str = STEEL) -> None:
        for side in (-1, 1):
            self.canvas.band(side * inner, side * outer, radius, fill)

    def axis(self, reach: float) -> None:
        self.canvas.lines([(-reach - _STUB - 8, 0), (reach + _STUB + 8, 0)], stroke="axis")

    def diameter(self, symbol: str, at: float, radius: float, to: float) -> None:
        figure = self.part.figure(symbol)
        self.canvas.dimension((at, radius), (at, -radius), to - at, f"Ø{symbol}", figure)

    def length(self, symbol: str, start: float, end: float, edge: float, side: int = 1) -> None:
        """Below the part for `side` 1, above it for −1."""
        offset = side * (_RADIUS - edge + (24 if side == 1 else 12))
        ends = (start, side * edge), (end, side * edge)
        self.canvas.dimension(*ends, offset, symbol, self.part.figure(symbol))

    def block(self, left: float, right: float, y: float, half: float, fill: str) -> None:
        self.canvas.shape(
            [(left, y - half), (right, y - half), (right, y + half), (left, y + half)], fill
        )

    def bolts(self, reach: float, circle: float, size: float) -> None:
        for y in (-circle, circle):
            self.block(-reach - size, -reach, y, 0.8 * size, DARK_STEEL)
            self.block(reach, reach + size, y, 0.8 * size, DARK_STEEL)
            self.canvas.lines([(-reach - size - 4, y), (reach + size + 4, y)], stroke="axis")


def _elastic(sketch: _Sketch, middle: Callable[[float, float], None]) -> None:
    outer, hub, length, own, gap = (x / 2 for x in sketch.scaled("D", "d_H", "C", "L", "x"))
    sketch.shafts(length, 0.55 * hub)
    sketch.pair(gap, length, hub)
    middle(outer, length - 2 * own)
    sketch.axis(length)
    sketch.diameter("D", -0.3 * length, outer, -length - _STUB - 22)
    sketch.diameter("d_H", length, hub, length + _STUB + 32)
    sketch.length("C", -length, length, hub)
    sketch.length("L", length - 2 * own, length, hub, side=-1)


def _pin_bush(sketch: _Sketch) -> None:
    def flanges(outer: float, gap: float) -> None:
        thickness = 0.36 * outer
        sketch.pair(gap, gap + thickness, outer)
        for side in (-1, 1):
            y = side * 0.8 * outer
            sketch.block(
                side * gap, side * (gap + thickness), y, 0.13 * outer, sketch.canvas.accent
            )
            sketch.block(-gap - thickness - 4, gap + thickness + 4, y, 0.05 * outer, DARK_STEEL)

    _elastic(sketch, flanges)


def _jaw(sketch: _Sketch) -> None:
    def jaws(outer: float, half: float) -> None:
        sketch.canvas.band(-half, half, 0.96 * outer, sketch.canvas.accent)
        sketch.pair(half, half + 0.3 * outer, outer)
        for place, side in ((-0.8, 1), (-0.27, -1), (0.27, 1), (0.8, -1)):
            sketch.block(side * half, -side * 0.8 * half, place * outer, 0.17 * outer, STEEL)

    _elastic(sketch, jaws)


def _flange(sketch: _Sketch) -> None:
    outer, length, shaft, circle = (x / 2 for x in sketch.scaled("D", "C", "d_max", "D_k"))
    sketch.shafts(length, shaft)
    sketch.pair(0, length, min(1.8 * shaft, 0.6 * outer))
    sketch.pair(0, 0.24 * outer, outer)
    sketch.bolts(0.24 * outer, circle if shaft < circle < outer else 0.8 * outer, 6)
    sketch.axis(length)
    sketch.diameter("D", -0.24 * outer, outer, -length - _STUB - 22)
    sketch.length("C", -length, length, shaft)


def _forged_flange(sketch: _Sketch) -> None:
    figure = sketch.part.figure
    across = max(figure("D_k") or 0, figure("d_1") or 0) + 2.4 * (figure("d_3") or 0)
    circle, shaft, centring = (x / 2 for x in sketch.scaled("D_k", "d_max", "d_1", across=across))
    sketch.pair(0, 60 + _STUB, shaft)
    sketch.pair(0, 16, _RADIUS)
    sketch.canvas.lines(
        [(0, -centring), (5, -centring), (5, centring), (0, centring)], stroke="hidden"
    )
    sketch.bolts(16, circle, 8)
    sketch.axis(60)
    sketch.diameter("D_k", -28, circle, -60 - _STUB - 22)
    sketch.diameter("d_1", 5, centring, 60 + _STUB + 32)


def _split(sketch: _Sketch) -> None:
    outer, length, shaft = (x / 2 for x in sketch.scaled("D", "C", "d_max"))
    sketch.shafts(length, shaft)
    sketch.canvas.band(-length, length, outer)
    sketch.block(-length, length, 0, 1.5, "white")
    for place in (-0.75, -0.27, 0.27, 0.75):
        x = place * length
        for side in (-1, 1):
            sketch.block(x - 10, x + 10, side * 0.6 * outer, 0.28 * outer, "white")
            sketch.block(x - 6, x + 6, side * 0.4 * outer, 0.08 * outer, DARK_STEEL)
    sketch.axis(length)
    sketch.diameter("D", -length, outer, -length - _STUB - 22)
    sketch.length("C", -length, length, outer)


def _hirth(sketch: _Sketch) -> None:
    outer, inner = (x / 2 for x in sketch.scaled("D", "d"))
    sketch.shafts(44, 0.7 * outer)
    sketch.canvas.band(-44, 44, outer)
    teeth = [(5 * (-1) ** tooth, outer * (tooth / 8 - 1)) for tooth in range(17)]
    sketch.canvas.lines(teeth, stroke="edge")
    sketch.axis(44)
    sketch.diameter("D", -44, outer, -44 - _STUB - 22)
    if inner:
        sketch.canvas.lines(*([(-44, y), (44, y)] for y in (-inner, inner)), stroke="hidden")
        sketch.diameter("d", 44, inner, 44 + _STUB + 32)


def _stieber(sketch: _Sketch) -> None:
    shaft, length = (
        x / 2 for x in sketch.scaled("d", "L", across=2.8 * (sketch.part.figure("d") or 1))
    )
    sketch.canvas.band(-length - _STUB - 10, length, shaft, "white")
    sketch.canvas.band(length + 12, length + _STUB, 1.2 * shaft, "white")
    taper: list[Point] = [(-length, 1.5 * shaft), (length, 1.9 * shaft)]
    sketch.canvas.shape([*taper, *((x, -y) for x, y in reversed(taper))])
    sketch.canvas.band(-length, 0.3 * length, 2.1 * shaft, DARK_STEEL)
    sketch.canvas.band(length, length + 10, 2.8 * shaft)
    sketch.canvas.band(length + 10, length + 20, 2.8 * shaft, "white")
    sketch.axis(length + 10)
    sketch.diameter("d", -length - _STUB - 10, shaft, -length - _STUB - 34)
    sketch.length("L", -length, length, 2.1 * shaft)


def _bellows(sketch: _Sketch) -> None:
    sketch.shafts(84, 16)
    sketch.canvas.band(-46, 46, 34, DARK_STEEL)
    for fold in range(-3, 4):
        sketch.canvas.band(12 * fold - 3.5, 12 * fold + 3.5, 50)
    sketch.pair(46, 84, 46)
    for side in (-1, 1):
        sketch.canvas.circle((side * 65, -29), 7, DARK_STEEL)
    sketch.axis(84)


def _elements(sketch: _Sketch) -> None:
    circle = 0.76 * _RADIUS
    sketch.shafts(70, 17)
    sketch.pair(6, 70, 30)
    sketch.pair(6, 26, _RADIUS)
    for y in (-circle, circle):
        sketch.block(-18, 18, y, 8, sketch.canvas.accent)
    sketch.axis(70)
    sketch.diameter("D_k", -18, circle, -70 - _STUB - 22)


_SKETCHES: dict[str, Callable[[_Sketch], None]] = {
    "pin_bush": _pin_bush,
    "jaw": _jaw,
    "flange": _flange,
    "forged_flange": _forged_flange,
    "split": _split,
    "hirth": _hirth,
    "stieber": _stieber,
    "bellows": _bellows,
    "elements": _elements,
}
