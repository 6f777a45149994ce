"""A make as data alone. `acme` has the shock calculation of DIN 740-2."""

import json
import pickle
import re
import shutil

import pytest
import yaml

import reportgen
from reportgen.core.errors import InputError
from reportgen.families.formulas.kinds import KINDS
from reportgen.families.formulas.starter import starter_files
from reportgen.selection.library import read_catalog
from tests.pages import Document
from tests.support import ROOT, errors, run, select_all, words, write_project

EXAMPLE = ROOT / "tests" / "inputs" / "own-make"
(DRIVE,) = yaml.safe_load((EXAMPLE / "project.yaml").read_text("utf-8"))["drives"]
TORQUE = 1028.88  # 160 kW at 1485 rpm


class Make:
    def __init__(self, root):
        self.root = root
        self.folder = shutil.copytree(EXAMPLE / "catalogs" / "acme", root / "catalogs" / "acme")

    def edit(self, old, new, file="catalog.yaml"):
        text = (self.folder / file).read_text("utf-8")
        assert old in text
        return self.write(file, text.replace(old, new))

    def write(self, file, text):
        (self.folder / file).write_text(text, "utf-8")
        return self

    def add(self, text):
        return self.write("catalog.yaml", (self.folder / "catalog.yaml").read_text("utf-8") + text)

    def project(self, header=None, **changes):
        drive = {key: value for key, value in (DRIVE | changes).items() if value is not None}
        return write_project(self.root, drive, catalogs="catalogs", **header or {})

    def select(self, header=None, **changes):
        return reportgen.select(reportgen.load(self.project(header, **changes))).drives[0]

    def faults(self):
        with pytest.raises(InputError) as error:
            read_catalog(self.folder)
        return str(error.value).replace(f"{self.folder}/", "").replace("\xa0", " ")


@pytest.fixture
def acme(tmp_path):
    return Make(tmp_path)


def open_points(result):
    return result.status, [check.id for check in result.open_points]


def test_the_makers_example():
    selection = reportgen.select(reportgen.load(EXAMPLE / "project.yaml"))
    (result,) = json.loads(reportgen.to_json(selection))["drives"]
    shock = next(check for check in result["checks"] if check["id"] == "shock")
    assert (result["status"], result["size"], shock["limit"]) == ("ok", "J-90", 4800)
    assert result["values"]["T_S"] == pytest.approx(2593, rel=0.005)
    assert shock["demand"] == pytest.approx(3760, rel=0.005)
    assert (result["values"]["S_t"], result["values"]["S_z"]) == (1.45, 1)
    assert repr(pickle.loads(pickle.dumps(selection.drives))) == repr(selection.drives)


def test_other_units_give_the_same_size(acme):
    acme.write(
        "sizes.csv",
        "Size;rated_torque (lbf·ft);rated_peak [kN·m];bore_max (in);mass (lb)\n"
        "J-90;1770,15;4,8;4,33;70,55\nJ-75;944,08;2,56;3,74;39,7\n",
    )
    acme.write("S_t.csv", "temperature (°F),S_t (%)\n140,130\n158,145\n176,160\n")
    acme.edit("M_A, unit: N·m", "M_A, unit: kgf·m").edit("peak, unit: N·m", "peak, unit: kN·m")
    result = acme.select(temperature="343.15 K")
    shock = result.check("shock")
    assert (result.status, result.size, shock.rule.unit, shock.limit) == ("ok", "J-90", "kN·m", 4.8)
    assert shock.demand == pytest.approx(3.765, rel=1e-3)
    assert result.values["T_S"] == pytest.approx(2596.6 / 9.80665, rel=1e-4)
    assert result.values["mass_kg"] == pytest.approx(32, rel=1e-3)


def test_torque_power_and_speed_are_those_behind_the_gearbox(acme):
    acme.edit(
        "steps:\n", "steps:\n  P: power\n  N: speed\n  T: {formula: max(torque, 1), unit: Nm}\n"
    )
    values = acme.select(power="40 kW", ratio=2, efficiency=0.9).values
    assert [values[name] for name in "PNT"] == pytest.approx([36, 742.5, TORQUE * 0.45], rel=1e-5)


@pytest.mark.parametrize(
    ("temperature", "factor"), [(-10, 1), (0, 1), (30, 1), (30.1, 1.1), (80, 1.6)]
)
def test_a_band_includes_its_upper_end(acme, temperature, factor):
    assert acme.select(temperature=temperature).values["S_t"] == factor


