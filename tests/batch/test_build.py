"""The output folder: names, the manifest, and what a build leaves alone."""

import hashlib
import json

import pytest

import reportgen
from reportgen.batch.output.names import UniqueNames, safe_name
from tests.pages import Document
from tests.support import ROOT, drive, write_project


def build(project, **options):
    return reportgen.build(project, project.parent / "out", **{"documents": "flanges", **options})


def names(folder):
    return sorted(path.name for path in (folder / "out").rglob("*") if path.is_file())


def test_the_manifest_lists_the_files(tmp_path):
    build(write_project(tmp_path, languages=["pt"]))
    manifest = json.loads((tmp_path / "out" / "manifest.json").read_bytes())
    path = tmp_path / "out" / "T-1" / "T-1_P-101_flanges_pt.pdf"
    expected = {
        "path": "T-1/T-1_P-101_flanges_pt.pdf",
        "number": "T-1",
        "tag": "P-101",
        "catalog": "voith",
        "document": "flanges",
        "language": "pt",
        "pages": len(Document(path).sizes),
        "sha256": hashlib.sha256(path.read_bytes()).hexdigest(),
    }
    assert manifest["format"] == 1
    assert [{key: file[key] for key in expected} for file in manifest["files"]] == [expected]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Насос 1", "Насос 1"),
        ("12:30", "12-30"),
        ("../../x", "x"),
        ("..", "_"),
        ("a\\b?.", "a-b-"),
        ("nul.txt", "_nul.txt"),
        ("я" * 60, "я" * 40),
    ],
)
def test_safe_names(text, name):
    assert safe_name(text) == name


def test_names_never_collide():
    unique = UniqueNames("manifest.json")
    found = [unique[(text,)].lower() for text in ("P/1", "P-1", "p-1", "P:1", "Manifest.json")]
    assert len({*found, "manifest.json"}) == 6


def test_files_stay_inside_the_output_folder(tmp_path):
    report = build(write_project(tmp_path, drive(tag="../../x"), number="../up"))
    assert [file.path for file in report.files] == ["up/up_x_flanges_en.pdf"]


def test_a_bad_drive_or_project_stops_no_other(tmp_path):
    write_project(tmp_path, drive(speed="fast"), drive(tag="B"), name="a.yaml")
    (tmp_path / "b.yaml").write_text("number: [")
    write_project(tmp_path, name="c.yml", number="T-3")
    report = reportgen.build(tmp_path, tmp_path / "out", documents="flanges", jobs=2)
    assert report.exit_status() == 2
    assert [(file.number, file.tag) for file in report.files] == [("T-1", "B"), ("T-3", "P-101")]


def test_a_typing_error_harms_no_existing_file(tmp_path):
    (file,) = build(write_project(tmp_path)).files
    before = (tmp_path / "out" / file.path).read_bytes()
    assert build(write_project(tmp_path, drive(power="75"))).exit_status() == 2
    assert (tmp_path / "out" / file.path).read_bytes() == before
    assert build(write_project(tmp_path)).written == 0


def test_the_torque_table_of_a_shaft_that_no_longer_fits_goes_and_a_users_file_stays(tmp_path):
    build(write_project(tmp_path))
    (tmp_path / "out" / "T-1" / "mine.pdf").write_text("mine")
    assert build(write_project(tmp_path, drive(length=100))).exit_status() == 1
    assert names(tmp_path) == [
        "T-1_P-101_selection_en.pdf",
        "index.html",
        "manifest.json",
        "mine.pdf",
    ]


def test_only_what_changed_is_written_again(tmp_path):
    project = write_project(tmp_path, drive(), drive(tag="B"))
    assert [build(project).written, build(project).written] == [2, 0]
    assert build(write_project(tmp_path, drive(), drive(tag="B", angle=4))).written == 1
    assert build(project, force=True).written == 2


def test_a_file_that_cannot_be_written_is_named_and_the_others_are_built(tmp_path):
    (tmp_path / "out" / "T-1" / "T-1_P-101_flanges_en.pdf").mkdir(parents=True)
    report = build(write_project(tmp_path, drive(), drive(tag="B")))
    assert report.exit_status() == 2
    assert (
        "T-1_P-101_flanges_en.pdf: The file could not be written" in report.problems[0].describe()
    )
    assert names(tmp_path) == ["T-1_B_flanges_en.pdf", "index.html", "manifest.json"]


def test_letters_that_no_font_has_are_named(tmp_path):
    report = reportgen.build(ROOT / "tests" / "inputs" / "missing-glyphs.yaml", tmp_path)
    assert (report.exit_status(), report.files) == (2, [])
    assert "line 2: customer" in report.problems[0].describe()
    assert "华 (U+534E)" in report.problems[0].describe()
