"""Drive lists as customers save them."""

import datetime
import json

import jsonschema
import openpyxl
import pytest
import yaml

import reportgen
from reportgen.core.language import language
from reportgen.families.registry import AnyDrive
from reportgen.project.loading.drive_list import drive_subject
from tests.project.test_project_files import INPUTS, is_clean, notes, results
from tests.support import LANGUAGES, ROOT, errors, run

COLUMNS = drive_subject(AnyDrive, {}).names

HEADER = ["tag", "power (kW)", "speed", "machine", "angle", "length"]
ROW = ["P-101", 75, 1780, "centrifugal_pump", 5, 1200]


def as_csv(rows, separator=",", end="\n"):
    return "".join(separator.join(map(str, row)) + end for row in rows)


def as_xlsx(path, rows, change=lambda sheet: None):
    book = openpyxl.Workbook()
    book.active.append(["Cover"])
    sheet = book.create_sheet("List")
    for row in rows:
        sheet.append(row)
    change(sheet)
    book.save(path)
    return path


def test_a_portuguese_tender():
    first, second, third = results(INPUTS / "tender-pt.csv")
    assert (first.size, round(first.values["torque_nm"], 2)) == ("S 120.2", 402.47)
    assert (second.size, round(second.values["torque_nm"], 2)) == ("S 075.1", 75.68)
    assert "row 7, cell B7: power = a definir" in errors(third)


def test_a_russian_tender():
    first, second, third = results(INPUTS / "tender-ru.xlsx")
    assert is_clean(first)
    assert (second.size, round(second.values["torque_nm"], 2)) == ("S 150.2", 1215.72)
    assert "cell B7: power: The formula has no stored value" in errors(third)
    assert run("select", INPUTS / "tender-ru.xlsx").returncode == 2


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (as_csv([HEADER, ROW], ";", "\r\n"), "utf-8-sig"),
        (as_csv([HEADER, ROW], "\t"), "utf-16"),
        ("sep=|\n" + as_csv([HEADER, ROW], "|"), "utf-8"),
        (as_csv([HEADER, ROW], end="\r"), "utf-8"),
        (
            as_csv(
                [
                    ["Tender 7, rev. 2"],
                    [],
                    [text.upper() for text in HEADER],
                    [],
                    ROW,
                    ["Total", 75],
                ]
            ),
            "utf-8",
        ),
        (as_csv([HEADER, ROW, HEADER]), "utf-8"),
        (as_csv([["", *HEADER, "Vendor"], ["", *ROW, "x"]]), "utf-8"),
        (
            'Tag,Power,Speed [rpm],Machine,Angle,Length\n,W,,,°,m\nP,"75 000",1780,Centrifugal pump,5,"1,2"\n',
            "utf-8",
        ),
        (
            "Поз.;Мощность, кВт;Обороты;Механизм;Угол;Длина, м\nН-1;75,0;1.780;Центробежный насос;5;1,2\n",
            "cp1251",
        ),
        (
            "tag;power_cv;speed;machine;angle;length\nP;75 kW;1780;centrifugal_pump;5;1200\n",
            "utf-8",
        ),
    ],
    ids=range(10),
)
def test_csv_variants_give_the_clean_result(tmp_path, text, encoding):
    (tmp_path / "list.csv").write_bytes(text.encode(encoding))
    (result,) = results(tmp_path / "list.csv")
    assert is_clean(result), errors(result)


def test_numeric_cells_are_never_ambiguous_and_keep_their_format(tmp_path):
    def formats(sheet):
        sheet["A2"].number_format, sheet["G2"].number_format = "000", "0%"

    rows = [[*HEADER, "efficiency (%)", "share (%)"], [10, 1.785, 1780, "fan", 5, 1200, 0.5, 0.5]]
    (result,) = results(as_xlsx(tmp_path / "list.xlsx", rows, formats))
    assert (result.tag, result.values["torque_nm"]) == (
        "010",
        pytest.approx(1785 / 186.401 / 4, rel=1e-5),
    )


@pytest.mark.parametrize(
    ("value", "message"),
    [
        (datetime.time(12, 1), "made a date or a time"),
        ("#DIV/0!", "shows an error"),
        ("=1+1", "no stored value"),
    ],
)
def test_a_cell_that_lost_its_value_is_named(tmp_path, value, message):
    (result,) = results(as_xlsx(tmp_path / "list.xlsx", [[*HEADER, "ratio"], [*ROW, value]]))
    assert "cell G2: ratio" in errors(result)
    assert message in errors(result)


