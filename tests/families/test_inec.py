"""The INEC method. Expected values are worked by hand from its tables."""

import pytest

from tests.support import errors, loaded, select, words


def inec(torque, **keys):
    return select(loaded(torque, **{"catalog": "inec", "length": 2100, "angle": 2, **keys}))


@pytest.mark.parametrize(
    ("torque", "keys", "size"),
    [
        (2000, {}, "2406"),
        (2000, {"flange": "SAE"}, "2410"),
        (2000, {"series": "2408"}, "2410"),
        (2000, {"size": 2413}, "2413"),
        (2000, {"flange": "Q"}, "2601"),
        (2000, {"flange": "DIN 150"}, "2415"),
        (120_000, {}, "2608"),
        (120_000, {"flange": "DIN"}, None),
        (1000, {"rare_peak_torque": "1351 Nm"}, "2406"),
        (8000, {"rare_peak_torque": "16 kNm"}, "2501"),
        (8000, {"rare_peak_torque": "17 kNm"}, "2601"),
    ],
)
def test_candidates(torque, keys, size):
    assert inec(torque, **keys).size == size


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"life": 5000}, 1),
        ({"life": 5001}, 1.2),
        ({"life": 20000, "angle": 4}, 1.5 * 1.15),
        ({"life": 20001, "angle": 4.1}, 1.7 * 1.3),
        ({"driver": "turbine"}, 1),
        ({"driver": "diesel"}, 2.5),
        ({"driver": "diesel", "cylinders": 4}, 2),
        ({"driver": "petrol", "cylinders": 6, "elastic_coupling": "sim"}, 1.25),
    ],
)
def test_life_torque(keys, factor):
    assert inec(1000, **keys).values["life_torque_nm"] == pytest.approx(1000 * factor)


def test_up_to_5000_hours_the_life_torque_only_warns():
    result = inec(1300, angle=10, life=5000)
    assert (result.size, result.check("life_torque").status) == ("2405", "warn")
    assert inec(1300, angle=10, life=5001).size == "2406"


def test_beyond_the_tables_the_check_fails_and_says_so():
    result = inec(1000, life=100_001)
    assert result.status == "no_fit"
    assert "factors end at a life of 100 000 h" in words(result.advice)


def test_the_service_factor_is_the_makers_own():
    result = inec(1000, service_factor=None, machine="fan")
    assert result.values["peak_torque_nm"] == 2500
    assert "we assume severe shocks" in words(result.assumptions)


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"length": 500}, "2406-01-485"),
        ({"length": 489}, "2406-02-470"),
        ({"length": 295, "design": 3}, "2406-03-295"),
        ({"length": 240, "design": "04"}, "2406-04-240"),
        ({"length": 200, "design": "05"}, "2406-05-200"),
        ({"length": 620, "part": "2406 / 01 / 600"}, "2406-01-600"),
    ],
)
def test_models(keys, code):
    result = inec(2000, **keys)
    assert result.designation == code
    assert (result.check("critical_speed") is None) == (result.design in ("04", "05"))


def test_speed_limit_bolts_runout_and_grease_are_inecs():
    result = inec(2000, speed=600, hours_per_day=8)
    (end,) = result.part.ends
    limit = 0.7 * 1.22e8 * (90**2 + 72**2) ** 0.5 / 2100**2
    assert result.values["critical_speed_limit_rpm"] == pytest.approx(limit)
    assert (end.flange.bolts.thread, end.flange.bolts.torque) == ("M10", 69)
    assert (end.runout.limit.value, end.runout.spigot_fit) == (0.07, "h7")
    assert result.check("flange_slip").limit == pytest.approx(0.22 * 8 * 69 / 1.8e-3 * 0.05075)
    assert result.part.greasing.days == 60
    assert "molybdenum" in words([result.part.greasing.grease])
    assert "must be balanced" in words(result.advice)
    assert "ignores the speed" in words(result.advice)


def test_a_face_key_cannot_slip():
    assert inec(2000, flange="Q").check("flange_slip") is None


@pytest.mark.parametrize(
    "keys", [{"flange": "K"}, {"profile": "R"}, {"design": "T"}, {"size": "2409", "series": "2501"}]
)
def test_what_only_another_maker_has_is_invalid(keys):
    assert errors(inec(2000, **keys))
