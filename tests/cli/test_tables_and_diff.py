import csv
import json

import pytest

from reportgen.core import resources
from tests.pages import Document
from tests.support import drive, run, write_project


def rows_of(table):
    lines = (resources.CATALOGS / "voith" / table).read_text("utf-8").splitlines()
    return [
        row
        for row in csv.DictReader(line for line in lines if line[0] != "#")
        if row["series"] == "R"
    ]


@pytest.mark.slow
def test_the_tables_of_series_r_hold_every_bolt_torque(tmp_path):
    done = run("tables", "voith", "--series", "r", "--lang", "en,ru", "-o", tmp_path)
    english, russian = map(Document, done.stdout.splitlines())
    text = english.text.replace(" ", "")
    expected = [
        f"R{row['size']}{type}{row['a_mm']}{row['z']}×{row['m_thread']}×{row['m_length_mm']}{row['ma_nm']}N·m"
        for row in rows_of("companion_flanges.csv")
        for type in row["flange_type"].split()
    ]
    expected += [
        f"4×{row['n_thread']}×{row['n_length_mm']}{row['ma_nm']}N·m"
        for row in rows_of("split_sleeves.csv")
    ]
    assert len(expected) == 39
    assert [row for row in expected if row not in text] == []
    assert "120.2" not in text
    assert [*english.faults(), *russian.faults()] == []


@pytest.mark.parametrize("catalog", ["inec", "teteflex", "din760", "elements"])
@pytest.mark.slow
def test_the_tables_of_other_catalogues(tmp_path, catalog):
    document = Document(run("tables", catalog, "--lang", "ru", "-o", tmp_path).stdout.strip())
    assert list(document.faults()) == []


@pytest.mark.parametrize("arguments", [["voith", "--series", "X"], ["hirth"], ["skf"]])
def test_tables_that_do_not_exist(tmp_path, arguments):
    assert run("tables", *arguments, "-o", tmp_path).returncode == 2


def test_diff_names_a_changed_speed_and_its_new_size(tmp_path):
    old = write_project(tmp_path, drive(), drive(tag="same"), drive(tag="gone"), name="old.yaml")
    new = write_project(
        tmp_path, drive(speed=900), drive(tag="same", power="75000 W"), drive(tag="new")
    )
    # At 900 rpm the torque is 795.8 N·m, and S 120.5 lasts 21 900 h.
    text = run("diff", old, new).stdout.replace("\u00a0", " ")
    for line in (
        "Speed of the prime mover: 1 780 rpm → 900 rpm",
        "Size: S 120.2 → S 120.5",
        "same: unchanged",
        "gone: removed",
        "new: added",
    ):
        assert line in text
    changed = json.loads(run("diff", old, new, "--json").stdout)["drives"][0]
    assert list(changed["inputs"]) == ["speed"]
    assert changed["results"]["voith"]["size"] == {"old": "S 120.2", "new": "S 120.5"}
