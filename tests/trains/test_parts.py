"""A train's parts are ordinary drives."""

import json

import jsonschema
import pytest

import reportgen
from reportgen.families.registry import AnyDrive
from reportgen.project.schema import project_schema
from tests.support import PUMP, errors, select, words
from tests.trains.support import COUPLING, GEARBOX, MOTOR, SPINDLE, found, mill, selected

SHAFT = {"angle": 6, "length": 2400}


def outcome(result):
    checks = [(check.id, check.status, check.demand, check.limit) for check in result.checks]
    return result.status, result.designation, result.values, checks, result.rejected


def test_a_part_equals_the_same_drive_entered_alone():
    coupling, spindle = selected(mill()).drives
    assert (coupling.tag, spindle.tag) == ("LM-1/K1", "LM-1/spindle")
    alone = select(MOTOR | {"catalog": "renold_gear", "shaft_in": 120})
    assert outcome(coupling) == outcome(alone)
    alone = select(MOTOR | SHAFT | {"ratio": 6.3, "efficiency": "97 %", "share": "60 %"})
    assert outcome(spindle) == outcome(alone)
    # 1100 kW at 890 rpm are 11 802.5 N·m.
    assert spindle.values["torque_nm"] == pytest.approx(11802.5 * 6.3 * 0.97 * 0.6, rel=1e-5)
    assert (coupling.drive.quantity, spindle.drive.quantity) == (1, 2)
    assert coupling.notes == spindle.notes == ()


def test_gearboxes_multiply_and_a_fork_holds_for_what_follows():
    second = {"gearbox": "2:1", "efficiency": 0.9}
    last = selected(mill(GEARBOX, SPINDLE, second, SHAFT, quantity=3)).drives[-1]
    assert last.tag == "LM-1/4"
    assert last.values["speed_rpm"] == pytest.approx(890 / 12.6)
    assert last.values["torque_nm"] == pytest.approx(11802.5 * 12.6 * 0.97 * 0.9 * 0.6, rel=1e-5)
    assert last.drive.quantity == 6


@pytest.mark.parametrize(
    ("ratios", "warns"),
    [(["1:2"], True), (["1:2", 3], True), ([3, "1:2"], True), ([0.5, "1.5:1"], False)],
)
def test_a_second_gearbox_does_not_hide_a_ratio_that_may_be_upside_down(ratios, warns):
    before, behind = selected(mill(SHAFT, *({"gearbox": own} for own in ratios), SHAFT)).drives
    assert before.check("ratio") is None
    assert ("ratio" in [check.id for check in behind.open_points]) is warns


def test_without_a_share_each_branch_takes_the_whole_torque_and_says_so():
    (spindle,) = selected(mill(SPINDLE | {"share": None})).drives
    assert spindle.values["torque_nm"] == pytest.approx(11802.5, rel=1e-5)
    assert "each is sized for the whole torque" in words(spindle.assumptions)


@pytest.mark.parametrize(("branches", "share", "warns"), [(2, 40, True), (3, 33, False)])
def test_a_share_below_an_even_one_is_to_review(branches, share, warns):
    (spindle,) = selected(mill(SPINDLE | {"branches": branches, "share": share})).drives
    assert ("share" in [check.id for check in spindle.open_points]) is warns


@pytest.mark.parametrize(
    ("first", "second", "demands"),
    [
        ({"branches": 2, "share": 50}, {"share": 80}, [80, None]),
        ({"share": 50}, {"branches": 2, "share": 25}, [None, None]),
        ({"share": 50}, {"branches": 2, "share": 20}, [None, 25]),
    ],
)
def test_a_share_must_agree_with_those_before_and_behind_it(first, second, demands):
    checks = (own.check("share") for own in selected(mill(SHAFT | first, SHAFT | second)).drives)
    assert [check and check.demand for check in checks] == demands


def test_a_share_without_branches_is_explained():
    (shaft,) = selected(mill(SHAFT | {"share": "50 %"})).drives
    assert "A share of 50 % is stated, but no branches." in words(shaft.assumptions)


def test_a_trains_peaks_and_duty_are_at_the_motor():
    duty = [{"time": 100, "torque": "10 kNm", "speed": 630}]
    train = mill(rare_peak_torque="30 kNm", duty=duty)
    coupling, spindle = selected(train).drives
    factor = 6.3 * 0.97 * 0.6
    assert coupling.check("rare_peak").demand == 30_000
    assert "were converted to this shaft" in words(spindle.assumptions)
    assert spindle.check("rare_peak").demand == pytest.approx(30_000 * factor)
    assert spindle.values["equivalent_torque_nm"] == pytest.approx(10_000 * factor)
    assert spindle.values["equivalent_speed_rpm"] == pytest.approx(100)