def test_hidden_rows_and_ignored_columns_are_named(tmp_path):
    def hide(sheet):
        sheet.row_dimensions[3].hidden = True
        sheet.cell(900_000, 1).number_format = "0.0"

    path = as_xlsx(tmp_path / "list.xlsx", [[*HEADER, "Vendor"], ROW, ["H", *ROW[1:]]], hide)
    assert [result.tag for result in results(path)] == ["P-101"]
    assert "row 3: The row is hidden" in notes(path)
    assert "ignored: Vendor" in notes(path)


def test_a_project_maps_columns_and_lends_its_defaults(tmp_path):
    (tmp_path / "list.csv").write_text("Item;Motor (cv);n1;Speed\nP;101,97162;1780;old\n")
    (tmp_path / "project.yaml").write_text(
        "number: T\ndrives: list.csv\ncolumns: {Item: tag, Motor (cv): power, n1: speed, Speed: ignore}\n"
        "defaults: {machine: centrifugal_pump, angle: 5, length: 1200}\n"
    )
    assert is_clean(*results(tmp_path / "project.yaml"))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.csv", "a,b\n1,2\n", "No header row was found"),
        ("a.csv", "power (kW),Potência (cv),speed\n1,2,3\n", "cell B1: Potência .cv.: The column"),
        ("a.xlsx", "not a workbook", "no readable XLSX"),
    ],
)
def test_a_list_that_cannot_be_read(tmp_path, name, content, message):
    (tmp_path / name).write_text(content, "utf-8")
    with pytest.raises(reportgen.InputError, match=message):
        reportgen.load(tmp_path / name)


def test_a_decimal_comma_in_a_comma_file_is_not_misread(tmp_path):
    (tmp_path / "list.csv").write_text("power (kW),speed,angle,service_factor\n7,5,1780,5,2\n")
    assert "more cells than the header" in errors(*results(tmp_path / "list.csv"))


def test_two_hundred_rows_with_three_bad_ones(tmp_path):
    rows = [[f"D-{n}", *ROW[1:]] for n in range(200)]
    rows[9][1], rows[99][3], rows[199][4] = "tbd", "teleporter", 95
    done = run("select", as_xlsx(tmp_path / "Q-7.xlsx", [HEADER, *rows]), "--json")
    data = json.loads(done.stdout)
    assert (data["number"], sum(drive["status"] == "ok" for drive in data["drives"])) == (
        "Q-7",
        197,
    )
    assert done.stderr.count("error:") == 3
    assert all(f"cell {cell}:" in done.stderr for cell in ("B11", "D101", "E201"))


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_blank_list_reads_back_as_it_is_and_when_filled_in(tmp_path, code):
    assert run("init", tmp_path, "--xlsx", "--lang", code).returncode == 0
    path = tmp_path / "drives.xlsx"
    assert results(path) == ()
    assert "ignored" not in notes(path)

    book = openpyxl.load_workbook(path)
    pump = language(code).translate("Centrifugal pump")
    assert pump in [cell.value for cell in book["_"]["I"]]
    assert len(book.active.data_validations.dataValidation) == 6
    for cell, value in {"A2": "P", "D2": 75, "E2": 1780, "I2": pump, "P2": 5, "Q2": 1200}.items():
        book.active[cell] = value
    book.save(path)
    assert is_clean(*results(path))


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_printed_name_of_a_key_is_understood_as_a_header(code):
    assert [COLUMNS.find(language(code).text(name)) for name in COLUMNS.names.values()] == list(
        COLUMNS.names
    )


def test_the_schema_accepts_every_example_and_catches_a_wrong_key(tmp_path):
    schema = json.loads(run("schema").stdout)
    for path in (ROOT / "projects").glob("*.yaml"):
        jsonschema.validate(
            json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str)), schema
        )
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"number": 1, "drives": [{"powr": "1 kW"}]}, schema)
    run("init", tmp_path)
    linked = (tmp_path / "project.yaml").read_text("utf-8").splitlines()[0].partition("$schema=")[2]
    assert json.loads((tmp_path / linked).read_bytes()) == schema
