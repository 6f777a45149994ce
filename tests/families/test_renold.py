"""Renold's couplings, against hand calculations and a second reading of the maker's rules."""

import csv
import math
import random
import shutil

import pytest

from reportgen.core import resources
from reportgen.selection.library import built_in
from tests.support import errors, select, select_all, vocabularies, words

# 49.74 N·m
EXAMPLE = {"catalog": "renold_jaw", "power": "7.5 kW", "speed": 1440, "shaft_out": 55}
DISC = {"catalog": "renold_disc", "torque": "200 Nm", "speed": 1500, "shaft_in": 40, "length": 140}


def jaw(**keys):
    return select(EXAMPLE | keys)


def disc(**keys):
    return select(DISC | keys)


def test_the_makers_example():
    result = jaw(machine="chain_conveyor", hours_per_day=18, starts_per_hour=15)
    assert (result.status, result.size) == ("ok", "RSC110")
    assert [result.values[n] for n in ("f_D", "f_S", "factor")] == pytest.approx([1.5, 1.2, 1.8])
    assert "Mass: printed as 5 kg" in words(result.footnotes)


@pytest.mark.parametrize(
    ("keys", "factor", "assumed"),
    [
        ({"machine": "centrifugal_pump"}, 1, ""),
        ({"machine": "chain_conveyor", "load_class": "steady"}, 1, ""),
        ({"machine": "bucket_elevator"}, 1.25, "we take the heaviest"),
        ({"machine": "press"}, 1.75, ""),
        ({"machine": "excavator"}, 1.75, "we assume: heavy load"),
        ({"machine": "rotary_kiln_or_cylinder"}, 1.5, "longer daily use"),
        ({"machine": "Hammer mills"}, 1.75, "“Hammer mills”"),
        ({"machine": "ore crusher"}, 1.75, "“Crushers: Ore”"),
        ({"machine": "Ball mill", "load_class": "heavy"}, 2, "longer daily use"),
        ({"machine": "screw conveyors"}, 1.25, "heaviest"),
        ({"machine": "Agitators"}, 1.25, "heaviest"),
        ({"machine": "Dry dock cranes - Tracking, drive wheels", "driver": "diesel"}, 1.5, ""),
        ({"machine": "Windlass", "load_class": "heavy"}, 1.75, ""),
        ({"shock": "moderate"}, 1.25, "we assume: medium load"),
        ({"load_class": "steady", "driver": "diesel"}, 1.5, "Cylinders: 1"),
        ({"load_class": "steady", "driver": "diesel", "cylinders": 2}, 1.25, ""),
        ({"service_factor": 2, "starts_per_hour": 61}, 3, ""),
        ({"peak_torque": "99.472 Nm"}, 2, "stated peak"),
    ],
)
def test_factors_at_eight_hours(keys, factor, assumed):
    result = jaw(hours_per_day=8, **keys)
    assert result.values["factor"] == pytest.approx(factor, rel=1e-4)
    assert assumed in words(result.assumptions)
    assert result.status == "ok"


@pytest.mark.parametrize(
    "keys",
    [
        *({"machine": name} for name in ("Windlass", "Mills", "welding generator", "teleporter")),
        {"shock": "very_severe"},
        {},
    ],
)
def test_what_has_no_sure_class_is_a_question(keys):
    assert "`load_class`, `service_factor`" in errors(jaw(**keys))


def test_each_of_our_machines_has_a_class_or_is_asked_about():
    machines = list(vocabularies()["MACHINES"].names)
    results = select_all(*(EXAMPLE | {"tag": name, "machine": name} for name in machines))
    referred = {"overhead_crane", "single_cylinder_piston_pump", "piston_pump_with_flywheel"}
    above_severe = {"reversing_main_roller_table", "coiler_drive", "scale_breaker"}
    above_severe |= {"roughing_stand", "roll_stand_drive", "plate_shears", "coiler_pressure_roll"}
    referred |= {
        "crane_travel",
        "cooling_tower_fan",
        "roller_conveyor",
        "oil_well_pump",
        "windlass",
    }
    referred |= {"passenger_lift", "pinch_roll", "printing_press", "steering_gear"}
    referred |= {"tyre_building_machine", "welding_generator", "forging_hammer", "test_bench"}
    assert {own.tag for own in results if own.status != "ok"} == referred | above_severe


