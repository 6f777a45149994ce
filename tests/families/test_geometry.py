"""Angles, kinematics, forces and balancing."""

import math

import numpy as np
import pytest

from reportgen.families.cardan.checks import speeds
from reportgen.families.cardan.checks.geometry import Angles, check_uniformity
from reportgen.families.cardan.results import forces
from reportgen.families.cardan.results.kinematics import ratios_along
from tests.support import drive, errors, loaded, select, words

BEARINGS = {"a": 300, "b": 200, "e": 100, "f": 400}


def test_one_joint_at_20_67_degrees():
    values = select(loaded(20, speed=1500, angle=20.67, length=500, size="S 058.1")).values
    swing = values["centre_speed_min_rpm"], values["centre_speed_max_rpm"]
    assert swing == pytest.approx((1403.4, 1603.2), abs=0.05)


def test_two_joints_at_20_degrees_with_the_yokes_a_quarter_turn_apart():
    result = select(loaded(20, speed=500, angle=20, phase=90, length=500))
    swing = result.values["output_speed_min_rpm"], result.values["output_speed_max_rpm"]
    assert swing == pytest.approx((441.5, 566.2), abs=0.05)
    assert result.check("uniformity").status == "warn"


def test_angles_in_two_planes():
    result = select(drive(angle=None, angle_horizontal=2.15, angle_vertical=-2.5))
    assert result.values["angle_deg"] == pytest.approx(3.3, abs=0.005)


def test_the_critical_speed_of_a_steel_tube():
    outer, inner, length = (25.4 * inches for inches in (3.5, 3.5 - 2 * 0.083, 45))
    critical = speeds.TUBE_CRITICAL(D=outer, d=inner, l_max=length)
    assert critical.value == pytest.approx(11390, rel=0.01)


def test_permissible_unbalance():
    assert forces.UNBALANCE(G=6.3, m=2, n_max=10_000).value == pytest.approx(12, abs=0.05)
    values = select(drive(balance_grade="G 6.3", max_speed=2000)).values
    assert values["unbalance_gmm"] == pytest.approx(9549 * 6.3 * (10.8 + 5.5 * 0.705) / 2000)


def unit(vector):
    return vector / np.linalg.norm(vector)


def turned(vector, axis, angle):
    return vector * math.cos(angle) + np.cross(axis, vector) * math.sin(angle)


def numeric_ratios(angles, position):
    """A model in space that knows only that the two arms of a cross are at right angles."""
    first = math.radians(angles.first)
    bend = first + math.radians(angles.second) * (1 if angles.arrangement == "W" else -1)
    axes = [np.array([math.cos(tilt), math.sin(tilt), 0]) for tilt in (0, first, bend)]

    def arms(degrees):
        driving = turned(np.array([0.0, 1, 0]), axes[0], math.radians(degrees))
        centre = unit(np.cross(axes[1], driving))
        twisted = turned(centre, axes[1], math.radians(angles.phase))
        return centre, unit(np.cross(axes[2], twisted))

    step = 1e-3
    pairs = zip(arms(position - step / 2), arms(position + step / 2), strict=True)
    return [np.linalg.norm(after - before) / math.radians(step) for before, after in pairs]


@pytest.mark.parametrize(
    "angles",
    [
        Angles(10, 10),
        Angles(12, 5),
        Angles(5, 12, 0, "W"),
        Angles(20, 20, 90),
        Angles(15, 9, 33, "W"),
        Angles(8, 0, -20),
    ],
)
def test_the_closed_forms_agree_with_a_numeric_model_of_two_joints(angles):
    positions = np.arange(0, 180, 0.5)
    model = np.array([numeric_ratios(angles, position) for position in positions])
    joints = (angles.first, angles.second), (angles.phase,)
    assert [ratios_along(*joints, at) for at in positions] == pytest.approx(model, abs=1e-7)
    assert check_uniformity(angles).demand == pytest.approx(np.ptp(model[:, 1]), rel=1e-3, abs=1e-7)


def test_an_offset_gives_each_size_its_own_angle():
    result = select(loaded(1000, angle=None, offset=100, length=700, length_min=690))
    assert result.size == "S 120.2"
    assert result.values["angle_deg"] == pytest.approx(math.degrees(math.asin(100 / 570)))


def test_an_offset_that_no_joint_spans_fits_nothing():
    result = select(loaded(1000, angle=None, offset=650, length=700))
    assert result.status == "no_fit"
    assert all("angle" in [check.id for check in r.failed] for r in result.rejected)


def test_the_larger_of_two_angles_counts():
    assert select(drive(angle=3, angle_2=5)).values["life_h"] == pytest.approx(22887.66)


@pytest.mark.parametrize(
    ("arrangement", "expected"),
    [  # 1000 N·m at 10°, L = 500 mm. At 90°: 176.33 N·m over a or f. In W at 0°: X = 694.59 N.
        ("Z", (587.76, 587.76, 440.82, 440.82)),
        ("W", (587.76, 694.59 * 5 / 3, 694.59 * 5 / 4, 440.82)),
    ],
)
def test_radial_forces(arrangement, expected):
    values = select(
        loaded(1000, angle=10, length=620, bearings=BEARINGS, arrangement=arrangement)
    ).values
    assert [values[f"bearing_{name}_n"] for name in "abef"] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("profile", "friction"), [("S", 0.14), ("R", 0.07)])
def test_axial_force(profile, friction):
    values = select(loaded(1000, angle=10, spline_diameter=40, profile=profile)).values
    assert values["axial_force_n"] == pytest.approx(friction * 1000 * 2 / 0.04 * 0.984808)


def test_a_force_that_cannot_be_computed_says_so():
    result = select(drive(length=None, bearings=BEARINGS))
    assert "bearing_a_n" not in result.values
    assert "The bearing forces need" in words(result.advice)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"angle": None, "offset": 1300}, "offset = 1300: The offset is longer than the shaft"),
        ({"angle": None, "offset": 50, "length": None}, "needs the operating length"),
        ({"angle": None, "offset": 50, "arrangement": "W"}, "means parallel shafts"),
        ({"angle": None, "angle_vertical": 3}, "angle_horizontal: The angle needs both planes"),
        ({"angle_vertical": 3, "angle_horizontal": 0}, "not both"),
        ({"bearings": {"a": 100, "b": 100}}, "Add the missing keys: e, f"),
    ],
)
def test_impossible_geometry_is_invalid(keys, message):
    result = select(drive(**keys))
    assert result.status == "invalid"
    assert message in errors(result)
    assert result.problems[0].place.line
