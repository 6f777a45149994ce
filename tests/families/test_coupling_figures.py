"""Each figure and each limit of the couplings, from the tables or by hand, on both its sides."""

import shutil

import pytest

from reportgen.families.registry import method_of
from reportgen.selection.library import built_in
from tests.families.sound_drives import SOUND_COUPLINGS, sound_drive
from tests.support import ROOT, errors, select, select_all, words

RIGID = ("din115", "din116", "din760", "hirth", "stieber")


def sound(catalog, **keys):
    return select(sound_drive(catalog, **keys))


def figures(facts):
    return {fact.symbol: fact.value.value for fact in facts}


def bolts(count=None, circle=None, thread=None):
    keys = {"count": count, "circle": circle, "thread": thread}
    return {"bolts": {key: value for key, value in keys.items() if value}}


@pytest.mark.parametrize("shafts", [(60, 50), (50, 60)])
def test_a_split_coupling_is_sized_by_the_thicker_shaft_and_grips_the_thinner(shafts):
    keys = {"shaft_in": shafts[0], "shaft_out": shafts[1]}
    result = sound("din115", peak_torque="900 Nm", **keys)
    # 2 · 900 000 / (0.15 · 6 · 50) = 40 000 N; an M12 gives 37 750 N, enough on the 60 mm shaft.
    assert (result.size, result.values["bolt_force_n"]) == ("d 60", pytest.approx(40_000))
    assert result.status == "fails"


@pytest.mark.parametrize(
    ("keys", "force"), [({"shaft_in": 64}, 3472.22), ({"shaft_in": None, "size": "d 80"}, 2777.78)]
)
def test_a_split_coupling_grips_the_real_shaft_or_else_that_of_its_size(keys, force):
    assert sound("din115", **keys).values["bolt_force_n"] == pytest.approx(force, abs=0.01)


@pytest.mark.parametrize(
    ("catalog", "keys", "dimensions"),
    [
        ("din115", {}, {"d_max": 50, "D": 140, "C": 190, "z": 6, "m": 8}),
        ("din115", bolts(6, 90, "M12"), {"d_max": 50, "D": 140, "C": 190, "z": 6, "m": 8}),
        (
            "din116",
            {},
            {"d_max": 50, "D": 195, "C": 170, "D_k": 150, "z": 4, "m": 13, "C_1": 190, "m_1": 16},
        ),
        ("din760", {}, {"d_max": 55, "d_1": 75, "D_k": 100, "d_3": 16, "z": 4}),
        (
            "teteflex",
            {"size": "D-13", "shaft_in": 80},
            {"D": 360, "d_H": 220, "C": 300, "L": 145, "x": 10, "d_min": 55, "d_max": 150}
            | {"m": 107.8},
        ),
    ],
)
def test_dimensions_are_those_of_the_table(catalog, keys, dimensions):
    result = sound(catalog, **keys)
    assert figures(result.part.dimensions) == dimensions
    assert result.values.get("mass_kg") == dimensions.get("m")


def test_ratings_are_those_of_the_table():
    part = sound("teteflex", size="D-13", shaft_in=80).part
    assert figures(part.ratings) == pytest.approx(
        {"M_K": 7060.788, "Q_K": 1, "n_K": 1700, "y_max": 0.8, "alpha_max": 1, "J": 1.398075}
    )
    limits = part.alignment
    assert (limits.gap, limits.gap_tolerance, limits.offset, limits.angle) == (10, 2, 0.8, 1)
    assert (part.figure("D"), part.figure("n_K"), part.figure("z")) == (360, 1700, None)


def test_a_catalogues_listing_shows_ratings_bores_and_mass():
    listed = dict(method_of(built_in()["teteflex"]).listing())
    assert list(figures(listed["D-13"])) == ["M_K", "Q_K", "n_K", "D", "d_max", "m"]


@pytest.mark.parametrize("catalog", SOUND_COUPLINGS)
def test_which_couplings_are_rigid(catalog):
    assert sound(catalog).part.rigid == (catalog in RIGID)
    assert (sound(catalog, angle=0.01).status == "ok") == (catalog not in RIGID)
    assert (sound(catalog, offset=0.01).status == "ok") == (catalog not in RIGID)


