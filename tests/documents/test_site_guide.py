"""The installation guide, as its fitter reads it."""

import base64
import re

import pytest
import tinyhtml5

import reportgen
from reportgen.core.language import ENGLISH
from reportgen.documents.assets.fonts import missing_characters, text_width
from tests.families.sound_drives import SOUND, sound_drive
from tests.formats.engines import ENGINES
from tests.html_pages import built, text_of
from tests.pages import Document
from tests.support import drive, loaded, select, write_project

DRIVES = {
    "small": drive(power="5 kW", speed=1450, length=600),
    "heavy": loaded(310_000, length=3200),
    "sleeves": loaded(30000, flange_in="Q", flange_out="K"),
    "inec": drive(catalog="inec"),
    "gear": sound_drive("renold_gear", size="GF55DA", shaft_in=160, shaft_out=170),
    "din": sound_drive("din116"),
}
ODD = {
    "one joint": loaded(9000, design="FZ"),
    "no joint": loaded(9000, design="Z", length=600, angle=0),
    "no tube": loaded(9000, design="GK", length=440),
    "twisted": loaded(900, phase=20, angle=12, angle_2=2, arrangement="W"),
    "two planes": loaded(900, angle=None, angle_horizontal=3, angle_vertical=4),
    "no length": loaded(90_000, flange="H 390", length=None),
    "rim centring": loaded(4500, catalog="inec", flange="SAE", length=900),
    "old part": {"part": "R T 250.8 S 285 / Q 250 R 2560"},
}
EVERY = DRIVES | ODD | {name: sound_drive(name) for name in SOUND if name not in ("voith", "inec")}


def guides(folder, drives, **header):
    tagged = (own | {"tag": name} for name, own in drives.items())
    return {
        tag: path
        for (tag, _), path in built(folder, *tagged, documents="installation", **header).items()
    }


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return guides(tmp_path_factory.mktemp("guides"), EVERY)


def scenes(path):
    """The words of each group of steps, and the SVG beside it."""
    found = re.findall(
        r'<table class="scene">(.*?)<td class="picture"><img src="[^,]*,([^"]*)',
        path.read_text("utf-8"),
        re.DOTALL,
    )
    return [
        (" ".join(re.sub("<[^>]*>", "", steps).split()), base64.b64decode(image).decode())
        for steps, image in found
    ]


def labels(svg):
    return [text.replace("\u00a0", " ") for text in re.findall(">([^<]*)</text>", svg)]


def beside(path, words):
    (svg,) = (svg for steps, svg in scenes(path) if words in steps)
    return labels(svg)


def test_the_centre_of_gravity_lies_towards_the_spline(files):
    # R T 250.8, 2455 long: 199 + 58 · 1.56 = 289.5 kg. Without a spline, 115 + 58 · 1.875 = 223.75.
    # The other 65.7 kg lie at 895 / 2: (223.75 · 1227.5 + 65.7 · 447.5) / 289.5 = 1050.
    assert {"m ≈ 289 kg", "= 1 050 mm", "≤ 60°"} <= set(beside(files["sleeves"], "Choke a sling"))
    assert "is our estimate for the compressed shaft" in text_of(files["sleeves"])


def test_a_shaft_without_a_spline_balances_in_its_middle():
    assert ENGLISH.text(select(drive(design="F")).printed.handling.centre) == "600\u00a0mm"


def test_no_mass_is_made_up_where_the_catalogue_has_none(files):
    shown = beside(files["inec"], "Choke a sling")
    assert "m = ?" in shown
    assert not any("mm" in label for label in shown)


def test_a_light_shaft_needs_no_crane(files):
    assert not re.search("sling|Hoist", text_of(files["small"]))
    assert "Hoist and two lifting slings: each for at least 289 kg" in text_of(files["sleeves"])


def test_each_kind_of_bolt_has_its_order_and_its_passes_beside_the_step(files):
    # K 285: 8 × M20 at 515 N·m, and 4 × M16 at 200 N·m in the sleeves. Passes at 30 % and 70 %.
    shown = beside(files["sleeves"], "Output end: tighten")
    assert shown[:12] == [*"12345678", "I", "II", "III", "IV"]
    assert shown[12:] == [
        "1",
        "8 × M20",
        "150 N·m",
        "360 N·m",
        "515 N·m",
        "I",
        "4 × M16",
        "60 N·m",
        "140 N·m",
        "200 N·m",
    ]
    assert beside(files["sleeves"], "Input end: tighten")[-1] == "365 N·m"


