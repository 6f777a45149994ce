"""The maintenance plan and the list of spares."""

from itertools import groupby

import openpyxl
import pytest

import reportgen
from reportgen.core.messages import msg
from reportgen.documents.content.maintenance import Planned
from reportgen.families.upkeep import Task
from tests.families.sound_drives import sound_drive
from tests.formats.engines import ENGINES
from tests.html_pages import text_of
from tests.pages import Document
from tests.released_support import write_html_for_pdf
from tests.support import drive, loaded, write_project

PLANT = (
    drive(quantity=2),
    drive(tag="P-102", hours_per_day=8, description="=1+1"),
    drive(tag="P-103", length=1500),
    drive(tag="INEC", catalog=["inec", "voith"], hours_per_day=8),
    loaded(30000, tag="MILL", flange="K"),
    sound_drive("renold_gear", tag="GEAR"),
    sound_drive("renold_jaw", tag="JAW-1", shaft_out=28),
    sound_drive("renold_jaw", tag="JAW-2", quantity=3),
    sound_drive("din116", tag="DIN"),
    drive(tag="NONE", length=100),
)


def build(folder, *drives, **header):
    with pytest.MonkeyPatch.context() as patch:
        write_html_for_pdf(patch)
        project = write_project(folder, *drives, **header)
        report = reportgen.build(project, folder, documents="maintenance,spares", jobs=1)
    assert report.problems == []
    return {(file.document, file.suffix): folder / file.path for file in report.files}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return build(tmp_path_factory.mktemp("plant"), *PLANT, date="2026-03-10")


def table(path, sheet=0):
    heads, *rows = openpyxl.load_workbook(path).worksheets[sheet].values
    plain = (
        [own.replace("\u00a0", " ") if isinstance(own, str) else own for own in row] for row in rows
    )
    return [dict(zip(heads, row, strict=True)) for row in plain]


def spares(files, part):
    rows = table(files["spares", "xlsx"])
    return {
        (row["Description"], row["Order code"]): (row["Installed"], row["Used in"])
        for row in rows
        if row["Part"] == part
    }


def test_both_come_as_pdf_and_as_xlsx(files):
    assert {path.name for path in files.values()} == {
        f"T-1_{name}_en.{suffix}"
        for name in ("maintenance", "spares")
        for suffix in ("pdf", "xlsx")
    }


def test_each_interval_and_grease_says_whose_it_is(files):
    columns = ("Interval in days", "Source of the interval", "Grease", "Source of the grease")
    rows = {
        (row["Tag"], row["Work"]): tuple(row[name] for name in columns)
        for row in table(files["maintenance", "xlsx"])
    }
    plain, ours, makers = (
        "Lithium grease EP2, without solid additives",
        "our proposal",
        "the maker's advice",
    )
    assert rows["P-101", "Greasing"] == (30, ours, plain, ours)
    assert rows["P-102", "Greasing"] == (60, ours, plain, ours)
    assert rows["INEC", "Greasing"] == (
        60,
        makers,
        "Lithium grease EP2 with molybdenum disulphide",
        makers,
    )
    assert rows["GEAR", "Greasing"] == ("ask the maker", None, "ask the maker", None)
    assert rows["JAW-1", "Inspection"] == (365, ours, None, None)
    assert ("JAW-1", "Greasing") not in rows


def test_the_calendar_begins_in_the_month_after_the_project(files):
    rows = table(files["maintenance", "xlsx"], sheet=1)
    due = {
        (row["Tag"], row["Work"]): [month for month, box in row.items() if box == "□"]
        for row in rows
    }
    assert due["P-102", "Greasing"] == ["May", "Jul", "Sept", "Nov", "Jan", "Mar"]
    assert (len(due["P-101", "Greasing"]), due["DIN", "Inspection"], due["GEAR", "Greasing"]) == (
        12,
        ["Mar"],
        [],
    )
    page = text_of(files["maintenance", "pdf"])
    assert "Calendar 2026–2027" in page
    assert page.count("□") == sum(map(len, due.values()))


@pytest.mark.parametrize(
    ("days", "boxes"),
    [
        (1, ["30×□"] * 12),
        (14, ["□□□"] * 12),
        (59, ["□"] * 12),
        (180, ([""] * 5 + ["□"]) * 2),
        (730, [""] * 12),
    ],
)
def test_no_work_in_the_calendar_is_late(days, boxes):
    assert Planned(Task(msg("Greasing"), (), days)).boxes == boxes


def test_identical_shafts_are_added_up_and_an_alternative_is_not(files):
    shafts = {code: found for (_, code), found in spares(files, "Cardan shaft").items()}
    assert shafts["S T 120.2 S 120 / S 120 S 1180"] == (3, "P-101 (2), P-102 (1)")
    assert shafts["S T 120.2 S 120 / S 120 S 1480"] == (1, "P-103 (1)")


