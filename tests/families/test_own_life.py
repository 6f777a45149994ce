"""A cardan make with a life formula and factors of its own, against hand calculations."""

import pickle
import re
import shutil

import pytest

import reportgen
from reportgen.families.cardan.drawings.charts import charts
from reportgen.selection.library import read_catalog
from tests.support import ROOT, build_one, drive, errors, select, words, write_project

(EXAMPLE,) = re.findall(
    r"```yaml\n(life_formula:.*?)```", (ROOT / "docs" / "methods.md").read_text("utf-8"), re.DOTALL
)
DIESEL = drive(
    catalog="acme", size="S 090.2", power=None, torque="176 Nm", speed=1000, driver="diesel"
)
RATIO = "(load_rating / equivalent_torque)"


def power_of(exponent):
    return f"life_formula: 1e7 / (equivalent_speed * max(angle; 2)) * {RATIO} ** {exponent}\n"


def make(folder, keys, method="voith"):
    """Its own keys start on line 3."""
    own = folder / "acme"
    shutil.copytree(ROOT / "catalogs" / method, own, dirs_exist_ok=True)
    (own / "catalog.yaml").write_text(f"name: Acme\nmethod: {method}\n{keys}", "utf-8")
    return own


def selected(folder, keys, one_drive=DIESEL, method="voith", **changes):
    make(folder, keys, method)
    stated = {name: value for name, value in (one_drive | changes).items() if value is not None}
    project = write_project(folder, stated, catalogs="acme")
    return reportgen.select(reportgen.load(project)).drives[0]


def test_the_example_of_the_manual(tmp_path):
    result = selected(tmp_path, EXAMPLE)
    assert result.values["life_h"] == pytest.approx(32_356, abs=1)
    assert result.values["peak_torque_nm"] == pytest.approx(1.25 * 176)
    assert pickle.loads(pickle.dumps(result)).check("life").limit == result.values["life_h"]


def test_what_is_left_out_stays_as_the_tables_have_it(tmp_path):
    keys = "driver_factors: {diesel: 1.5}\nshock_factors: {moderate: [1.4, 1.7]}"
    result = selected(tmp_path, keys)
    assert result.values["life_h"] == pytest.approx(1.5e7 / (1000 * 5 * 1.5) * 2.5 ** (10 / 3))
    assert (result.values["factor"], result.check("life").rule.source) == (1.3, "§8.2.1")
    assert selected(tmp_path, keys, shock="moderate").values["factor"] == pytest.approx(1.7)


@pytest.mark.parametrize(
    ("method", "keys"),
    [
        ("voith", ""),
        ("inec", ""),
        (
            "voith",
            "life_formula: 1.5e7 / (equivalent_speed * max(angle, 2) * driver_factor) * "
            f"{RATIO} ** (10 / 3)",
        ),
        (
            "inec",
            "life_torque_formula: max(torque; equivalent_torque) * driver_factor * life_factor * "
            "angle_factor",
        ),
    ],
)
@pytest.mark.parametrize("life", [4000, 30_000])
def test_the_methods_own_formula_gives_the_methods_result(method, keys, life, tmp_path):
    duty = [
        {"time": "30 %", "torque": "900 Nm", "speed": 500},
        {"time": "70 %", "torque": "300 Nm", "speed": 900},
    ]
    stated = drive(power=None, speed=None, duty=duty, life=life, driver="diesel")
    own = selected(tmp_path, keys, stated, method, catalog="acme")
    usual = select(stated | {"catalog": method})
    assert (own.size, own.status, words(own.advice)) == (
        usual.size,
        usual.status,
        words(usual.advice),
    )
    assert own.values == pytest.approx(usual.values)
    assert next(charts(own)).curves[0].points[-1] == pytest.approx(
        next(charts(usual)).curves[0].points[-1]
    )


def test_the_chart_follows_the_formula_through_its_steps(tmp_path):
    points = next(charts(selected(tmp_path, EXAMPLE))).curves[0].points
    assert points[0] == pytest.approx((0, 32_356 * (5 / 3) ** 1.2), rel=1e-4)
    assert points[-1] == pytest.approx((20, 32_356 * (5 / 20) ** 1.2), rel=1e-4)