def test_split_sleeves_go_in_with_their_own_bolts_and_come_out_again(files):
    # Voith §8.5, K 285: four sleeves, with bolts M16 × 75 and washers of 17 mm bore.
    assert "4 × M16 × 75" in beside(files["sleeves"], "drive the 4 split sleeves")
    text = text_of(files["sleeves"])
    assert "with its washers of 17 mm bore" in text
    assert text.index("drive the sleeves out") < text.index("compress the shaft until")
    assert "sleeves out" not in text_of(files["heavy"])


def test_the_torques_stand_beside_the_step_that_retightens(files):
    torques = "Input end: M18, 365 N·m . Output end: M20, 515 N·m ; M16, 200 N·m ."
    assert f"Retighten every bolt to its torque. {torques}" in text_of(files["sleeves"])


def test_the_side_view_has_the_angle_that_an_inclinometer_reads(files):
    shown = beside(files["two planes"], "Measure the slope")
    assert [label for label in shown if "°" in label] == ["= 4°", "= 4°"]
    assert "both joints run at the same angle, 5°" in text_of(files["two planes"])


@pytest.mark.parametrize(
    ("tag", "tool"),
    [
        ("sleeves", "spanner for M18: 27 mm"),
        ("sleeves", "spanner for M20: 30 mm"),
        ("sleeves", "Torque wrench for M16: from 60 N·m to 200 N·m"),
        ("heavy", "Hydraulic or geared torque wrench for M30"),
        ("din", "spanner for M12: 18 mm (DIN 931: 19 mm)"),
        ("gear", "for the gap: 8 mm"),
    ],
)
def test_the_tools_suit_the_part(files, tag, tool):
    assert tool in text_of(files[tag])


def test_the_limits_stand_in_the_pictures_of_their_steps(files):
    shaft, gear = files["sleeves"], files["gear"]
    assert {"= 2 500 mm", "2 455 mm", "2 595 mm"} <= set(beside(shaft, "operating length"))
    assert beside(shaft, "Input end: measure").count("≤ 0.06 mm") == 2
    assert beside(shaft, "Measure the slope").count("= 3°") == 2
    assert "= 285 mm" in beside(shaft, "clear the swing diameter")
    assert "x = 8 mm" in beside(gear, "until the gap is right")
    assert "x₁ − x₂ ≤ 2.6 mm / 100 mm" in beside(gear, "Measure the angle")  # tan 1.5°
    assert "Δ ≤ 12 mm" in beside(gear, "Measure the offset")  # twice the 6 mm
    assert {"= 160 mm", "= 170 mm", "40 mm × 22 mm"} <= set(beside(gear, "input shaft"))


def test_a_hub_goes_on_after_its_key_and_up_to_the_shaft_end(files):
    text = text_of(files["gear"])
    assert "Check the width and the height of the keys" in text
    assert "keyway. A Push each hub onto its shaft with the fitting tool. B Its bore ends" in text
    assert "of the keys" not in text_of(files["din115"])


def test_a_rigid_couplings_bolts_are_checked_before_they_go_in(files):
    text = text_of(files["din"])
    assert text.index("Check the bolts") < text.index("Fit all bolts")
    assert "Δ → 0" in beside(files["din"], "Δ is the difference")


def test_the_diameter_at_the_guard_is_said_to_be_the_couplings(files):
    assert "ØD = 425 mm" in beside(files["gear"], "D is the diameter of the coupling")


def test_an_inch_shaft_is_not_shown_with_a_metric_key(tmp_path):
    path = guides(tmp_path, {"inch": sound_drive("renold_jaw", shaft_in="1.25 in", shaft_out=30)})[
        "inch"
    ]
    assert [label for label in beside(path, "input shaft") if "×" in label] == ["8 mm × 7 mm"]


def test_a_guide_refers_to_no_other_file_for_its_grease(files):
    assert (
        "Lithium grease EP2, without solid additives . Relubrication interval: every 30 days"
        in text_of(files["heavy"])
    )


