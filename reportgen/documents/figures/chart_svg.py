"""A chart as SVG. matplotlib draws each once, with tokens where the languages differ."""

import io
import math
import re
from functools import lru_cache
from xml.sax.saxutils import escape

from reportgen.core.language import Language
from reportgen.documents.assets.fonts import FAMILY
from reportgen.documents.figures.svg import INK
from reportgen.drawing.chart import Chart

_GREY = "#6b747c"
_STYLE = {
    "svg.fonttype": "none",
    "svg.hashsalt": "reportgen",
    "font.size": 7.5,
    "axes.linewidth": 0.5,
    "axes.edgecolor": _GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "grid.color": "#dde2e6",
    "grid.linewidth": 0.4,
    "xtick.bottom": False,
    "ytick.left": False,
    "xtick.major.pad": 0.5,
    "ytick.major.pad": 0.5,
}
_WIDEST_TICK = 1e6
_TOKEN = re.compile(r"@([^@<]+)@")


def chart_svg(chart: Chart, language: Language, accent: str) -> str:
    def words(token: re.Match[str]) -> str:
        axis = {"x": chart.x, "y": chart.y}.get(token[1])
        if axis is None:
            return language.number(float(token[1]))
        return escape(language.text(tuple(filter(None, (axis.label, language.unit(axis.unit))))))

    return _TOKEN.sub(words, _geometry(chart, accent))


@lru_cache(maxsize=16)
def _geometry(chart: Chart, accent: str) -> str:
    from matplotlib import style, ticker
    from matplotlib.figure import Figure

    with style.context(["default", _STYLE]):
        figure = Figure(figsize=(3.38, 2.0))
        axes = figure.add_axes((0.2, 0.17, 0.755, 0.8))
        axes.set(xlim=(chart.x.low, chart.x.high), ylim=(chart.y.low, chart.y.high))
        round_numbers = ticker.MaxNLocator(5, steps=[1, 2, 5, 10])
        axes.xaxis.set_major_locator(
            ticker.MultipleLocator(chart.x.tick) if chart.x.tick else round_numbers
        )
        if chart.y.logarithmic:
            axes.set_yscale("log")
            axes.minorticks_off()
        else:
            axes.yaxis.set_major_locator(ticker.MaxNLocator(6, steps=[1, 2, 5, 10]))
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: f"@{round(value, 9):.9g}@")
        if chart.y.logarithmic and chart.y.high > _WIDEST_TICK:
            axes.yaxis.set_major_formatter(_power_of_ten)
        figure.text(0.58, 0.02, "@x@", ha="center")
        figure.text(0.028, 0.57, "@y@", ha="center", rotation=90, rotation_mode="anchor")

        for curve in chart.curves:
            x, y = zip(*curve.points, strict=True)
            if curve.style == "point":
                axes.plot(x, y, "o-", color=INK, markersize=4, linewidth=1, clip_on=False)
            elif curve.style == "solid":
                axes.plot(x, y, color=accent, linewidth=1.4)
            else:
                axes.plot(x, y, color=_GREY, linewidth=0.9, linestyle=curve.style)
        svg = io.StringIO()
        figure.savefig(svg, format="svg", transparent=True, metadata={"Date": None})
    text = svg.getvalue()
    text = re.sub(r"<metadata>.*?</metadata>", "", text[text.index("<svg") :], flags=re.DOTALL)
    return re.sub(r"'DejaVu Sans'[^;\"]*", f"'{FAMILY}'", text)


def _power_of_ten(value: float, _position: float) -> str:
    return "10" + str(round(math.log10(value))).translate(
        str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
    )
