"""`ok` is earned: each demand is checked, or the drive is for review and its sheet says why."""

import pytest

import reportgen
from reportgen.families.registry import AnyDrive, method_of
from reportgen.reading.records import keys_of
from reportgen.selection.library import built_in
from tests.families.sound_drives import sound_drive
from tests.support import (
    ROOT,
    build_one,
    drive,
    errors,
    loaded,
    select,
    select_all,
    words,
    write_project,
)


def status(check_id, one_drive):
    check = select(one_drive).check(check_id)
    return check and check.status


@pytest.mark.parametrize(
    ("tag", "verdict", "why"),
    [
        ("circle-typo", "invalid", "outside the flange of 245 mm"),
        ("circle-in-shaft", "invalid", "inside the shaft of 170 mm"),
        ("sixty-bolts", "invalid", "at most 6"),  # two rows of 130 mm / 36 mm
        ("crowded", "invalid", "do not fit on a circle of 90 mm"),
        ("thin-shaft", "fails", "shaft_shear"),
        ("bent-bellows", "fails", "angle"),
        ("two-tonnes", "fails", "angle_speed"),
        ("rare-peak", "review", "rare_peak"),
        ("spacer", "review", "spacing"),
        ("one-joint", "review", "uniformity"),
        ("sleeves", "review", "flange_connection"),
        ("nameplate-factor", "review", "factor"),
        ("weak-motor", "review", "duty_peak"),
        ("stated-peak", "ok", "D-9"),
    ],
)
def test_drives_that_only_look_sound(tag, verdict, why):
    drives = reportgen.select(reportgen.load(ROOT / "tests/inputs/unearned.yaml")).drives
    (result,) = (result for result in drives if result.tag == tag)
    assert result.status == verdict
    assert why in (result.size, *(c.id for c in result.open_points)) or why in errors(result)
    assert (result.designation is None) == (verdict in ("invalid", "fails"))


@pytest.mark.parametrize(
    ("project", "tag", "check"),
    [("couplings", "WINCH", "shaft_shear"), ("rolling-mill", "К-1", "flange_connection")],
)
def test_two_examples_are_for_review(project, tag, check):
    drives = reportgen.select(reportgen.load(ROOT / "projects" / f"{project}.yaml")).drives
    (result,) = (result for result in drives if result.tag == tag)
    assert (result.status, [c.id for c in result.open_points]) == ("review", [check])


# For each key that is a demand, a value that no part of these drives can be known to meet.
BEYOND_REACH = {
    "max_speed": 90_000,
    "rare_peak_torque": "90 MNm",
    "duty": [{"time": 1, "torque": "90 MNm", "speed": 100}],
    "life": 9_000_000,
    "temperature": 900,
    "angle": 60,
    "offset": 900,
    "angle_2": 60,
    "phase": 90,
    "length": 90_000,
    "length_min": 20,
    "length_max": 90_000,
    "max_diameter": 5,
    "flange": "Q 9999",
    "flange_in": "Q 9999",
    "flange_out": "Q 9999",
    "design": "XX",
    "profile": "X",
    "series": "X",
    "size": "X 1",
    "part": "X 1",
    "balance_grade": 0.4,
    "shaft_in": 2000,
    "shaft_out": 2000,
    "bolts": {"count": 200, "circle": 5, "thread": "M48"},
}


# Renold's disc coupling is always for review.
CAN_BE_OK = [name for name in built_in() if name != "renold_disc"]


@pytest.mark.parametrize("catalog", CAN_BE_OK)
def test_no_family_passes_over_a_demand(catalog):
    plain, *demanding = select_all(
        sound_drive(catalog, tag="plain"),
        *(sound_drive(catalog, tag=key, **{key: value}) for key, value in BEYOND_REACH.items()),
    )
    assert plain.status == "ok"
    met = {result.tag for result in demanding if result.status == "ok"}
    # Voith has a size for that life, and the other two sit on the face of any shaft.
    shafts = {"shaft_in", "shaft_out"}
    assert met <= {"voith": {"life"}, "hirth": shafts, "stieber": shafts}.get(catalog, set())


