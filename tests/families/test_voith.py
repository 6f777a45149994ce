"""The Voith checks at their limits. Expected values are worked by hand from the tables."""

import pytest

from tests.support import drive, errors, loaded, select, words


def failed(result, size):
    (rejection,) = (r for r in result.rejected if r.size == size)
    return [check.id for check in rejection.failed]


def test_the_pump_of_the_readme():
    result = select(drive())
    assert result.designation == "S T 120.2 S 120 / S 120 S 1180"
    # 1.5e7 / (1780 · 5) · (880 / 402.36)^(10/3)
    assert result.values["life_h"] == pytest.approx(22887.66, rel=1e-6)
    assert result.governing.id == "life"
    assert failed(result, "S 100.2") == ["life"]


@pytest.mark.parametrize(
    ("power", "torque"),
    [("102 cv", 402.470), ("100 hp", 400.051), ("75000 W", 402.358), ("0.075 MW", 402.358)],
)
def test_power_units(power, torque):
    assert select(drive(power=power)).values["torque_nm"] == pytest.approx(torque, rel=1e-5)


def test_gearbox_and_share():
    values = select(loaded(100, speed=1500, ratio=4, efficiency="95 %", share=0.5)).values
    assert (values["torque_nm"], values["speed_rpm"]) == (pytest.approx(190), 375)


@pytest.mark.parametrize(
    ("keys", "peak"),
    [
        ({"peak_torque": "170 Nm", "service_factor": 2, "shock": "severe"}, 170),
        ({"service_factor": 2, "shock": "severe", "machine": "plate_shears"}, 200),
        ({"service_factor": None, "shock": "severe", "machine": "plate_shears"}, 300),
        ({"service_factor": None, "machine": "plate_shears"}, 1500),
        ({"service_factor": None, "machine": "belt_conveyor"}, 130),
        ({"service_factor": None, "machine": "paper_machine"}, 180),
        ({"peak_torque": "50 Nm"}, 100),
        ({"service_factor": 0.5}, 100),
    ],
)
def test_the_first_severity_key_counts_and_the_peak_is_never_below_the_rated_torque(keys, peak):
    assert select(loaded(100, **keys)).values["peak_torque_nm"] == pytest.approx(peak)


@pytest.mark.parametrize(
    ("torque", "keys", "size"),
    [
        (1300, {}, "S 120.2"),
        (1300.01, {}, "S 120.5"),
        (1950, {"load": "pulsating"}, "S 120.2"),
        (1950.01, {"load": "pulsating"}, "S 120.5"),
        (3000, {"service_factor": 1.1}, "S 150.3"),  # 3300.0000000000005 in floating point
        (1000, {"rare_peak_torque": "4.4 kNm"}, "S 120.2"),
        (1000, {"rare_peak_torque": "4401 Nm"}, "S 120.5"),
        (1000, {"angle": 20}, "S 120.2"),
        (1000, {"angle": 20.1}, "S 150.3"),
        (1000, {"max_diameter": 120}, "S 120.2"),
        (1000, {"max_diameter": 119}, None),  # the joint is 115, but its flange is 120
    ],
)
def test_equality_passes_and_a_little_more_fails(torque, keys, size):
    assert select(loaded(torque, **keys)).size == size


def test_life_takes_at_least_two_degrees():
    lives = [select(loaded(1000, angle=angle)).values["life_h"] for angle in (0, 1, 2)]
    assert lives == pytest.approx([1.5e7 / 20 * 0.88 ** (10 / 3)] * 3)


@pytest.mark.parametrize(
    ("driver", "factor", "assumed"),
    [("electric", 1, False), ("turbine", 1, True), ("diesel", 1.2, False), ("petrol", 1.2, True)],
)
def test_operating_factor(driver, factor, assumed):
    result = select(loaded(880, driver=driver, rare_peak_torque="4 kNm"))
    assert result.values["life_h"] == pytest.approx(1.5e7 / 30 / factor)
    assert ("not in the maker's table" in words(result.assumptions)) == assumed


@pytest.mark.parametrize(
    ("lengths", "design", "closed"),
    [
        ({"length": 1002.5}, "T", 985),  # 982.5 rounds up
        ({"length": 1000, "length_min": 968.5}, "T", 968),
        ({"length": 1000, "length_max": 1047.5}, "T", 988),
        ({"length": 480}, "T", 475),  # 5 mm to pass the two spigots
        ({"length": 479}, "TK1", 430),
        ({"length": 330}, "TK4", 325),
    ],
)
def test_design_and_closed_length(lengths, design, closed):
    result = select(loaded(1000, **lengths))
    assert (result.size, result.design) == ("S 120.2", design)
    assert result.values["closed_length_mm"] == closed


def test_a_long_travel_takes_design_tl():
    result = select(loaded(19000, length=2000, length_max=2200))
    assert result.designation == "R TL 208.8 S 250 / S 250 S 1875"
    assert result.values["mass_kg"] == pytest.approx(165 + 49 * 0.765)


def test_without_a_length_the_code_is_incomplete_and_the_drive_is_for_review():
    result = select(drive(length=None))
    assert (result.status, result.designation) == ("review", "S T 120.2 S 120 / S 120 S")
    skipped = {check.id for check in result.checks if check.status == "not_checked"}
    assert skipped == {"length", "critical_speed", "half_critical", "rare_peak", "diameter"}
    assert "mass_kg" not in result.values