@pytest.mark.parametrize("tag", EVERY)
def test_steps_and_picture_have_the_same_letters(files, tag):
    page = files[tag].read_text("utf-8")
    pieces = re.findall(r'<table class="scene">(.*?)<td class="picture">', page, re.DOTALL)
    assert len(pieces) >= 4
    for steps, (_, svg) in zip(pieces, scenes(files[tag]), strict=True):
        assert set(re.findall('class="picture-mark">(.)', steps)) == set(
            re.findall('white">([ABC])<', svg)
        )


def labels_outside(svg):
    _, top, width, height = map(float, re.search('viewBox="([^"]*)"', svg)[1].split())
    upright = re.sub("<g .*?</g>", "", svg)
    for x, y, size, text in re.findall(
        '<text x="(.*?)" y="(.*?)" font-size="(.*?)"[^>]*>(.*?)<', upright
    ):
        x, y, size = float(x), float(y), float(size)
        fits = 0 <= x <= width - text_width(text, size) and top + 0.7 * size <= y <= top + height
        if not fits or missing_characters(text):
            yield text


@pytest.mark.parametrize(
    "header",
    [
        {"languages": "ru"},
        pytest.param({"languages": "ru", "units": "imperial"}, marks=pytest.mark.slow),
        pytest.param({"units": "imperial"}, marks=pytest.mark.slow),
    ],
    ids=str,
)
def test_every_label_stays_inside_its_picture(tmp_path, header):
    found = guides(tmp_path, EVERY, **header)
    assert [
        (tag, text)
        for tag, path in found.items()
        for _, svg in scenes(path)
        for text in labels_outside(svg)
    ] == []


def test_two_languages_each_keep_every_picture(tmp_path, files):
    page = guides(tmp_path, {"sleeves": DRIVES["sleeves"]}, languages="pt+ru")["sleeves"].read_text(
        "utf-8"
    )
    pairs = re.findall(
        r'<div class="unfolded">[^<]*(?:<div class="together">)?<table class="pair leading"><tbody><tr><td><img src="[^,]*,([^"]*)"[^>]*></td><td[^>]*><img src="[^,]*,([^"]*)',
        page,
    )
    assert len(pairs) == len(scenes(files["sleeves"]))
    assert [
        "m ≈ 289 kg" in labels(base64.b64decode(pairs[0][0]).decode()),
        "m ≈ 289 кг" in labels(base64.b64decode(pairs[0][1]).decode()),
    ] == [True, True]


def test_in_two_languages_a_letter_stays_with_its_picture_and_the_code_is_printed_once(tmp_path):
    path = guides(tmp_path, {"small": DRIVES["small"]}, languages="pt+ru")["small"]
    page = tinyhtml5.parse(path.read_text("utf-8"), namespace_html_elements=False)
    letters = ".//b[@class='picture-mark']"
    groups = [own for own in page.iterfind(".//div[@class='together']") if own.findall(".//img")]
    assert sum(len(own.findall(letters)) for own in groups) == len(page.findall(letters)) > 20
    assert len(page.findall(".//span[@class='code']")) == 1
    ending = "".join(page.findall(".//div[@class='together']")[-1].itertext())
    assert "Descarte as porcas" in ending
    assert "Catálogo: Voith" in ending


@pytest.mark.slow
def test_a_guide_is_the_same_whether_or_not_its_trial_layouts_are_drawn(tmp_path, monkeypatch):
    render = pytest.importorskip("reportgen.formats.pdf.pluto.render")
    project, draft = write_project(tmp_path, DRIVES["sleeves"]), render._draft

    def printed(folder):
        options = {"documents": "installation", "engine": "plutoprint", "jobs": 1}
        (file,) = reportgen.build(project, tmp_path / folder, **options).files
        return (tmp_path / folder / file.path).read_bytes()

    quick = printed("quick")
    monkeypatch.setattr(render, "_draft", lambda html: html + draft("").partition("</style>")[2])
    assert printed("drawn") == quick


@pytest.mark.slow
@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("tag", ["small", "heavy", "gear"])
def test_no_page_is_half_empty(tmp_path, tag, engine):
    project = write_project(tmp_path, DRIVES[tag], languages=["pt", "ru", "pt+ru"])
    report = reportgen.build(project, tmp_path, documents="installation", engine=engine)
    assert (report.problems, len(report.files)) == ([], 3)
    for file in report.files:
        document = Document(tmp_path / file.path)
        assert list(document.faults()) == [], file.path
        assert min(document.fills()) > 0.58, file.path
