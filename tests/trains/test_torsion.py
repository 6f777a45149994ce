import math
import random

import numpy as np
import opentorsion as ot
import pytest

from reportgen.mechanics.torsion import Spring, natural_modes
from tests.support import words
from tests.trains.support import COUPLING, GEARBOX, SPINDLE, found, mill, selected


def spring(stiffness, inertia=0, **keys):
    return {"angle": 3, "stiffness": f"{stiffness!r} Nm/rad", "inertia": inertia, **keys}


def small(*parts, **keys):
    return found(mill(*parts, **{"power": "1 kW", **keys}))


def test_two_inertias_from_the_tests_of_opentorsion():
    train = small(spring(9.775e6), inertia_driver=211.4, inertia_load=8.3)
    assert train.natural_frequencies == pytest.approx([176.1], abs=0.05)


def test_five_inertias_after_friswell():
    def disc(inertia):
        return {"gearbox": 1, "inertia": inertia}

    parts = spring(12e3), disc(0.0035), spring(12e3), disc(0.0035), spring(14e3), disc(0.15)
    train = small(*parts, spring(10e3), inertia_driver=0.0035, inertia_load=0.05)
    assert train.natural_frequencies == pytest.approx([81.21, 141.21, 378.95, 536.36], abs=0.005)


def by_opentorsion(driver, load, stages):
    """Every branch and every gear mesh is an element of its own, at its own speed."""
    disks, shafts, gears = [ot.Disk(0, I=driver)], [], []
    ends, last = [0], 0
    for stage in stages:
        ends = [end for end in ends for _ in range(stage.get("branches", len(ends)) // len(ends))]
        for branch, end in enumerate(ends):
            last += 1
            if "gearbox" in stage:
                pinion = ot.Gear(end, I=stage["inertia"], R=1)
                gears += pinion, ot.Gear(last, I=0, R=stage["gearbox"], parent=pinion)
            else:
                shafts.append(ot.Shaft(end, last, k=float(stage["stiffness"].split()[0]), I=0))
                disks += (ot.Disk(node, I=stage["inertia"] / 2) for node in (end, last))
            ends[branch] = last
    disks += (ot.Disk(end, I=load / len(ends)) for end in ends)
    assembly = ot.Assembly(shafts, disk_elements=disks, gear_elements=gears or None)
    squares, _ = assembly.undamped_modal_analysis()
    return sorted(np.sqrt(np.abs(squares)) / (2 * math.pi))[1:]


@pytest.mark.parametrize("seed", range(30))
def test_geared_and_branched_trains_agree_with_opentorsion(seed):
    chance = random.Random(seed)

    def figure(low, high):
        return float(f"{10 ** chance.uniform(low, high):.2g}")

    stages, branches = [], 1
    for _ in range(chance.randint(2, 4)):
        branches *= chance.choice((1, 1, 2, 3)) if branches < 4 else 1
        stages.append(spring(figure(4, 7), figure(-1, 1), branches=branches))
        if chance.random() < 0.6:
            stages.append({"gearbox": figure(-0.3, 0.7), "inertia": figure(-1, 1)})
    driver, load = figure(0, 2), figure(0, 3)
    train = small(*stages, inertia_driver=driver, inertia_load=load)
    assert train.natural_frequencies == pytest.approx(
        by_opentorsion(driver, load, stages), rel=1e-6
    )


def test_mode_shapes_of_a_fork():
    together, opposed = sorted(natural_modes([3, 1], [Spring(4, 2)]), key=lambda m: m.opposed)
    assert together.shape == pytest.approx((-1 / 3, 1))  # no momentum
    assert opposed.shape == (0, 1)
    assert opposed.frequency == pytest.approx(2 / (2 * math.pi))


def test_springs_with_no_inertia_between_them_act_as_one():
    (mode,) = natural_modes([1, 0, 1], [Spring(3), Spring(6)])
    assert mode.frequency == pytest.approx(2 / (2 * math.pi))  # k = 2
    assert abs(mode.shape[1]) == pytest.approx(1 / 3)


def test_a_very_stiff_part_does_not_spoil_the_lowest_frequency():
    lowest = natural_modes([1e6, 1e-6, 1e6], [Spring(1e13), Spring(2)])[0]
    assert lowest.frequency == pytest.approx(0.002 / (2 * math.pi), rel=1e-6)


def test_a_cardan_shaft_takes_its_tube_and_a_coupling_its_catalogue():
    coupling, _, spindle = found(mill()).screening.elements
    assert coupling.inertia.value == 0.822  # GF40DA
    tube = 81e9 * math.pi / 32 * (0.3239**4 - 0.2739**4) / 2.4  # R 390.8: 323.9 × 25
    assert spindle.stiffness.value == pytest.approx(tube)


@pytest.mark.parametrize(
    ("train", "named"),
    [
        (mill(inertia_driver=None), "(inertia_driver)."),
        (mill(inertia_load=None), "(inertia_load)."),
        (mill(COUPLING | {"stiffness": None}, GEARBOX, SPINDLE), "(stiffness) of LM-1/K1."),
        (mill(SPINDLE | {"length": None}), "(stiffness) of LM-1/spindle."),
    ],
)
def test_what_is_not_known_is_named(train, named):
    result = found(train)
    assert (result.checks[0].status, result.natural_frequencies) == ("not_checked", [])
    assert words(result.remarks).endswith(named)


def at_100_hz(**keys):
    """Two inertias of 2 kg·m², the second behind a ratio of 4."""
    parts = spring((200 * math.pi) ** 2), {"gearbox": 4}
    return mill(*parts, **{"power": "1 kW", "inertia_driver": 2, "inertia_load": 32, **keys})


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({"speed": 1000}, "pass"),
        ({"speed": 2720}, "pass"),  # twice a turn: 90.7 Hz, and 100 Hz are 10.3 % more
        ({"speed": 2735}, "warn"),
        ({"speed": 3330}, "warn"),
        ({"speed": 3340}, "pass"),
        ({"speed": 6000}, "warn"),
        ({"speed": 12000}, "warn"),  # twice a turn of the slow shaft
        ({"speed": 4000, "min_speed": 2000}, "warn"),
        ({"speed": 2000, "max_speed": 4000}, "warn"),
        ({"speed": 1000, "duty": [{"time": 100, "torque": "5 Nm", "speed": 3000}]}, "warn"),
        ({"speed": 1000, "duty": [{"time": 100, "torque": "5 Nm", "speed": 4000}]}, "pass"),
        ({"speed": 1000, "orders": {"driver": [6]}}, "warn"),
        ({"speed": 1000, "orders": {"load": [6]}}, "pass"),
        ({"speed": 1000, "orders": {"load": [7, 24]}}, "warn"),
        ({"speed": 1000, "driver": "diesel"}, "warn"),
        ({"speed": 1000, "driver": "diesel", "orders": {"driver": [3]}}, "pass"),
        ({"speed": 1000, "inverter": True}, "warn"),
        ({"speed": 1000, "inverter": True, "min_speed": 300}, "pass"),
    ],
)
def test_resonance(keys, status):
    train = found(at_100_hz(**keys))
    assert train.natural_frequencies == pytest.approx([100])
    assert train.checks[0].status == status


