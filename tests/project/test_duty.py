"""Duty cycles and torque logs."""

import random
import tracemalloc

import pytest

import reportgen
from tests.support import ROOT, drive, errors, select, write_project

STEPS = [
    {"time": "50 %", "torque": "1000 Nm", "speed": 100},
    {"time": "30 %", "torque": "-2000 Nm", "speed": -50},
    {"time": "20 %", "torque": "500 Nm", "speed": 300},
]
# nE = 50 + 15 + 60; ME = 1000 · ((50 + 15 · 2^(10/3) + 60 · 0.5^(10/3)) / 125)^0.3
EQUIVALENT = {"equivalent_speed_rpm": 125, "equivalent_torque_nm": 1163.62}
PLATEAUS = [(0, 1000, 100), (25, 1000, 100), (50, -2000, -50), (80, 500, 300), (100, 500, 300)]


def cycle(duty, **keys):
    return drive(
        **{"power": None, "speed": None, "machine": None, "service_factor": 1, "duty": duty, **keys}
    )


def some(result, expected):
    return {name: result.values[name] for name in expected} == pytest.approx(expected, rel=1e-5)


@pytest.fixture
def logged(tmp_path):
    def with_log(text, encoding="utf-8", header=None, **keys):
        (tmp_path / "log.csv").write_text(text, encoding)
        project = write_project(tmp_path, cycle("log.csv", **keys), **header or {})
        return reportgen.select(reportgen.load(project)).drives[0]

    return with_log


def table(header, row, rows=PLATEAUS):
    return "\n".join([header, *(row(*cells) for cells in rows)]) + "\n"


def test_equivalent_values_and_the_load_that_the_steps_imply():
    expected = {"torque_nm": 2000, "speed_rpm": 300, "peak_torque_nm": 2000, **EQUIVALENT}
    assert some(select(cycle(STEPS)), expected)


def test_times_are_normalised_and_a_step_may_give_its_power():
    steps = [
        {"time": "5 h", "power": "10.472 kW", "speed": 100},
        STEPS[1] | {"time": "180 min"},
        STEPS[2] | {"time": "2 h"},
    ]
    assert some(select(cycle(steps)), EQUIVALENT)


def test_a_standstill_sets_the_peak_and_does_no_damage():
    result = select(
        cycle([*STEPS, {"time": "100 %", "torque": "3 kNm", "speed": 0}], torque="1 kNm")
    )
    assert some(result, EQUIVALENT | {"equivalent_speed_rpm": 62.5, "peak_torque_nm": 3000})


def test_a_duty_speed_counts_for_half_the_critical_speed_but_not_the_gap_to_it():
    def status(speed):  # half the critical speed of S 120.2 at 1200 mm is 3336 rpm
        steps = [{"time": 1, "torque": "1000 Nm", "speed": speed}]
        return select(cycle(steps, speed=1000, life=1, angle=2)).check("half_critical").status

    assert (status(3300), status(4000)) == ("warn", "pass")


@pytest.mark.parametrize(
    ("steps", "keys", "message"),
    [
        ([{"time": 1, "torque": "5 Nm", "speed": 0}], {}, "no step in which the shaft turns"),
        ([{"time": 1, "torque": "0 Nm", "speed": 5}], {}, "no step in which the shaft turns"),
        ([{"time": 0, "torque": "5 Nm", "speed": 5}], {}, "no step in which the shaft turns"),
        ([], {}, "no step in which the shaft turns"),
        ([{"time": 1, "speed": 5}], {}, "A step needs"),
        ([{"time": 1, "power": "5 kW", "speed": 0}], {}, "At a standstill"),
        ([STEPS[0], STEPS[1] | {"time": "2 h"}], {}, "in the same way"),
        (STEPS, {"load": "pulsating"}, "both signs"),
        ("absent.csv", {}, "no such file"),
    ],
)
def test_an_impossible_duty_is_invalid(steps, keys, message):
    result = select(cycle(steps, **keys))
    assert result.status == "invalid"
    assert message in errors(result)
    assert result.problems[0].place.line


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (table("time,torque (Nm),speed", "{},{},{}".format), "utf-8"),
        (table("time_s,torque_nm,speed_rpm", "{:.3f}, {:.3f}, {:.3f}".format), "utf-8-sig"),
        (table("t\tspeed\ttorque\nms\trpm\tNm", lambda t, m, n: f"{t}000\t{n}\t{m}"), "utf-16"),
        (
            table(
                "Ensaio 4;;\n\nTempo;Torque (kN·m);Rotação",
                lambda t, m, n: f"{t};{m / 1000};{n}".replace(".", ","),
            ),
            "cp1252",
        ),
        (
            table(
                "Время;Крутящий момент, Н·м;Частота вращения",
                lambda t, m, n: f"2026-12-25T10:0{t // 60}:{t % 60:02}Z;{m};{n}",
            ),
            "cp1251",
        ),
    ],
    ids=range(5),
)
def test_a_log_of_three_plateaus_gives_the_result_of_the_three_steps(logged, text, encoding):
    result, typed = logged(text, encoding), select(cycle(STEPS))
    assert errors(result) == ""
    assert result.designation == typed.designation
    assert result.values == pytest.approx(typed.values)