@pytest.mark.parametrize("catalog", CAN_BE_OK)
def test_a_key_of_another_family_is_a_demand_or_a_listed_description(catalog):
    values = {"machine": "press", "shock": "minimal", "load": "reversing", "driver": "turbine"}
    values |= {"elastic_coupling": "yes", "pairing": "bronze_on_hardened_steel", "friction": 0.2}
    values |= {"arrangement": "W", "bearings": dict.fromkeys("abef", 100), **BEYOND_REACH}
    unused = keys_of(AnyDrive).keys() - method_of(built_in()[catalog]).keys
    unused -= {"tag", "description", "catalog", "reason", "notes", "quantity", "price", "lead_time"}
    unused -= {"item", "discount", "kind", "accepted", "poles", "frequency", "frame", "dbse"}
    unused -= {"inverter", "min_service_factor"}
    drives = (sound_drive(catalog, tag=key, **{key: values.get(key, 4)}) for key in sorted(unused))
    for result in select_all(*drives):
        if result.status == "ok":
            assert "has no use for" in words(result.assumptions), result.tag
        elif result.status != "invalid":
            hubs = result.family == "cardan" and result.tag in ("shaft_in", "shaft_out")
            expected = "companion_flanges" if hubs else result.tag
            assert [check.id for check in result.open_points] == [expected]


def test_the_sheet_names_the_demand_that_was_not_checked(tmp_path):
    one = sound_drive("din116", life=40_000, length=140)
    first_page = build_one(tmp_path, one, "selection").page_texts[0].replace("\xa0", " ")
    assert "To be reviewed" in first_page
    assert "“Required bearing life” is stated, but" in first_page
    assert "Distance between the shaft ends 140 mm" in first_page


def test_defaults_and_comparisons_may_hold_keys_for_another_kind_of_part():
    (result,) = select_all(sound_drive("bellows"), defaults={"life": 5000, "balance_grade": 2.5})
    assert (result.status, result.check("life")) == ("ok", None)
    assert result.check("balance_grade").status == "not_checked"
    both = sound_drive("teteflex", angle=1, life=5000) | {"catalog": ["voith", "teteflex"]}
    shaft, coupling = select_all(both)
    assert (shaft.check("shaft_in"), coupling.check("life")) == (None, None)


@pytest.mark.parametrize(
    ("one_drive", "expected"),
    [  # Mixers: K3 from 2 at Voith, K from 2.5 at INEC, R = 1.6.
        (drive(machine="mixer", service_factor=2), "pass"),
        (drive(machine="mixer", service_factor=1.99), "warn"),
        (drive(machine="mixer", service_factor=1.2, reason="Measured."), None),
        (drive(machine="mixer", service_factor=2.4, catalog="inec"), "warn"),
        (drive(machine="mixer", shock="minimal"), "warn"),
        (drive(machine="mixer", shock="severe"), "pass"),
        (drive(machine=None, shock="severe", service_factor=1.15), "warn"),
        (drive(machine="gizmo", service_factor=1.15), "not_checked"),
        (drive(machine="mixer", peak_torque="500 Nm"), None),
        (drive(service_factor=2, peak_torque="800 Nm"), "warn"),  # 2 · 402.4
        (drive(service_factor=2, peak_torque="805 Nm"), "pass"),
        (sound_drive("teteflex", machine="mixer", service_factor=1.6), "pass"),
        (sound_drive("uniflex", machine="mixer", service_factor=1.5), "warn"),
        (sound_drive("uniflex", machine="mixer", service_factor=None, shock="moderate"), None),
        (sound_drive("uniflex", machine="mixer", service_factor=None, shock="very_severe"), "warn"),
        (sound_drive("hirth", torque="80 Nm", service_factor=2), "warn"),
    ],
)
def test_factor(one_drive, expected):
    assert status("factor", one_drive) == expected


@pytest.mark.parametrize(("step", "expected"), [(2000, "pass"), (2001, "warn")])
def test_duty_peak(step, expected):
    duty = [{"time": 1, "torque": f"{step} Nm", "speed": 10}]
    assert status("duty_peak", loaded(1000, service_factor=2, duty=duty)) == expected
    assert status("duty_peak", loaded(1000, peak_torque="1500 Nm", duty=duty)) is None


@pytest.mark.parametrize(("share", "noted"), [(49, False), (51, False), (48.9, True), (60, True)])
def test_shares_that_miss_the_whole_get_a_note(tmp_path, share, noted):
    duty = [{"time": f"{time} %", "torque": "1 kNm", "speed": 10} for time in (50, share)]
    project = reportgen.load(write_project(tmp_path, loaded(1000, duty=duty)))
    assert ("add up to" in words(note.message for note in project.notes)) == noted


@pytest.mark.parametrize("angle", [0, 2])
@pytest.mark.parametrize(
    ("speed", "expected"), [(1454, "pass"), (1455, "warn"), (2181, "warn"), (2182, "fail")]
)
def test_a_large_shaft_is_limited_by_its_rim(speed, expected, angle):
    one = loaded(1000, size="R 550.8", speed=speed, angle=angle)  # 800 000 / 550 = 1454.5
    assert status("angle_speed", one) == expected


