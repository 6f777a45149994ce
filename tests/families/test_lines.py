import itertools
import json
import math
import random

import numpy as np
import pytest

import reportgen
from reportgen.families.cardan.results.kinematics import ratios_along
from tests.families.test_geometry import turned, unit
from tests.support import drive, errors, loaded, select, words, write_project


def pump(**changes):
    """125 cv at 1180 rpm are 744.0 N·m."""
    return drive(**{"power": "125 cv", "speed": 1180, "angle": 3, "length": 4500, **changes})


def with_angles(*angles, **changes):
    return pump(angle=None, angles=list(angles), length=2000 * (len(angles) - 1), **changes)


def lengths(result):
    return [section.values["length_mm"] for section in result.sections]


def test_one_support_takes_the_pump_from_r_315_to_s_225():
    assert select(pump()).size == "R 315.8"
    line = select(pump(supports=1))
    assert (line.status, line.size) == ("ok", "S 225.7")
    # The last shaft is closed at 2250 − 140 / 3, to the nearest 5 mm.
    codes = ["S FZ 225.7 S 225 / S 225 - 2250", "S T 225.7 S 225 / S 225 R 2205"]
    assert [section.designation for section in line.sections] == codes
    assert line.designation == " + ".join(codes)
    limit = 0.65 * 1.21e8 * math.hypot(120, 108) / 2250**2
    assert line.values["critical_speed_limit_rpm"] == pytest.approx(limit)
    assert line.values["residual_nonuniformity"] == 0


def test_masses_and_the_load_on_the_support():
    line = select(pump(supports=1))
    masses = 36 + 16.9 * (2.250 - 0.520), 65 + 16.9 * (2.205 - 0.830)  # designs F and T
    assert [section.values["mass_kg"] for section in line.sections] == pytest.approx(masses)
    assert line.values["mass_kg"] == pytest.approx(sum(masses))
    from_joint = 744.0 * math.tan(math.radians(3)) / (2.250 - 0.110 - 0.171 / 2)
    load = 9.81 * sum(masses) / 2 + from_joint
    assert line.values["support_1_load_n"] == pytest.approx(load, rel=1e-5)


def test_a_w_arrangement_pushes_on_every_support_and_on_the_driving_machine():
    bearings = {"a": 400, "b": 200, "e": 200, "f": 400}
    line = select(pump(supports=2, length=6000, arrangement="W", bearings=bearings))
    moment, span, overhang = 744.0e3 * math.tan(math.radians(3)), 1804.5, 195.5
    cross = 2 * moment * math.cos(math.radians(3)) / 1780
    second = (moment + cross * 2000) / span
    first = (second - cross) * 2000 / span
    forces = [support.from_joints for support in line.part.line.supports]
    assert forces == pytest.approx([first, second], rel=1e-4)
    at_first_joint = first * overhang / 2000
    assert line.values["bearing_b_n"] == pytest.approx(at_first_joint * 1.5, rel=1e-4)


def test_each_section_has_its_own_length_and_each_joint_its_own_life():
    line = select(pump(sections=[2800, 1700], angle=None, angles=[12, 4, 4]))
    limits = [section.check("critical_speed").limit for section in line.sections]
    assert limits[1] / limits[0] == pytest.approx((2800 / 1700) ** 2)
    lives = [section.check("life").limit for section in line.sections]
    assert lives[1] / lives[0] == pytest.approx(3)
    assert (line.check("life").limit, line.values["life_h"]) == (lives[0], lives[0])
    assert words([line.check("life").rule.title]) == "Bearing life (section 1)"


def test_one_long_section_sets_the_size_of_all():
    line = select(pump(sections=[3800, 1700], length=None))
    assert [section.size for section in line.sections] == [line.size] * 2 != ["S 225.7"] * 2
    assert words([line.rejected[0].failed[0].explanation]).startswith("Section 1: The speed of")