def test_the_last_row_counts_for_the_peak_only_and_the_drive_lends_its_speed(logged):
    result = logged("time,torque [Nm]\n0,100\n10,900\n", speed=600, ratio=2)
    assert some(
        result, {"peak_torque_nm": 900, "equivalent_torque_nm": 100, "equivalent_speed_rpm": 300}
    )


def test_a_recorders_three_decimals_are_decimals_whatever_the_project_declares(logged):
    text = "time,torque (Nm),speed\n0.000,402.358,100\n0.500,402.358,100\n"
    assert logged(text, header={"decimal_mark": "comma"}).values["torque_nm"] == 402.358


def test_the_classes_of_a_noisy_log_do_the_damage_of_its_rows(logged):
    noise = random.Random(1)
    rows = [(i, round(noise.gauss(0, 800), 1), noise.randint(0, 400)) for i in range(3000)]
    result = logged(table("time,torque (Nm),speed", "{},{},{}".format, rows))
    turns = sum(n for _, _, n in rows[:-1])
    torque = (sum(n * abs(m) ** (10 / 3) for _, m, n in rows[:-1]) / turns) ** 0.3
    assert some(result, {"equivalent_speed_rpm": turns / 2999, "equivalent_torque_nm": torque})
    assert len(result.load.duty) <= 8


@pytest.mark.slow
def test_a_log_is_streamed(tmp_path):
    def peak_memory(count):
        rows = ((i, 1000 + i % 997, 100 + i % 89) for i in range(count))
        (tmp_path / "log.csv").write_text(
            table("time,torque (Nm),speed", "{},{}.5,{}".format, rows)
        )
        project = write_project(tmp_path, cycle("log.csv"))
        tracemalloc.start()
        assert reportgen.load(project).drives[0].duty.log.rows == count
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak

    assert peak_memory(140_000) < 1.2 * peak_memory(70_000)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "time,torque (Nm),speed\n0,1,1\n5,1,1\n4,1,1\n",
            "log.csv, row 4: time = 4: The time runs backwards",
        ),
        ("time,torque (Nm),speed\n0,1,1\n1,n/a,1\n", "row 3: torque = n/a: This is not a number"),
        ("time,torque (Nm),speed\n0,1.5,1\n1,nan,1\n", "row 3: torque = nan: This is not a number"),
        ("time,torque (Nm),speed\n0,1,1\n1,2\n", "row 3: speed: This is not a number"),
        ("time,torque (Nm),speed\n0,1,5,1\n", "row 2: The row has 4 cells"),
        ("time;torque (Nm);speed\n0.5;1.780;1\n1;1.800;1\n", "can mean 1780 or 1.78"),
        ("time,torque,speed\n0,1,1\n", "row 1: torque: Add the unit"),
        ('time,torque (Nm),speed,note\n0,1,1,"on\n1,9,1,\n2,1,1,\n', "row 2: The row cannot"),
        ('time,torque (Nm),speed\n0,1,1\n1,9,"\n2,1,"\n', "row 3: A quotation mark stands"),
        ("time,torque,speed\n0,1 kNm,1\n1,900,1\n", "row 3: torque = 900: The unit is missing"),
        ("time,torque (Nm),speed\n0,1 kW,1\n", "row 2: torque = 1 kW: `kW` is not a unit"),
        (
            "time,torque (Nm),speed\n14:30:05,1,1\n14:30:00,1,1\n",
            "row 3: time = 14:30:00: The time runs",
        ),
        (
            "time,torque (Nm),speed\n25.12.2026 1:00,1,1\n2:00,1,1\n",
            "row 3: time = 2:00: Write the time",
        ),
        (
            "time,torque (Nm),speed\n01/02/2026 1:00,1,1\n03/04/2026 1:00,1,1\n",
            "2026-02-01 or 2026-01-02",
        ),
        ("0,1,1\n1,1,1\n", "no header row"),
        ("time,torque (Nm),speed\n0,1,1\n", "no step in which the shaft turns"),
        ("time,torque (Nm)\n0,1\n1,1\n", "The log has no speed column"),
    ],
)
def test_a_bad_log_names_its_row(logged, text, message):
    assert message in errors(logged(text, header={"decimal_mark": None}))


