"""A chart's ticks are round, and its curves lie where its axes say."""

import re

import pytest

from reportgen.core.language import ENGLISH
from reportgen.core.messages import Message
from reportgen.documents.figures.chart_svg import chart_svg
from reportgen.drawing.chart import Axis, Chart, Curve

NAME = Message("Torque")


@pytest.mark.parametrize(
    ("axis", "ticks"),
    [
        (Axis(NAME, "", 0, 35), [0, 10, 20, 30]),
        (Axis(NAME, "", 0, 100), [0, 20, 40, 60, 80, 100]),
        (Axis(NAME, "", -0.3, 0.3), [-0.2, 0, 0.2]),
        (Axis(NAME, "", 0, 0.1 + 0.2 + 0.2), [0, 0.1, 0.2, 0.3, 0.4, 0.5]),
        (Axis(NAME, "", 0, 360, tick=90), [0, 90, 180, 270, 360]),
        (Axis(NAME, "", 0, 0), [0]),
        (Axis(NAME, "", 1e3, 1e5, logarithmic=True), [1e3, 1e4, 1e5]),
        (Axis(NAME, "", 1e3, 1e11, logarithmic=True), [1e3, 1e5, 1e7, 1e9, 1e11]),
    ],
)
def test_ticks(axis, ticks):
    assert axis.ticks(5) == ticks


def test_a_point_lies_on_the_grid_lines_of_its_values():
    x, y = Axis(NAME, "", 0, 35), Axis(NAME, "", 10, 1000, logarithmic=True)
    svg = chart_svg(Chart(NAME, x, y, (Curve(NAME, "point", ((20, 100),)),)), ENGLISH, "red")
    upright, level = re.findall(r"M([\d.]+) [\d.]+V", svg), re.findall(r"M[\d.]+ ([\d.]+)H", svg)
    assert re.findall(r'cx="(.*?)" cy="(.*?)"', svg) == [(upright[2], level[1])]
    assert re.findall(r">([^<]+)</text>", svg)[:7] == [
        "0",
        "10",
        "20",
        "30",
        "10",
        "100",
        "1\u00a0000",
    ]


@pytest.mark.parametrize(("high", "lines"), [(10, 2), (5_000_000, 1)])
def test_a_long_upright_title_takes_two_lines_or_shrinks_beside_wide_figures(high, lines):
    title = "Отклонение от входной частоты вращения"
    chart = Chart(NAME, Axis(NAME, "", 0, 1), Axis(Message(title), "", 0, high), ())
    upright = chart_svg(chart, ENGLISH, "red").partition("rotate(-90)")[2]
    starts, texts = zip(*re.findall(r'<text x="(.*?)".*?>(.*?)</text>', upright), strict=True)
    (scale,) = re.findall(r"scale\((.*?)\)", upright) or ["1"]
    assert (" ".join(texts), len(texts)) == (title, lines)
    # Its middle is 62 pt below the chart's upper edge.
    assert -min(map(float, starts)) * float(scale) < 62.1