def test_the_advice_follows_the_formula(tmp_path):
    """32 356 h · (5 / β)^1.2 ≥ 40 000 h up to 4.19°."""
    advice = words(selected(tmp_path, EXAMPLE, life=40_000).advice)
    assert "at an angle of 4.1°" in advice
    assert re.search("for a life of 32.000 h", advice)


def test_an_indicative_size_follows_the_formula(tmp_path):
    result = selected(tmp_path, power_of(3), size="CH 650", torque="200 kNm", speed=50)
    rating = read_catalog(tmp_path / "acme").sizes[-1].load_rating * (650 / 550) ** 3
    assert result.values["life_h"] == pytest.approx(1e7 / (50 * 5) * (rating / 200_000) ** 3)
    assert next(charts(result)).curves[0].points[0][1] == pytest.approx(
        2.5 * result.values["life_h"]
    )


def test_an_inec_make_can_calculate_hours(tmp_path):
    """Type 2501 has M_Z = 9000 N·m."""
    result = selected(tmp_path, power_of(3), method="inec", size="2501", torque="3000 Nm")
    assert result.values["life_h"] == pytest.approx(1e7 / (1000 * 5) * 27)
    assert result.check("life_torque") is None
    assert not re.search(
        "ignores the speed|cylinders", words([*result.advice, *result.assumptions])
    )


def test_an_inec_make_is_bound_only_by_the_tables_that_it_reads(tmp_path):
    keys = (
        "life_torque_formula: equivalent_torque * driver_factor * (life / 5000) ** 0.5 * K_a\n"
        "steps: {K_a: {formula: 1 + angle / 10}}\ndriver_factors: {diesel: 1.1}"
    )
    result = selected(tmp_path, keys, method="inec", size="2501", life=500_000)
    assert result.values["life_torque_nm"] == pytest.approx(176 * 1.1 * 10 * 1.5)
    assert next(charts(result)).curves[0].points[-1] == pytest.approx((20, 176 * 1.1 * 10 * 3))


@pytest.mark.parametrize(
    ("keys", "exponent"),
    [
        (power_of(3), 3),
        (power_of(4), 4),
        (power_of(3) + "life_exponent: 4", 4),
        (f"life_formula: min(1e5; 500 * {RATIO} ** 3)\nlife_exponent: 3", 3),
    ],
)
def test_typed_steps_are_averaged_with_the_makes_exponent(keys, exponent, tmp_path):
    duty = [
        {"time": "25 %", "torque": "200 Nm", "speed": 400},
        {"time": "50 %", "torque": "100 Nm", "speed": 800},
        {"time": "25 %", "torque": "0 Nm", "speed": 400},
    ]
    result = selected(tmp_path, keys, duty=duty)
    expected = ((100 * 200**exponent + 400 * 100**exponent) / 600) ** (1 / exponent)
    assert result.values["equivalent_torque_nm"] == pytest.approx(expected)
    assert f"exponent of {exponent}" in words(result.assumptions)


@pytest.mark.parametrize(
    ("for_life", "exponent"), [("(life / 5000) ** 0.25", 4), ("life_factor", 10 / 3)]
)
def test_a_life_torque_tells_its_exponent_by_the_life(for_life, exponent, tmp_path):
    keys = f"life_torque_formula: max(torque; equivalent_torque) * {for_life}"
    assert read_catalog(make(tmp_path, keys, "inec")).own_life.exponent == exponent


@pytest.mark.parametrize("exponent", [1, 3, 4, 8])
@pytest.mark.parametrize("levels", [3, 200])
def test_a_log_errs_on_the_safe_side_and_not_by_much(exponent, levels, tmp_path):
    torques = [round(20 + 300 * ((7 * row % levels) / levels) ** 3, 1) for row in range(600)]
    rows = (f"{row},{torque}" for row, torque in enumerate([*torques, torques[-1]]))
    (tmp_path / "log.csv").write_text("\n".join(("time (s),torque (Nm)", *rows)))
    result = selected(tmp_path, power_of(exponent), duty="log.csv")
    rows_counted = [*torques, torques[-1]][: round(result.drive.duty.log.seconds)]
    exact = (sum(torque**exponent for torque in rows_counted) / len(rows_counted)) ** (1 / exponent)
    assert exact * (1 - 1e-9) <= result.values["equivalent_torque_nm"] <= 1.06 * exact
    assert "on the safe side" in words(result.assumptions)


USES_A = f"life_formula: A * {RATIO} ** 3\n"


