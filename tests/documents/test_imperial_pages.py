"""`units: imperial` and `region`, in every document of every family."""

import re
import shutil

import openpyxl
import pytest

import reportgen
from reportgen.documents.kinds.built_in import BUILT_IN
from tests.families.sound_drives import SOUND, sound_drive
from tests.html_pages import built, text_of
from tests.released_support import RELEASED, command
from tests.support import build_one, drive, loaded, write_project

DRIVES = [
    *(sound_drive(catalog, tag=catalog) for catalog in SOUND),
    sound_drive("renold_gear", tag="disc", length=140, temperature=40) | {"catalog": "renold_disc"},
    sound_drive("bellows", tag="too-large", peak_torque="900 Nm"),
    loaded(40_000, tag="sleeves", flange_in="K", flange_out="Q", rare_peak_torque="60 kNm"),
    loaded(5_000_000, tag="no-fit"),
    drive(tag="line", length=4000, supports=1),
    {"tag": "unsized", "part": "R T 250.8 S 285 / Q 250 R 2560", "bolts": {"class": 8.8}},
    drive(tag="compared", catalog=["voith", "inec"], power="100 hp", length="48 in"),
    drive(tag="duty", duty=[{"share": 70, "torque": "300 Nm"}, {"share": 30, "torque": "500 Nm"}]),
]
METRIC = re.compile(r"(?<![\w·])(mm[²³]?|kW|PS|[kM]?N(·m)?|kg\S*|MPa|bar|°C|m/s|g·mm)(?![\w/])")
STAYS_METRIC = (
    r"lbf·ft \([\d .]+ N·m\)",
    r"M\d+ × \d+ mm",
    r"spanner for M\d+: \d+ mm( \(DIN 931: \d+ mm\))?",
)


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    printed = [name for name, kind in BUILT_IN.items() if kind.formats[0] in ("pdf", "xlsx")]
    documents = [name for name in printed if name not in ("guide", "book")]  # they only bind
    folder = tmp_path_factory.mktemp("imperial")
    return built(folder, *DRIVES, documents=documents, units="imperial", region="US")


def test_no_metric_unit_is_left_in_any_family(files):
    left = []
    for name, path in files.items():
        text = re.sub("|".join(STAYS_METRIC), "", text_of(path))
        left += [(name, text[max(0, m.start() - 40) : m.end()]) for m in METRIC.finditer(text)]
    assert left == []
    assert {tag for tag, document in files if document == "datasheet"} >= {"disc", *SOUND}


def test_tables_and_drawings_are_in_inches(files):
    words = text_of(files["voith", "flanges"]).split()  # S 120: Ø120, bolt circle 101.5 ±0.1
    assert (words.count("4.724"), words.count("3.9961"), words.count("±0.0039")) == (3, 3, 3)
    assert "101.5" not in words


def test_a_tightening_torque_shows_both(files):
    assert "46.5 lbf·ft (63 N·m)" in text_of(files["voith", "flanges"])


def test_a_formula_stays_metric_and_its_result_is_converted(files):
    page = files["voith", "selection"].read_text("utf-8").replace("\u00a0", " ")
    assert "= 402.4 N·m = <b>296.8 lbf·ft</b>" in page
    assert re.search(r"<b>Symbols\.</b>.*>kW<", page, re.DOTALL)


def test_a_chart_has_round_ticks_in_inches(files):
    assert re.search(r"0 20 40 60 80 .*Operating length, in", text_of(files["voith", "selection"]))


def test_names_of_sizes_follow(files):
    assert "8 × 1.163 in² / Ø7.087 in" in text_of(files["elements", "datasheet"])
    assert "Ø3.937 in / Ø2.362 in" in text_of(files["hirth", "datasheet"])


def test_the_summary_holds_converted_numbers(files):
    (path,) = (path for (_, document), path in files.items() if document == "summary")
    heads, first, *_ = openpyxl.load_workbook(path).active.values
    assert dict(zip(heads, first, strict=True))["Rated torque (lbf·ft)"] == pytest.approx(
        296.76, abs=0.01
    )


def test_json_stays_metric_and_the_table_follows(tmp_path):
    usual = write_project(tmp_path, *DRIVES[:14])
    other = write_project(tmp_path, *DRIVES[:14], name="b.yaml", units="imperial", region="BR")
    assert command("select", other, "--json").stdout == command("select", usual, "--json").stdout
    assert "296,8\u00a0lbf·ft" in command("select", other).stdout


@pytest.mark.parametrize(
    ("key", "shown"), [({"units": "imperial"}, "hp"), ({"region": "BR"}, "402,4")]
)
def test_a_new_convention_rebuilds_the_files(tmp_path, key, shown):
    (before,) = map(text_of, built(tmp_path, documents="datasheet").values())
    (after,) = map(text_of, built(tmp_path, documents="datasheet", **key).values())
    assert (shown in before.split(), shown in after.split()) == (False, True)


@pytest.mark.parametrize(
    ("typed", "code"), [("mx", "MX"), ("Brasil", "BR"), ("NO", "NO"), ("UK", "GB")]
)
def test_a_region_is_a_code_or_a_name(tmp_path, typed, code):
    assert reportgen.load(write_project(tmp_path, region=typed)).header.region == code


@pytest.mark.parametrize("typed", ["XX", "ZZ", "pt-BR", "Europe"])
def test_an_unknown_region_is_refused(tmp_path, typed):
    with pytest.raises(reportgen.InputError, match="country's code"):
        reportgen.load(write_project(tmp_path, region=typed))


def test_a_template_that_prints_bare_millimetres_is_refused(tmp_path):
    shutil.copytree(RELEASED / "templates", tmp_path / "mine")
    project = write_project(tmp_path, templates="mine", units="imperial")
    done = command("build", project, "--out", tmp_path / "out")
    assert done.exit_code == 2
    assert "flanges.html.j2: This template prints millimetres only" in done.stderr


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["weasyprint", "plutoprint"])
@pytest.mark.parametrize("document", ["installation", "flanges", "datasheet"])
def test_two_units_fit_the_page_in_russian(tmp_path, document, engine):
    heavy = loaded(200_000, flange_in="K", flange_out="Q", bolts={"friction": 0.14})
    pdf = build_one(tmp_path, heavy, document, "ru", engine, units="imperial")
    assert list(pdf.faults()) == []


def test_a_metric_key_keeps_its_name(tmp_path):
    keys = sound_drive("din116", shaft_in=55, shaft_out=55) | {"bolts": None}
    (path,) = built(tmp_path, keys, documents=["flanges"], units="imperial").values()
    assert "0.63 × 0.394 in (DIN 6885 16×10)" in text_of(path)


@pytest.mark.parametrize(
    ("language", "region", "grade"), [("es", "MX", "6.3"), ("en", "BR", "6,3")]
)
def test_the_balance_grades_take_the_regions_mark(tmp_path, language, region, grade):
    files = built(tmp_path, drive(), documents=["selection"], languages=language, region=region)
    assert set(re.findall(r"G (6[.,]3)", text_of(*files.values()))) == {grade}