def test_critical_speed_is_taken_at_the_longest_length():
    result = select(drive(length_max=1230))
    limit = 0.65 * 1.21e8 * (60**2 + 52**2) ** 0.5 / 1230**2
    assert result.values["critical_speed_limit_rpm"] == pytest.approx(limit)


@pytest.mark.parametrize(
    ("speeds", "status"),
    [  # Half the critical speed of S 120.2 at 1200 mm is 3336 rpm; 8 % below it is 3069 rpm.
        ({"speed": 3060}, "pass"),
        ({"speed": 3080}, "warn"),
        ({"speed": 3610}, "pass"),
        ({"speed": 2000, "max_speed": 4000}, "warn"),
    ],
)
def test_half_critical(speeds, status):
    result = select(loaded(1000, length=1200, life=1, **speeds))
    assert (result.size, result.check("half_critical").status) == ("S 120.2", status)


def test_angle_speed_warns_then_fails():
    def at(speed):  # 17 000 / 10° = 1700 rpm
        return select(loaded(1000, length=600, life=1, angle=10, speed=speed))

    assert at(1700).check("angle_speed").status == "pass"
    assert at(2550).check("angle_speed").status == "warn"
    assert failed(at(2551), "S 120.2") == ["angle_speed"]


def test_a_slipping_flange_of_series_s_names_the_smallest_shaft_with_a_locking_one():
    result = select(loaded(1000, rare_peak_torque="4 kNm"))
    assert result.status == "review"
    assert result.check("flange_slip").limit == pytest.approx(0.22 * 8 * 63 / 1.6e-3 * 0.05075)
    assert "R 198.8, with: K 225" in words(result.advice)


def test_series_r_takes_the_sleeve_flange_where_friction_would_not_do():
    result = select(loaded(30000, rare_peak_torque="70 kNm"))
    assert result.designation.startswith("R T 250.8 K 285 / K 285")
    assert (result.values["bolt_torque_nm"], result.values["sleeve_bolt_torque_nm"]) == (515, 200)
    assert result.check("flange_slip") is None
    assert "was chosen because" in words(result.advice)


def test_a_friction_flange_that_was_asked_for_stays_and_warns():
    result = select(loaded(30000, rare_peak_torque="70 kNm", flange="S"))
    assert (result.status, result.size) == ("review", "R 250.8")
    assert "K 285, Q 250, H 250" in words(result.advice)


def test_a_small_flange_derates_the_joint():
    assert select(loaded(25000, flange="S 250")).size == "R 250.8"
    assert failed(select(loaded(25001, flange="S 250")), "R 250.8") == ["fatigue"]


def test_a_flange_of_another_size_lends_its_torque_but_not_its_bolt_length():
    result = select(loaded(19000, flange="Q 285"))
    flange = result.part.shaft.flanges[0]
    assert (result.size, flange.bolts.thread, flange.bolts.torque) == ("R 208.8", "M20", 515)
    assert (flange.bolts.length, flange.companion.bolts_from_joint_side) == (None, None)


@pytest.mark.parametrize(
    ("speed", "runout"), [(1499, 0.05), (1500, 0.025), (3000, 0.025), (3001, None)]
)
def test_runout_by_speed(speed, runout):
    (end,) = select(loaded(50, speed=speed, length=400)).part.ends
    assert (end.runout and end.runout.limit.value) == runout


@pytest.mark.parametrize(("hours", "days"), [(8, 60), (8.5, 30), (24, 30)])
def test_greasing_interval(hours, days):
    assert select(drive(hours_per_day=hours)).part.greasing.days == days


def test_oversize_names_the_size_the_check_and_the_remedy():
    result = select(drive(power="55 kW", length=4000))  # S 100.2 would last 20 028 h
    text = words([result.check("oversize").explanation])
    assert result.status == "review"
    assert all(part in text for part in ("S 100.2", "Speed at this length", "intermediate shaft"))


def test_the_lower_end_of_the_shock_class_is_named_where_it_changes_the_size():
    def advice(torque):  # very severe: 3 to 5; S 120.2 takes 1300 N·m and S 100.2 920 N·m
        return words(select(loaded(torque, service_factor=None, shock="very_severe")).advice)

    assert "a factor of 3, S 100.2 would do" in advice(250)
    assert "would do" not in advice(15)


def test_no_fit_lists_every_size_and_says_why():
    result = select(drive(length=100))
    assert (result.status, result.size, len(result.rejected)) == ("no_fit", None, 22)
    assert "at least 325 mm long when compressed; there is room for 95 mm" in words(result.advice)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"machine": "compactor"}, "not known. Name it in other words, or add one of: `shock`"),
        ({"flange": "X"}, "Use one of: S, K, Q, H"),
        ({"catalog": "voit"}, "Did you mean `voith`?"),
    ],
)
def test_what_the_catalogue_lacks_is_bad_input(keys, message):
    result = select(drive(**keys))
    assert result.status == "invalid"
    assert message in errors(result)
    assert result.problems[0].place.line
