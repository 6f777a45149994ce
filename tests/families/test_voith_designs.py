"""Prescribed designs, flanges, sizes and order codes, and the indicative series."""

import math

import pytest

from tests.support import drive, errors, loaded, select, words

CODE = "RT 250.8 S 285 / Q 250 R 2 560"


@pytest.mark.parametrize(
    ("keys", "code", "mass"),
    [
        ({"design": "F", "length": 801}, "S F 120.2 S 120 / S 120 - 801", 7.7 + 5.5 * 0.5),
        ({"design": "gk", "length": 240}, "S GK 120.2 S 120 / S 120 - 240", 7.4),
        ({"design": "FZ", "length": 900, "series": "R"}, "R FZ 198.8 S 225 / S 225 - 900", None),
        ({"design": "Z", "length": 586, "angle": 0}, "S Z 225.7 S 225 / S 225 - 586", None),
        ({"design": "TR", "length": 900}, "R TR 198.8 S 225 / S 225 - 885", None),
        ({"design": "TK2", "length": 420}, "S TK2 120.2 S 120 / S 120 S 400", 9.8),
        ({"profile": "R", "length": 620}, "S T 120.2 S 120 / S 120 R 600", 10.8 + 5.5 * 0.125),
        ({"profile": "P", "length": 420}, "S TK4 150.5 S 150 / S 150 P 400", 29.4),
        ({"flange_in": "Q", "length": 862}, "R T 208.8 Q 225 / S 250 S 815", 135),
        (
            {"flange": "H", "flange_out": "K 285", "length": 862},
            "R T 208.8 H 225 / K 285 S 815",
            135,
        ),
    ],
)
def test_designs(keys, code, mass):
    result = select(loaded(1000, **keys))
    assert result.designation == code
    assert result.values.get("mass_kg") == pytest.approx(mass)


@pytest.mark.parametrize(
    "keys",
    [
        {"design": "F", "length": 800, "length_max": 801},
        {"design": "GK", "length": 241},
        {"design": "F", "profile": "S"},
    ],
)
def test_a_design_without_compensation_takes_no_other_length_and_no_profile(keys):
    assert select(loaded(1000, **keys)).status == "no_fit"


def test_design_gk_has_no_tube_and_so_no_critical_speed():
    result = select(loaded(1000, design="GK", length=240))
    assert (result.check("critical_speed"), result.check("half_critical")) == (None, None)


def test_the_tripod_has_its_own_ratings_and_borrows_the_rest():
    result = select(loaded(10001, design="TR", rare_peak_torque="20 kNm"))
    assert result.size == "R 208.8"
    assert (result.check("fatigue").limit, result.check("rare_peak").limit) == (16000, 28000)
    assert "we take those of the same size" in words(result.assumptions)


def test_each_end_has_its_own_torques_and_the_weaker_friction_flange_counts():
    result = select(loaded(30000, flange_in="S 315", flange_out="S 285"))
    assert (result.values["bolt_torque_nm"], result.values["output_bolt_torque_nm"]) == (695, 515)
    assert result.check("flange_slip").limit == pytest.approx(0.22 * 8 * 515 / 3.2e-3 * 0.1225)


@pytest.mark.parametrize("size", ["S 120.5", "s120.5", "120,5"])
def test_a_given_size_is_checked_and_nothing_else(size):
    result = select(drive(size=size))
    assert (result.status, result.size, result.rejected) == ("ok", "S 120.5", ())
    assert result.check("oversize") is None


def test_a_given_size_that_fails_has_no_order_code():
    result = select(drive(size="58.1"))
    assert (result.status, result.size, result.designation) == ("fails", "S 058.1", None)


@pytest.mark.parametrize(
    ("length", "status"),
    [(2574, "ok"), (2700, "ok"), (2573, "fails"), (2701, "fails"), (None, "review")],
)
def test_a_given_part_keeps_its_length(length, status):
    result = select(loaded(20000, part=CODE, length=length))
    assert result.status == status
    assert result.designation in (None, "R T 250.8 S 285 / Q 250 R 2560")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"size": "R 251.8"}, "The catalogue has no `R 251.8`. Did you mean"),
        ({"design": "TK9"}, "The catalogue has no `TK9`"),
        ({"series": "S", "size": "R 250.8"}, "This series has no such size"),
        ({"flange_out": "DIN"}, "flange_out = DIN: There is no such flange type"),
        ({"part": "a shaft"}, "not an order code"),
        ({"part": CODE, "size": "R 285.8"}, "differs from this"),
        ({"part": CODE.replace("Q 250", "Q 225")}, "no flange Q 225 for this size"),
    ],
)
def test_what_does_not_exist_is_invalid(keys, message):
    assert message in errors(select(drive(**keys)))


def test_beyond_series_r_an_indicative_ch_size_follows():
    result = select(loaded(1_000_000, length=6000))
    assert (result.status, result.size, result.designation) == ("review", "CH 650", None)
    rating = 890e3 * (13500 / 890) ** (math.log(650 / 590) / math.log(1460 / 590))
    assert result.check("fatigue").limit == pytest.approx(rating)
    assert result.values["life_h"] == pytest.approx(5e5 * (0.185 * (650 / 550) ** 3) ** (10 / 3))
    assert result.check("fatigue").rule.estimate
    assert result.check("critical_speed").status == "not_checked"
    assert "Confirm the size with the maker" in words(result.advice)
    assert "cast steel by about 20 %" in words(result.advice)


@pytest.mark.parametrize(
    ("keys", "size"),
    [
        ({"series": "E", "angle": 14}, "E 580"),
        ({"series": "CH", "angle": 10.1}, None),
        ({"series": "R"}, None),
        ({"flange": "Q"}, None),
        ({"length": 1000}, None),
        ({"size": "CH 710"}, "CH 710"),
    ],
)
def test_when_the_large_series_are_used(keys, size):
    assert select(loaded(1_000_000, **{"length": 6000, **keys})).size == size