@pytest.mark.parametrize(
    ("catalog", "keys", "check", "demand", "limit"),
    [
        ("din115", {}, "bolt_force", 4444.4, 37_751),  # M12: 448 MPa · 84.27 mm²
        ("din116", {}, "bolt_force", 2222.2, 37_751),
        ("din760", bolts(thread="M16"), "bolt_force", 3333.3, 70_187),  # 156.67 mm²
        ("hirth", {}, "shear", 0.58513, 30),
        ("stieber", {}, "rating", 100, 1912.5),
        ("elements", {}, "pressure", 0.185185, 0.8),
        ("teteflex", {}, "rating", 40, 139.254),  # 14.2 kgf·m
        ("teteflex", {"torque": "100 Nm"}, "rating", 0.028476, 0.03),  # 200 · 1000 / 7023.5
        ("teteflex", {"max_speed": 4000}, "speed", 4000, 4500),
        ("uniflex", {"max_speed": 2900}, "speed", 2900, 3000),
    ],
)
def test_the_governing_check(catalog, keys, check, demand, limit):
    governing = sound(catalog, **keys).governing
    assert governing.id == check
    assert (governing.demand, governing.limit) == pytest.approx((demand, limit), rel=1e-4)


@pytest.mark.parametrize(
    ("catalog", "keys", "estimates"),
    [
        ("din116", {}, {"bolt_force", "key_pressure", "shaft_shear", "rare_peak", "speed"}),
        ("stieber", {}, {"shaft_shear", "rare_peak", "speed"}),
        ("bellows", {}, {"bore", "angle", "offset", "shaft_shear", "rare_peak", "speed"}),
        ("elements", {}, {"pressure", "angle", "offset", "shaft_shear", "rare_peak", "speed"}),
        ("teteflex", {"length": 4}, {"spacing", "key_pressure", "oversize"}),
        ("teteflex", {"size": "D-3", "max_speed": 7000}, {"key_pressure", "speed"}),
    ],
)
def test_our_own_rules_are_never_passed_off_as_the_sources(catalog, keys, estimates):
    checks = sound(catalog, speed=1000, **keys).checks
    assert {check.id for check in checks if check.rule.estimate} == estimates


@pytest.mark.parametrize(
    ("catalog", "keys", "estimates"),
    [
        ("din115", {}, {"F_B", "F_V"}),
        ("din116", {"speed": 100}, {"F_V", "n_z"}),
        ("hirth", {}, {"R"}),
        ("elements", {}, {"p"}),
        ("bellows", {"speed": 100, "shaft_in": None}, {"n_z"}),
    ],
)
def test_our_own_formulas_are_marked_too(catalog, keys, estimates):
    result = sound(catalog, **keys)
    steps = [*result.further_steps, *(step for check in result.checks for step in check.steps)]
    assert {step.formula.result.name for step in steps if step.formula.estimate} == estimates


@pytest.mark.parametrize(
    ("catalog", "keys", "missing"),
    [
        ("din115", bolts(thread="M12"), "bolt_force"),
        ("din116", bolts(4, thread="M12"), "bolt_force"),
        ("din116", bolts(circle=150, thread="M12"), "bolt_force"),
        ("din116", {"shaft_in": None, "size": "d 50"}, "bore"),
        ("hirth", {"allowable_shear": None}, "shear"),
        ("hirth", {"inner_diameter": None}, "shear"),
        ("hirth", {"outer_diameter": None}, "shear"),
        ("stieber", {"clamp_length": None}, "rating"),
        ("stieber", {"shaft_in": None}, "rating"),
        *(("elements", {key: None}, "pressure") for key in list(SOUND_COUPLINGS["elements"])[2:]),
    ],
)
def test_one_missing_input_is_enough_for_a_review(catalog, keys, missing):
    result = sound(catalog, **keys)
    assert (result.status, [check.id for check in result.open_points]) == ("review", [missing])


@pytest.mark.parametrize(
    ("catalog", "fits", "does_not", "message"),
    [  # d 50 of DIN 116 has a flange of 195; the heads of M12 are 18 wide and those of M4 are 6.
        ("din116", bolts(4, 182.9, "M12"), bolts(4, 183, "M12"), "outside the flange"),
        ("din116", bolts(4, 62.1, "M12"), bolts(4, 62, "M12"), "inside the shaft"),
        ("din116", bolts(4, 190.9), bolts(4, 191), "outside the flange"),
        ("din116", bolts(26, 150, "M12"), bolts(27, 150, "M12"), "at most 26"),
        ("din760", bolts(thread="M16"), bolts(thread="M20"), "holes of 16 mm"),
        ("din760", bolts(17, thread="M12"), bolts(18, thread="M12"), "at most 17"),
        # d 50 of DIN 115 is 190 long, with a wall of 45; d 60 has one of 47.5, d 90 one of 65.
        ("din115", bolts(20, thread="M12"), bolts(21, thread="M12"), "at most 20"),
        ("din115", bolts(2, thread="M42"), bolts(2, thread="M48"), "thicker than the wall"),
        # An element of 400 mm² is at least 10 wide, and a circle of 180 is 565.5 long.
        (
            "elements",
            {"element_area": 400, "element_count": 56},
            {"element_area": 400, "element_count": 57},
            "do not fit",
        ),
        (
            "elements",
            {"element_area": 400, "element_circle": 60.1, "shaft_out": 30},
            {"element_area": 400, "element_circle": 60, "shaft_out": 30},
            "inside the shaft",
        ),
        ("hirth", {"inner_diameter": 99}, {"inner_diameter": 100}, "not smaller"),
    ],
)
def test_where_geometry_stops_being_possible(catalog, fits, does_not, message):
    assert errors(sound(catalog, **fits)) == ""
    assert message in errors(sound(catalog, **does_not))


