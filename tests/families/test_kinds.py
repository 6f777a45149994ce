"""Each kind of coupling that a make can name: its sketch, and pages that are true of it."""

import math
import re
import shutil
from itertools import combinations

import pytest

import reportgen
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.drawing.shapes import Dimension, Polygon
from reportgen.families.coupling.part import CouplingPart
from reportgen.families.formulas.kinds import KINDS
from reportgen.mechanics.facts import Fact
from tests.families.test_contract import CARDAN_WORDS, DOCUMENTS
from tests.pages import Document
from tests.released_support import RELEASED, write_html_for_pdf
from tests.support import LANGUAGES, words, write_project

BARE = {"rated_torque (N·m)": 2400}
FULL = BARE | {
    "rated_speed (rpm)": 3800,
    "bore_max (mm)": 70,
    "diameter (mm)": 200,
    "hub_diameter (mm)": 110,
    "overall_length (mm)": 166,
    "hub_length (mm)": 80,
    "gap (mm)": 6,
    "offset_max (mm)": 0.4,
    "angle_max (°)": 1,
    "mass (kg)": 32,
}
SPACER = {name: value for name, value in FULL.items() if name != "gap (mm)"} | {
    "spacer_length (mm)": 140,
    "overall_length (mm)": 300,
}
ON_SITE = ("flanges", "installation", "lubrication", "checklist")
OWN_WORDS = {
    "jaw": "jaws",
    "tyre": "clamping ring",
    "gear": "sleeves",
    "grid": "grid",
    "disc": "disc pack",
    "pin": "bushes",
    "chain": "connecting link",
}


def project(folder, kind, size=FULL, more="", **header):
    make = folder / "catalogs" / "acme"
    make.mkdir(parents=True)
    rule = "checks: {rating: {title: Torque, rule: torque <= rated_torque, unit: N·m}}"
    settings = f"name: Acme\nmethod: formulas\nkind: {kind}\n{rule}\n{more}"
    (make / "catalog.yaml").write_text(settings, "utf-8")
    table = f"size,{','.join(size)}\nA-1,{','.join(map(str, size.values()))}\n"
    (make / "sizes.csv").write_text(table, "utf-8")
    drive = {"tag": "K-1", "catalog": "acme", "power": "75 kW", "speed": 1480, "shaft_in": 60}
    return write_project(folder, drive | {"hours_per_day": 8}, catalogs="catalogs", **header)


@pytest.fixture
def pages(tmp_path, monkeypatch):
    """The words of the fitter's documents, without the cost of PDFs."""
    write_html_for_pdf(monkeypatch)

    def texts(*make, **header):
        path = project(tmp_path, *make, **header)
        report = reportgen.build(path, tmp_path, languages="en", documents=ON_SITE)
        assert report.problems == []
        html = {file.document: (tmp_path / file.path).read_text("utf-8") for file in report.files}
        tags = re.compile(r"<style>.*?</style>|<[^>]*>", re.DOTALL)
        return {name: " ".join(tags.sub(" ", own).split()) for name, own in html.items()}

    return texts


def build_and_check(folder, kind, size, code, documents=DOCUMENTS):
    path = project(folder, kind, size)
    report = reportgen.build(path, folder, languages=code, documents=documents)
    assert (report.problems, len(report.files)) == ([], len(documents))
    for file in report.files:
        document = Document(folder / file.path)
        assert list(document.faults()) == [], file.path
        assert document.last_page_fill() > 0.2, file.path
        assert "Acme" in document.text
        assert not re.search(r"[<{}]|None|\b\w_\w", document.text), file.path
        if code == "en":
            assert words([KINDS[kind].label]) in document.text
            assert CARDAN_WORDS.findall(document.text) == [], file.path


@pytest.mark.parametrize("kind", KINDS)
def test_the_contract_in_english(tmp_path, kind):
    build_and_check(tmp_path, kind, FULL, "en", ("installation", "datasheet"))


@pytest.mark.slow
@pytest.mark.parametrize("code", LANGUAGES)
@pytest.mark.parametrize("size", [FULL, SPACER, BARE], ids=["full", "spacer", "bare"])
@pytest.mark.parametrize("kind", KINDS)
def test_the_whole_contract(tmp_path, kind, size, code):
    build_and_check(tmp_path, kind, size, code)


@pytest.mark.parametrize("kind", KINDS)
def test_a_kind_has_its_own_steps_and_no_others(pages, kind):
    found = pages(kind, BARE)
    text = " ".join(found.values())
    assert {name for name, word in OWN_WORDS.items() if word in text} == {kind} - {"other"}
    assert not re.search("None|elements|rubber|feeler|spacer drops", text)
    assert ("needs no grease" in text) == (kind in ("jaw", "tyre", "disc", "pin"))
    assert ("must run in grease" in text) == (kind in ("gear", "grid", "chain"))
    for name in ("installation", "checklist"):
        assert "Angular misalignment ask the maker" in found[name]