def test_the_last_shaft_takes_the_rest_the_change_of_length_and_the_offset():
    line = select(pump(supports=2, length=4000, length_max=4100, angle=None, offset=100))
    assert lengths(line) == [1333, 1333, 1334]
    assert line.sections[-1].part.shaft.span.longest == 1434
    assert line.part.line.angles[:2] == (0, 0)
    assert line.part.line.angles[2] == pytest.approx(math.degrees(math.asin(100 / (1334 - 220))))


def test_sections_are_bolted_together_by_one_flange():
    line = select(loaded(40_000, length=4000, supports=1, flange_out="Q"))
    first, last = ([flange.type for flange in own.part.shaft.flanges] for own in line.sections)
    assert (first, last) == (["S", "S"], ["S", "Q"])


def numeric_ratios(angles, phases):
    """A model in space that knows only that the two arms of a cross are at right angles."""
    tilts = np.radians(np.cumsum([0, *angles]))
    axes = [np.array([math.cos(tilt), math.sin(tilt), 0]) for tilt in tilts]

    def last_arm(degrees):
        arm = turned(np.array([0.0, 1, 0]), axes[0], math.radians(degrees))
        for axis, phase in zip(axes[1:], (*phases, 0), strict=True):
            arm = turned(unit(np.cross(axis, arm)), axis, math.radians(phase))
        return arm

    positions = np.arange(0, 180, 5)
    moved = (last_arm(at + 5e-4) - last_arm(at - 5e-4) for at in positions)
    return positions, np.array([np.linalg.norm(own) / math.radians(1e-3) for own in moved])


@pytest.mark.parametrize("seed", range(6))
def test_the_fluctuation_agrees_with_a_numeric_model_of_the_joints(seed):
    chance = random.Random(seed)
    angles = [chance.randint(1, 14) for _ in range(3 + seed % 3)]
    result = select(with_angles(*angles, phase=(0, 0, 0, 90, 30, -50)[seed], speed=300))
    phases = result.part.line.phases
    positions, model = numeric_ratios(angles, phases)
    assert result.values["residual_nonuniformity"] == pytest.approx(np.ptp(model), rel=5e-3)
    assert [ratios_along(angles, phases, at)[-1] for at in positions] == pytest.approx(model)
    others = itertools.product((0, 90), repeat=len(angles) - 2)
    best = min(np.ptp(numeric_ratios(angles, (*own, phases[-1]))[1]) for own in others)
    assert np.ptp(model) == pytest.approx(best, rel=1e-2)


def test_crossed_yokes_are_part_of_the_order_and_are_avoided_where_they_gain_nothing():
    assert select(with_angles(4, 4, 2, 2)).part.line.phases == (0, 0, 0)
    crossed = select(with_angles(3, 4, 5))
    assert crossed.part.line.phases == (90, 0)
    assert "- 2000 (δ 90°) + S T" in crossed.designation
    assert crossed.check("uniformity").status == "pass"
    assert select(with_angles(8, 3, 3)).check("uniformity").status == "warn"


@pytest.mark.parametrize(("length", "supports"), [(1200, 0), (4500, 1), (6500, 1), (6600, 2)])
def test_auto_takes_the_fewest_supports(length, supports):
    """At 1180 rpm the tube of S 225.7 spans 3280 mm."""
    result = select(pump(supports="auto", length=length))
    assert (result.status.usable, result.values["supports"]) == (True, supports)
    assert result.size == ("S 225.7" if supports else select(pump(length=length)).size)


def test_auto_says_where_one_shaft_would_be_smaller():
    result = select(pump(supports="auto", length=3000))
    assert result.values["supports"] == 1
    assert f"Without a support, {select(pump(length=3000)).size} would do" in words(result.advice)


def test_a_shaft_that_its_length_makes_too_large_shows_the_line():
    single = select(pump())
    assert single.part.as_line.designation == select(pump(supports=1)).designation
    assert "With 1 support, a line of size S 225.7 would do" in words(single.advice)
    assert "With 3 supports, a line" in words(select(pump(length=12_000)).reservations)
    assert select(pump(length=1200)).part.as_line is None