@pytest.mark.parametrize("catalog", ["renold_jaw", "renold_disc"])
def test_each_of_the_makers_names_finds_its_row(catalog):
    machines = built_in()[catalog].machines
    assert all(machines.named(row.full_name) == (row,) for row in machines.rows if row.name)


@pytest.mark.parametrize(
    "keys",
    [
        {"machine": "centrifugal_pump", "service_factor": 1.15},
        {"machine": "Crushers: Ore", "load_class": "steady"},
        {"machine": "centrifugal_pump", "shock": "severe"},
        {"machine": "press", "shock": "extremely_severe"},
        {"load_class": "heavy", "service_factor": 1.5},
    ],
)
def test_a_lighter_factor_is_never_taken_in_silence(keys):
    assert [check.id for check in jaw(**keys).open_points] == ["factor"]
    assert jaw(**keys, reason="Measured").status == "ok"


@pytest.mark.parametrize(
    ("catalog", "temperature", "status"),
    [
        ("jaw", -30, "ok"),
        ("jaw", -31, "no_fit"),
        ("tyre", "123 °F", "no_fit"),
        ("gear", 20, "review"),
    ],
)
def test_temperature(catalog, temperature, status):
    result = jaw(catalog=f"renold_{catalog}", service_factor=2, temperature=temperature)
    assert result.status == status


@pytest.mark.parametrize(
    ("keys", "factor", "size"),
    [
        ({"machine": "centrifugal_pump"}, 1.75, "RF116"),
        ({"machine": "centrifugal_pump", "load_class": "steady", "shaft_in": 45}, 1.1, "RF88"),
        ({"machine": "Gear pump", "shaft_in": 45}, 1.5, "RF116"),  # the heavy-duty bore is 43
        ({"machine": "press", "driver": "diesel", "cylinders": 5}, 4, "RF140"),
        ({"machine": "belt_conveyor", "driver": "petrol", "cylinders": 6}, 2, "RF116"),
        ({"machine": "fan", "driver": "turbine", "inputs": {"turbine": "hydraulic"}}, 2.5, "RF116"),
        ({"machine": "fan_light", "inputs": {"start_ratio": 2.1}}, 1.6, "RF88"),
        ({"machine": "fan_light", "peak_torque": "300 Nm"}, 2.25, "RF116"),
        ({"machine": "fan_light", "peak_torque": "300 Nm", "load": "pulsating"}, 1.5, "RF88"),
        ({"service_factor": 3, "driver": "diesel"}, 3, "RF116"),
    ],
)
def test_the_disc_coupling(keys, factor, size):
    result = disc(**keys)
    assert (result.size, result.values["factor"]) == (size, pytest.approx(factor))
    assert (result.status, "f1" in words(result.reservations)) == ("review", True)


@pytest.mark.parametrize(
    "keys",
    [
        {"machine": "mixer"},
        {"load_class": "steady"},
        *({"machine": "fan", "driver": "diesel", "cylinders": n} for n in (None, 3, 8)),
    ],
)
def test_a_disc_coupling_without_f2_asks_for_the_factor(keys):
    assert "`service_factor`" in errors(disc(**keys))


def test_spacers():
    standard, longer, short, long = (disc(service_factor=1, length=n) for n in (100, 120, 37, 3001))
    assert (standard.designation, standard.advice) == ("Renold Renoldflex RF88 DBSE 100", ())
    assert [longer.part.figure(name) for name in ("l_S", "C", "y_max", "J")] == [
        120,
        210,
        1.2,
        None,
    ]
    assert "made to order" in words(longer.advice)
    assert (short.status, long.status) == ("no_fit", "no_fit")
    assert disc(service_factor=1, length_max=145).check("spacing").status == "warn"