@pytest.mark.parametrize(
    ("keys", "expected"),
    [  # R 285.8: MDW 50 kN·m, MZ 115 kN·m
        ({"peak_torque": "45 kNm"}, "pass"),
        ({"peak_torque": "45.1 kNm"}, "warn"),
        ({"peak_torque": "60 kNm", "load": "pulsating"}, "pass"),
        ({"rare_peak_torque": "104 kNm"}, "warn"),
        ({"peak_torque": "49 kNm", "flange": "Q"}, None),
        ({"peak_torque": "49 kNm", "flange": "Q", "flange_out": "K"}, "warn"),
    ],
)
def test_flange_connection(keys, expected):
    one = loaded(1000, **{"size": "R 285.8", "flange": "K", **keys})
    assert status("flange_connection", one) == expected


def test_intermediate_shafts():
    assert status("uniformity", loaded(1000, design="FZ", angle=0.99)) == "pass"
    assert status("uniformity", loaded(1000, design="FZ", angle=1)) == "warn"
    one_joint = select(loaded(1000, design="FZ", angle=20.67, speed=1500, size="S 225.7")).values
    swing = one_joint["output_speed_min_rpm"], one_joint["output_speed_max_rpm"]
    assert swing == pytest.approx((1403.4, 1603.2), abs=0.05)
    assert status("uniformity", loaded(1000, design="Z", angle=0)) is None
    bent = select(loaded(1000, design="Z", angle=0.5))
    assert (bent.status, "has no joint" in words(bent.advice)) == ("no_fit", True)


@pytest.mark.parametrize(("offset", "expected"), [(90, "pass"), (200, "warn")])
def test_an_offset_beside_an_angle_must_agree_with_it(offset, expected):
    # S 120.2 has 1080 mm between its joints: 4.8° and 10.7°.
    assert status("offset", drive(offset=offset)) == expected


@pytest.mark.parametrize(
    ("catalog", "keys", "expected"),
    [  # D-3: 4 ± 1.5 mm. E-16: 1 mm, with no tolerance printed.
        ("teteflex", {"length": 5.5}, "pass"),
        ("teteflex", {"length": 5.6}, "warn"),
        ("teteflex", {"length": 2.4}, "warn"),
        ("teteflex", {"length": 4, "length_max": 9}, "warn"),
        ("uniflex", {"length": 2, "size": "E-16"}, "pass"),
        ("uniflex", {"length": 2.1, "size": "E-16"}, "warn"),
        ("uniflex", {}, None),
    ],
)
def test_spacing(catalog, keys, expected):
    assert status("spacing", sound_drive(catalog, **keys)) == expected


def test_a_long_distance_asks_for_a_spacer():
    assert "spacer coupling" in words(select(sound_drive("teteflex", length=140)).reservations)


@pytest.mark.parametrize(
    ("catalog", "room", "expected"),
    [
        ("teteflex", 112, "pass"),
        ("din116", 195, "pass"),
        ("din760", 116, "not_checked"),  # holes of 16 on a circle of 100; no outer diameter
        ("bellows", 900, "not_checked"),
    ],
)
def test_room_for_a_coupling(catalog, room, expected):
    result = select(sound_drive(catalog, max_diameter=room))
    assert (result.check("diameter") or result.check("max_diameter")).status == expected
    assert result.status == ("ok" if expected == "pass" else "review")
    if catalog != "bellows":
        assert select(sound_drive(catalog, max_diameter=room - 1)).status == "no_fit"


@pytest.mark.parametrize(
    ("torque", "expected"), [(94, "pass"), (95, "warn"), (282, "warn"), (283, "fail")]
)
@pytest.mark.parametrize("catalog", ["din115", "din116", "din760", "hirth", "stieber", "bellows"])
def test_shaft_shear_in_the_thinner_shaft(catalog, torque, expected):
    # π · 20³ / 16 = 1570.8 mm³: 94.2 N·m at 60 MPa and 282.7 N·m at 180 MPa.
    one = sound_drive(catalog, shaft_out=20, peak_torque=f"{torque} Nm")
    assert status("shaft_shear", one) == expected


@pytest.mark.parametrize(
    ("catalog", "keys", "capacity"),
    [
        ("stieber", {}, 1912.5),  # 0.01275 · 50² · 60
        ("stieber", {"shaft_out": 20, "peak_torque": "50 Nm"}, 282.74),
        ("elements", {}, 432),  # 0.8 · 180 · 8 · 750 / 2000
        ("hirth", {"shaft_in": None}, 5127.1),  # 30 MPa · 170 903 mm³
        ("din116", {}, 1699),  # 37 754 N · 150 · 4 · 0.15 / 2000
        ("bellows", {}, 100),  # the rating to buy covers just the peak
    ],
)
def test_a_rare_peak_is_held_against_the_same_strength(catalog, keys, capacity):
    result = select(sound_drive(catalog, rare_peak_torque=f"{1.01 * capacity:.0f} Nm", **keys))
    assert result.check("rare_peak").limit == pytest.approx(capacity, rel=1e-3)
    assert (result.status, [c.id for c in result.open_points]) == ("review", ["rare_peak"])


