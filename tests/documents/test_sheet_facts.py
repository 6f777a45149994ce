"""What the sheets say of a maker is that maker's own, and what they print can be read."""

import re

import pytest

from tests.support import build_one, drive, errors, loaded, run, select, select_all, words


def text_of(folder, one_drive, document, **header):
    document = build_one(folder, one_drive, document, engine="plutoprint", **header)
    return document.text.replace("\xa0", " ")


def own_copy(folder, source, *changes):
    target = folder / "catalogs" / "acme"
    run("catalog", "copy", source, target)
    text = (target / "catalog.yaml").read_text("utf-8")
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    (target / "catalog.yaml").write_text(text, "utf-8")
    return target


def test_the_voith_flange_sheet_has_the_demands_on_the_companion_flange(tmp_path):
    text = text_of(tmp_path, loaded(20_000, design="F", size="R 250.8", flange="S"), "flanges")
    assert "the fit is H7/h6" in text
    assert "Spigot diameter c 175 H7 175 h6" in text
    assert "must bear bolts of class 10.9" in text
    assert "free to move axially" in text
    assert "keeps the bolt heads from turning" in text
    assert re.search(r"nut side f ?g \d+ –", text)  # in the column of the shaft's flange


def test_balance_grades_and_the_crack_test(tmp_path):
    assert "after ISO 1940-1" in text_of(tmp_path, drive(), "selection")
    assert "dye-penetrant" in text_of(tmp_path, drive(), "lubrication")


@pytest.mark.parametrize(
    ("source", "name", "document", "advice"),
    [
        ("inec", "INEC", "installation", "upright rack"),
        ("inec", "INEC", "lubrication", "its seal and its vent"),
        ("inec", "INEC", "selection", "misprints its formula"),
        ("voith", "Voith", "lubrication", "WearCare"),
        ("teteflex", "Teteflex", "flanges", "H7/m6"),
    ],
)
def test_an_own_make_does_not_inherit_advice(tmp_path, source, name, document, advice):
    keys = {"angle": None, "length": None, "shaft_in": 50} if source == "teteflex" else {}
    assert advice in text_of(tmp_path, drive(catalog=source, **keys), document)
    own_copy(tmp_path, source, f"name: {name}", "name: Acme")
    own = text_of(tmp_path, drive(catalog="acme", **keys), document, catalogs="catalogs")
    assert "Acme" in own
    assert advice not in own


def test_the_check_names_what_a_copy_still_has_of_the_other_maker(tmp_path):
    done = run("catalog", "check", own_copy(tmp_path, "inec", "name: INEC", "name: Acme"))
    assert done.returncode == 0
    assert "grease = lithium_ep2_mos2: This is still what the catalogue of INEC" in done.stderr


@pytest.mark.parametrize("source", ["voith", "inec"])
@pytest.mark.parametrize(
    ("bolt_class", "fine"), [("10.9", True), ("12.9", True), ("8.8", False), ("A2-70", False)]
)
def test_a_torque_that_the_class_cannot_bear(tmp_path, source, bolt_class, fine):
    folder = own_copy(tmp_path, source, '"10.9"', bolt_class)
    done = run("catalog", "check", folder)
    assert (done.returncode, f"of class {bolt_class} yields" in done.stderr) == (
        (0, False) if fine else (2, True)
    )
    (result,) = select_all(drive(catalog="acme"), catalogs=str(folder))
    assert ("yields at about" in errors(result)) != fine


@pytest.mark.parametrize("document", ["selection", "datasheet", "comparison"])
def test_an_endless_life_prints_as_over_a_million_hours(tmp_path, document):
    catalog = ["voith", "inec"] if document == "comparison" else "voith"
    text = text_of(tmp_path, loaded(1, catalog=catalog), document)
    assert "over 1 000 000 h" in text
    assert not re.search(r"\d( \d{3}){3}|0\.0000", text)


def test_a_life_is_never_printed_below_the_required_one():
    result = select(loaded(1, life=3_000_000))
    assert result.values["life_h"] > 1e12
    assert words(result.check("life").figures) == "3 000 000 h over 3 000 000 h"
