"""Replacing a shaft by its flange or by its order code."""

import json
from itertools import product

import pytest

from reportgen.families.cardan.measured import Measured
from reportgen.families.cardan.prescription import Ordered
from reportgen.families.cardan.replacement import explain_code, find_shafts
from reportgen.families.registry import method_of
from reportgen.selection.library import built_in
from tests.released_support import command
from tests.support import drive, run, select

MEASURED = ["--bolt-circle", "196", "--holes", "8", "--diameter", "225", "--centring", "140"]


def test_four_measurements_find_the_shafts_of_both_makers():
    matches = json.loads(run("find", *MEASURED, "--json").stdout)["matches"]
    found = {(match["catalog"], match["size"]) for match in matches}
    assert found == {
        ("voith", "S 225.7"),
        ("voith", "R 198.8"),
        ("voith", "R 208.8"),
        ("inec", "2502"),
    }
    derated = next(match for match in matches if match["size"] == "R 208.8")
    assert (derated["flange"], derated["ratings"]["fatigue_torque_nm"]) == ("S 225", 18000)


def test_the_tolerance():
    def sizes(circle, **keys):
        return {
            match.size.name for match in find_shafts(Measured(circle, 4, **keys).fits, built_in())
        }

    assert sizes(75) == {"S 090.2", "2404"}
    assert sizes(75.1) == sizes(75, tolerance=0.4) == set()


def found(*arguments):
    return json.loads(command("find", *arguments, "--json").stdout)


def test_a_worn_flange_finds_its_near_misses():
    data = found("--bolt-circle", 195, "--holes", 8, "--centring", 140.3, "--diameter", 227)
    assert data["matches"] == []
    assert {own["size"] for own in data["near_misses"]} == {"S 225.7", "R 198.8", "R 208.8", "2502"}
    assert data["near_misses"][0]["deviations"] == {"bolt_circle_mm": 1, "diameter_mm": -2}
    text = command("find", "--bolt-circle", 195, "--holes", 8).stdout.replace("\u00a0", " ")
    assert "Bolt circle diameter 196 mm (+1 mm)" in text


def test_near_misses_are_near_and_come_only_where_nothing_fits():
    assert found("--bolt-circle", 196, "--holes", 8)["near_misses"] == []
    assert found("--bolt-circle", 175, "--holes", 8)["near_misses"] == []  # 155.5 and 196
    assert found("--bolt-circle", 194, "--holes", 7)["near_misses"] == []


def test_miscounted_holes_come_after_a_length_that_is_off():
    near = found("--bolt-circle", 101.5, "--holes", 4)["near_misses"]
    assert {own["deviations"]["holes"] for own in near} == {4}
    near = found("--bolt-circle", 82, "--holes", 4, "--tolerance", 5)["near_misses"]  # 74.5 and 84
    counted = ["holes" not in own["deviations"] for own in near]
    assert counted == sorted(counted, reverse=True)
    assert set(counted) == {True, False}


@pytest.mark.parametrize(
    ("distance", "holes", "circles"),
    [
        (75, 8, {196}),  # 196 · sin 22.5°
        (75, 12, {196}),  # the same, counted with its four sleeves
        (52.7, 4, {74.5}),  # 74.5 · sin 45°
        (89.3, 10, {345}),  # beside a face key the holes are 30° apart, not 36°: 345 · sin 15°
    ],
)
def test_the_distance_between_holes_stands_for_the_bolt_circle(distance, holes, circles):
    matches = found("--hole-distance", distance, "--holes", holes)["matches"]
    assert {match["bolt_circle_mm"] for match in matches} == circles


def test_a_length_gives_the_code_that_a_selection_would():
    matches = found("--bolt-circle", 101.5, "--holes", 8, "--length", 1200)["matches"]
    codes = {match["size"]: match["designation"] for match in matches}
    assert codes["S 120.2"] == "S T 120.2 S 120 / S 120 S 1180" == select(drive()).designation
    assert all(explain_code(code, built_in()).designation == code for code in codes.values())


