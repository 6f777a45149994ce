"""The steelworks tender as it is; the questions, and their answers read back."""

import json
import re

import openpyxl
import pytest

import reportgen
from reportgen.core.errors import InputError
from tests.pages import Document
from tests.support import LANGUAGES, errors, run
from tests.tenders.support import (
    COUPLING,
    SHAFT,
    STEELWORKS,
    asked,
    notes,
    open_ids,
    selected,
    write_beside,
    write_tender,
)


@pytest.fixture(scope="module")
def steelworks():
    return selected(STEELWORKS)


def test_the_steelworks_tender_is_sized_as_it_is_and_asks_about_the_rest(steelworks):
    assert [own.tag for own in steelworks.drives if not own.orderable] == ["CP-404"]
    assert [own.tags for own in steelworks.questions if own.stops_sizing] == [("CP-404",)]
    assert len(steelworks.questions) == 12


@pytest.mark.parametrize(
    ("tag", "catalog", "torque", "factor"),
    [
        # 7023.5 N·m · cv / rpm; Teteflex has Ts = 1.12 for 24 hours.
        ("BB-101", "renold_disc", 402.26, 1.75),
        ("BB-104", "teteflex", 12.453, 1.8 * 1.12),
        ("TC-302", "teteflex", 5068.5, 1.4 * 1.12),
        ("BR-402", "teteflex", 1609.0, 3.0 * 1.12),
        ("MO-403", "renold_gear", 3620.4, 1.5),
        ("MR-501", "voith", 2262.7, 5),
        ("LM-502", "voith", 76028, 5),
        ("TS-505", "voith", 12068, 15),
    ],
)
def test_its_loads_by_hand(steelworks, tag, catalog, torque, factor):
    (result,) = (own for own in steelworks.drives if own.tag == tag)
    assert result.catalog == catalog
    assert result.values["torque_nm"] == pytest.approx(torque, rel=1e-4)
    assert result.values["factor"] == pytest.approx(factor)


def test_the_terminal_and_the_json_say_how_each_name_was_read(steelworks):
    assert re.search(
        r"TC-302 +ok +Transportador com carga uniforme",
        run("select", STEELWORKS, "--lang", "pt").stdout,
    )
    data = json.loads(reportgen.to_json(steelworks, "pt"))
    assert (data["drives"][5]["item"], data["drives"][5]["machine"]) == (
        "60",
        "induced_draught_fan",
    )
    first = data["questions"][0]
    assert (first["topic"], first["key"], first["tags"]) == ("missing", "kind", ["CP-404"])
    assert "Acoplamento de engrenagens" in first["text"]


def pages_of(tmp_path, code, engine):
    report = reportgen.build(
        STEELWORKS, tmp_path, languages=code, documents="questions", engine=engine
    )
    document = Document(tmp_path / next(own.path for own in report.files if own.suffix == "pdf"))
    assert list(document.faults()) == []
    assert not re.search(r"[`{}]|None|\b\w+_\w+", document.text)
    return document


def test_the_pdf_is_fit_to_send(tmp_path):
    assert "Acionamentos dimensionados: 24 de 25." in pages_of(tmp_path, "pt", "plutoprint").text


@pytest.mark.slow
@pytest.mark.parametrize("code", LANGUAGES)
def test_the_pdf_in_every_language(tmp_path, code):
    assert pages_of(tmp_path, code, "weasyprint").last_page_fill() > 0.1


def answered(project, answers, name="answers.xlsx", change=lambda sheet: None):
    """`answers` are by the number of their line."""
    out = project.parent / f"out-{name}"
    report = reportgen.build(project, out, documents="questions", formats="xlsx")
    book = openpyxl.load_workbook(out / report.files[0].path)
    sheet = book.worksheets[0]
    lines = {row[0].value: row[5] for row in sheet.iter_rows(min_row=6)}
    for number, answer in answers.items():
        lines[number].value = answer
    change(sheet)
    book.save(project.parent / name)
    return name


def test_one_answer_covers_all_its_rows_and_a_rows_own_line_wins(tmp_path):
    rows = [
        SHAFT | {"Tag": tag, "Angle": "", "Equipment": f"Estiradora {n}"}
        for n, tag in enumerate("ABC")
    ]
    project = write_tender(tmp_path, *rows, languages=["pt"])
    assert asked(selected(project)) == [("angle", ("A", "B", "C")), ("machine", ("A", "B", "C"))]
    name = answered(
        project, {"1": 5, "1.2": "máx. 7,5", "2": "pesada"}, change=lambda s: s.insert_cols(2)
    )
    selection = selected(write_beside(tmp_path, answers=name, overrides={"C": {"angle": 2}}))
    assert [(own.drive.angle, own.values["factor"]) for own in selection.drives] == [
        (5, 5),
        (7.5, 5),
        (2, 5),
    ]
    assert selection.questions == ()


def test_consent_closes_a_deviation_but_not_what_needs_the_maker(tmp_path):
    row = COUPLING | {"Type": "Grid coupling", "Remarks": "ATEX; vertical"}
    project = write_tender(tmp_path, row)
    assert [id for id, _ in asked(selected(project))] == ["kind", "hazardous_area", "vertical"]
    name = answered(project, {"1": "Sim, de acordo", "2": "да", "3": "yes"})
    selection = selected(write_beside(tmp_path, answers=name))
    assert (selection.drives[0].catalog, open_ids(selection.drives[0])) == (
        "renold_gear",
        ["vertical"],
    )
    assert "yes: This answer sets no value" in notes(selection)


