"""A customer's list, in Chromium."""

import openpyxl
import pytest
import yaml
from playwright.sync_api import expect

from tests.pages import Document
from tests.support import PUMP, drive
from tests.web.browsing import (
    HEAD,
    at,
    cell,
    downloaded,
    drop,
    enter,
    field,
    go,
    grid_row,
    open_files,
    pumps,
    settle,
    stored,
    type_the_pump,
)
from tests.web.client import INPUTS, PROJECTS, serving


@pytest.mark.slow
def test_edit_cells_and_many_rows_of_a_long_list(page):
    drop(page, "list.csv", pumps(500))
    expect(page.locator("#count-ok")).to_have_text("suitable: 500")
    assert page.locator("#drive-grid tr").count() < 40
    enter(cell(page, "P-2", "speed"), "fast")
    expect(cell(page, "P-3", "speed")).to_be_focused()
    page.click("#count-invalid")
    expect(page.locator("#drive-grid td.status")).to_have_text(["invalid input"])
    reason = grid_row(page, "P-2").locator(".reason")
    expect(reason).to_contain_text("Speed of the prime mover: This is not a number")
    cell(page, "P-2", "speed").fill("1480")
    page.click("#count-all", delay=200)  # the press ends the edit, and the click must still count
    page.fill("#filter", "p-50")
    at(page, "drive-grid:pick").check()
    page.select_option("#bulk-key", "power")
    enter(page.locator("#bulk-value"), "90")
    expect(cell(page, "P-500", "power")).to_have_value("90 kW")
    cell(page, "P-50", "pick").uncheck()
    page.click("#skip-rows")
    expect(page.locator("#count-skipped")).to_have_text("skipped: 1")
    page.click("#defaults-fold-summary")
    page.select_option("#add-default", "life")
    page.keyboard.type("5000")
    page.fill("#filter", "")
    page.locator("#drive-grid").evaluate("box => box.scrollTo(0, 1e6)")
    expect(grid_row(page, "P-500")).to_contain_text("skipped")
    project = stored(page)
    assert project["defaults"] == {"life": "5000"}
    assert project["overrides"] == {
        "P-2": {"speed": "1480"},
        "P-50": {"power": "90 kW"},
        "P-500": {"power": "90 kW", "skip": "yes"},
    }


@pytest.mark.slow
def test_correct_a_column_and_reload(page):
    drop(
        page,
        "lista.csv",
        (INPUTS / "tender-pt.csv").read_bytes().replace(b"Comprimento", b"Vao livre"),
    )
    page.click("#columns-summary:has-text('ignored')")
    expect(page.locator("#column-1")).to_have_value("power")
    page.select_option("#column-5", "length")
    expect(page.locator("#unit-5")).to_have_value("mm")
    page.reload()
    expect(grid_row(page, "B-02")).to_contain_text("075.1")
    cell(page, "B-03", "tag").click()
    expect(page.locator("#result")).to_contain_text("cell B7")
    page.click("#remove-list")
    expect(field(page, "power")).to_have_value("")
    page.click("#undo-removal")
    expect(grid_row(page, "B-02")).to_contain_text("075.1")


def test_the_unit_of_one_list_does_not_stick_to_the_next(page):
    bare = "Tag;Machine;Power;Speed;Angle;Length\n{};Centrifugal pump;90;1780;5;1200\n"
    drop(page, "list.csv", bare.format("A"))
    enter(at(page, "question-0:value"), "cv")
    expect(cell(page, "A", "power")).to_have_value("90 cv")
    drop(page, "list.csv", bare.format("B"))
    expect(cell(page, "B", "power")).to_have_value("90")
    expect(page.locator("#questions")).to_contain_text("in which unit")
    assert "columns" not in stored(page)