@pytest.mark.parametrize(
    ("keys", "line", "text"),
    [
        ("life_formula: 5 * (CR / equivalent_torque) ** 3", 3, "Did you mean `load_rating`"),
        ("life_formula: open('x')", 3, "not arithmetic"),
        (USES_A + "steps:\n  A: 2 * typo", 5, "not known: `typo`"),
        (USES_A + "steps:\n  A: 2 * B\n  B: A", 5, "cycle: A → B → A"),
        (USES_A + "steps:\n  A: 5 / (driver_factor - 1)", 5, "divides by zero"),
        (USES_A + "steps:\n  A: 5 / abs(angle - 7)", 5, "angle = 7"),
        (USES_A + "steps:\n  A: 5 / angle", 5, "give the angle a floor"),
        (USES_A + "steps:\n  A: 10 - angle", 3, "above zero"),
        (USES_A + "steps:\n  A: 5\n  B: 6", 6, "No formula uses this"),
        (USES_A + "steps:\n  A: 5\n  K_B: 6", 6, "name is taken"),
        (USES_A + "steps:\n  A: {title: T}", 5, "missing"),
        (USES_A + "steps:\n  A: {formula: 5, unit: kNm}", 5, "Use one of"),
        ("life_formula: 5 * (load_rating / torque) ** 3", 3, "equivalent_torque"),
        ("life_formula: 5 * (equivalent_torque / load_rating) ** 3", 3, "upside down"),
        (f"life_formula: 5 * {RATIO} ** 10 / 3 + 9", 3, "life_exponent"),
        (power_of(4) + "life_exponent: 3", 4, "own exponent is 4"),
        (power_of(3) + "driver_factors: {diesel: 2}", 4, "No formula uses this"),
        ("life_exponent: 3", 3, "No formula uses this"),
        ("driver_factors:\n  disel: 2", 4, "Did you mean `diesel`"),
        ("shock_factors:\n  moderate: [2, 1.5]", 4, "lower and its upper end"),
        ("shock_factors:\n  minimal: 2.5", 4, "rising order"),
        ("life_torque_formula: equivalent_torque", 3, "not known"),
    ],
)
def test_a_fault_is_found_on_reading_and_names_its_line(keys, line, text, tmp_path):
    with pytest.raises(reportgen.InputError) as raised:
        read_catalog(make(tmp_path, keys))
    (problem,) = raised.value.problems
    assert problem.place.line == line
    assert text in problem.describe()


def test_a_coupling_has_no_such_keys(tmp_path):
    with pytest.raises(reportgen.InputError, match="not known"):
        read_catalog(make(tmp_path, power_of(3), "teteflex"))


def test_a_fault_at_one_drives_figures_is_a_message_for_that_drive(tmp_path):
    keys = USES_A + "steps:\n  A: 500 / abs(angle - 2.5)"
    result = selected(tmp_path, keys, angle=2.5)
    assert result.status == "invalid"
    assert re.search("catalog.yaml, line 5: .* divides by zero", errors(result))
    beside = selected(tmp_path, keys, angle=3, life=18_750)
    assert beside.status == "fails"
    assert all(hours > 0 for _, hours in next(charts(beside)).curves[0].points)


@pytest.mark.slow
def test_the_bound_for_a_log_fits_the_page(tmp_path):
    make(tmp_path, power_of(4))
    log = ROOT / "projects" / "logs" / "roller-table.csv"
    stated = DIESEL | {
        "duty": str(shutil.copy(log, tmp_path)),
        "size": "R 315.8",
        "torque": "9 kNm",
    }
    assert list(build_one(tmp_path, stated, "selection", "ru", catalogs="acme").faults()) == []


def test_the_sheet_cites_the_make_and_is_rebuilt_when_the_formula_changes(tmp_path):
    make(tmp_path, EXAMPLE)
    duty = [{"time": "100 %", "torque": "176 Nm", "speed": 1000}]
    stated = DIESEL | {"duty": duty}
    sheet = build_one(tmp_path, stated, "selection", catalogs="acme")
    text = " ".join(sheet.text.split())
    assert all(part in text for part in ("by the formula of Acme", "Angle factor"))
    assert "8.2.1" not in text
    make(tmp_path, EXAMPLE.replace("Angle factor", "Bend factor"))
    assert "Bend factor" in build_one(tmp_path, stated, "selection", catalogs="acme").text
