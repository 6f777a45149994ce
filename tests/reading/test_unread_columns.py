"""Columns that are not read, rows of units and groups: none may give an unearned `ok`."""

import openpyxl
import pytest

import reportgen
from reportgen.documents.assets.glyphs import unprintable

HEADER = ["Tag", "Power (kW)", "Speed (rpm)", "Service factor", "Angle", "Length (mm)"]
ROW = ["A", 75, 1480, 1.5, 3, 1200]
BLANK = [None] * len(HEADER)


@pytest.fixture
def listed(tmp_path):
    def save(*rows, merged=(), more=""):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        for span in merged:
            book.active.merge_cells(span)
        book.save(tmp_path / "list.xlsx")
        (tmp_path / "p.yaml").write_text(f"number: T\ndrives: list.xlsx\n{more}", "utf-8")
        return tmp_path / "p.yaml"

    return save


def selected(path):
    return reportgen.select(reportgen.load(path))


def first(path):
    return selected(path).drives[0]


@pytest.mark.parametrize(
    ("header", "cell", "key", "value"),
    [
        ("Torque máximo (kNm)", 40, "peak_torque", 40_000),
        ("Макс. момент, кН·м", 60, "peak_torque", 60_000),
        ("Par máx. (Nm)", 900, "peak_torque", 900),
        ("Stall torque (kNm)", 90, "rare_peak_torque", 90_000),
        ("Max OD (mm)", 150, "max_diameter", 150),
        ("Required L10 (h)", 100_000, "life", 100_000),
        ("Vida requerida (h)", 40_000, "life", 40_000),
        ("Ratio (i)", 20, "ratio", 20),
        ("Ambient (°F)", 104, "temperature", 40),
        ("Температура, град", -20, "temperature", -20),
        ("Temp. máx. (°C)", 55, "temperature", 55),
        ("Partidas/h", 12, "starts_per_hour", 12),
        ("Clase de carga", "pesada", "load_class", "heavy"),
    ],
)
def test_usual_demands_are_read(listed, header, cell, key, value):
    (drive,) = reportgen.load(listed([*HEADER, header], [*ROW, cell])).drives
    assert getattr(drive, key) == value


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Braking torque (kN m)", 40),
        ("Max motor torque (Nm)", 1400),
        ("Max torque (%)", 280),
        ("Velocidad de salida (rpm)", 89),
        ("Потребляемая мощность, кВт", 90),
        ("MTBF (h)", 80_000),
        ("Overhaul (years)", 5),
        ("Inclinação (graus)", 12),
        ("Max. envelope (mm)", 150),
        ("Brake", "12 kNm"),
        ("Tilt", "12°"),
        ("Brake（kNm）", 12),
        ("Starting torque", 900),
        ("i", 20),
        ("Gearbox", "20:1"),
        ("Ratio 2nd stage", 4.5),
        ("Safety factor", 3),
    ],
)
def test_an_unread_demand_costs_the_ok(listed, header, cell):
    rows = [*HEADER, header], [*ROW, cell], ["B", *ROW[1:]]
    stated, empty = selected(listed(*rows)).drives
    assert (stated.status, empty.status) == ("review", "ok")
    assert dict(stated.reservations[0].params) == {"name": header, "value": str(cell)}
    assert first(listed(*rows, more=f"columns: {{'{header}': ignore}}")).status == "ok"


def test_bookkeeping_keeps_the_ok(listed):
    more = {
        "Item N°": 1,
        "Mass (kg)": 300,
        "Area": "200 H",
        "Voltage (V)": 440,
        "Power factor": 0.86,
        "Grau de proteção": 55,
        "Winding (°C)": 40,
        "Flow (m³/h)": 120,
        "Gearbox size": 12,
        "I": 118,
        "Frame": "250 S/M",
        "Size of base (L x W x H)": "900 x 400 x 300",
        "Impeller (mm)": 310,
        "Warranty (months)": 18,
        "Date": "2026-03-01",
        "Site remarks": "was 55 kW until 2019",
    }
    assert first(listed([*HEADER, *more], [*ROW, *more.values()])).status == "ok"