@pytest.mark.parametrize("catalog", ["bellows", "elements"])
@pytest.mark.parametrize(
    ("keys", "verdict"),
    [
        ({"angle": 1, "offset": 0.1}, "ok"),
        ({"angle": 1.1}, "review"),
        ({"angle": 4, "offset": 2}, "review"),
        ({"angle": 4.1}, "fails"),
        ({"angle_horizontal": 3, "angle_vertical": 3}, "fails"),
        ({"offset": 2.1}, "fails"),
    ],
)
def test_typical_misalignment(catalog, keys, verdict):
    assert select(sound_drive(catalog, **keys)).status == verdict


@pytest.mark.parametrize(("speed", "expected"), [(4102, "pass"), (4103, "warn")])
def test_the_speed_of_a_rigid_coupling(speed, expected):
    assert status("speed", sound_drive("din116", speed=speed)) == expected  # 800 000 / 195


@pytest.mark.parametrize(
    ("catalog", "keys", "message"),
    [
        ("din116", {"bolts": {"count": 4, "circle": 183, "thread": "M12"}}, "outside the flange"),
        ("din116", {"bolts": {"count": 4, "circle": 62, "thread": "M12"}}, "inside the shaft"),
        ("din116", {"bolts": {"count": 27, "circle": 150, "thread": "M12"}}, "at most 26"),
        ("din760", {"bolts": {"circle": 54}}, "inside the shaft"),
        ("din115", {"bolts": {"count": 2, "thread": "M48"}}, "thicker than the wall"),
        ("elements", {"element_circle": 60}, "inside the shaft"),
    ],
)
def test_geometry_that_cannot_be_built(catalog, keys, message):
    result = select(sound_drive(catalog, **keys))
    assert message in errors(result)
    assert result.status == "invalid"


def test_other_bolts_than_the_tables_are_for_review():
    result = select(sound_drive("din760", bolts={"circle": 1950, "thread": "M12"}))
    assert [check.id for check in result.open_points] == ["bolt_pattern"]


@pytest.mark.parametrize(("machine", "verdict"), [("centrifugal_pump", "ok"), ("press", "review")])
def test_a_split_coupling_on_a_machine_with_shocks(machine, verdict):
    assert select(sound_drive("din115", machine=machine)).status == verdict


@pytest.mark.parametrize("catalog", ["voith", "inec", "teteflex", "hirth"])
@pytest.mark.parametrize("key", ["peak_torque", "rare_peak_torque"])
def test_a_peak_below_the_rated_torque_is_taken_for_a_slip(catalog, key):
    rated = {"power": None, "torque": "60 Nm", "speed": 900, "service_factor": None}
    one = sound_drive(catalog, **rated | {"peak_torque": "90 Nm"})
    assert select(one).status == "ok"
    assert [check.id for check in select(one | {key: "59 Nm"}).open_points] == ["stated_peak"]


@pytest.mark.parametrize("catalog", ["teteflex", "din116"])
@pytest.mark.parametrize(("factor", "expected"), [(1.9, "warn"), (2, "pass")])
def test_a_machine_with_severe_shocks_that_the_table_lacks(catalog, factor, expected):
    load = {"peak_torque": None, "torque": "20 Nm", "speed": 900, "service_factor": factor}
    assert status("factor", sound_drive(catalog, machine="plate_shears", **load)) == expected


@pytest.mark.parametrize(
    ("catalog", "keys"),
    [
        ("din116", {"bolts": {"count": 2, "circle": 150, "thread": "M12"}}),
        ("din115", {"bolts": {"count": 3, "thread": "M12"}}),
        ("din760", {"friction": 0.31}),
        ("stieber", {"clamp_length": 201}),
        ("elements", {"element_count": 1, "element_area": 1500}),
    ],
)
def test_an_unusual_build_is_for_review(catalog, keys):
    assert [check.id for check in select(sound_drive(catalog, **keys)).open_points] == [
        "proportions"
    ]


@pytest.mark.parametrize(("ratio", "expected"), [("1:2", "warn"), (0.5, None), ("2:1", None)])
def test_a_ratio_that_may_be_meant_the_other_way_round(ratio, expected):
    assert status("ratio", drive(ratio=ratio)) == expected