def test_a_cross_has_a_number_only_where_its_catalogue_does(files):
    assert spares(files, "Journal cross with its bearings") == {
        ("bearing diameter 27 mm, span 81.7 mm", "CR 1020"): (2, "INEC (2)"),
        ("for R 250.8", "no number in the catalogue"): (2, "MILL (2)"),
        ("for S 120.2", "no number in the catalogue"): (8, "P-101 (4), P-102 (2), P-103 (2)"),
    }


def test_bolts_are_counted_for_both_flanges_and_get_no_length_that_the_catalogue_lacks(files):
    bolts = {
        size.split(", class")[0]: count
        for (size, _), (count, _) in spares(files, "Hexagon head bolt").items()
    }
    assert list(bolts.items()) == [
        ("M8, length to suit flange DIN 100 of 2405", 12),
        ("M10 × 30", 4 * 2 * 8),
        ("M12, length to suit DIN 116 d 50", 4),
        ("M16 × 75", 2 * 4),
        ("M20 × 70", 2 * 8),
    ]
    assert spares(files, "Split sleeve") == {("Ø28 mm × 36 mm", "standard part"): (8, "MILL (8)")}
    assert spares(files, "Set of washers for a split sleeve") == {
        ("bore 17 mm", "standard part"): (8, "MILL (8)")
    }


def test_a_coupling_that_is_turned_end_for_end_is_the_same_spare(tmp_path):
    first = sound_drive("renold_jaw", tag="A", shaft_in=28, shaft_out=30)
    files = build(tmp_path, first, first | {"tag": "B", "shaft_in": 30, "shaft_out": 28})
    assert list(spares(files, "Jaw coupling").values()) == [(2, "A (1), B (1)")]


def test_the_sheet_by_tag_has_each_drives_parts_together(files):
    tags = [tag for tag, _ in groupby(row["Tag"] for row in table(files["spares", "xlsx"], 1))]
    assert tags == [own["tag"] for own in PLANT[:-1]]


def test_a_printed_sheet_says_whose_it_is(tmp_path):
    files = build(tmp_path, drive(), title="R&D " * 40, paper="Letter")
    for sheet in openpyxl.load_workbook(files["maintenance", "xlsx"]):
        assert sheet.oddHeader.left.text.startswith("Maintenance plan · T-1 · R&&D")
        assert len(str(sheet.oddHeader)) < 255
        assert sheet.page_setup.paperSize == 1


def test_the_calendar_names_a_drive_once_with_its_quantity_and_intervals(files):
    calendar = text_of(files["maintenance", "pdf"]).partition("Calendar 2026")[2]
    assert "P-101 × 2 Greasing every 30 days □" in calendar
    assert calendar.count("P-101") == 1


def test_couplings_with_other_bores_share_their_element(files):
    assert [count for count, _ in spares(files, "Jaw coupling").values()] == [1, 3]
    assert list(spares(files, "Elastomer element").values()) == [(4, "JAW-1 (1), JAW-2 (3)")]


def test_other_bolts_are_listed_in_their_own_class(tmp_path):
    files = build(tmp_path, drive(), drive(tag="B", bolts={"class": "8.8"}))
    assert [size.split(", ")[1] for size, _ in spares(files, "Hexagon head bolt")] == [
        "class 8.8",
        "class 10.9",
    ]


def test_a_lines_sections_share_their_bolts_and_differ_by_their_yokes(tmp_path):
    line = {"supports": 2, "sections": [2300, 2300, 1800], "angles": [2, 4, 4.5, 1]}
    files = build(tmp_path, drive(speed=1180, angle=None, length=6400, **line))
    sections = spares(files, "Cardan shaft")
    assert sorted("turned by 90°" in details for details, _ in sections) == [False, False, True]
    # Four joints; two flanges at the machines and two at the supports, with 8 bolts each.
    assert [count for count, _ in spares(files, "Journal cross with its bearings").values()] == [4]
    assert [count for count, _ in spares(files, "Hexagon head bolt").values()] == [16, 16]


def test_a_drive_without_a_part_is_named_everywhere(files):
    assert all("NONE (no size fits)" in text_of(path) for path in files.values())


def test_a_users_text_is_no_formula(files):
    sheet = openpyxl.load_workbook(files["maintenance", "xlsx"]).worksheets[0]
    assert {cell.data_type for cell in sheet["B"] if cell.value == "=1+1"} == {"s"}


def test_a_project_without_any_part_still_gets_them(tmp_path):
    files = build(tmp_path, drive(length=100))
    assert ["P-101 (no size fits)" in text_of(path) for path in files.values()] == [True] * 4


@pytest.mark.slow
@pytest.mark.parametrize("engine", ENGINES)
def test_pages(tmp_path, engine):
    project = write_project(tmp_path, *PLANT, formats="pdf")
    report = reportgen.build(
        project, tmp_path, documents="maintenance,spares", languages="pt,ru", engine=engine
    )
    assert (report.problems, len(report.files)) == ([], 4)
    for file in report.files:
        assert list(Document(tmp_path / file.path).faults()) == [], file.path