@pytest.mark.parametrize(("size", "status"), [(None, "no_fit"), ("J-100", "fails")])
def test_a_table_is_not_extrapolated(acme, size, status):
    result = acme.select(temperature=81, size=size)
    assert result.status == status
    assert "81 °C). It ends at 80 °C" in words(result.reservations)


def test_a_table_with_several_keys(acme):
    acme.edit("inputs:\n", "inputs:\n  spider: {choices: [soft, hard], default: soft}\n")
    rows = "soft,,-20,\nsoft,,80,1.5\nhard,J-55/J-65/J-75,80,3\nhard,,80,1.2\n"
    acme.write("S_t.csv", "spider,size,temperature,S_t\n" + rows)
    assert acme.select().values["S_t"] == 1.5
    assert acme.select(temperature=-25).status == "no_fit"
    hard = acme.select(inputs="Spider = Hard; start_ratio = 2,0")
    assert (hard.size, hard.values["S_t"], hard.values["start_ratio"]) == ("J-90", 1.2, 2)
    assert "not one of the choices" in errors(acme.select(inputs={"spider": "green"}))


@pytest.mark.parametrize(
    ("changes", "ids"),
    [
        ({"temperature": None}, ["rating", "shock"]),
        ({"inertia_load": None}, ["shock"]),
        ({"shaft_in": None, "shaft_out": None}, ["bore"]),
        ({"peak_torque": "2000 Nm"}, ["peak_torque"]),
        ({"rare_peak_torque": "2000 Nm"}, ["rare_peak"]),
        ({"rare_peak_torque": "9000 Nm"}, ["rare_peak"]),
        ({"duty": [{"time": 1, "speed": 1485, "torque": "1500 Nm"}]}, ["duty"]),
        ({"service_factor": 3}, ["service_factor"]),
        ({"angle": 0.5}, ["angle"]),
        ({"angle_horizontal": 0.5, "angle_vertical": 0}, ["angle"]),
        ({"offset": 0.1}, ["offset"]),
        ({"length": 140}, ["spacing"]),
        ({"inputs": {"start_ration": 4}}, ["inputs"]),
        ({"peak_torque": "2000 Nm", "catalog": ["acme", "teteflex"]}, ["peak_torque"]),
    ],
)
def test_ok_is_earned(acme, changes, ids):
    assert open_points(acme.select(**changes)) == ("review", ids)


def test_a_size_carries_the_bare_torques_that_no_formula_takes(acme):
    assert acme.select(temperature=None, shaft_in=40, shaft_out=40).size == "J-75"
    assert acme.select(peak_torque="5000 Nm").size == "J-100"
    assert acme.select(duty=[{"time": 1, "speed": 1485, "torque": "2500 Nm"}]).size == "J-100"


def test_a_check_cannot_switch_off_a_usual_one(acme):
    acme.add("  speed: speed <= 9000\n")
    assert acme.select(max_speed=4000).status == "no_fit"


def test_a_load_check_of_the_makers_is_no_oversize(acme):
    result = acme.select(power="30 kW", shaft_in=45, shaft_out=45, inputs={"start_ratio": 12})
    assert (result.size, result.status) == ("J-90", "ok")


def test_conditions_warnings_and_notes(acme):
    acme.add(
        "  rim: {rule: 10 < pi * diameter * speed / 60000 <= 15, unit: m/s, warns: yes,"
        " when: driver is diesel or petrol, remedy: Balance it.}\n"
        "notes:\n  hot: {when: temperature >= 70, text: Keep it cool.}\n"
    )
    plain, engine = acme.select(), acme.select(driver="diesel", temperature=60)
    assert (plain.check("rim"), words(plain.advice), engine.advice) == (None, "Keep it cool.", ())
    assert open_points(engine) == ("review", ["rim"])
    assert "15.55 m/s is above the limit of 15 m/s. Balance it." in words(engine.reservations)


def test_inputs_have_defaults_units_and_bounds(acme):
    acme.edit("inputs:\n", "inputs:\n  extra: {unit: kN·m, max: 5}\n").edit(
        "M_A, unit", "M_A + extra, unit"
    )
    shared = {"defaults": {"inputs": {"extra": "100 Nm"}}}
    assert acme.select(shared).values["T_S"] == pytest.approx(2696.6, rel=1e-4)
    assumed = acme.select(inputs={"extra": 0.1})
    assert assumed.values["T_S"] == pytest.approx(2596.6 * 1.25 + 100, rel=1e-4)
    assert "we assume: Starting torque / rated torque: 2.5" in words(assumed.assumptions)
    assert "Not stated: Extra" in words(acme.select().reservations)
    for typed, why in (("6", "possible range"), ("-1", "possible range"), ("3 mm", "not a unit")):
        assert why in errors(acme.select(inputs={"extra": typed}))