def test_a_trains_peak_must_agree_with_its_factor_as_a_drives_must():
    (part,) = selected(mill(SHAFT, peak_torque="15 kNm")).drives
    assert outcome(part) == outcome(select(MOTOR | SHAFT | {"peak_torque": "15 kNm"}))
    assert [check.id for check in part.open_points] == ["factor"]


def test_a_parts_own_peak_is_at_its_shaft():
    train = mill(GEARBOX, SPINDLE | {"rare_peak_torque": "150 kNm"}, rare_peak_torque="30 kNm")
    assert selected(train).drives[0].check("rare_peak").demand == 150_000


def test_a_part_sees_the_inertias_at_its_own_shaft():
    coupling, spindle = (result.drive for result in selected(mill()).drives)
    assert (coupling.inertia_driver, coupling.inertia_load) == pytest.approx((60, 8 + 900 / 6.3**2))
    assert (spindle.inertia_driver, spindle.inertia_load) == pytest.approx((34 * 6.3**2, 450))


def test_defaults_reach_a_train_but_bring_no_gearbox():
    defaults = {"life": 5000, "ratio": 10, "efficiency": "50 %", "torque": "1 Nm"}
    selection = selected(mill(SHAFT), defaults=defaults, drives=[PUMP])
    pump, shaft = selection.drives
    assert (pump.tag, pump.drive.ratio) == ("P-101", 10)
    assert shaft.values["torque_nm"] == pytest.approx(11802.5, rel=1e-5)
    assert shaft.check("life").demand == 5000


def test_a_trains_temperature_is_a_demand_on_each_part():
    (shaft,) = selected(mill(SHAFT, temperature=90)).drives
    assert "temperature" in [check.id for check in shaft.open_points]


def test_a_train_reads_its_motor_and_its_machine_as_a_drive_does():
    motor = {"power": "30 kW", "poles": 4, "frequency": 50, "frame": "200L"}
    motor |= {"machine": "Bomba centrífuga de água bruta"}
    parts = [{"kind": "Acoplamento de engrenagens"}] * 2
    selection = selected({**motor, "parts": parts})
    first, second = selection.drives
    assert outcome(first) == outcome(select(motor | parts[0]))
    assert (first.drive.shaft_in, second.drive.shaft_in) == (55, None)
    assert selection.trains[0].load.speed == pytest.approx(0.97 * 1500)


@pytest.mark.parametrize(
    "part",
    [
        {"catalog": "renold_disc", "shaft_in": "Ø60 m6", "shaft_out": "TBD", "dbse": 180},
        {"angle": "3-5", "length": "1500 a 1550", "life": "min. 30000 h"},
        {"angle": "max 4°", "dbse": "1500 ± 20", "share": "50-60 %"},
    ],
)
def test_a_train_reads_its_cells_as_a_drive_does(part):
    motor = {"power": "75-90 kW", "speed": "700-1480", "service_factor": 1.5}
    (result,) = selected({**motor, "parts": [part]}).drives
    alone = select(motor | part)
    assert {"power", "speed"} <= {point.key for point in result.points if point.id == "range"}
    assert outcome(result) == outcome(alone)
    assert set(result.points) == set(alone.points)
    assert result.values["torque_nm"] == pytest.approx(
        1227.8 * (0.6 if "share" in part else 1), rel=1e-4
    )  # 90 kW at 700 rpm


def test_a_range_of_speeds_is_the_running_range_of_an_inverter():
    train = found(mill(speed="400-890", inverter=True))
    assert (train.screening.running.lowest, train.screening.running.highest) == (400, 890)
    assert "min_speed" not in words(train.remarks)


@pytest.mark.parametrize(("lowest", "status"), [(None, "pass"), (2600, "pass"), (600, "warn")])
def test_a_trains_lowest_speed_can_take_a_shaft_through_half_its_critical_speed(lowest, status):
    # The tube 70 × 4 of S 120.5: 1.21e8 · √(70² + 62²) / 2200² / 2 = 1169 rpm.
    parts = {"gearbox": 2}, {"angle": 3, "length": 2200, "size": "S 120.5"}
    (shaft,) = selected(mill(*parts, power="50 kW", speed=2960, min_speed=lowest)).drives
    assert shaft.check("half_critical").status == status
    assert ("Its torque is taken not to rise" in words(shaft.assumptions)) is bool(lowest)


def test_the_cells_of_a_stage():
    gearbox = {"gearbox": "i = 6.3", "branches": 2, "share": "50-60 %", "inertia": "n/a"}
    selection = selected(mill(COUPLING | {"stiffness": "TBD"}, gearbox, SHAFT))
    coupling, shaft = selection.drives
    assert (shaft.drive.ratio, shaft.drive.share) == (6.3, 0.6)
    assert [[p.key for p in own.drive.points] for own in (coupling, shaft)] == [[], ["share"]]
    assert words(selection.trains[0].remarks).endswith("(stiffness) of LM-1/K1.")


