"""A drawing as SVG, in one language and one accent colour."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import assert_never
from xml.sax.saxutils import escape

from reportgen.core.language import Language
from reportgen.core.units import fitted
from reportgen.documents.assets.colours import tint
from reportgen.documents.assets.fonts import FAMILY, text_width
from reportgen.documents.figures.words import drawing_tolerance, drawing_words
from reportgen.documents.templating.markup import split_symbol
from reportgen.drawing.shapes import (
    Arrow,
    Callout,
    Circle,
    Dimension,
    Drawing,
    Fill,
    Label,
    Line,
    Point,
    Polygon,
    Section,
    Shape,
    Stroke,
)

INK = "#22272b"

_UNITS_PER_MM = 4
"""On paper. All sizes in this file are in these units, and their y points down."""
_FONT_SIZE = 11.5
_STRONGER = 1.15
_BOLDER = 1.05  # the width of bold letters against the regular ones that are measured
_ARROW = 7
_HATCH_PITCH = 7
_ALIGN = {"left": 0, "centre": 0.5, "right": 1}
_FILLS = {
    "steel": "#e6eaed",
    "dark_steel": "#cdd4da",
    "shaft": "white",
    "ink": INK,
    "blank": "white",
    "none": "none",
}
_EDGE = f'stroke="{INK}" stroke-width="1.1" stroke-linejoin="round"'
_THIN = f'stroke="{INK}" stroke-width="0.5"'
_BOLD = 'stroke-width="3" stroke-linejoin="round" stroke-linecap="round"'
_STROKES = {
    "edge": _EDGE,
    "schematic": _EDGE,
    "phantom": f'stroke="{INK}" stroke-width="0.6" stroke-dasharray="10 2.5 2 2.5 2 2.5"',
    "accent": f'stroke="currentColor" {_BOLD}',
    "right": f'stroke="#1d6b3a" {_BOLD}',
    "wrong": f'stroke="#b3261e" {_BOLD}',
    "thin": _THIN,
    "sketched": _THIN,
    "axis": f'stroke="{INK}" stroke-width="0.45" stroke-dasharray="12 3 2 3"',
    "hidden": f'stroke="{INK}" stroke-width="0.6" stroke-dasharray="4 2"',
    "none": "",
}

_Piece = tuple[str, float, float]
"""A run of text, its font size, and how far it stands below the baseline."""


def drawing_svg(drawing: Drawing, language: Language, accent: str) -> str:
    frame = drawing.frame
    zoom = _UNITS_PER_MM * drawing.scale
    writer = _Writer(zoom, frame.left, frame.right, language, accent, drawing.with_units)
    (_, top), (width, bottom) = writer.points((frame.left, frame.top), (frame.right, frame.bottom))
    elements = "".join(element for shape in drawing.shapes for element in writer.elements(shape))
    elements = elements.replace('stroke="currentColor"', f'stroke="{accent}"')
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 {top:.0f} {width:.0f} '
        f'{bottom - top:.0f}" font-family="{FAMILY}" fill="{INK}">{elements}</svg>'
    )


@dataclass(frozen=True)
class _Writer:
    zoom: float
    left: float
    right: float
    language: Language
    accent: str
    with_units: bool

    def points(self, *points: Point) -> list[Point]:
        return [(self.zoom * (x - self.left), -self.zoom * y) for x, y in points]

    def elements(self, shape: Shape) -> Iterator[str]:
        match shape:
            case Line(points, stroke):
                yield _lines(self.points(*points), stroke=stroke)
            case Polygon(points, fill, stroke):
                yield _polygon(self.points(*points), self._colour(fill), stroke)
            case Section(points, slope, through):
                anchor, *outline = self.points(through, *points)
                yield _polygon(outline, _FILLS["blank"], "edge")
                yield _lines(*_hatching(outline, -slope, anchor))
            case Circle(centre, radius, fill, stroke):
                (at,) = self.points(centre)
                yield _circle(at, self.zoom * radius, self._colour(fill), stroke)
            case Arrow(tail, tip):
                start, end = self.points(tail, tip)
                length = math.dist(start, end)
                stem = _lines([(0, 0), (length - 3, 0)], stroke="edge")  # short of the fine tip
                yield _along(start, end, stem, _arrowhead((length, 0), -1))
            case Label():
                yield self._label(shape)
            case Dimension():
                yield self._dimension(shape)
            case Callout():
                yield from self._callout(shape)
            case _:
                assert_never(shape)

    def _label(self, label: Label) -> str:
        (at,) = self.points(label.at)
        pieces = _pieces(label.symbol, self._words(label.text))
        align, colour = _ALIGN[label.align], self._colour(label.fill)
        if label.angle:
            return _group(at, -label.angle, _text((0, 0), pieces, align, colour, label.strong))
        # Two units, or long ones, may outgrow the room that the drawing left.
        room = self.zoom * (self.right - label.at[0]) - 1
        reach = (1 - align) * _width(pieces) * (_STRONGER * _BOLDER if label.strong else 1)
        if 0 < room < reach:
            pieces = [(text, round(size * room / reach, 2), drop) for text, size, drop in pieces]
        return _text(at, pieces, align, colour, label.strong)

    def _dimension(self, dimension: Dimension) -> str:
        start, end = self.points(dimension.start, dimension.end)
        length, offset = math.dist(start, end), self.zoom * dimension.offset
        value = dimension.value
        figure = self._words(fitted(value) if value and dimension.tolerance else value)
        words = f"{figure} {drawing_tolerance(dimension.tolerance, self.language)}".strip()
        pieces = _pieces(dimension.symbol, words)
        baseline = offset - (5.5 if "_" in dimension.symbol else 4)
        if _width(pieces) + 2 * _ARROW <= length:
            text = _text((length / 2, baseline), pieces, _ALIGN["centre"])
        elif dimension.overflow == "end":
            text = _text((length + 6, baseline), pieces, _ALIGN["left"])
        else:
            text = _text((-6, baseline), pieces, _ALIGN["right"])

        inward = 1 if length > 3 * _ARROW else -1
        overshoot = 0 if inward == 1 else _ARROW + 3
        past = offset + math.copysign(4, offset)
        lines = _lines(
            [(0, 0), (0, past)],
            [(length, 0), (length, past)],
            [(-overshoot, offset), (length + overshoot, offset)],
        )
        heads = _arrowhead((0, offset), inward), _arrowhead((length, offset), -inward)
        return _along(start, end, lines, *heads, text)

    def _callout(self, callout: Callout) -> Iterator[str]:
        target, (x, y) = self.points(callout.target, callout.at)
        number = _pieces("", self.language.text(callout.number))
        yield _lines([target, (x, y)])
        yield _circle(target, 2.6, self.accent, "none")
        yield _circle((x, y), 9, self.accent, "none")
        yield _text((x, y + 3.8), number, _ALIGN["centre"], _FILLS["blank"])

    def _words(self, value: object) -> str:
        if self.with_units and value is not None:
            return self.language.text(value)
        return drawing_words(value, self.language)

    def _colour(self, fill: Fill) -> str:
        if fill == "tint":
            return tint(self.accent)
        return self.accent if fill == "accent" else _FILLS[fill]


def _pieces(symbol: str, words: str) -> list[_Piece]:
    letter, subscript = split_symbol(symbol)
    rest = f" = {words}" if symbol and words else words
    if not subscript:
        return [(letter + rest, _FONT_SIZE, 0)]
    pieces = [(letter, _FONT_SIZE, 0.0), (subscript, 8.5, 2.2), (rest, _FONT_SIZE, 0.0)]
    return [piece for piece in pieces if piece[0]]


def _width(pieces: Sequence[_Piece]) -> float:
    return sum(text_width(text, size) for text, size, _ in pieces)


def _text(
    at: Point, pieces: Sequence[_Piece], align: float, colour: str = INK, strong: bool = False
) -> str:
    if strong:
        pieces = [(text, _STRONGER * size, drop) for text, size, drop in pieces]
    x, elements = at[0] - align * _width(pieces), []
    weight = ' font-weight="600"' if strong else ""
    for text, size, drop in pieces:
        indent = text_width(" ", size) * text.startswith(" ")
        elements.append(
            f'<text x="{x + indent:.1f}" y="{at[1] + drop:.1f}" font-size="{size:g}" '
            f'fill="{colour}"{weight}>{escape(text.strip())}</text>'
        )
        x += text_width(text, size)
    return "".join(elements)


def _hatching(outline: Sequence[Point], slope: int, through: Point) -> Iterator[list[Point]]:
    zero = through[1] - slope * through[0]
    levels = [y - slope * x - zero for x, y in outline]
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
            yield [(x, zero + level + slope * x) for x in pair]


def _arrowhead(tip: Point, way: int) -> str:
    """Its base lies to the right of the tip for `way` 1, to the left for −1."""
    base, y = tip[0] + way * _ARROW, tip[1]
    return _polygon([tip, (base, y - 1.6), (base, y + 1.6)], INK, "none")


def _along(start: Point, end: Point, *elements: str) -> str:
    """Elements whose x axis runs from `start` towards `end`."""
    return _group(start, math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])), *elements)


def _group(origin: Point, angle: float, *elements: str) -> str:
    return f'<g transform="translate({_xy(origin)}) rotate({angle:.2f})">{"".join(elements)}</g>'


def _circle(centre: Point, radius: float, colour: str, stroke: Stroke) -> str:
    place = f'cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}"'
    return f'<circle {place} fill="{colour}" {_STROKES[stroke]}/>'


def _polygon(points: Sequence[Point], colour: str, stroke: Stroke) -> str:
    return f'<path d="{_polyline(points)}Z" fill="{colour}" {_STROKES[stroke]}/>'


def _lines(*lines: Sequence[Point], stroke: Stroke = "thin") -> str:
    data = "".join(map(_polyline, lines))
    return f'<path d="{data}" fill="none" {_STROKES[stroke]}/>' if data else ""


def _polyline(points: Sequence[Point]) -> str:
    return "M" + "L".join(map(_xy, points))


def _xy(point: Point) -> str:
    return f"{point[0]:.1f} {point[1]:.1f}"