def test_a_list_states_them_in_a_cell(acme):
    (acme.root / "list.csv").write_text(
        "Tag;Potência (kW);Rotação;Temperatura (°F);Partidas/h;inertia_driver;inertia_load;inputs\n"
        "A;160;1485;158;6;2,9;6,8;start_ratio = 2\n",
        "utf-8",
    )
    project = acme.root / "p.yaml"
    project.write_text(
        "{number: L, catalogs: catalogs, defaults: {catalog: acme}, drives: list.csv}"
    )
    (result,) = reportgen.select(reportgen.load(project)).drives
    assert result.check("shock").demand == pytest.approx(3765, rel=1e-3)


def test_a_division_by_zero_names_its_line(acme):
    result = acme.edit(
        "(inertia_driver + inertia_load)", "(temperature - 70) / inertia_driver"
    ).select()
    assert re.search(r"catalog.yaml, line 9: .*divides by zero.*`temperature` = 70", errors(result))


@pytest.mark.parametrize(
    ("file", "old", "new", "fault"),
    [
        (
            "catalog.yaml",
            "torque * M_A",
            "torqe * M_A",
            r"line 10: .*`torqe`. Did you mean `torque`",
        ),
        ("catalog.yaml", "formula: inertia_load", "formula: T_S", "line 10: .*M_A → T_S → M_A"),
        ("catalog.yaml", "M_A, unit: N·m", "M_A, unit: kW", "line 10: .*has N·m where kW"),
        ("catalog.yaml", "<= rated_peak", "<= mass", "line 13: .*has kg where N·m"),
        ("catalog.yaml", "M_A, unit: N·m", "M_A, unit: furlong", "line 10: .*unit is not known"),
        ("catalog.yaml", "* M_A", "* __import__(M_A)", "line 10: .*not arithmetic"),
        ("catalog.yaml", "* M_A", "* driver", "line 10: .*`driver` is a word"),
        ("catalog.yaml", "<= rated_peak", "", "line 13: .*Write a comparison"),
        ("catalog.yaml", "  M_A:", "  torque:", "line 9: torque: This name is taken"),
        ("catalog.yaml", "T_S * S_z", "T_S", "S_z.csv: No formula uses this"),
        ("catalog.yaml", "kind: jaw", "kind: claw", "line 5: .*jaw, tyre"),
        ("catalog.yaml", "kind: jaw", "based_on: voith", "line 5: .*of this method"),
        ("catalog.yaml", "kind: jaw", "", "kind: This key is missing"),
        ("catalog.yaml", "formulas", "formula", "line 4: .*Use one of"),
        ("sizes.csv", "rated_peak (N·m)", "rated_peak (mm)", "sizes.csv, row 1: .*not a unit"),
        ("sizes.csv", "rated_peak (N·m)", "rated_peak", "row 1: .*Add the unit"),
        ("sizes.csv", "gap (mm)", "mass (kg)", "row 1: .*name is taken"),
        ("sizes.csv", "J-65,625", "J-65,", "row 3: rated_torque .*above zero"),
        ("sizes.csv", "J-65,625", "J-65,6x5", "row 3: .*not a number"),
        ("sizes.csv", "J-65", "J-55", "row 3: .*stands in row 2"),
        ("sizes.csv", "bore_max (mm)", "bore_max (in)", "row 2: .*more than `diameter"),
        ("S_t.csv", "temperature (°C)", "temperatur", "S_t.csv, row 2: .*`temperature`"),
        ("S_t.csv", "(°C)", "(rpm)", "S_t.csv, row 2: .*not a unit"),
        ("S_t.csv", "40,1.1", "30,1.1", "S_t.csv, row 4: .*stands in row 3"),
    ],
)
def test_a_fault_is_named_with_its_line(acme, file, old, new, fault):
    assert re.search(fault, acme.edit(old, new, file).faults())


def test_a_long_chain_of_steps_is_refused(acme):
    chain = "".join(f"  s{n + 1}: s{n}\n" for n in range(400))
    assert "deeper than" in acme.edit("steps:\n", f"steps:\n  s0: torque\n{chain}").faults()


def test_a_make_with_sizes_alone_takes_the_drives_factor(acme):
    acme.write("catalog.yaml", "name: Acme\nmethod: formulas\nkind: other\n")
    for table in ("S_t.csv", "S_z.csv"):
        (acme.folder / table).unlink()
    plain = dict.fromkeys(("temperature", "starts_per_hour", "inputs"))
    assert "`service_factor`" in errors(acme.select(**plain))
    assert acme.select(**plain, service_factor=2.4).size == "J-100"
    assert open_points(acme.select(service_factor=1)) == (
        "review",
        ["temperature", "starts_per_hour", "inputs"],
    )