def test_a_parts_remark_does_not_hide_the_trains():
    (shaft,) = selected(mill(SHAFT | {"notes": "Painted blue"}, notes="ATEX zone 1")).drives
    assert shaft.drive.notes == "ATEX zone 1\nPainted blue"
    assert "hazardous_area" in [point.id for point in shaft.points]


def test_an_override_of_the_first_part_is_not_blamed_on_the_others():
    (train,) = selected(mill(), overrides={"LM-1/K1": {"power": "1 MW"}}).trains
    assert "The load of LM-1/K1 was changed" in words(train.remarks)
    assert train.load.torque == pytest.approx(11802.5, rel=1e-5)


def test_a_remark_tells_the_screening_of_an_inverter():
    train = found(mill(COUPLING, notes="Acionado por inversor de frequência"))
    assert "Add `min_speed`" in words(train.remarks)


@pytest.mark.parametrize(
    ("override", "warns"), [({"ratio": 8}, True), ({"power": "1 MW"}, True), ({"angle": 5}, False)]
)
def test_an_override_that_takes_a_part_out_of_its_train_is_named(override, warns):
    (train,) = selected(mill(), overrides={"LM-1/spindle": override}).trains
    assert ("The load of LM-1/spindle was changed" in words(train.remarks)) is warns


def test_a_skipped_part_stays_in_the_chain():
    (train,) = selected(mill(), overrides={"LM-1/K1": "skip"}).trains
    assert len(train.natural_frequencies) == 3


def test_of_a_compared_part_the_train_takes_the_first_that_can_be_ordered():
    train = found(mill(COUPLING | {"catalog": ["uniflex", "renold_gear"]}))
    assert train.members[0].result.catalog == "renold_gear"


@pytest.mark.parametrize(
    ("train", "message"),
    [
        (mill(parts=None), "line 4: parts: The train has no part."),
        (mill(parts=[]), "line 10: parts: The train has no part."),
        (mill(GEARBOX), "parts: The train has no part."),
        ("LM-1", "line 4: trains: Expected `key: value` lines here."),
        (mill(power=None), "power: The train has no load."),
        (mill(speed=None), "speed: The train has no speed."),
        (mill(min_speed=900), "min_speed = 900: This is above `speed`."),
        (mill(ratio=3), "ratio = 3: In a train, a gearbox is an entry of `parts`"),
        (mill(shaft_in=3), "shaft_in = 3: This differs from part to part."),
        (mill(orders=[3]), "orders: Say whose orders these are"),
        (mill(dbse=300), "dbse = 300: This differs from part to part."),
        (mill(SHAFT | {"speed": "1-2"}), "speed = 1-2: A train states its prime mover"),
        (mill(orders={"load": [0]}), "load = 0: This is outside the possible range"),
        (mill(SHAFT | {"power": "3 kW"}), "power = 3 kW: A train states its prime mover"),
        (mill(SHAFT | {"stiffness": 4}), "stiffness = 4: The unit is missing."),
        (mill({"gearbox": "x"}, SHAFT), "line 11: gearbox = x:"),
        (mill({"gearbox": ""}, SHAFT), "The gearbox has no ratio."),
        (mill({"gear": 6}, SHAFT), "gear: This key is not known."),
        (mill(GEARBOX | {"angle": 3}, SHAFT), "angle = 3: A gearbox is rigid"),
        (mill(SPINDLE, SHAFT | {"branches": 3}), "Write a multiple of 2"),
    ],
)
def test_impossible_input_is_invalid_with_its_line_and_stops_no_other_train(train, message):
    selection = selected(train, mill(tag="LM-2"))
    *bad, _, _ = selection.drives
    assert {result.status for result in bad} == {"invalid"}
    assert message in errors(bad[0])
    assert len(bad[-1].problems) == 1
    assert [train.status for train in selection.trains] == ["invalid", "review"]
    assert selection.exit_status() == 2


def test_tags_are_unique_among_drives_parts_and_trains():
    assert "same tag" in errors(selected(mill(SPINDLE, SPINDLE)).drives[1])
    assert "same tag" in errors(selected(mill(), drives=[PUMP | {"tag": "LM-1/K1"}]).drives[1])
    assert "The train on line 4" in errors(selected(mill(SHAFT), mill(COUPLING)).drives[1])


def test_the_json_has_the_trains():
    (train,) = json.loads(reportgen.to_json(selected(mill())))["trains"]
    assert train["tag"] == "LM-1"
    assert len(train["natural_frequencies_hz"]) == 3
    assert [(check["id"], check["basis"]) for check in train["checks"]] == [
        ("resonance", "estimate")
    ]


def test_the_schema_takes_a_project_of_trains():
    schema = project_schema(AnyDrive)
    jsonschema.validate({"number": "1", "trains": [mill(orders={"load": [7]})]}, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"number": "1", "trains": [mill({"gear": 6})]}, schema)