def test_a_hot_disc_coupling():
    warm, hot = (disc(service_factor=1, temperature=own) for own in (81, 161))
    assert ("in the order" in words(warm.advice), warm.check("temperature_factor")) == (True, None)
    assert hot.check("temperature_factor").missed


def test_a_copy_elsewhere_still_finds_the_factors(tmp_path):
    shutil.copytree(resources.CATALOGS / "renold_tyre", tmp_path / "mine")
    drive = EXAMPLE | {"catalog": ["mine", "renold_tyre"], "machine": "press"}
    mine, original = select_all(drive, catalogs=str(tmp_path))
    assert (mine.size, mine.values) == ("TY80", original.values)


# For steady, medium and heavy loads: up to 3 h, up to 10 h, and more.
ELECTRIC = {"steady": (0.9, 1, 1.25), "medium": (1, 1.25, 1.5), "heavy": (1.5, 1.75, 2)}


def expected(drive, sizes):
    band = (drive["hours_per_day"] > 3) + (drive["hours_per_day"] > 10)
    f_d = ELECTRIC[drive["load_class"]][band]
    if drive["driver"] == "diesel":
        # The same steps of 0.25, in which the table's 0.9 would be 0.75.
        f_d = (0.75 if f_d < 1 else f_d) + (0.25 if drive["cylinders"] > 1 else 0.5)
    f_s = (1, 1.2, 1.3, 1.5)[sum(drive["starts_per_hour"] > end for end in (1, 30, 60))]
    speed = drive["speed"] / drive["ratio"]
    torque = float(drive["power"].split()[0]) * 30_000 / (math.pi * speed)
    design = max(f_d * f_s * torque, torque, float(drive.get("peak_torque", "0").split()[0]))
    shafts = drive["shaft_in"], drive["shaft_out"]
    for row in sizes:
        needs = {"rated_torque": design, "rated_speed": speed, "bore_max": max(shafts)}
        needs |= {"angle_max": drive["angle"], "offset_max": drive["offset"]}
        fits = all(value <= float(row[name]) for name, value in needs.items())
        if fits and float(row["bore_min"]) <= min(shafts):
            return row["size"], design
    return None, design


@pytest.mark.parametrize("catalog", ["renold_jaw", "renold_tyre", "renold_gear"])
def test_random_drives_agree_with_a_second_reading(catalog):
    lines = (resources.CATALOGS / catalog / "sizes.csv").read_text("utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    sizes = [{name.split()[0]: cell for name, cell in row.items()} for row in rows]
    rng, drives = random.Random(catalog), []
    for _ in range(200):
        power = round(10 ** rng.uniform(-0.5, 4 if "gear" in catalog else 2.3), 2)
        shaft = round(16 * power**0.3) + rng.randint(0, 9)
        drive = {
            "catalog": catalog,
            "power": f"{power} kW",
            "speed": rng.choice((740, 1450, 2950)),
            "ratio": rng.choice((1, 1, 4)),
            "driver": rng.choice(("electric", "turbine", "diesel")),
            "cylinders": rng.choice((1, 2, 6)),
            "load_class": rng.choice(list(ELECTRIC)),
            "hours_per_day": rng.choice((2, 3, 8, 10, 16, 24)),
            "starts_per_hour": rng.choice((0, 1, 5, 30, 60, 200)),
            "shaft_in": shaft,
            "shaft_out": shaft + rng.randint(0, 12),
            "angle": rng.choice((0, 0.5, 1.2)),
            "offset": rng.choice((0, 0.35)),
        }
        drives.append(
            drive | ({"peak_torque": f"{power * 20:.0f} Nm"} if rng.random() < 0.3 else {})
        )
    results = select_all(*drives)
    for drive, result in zip(drives, results, strict=True):
        size, design = expected(drive, sizes)
        assert (result.size, result.values["peak_torque_nm"]) == (size, pytest.approx(design)), (
            drive
        )
    assert len({result.size for result in results}) > 7
