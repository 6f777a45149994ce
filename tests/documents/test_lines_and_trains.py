"""No document takes a line for one shaft, and a train has a sheet of its own."""

import json
import re

import ezdxf
import pytest

import reportgen
from reportgen.documents.content.changes import Offered, changes_between
from reportgen.documents.content.spares import spare_parts_of
from reportgen.documents.kinds.built_in import BUILT_IN
from reportgen.documents.kinds.kind import Scope
from reportgen.offer.quotation import quote
from tests.documents.test_imperial_pages import METRIC, STAYS_METRIC
from tests.families.test_lines import pump, with_angles
from tests.formats.engines import needs_plutoprint
from tests.html_pages import built, text_of
from tests.pages import Document
from tests.released_support import RELEASED, command, write_html_for_pdf
from tests.support import ROOT, select, words, write_project
from tests.trains.support import COUPLING, GEARBOX, SPINDLE, mill, write_trains

LINE = with_angles(2, 4, 4.5, 1, tag="L")
CODES = ("S FZ 225.7 S 225 / S 225 - 2000", "S T 225.7 S 225 / S 225 R 1955")
UNBOUND = [
    name
    for name, kind in BUILT_IN.items()
    if kind.formats[0] != "dxf" and name not in ("guide", "book")
]
OF_A_PART = [name for name in UNBOUND if BUILT_IN[name].scope is Scope.PART]


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    drives = LINE | {"catalog": ["voith", "inec"]}, pump(tag="single")
    files = built(folder, *drives, documents=UNBOUND, trains=[mill()])
    files["L", "selection"] = folder / "out/T-1/T-1_L_voith_selection_en.pdf"
    return {key: text_of(path) for key, path in files.items()}


@pytest.mark.parametrize("document", OF_A_PART)
def test_a_lines_sheets_name_every_section_and_its_yokes(pages, document):
    text = pages["L", document]
    assert f"Section 1 {CODES[0]} yokes turned by 90° Section 2 {CODES[0]} yokes in one" in text
    assert f"Section 3 {CODES[1]}" in text
    assert ("= 90°" in text) is (document != "lubrication")  # the drawing


@pytest.mark.parametrize("key", [("L", "comparison"), (None, "summary"), (None, "maintenance")])
def test_tables_name_the_whole_line(pages, key):
    assert f"{CODES[0]} (δ 90°) + {CODES[0]} + {CODES[1]}" in pages[key]


def test_the_questions_call_it_a_line(pages):
    assert "Voith line of cardan shafts" in pages[None, "questions"]


def test_the_instructions_cover_the_supports(pages):
    text = pages["L", "installation"]
    assert "until joint 2 runs at 4°" in text
    assert text.count("flange yoke stands at 90° to the yoke") == 1
    assert "every flange connection of the line: 4 in all" in text
    assert "for at least 84 kg" in text  # the last shaft alone: 65 + 16.9 · 1.125
    assert "Support 2: flange bolts 8 × M16, 265 N·m" in pages["L", "checklist"]
    assert "Grease each support bearing" in pages["L", "lubrication"]


def test_the_sheet_of_an_oversized_shaft_shows_the_line(pages):
    assert "What a line with supports would give" in pages["single", "selection"]
    assert "Section 1: S FZ 225.7 S 225 / S 225 - 2250" in pages["single", "selection"]


def test_the_quotation_lists_sections_parts_and_the_resonance(pages):
    text = pages[None, "quotation"]
    assert (
        f"Section 1: {CODES[0]}, intermediate shaft with one joint and one bearing, yokes" in text
    )
    assert f"Section 3: {CODES[1]}" in text
    assert "LM-1/spindle" in text
    assert text.count("torsional resonance of the train LM-1 cannot be ruled out") == 1


@pytest.mark.parametrize(
    ("prices", "own", "total"),
    [({"FZ": 1000, "T": 1500}, None, 3500), ({"T": 1500}, None, None), ({"T": 1500}, 4000, 4000)],
)
def test_a_line_costs_what_its_sections_do(tmp_path, prices, own, total):
    rows = [{"size": "S 225.7", "design": name, "price": price} for name, price in prices.items()]
    path = write_project(tmp_path, LINE | {"price": own}, price_list=rows, currency="EUR")
    selection = reportgen.select(reportgen.load(path))
    assert quote(selection.drives, selection.project.header, 2).total == total
    notes = words(note.message for note in selection.project.notes)
    assert ("stays open" in notes) is (total is None)


def test_the_quotation_gives_the_length_of_a_line_that_states_only_its_sections(tmp_path):
    files = built(tmp_path, pump(length=None, sections=[2000, 2500]), documents=["quotation"])
    assert "Operating length: 4 500 mm" in text_of(files[None, "quotation"])


def test_the_spares_tell_crossed_sections_apart_and_count_every_joint():
    rows = spare_parts_of([select(LINE)]).rows
    counts = [(words([row.spare.name]), row.total) for row in rows]
    assert counts.count(("Cardan shaft", 1)) == 3
    assert {("Journal cross with its bearings", 4), ("Support bearing", 2)} < set(counts)