def log_and_notes(tmp_path, text, **keys):
    (tmp_path / "log.csv").write_text(text, "utf-8")
    drives = cycle("log.csv", **keys), cycle("log.csv", tag="B", **keys)
    project = reportgen.load(write_project(tmp_path, *drives, decimal_mark=None))
    assert errors(reportgen.select(project).drives[0]) == ""
    return project.drives[0].duty, [note.describe(with_file=False) for note in project.notes]


def test_the_sample_logs(logged):
    short, local = (
        (ROOT / f"tests/inputs/logs/log-{name}.csv").read_text()
        for name in ("short-header", "local-times")
    )
    assert logged(short).values["speed_rpm"] == 1500
    # 100 and 200 N·m for a second each: ((100^(10/3) + 200^(10/3)) / 2)^0.3
    assert some(logged(local), {"equivalent_torque_nm": 167.1265, "peak_torque_nm": 200})


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("t (s);T (Nm);n (min-1)", "{};{};{}"),
        ("t;M;n\ns;Nm;1/min", "{};{};{}"),
        ("time;torque (Nm);speed\n;-;-", "{};{};{}"),
        ("t, с;Мкр, Н·м;n, об/мин", "{};{};{}"),
        ("Tempo;Conjugado (Nm);Rot. (rpm)", "{};{};{}"),
        ("Tiempo;Par (Nm);Vel. (rpm)", "{};{};{}"),
        ("time;torque;speed", "{} s;{} N·m;{} rpm"),
        ("time;torque (kN·m);speed", "{}000ms;{},0 Nm;{} об/мин"),
    ],
)
def test_short_headers_and_units_in_cells(logged, header, row):
    assert some(logged(table(header, row.format)), EQUIVALENT)


@pytest.mark.parametrize(
    ("times", "seconds", "note"),
    [
        (["14:30:00", "14:30:01,5"], 1.5, ""),
        (["23:59:50", "00:00:10"], 20, "running on"),
        (["11:59:50 PM", "12:00:10 a.m."], 20, "running on"),
        (["23:00:00", "25:00:00"], 7200, ""),
        (["59:59.5", "00:00.5"], 1, "running on"),
        (["46374.25", "46374.75"], 0.5, "a spreadsheet's dates"),
        (["14:30", "14:45"], 900, "hours and minutes"),
        (["31.12.2026 23:59:50", "01.01.2027", "01.01.2027 0:00:10"], 20, ""),
        (["03/04/2026 10:00", "03/04/2026 10:01"], 60, ""),
        (["03/04/2026 23:59", "04/04/2026 00:01"], 120, "from 2026-04-03"),
        (["03/04/2026 23:59", "03/05/2026 00:01"], 120, "from 2026-03-04"),
        (["12/01/2026 0:00", "12/03/2026 0:00", "12/13/2026 0:00"], 12 * 86_400, ""),
        (["18 dez 2026 9:00:00", "2026-12-18 9:00:05"], 5, ""),
    ],
)
def test_local_times(tmp_path, times, seconds, note):
    text = table("time;torque (Nm);speed", "{};100;10".format, zip(times))
    duty, notes = log_and_notes(tmp_path, text)
    assert duty.log.seconds == seconds
    assert [note in each for each in notes] == ([True] if note else [])


def test_the_date_may_have_a_column_of_its_own(tmp_path):
    text = "Data;Hora;Torque (Nm);rpm\n25/12/2026;10:00:00;1;1\n27/12/2026;10:00:01;1;1\n"
    duty, notes = log_and_notes(tmp_path, text)
    assert (duty.log.seconds, notes) == (2 * 86_400 + 1, [])


def test_a_filled_column_that_is_not_used_is_named_once(tmp_path):
    text = "time;T (°C);torque (Nm);N (kW);empty;\n0;20;1;5;;\n1;20;1;5;;x\n"
    # The ambiguous speed has the project read twice.
    _, notes = log_and_notes(tmp_path, text, speed="1.780", angle="5,5")
    (note,) = (note for note in notes if "ignored" in note)
    assert "ignored: T (°C), N (kW), column 6." in note