@pytest.mark.parametrize("kind", KINDS)
def test_a_spacer_is_supported_and_not_measured_as_a_gap(pages, kind):
    found = pages(kind, SPACER)
    assert "shaft ends are 140 mm apart" in found["installation"]
    assert found["installation"].count("spacer drops") == 2  # when fitted, and when removed
    assert not re.search("Gap between|gaps", found["installation"] + found["checklist"])


@pytest.mark.parametrize("kind", ["gear", "grid", "chain"])
def test_seals_go_on_before_the_hubs(pages, kind):
    text = pages(kind)["installation"]
    assert re.search(r"[Ss]lide [^.]*seal[^.]* shaft.*Push each hub onto", text)


def test_the_limits_that_a_make_has_are_printed_without_the_others(pages):
    text = pages("tyre", BARE | {"angle_max (°)": 4})["installation"]
    assert "at most 6.9 mm for each 100 mm" in text  # 100 · tan 4° = 6.99, rounded down
    assert "Radial offset y ask the maker" in text


@pytest.mark.parametrize(
    ("more", "grease", "interval"),
    [
        ("grease: Acme LT", "Acme LT", "ask the maker"),
        ("intervals: [{hours_per_day: 24, days: 180}]", "ask the maker", "every 180 days"),
    ],
)
@pytest.mark.parametrize("kind", ["gear", "other"])
def test_the_care_sheet_has_the_catalogues_grease_and_interval(pages, kind, more, grease, interval):
    text = pages(kind, FULL, more)["lubrication"]
    assert f"Grease: {grease}" in text
    assert f"Relubrication interval: {interval}" in text


def exported(folder, name):
    (folder / "mine" / "coupling").mkdir(parents=True)
    shutil.copy(RELEASED / "templates" / "coupling" / name, folder / "mine" / "coupling")


@pytest.mark.parametrize("document", ["installation", "lubrication"])
def test_an_old_template_gives_a_new_kind_no_other_kinds_steps(tmp_path, document):
    exported(tmp_path, f"{document}.html.j2")
    path = project(tmp_path, "gear", templates="mine")
    report = reportgen.build(path, tmp_path, languages="en", documents=[document])
    (problem,) = report.problems
    assert not report.files
    assert f"{document}.html.j2" in str(problem)
    assert "reportgen template copy" in str(problem)


@pytest.mark.parametrize(
    ("kind", "name"),
    [
        ("jaw", "installation"),
        ("jaw", "lubrication"),
        ("jaw", "checklist"),
        ("gear", "macros"),
        ("gear", "checklist"),
    ],
)
def test_an_old_template_that_is_true_of_a_kind_still_serves(pages, tmp_path, kind, name):
    exported(tmp_path, f"{name}.html.j2")
    text = " ".join(pages(kind, BARE, templates="mine").values())
    assert f"[edited coupling/{name}]" in text
    assert "None" not in text


@pytest.mark.parametrize(
    "figures",
    [
        {"D": 200, "d_H": 110, "C": 166, "L": 80, "x": 6},
        {"D": 70, "d_H": 47, "C": 180, "L": 40, "l_S": 100},
    ],
)
@pytest.mark.parametrize("kind", KINDS)
def test_a_sketch_is_to_scale_in_whichever_figures_it_has(kind, figures):
    for count in range(len(figures) + 1):
        for given in map(dict, combinations(figures.items(), count)):
            drawing = sketch(kind, given)
            drawn = {
                shape.symbol.removeprefix("Ø"): math.dist(shape.start, shape.end)
                for shape in drawing.shapes
                if isinstance(shape, Dimension)
            }
            assert drawn == pytest.approx(given)
            frame = drawing.frame
            corners = [p for own in drawing.shapes if isinstance(own, Polygon) for p in own.points]
            assert all(abs(x) < frame.right and abs(y) < frame.top for x, y in corners)


def test_a_long_spacer_is_drawn_broken_so_that_the_hubs_keep_their_size():
    short, long = (sketch("disc", {"D": 70, "L": 40, "l_S": length}) for length in (100, 3000))
    assert long.scale == pytest.approx(short.scale)
    assert Quantity(3000, "mm") in [own.value for own in long.shapes if isinstance(own, Dimension)]


def sketch(kind, figures):
    facts = (Fact(name, msg("Size"), name, Quantity(size, "mm")) for name, size in figures.items())
    own = KINDS[kind]
    return CouplingPart(
        construction=own.construction, description=own.label, name="A-1", dimensions=tuple(facts)
    ).sketch()