def test_bolts_must_clear_the_sizes_shaft_where_none_is_stated():
    result = sound("din116", shaft_in=None, size="d 50", **bolts(4, 62, "M12"))
    assert "inside the shaft of 50 mm" in errors(result)


@pytest.mark.parametrize(
    ("stated", "status", "force"),
    [  # The table has 4 bolts on a circle of 100.
        (bolts(4, 100, "M12"), "pass", 3333.33),
        (bolts(6, None, "M12"), "warn", 2222.22),
        (bolts(None, 125, "M12"), "warn", 2666.67),
    ],
)
def test_stated_bolts_go_before_the_tables(stated, status, force):
    result = sound("din760", **stated)
    assert result.check("bolt_pattern").status == status
    assert result.values["bolt_force_n"] == pytest.approx(force, abs=0.01)


@pytest.mark.parametrize(
    ("keys", "status", "size", "rejected"),
    [
        ({"shaft_in": 50.1}, "ok", "d 55", []),
        ({"shaft_in": 201}, "no_fit", None, ["d 200"]),
        ({"shaft_in": None, "angle": 1}, "no_fit", None, ["d 25"]),
        ({"size": "d 45"}, "fails", "d 45", []),
        ({"shaft_out": 10}, "fails", "d 50", []),  # 509 MPa
    ],
)
def test_din_sizes(keys, status, size, rejected):
    result = sound("din116", **keys)
    assert (result.status, result.size) == (status, size)
    assert [rejection.size for rejection in result.rejected] == rejected
    assert result.designation == (f"DIN 116 {size}" if status == "ok" else None)


def test_a_shaft_beyond_the_din_table_is_named_as_the_cause():
    advice = words(sound("din116", shaft_in=201).advice)
    assert advice == "The shaft of 201 mm is thicker than the largest bore of 200 mm."


@pytest.mark.parametrize(
    ("catalog", "keys", "speed", "limit"),
    [
        ("hirth", {"outer_diameter": 200, "speed": 900}, 900, 4000),
        ("hirth", {"speed": 900, "max_speed": 1200, "ratio": 3}, 400, 6000),
        ("stieber", {"shaft_out": 160, "max_speed": 900}, 900, 5000),
        ("elements", {"element_circle": 250, "speed": 900}, 900, 3200),
        ("din760", {"shaft_in": 90, "speed": 900}, 900, 4395.6),  # 800 000 / (160 + 22)
        ("bellows", {"shaft_in": None, "speed": 900}, 900, 6000),
        ("bellows", {"duty": [{"time": 1, "torque": "9 Nm", "speed": 700}]}, 700, 6000),
        ("stieber", {"torque": "9 Nm", "speed": 600, "max_speed": 900}, 900, 6000),
    ],
)
def test_the_speed_limit_follows_the_largest_known_diameter(catalog, keys, speed, limit):
    check = sound(catalog, **keys).check("speed")
    assert (check.demand, check.limit) == pytest.approx((speed, limit), rel=1e-5)


def test_a_torque_without_a_speed_gets_no_speed():
    result = sound("stieber", peak_torque=None, torque="40 Nm", service_factor=2.5)
    assert result.check("speed") is None
    assert result.values == pytest.approx(
        {"torque_nm": 40, "factor": 2.5, "peak_torque_nm": 100, "capacity_nm": 1912.5}
    )


def test_a_duty_step_above_the_stated_peak_becomes_the_design_torque():
    duty = [{"time": 1, "torque": "300 Nm", "speed": 10}]
    result = sound("stieber", torque="50 Nm", duty=duty)
    assert (result.check("rating").demand, result.values["factor"]) == (300, 6)
    assert "so the peak is 300 N·m" in words(result.assumptions)