def test_the_unit_of_a_column_is_one_question(tmp_path):
    rows = [
        COUPLING | {"Tag": tag, "Power (kW)": None, "Power": n}
        for tag, n in (("A", 10), ("B", 7.5))
    ]
    name = answered(write_tender(tmp_path, *rows), {"1": "hp"})
    powers = [own.drive.power for own in selected(write_beside(tmp_path, answers=name)).drives]
    assert powers == pytest.approx([7.457, 5.5927], abs=1e-4)


def test_a_bare_number_is_in_the_unit_that_stood_beside_it(tmp_path):
    name = answered(write_tender(tmp_path, SHAFT | {"Length": ""}, units="imperial"), {"1": 60})
    assert selected(write_beside(tmp_path, answers=name)).drives[0].drive.length == 1524


def test_a_bad_answer_is_named_and_asked_again(tmp_path):
    first = answered(write_tender(tmp_path, SHAFT | {"Angle": ""}), {"1": "see drawing"})
    project = write_beside(tmp_path, answers=first)
    assert "answers.xlsx, sheet `Questions`, row 7, cell F7" in errors(selected(project).drives[0])
    second = answered(project, {"1": 3}, "second.xlsx")
    assert selected(write_beside(tmp_path, answers=[first, second])).drives[0].drive.angle == 3


def test_an_answer_does_not_outlive_its_cell(tmp_path):
    name = answered(write_tender(tmp_path, SHAFT | {"Equipment": "Estiradora"}), {"1": "steady"})
    selection = selected(write_tender(tmp_path, SHAFT | {"Equipment": "Crusher"}, answers=name))
    assert selection.drives[0].values["factor"] == 5
    assert "The list has changed since this was asked" in notes(selection)


def test_only_this_projects_workbook_is_read(tmp_path):
    name = answered(write_tender(tmp_path, SHAFT | {"Angle": ""}), {"1": 3})
    with pytest.raises(InputError, match="belong to the project T-1"):
        selected(write_beside(tmp_path, number="T-2", answers=name))
    with pytest.raises(InputError, match="not our workbook of questions"):
        selected(write_beside(tmp_path, answers="list.csv"))


def test_a_customers_text_stays_text_in_the_workbook(tmp_path):
    project = write_tender(tmp_path, SHAFT | {"Tag": "=1+1", "Angle": "", "Remarks": "=A1"})
    book = openpyxl.load_workbook(tmp_path / answered(project, {}))
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}


def test_a_question_is_in_the_unit_of_its_column(tmp_path):
    row = COUPLING | {"Driven shaft": None, "Driven shaft (in)": "TBD", "Power (kW)": ""}
    name = answered(write_tender(tmp_path, row), {"1": 45})
    second = answered(write_beside(tmp_path, answers=name), {"1": "3 1/2"}, "second.xlsx")
    drive = selected(write_beside(tmp_path, answers=[name, second])).drives[0].drive
    assert (drive.power, drive.shaft_out) == (45, 88.9)


@pytest.mark.parametrize(
    ("listed", "answer", "machine", "status"),
    [
        ("Transfer pump", "centrífuga", "centrifugal_pump", "ok"),
        ("Air compressor", "screw", "screw_compressor", "ok"),
        ("Air compressor", "Rosca transportadora", "screw_conveyor", "ok"),
        ("Air compressor", "не знаю", "single_cylinder_compressor", "review"),
        ("Estiradora", "Carga moderada", "other_medium", "ok"),
        ("Estiradora", "cancelar", None, "invalid"),
    ],
)
def test_an_answer_about_a_machine_is_read_with_its_name(tmp_path, listed, answer, machine, status):
    name = answered(write_tender(tmp_path, SHAFT | {"Equipment": listed}), {"1": answer})
    (result,) = selected(write_beside(tmp_path, answers=name)).drives
    assert (result.machine, result.status) == (machine, status)
    assert status == "ok" or result.readable.named.written == listed


def test_nothing_that_the_customer_wrote_is_dropped_in_silence(tmp_path):
    def write_around(sheet):
        sheet["G7"] = "but see drawing"
        sheet.parent.worksheets[1]["F2"] = "now 200 kW"

    name = answered(write_tender(tmp_path, SHAFT | {"Angle": ""}), {"1": 3}, change=write_around)
    said = notes(selected(write_beside(tmp_path, answers=name)))
    assert "cell G7: Answer = but see drawing: This is no answer" in said
    assert "Another sheet was changed too." in said


def test_an_answer_outlives_a_new_quantity_but_not_a_new_speed(tmp_path):
    row = SHAFT | {"Remarks": "VFD", "Qty": 1}
    name = answered(write_tender(tmp_path, row), {"1": 250})
    more = selected(write_tender(tmp_path, row | {"Qty": 2}, answers=name))
    assert (more.drives[0].status, notes(more)) == ("ok", "")
    faster = selected(write_tender(tmp_path, row | {"Speed": 300}, answers=name))
    assert open_ids(faster.drives[0]) == ["inverter"]


@pytest.mark.parametrize(
    ("answer", "status"),
    [
        ("Sí, se acepta", "ok"),
        ("We agree.", "ok"),
        ("No se acepta", "review"),
        ("yes if", "review"),
    ],
)
def test_consent_in_a_short_sentence(tmp_path, answer, status):
    project = write_tender(tmp_path, COUPLING | {"Remarks": "ATEX"})
    answered(project, {"1": answer})
    assert selected(write_beside(tmp_path, answers="answers.xlsx")).drives[0].status == status