def test_the_outline_has_every_section_at_its_length(tmp_path):
    (file,) = reportgen.build(write_project(tmp_path, LINE), tmp_path, documents="outline").files
    space = ezdxf.readfile(tmp_path / file.path).modelspace()
    lengths = [round(own.get_measurement()) for own in space.query("DIMENSION")]
    assert (lengths.count(2000), lengths.count(6000)) == (3, 1)
    assert "Section 1: yokes turned by 90°" in [own.plain_text() for own in space.query("TEXT")]


def test_templates_of_the_first_release_show_the_whole_line(tmp_path):
    templates = str(RELEASED / "templates")
    files = built(tmp_path, LINE, documents="selection,installation", templates=templates)
    assert "Loads on the supports" in text_of(files["L", "selection"])
    assert "until joint 2 runs at 4°" in text_of(files["L", "installation"])


def test_the_train_sheet(pages):
    text = pages["LM-1", "train"]
    for words_ in (
        "T-1 / LM-1 / 17",
        "141.3 rpm",
        "43 275 N·m",
        "In a jam, LM-1/K1 reaches its limit first, at 2.52 times the rated torque",
        "release between 29 506 N·m and 29 796 N·m",
        "replaces no maker's torsional analysis",
        "That is too stiff",
        "Campbell diagram",
        "Mode 3:",
    ):
        assert words_ in text


def test_the_train_sheet_says_what_it_leaves_open(tmp_path):
    compared = COUPLING | {"catalog": ["uniflex", "renold_gear"], "branches": 2}
    train = mill(compared, {"gearbox": 60}, SPINDLE | {"branches": 4}, inertia_load=None)
    text = text_of(built(tmp_path, pump(), documents=["train"], trains=[train])["LM-1", "train"])
    assert "Several catalogues are compared for LM-1/K1." in text
    assert "The size is only indicative." in text
    assert "From position 3 on: Equal branches side by side: 4." in text
    assert text.count("To calculate the natural frequencies, we lack: Inertia of the load") == 1


def test_no_metric_unit_is_left_on_imperial_pages(tmp_path):
    documents = [*OF_A_PART, "train"]
    files = built(tmp_path, LINE, documents=documents, trains=[mill(SPINDLE)], units="imperial")
    allowed = "|".join((*STAYS_METRIC, "operating length, in mm"))  # of a formula
    for key, path in files.items():
        assert METRIC.findall(re.sub(allowed, "", text_of(path))) == [], key


def test_a_train_gets_its_sheet_unasked_and_keeps_it_through_a_typing_error(tmp_path, monkeypatch):
    write_html_for_pdf(monkeypatch)

    def build(*parts):
        path = write_trains(tmp_path, mill(*parts), documents=["datasheet"])
        return reportgen.build(path, tmp_path / "out")

    sheet = "T-1/T-1_LM-1_train_en.pdf"
    assert sheet in [file.path for file in build(COUPLING).files]
    assert build(COUPLING).written == 0
    assert build(COUPLING | {"stiffness": "5 MN·m/rad"}).written > 0
    assert build(COUPLING | {"shaft_in": "x"}).removed == []
    assert (tmp_path / "out" / sheet).exists()


def test_a_revision_compares_the_sections_of_a_line_as_one(tmp_path):
    def offered(supports):
        path = write_project(tmp_path, pump(supports=supports))
        return Offered.of(reportgen.select(reportgen.load(path)))

    (change,) = changes_between(offered(1), offered(2)).lines
    labels = [own.label.text for own in change.differences]
    assert labels == ["Intermediate supports", "Part", "Order code"]


def test_the_table_of_select_is_short(tmp_path):
    calm = mill(COUPLING, power="100 kW", speed=100)
    table = command("select", write_trains(tmp_path, calm, drives=[pump(supports=3)])).stdout
    assert "3 × S FZ 225.7" in table
    assert "resonance" not in table  # it passes, and so is no open point


def test_diff_tells_what_changed_in_a_train(tmp_path):
    (tmp_path / "old").mkdir()
    old = write_trains(tmp_path / "old", mill())
    new = write_trains(tmp_path, mill(COUPLING | {"stiffness": "1 MN·m/rad"}, GEARBOX, SPINDLE))
    data = json.loads(command("diff", old, new, "--json").stdout)
    assert {drive["change"] for drive in data["drives"]} == {"unchanged"}
    assert data["trains"][0]["fields"]["K1.stiffness"] == {"old": 4e6, "new": 1e6}
    assert "Natural frequencies: 31.67" in command("diff", old, new).stdout


@pytest.mark.slow
@needs_plutoprint
@pytest.mark.parametrize("engine", ["weasyprint", "plutoprint"])
@pytest.mark.parametrize("example", ["shaft-lines", "drive-trains"])
def test_the_examples_make_sound_pages(tmp_path, example, engine):
    path, documents = ROOT / "projects" / f"{example}.yaml", "selection,installation,train"
    report = reportgen.build(path, tmp_path, languages="ru", documents=documents, engine=engine)
    assert report.problems == []
    for file in report.files:
        assert list(Document(tmp_path / file.path).faults()) == [], file.path


@pytest.mark.slow
@needs_plutoprint
def test_the_book_has_a_trains_sheet_before_its_parts(tmp_path):
    path = write_trains(tmp_path, mill(COUPLING))
    (file,) = reportgen.build(path, tmp_path, documents="book", engine="plutoprint").files
    assert Document(tmp_path / file.path).page_texts[2].startswith("Drive train LM-1")