@pytest.mark.parametrize("supports", [1, "auto", None])
def test_a_catalogue_without_an_intermediate_shaft_says_so(supports):
    result = select(pump(catalog="inec", supports=supports))
    assert "This catalogue has no intermediate shaft" in words(result.advice)
    assert (result.status == "no_fit") is (supports == 1)


@pytest.mark.parametrize(
    "changes", [{"size": "S 150.5"}, {"series": "CH"}, {"power": "30 MW", "speed": 300}]
)
def test_only_sizes_with_an_intermediate_shaft_are_candidates(changes):
    result = select(pump(supports=1, **changes))
    assert result.status == "no_fit"
    assert "Only these sizes have an intermediate shaft: S 225.7, R 198.8" in words(result.advice)


@pytest.mark.parametrize("supports", ["auto", None])
@pytest.mark.parametrize(
    ("changes", "why"),
    [
        ({"length": 6000, "max_diameter": 180}, "With 1 support, S 225.7 comes closest. "),
        ({"length": 50_000, "speed": 2980}, "With 12 supports, S 225.7 comes closest. "),
    ],
)
def test_where_no_line_helps_it_says_why_and_does_not_advise_one(supports, changes, why):
    advice = words(select(pump(supports=supports, **changes)).advice)
    assert f"No line passes either. {why}" in advice
    assert "Split the span" not in advice


def test_the_smallest_size_of_a_line_is_not_called_the_smallest_to_carry_the_load():
    assert words(select(pump(length=1200, supports=4)).advice).startswith("S 225.7 comes closest.")


def test_a_line_that_fails_has_no_code_to_order():
    result = select(pump(sections=[300, 4200], size="S 225.7"))
    assert (result.status, result.designation) == ("fails", None)
    assert [section.designation for section in result.sections] == [None, None]
    assert [check.id for check in result.open_points] == ["length", "critical_speed"]


def test_no_support_is_one_shaft():
    plain, listed = select(pump(angle_2=4)), select(pump(angle=None, angles=[3, 4], supports=0))
    assert (listed.designation, listed.values) == (plain.designation, plain.values)


def test_own_sections_stand_for_a_default_length(tmp_path):
    own = pump(length=None, sections=[2000, 2500])
    path = write_project(tmp_path, own, defaults={"length": 1500})
    assert lengths(reportgen.select(reportgen.load(path)).drives[0]) == [2000, 2500]


def test_a_list_may_stand_in_one_cell():
    assert lengths(select(pump(sections="2,5 m; 2000"))) == [2500, 2000]
    assert lengths(select(pump(sections="2250, 2250"))) == [2250, 2250]


@pytest.mark.parametrize(
    "cell",
    [
        "2 x 1600; 1300",
        "2×1.6 m + 1300",
        "1600+1600+1300",
        "1600 / 1600 / 1300",
        "1600;\n1600\n1300",
    ],
)
def test_the_ways_to_write_a_list(cell):
    assert lengths(select(pump(sections=cell))) == [1600, 1600, 1300]


@pytest.mark.parametrize(
    "headers",
    [
        "Mancais intermediários;Trechos (m);Ângulos (°)",
        "Apoyos;Tramos [m];Ángulos [°]",
        "Число опор;Длины секций, м;Углы, град",
        "supports;sections;angles\n;;;;;m;°",
    ],
)
def test_a_lists_entries_have_the_unit_of_their_column(tmp_path, headers):
    row = 'P;125 cv;1180;1,3;1;"2,1; 2400 mm";"0°; 2,5; 2,5"'
    path = tmp_path / "list.csv"
    path.write_text(f"tag;power;speed;service_factor;{headers}\n{row}\n", encoding="utf-8")
    (line,) = reportgen.select(reportgen.load(path)).drives
    assert (line.status, line.drive.supports, lengths(line)) == ("ok", 1, [2100, 2400])
    assert line.values["angle_deg"] == 2.5


