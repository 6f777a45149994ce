"""`bolts: {class, friction}` on a drive. Ratios come from table A1 of VDI 2230, in tests/cases/."""

import re
import shutil

import pytest

from reportgen.core import resources
from tests.families.sound_drives import sound_drive
from tests.html_pages import built, text_of
from tests.released_support import RELEASED, command
from tests.support import drive, errors, loaded, select, select_all, words, write_project


def on_m20(**bolts):
    """R 250.8 with the flange S 285: 8 × M20, for which Voith gives 515 N·m."""
    return loaded(10_000, size="R 250.8", flange="S 285", bolts=bolts or None)


@pytest.mark.parametrize(
    ("bolts", "torque", "preload", "status"),
    [
        ({"class": 8.8, "friction": 0.08}, 308 / 592, 136 / 186, "review"),
        ({"class": "8,8"}, 415 / 592, 130 / 186, "review"),
        ({"friction": 0.14}, 661 / 592, 181 / 186, "ok"),
        ({"class": 12.9}, 1, 1, "ok"),
        ({"class": 12.9, "friction": 0.08}, 438 / 592, 194 / 186, "ok"),
        ({"class": 10.9, "friction": 0.12}, 1, 1, "ok"),
    ],
)
def test_other_bolts_keep_the_makers_margin(bolts, torque, preload, status):
    usual, other = select_all(on_m20() | {"tag": "a"}, on_m20(**bolts))
    assert other.values["bolt_torque_nm"] == pytest.approx(515 * torque, rel=0.005)
    grips = other.check("flange_slip").limit / usual.check("flange_slip").limit
    assert (grips, other.status) == (pytest.approx(preload, rel=0.01), status)


def test_the_sleeve_bolts_change_too():
    result = select(loaded(10_000, size="R 250.8", flange="K 285", bolts={"friction": 0.08}))
    assert result.values["maker_bolt_torque_nm"] == 515
    # From M8 to M30 the table has 0.753 to 0.738 of the torque at 0.12; Voith gives 200 N·m.
    assert result.values["sleeve_bolt_torque_nm"] == pytest.approx(200 * 0.745, rel=0.01)


def test_weaker_bolts_can_call_for_another_flange():
    # S 285 grips 0.22 · 8 · 515 / (0.16 · 0.02) · 0.1225 = 34.7 kN·m, and 70 % of it with 8.8.
    usual = loaded(30_000, size="R 250.8")
    assert " S 285 / S 285" in select(usual).designation
    assert " K 285 / K 285" in select(usual | {"bolts": {"class": 8.8}}).designation


def test_a_friction_is_assumed_where_the_maker_states_none():
    result = select(drive(catalog="inec", bolts={"friction": 0.2}))
    assert "we assume 0.12" in words(result.assumptions)
    ratio = result.values["bolt_torque_nm"] / result.values["maker_bolt_torque_nm"]
    assert ratio == pytest.approx(50.3 / 36.1, rel=0.01)


def test_a_class_needs_the_makers_to_compare_with(tmp_path):
    own = shutil.copytree(resources.CATALOGS / "voith", tmp_path / "acme") / "catalog.yaml"
    own.write_text(own.read_text("utf-8").replace('bolt_class: "10.9"', ""), "utf-8")
    drives = (
        drive(tag=n, catalog="acme", bolts={k: v})
        for n, k, v in (("a", "class", 8.8), ("b", "friction", 0.08))
    )
    project = write_project(tmp_path, *drives, catalogs=".")
    done = command("select", project)
    assert "class = 8.8: The catalogue does not say which class" in done.stderr
    assert done.stderr.count("error") == 1


def test_a_pattern_is_a_demand_that_a_cardan_shaft_cannot_check():
    assert select(drive(bolts={"thread": "M12"})).status == "review"
    assert select_all(drive(), defaults={"bolts": {"thread": "M12"}})[0].status == "ok"


@pytest.mark.parametrize("catalog", ["din115", "din116", "din760"])
def test_a_din_coupling_gets_a_torque(catalog):
    result = select(sound_drive(catalog))
    assert result.values["bolt_torque_nm"] == pytest.approx(84, rel=0.01)  # M12, 8.8, 0.12
    assert "The friction of the bolts is 0.12." in words(result.assumptions)