@pytest.mark.slow
def test_an_unknown_machine_is_asked_once_and_remembered(page):
    rows = HEAD + "{0}1;Zorblax 1;75;1780;5;1200\n{0}2;Zorblax 2;75;1780;5;1200\n"
    page.select_option("#language", "pt")
    drop(page, "a.csv", rows.format("A"))
    expect(page.locator(".questions li")).to_have_count(1)
    at(page, "question-0:value").fill("bomba centrifuga")
    page.get_by_role("option", name="Bomba centrífuga", exact=True).click()
    expect(page.locator("#count-ok")).to_have_text("adequado: 2")
    assert stored(page)["words"] == {"machines": {"Zorblax": "centrifugal_pump"}}
    page.reload()
    expect(page.locator("#count-ok")).to_be_visible()
    drop(page, "b.csv", rows.format("B"))
    expect(grid_row(page, "B2")).to_contain_text("120.2")
    expect(page.locator("#notice")).to_contain_text("Zorblax")


@pytest.mark.slow
def test_choose_sheets_and_edit_one_of_two_rows_with_one_tag(page, tmp_path):
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("South")):
        for line in pumps(1).splitlines():
            sheet.append(line.split(";"))
    book.save(tmp_path / "areas.xlsx")
    open_files(page, tmp_path / "areas.xlsx")
    expect(page.locator("#count-invalid")).to_contain_text("1")
    cell(page, "South row 2", "tag").click()
    at(page, "project.overrides.South_row_2.tag").fill("P-2")
    expect(page.locator("#count-ok")).to_have_text("suitable: 2")
    page.uncheck("#sheet-1")
    page.locator("#faults li", has_text="no such row").get_by_role("button").click()
    expect(page.locator("#count-ok")).to_have_text("suitable: 1")
    assert stored(page)["sheet"] == ["Sheet"]


@pytest.mark.slow
def test_an_edit_takes_its_row_out_of_an_override_for_several(page, tmp_path):
    (tmp_path / "list.csv").write_text(pumps(3))
    (tmp_path / "p.yaml").write_text(
        'number: 1\ndrives: list.csv\noverrides: {"P-1, P-2": {angle: 3}, P-3: skip}'
    )
    open_files(page, tmp_path / "p.yaml", tmp_path / "list.csv")
    expect(cell(page, "P-2", "angle")).to_have_value("3")
    enter(cell(page, "P-2", "angle"), "4 °")
    enter(cell(page, "P-3", "angle"), "6 °")
    settle(page)
    expect(page.locator("#count-ok")).to_have_text("suitable: 2")
    assert stored(page)["overrides"] == {
        "P-1": {"angle": "3"},
        "P-2": {"angle": "4 °"},
        "P-3": {"skip": "yes", "angle": "6 °"},
    }


@pytest.mark.slow
def test_a_tender_from_the_dropped_file_to_the_reopened_quotation(tab, tmp_path):
    (folder := tmp_path / "tenders").mkdir()
    tender = (INPUTS / "steelworks-tender.xlsx").read_bytes()
    with serving(folder, "--engine", "plutoprint") as address:
        page = tab(address)
        page.select_option("#language", "pt")
        drop(page, "edital.xlsx", tender)
        at(page, "question-0:yes").click()  # a gear coupling for the grid coupling
        expect(page.locator("#count-invalid")).to_have_count(0)
        drop(page, "precos.csv", "Tamanho;Preço\nRF140;1000,00\n")
        expect(page.locator("#notice")).to_contain_text("precos.csv")
        go(page, "quotation")
        at(page, "project.currency").fill("BRL")
        at(page, "project.discount").fill("10")
        at(page, "project.taxes:add").click()
        at(page, "project.taxes.0.name").fill("IPI")
        at(page, "project.taxes.0.rate").fill("6,5")
        enter(cell(page, "BB-104", "price", "price-grid"), "250,00")
        # (7 × 1000 + 4 × 250) × 0.9 × 1.065
        expect(page.locator("#sums .total")).to_contain_text("R$ 7.668,00")
        page.click("#save")
        expect(page.locator("#save-state")).to_have_text("Salvo em Q-1.yaml")
    assert (folder / "edital.xlsx").read_bytes() == tender

    with serving(folder / "Q-1.yaml", "--engine", "plutoprint") as address:
        page = tab(address)
        page.select_option("#language", "pt")
        go(page, "quotation")
        expect(page.locator("#sums .total")).to_contain_text("R$ 7.668,00")
        go(page, "documents")
        expect(page.locator("#document")).to_have_value("quotation")
        text = " ".join(Document(downloaded(page, "#download", tmp_path)).text.split())
    assert all(words in text for words in ("Proposta comercial", "7.668,00", "CP-404"))


