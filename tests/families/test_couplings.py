"""The couplings' methods. Expected values are printed examples or worked by hand."""

import pytest

from tests.support import errors, select, select_all, words

MILL = {
    "catalog": "teteflex",
    "power": "10 cv",
    "speed": 150,
    "machine": "rotary_drum_or_mill",
    "hours_per_day": 8,
}
PUMP = {"catalog": "uniflex", "power": "8.6 cv", "speed": 1720, "machine": "centrifugal_pump"}


def changed(base, **keys):
    return select({key: value for key, value in (base | keys).items() if value is not None})


def rigid(catalog, torque=1000, **keys):
    return changed({"catalog": catalog, "peak_torque": f"{torque} Nm"}, **keys)


@pytest.mark.parametrize(
    ("example", "size", "rating"), [(MILL, "D-7", 0.12), (PUMP, "E-20", 0.006)]
)
def test_the_printed_examples(example, size, rating):
    result = select(example)
    assert (result.size, result.values["rating_cv_per_rpm"]) == (size, pytest.approx(rating))
    assert result.status == "review"  # no shaft diameters


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"hours_per_day": 2}, 1.8 * 0.9),
        ({"hours_per_day": 8.1}, 1.8 * 1.06),
        ({"hours_per_day": None}, 1.8 * 1.12),
        ({"driver": "turbine"}, 1.8),
        ({"driver": "diesel"}, 1.8 * 1.5),
        ({"driver": "petrol", "cylinders": 8}, 1.8 * 1.2),
        ({"machine": "conveyor_uniform_load"}, 1.4),
        ({"machine": "overhead_crane"}, 1.8),
        ({"machine": "fan", "power": "14.9 cv"}, 1.2),
        ({"machine": "fan", "power": "15 cv"}, 1.4),
        ({"shock": "extremely_severe"}, 1.8),
        ({"service_factor": 1, "hours_per_day": 1}, 1),
        ({"power": None, "torque": "100 Nm", "peak_torque": "250 Nm"}, 2.5),
        (
            {
                "power": None,
                "torque": "100 Nm",
                "duty": [{"time": 1, "torque": "300 Nm", "speed": 9}],
            },
            3,
        ),
    ],
)
def test_teteflex_factor(keys, factor):
    assert changed(MILL, **keys).values["factor"] == pytest.approx(factor)


@pytest.mark.parametrize(
    ("torque", "size"),
    [  # D-4: 0.03 cv/rpm is 210.7 N·m, below its 220.6. D-7: 882.6 N·m, below its 0.13 cv/rpm.
        (210, "D-4"),
        (211, "D-5"),
        (882, "D-7"),
        (883, "D-9"),
    ],
)
def test_both_rating_columns_must_hold(torque, size):
    assert changed(MILL, power=None, torque=f"{torque} Nm", service_factor=1).size == size


@pytest.mark.parametrize(
    ("keys", "status", "size"),
    [
        ({"shaft_in": 60, "angle": 1, "offset": 0.4}, "ok", "D-7"),
        ({"shaft_in": 50, "shaft_out": 61}, "ok", "D-9"),
        ({"shaft_in": 60, "offset": 0.5}, "ok", "D-11"),
        ({"shaft_in": 50, "shaft_out": 120}, "no_fit", None),  # D-13 starts at 55
        ({"shaft_in": 160}, "ok", "D-15"),  # a size set by its bore is not oversize
        ({"shaft_in": 60, "angle": 1.1}, "no_fit", None),
        ({"shaft_in": 60, "rare_peak_torque": "900 Nm"}, "review", "D-7"),
        ({"shaft_in": 40, "size": "d6"}, "fails", "D-6"),
    ],
)
def test_teteflex_limits(keys, status, size):
    result = changed(MILL, **keys)
    assert (result.status, result.size) == (status, size)


@pytest.mark.parametrize(
    ("speed", "status"), [(3145, "pass"), (3146, "warn"), (4800, "warn"), (4801, "fail")]
)
def test_teteflex_speed(speed, status):
    # The rim of D-7 reaches 28 m/s at 3145.6 rpm, before its tabulated 3200 rpm.
    assert changed(MILL, size="D-7", max_speed=speed).check("speed").status == status


def test_mass_inertia_and_alignment_limits():
    result = select(MILL)
    assert (result.values["mass_kg"], result.values["inertia_kgm2"]) == (
        12.7,
        pytest.approx(0.1383 / 4),
    )
    limits = result.part.alignment
    assert (limits.dial_reading, limits.gap_difference) == (0.8, 2.9)  # 170 · tan 1° = 2.967
    assert "printed as 7 mm" in words(result.footnotes)


def test_uniflex_is_for_electric_motors_only():
    assert "electric motors only" in words(changed(PUMP, driver="turbine").advice)


@pytest.mark.parametrize(
    ("catalog", "keys", "size", "force"),
    [  # 2 · 1000 N·m / (circle · count · friction)
        ("din760", {"shaft_in": 60}, "d 70", 2e6 / (125 * 6 * 0.15)),
        (
            "din116",
            {"shaft_in": 50, "shaft_out": 51, "bolts": {"count": 4, "circle": 160}},
            "d 55",
            2e6 / (160 * 4 * 0.15),
        ),
        (
            "din115",
            {"shaft_in": 80, "bolts": {"count": 8}, "friction": 0.2},
            "d 80",
            2e6 / (80 * 8 * 0.2),
        ),
    ],
)
def test_din_bolt_force(catalog, keys, size, force):
    result = rigid(catalog, **keys)
    assert (result.size, result.values["bolt_force_n"]) == (size, pytest.approx(force))
    assert result.status == "review"  # no thread to check the force against
    assert ("1937" if catalog == "din760" else "1922") in words(result.advice)


