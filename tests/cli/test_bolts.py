"""`reportgen bolts`, and the sheets of `reportgen tables` that need no catalogue."""

import csv
import json
import shutil

import pytest

from reportgen.core import resources
from tests.html_pages import text_of
from tests.pages import Document
from tests.released_support import command, write_html_for_pdf
from tests.support import LANGUAGES, ROOT


def bolts(*arguments):
    return json.loads(command("bolts", *arguments, "--json").stdout)["bolts"]


def test_table_a1_of_vdi_2230_is_reproduced_within_one_percent():
    lines = (ROOT / "tests" / "cases" / "vdi2230.csv").read_text("utf-8").splitlines()
    rows = list(csv.DictReader(line for line in lines if line[0] != "#"))
    assert len(rows) == 48
    for row in rows:
        assert bolts(row["thread"], "--class", row["property_class"], "--friction", row["mu"]) == [
            {
                "thread": row["thread"],
                "class": row["property_class"],
                "friction": float(row["mu"]),
                "preload_n": pytest.approx(1000 * float(row["preload_kN"]), rel=0.01),
                "torque_nm": pytest.approx(float(row["tightening_torque_Nm"]), rel=0.01),
            }
        ]


def test_without_a_thread_all_are_listed():
    found = bolts()
    assert (len(found), found[0]["thread"], found[-1]["thread"]) == (19, "M5", "M48")
    assert {(bolt["class"], bolt["friction"]) for bolt in found} == {("8.8", 0.12)}


def test_the_ways_to_type_a_bolt():
    found = bolts("m16", "16", "М16", "M16x2", "M16×60", "--class", "а2 70", "--friction", "0,1")
    assert {(b["thread"], b["class"], b["friction"]) for b in found} == {("M16", "A2-70", 0.1)}


def test_the_table_shows_both_torques_in_imperial_units():
    text = command("bolts", "M8", "--units", "imperial").stdout.replace("\u00a0", " ")
    assert "18.1 lbf·ft (24.6 N·m)" in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["M52"], "thread = M52: Write a metric thread of the table: M5, M6"),
        (["M4"], "of the table: M5"),
        (["1/2"], "Write a metric thread, such as M12"),
        (["M16x1,5"], "Only coarse threads"),
        (["--class", "9.9"], "--class = 9.9: Use one of"),
        (["--friction", "0"], "0.04 to 0.5"),
        (["--units", "furlongs"], "--units = furlongs"),
    ],
)
def test_refusals(arguments, message):
    done = command("bolts", *arguments)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize(("bolt_class", "cautioned"), [("A2-70", True), ("8.8", False)])
def test_stainless_bolts_get_the_charts_caution(bolt_class, cautioned):
    assert ("they seize" in command("bolts", "M30", "--class", bolt_class).stdout) == cautioned


@pytest.fixture
def tables(tmp_path, monkeypatch):
    write_html_for_pdf(monkeypatch)
    return lambda *arguments: command("tables", *arguments, "-o", tmp_path)


def test_the_chart_takes_the_torque_at_the_lowest_friction_of_a_lubricant(tables, tmp_path):
    tables("bolts")
    row = text_of(tmp_path / "bolts_tables_en.pdf").partition(" M8 ")[2].split()[:10]
    # Table A1 for 8.8 at 0.12, 0.08, 0.14 and 0.2. At a friction of 0.16, 18.5 N·m give
    # 18 500 / (0.2 + 0.58 · 7.188 · 0.16 + 0.16 · 5.15) = 10.9 kN.
    assert [row[i] for i in (0, 1, 4, 5, 6, 8)] == ["24.6", "18.6", "18.5", "10.9", "27.3", "34.3"]


def test_a_file_that_was_written_here_is_replaced(tables, tmp_path):
    tables("survey")
    assert tables("survey", "--units", "imperial").exit_code == 0
    assert "Dimensions in inches" in (text := text_of(tmp_path / "survey_tables_en.pdf"))
    assert "--bolt-circle …in" in text


@pytest.mark.parametrize("was_ours", [True, False])
def test_a_users_file_is_never_lost(tables, tmp_path, was_ours):
    path = tmp_path / "inec_tables_en.pdf"
    if was_ours:
        tables("inec")
    path.write_bytes(b"signed")
    done = tables("inec", "--lang", "en,pt")
    assert done.stdout.split() == [str(path), str(tmp_path / "inec_tables_pt.pdf")]
    assert "INEC" in text_of(path)
    assert (done.exit_code, "inec_tables_en.edited-1.pdf" in done.stderr) == (0, True)
    assert (tmp_path / "inec_tables_en.edited-1.pdf").read_bytes() == b"signed"


def test_a_misspelt_sheet_is_named(tables):
    assert "`bolts`?" in tables("bolt").stderr


def test_a_users_catalogue_keeps_its_name(tables, tmp_path):
    shutil.copytree(resources.CATALOGS / "din760", tmp_path / "mine" / "bolts")
    tables("bolts", "--catalogs", tmp_path / "mine")
    assert "DIN 760" in text_of(tmp_path / "bolts_tables_en.pdf")


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["weasyprint", "plutoprint"])
@pytest.mark.parametrize("units", ["metric", "imperial"])
@pytest.mark.parametrize(("name", "pages"), [("bolts", 3), ("survey", 1)])
def test_the_pages_are_sound_in_every_language(tmp_path, name, pages, units, engine):
    options = "--lang", ",".join(LANGUAGES), "--units", units, "--engine", engine
    documents = [*map(Document, command("tables", name, *options, "-o", tmp_path).stdout.split())]
    assert [(len(own.sizes), list(own.faults())) for own in documents] == [(pages, [])] * 4