@pytest.mark.parametrize(
    ("bolts", "torque", "preload"),
    [
        ({"class": 10.9, "friction": 0.08}, 92, 0.7 * 940 * 84.27),
        ({"friction": 0.2}, 117, 0.7 * 640 * 84.27),
        # By hand: 0.9 · 640 · 84.26 / √(1 + 3 · 0.7166²), and 30.45 kN · 5.120 mm.
        ({"friction": 0.35}, 155.9, 30_450),
    ],
)
def test_a_din_coupling_counts_on_no_more_than_its_torque_gives(bolts, torque, preload):
    (result,) = select_all(sound_drive("din760"), defaults={"bolts": bolts})
    assert result.values["bolt_torque_nm"] == pytest.approx(torque, rel=0.01)
    assert result.check("bolt_force").limit == pytest.approx(preload, rel=0.001)


@pytest.mark.parametrize(
    ("bolts", "message"),
    [
        ({"class": 88}, "class = 88: Use one of: 4.6"),
        ({"friction": 12}, "friction = 12"),
        ({"thread": "M16x1.5"}, "Only coarse threads"),
    ],
)
def test_refusals(bolts, message):
    assert message in errors(select(drive(bolts=bolts)))


def test_every_document_has_our_torque_beside_the_makers(tmp_path):
    documents = ["flanges", "installation", "datasheet", "checklist"]
    drives = on_m20(**{"class": 8.8, "friction": 0.08}), sound_drive("din116", tag="din")
    for (tag, document), path in built(tmp_path, *drives, documents=documents).items():
        text = text_of(path)
        assert "our calculation" in text, document
        if tag == "din":
            assert re.search(r"\b8(3\.[5-9]|4(\.[0-4])?) N·m", text)  # the table has 84
        else:  # 515 · 308 / 592
            assert ("268 N·m" in text, "515 N·m" in text) == (True, True)
            assert "10.9" not in text.replace("weaker than the maker's 10.9", ""), document


def test_a_template_that_names_the_makers_class_is_refused(tmp_path):
    shutil.copytree(RELEASED / "templates", tmp_path / "old")
    project = write_project(tmp_path, on_m20(friction=0.08), templates="old", documents="flanges")
    done = command("build", project, "--out", tmp_path / "refused")
    assert (done.exit_code, list(tmp_path.glob("refused/*/*.pdf"))) == (2, [])
    assert "This template prints the usual bolts" in done.stderr
    shutil.copytree(resources.TEMPLATES, tmp_path / "new")
    assert built(tmp_path, on_m20(friction=0.08), documents="flanges", templates="new")


def test_every_section_of_a_line_has_the_other_bolts():
    line = drive(length=4000, supports=1)
    usual, other = select_all(line | {"tag": "a"}, line | {"bolts": {"friction": 0.14}})
    assert len(other.pieces) == 2
    for before, after in zip(usual.pieces, other.pieces, strict=True):
        ratio = after.values["bolt_torque_nm"] / before.values["bolt_torque_nm"]
        assert ratio == pytest.approx(137 / 123, rel=0.01)


@pytest.mark.parametrize("catalog", ["din115", "din116"])
def test_the_thread_alone_brings_the_torque_to_the_fitter(tmp_path, catalog):
    documents = ["flanges", "installation", "checklist", "datasheet", "spares"]
    keys = sound_drive(catalog) | {"bolts": {"thread": "M10", "class": 10.9}}
    texts = {
        name: text_of(path)
        for (_, name), path in built(tmp_path, keys, documents=documents).items()
    }
    assert [name for name in documents if "71.1 N·m" not in texts[name]] == ["spares"]  # A1: 71
    assert "M10, property class 10.9 or higher" in texts["flanges"]
    assert "8 × M10" not in texts["installation"]
    assert not [name for name, text in texts.items() if "gives no tightening torque" in text]


@pytest.mark.parametrize(("friction", "warned"), [(0.2, True), (0.08, False)])
def test_a_friction_above_the_makers_warns_the_fitter(tmp_path, friction, warned):
    files = built(tmp_path, on_m20(friction=friction), documents=["flanges", "installation"])
    assert ["can break at these torques" in text_of(own) for own in files.values()] == [warned] * 2