def test_a_make_that_is_rated_by_power_per_speed(acme):
    acme.write("sizes.csv", "size,capacity (hp/100 rpm),bore_max\nA,20,90\nB,21,90\n")
    rule = "checks:\n  power: power * S_t * S_z / speed <= capacity\n"
    acme.write("catalog.yaml", f"name: Acme\nmethod: formulas\nkind: grid\n{rule}")
    result = acme.select(inputs=None)  # 214.6 hp · 1.45 / 14.85 = 20.95
    assert (result.status, result.size) == ("ok", "B")
    assert result.values["peak_torque_nm"] == pytest.approx(1.45 * TORQUE, rel=1e-5)


def test_a_column_of_ones_own_is_no_usual_dimension(acme):
    part = acme.edit("gap (mm)", "L (in)", "sizes.csv").select().part
    assert (part.figure("L"), part.dimensions[-1].value.value) == (None, 45)


def test_the_sheet_typesets_the_formulas_and_keeps_titles_as_text(acme):
    acme.edit("title: Shock torque", 'title: {en: Shock, pt: "Choque <b>{x}</b> a_b"}')
    report = reportgen.build(acme.project(), acme.root, languages="pt", documents="selection")
    document = Document(acme.root / report.files[0].path)
    text = " ".join(document.text.split())
    assert "Choque <b>{x}</b> a_b" in text
    assert "1,8 · 2 · 1 029 · 0,701 = 2 597 N·m" in text
    assert list(document.faults()) == []


@pytest.mark.parametrize(("file", "old"), [("catalog.yaml", "Mass factor"), ("sizes.csv", "J-55")])
def test_a_text_that_no_font_has_is_refused(acme, file, old):
    report = reportgen.build(acme.edit(old, "质量", file).project(), acme.root)
    assert (report.files, report.problems[0].place.file.name) == ([], file)


def test_a_changed_formula_or_title_shows_in_the_digest(acme):
    seen = {repr(acme.select())}
    seen.add(repr(acme.edit("Mass factor", "Masses").select()))
    seen.add(repr(acme.edit("S_z * S_t", "S_t * S_z").select()))
    assert len(seen) == 3


@pytest.mark.parametrize("kind", KINDS)
def test_each_start_sizes_a_drive(tmp_path, kind):
    for name, text in starter_files(kind, "Start").items():
        (tmp_path / name).write_text(text, "utf-8")
    drive = {"torque": "200 Nm", "speed": 1450, "machine": "fan", "shaft_in": 42}
    drive |= {"catalog": tmp_path.name, "length": 100 if kind == "disc" else None}
    (result,) = select_all(drive, catalogs=str(tmp_path))
    assert (result.status, result.size, result.values["factor"]) == ("ok", "X-50", 1.75)
    assert "Made-up" in result.maker.edition


def test_a_newcomer_follows_the_manual(tmp_path):
    assert run("catalog", "new", "grid", "catalogs/gridco", cwd=tmp_path).returncode == 0
    manual = (ROOT / "docs" / "own-make.md").read_text("utf-8")
    files = re.findall(r"^`([\w/]+\.\w+)`.*:\n\n```\w+\n((?s:.*?))```", manual, re.MULTILINE)
    assert len(files) == 5
    for name, text in files:
        (tmp_path / name).write_text(text, "utf-8")
    assert run("catalog", "new", "grid", "catalogs/gridco", cwd=tmp_path).returncode == 2
    assert run("catalog", "check", "catalogs", cwd=tmp_path).stdout == "gridco: ok\n"
    (result,) = reportgen.select(reportgen.load(tmp_path / "project.yaml")).drives
    assert (result.status, result.size, result.part.construction.kind) == ("ok", "G-50", "grid")
    assert result.values["peak_torque_nm"] == pytest.approx(350.8, abs=0.05)


@pytest.mark.parametrize("key", ["temperature", "starts_per_hour"])
def test_another_family_lists_the_new_demands_as_unchecked(key):
    drive = {"power": "5 kW", "speed": 1450, "service_factor": 2, "shaft_in": 28, key: 20}
    teteflex, renold = select_all(drive | {"catalog": ["teteflex", "renold_jaw"]})
    assert (open_points(teteflex), renold.status) == (("review", [key]), "ok")
