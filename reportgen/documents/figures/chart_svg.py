"""A line chart as SVG, in one language and one accent colour. Sizes are in points."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from xml.sax.saxutils import escape

from reportgen.core.language import Language
from reportgen.documents.assets.fonts import FAMILY, text_width
from reportgen.documents.figures.svg import INK
from reportgen.drawing.chart import Axis, Chart, Curve

_WIDTH, _HEIGHT = 243, 144
_LEFT, _RIGHT, _TOP, _BOTTOM = 48.5, 232, 4.5, 119.5
_FIGURES_END = _LEFT - 4
_FONT_SIZE, _LINE_HEIGHT = 7.5, 8.5
_STEPS_ACROSS, _STEPS_UP = 5, 6
_WIDEST_TICK = 1e6
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

_GREY = "#6b747c"
_GRID = 'stroke="#dde2e6" stroke-width="0.4"'
_FRAME = f'stroke="{_GREY}" stroke-width="0.5"'
_STROKES = {
    "solid": 'stroke="{accent}" stroke-width="1.4" stroke-linejoin="round"',
    "dashed": f'stroke="{_GREY}" stroke-width="0.9" stroke-dasharray="3.3 1.4"',
    "dotted": f'stroke="{_GREY}" stroke-width="0.9" stroke-dasharray="0.9 1.5"',
    "point": f'stroke="{INK}" stroke-width="1"',
}


@dataclass(frozen=True)
class _Scale:
    """Where the values of an axis lie on paper."""

    axis: Axis
    start: float
    end: float

    def __call__(self, value: float) -> float:
        low, high = self.axis.low, self.axis.high
        if self.axis.logarithmic:
            low, high, value = map(math.log10, (low, high, max(value, low / 1e3)))
        return self.start + (self.end - self.start) * (value - low) / (high - low or 1)


def chart_svg(chart: Chart, language: Language, accent: str) -> str:
    chart = chart.in_units(language.shown_unit(chart.x.unit), language.shown_unit(chart.y.unit))
    x, y = _Scale(chart.x, _LEFT, _RIGHT), _Scale(chart.y, _BOTTOM, _TOP)
    elements = (
        *_axes(x, y, language),
        *(element for curve in chart.curves for element in _curve(curve, x, y, accent)),
    )
    plot = f'x="{_LEFT}" y="{_TOP}" width="{_RIGHT - _LEFT}" height="{_BOTTOM - _TOP}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}pt" height="{_HEIGHT}pt" '
        f'viewBox="0 0 {_WIDTH} {_HEIGHT}" font-family="{FAMILY}" font-size="{_FONT_SIZE}" '
        f'fill="{INK}"><defs><clipPath id="plot"><rect {plot}/></clipPath></defs>'
        f"{''.join(elements)}</svg>"
    )


def _axes(x: _Scale, y: _Scale, language: Language) -> Iterator[str]:
    across, up = x.axis.ticks(_STEPS_ACROSS), y.axis.ticks(_STEPS_UP)
    grid = [f"M{x(tick):.2f} {_TOP}V{_BOTTOM}" for tick in across]
    grid += [f"M{_LEFT} {y(tick):.2f}H{_RIGHT}" for tick in up]
    yield f'<path d="{"".join(grid)}" fill="none" {_GRID}/>'
    yield f'<path d="M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}" fill="none" {_FRAME}/>'
    for tick in across:
        label = _figure(tick, x.axis, language)
        yield _text(label, min(x(tick), _WIDTH - text_width(label, _FONT_SIZE) / 2), _BOTTOM + 9.5)
    figures = [_figure(tick, y.axis, language) for tick in up]
    for tick, figure in zip(up, figures, strict=True):
        yield _text(figure, _FIGURES_END, y(tick) + 2.5, align=1)
    below = _fitted([_title(x.axis, language)], _RIGHT - _LEFT)
    yield f'<g transform="translate({(_LEFT + _RIGHT) / 2} {_HEIGHT - 3})">{below}</g>'
    yield _upright_title(_title(y.axis, language), figures)


def _upright_title(title: str, figures: list[str]) -> str:
    """A long one takes two lines, if the axis's figures leave room for them."""
    length = _TOP + _BOTTOM
    has_room = _FIGURES_END - _widest(figures) > 2 * _LINE_HEIGHT + 1
    lines = _halves(title) if has_room and _widest([title]) > length else [title]
    return f'<g transform="translate(6.8 {length / 2}) rotate(-90)">{_fitted(lines, length)}</g>'


def _halves(text: str) -> list[str]:
    splits = ([text[:at], text[at + 1 :]] for at, letter in enumerate(text) if letter == " ")
    return min(splits, key=_widest, default=[text])


def _widest(lines: list[str]) -> float:
    return max((text_width(line, _FONT_SIZE) for line in lines), default=0)


def _fitted(lines: list[str], length: float) -> str:
    """Centred on the origin, and smaller if they are longer than `length`."""
    texts = "".join(_text(line, 0, row * _LINE_HEIGHT) for row, line in enumerate(lines))
    if (widest := _widest(lines)) <= length:
        return texts
    return f'<g transform="scale({length / widest:.3f})">{texts}</g>'


def _curve(curve: Curve, x: _Scale, y: _Scale, accent: str) -> Iterator[str]:
    points = [(x(a), y(b)) for a, b in curve.points if math.isfinite(a) and math.isfinite(b)]
    if len(points) > 1:
        line = "L".join(f"{a:.2f} {b:.2f}" for a, b in points)
        stroke = _STROKES[curve.style].format(accent=accent)
        yield f'<g clip-path="url(#plot)"><path d="M{line}" fill="none" {stroke}/></g>'
    if curve.style == "point":
        yield from (f'<circle cx="{a:.2f}" cy="{b:.2f}" r="2.5"/>' for a, b in points)


def _figure(tick: float, axis: Axis, language: Language) -> str:
    if axis.logarithmic and axis.high > _WIDEST_TICK:
        return "10" + str(round(math.log10(tick))).translate(_RAISED)
    return language.number(tick)


def _title(axis: Axis, language: Language) -> str:
    return language.text(tuple(filter(None, (axis.label, language.unit(axis.unit)))))


def _text(text: str, x: float, baseline: float, align: float = 0.5) -> str:
    start = x - align * text_width(text, _FONT_SIZE)
    return f'<text x="{start:.2f}" y="{baseline:.2f}">{escape(text)}</text>'