@pytest.mark.parametrize(("torque", "status"), [(2100, "ok"), (2150, "fails")])
def test_din_bolts_against_class_8_8(torque, status):
    result = rigid("din760", torque, shaft_in=70, bolts={"thread": "M12"})
    assert result.check("bolt_force").limit == pytest.approx(0.7 * 640 * 84.3, rel=1e-3)
    assert result.status == status


@pytest.mark.parametrize(
    "keys", [{"shaft_in": 141}, {"shaft_in": 50, "angle": 0.1}, {"shaft_in": 50, "offset": 0.01}]
)
def test_no_din_size_takes_a_thicker_shaft_or_any_misalignment(keys):
    result = rigid("din115", **keys)
    assert (result.status, result.size) == ("no_fit", None)
    assert result.advice


def test_a_split_coupling_warns_under_shocks():
    assert rigid("din115", shaft_in=50, shock="moderate").check("shock").status == "warn"


def test_the_design_torque_is_the_factor_times_the_rated_torque_and_never_less():
    base = {"catalog": "din116", "torque": "100 Nm", "ratio": 2}
    assert changed(base, service_factor=1.5).values["peak_torque_nm"] == 300
    assert changed(base, peak_torque="150 Nm").values["peak_torque_nm"] == 200


@pytest.mark.parametrize(("allowable", "status"), [("5.9 MPa", "ok"), ("59 kgf/cm2", "fails")])
def test_hirth(allowable, status):
    result = rigid("hirth", outer_diameter=100, inner_diameter=60, allowable_shear=allowable)
    # W = 196 349.5 · (1 − 0.1296) = 170 902.6 mm³; R = 40 mm
    assert result.values["shear_mpa"] == pytest.approx(5.85129, rel=1e-5)
    assert result.values["preload_n"] == pytest.approx(2 * 0.577350 * 25_000)
    assert result.status == status


def test_stieber():
    result = rigid("stieber", 2000, shaft_in=50, clamp_length=60)
    assert (result.status, result.values["capacity_nm"]) == ("fails", pytest.approx(1912.5))
    assert "at least 63 mm" in words(result.advice)
    assert rigid("stieber", 2000, shaft_in=50, clamp_length=63).check("rating").status == "pass"


@pytest.mark.parametrize(
    ("peak", "keys", "required", "size"),
    [
        (30, {}, 45, "≥ 45 N·m"),
        (30, {"inertia_driver": 0.001, "inertia_load": 0.004, "service_factor": 3}, 72, "≥ 72 N·m"),
        (
            30,
            {"inertia_driver": "40 kg cm2", "inertia_load": 0.001, "service_factor": 3},
            45,
            "≥ 45 N·m",
        ),
        (1, {}, 1.5, "≥ 2 N·m"),
        (334, {}, 501, None),
    ],
)
def test_bellows(peak, keys, required, size):
    result = rigid("bellows", peak, **keys)
    assert (result.values["required_torque_nm"], result.size) == (pytest.approx(required), size)
    assert result.status == ("ok" if size else "no_fit")


@pytest.mark.parametrize(
    ("pairing", "limit", "status"),
    [("rubber_leather_or_canvas", 0.8, "fails"), ("cast_iron_on_steel", 2.941995, "ok")],
)
def test_element_pressure(pairing, limit, status):
    result = rigid(
        "elements", pairing=pairing, element_count=8, element_circle=200, element_area="5 cm²"
    )
    assert (result.values["pressure_mpa"], result.check("pressure").limit) == pytest.approx(
        (2.5, limit)
    )
    assert result.status == status


@pytest.mark.parametrize("catalog", ["din115", "din116", "din760", "hirth", "stieber", "elements"])
def test_without_the_input_of_its_main_check_a_drive_is_for_review(catalog):
    result = rigid(catalog)
    assert (result.status, result.orderable) == ("review", False)
    assert result.reservations


@pytest.mark.parametrize(
    ("one_drive", "message"),
    [
        (
            MILL | {"machine": "", "shock": "severe"},
            "shock = severe: This coupling has no table of shock",
        ),
        (MILL | {"machine": "plate_shears"}, "no factor for it. Add one of: `service_factor`"),
        (MILL | {"size": "D-8"}, "has no `D-8`"),
        (MILL | {"catalog": "din116"}, "Add `service_factor` or `peak_torque`"),
        ({"catalog": "din116", "power": "5 kW", "service_factor": 2}, "has no speed"),
        ({"catalog": "bellows", "torque": "5 Nm"}, "Add `peak_torque`"),
        ({"catalog": "bellows", "peak_torque": "5 Nm", "inertia_load": 1}, "all three"),
        (
            {"catalog": "hirth", "peak_torque": "5 Nm", "outer_diameter": 50, "inner_diameter": 50},
            "not smaller",
        ),
        ({"catalog": "elements", "peak_torque": "5 Nm", "pairing": "rubber"}, "Did you mean"),
        (
            {
                "catalog": "din760",
                "peak_torque": "5 Nm",
                "shaft_in": 35,
                "bolts": {"thread": "M12"},
            },
            "does not pass",
        ),
    ],
)
def test_bad_input(one_drive, message):
    assert message in errors(select(one_drive))


def test_a_key_without_effect_gets_a_note_unless_it_is_a_default():
    (result,) = select_all(MILL | {"phase": 10}, defaults={"life": 5000})
    assert [note.place.key for note in result.notes] == ["phase"]