def test_a_ditto_mark_repeats_an_unread_demand(listed):
    path = listed([*HEADER, "Brake (kNm)"], [*ROW, 9], ["B", *ROW[1:], '"'])
    assert [result.status for result in selected(path).drives] == ["review", "review"]


def test_an_unread_header_must_be_printable(listed):
    (drive,) = reportgen.load(listed([*HEADER, "扭矩 (kNm)"], [*ROW, 9])).drives
    assert [problem.place.cell for problem in unprintable(drive)] == ["G2"]


def test_a_further_torque_in_a_log(tmp_path):
    (tmp_path / "log.csv").write_text(
        "time (s),torque (kNm),torque max (kNm),speed (rpm),oil (°C)\n"
        "0,2,9,100,40\n1,2,30,100,41\n2,2,4.5,100,41\n",
        "utf-8",
    )
    path = tmp_path / "p.yaml"
    project = "number: T\ndrives: [{duty: log.csv, service_factor: 1.3, angle: 5, length: 1500}]\n"
    path.write_text(project)
    (reservation,) = first(path).reservations
    assert dict(reservation.params) == {"name": "torque max (kNm)", "value": "30"}
    path.write_text(project + "columns: {torque max (kNm): ignore}")
    assert first(path).status == "ok"


@pytest.mark.parametrize("header", ["Life", "Life (h)"])
@pytest.mark.parametrize("unit", ["years", "(anos)", "Years", "x1000 h", "1000 h", "Cycles"])
@pytest.mark.parametrize("others", [BLANK, [None, "kW", "rpm", "-", "deg", "mm"]])
def test_an_unknown_unit_is_refused_at_its_cell(listed, header, unit, others):
    result = first(listed([*HEADER, header], [*others, unit], [*ROW, 5]))
    assert [problem.place.cell for problem in result.problems] == ["G2"]


@pytest.mark.parametrize("unit", ["i", ":1", "-", "adim.", "[-]", "б/р", "1:x"])
@pytest.mark.parametrize("others", [BLANK, [None, "kW", "rpm", "adim.", "deg", "mm"]])
def test_words_for_no_unit(listed, unit, others):
    (drive,) = reportgen.load(listed([*HEADER, "Ratio"], [*others, unit], [*ROW, 20])).drives
    assert drive.ratio == 20


def test_a_section_heading_is_no_unit(listed):
    assert first(listed(HEADER, [None, None, "Pump station"], ROW)).status == "ok"


def test_units_that_change_within_the_table(listed):
    with pytest.raises(reportgen.InputError, match="cell B3"):
        reportgen.load(listed(HEADER, ROW, [None, "cv", "rpm"], ["B", *ROW[1:]]))


@pytest.mark.parametrize(
    ("group", "is_read"),
    [
        *((name, False) for name in ("Gearbox", "Redutor", "Редуктор", "Shaft", "Pump data")),
        *((name, True) for name in ("Dados do motor", "Gearbox input", "Technical data")),
    ],
)
def test_a_group_says_whose_speed_it_is(listed, group, is_read):
    path = listed(
        ["Tag", "Power (kW)", group, None, *HEADER[3:]],
        [None, None, "Ratio", "Speed (rpm)"],
        ["A", 15, 5, 296, 1.5, 3, 1500],
        merged=["C1:D1"],
    )
    assert [problem.place.key for problem in first(path).problems] == ([] if is_read else ["speed"])


def test_a_ratio_that_raises_the_speed_is_noted(listed):
    project = reportgen.load(listed([*HEADER, "Ratio"], [*ROW, "1:2"], ["B", *ROW[1:], "2:1"]))
    assert [note.place.cell for note in project.notes if note.place.key == "ratio"] == ["G2"]
