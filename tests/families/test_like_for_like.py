"""A `part` with no load."""

import shutil

import pytest

from reportgen.core import resources
from tests.html_pages import built, text_of
from tests.released_support import RELEASED, command
from tests.support import drive, errors, select, words, write_project

CODE = "R T 250.8 S 285 / Q 250 R 2560"
PART = {"tag": "old", "part": CODE}


@pytest.mark.parametrize(("catalog", "code"), [("voith", CODE), ("inec", "2502-01-1155")])
def test_it_is_for_review_and_says_why(catalog, code):
    result = select({"catalog": catalog, "part": code})
    assert (result.status, result.designation, result.orderable) == ("review", code, True)
    assert [check.id for check in result.open_points] == ["sizing"]
    assert "was not sized" in words(result.deviations)
    assert not {"torque_nm", "life_h", "angle_deg", "max_speed_rpm"} & result.values.keys()


def test_its_figures_are_those_of_the_same_shaft_with_a_load():
    plain, sized = select(PART), select(drive(part=CODE, length=2600, speed=300))
    assert plain.values["bolt_torque_nm"] == 515
    assert plain.values.items() <= sized.values.items()
    assert "mass_kg" in plain.values


def test_a_code_without_its_length_says_so_or_takes_the_drives():
    short = {"part": "S T 120.2 S 120 / S 120 S"}
    assert [check.id for check in select(short).open_points] == ["sizing", "length"]
    assert select(short | {"length": 1200}).designation == "S T 120.2 S 120 / S 120 S 1180"


@pytest.mark.parametrize(
    ("keys", "check"),
    [({"angle": 16}, "angle"), ({"length": 2000}, "length"), ({"max_diameter": 280}, "diameter")],
)
def test_what_needs_no_load_can_fail(keys, check):
    result = select(PART | keys)
    assert (result.status, result.designation, result.governing.id) == ("fails", None, check)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"peak_torque": "90 kNm"}, "has no load"),
        ({"power": "75 kW"}, "has no speed"),
        ({"power": "much"}, "power = much"),
        ({"supports": 1, "length": 5000}, "has no load"),
        ({"angle_2": 4}, "needs its deflection angle"),
        ({"part": None, "size": "R 250.8"}, "has no load"),
        ({"part": "R T 250.8 S 225 / Q 250 R 2560"}, "no flange S 225"),
    ],
)
def test_a_load_that_is_stated_in_part_is_never_passed_over(keys, message):
    assert message in errors(select(PART | keys))


def test_every_document_says_that_it_was_not_sized(tmp_path):
    documents = (
        "selection,datasheet,flanges,installation,lubrication,checklist,quotation,summary,questions"
    )
    files = built(tmp_path, PART | {"price": 9000}, documents=documents.split(","), currency="EUR")
    texts = {document: text_of(path) for (_, document), path in files.items()}
    assert [name for name in documents.split(",") if "was not sized" not in texts[name]] == []
    assert [name for name, text in texts.items() if " 0°" in text or "20 000 h" in text] == []
    assert "Drives sized: 0 of 1." in texts["questions"]
    assert "€9,000.00" in texts["quotation"]
    assert "between 2 560 mm (compressed) and 2 700 mm" in texts["installation"]


@pytest.mark.parametrize("suffix", ["pdf", "xlsx"])
def test_the_plants_lists_name_the_parts_that_were_not_sized(tmp_path, suffix):
    drives = PART, drive(tag="new")
    files = built(tmp_path, *drives, documents=["maintenance", "spares"], formats=suffix)
    sentence = " old: the part is offered like for like and was not sized."
    assert [sentence in text_of(path) for path in files.values()] == [True, True]


def test_the_outline_says_that_it_was_not_sized(tmp_path):
    files = built(tmp_path, PART, drive(tag="new"), documents=["outline"])
    said = {tag: b"was not sized" in path.read_bytes() for (tag, _), path in files.items()}
    assert said == {"old": True, "new": False}


def test_the_code_of_another_maker_asks_for_its_catalogue():
    assert "If it is another maker's, add `catalog`" in errors(select({"part": "2502-01-1155"}))


def test_a_template_that_would_print_an_angle_of_zero_is_refused(tmp_path):
    shutil.copytree(RELEASED / "templates", tmp_path / "old")
    project = write_project(tmp_path, PART, templates="old", documents="installation")
    assert "the part was not sized" in command("build", project, "--out", tmp_path / "o").stderr
    shutil.copytree(resources.TEMPLATES, tmp_path / "new")
    assert built(tmp_path, PART, documents="installation", templates="new")