@pytest.mark.parametrize(("shaft", "status"), [(80, "ok"), (80.1, "review")])
def test_the_bore_of_bellows(shaft, status):
    assert sound("bellows", shaft_out=shaft).status == status


@pytest.mark.parametrize(
    ("keys", "size"),
    [
        ({"peak_torque": "10.1 Nm"}, "≥ 16 N·m"),  # 15.15
        ({"peak_torque": "333.3 Nm"}, "≥ 500 N·m"),
        # 100 · 3 · 0.2 / 0.3, which floats make a little more or less than 200
        ({"inertia_driver": 0.1, "inertia_load": 0.2, "service_factor": 3}, "≥ 200 N·m"),
        ({"inertia_driver": 0.2, "inertia_load": 0.1, "service_factor": 3}, "≥ 150 N·m"),
    ],
)
def test_the_rating_to_buy_is_rounded_up(keys, size):
    result = sound("bellows", **keys)
    assert (result.size, result.status) == (size, "ok")


def test_the_factor_of_bellows_does_not_compete_with_their_peak():
    keys = {"inertia_driver": 0.1, "inertia_load": 0.1, "service_factor": 3, "torque": "90 Nm"}
    assert sound("bellows", **keys).status == "ok"


def test_a_rare_peak_on_bellows_may_use_the_whole_rating_to_buy():
    result = sound("bellows", peak_torque="1 Nm", rare_peak_torque="1.3 Nm")
    assert result.check("rare_peak").limit == pytest.approx(2 / 1.5)


@pytest.mark.parametrize(
    ("pairing", "limit", "greased"),
    [
        ("rubber_leather_or_canvas", 0.8, False),
        ("bronze_on_unhardened_steel", 4.903325, True),  # 50 kgf/cm²
        ("hardened_steel_on_hardened_steel", 14.709975, True),
    ],
)
def test_sliding_elements_need_a_lubricant(pairing, limit, greased):
    result = sound("elements", pairing=pairing)
    assert result.check("pressure").limit == pytest.approx(limit)
    assert result.part.needs_lubricant == greased


def test_two_angles_are_compounded():
    # atan √(tan² 0.6° + tan² 0.8°)
    result = sound("uniflex", angle_horizontal=0.6, angle_vertical=0.8)
    assert result.check("angle").demand == pytest.approx(0.999953, abs=1e-6)


@pytest.mark.parametrize(
    ("keys", "factor", "assumed"),
    [
        ({"driver": "diesel"}, 3, "at most three cylinders"),
        ({"driver": "diesel", "cylinders": 3}, 3, ""),
        ({"driver": "diesel", "cylinders": 4}, 2.4, ""),
        ({"driver": "diesel", "cylinders": 6}, 2.4, ""),
        ({"driver": "diesel", "cylinders": 7}, 2.4, "more than six cylinders"),
        ({"hours_per_day": 16}, 2.12, ""),
        ({"hours_per_day": 16.1}, 2.24, ""),
        ({"service_factor": None, "machine": "mixer"}, 1.6, ""),
        ({"service_factor": None, "machine": "centrifuge"}, 1.8, "we assume R = 1.8"),
        ({"service_factor": None, "peak_torque": "50 Nm", "hours_per_day": 24}, 2.8, ""),
        ({"service_factor": None, "peak_torque": "50 Nm", "hours_per_day": 1}, 2.5, "stated peak"),
        ({"duty": [{"time": 1, "torque": "70 Nm", "speed": 9}]}, 3.5, "largest running torque"),
    ],
)
def test_the_factor_of_teteflex_and_what_it_assumes(keys, factor, assumed):
    result = sound("teteflex", **{"driver": "electric"} | keys)
    assert result.values["factor"] == pytest.approx(factor)
    assert result.values["peak_torque_nm"] == pytest.approx(20 * factor)
    known = ("cylinders", "we assume", "is raised")
    said = [text for own in result.assumptions if any(k in (text := words([own])) for k in known)]
    assert [assumed in text for text in said] == ([True] if assumed else [])


def test_the_factor_of_uniflex_is_the_machines_alone():
    result = sound("uniflex", service_factor=None, machine="mixer")
    (step,) = (step for step in result.load_steps if step.formula.result.name == "F")
    assert (step.value, result.values["factor"]) == (1.6, 1.6)


