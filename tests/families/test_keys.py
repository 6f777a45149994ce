"""Bores, keys and keyways, against the standard's table and hand calculations."""

import pytest

import reportgen
from tests.support import build_one, select, words, write_project

KEYED = {
    "tag": "K-1",
    "catalog": "teteflex",
    "size": "D-13",
    "torque": "1000 Nm",
    "speed": 100,
    "peak_torque": "3000 Nm",
    "hours_per_day": 8,
}
FLANGED = {"tag": "K-2", "catalog": "din116", "peak_torque": "500 Nm", "shaft_in": 50}


def stresses(result):
    return [result.check(name) for name in ("key_shear", "key_pressure")]


def test_renolds_example():
    """7.5 kW at 1440 rpm on 55 mm with a hub of 45 mm: 1807 N on 720 mm². It misprints 2.4."""
    drive = {"tag": "R", "catalog": "uniflex", "size": "E-20", "power": "7.5 kW", "speed": 1440}
    result = select(drive | {"service_factor": 1, "shaft_in": 55})
    assert result.part.figure("L") == 45
    assert result.check("key_shear").demand == pytest.approx(1807 / 720, rel=2e-3)


@pytest.mark.parametrize(
    ("shaft", "expected"),
    [
        (6.5, (2, 2, 1.2, 1)),
        (58, (16, 10, 6, 4.3)),
        (58.1, (18, 11, 7, 4.4)),
        ("0.11 m", (28, 16, 10, 6.4)),
        (230, (50, 28, 17, 11.4)),
        (500, (100, 50, 31, None)),
    ],
)
def test_a_range_of_shafts_includes_its_upper_end(shaft, expected):
    key = select(KEYED | {"shaft_out": shaft}).part.hubs[1].key
    figures = (key.width, key.height, key.shaft_depth, key.hub_depth)
    assert tuple(figure and figure.value for figure in figures) == expected


def test_each_shaft_is_checked_and_the_worse_one_counts():
    result = select(KEYED | {"shaft_in": 100, "shaft_out": 60})
    torque, length = 1000 * result.values["peak_torque_nm"], result.part.figure("L")
    shear, pressure = stresses(result)
    assert [own.demand for own in shear.conditions] == pytest.approx(
        [2 * torque / (60 * 18 * length), 2 * torque / (100 * 28 * length)]
    )
    assert [own.demand for own in pressure.conditions] == pytest.approx(
        [2 * torque / (60 * 4 * length), 2 * torque / (100 * 6 * length)]
    )


def test_equal_shafts_are_calculated_once():
    result = select(KEYED | {"shaft_in": 80, "shaft_out": 80})
    assert [len(check.conditions) for check in stresses(result)] == [1, 1]
    assert "a cast-iron hub bears less" in words(result.assumptions)


def test_an_overloaded_key_warns_and_changes_no_size():
    drive = {name: value for name, value in KEYED.items() if name != "size"}
    thick, thin = (select(drive | {"shaft_in": shaft}) for shaft in (90, 42))
    assert (thick.status, thin.status, thin.size) == ("ok", "review", thick.size)
    assert [check.status for check in stresses(thin)] == ["warn", "warn"]
    assert "On the shaft of 42 mm" in words(thin.reservations)


@pytest.mark.parametrize(
    ("shafts", "why"),
    [
        ({}, "No shaft diameter was stated"),
        ({"shaft_in": 6}, "over 6 mm and up to 500 mm, not for 6 mm"),
        ({"shaft_in": 100, "shaft_out": 501}, "not for 501 mm"),
    ],
)
def test_what_cannot_be_checked_says_why(shafts, why):
    for check in stresses(select(KEYED | shafts)):
        assert check.status == "not_checked"
        assert why in words([check.explanation])


def test_a_shaft_outside_the_table_hides_no_warning_on_the_other():
    assert select(KEYED | {"shaft_in": 42, "shaft_out": 5}).check("key_pressure").status == "warn"