@pytest.mark.slow
def test_a_list_with_its_log_and_prices_all_go_to_the_new_project(page, tmp_path):
    type_the_pump(page)
    (tmp_path / "prices.csv").write_text("size;price\nS 120.2;5\n")
    (tmp_path / "list.csv").write_text(
        "tag;duty;machine;angle;length\nA;roller-table.csv;fan;5;1500\n"
    )
    open_files(
        page, tmp_path / "prices.csv", PROJECTS / "logs/roller-table.csv", tmp_path / "list.csv"
    )
    expect(page.locator("#result .code")).to_contain_text(" T ")
    expect(page.locator("#attached-summary")).to_have_text("Attached files: 3")
    expect(page.locator("#count-invalid")).to_have_count(0)
    assert stored(page) == {"number": "Q-2", "drives": "list.csv", "price_list": "prices.csv"}


@pytest.mark.slow
def test_an_override_of_a_typed_drive_shows_at_its_field(page):
    drop(
        page,
        "p.yaml",
        yaml.safe_dump(
            {"number": "1", "drives": [PUMP], "overrides": {PUMP["tag"]: {"power": "750 kW"}}}
        ),
    )
    message = at(page, "project.drives.0.power:message")
    expect(message).to_contain_text("“750 kW” in its place")
    message.get_by_role("button").click()
    expect(page.locator("#result .code")).to_contain_text("120.2")


@pytest.mark.slow
def test_a_bare_number_has_the_unit_that_its_cell_showed(page):
    drop(page, "list.csv", pumps(2).replace("(kW)", "(cv)").replace(";75;", ";75hp;", 1))
    enter(cell(page, "P-1", "power"), "80")
    expect(cell(page, "P-1", "power")).to_have_value("80 hp")
    enter(cell(page, "P-2", "power"), "300 kW")
    enter(cell(page, "P-2", "power"), "310")
    expect(cell(page, "P-2", "power")).to_have_value("310 kW")
    drop(page, "p.yaml", yaml.safe_dump({"drives": [drive(length="47 in"), drive(tag="B")]}))
    enter(length := at(page, "drive-grid:drives.0:length"), "48")
    expect(length).to_have_value("48 in")


@pytest.mark.slow
def test_a_typed_answer_is_remembered_and_a_bad_one_says_why(page):
    rows = HEAD + "{0}1;Zorblax;75;1780;5;1200\n{0}2;Fan;75;fast;5;1200\n"
    drop(page, "a.csv", rows.format("A"))
    machine, speed = (page.locator(".questions li", has_text=tag) for tag in ("A1", "A2"))
    enter(speed.locator("input"), "1.000")
    expect(speed).to_contain_text("1.000: This can mean 1000 or 1.")
    enter(machine.locator("input"), "Blip")
    expect(machine).to_contain_text("“Blip” does not settle this.")
    enter(machine.locator("input"), "heavy")
    expect(grid_row(page, "A1")).to_contain_text("suitable")
    drop(page, "b.csv", rows.format("B"))
    expect(grid_row(page, "B1")).to_contain_text("suitable")
    assert stored(page)["words"] == {"machines": {"Zorblax": "other_heavy"}}


@pytest.mark.slow
def test_in_the_next_issue_of_a_list_an_edit_follows_its_item_or_warns(page, tmp_path):
    head, duty = HEAD.replace("Tag", "Item"), ";Centrifugal pump;75;1780;5;1200\n"
    drop(page, "list.csv", f"{head}10{duty}{duty}")
    enter(cell(page, "item 10", "power"), "90")
    enter(cell(page, "row 3", "angle"), "3")
    (tmp_path / "next.csv").write_text(f"{head}5{duty}{duty}10{duty}")
    with page.expect_file_chooser() as chooser:
        at(page, "project.drives:file").click()
    chooser.value.set_files(tmp_path / "next.csv")
    expect(page.locator("#alert")).to_contain_text("without a tag or an item of their own: 1.")
    expect(cell(page, "item 5", "power")).to_have_value("75 kW")
    expect(cell(page, "item 10", "power")).to_have_value("90 kW")
