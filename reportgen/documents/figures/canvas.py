"""Technical drawing in SVG: lines, hatching, dimensions and labels. Four units are 1 mm."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from xml.sax.saxutils import escape

from reportgen.documents.fonts import FAMILY, text_width
from reportgen.documents.markup import split_symbol
from reportgen.language import Language

Point = tuple[float, float]

WIDTH = 712
INK = "#22272b"
STEEL = "#e6eaed"
DARK_STEEL = "#cdd4da"
FONT_SIZE = 11.5

_STROKES = {
    "edge": f'stroke="{INK}" stroke-width="1.1" stroke-linejoin="round"',
    "thin": f'stroke="{INK}" stroke-width="0.5"',
    "axis": f'stroke="{INK}" stroke-width="0.45" stroke-dasharray="12 3 2 3"',
    "hidden": f'stroke="{INK}" stroke-width="0.6" stroke-dasharray="4 2"',
    "none": "",
}
_ARROW = 7
_HATCH_PITCH = 7


class Canvas:
    def __init__(self, language: Language, accent: str) -> None:
        self.language = language
        self.accent = accent
        self._parts: list[str] = []

    def svg(self, top: float, bottom: float, width: float = WIDTH) -> str:
        view = f"0 {top:.0f} {width:.0f} {bottom - top:.0f}"
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{view}" '
            f'font-family="{FAMILY}" fill="{INK}">{"".join(self._parts)}</svg>'
        )

    @contextmanager
    def placed(self, origin: Point, angle: float = 0, mirrored: bool = False) -> Iterator[None]:
        """Draw relative to `origin`, turned clockwise by `angle`."""
        flip = " scale(-1 1)" if mirrored else ""
        self._parts.append(f'<g transform="translate({_xy(origin)}) rotate({angle:.2f}){flip}">')
        yield
        self._parts.append("</g>")

    def lines(self, *lines: Sequence[Point], stroke: str = "thin") -> None:
        self._path("".join(map(_polyline, lines)), stroke, "none")

    def shape(self, points: Sequence[Point], fill: str = STEEL, stroke: str = "edge") -> None:
        self._path(_polyline(points) + "Z", stroke, fill)

    def band(self, left: float, right: float, radius: float, fill: str = STEEL) -> None:
        """A cylinder on the x axis, seen from the side."""
        self.shape([(left, -radius), (right, -radius), (right, radius), (left, radius)], fill)

    def circle(
        self, centre: Point, radius: float, fill: str = "none", stroke: str = "edge"
    ) -> None:
        self._parts.append(
            f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}" '
            f'fill="{fill}" {_STROKES[stroke]}/>'
        )

    def cut(self, points: Sequence[Point], slope: int) -> None:
        """A cut surface, hatched at 45° with the slope +1 or −1."""
        self.shape(points, "white")
        self.lines(*_hatching(points, slope))

    def text(
        self, at: Point, value: object, align: float = 0.5, symbol: str = "", fill: str = INK
    ) -> None:
        """`align` is 0 for left, 0.5 for centred and 1 for right. `symbol` precedes the value."""
        pieces = self._pieces(value, symbol)
        x = at[0] - align * sum(text_width(text, size) for text, size, _ in pieces)
        for text, size, drop in pieces:
            indent = text_width(" ", size) * text.startswith(" ")
            self._parts.append(
                f'<text x="{x + indent:.1f}" y="{at[1] + drop:.1f}" font-size="{size:g}" '
                f'fill="{fill}">{escape(text.strip())}</text>'
            )
            x += text_width(text, size)

    def _pieces(self, value: object, symbol: str) -> list[tuple[str, float, float]]:
        text = "" if value is None else self.language.text(value)
        if not symbol:
            return [(text, FONT_SIZE, 0)]
        letter, subscript = split_symbol(symbol)
        rest = f" = {text}" if text else ""
        if not subscript:
            return [(letter + rest, FONT_SIZE, 0)]
        pieces = [(letter, FONT_SIZE, 0.0), (subscript, 8.5, 2.2), (rest, FONT_SIZE, 0.0)]
        return [piece for piece in pieces if piece[0]]

    def dimension(
        self, start: Point, end: Point, offset: float, symbol: str, value: object, beside: int = 1
    ) -> None:
        """A dimension line parallel to start–end, `offset` to its right-hand side.

        A label that has no room on the line stands after its end, or with `beside=-1` before it.
        """
        length = math.dist(start, end)
        angle = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
        width = sum(text_width(text, size) for text, size, _ in self._pieces(value, symbol))
        inward = 1 if length > 3 * _ARROW else -1
        overshoot = 0 if inward == 1 else _ARROW + 3
        baseline = offset - (5.5 if "_" in symbol else 4)
        past = offset + math.copysign(4, offset)
        with self.placed(start, angle):
            self.lines(
                [(0, 0), (0, past)],
                [(length, 0), (length, past)],
                [(-overshoot, offset), (length + overshoot, offset)],
            )
            self.arrowheads(((0, offset), inward), ((length, offset), -inward))
            if width + 2 * _ARROW <= length:
                self.text((length / 2, baseline), value, symbol=symbol)
            elif beside == 1:
                self.text((length + 6, baseline), value, 0, symbol)
            else:
                self.text((-6, baseline), value, 1, symbol)

    def arrowheads(self, *heads: tuple[Point, int]) -> None:
        """Each is its tip and the direction along x in which its base lies."""
        outlines = (
            [(x, y), (x + way * _ARROW, y - 1.6), (x + way * _ARROW, y + 1.6)]
            for (x, y), way in heads
        )
        self._path("".join(_polyline(outline) + "Z" for outline in outlines), "none", INK)

    def callout(self, target: Point, at: Point, label: str) -> None:
        self.lines([target, at])
        self.circle(target, 2.6, self.accent, "none")
        self.circle(at, 9, self.accent, "none")
        self.text((at[0], at[1] + 3.8), label, fill="white")

    def _path(self, data: str, stroke: str, fill: str) -> None:
        if data:
            self._parts.append(f'<path d="{data}" fill="{fill}" {_STROKES[stroke]}/>')


def polar(radius: float, degrees: float, centre: Point = (0, 0)) -> Point:
    angle = math.radians(degrees)
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def mirrored_down(points: Sequence[Point]) -> list[Point]:
    return [(x, -y) for x, y in points]


def symmetric(upper_half: Sequence[Point]) -> list[Point]:
    return [*upper_half, *reversed(mirrored_down(upper_half))]


def _xy(point: Point) -> str:
    return f"{point[0]:.1f} {point[1]:.1f}"


def _polyline(points: Sequence[Point]) -> str:
    return "M" + "L".join(map(_xy, points))


def _hatching(outline: Sequence[Point], slope: int) -> Iterator[list[Point]]:
    levels = [y - slope * x for x, y in outline]
    corners = list(zip([*outline, outline[0]], [*levels, levels[0]], strict=True))
    first, last = (math.ceil(level / _HATCH_PITCH) for level in (min(levels), max(levels)))
    for index in range(first, last):
        level = index * _HATCH_PITCH
        crossings = sorted(
            a[0] + (b[0] - a[0]) * (level - level_a) / (level_b - level_a)
            for (a, level_a), (b, level_b) in pairwise(corners)
            if (level_a <= level) != (level_b <= level)
        )
        for pair in zip(crossings[::2], crossings[1::2], strict=True):
            yield [(x, level + slope * x) for x in pair]
