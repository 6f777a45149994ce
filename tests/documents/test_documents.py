"""Build real PDFs and read them back."""

import logging
import re
from collections import Counter
from functools import cache

import pytest

import reportgen
from reportgen.core.language import PLACEHOLDER, language
from reportgen.documents.print_setup import PrintSetup
from reportgen.formats.pdf.engine import LayoutError, render_pdf
from reportgen.project.header import Header
from scripts.update_locales import source_texts
from tests.pages import Document
from tests.support import LANGUAGES, build_one, drive, loaded, write_project

DOCUMENTS = ("selection", "flanges", "installation", "lubrication")
EVERY_FILE = [(document, code) for document in DOCUMENTS for code in LANGUAGES]

# R 250.8 with K 285 flanges: 8 × M20 at 515 N·m, and 4 × M16 in the sleeves at 200 N·m.
MILL = loaded(30000, tag="M-1", rare_peak_torque="70 kNm", speed=100.5, length_max=2530)
MILL_CODE = "R T 250.8 K 285 / K 285 S 2455"


@pytest.fixture(scope="module")
def mill(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mill")
    header = {
        "author": "A. Lima",
        "approver": "R. Souza",
        "revision": "B",
        "brand": {"name": "Acme"},
    }
    project = write_project(folder, MILL, languages=list(LANGUAGES), date="2026-03-02", **header)
    assert reportgen.build(project, folder).exit_status() == 0
    return cache(lambda name, code: Document(folder / "T-1" / f"T-1_M-1_{name}_{code}.pdf"))


def tight(text):
    """Drawings set their letters one by one, without the spaces."""
    return text.replace(" ", "")


@pytest.mark.parametrize(("name", "code"), EVERY_FILE)
def test_every_page_is_fit_to_send(mill, name, code):
    document = mill(name, code)
    assert MILL_CODE in document.page_texts[0]
    assert list(document.faults()) == []
    assert document.last_page_fill() > 0.2
    assert document.fonts == {"Reportgen-Sans", "Reportgen-Sans-Semi-Bold"}
    assert document.images == []
    assert not re.search(r"[<{}]|&\w+;|None|\b\w_\w", document.text)
    of = language(code).translate("{sheet} of {sheets}")
    for number, text in enumerate(document.page_texts, start=1):
        sheet = of.format(sheet=number, sheets=len(document.page_texts))
        assert all(
            field in text for field in ("Acme", "T-1 / M-1", "A. Lima", "R. Souza", "2026", sheet)
        )


@pytest.mark.parametrize(("name", "code"), [f for f in EVERY_FILE if f[0] != "selection"])
def test_both_torques_of_a_k_flange_stand_with_their_bolts(mill, name, code):
    text = mill(name, code).text
    unit = language(code).unit("N·m")
    assert re.search(rf"8 × M20 × 70 10\.9 [^M]*515 {unit}", text)
    assert re.search(rf"4 × M16 × 75 10\.9 [^M]*200 {unit}", text)


@pytest.mark.parametrize("name", DOCUMENTS)
@pytest.mark.slow
def test_all_languages_print_the_same_figures(mill, name):
    def figures(code):
        # Title blocks and table heads repeat with the page count, which may differ.
        notice = language(code).translate(
            next(t for t in source_texts() if t.startswith("Not issued"))
        )
        start = notice[:25]
        body = " ".join(text.rpartition(start)[0] for text in mill(name, code).page_texts)
        return Counter(re.findall(r"\d+(?:\.\d+)?", body.replace(",", ".")))

    assert sum(figures("en").values()) > 20
    for code in LANGUAGES[1:]:
        assert figures(code) == figures("en")


@pytest.mark.parametrize("code", LANGUAGES[1:])
def test_no_english_is_left(mill, code):
    phrases = {
        phrase.strip()
        for text in source_texts()
        for phrase in PLACEHOLDER.split(text)[::2]
        if len(phrase.split()) > 1 and phrase.strip() not in language(code).translate(text)
    }
    for name in DOCUMENTS:
        document = mill(name, code)
        text = f"{document.text} {document.metadata['Title']}"
        assert [
            phrase for phrase in phrases if len(phrase) > 8 and tight(phrase) in tight(text)
        ] == []


def test_russian_pages_have_no_latin_words_but_names_and_symbols(mill):
    found = {word for name in DOCUMENTS for word in re.findall("[a-z]{4,}", mill(name, "ru").text)}
    assert found <= {"oith", "ouza", "lmax", "lmin", "lzmax", "lzopt", "nmax", "arctan"}


def test_the_selection_sheet_shows_formula_numbers_and_result(mill):
    text = mill("selection", "en").text
    # 1.5e7 / (100.5 · 3) · (19 100 / 30 000)^(10/3) = 11 045 h
    assert re.search(
        r"CR ME \) ?10/3 = .*100\.5 · max\(3; 2\) · 1 .*19 100 30 000 .*= 11 045 h", text
    )
    assert "R 208.8 The peak of 30 000 N·m is above the fatigue torque of 20 000 N·m" in text
    assert "Bearing life over the angle" in text
    assert "Speed limit over the length" in text


def test_the_instructions_hold_this_shafts_figures(mill):
    text = mill("installation", "en").text
    # 199 kg + 58 kg/m · 1.56 m
    for figure in ("289 kg", "2 455 mm (compressed) and 2 595 mm", "exceed 0.06 mm", "angle, 3°"):
        assert figure in text


def test_a_voith_sheet_marks_its_grease_as_our_proposal(mill):
    text = mill("lubrication", "en").text
    assert "our proposal, not the maker's" in text
    assert "without solid additives" in text


def test_a_drive_that_nothing_fits_gets_only_a_sheet_that_says_why(tmp_path):
    document = build_one(tmp_path, drive(length=100), "flanges,installation")
    assert document.path.name == "T-1_P-101_selection_en.pdf"
    assert "No size of this catalogue fits" in document.page_texts[0]
    assert "there is room for 95 mm" in document.page_texts[0]
    assert list(document.faults()) == []


def test_a_near_miss_does_not_print_as_a_pass(tmp_path):
    text = build_one(tmp_path, loaded(1300.0004), "selection").text
    assert "The peak of 1 300.0004 N·m is above the fatigue torque of 1 300 N·m" in text


def test_user_text_stays_text_and_long_text_wraps(tmp_path):
    markup, long = "<b>100 % load</b> & {{ 7*7 }} $x^2$ M_N", "Ш" * 200
    brand = {"name": long, "address": "Rua 1\nCampinas", "color": "#ffff00"}
    header = {"title": markup, "customer": long, "author": "word " * 40, "brand": brand}
    own = drive(tag="W" * 60, description=long, notes="Wellenschutz" * 400)
    document = build_one(
        tmp_path, own, "selection", "ru", revision="r" * 20, paper="Letter", **header
    )
    assert markup in document.text
    assert list(document.faults()) == []
    assert document.sizes[0] == (612, 792)


def test_weasyprint_logs_no_warning(tmp_path, caplog):
    with caplog.at_level(logging.WARNING):
        report = reportgen.build(write_project(tmp_path), tmp_path)
    assert len(report.files) == 4
    assert [record.getMessage() for record in caplog.records] == []


@pytest.mark.parametrize("html", ['<img src="file:///logo.png">', '<p style="colour: red">'])
def test_what_weasyprint_would_leave_out_in_silence_is_an_error(html):
    with pytest.raises(LayoutError):
        render_pdf(html, PrintSetup(Header()))


def test_a_comparison_names_the_catalogue_in_its_files_and_sets_both_side_by_side(tmp_path):
    project = write_project(tmp_path, drive(catalog=["voith", "inec"]), documents=["flanges"])
    report = reportgen.build(project, tmp_path)
    assert [(file.path, file.catalog) for file in report.files] == [
        ("T-1/T-1_P-101_comparison_en.pdf", None),
        ("T-1/T-1_P-101_inec_flanges_en.pdf", "inec"),
        ("T-1/T-1_P-101_voith_flanges_en.pdf", "voith"),
    ]
    comparison, inec, voith = (Document(tmp_path / file.path) for file in report.files)
    # INEC: 402.36 · 1.5 · 1.3 = 785 N·m takes 2405, with M8 bolts
    assert "S T 120.2 S 120 / S 120 S 1180 2405-01-1185" in comparison.text
    assert "ignore the speed" in comparison.text
    assert ("35 N·m" in inec.text, "Voith" in inec.text, "63 N·m" in voith.text) == (
        True,
        False,
        True,
    )


def test_an_inec_sheet_has_its_own_grease_and_its_spare_cross(tmp_path):
    text = build_one(tmp_path, drive(catalog="inec"), "lubrication").text
    assert all(part in text for part in ("molybdenum disulphide", "CR 1020", "its vent"))
    assert "WearCare" not in text


@pytest.mark.parametrize("name", ["installation", "lubrication"])
def test_a_shaft_without_a_spline_has_no_spline_steps(tmp_path, name):
    text = build_one(tmp_path, drive(design="F"), name).text.lower()
    text = text.replace("this shaft has no length compensation", "")
    assert [word for word in ("spline", "halves", "length compensation") if word in text] == []


def test_different_ends_each_get_their_torque_and_drawing(tmp_path):
    text = build_one(tmp_path, loaded(30000, flange_in="Q", flange_out="K"), "flanges").text
    assert re.search(r"Input end, Q 250.*?365 N·m Output end, K 285.*?515 N·m.*?200 N·m", text)
    assert tight(text).count("Faceview") == 2


def test_the_sheet_shows_duty_arrangement_forces_and_doubts(tmp_path):
    duty = [
        {"time": 1, "torque": "40 kNm", "speed": 10},
        {"time": 3, "torque": "10 kNm", "speed": 20},
    ]
    bearings = {"a": 300, "b": 200, "e": 100, "f": 400}
    own = loaded(40000, length=1000, duty=duty, bearings=bearings, arrangement="W", flange="Q")
    text = build_one(tmp_path, own, "selection").text
    for part in (
        "0.25 · 10 + 0.75 · 20 = 17.5 rpm",
        "Load spectrum",
        "Speed fluctuation over one turn",
        "W arrangement",
        "Radial force on bearing F",
        "printed as 334 kg",
    ):
        assert part in text


def test_an_indicative_size_gets_only_its_selection_sheet(tmp_path):
    document = build_one(tmp_path, loaded(1_000_000, length=6000), "installation")
    assert "CH 650 is only indicative" in document.page_texts[0]
