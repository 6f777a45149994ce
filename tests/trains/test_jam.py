import json

import pytest

import reportgen
from reportgen.documents.content.train_sheet import TrainSheet
from reportgen.trains.jam import jam_of
from tests.support import words
from tests.trains.support import COUPLING, GEARBOX, SPINDLE, found, mill, selected

RATED, TO_SPINDLE = 11802.5, 6.3 * 0.97 * 0.6
STRONG = COUPLING | {"size": "GF55DA"}


@pytest.mark.parametrize("stated", [None, "20 kNm"])
def test_the_weakest_link_is_the_least_limit_at_the_motor(stated):
    jam = jam_of(found(mill(rare_peak_torque=stated)).members)
    assert jam.weakest.member.tag == "K1"
    assert jam.window == pytest.approx((2.5 * RATED, 29796), rel=1e-5)  # GF40DA


def test_a_shafts_limit_is_its_rare_peak_unless_its_flanges_slip_first():
    keyed = jam_of(found(mill(STRONG, GEARBOX, SPINDLE | {"flange": "Q"})).members).links[1]
    assert keyed.at_driver == pytest.approx(325_000 / TO_SPINDLE)  # M_Z of R 390.8
    plain = jam_of(found(mill(STRONG, GEARBOX, SPINDLE)).members).weakest
    assert plain.torque == plain.member.result.check("flange_slip").limit < 325_000


@pytest.mark.parametrize(
    ("part", "kind"),
    [
        ({"catalog": "renold_jaw", "shaft_in": 65}, "continuous rating"),
        ({"catalog": "teteflex", "shaft_in": 65}, "continuous rating"),
        ({"catalog": "renold_disc", "shaft_in": 45, "length": 140}, "rare peak"),
        ({"catalog": "stieber", "shaft_in": 65, "clamp_length": 100}, "estimate"),
        ({"angle": 3, "length": 1500, "size": "R 250.8", "flange": "Q"}, "rare peak"),
    ],
)
def test_a_limit_is_called_what_it_is(part, kind):
    (link,) = jam_of(found(mill(part, power="25 kW")).members).links
    assert words([link.cause]) == kind


@pytest.mark.parametrize(("coupling", "narrow"), [(COUPLING, True), (STRONG, False)])
def test_a_window_of_one_percent_is_not_offered_without_a_word(coupling, narrow):
    sheet = TrainSheet(found(mill(coupling, GEARBOX, SPINDLE)))
    assert ("little room for its tolerance" in words(sheet.on_jam)) is narrow


def test_no_limiter_helps_where_one_part_was_sized_for_more_than_another_bears():
    train = found(mill(COUPLING, GEARBOX, SPINDLE | {"service_factor": 3}))
    assert jam_of(train.members).window is None
    assert "No torque limiter can protect it" in words(TrainSheet(train).on_jam)


def test_a_part_without_a_limit_is_named():
    train = found(mill(COUPLING | {"catalog": "uniflex"}, GEARBOX, SPINDLE))
    assert train.status == "no_fit"
    assert "No limit is known for LM-1/K1" in words(TrainSheet(train).on_jam)


def test_the_json_names_the_parts_that_its_window_does_not_cover():
    selection = selected(mill(COUPLING | {"catalog": "uniflex"}, GEARBOX, SPINDLE))
    assert json.loads(reportgen.to_json(selection))["trains"][0]["unknown_limits"] == ["LM-1/K1"]


@pytest.mark.parametrize(("own", "listed"), [(None, True), (3, False)])
def test_the_sheet_lists_the_service_factor_that_all_parts_have(own, listed):
    sheet = TrainSheet(found(mill(COUPLING, GEARBOX, SPINDLE | {"service_factor": own})))
    assert ("Service factor" in words([row.label for row in sheet.inputs])) is listed
