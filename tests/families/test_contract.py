"""The contract of every family: it selects, and each of its documents is fit to send."""

import json
import re

import pytest
import yaml

import reportgen
from reportgen.families.registry import FAMILIES, AnyDrive, method_of
from reportgen.reading.records import keys_of
from reportgen.selection.library import built_in
from tests.pages import Document
from tests.support import LANGUAGES, ROOT, drive, words, write_project

COUPLINGS = yaml.safe_load((ROOT / "projects" / "couplings.yaml").read_text("utf-8"))["drives"]
RENOLD = yaml.safe_load((ROOT / "projects" / "renold.yaml").read_text("utf-8"))["drives"][:4]
DRIVES = {
    own["catalog"]: own
    for own in (drive(catalog="voith"), drive(catalog="inec"), *COUPLINGS, *RENOLD)
}
DOCUMENTS = ("selection", "flanges", "installation", "lubrication", "datasheet", "checklist")
CARDAN_WORDS = re.compile(r"cardan|joint|spline|yoke|deflection|bearing life|swing", re.IGNORECASE)


def test_every_method_has_a_reader_a_catalogue_a_sample_and_real_keys():
    assert FAMILIES.keys() == {catalog.maker.method for catalog in built_in().values()}
    assert built_in().keys() == DRIVES.keys()
    used = set().union(*(method_of(catalog).keys for catalog in built_in().values()))
    assert used <= keys_of(AnyDrive).keys()


def build_and_check(folder, catalog, code, engine):
    # Defaults for a cardan shaft must not show on a coupling's sheets.
    project = write_project(folder, DRIVES[catalog], defaults={"life": 20000, "max_diameter": 900})
    report = reportgen.build(project, folder, languages=code, documents=DOCUMENTS, engine=engine)
    (selection,) = report.selections
    (result,) = selection.drives
    # The first example's shaft is thin, the second's key is pressed hard, and a make lacks a chart.
    verdict = "review" if catalog in ("stieber", "renold_gear", "renold_disc") else "ok"
    assert (report.problems, result.status, len(report.files)) == ([], verdict, len(DOCUMENTS))
    assert json.loads(reportgen.to_json(selection, code))["drives"][0]["size"] == result.size
    for file in report.files:
        document = Document(folder / file.path)
        assert list(document.faults()) == [], file.path
        assert document.last_page_fill() > 0.2, file.path
        assert result.maker.name in document.text
        assert not re.search(r"[<{}]|None|\b\w_\w", document.text)
        if result.family == "coupling" and code == "en":
            assert CARDAN_WORDS.findall(document.text) == []


@pytest.mark.parametrize("catalog", DRIVES)
def test_in_english_with_the_faster_engine(tmp_path, catalog):
    build_and_check(tmp_path, catalog, "en", "plutoprint")


@pytest.mark.slow
@pytest.mark.parametrize("code", LANGUAGES)
@pytest.mark.parametrize("catalog", DRIVES)
def test_in_every_language(tmp_path, catalog, code):
    build_and_check(tmp_path, catalog, code, "weasyprint")


@pytest.mark.parametrize(
    "keys",
    [
        {"catalog": "din116"},
        {"catalog": "din116", "shaft_in": 900},
        {"catalog": "stieber", "shaft_in": 10, "clamp_length": 10},
        {"catalog": "bellows"},
        {"catalog": "uniflex", "torque": "900 Nm", "speed": 100},
    ],
)
def test_a_coupling_that_cannot_be_ordered_gets_a_sheet_that_says_why(tmp_path, keys):
    report = reportgen.build(write_project(tmp_path, {"peak_torque": "900 Nm", **keys}), tmp_path)
    (file,) = report.files
    (result,) = report.selections[0].drives
    document = Document(tmp_path / file.path)
    assert words(result.reservations[:1]) in document.page_texts[0]
    assert list(document.faults()) == []