def test_a_shaft_that_cannot_have_the_length_says_why():
    matches = found(*MEASURED, "--length", 620)["matches"]
    by_size = {match["size"]: match for match in matches}
    assert by_size["S 225.7"]["designation"] == "S TK3 225.7 S 225 / S 225 R 600"
    assert by_size["2502"]["designation"] is None
    assert "at least 800\u00a0mm long" in by_size["2502"]["misfit"]


def test_an_order_code_is_explained_with_what_else_fits():
    data = json.loads(run("find", "RT 250.8 S 285 / Q 250 R 2 560", "--json").stdout)
    assert data["part"]["designation"] == "R T 250.8 S 285 / Q 250 R 2560"
    assert (data["part"]["profile"], data["part"]["closed_length_mm"]) == ("R", 2560)
    by_end = {
        end: {m["size"] for m in data["matches"] if end in m["ends"]} for end in ("input", "output")
    }
    assert by_end == {
        "input": {"R 198.8", "R 208.8", "R 285.8", "2504"},
        "output": {"R 208.8", "2603"},
    }
    assert "Rilsan" in run("find", "RT", "250.8", "S285/Q250", "R", "2560").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["RT 250.8 S 225 / Q 250 R 2560"], "no flange S 225 for this size"),
        (["RT 250.8 S 285 / Q 250 P 2560"], "does not come with the profile P"),
        (["RT 250.8 S 285 / Q 250 R 800"], "at least 895\u00a0mm long"),
        (["RTK1 250.8 S 285 / Q 250 R 810"], "comes only 800\u00a0mm long"),
        (["RTK4 250.8 S 285 / Q 250 R 810"], "no design TK4"),
        (["ST 250.8 S 285 / Q 250 R 810"], "has no `S 250.8`"),
        (["a shaft"], "not an order code"),
        (["--holes", "8"], "Give either an order code"),
        (["--holes", "8.5", "--bolt-circle", "196"], "--holes = 8.5: Write a whole number"),
    ],
)
def test_refusals(arguments, message):
    done = run("find", *arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize("name", ["voith", "inec"])
def test_every_code_that_can_be_written_reads_back_as_the_same_shaft(name):
    method = method_of(built_in()[name])
    count = 0
    for size in method.catalog.sizes:
        ends = list(zip(size.flanges, size.flanges[1:] + size.flanges[:1], strict=True))
        for design, flanges in product(size.designs.values(), ends):
            lengths = [None, design.length] + ([] if design.fixed else [12345.5])
            for profile, length in product(design.profiles or [None], lengths):
                shaft = Ordered(size, design, profile, flanges, length)
                assert method.read_code(method.write_code(shaft)) == shaft
                count += 1
    assert count > 400
    assert explain_code(method.example_code, built_in()).designation == method.example_code


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ("7.72 --units imperial", "note: A length without a unit was read as millimetres."),
        ("225 --diameter 196", "note: --diameter: The flange must be larger"),
        ("196 --length 1.500", "can mean 1500 or 1.5. Write it as one of these.\n"),
    ],
)
def test_a_slip_in_the_measurements_is_named(options, said):
    assert said in command("find", "--holes", "8", "--bolt-circle", *options.split()).stderr


def test_the_inches_that_it_prints_can_be_typed_again():
    done = command("find", "--holes", "8", "--bolt-circle", "7.717in", "--units", "imperial")
    assert (done.stderr, "come close" in done.stdout, "S 225" in done.stdout) == ("", False, True)


def test_a_near_miss_has_its_deviation_before_its_ratings():
    lines = command("find", "--holes", "8", "--bolt-circle", "195").stdout.splitlines()
    head, first = lines[3:5]
    assert head.split()[-2:] == ["Deviations", "Ratings"]
    assert first[head.index("Deviations") :].startswith("Bolt circle diameter 196")