@pytest.mark.parametrize("word", ["no", "Não", "нет"])
def test_no_supports_in_a_word(word):
    assert select(pump(supports=word)).size == "R 315.8"


def test_a_reader_gets_equal_sections_counted():
    line = select(pump(length=9000, supports=3))
    assert line.design == "FZ + FZ + FZ + T"
    assert line.printed.offered_name == "S 225.7, 3 × FZ + T"
    assert line.printed.order_code.replace("\xa0", " ") == (
        "3 × S FZ 225.7 S 225 / S 225 - 2250 + S T 225.7 S 225 / S 225 R 2205"
    )


@pytest.mark.parametrize(
    ("length", "supports", "remedy"), [(2000, 12, "fewer supports"), (30_000, 1, "more supports")]
)
def test_the_remedy_for_a_line_is_its_number_of_supports(length, supports, remedy):
    assert remedy in words(select(pump(length=length, supports=supports)).advice)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"sections": [2000, 2000]}, "sections: The sections add up to 4 000 mm, but `length` is"),
        ({"supports": 2, "sections": [2250, 2250]}, "sections: The list has 2 of the 3 entries"),
        ({"supports": 1, "angle": None, "angles": [3, 3]}, "angles: The list has 2 of the 3"),
        ({"sections": [2250, 2250], "angle": None, "angles": [3] * 4}, "has 4 of the 3"),
        ({"angle": None, "angles": [3]}, "angles: The list has 1 of the 2"),
        ({"angles": [1, 3, 3]}, "angles: Give `angles`, or the angle"),
        ({"sections": [4500, 0]}, "sections = 0: This is outside the possible range"),
        ({"sections": [2.1, 2.4], "length": None}, "sections = 2.1: This is outside the possible"),
        ({"sections": [4500, None]}, "sections: An entry of the list is empty."),
        ({"angle": None, "angles": "0/3/3"}, "angles = 0/3/3: Write one figure for each entry"),
        ({"sections": [300] * 15}, "at most 12 supports"),
        ({"supports": 1.5}, "supports = 1.5: Write a whole number up to 12, or `auto`."),
        ({"supports": -1}, "supports = -1: Write a whole number"),
        ({"supports": "auto", "length": None}, "length: A line needs its length."),
        ({"supports": 1, "length_min": 2000}, "This leaves no length for the last shaft"),
        ({"supports": 1, "design": "FZ"}, "design = FZ: In a line this is the design of the last"),
    ],
)
def test_impossible_input_is_invalid_with_its_line(changes, message):
    result = select(pump(**changes))
    (problem,) = result.problems
    assert result.status == "invalid"
    assert message in errors(result)
    assert problem.place.line


def test_the_json_has_each_section_and_each_support(tmp_path):
    project = reportgen.load(write_project(tmp_path, with_angles(3, 4, 5)))
    (line,) = json.loads(reportgen.to_json(reportgen.select(project)))["drives"]
    assert [own["design"] for own in line["sections"]] == ["FZ", "T"]
    assert [own["values"]["yoke_phase_deg"] for own in line["sections"]] == [90, 0]
    for section in line["sections"]:
        assert {"length", "critical_speed", "life"} < {check["id"] for check in section["checks"]}
    (support,) = line["supports"]
    assert (support["position_mm"], support["load_n"]) == (2000, line["values"]["support_1_load_n"])


def test_the_torque_swing_and_the_angle_error_of_a_joint():
    values = select(loaded(1000, angle=12)).values
    assert values["centre_torque_min_nm"] == pytest.approx(978.15, abs=0.01)
    assert values["centre_torque_max_nm"] == pytest.approx(1022.34, abs=0.01)
    inputs = np.radians(np.arange(0, 90, 0.05))
    outputs = np.arctan(np.tan(inputs) / math.cos(math.radians(12)))
    assert values["angle_error_deg"] == pytest.approx(np.degrees(max(outputs - inputs)), rel=1e-5)