def test_a_hub_of_unknown_length_gets_the_length_that_its_key_needs():
    """2 · 500 000 / (50 · (9 − 5.5) · 200) = 28.6 mm; for shear, 20.4 mm."""
    result = select(FLANGED)
    assert result.part.hubs[0].key.width.value == 14
    for check in stresses(result):
        assert check.status == "not_checked"
        assert "no hub length" in words([check.explanation])
        assert "at least 29 mm" in words([check.explanation])


@pytest.mark.parametrize("catalog", ["din115", "din760"])
def test_a_clamped_or_forged_coupling_has_no_key(catalog):
    result = select(FLANGED | {"catalog": catalog})
    assert (result.part.hubs, stresses(result)) == ((), [None, None])


@pytest.mark.parametrize("document", ["selection", "datasheet", "flanges"])
def test_the_sheets_print_bore_key_and_keyway(document, tmp_path):
    sheet = build_one(tmp_path, KEYED | {"shaft_in": 100}, document)
    text = " ".join(sheet.text.split())
    assert "Input hub 100 mm 28 × 16 mm 10 mm 6.4 mm" in text
    assert "Output hub not stated" in text
    assert "second-hand copy" in text
    assert "The keys, and" not in text
    assert ("Output hub: its key" in text) == (document == "selection")
    assert list(sheet.faults()) == []


SIZES = "size,rated_torque (N·m),bore_max (mm),hub_length (in)\nA,1000,60,2\n"
FACTOR = "steps: {factor: 2}\n"


def of_own_make(folder, keys=FACTOR, sizes=SIZES):
    own = folder / "acme"
    own.mkdir()
    (own / "sizes.csv").write_text(sizes, "utf-8")
    (own / "catalog.yaml").write_text(f"name: Acme\nmethod: formulas\nkind: jaw\n{keys}", "utf-8")
    drive = {"tag": "A", "catalog": "acme", "torque": "400 Nm", "speed": 100, "shaft_in": 40}
    return reportgen.select(reportgen.load(write_project(folder, drive, catalogs="acme"))).drives[0]


def test_a_make_that_is_data_has_its_keys_checked(tmp_path):
    """800 N·m on a key of 12 × 8, 5 mm deep in a shaft of 40 mm, and 50.8 mm long."""
    result = of_own_make(tmp_path)
    assert [check.demand for check in stresses(result)] == pytest.approx([65.617, 262.47], rel=1e-4)
    assert [check.status for check in stresses(result)] == ["pass", "warn"]
    assert result.status == "review"


def test_a_make_can_say_that_it_is_not_keyed(tmp_path):
    result = of_own_make(tmp_path, FACTOR + "keyed: no")
    assert (result.status, result.part.hubs, stresses(result)) == ("ok", (), [None, None])


def test_a_make_without_hub_lengths_keeps_its_verdict(tmp_path):
    result = of_own_make(tmp_path, sizes="size,rated_torque (N·m),bore_max (mm)\nA,1000,60\n")
    assert (result.status, result.check("key_pressure").status) == ("ok", "not_checked")


def test_no_key_passes_under_a_torque_that_lacks_its_factor(tmp_path):
    result = of_own_make(tmp_path, "inputs: {K: {title: Duty}}\nsteps: {factor: 2 * K}")
    assert [check.status for check in stresses(result)] == ["not_checked"] * 2


def test_renolds_jaw_coupling_takes_the_design_torque():
    """49.74 N·m · 1.8 on a key of 16 × 10."""
    drive = {"tag": "R", "catalog": "renold_jaw", "power": "7.5 kW", "speed": 1440}
    result = select(drive | {"service_factor": 1.8, "shaft_in": 55})
    expected = 2000 * 49.736 * 1.8 / (55 * 16 * result.part.figure("L"))
    assert result.check("key_shear").demand == pytest.approx(expected, rel=1e-4)
