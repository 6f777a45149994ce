"""Drawings are in the part's millimetres: the catalogue's figures can be measured from them."""

import dataclasses
import math
import re

import pytest

import reportgen
from reportgen.core.language import language
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.documents.figures.svg import drawing_svg
from reportgen.drawing.dimensions import diameter, mm
from reportgen.drawing.geometry import placed
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Circle, Dimension, Label, Polygon
from reportgen.families.cardan.drawings.flange_face import face, tightening_order
from reportgen.families.cardan.drawings.flange_views import section_and_face
from reportgen.families.cardan.drawings.shaft_views import outline
from reportgen.selection.library import built_in
from tests.support import ROOT, drive, select

SIZES = {size.name: size for size in built_in()["voith"].sizes}
# Voith §6.1: a 120, b 101.5, c 75 H7, 8 holes of 10, the first at 22.5°; l_m 60, tube 60 × 4.
(FLANGE,) = SIZES["S 120.2"].flanges


@pytest.fixture(scope="module")
def couplings():
    project = reportgen.load(ROOT / "projects" / "couplings.yaml")
    return {result.part.kind: result.part for result in reportgen.select(project).drives}


def shaft(length):
    return select(drive(length=length, speed=500, power="20 kW", size="120.2")).part.shaft


def of_type(drawing, kind):
    return [shape for shape in drawing.shapes if isinstance(shape, kind)]


def spans(drawing):
    return {d.symbol: math.dist(d.start, d.end) for d in of_type(drawing, Dimension)}


def extent(polygons):
    xs, ys = zip(*(point for polygon in polygons for point in polygon.points), strict=True)
    return max(xs) - min(xs), max(ys) - min(ys)


def untrue(drawing):
    return [
        d.symbol
        for d in of_type(drawing, Dimension)
        if d.value and not math.isclose(math.dist(d.start, d.end), d.value.in_base_unit)
    ]


def texts(drawing, code):
    return re.findall(">([^<]*)</text>", drawing_svg(drawing, language(code), "#005599"))


def test_a_flange_face_has_the_catalogues_circles_and_holes():
    circles = of_type(face(FLANGE), Circle)
    centred = {2 * c.radius: c.stroke for c in circles if c.centre == (0, 0)}
    assert centred == {120: "edge", 101.5: "axis", 75: "edge"}
    holes = [c for c in circles if c.centre != (0, 0)]
    assert [2 * hole.radius for hole in holes] == [10] * 8
    assert [math.hypot(*hole.centre) for hole in holes] == pytest.approx([50.75] * 8)
    angles = [math.degrees(math.atan2(y, x)) % 360 for x, y in (hole.centre for hole in holes)]
    assert angles == pytest.approx([22.5 + 45 * hole for hole in range(8)])


def test_split_sleeves_lie_on_their_own_circle():
    drawing = face(SIZES["R 250.8"].flange("K", 285))  # §6.2: d 240, e 28
    sleeves = [c for c in of_type(drawing, Circle) if c.fill == "accent"]
    assert [(round(2 * math.hypot(*c.centre), 6), 2 * c.radius) for c in sleeves] == [(240, 28)] * 4


def test_the_second_bolt_is_opposite_the_first():
    at = {label.text.value: label.at for label in of_type(tightening_order(FLANGE), Label)}
    assert sorted(at) == [1, 2, 3, 4, 5, 6, 7, 8]
    assert math.dist(at[1], at[2]) > 120


def test_a_dimension_holds_its_quantity_and_tolerance():
    held = {d.symbol: (d.value, d.tolerance) for d in of_type(section_and_face(FLANGE), Dimension)}
    assert held["Øa"] == (Quantity(120, "mm"), "")
    assert held["Øb"] == (Quantity(101.5, "mm"), Quantity(0.1, "mm"))
    assert held["Øc"] == (Quantity(75, "mm"), "H7")


@pytest.mark.parametrize("catalog", ["voith", "inec"])
def test_every_flanges_dimensions_span_what_they_say(catalog):
    flanges = [flange for size in built_in()[catalog].sizes for flange in size.flanges]
    assert flanges
    assert [f.name for f in flanges if untrue(section_and_face(f))] == []


@pytest.mark.parametrize("length", [520, 1200, 2500])
def test_a_shaft_at_its_true_length(length):
    drawing = outline(shaft(length), true_length=True)
    assert extent(of_type(drawing, Polygon)) == pytest.approx((length, 120))
    measured = spans(drawing)
    assert [measured[s] for s in ("l_B", "l_m", "l_v", "Øk")] == pytest.approx(
        [length, 60, 60, 115]
    )
    assert untrue(drawing) == []
    xs = [x for d in of_type(drawing, Dimension) for x, _ in (d.start, d.end)]
    assert drawing.frame.left < min(xs) < max(xs) < drawing.frame.right


def test_a_long_shaft_is_broken_to_fit_the_page_and_still_states_its_length():
    drawing = outline(shaft(2500))
    assert (drawing.frame.right - drawing.frame.left) * drawing.scale == pytest.approx(178)
    assert untrue(drawing) == ["l_B", "l_z"]
    assert "= 2\u00a0500" in texts(drawing, "en")


def test_without_an_operating_length_the_true_length_is_the_closed_one():
    closed = dataclasses.replace(shaft(1200), span=None, closed_length=900)
    assert extent(of_type(outline(closed, true_length=True), Polygon))[0] == pytest.approx(900)


def test_a_flange_coupling_has_the_standards_diameter_and_length(couplings):
    drawing = couplings["flange"].sketch()  # DIN 116 for a shaft of 70
    steel = [polygon for polygon in of_type(drawing, Polygon) if polygon.fill == "steel"]
    assert extent(steel) == pytest.approx((210, 245))
    assert spans(drawing) == pytest.approx({"C": 210, "ØD": 245})


@pytest.mark.parametrize(
    "kind",
    [
        "pin_bush",
        "jaw",
        "flange",
        "forged_flange",
        "split",
        "hirth",
        "stieber",
        "bellows",
        "elements",
    ],
)
def test_a_couplings_dimensions_span_what_they_say(couplings, kind):
    drawing = couplings[kind].sketch()
    assert untrue(drawing) == []
    assert bool(spans(drawing)) == (kind != "bellows")


def test_the_writer_puts_figures_into_the_language_and_leaves_out_the_unit_of_lengths():
    holes = msg("{count} × Ø{diameter}", count=8, diameter=mm(10.5))
    shapes = [
        diameter(0, 10, "b", 101.5, "±0.1"),
        diameter(0, 20, "y", 9, "(+0.5/0)"),
        Label((0, 0), holes),
        Label((0, 0), Quantity(22.5, "°")),
    ]
    drawing = Paper(1).drawing(shapes, -60, 60)
    assert texts(drawing, "en") == ["Øb = 101.5 ±0.1", "Øy = 9 (+0.5/0)", "8 × Ø10.5", "22.5°"]
    assert texts(drawing, "ru") == ["Øb = 101,5 ±0,1", "Øy = 9 (+0,5/0)", "8 × Ø10,5", "22,5°"]


def test_shapes_are_mirrored_then_turned_then_moved():
    (moved,) = placed([Dimension((0, 0), (10, 0), 3, "x")], (100, 0), 90, mirrored=True)
    assert (*moved.start, *moved.end, moved.offset) == pytest.approx((100, 0, 100, -10, -3))