@pytest.mark.parametrize(("torque", "status"), [(702, "pass"), (703, "warn")])
def test_a_fans_least_factor_follows_its_power_per_speed(torque, status):
    # 0.1 cv/rpm are 702.35 N·m; from there a fan needs 1.4.
    keys = {"machine": "fan", "service_factor": 1.3, "shaft_in": 60}
    assert sound("teteflex", torque=f"{torque} Nm", **keys).check("factor").status == status


@pytest.mark.parametrize("settled", [{"service_factor": 3}, {"reason": "Measured."}])
def test_a_factor_or_a_reason_answers_severe_shocks(settled):
    keys = {"service_factor": None, "machine": "mixer", "shock": "severe"}
    assert sound("teteflex", **keys).status == "review"
    assert sound("teteflex", **keys | settled).status == "ok"


@pytest.mark.parametrize(
    ("catalog", "keys", "status"),
    [
        ("uniflex", {"max_speed": 3000}, "ok"),
        ("uniflex", {"max_speed": 3001}, "no_fit"),
        ("uniflex", {"offset": 0.2, "angle": 1}, "ok"),
        ("uniflex", {"offset": 0.21}, "no_fit"),
        ("uniflex", {"rare_peak_torque": "49 Nm"}, "ok"),  # 5 kgf·m
        ("uniflex", {"rare_peak_torque": "49.1 Nm"}, "review"),
        ("teteflex", {"max_speed": 4501}, "review"),  # the rim of D-3 would allow 4775
        ("teteflex", {"size": "D-13", "shaft_in": 55, "shaft_out": 150}, "ok"),
        ("teteflex", {"size": "D-13", "shaft_in": 54, "shaft_out": 150}, "fails"),
        ("teteflex", {"size": "D-13", "shaft_in": 55, "shaft_out": 151}, "fails"),
    ],
)
def test_limits_of_elastic_couplings(catalog, keys, status):
    assert sound(catalog, **keys).status == status


@pytest.mark.parametrize(
    ("keys", "remedy"),
    [  # D-7 has a gap of 7 ± 2.
        ({"length": 4.9}, "further apart"),
        ({"length": 9.1}, "spacer"),
        ({"length": 7, "length_min": 4, "length_max": 8}, "further apart"),
    ],
)
def test_the_remedy_for_a_wrong_distance(keys, remedy):
    assert remedy in words(sound("teteflex", size="D-7", **keys).reservations)


def test_an_own_din_table_may_come_in_any_order(tmp_path):
    table = shutil.copytree(ROOT / "catalogs/din116", tmp_path / "mine") / "sizes.csv"
    head, *rows = (line for line in table.read_text("utf-8").splitlines() if line[0] != "#")
    table.write_text("\n".join([head, *reversed(rows)]), "utf-8")
    (result,) = select_all(SOUND_COUPLINGS["din116"] | {"catalog": "mine"}, catalogs=str(tmp_path))
    assert result.size == "d 50"


@pytest.mark.parametrize("drop", ["row", "threshold"])
def test_an_own_table_that_cannot_tell_fans_apart_borrows_their_class(tmp_path, drop):
    table = shutil.copytree(ROOT / "catalogs/uniflex", tmp_path / "mine") / "factor_r.csv"
    kept = "" if drop == "row" else "fan_light,1.2,,,table\n"
    table.write_text(table.read_text("utf-8").replace("fan_light,1.2,,0.1,table\n", kept), "utf-8")
    fan = {"catalog": "mine", "torque": "20 Nm", "speed": 1000, "machine": "fan"}
    (result,) = select_all(fan, catalogs=str(tmp_path))
    assert "Fan: not in the maker's table; we assume R = 1.8." in words(result.assumptions)


@pytest.mark.parametrize(("offset", "status"), [(0.1, "ok"), (0.101, "review")])
def test_the_offset_that_any_bellows_take(offset, status):
    assert sound("bellows", offset=offset).status == status


def test_a_thread_alone_states_no_bolt_pattern():
    assert sound("din760").check("bolt_pattern") is None


@pytest.mark.parametrize("thread", [None, "M12"])
def test_the_bolt_force_is_worked_out_once_on_the_sheet(thread):
    result = sound("din116", **bolts(4, 150, thread))
    steps = [*result.further_steps, *result.check("bolt_force").steps]
    assert [step.formula.result.name for step in steps].count("F_B") == 1


def test_bolt_heads_wider_than_their_circle_are_refused():
    assert "no room" in errors(sound("din116", shaft_in=10, **bolts(3, 60, "M48")))


def test_a_factor_needs_a_load_to_multiply():
    result = sound("stieber", peak_torque=None, service_factor=2)
    assert result.status == "invalid"
    assert "has no load" in errors(result)