def test_a_resonance_alone_fails_a_strict_run():
    shaft = spring((40 * math.pi) ** 2, length=1000)
    selection = selected(mill(shaft, power="1 kW", speed=600, inertia_driver=2, inertia_load=2))
    assert [own.status for own in selection.verdicts] == ["ok", "review"]
    assert (selection.exit_status(), selection.exit_status(strict=True)) == (0, 1)


def test_the_warning_counts_the_further_resonances():
    # 100 Hz are met at 3000 rpm by the second order, and at 2000 rpm by the third.
    keys = {"speed": 4000, "min_speed": 1900}
    assert "Further" not in words(found(at_100_hz(**keys)).remarks)
    train = found(at_100_hz(**keys, orders={"driver": [3]}))
    assert "Further resonances near a running speed: 1." in words(train.remarks)


def test_the_warning_says_where_only_the_branches_matter():
    # Each branch is 1 kg·m² on a spring: 20 Hz against each other, and 28.3 Hz with the motor.
    branches = spring((40 * math.pi) ** 2, branches=2)
    for speed, opposed in ((600, True), (850, False)):
        train = small(branches, speed=speed, inertia_driver=2, inertia_load=2)
        assert train.checks[0].status == "warn"
        assert ("only a change within them" in words(train.remarks)) is opposed
