"""The page, in a real headless Chromium."""

import re
import shutil
import zipfile

import pytest
import yaml
from playwright.sync_api import expect, sync_playwright

import reportgen
from tests.pages import Document
from tests.trains.support import mill, write_trains
from tests.web.test_web_api import INPUTS, PROJECTS, serving

CHROMIUM = next(
    filter(None, map(shutil.which, ("google-chrome", "chromium", "chromium-browser"))), None
)

pytestmark = pytest.mark.skipif(
    not CHROMIUM, reason="the page's tests need Chromium; there is none"
)

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def server():
    with serving() as address:
        yield address


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def page(browser, server):
    context = browser.new_context(locale="en-GB")
    page, faults, asked = context.new_page(), [], []
    page.set_default_timeout(120_000)
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: asked.append(request.url))
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(server)
    expect(field(page, "tag")).to_be_visible()
    yield page
    context.close()
    assert faults == []
    assert [url for url in asked if url.startswith("http") and not url.startswith(server)] == []


def field(page, name, position=0):
    return page.locator(f'[id="project.drives.{position}.{name}"]')


def type_the_pump(page):
    for name, text in {"power": "75 kW", "speed": "1780", "angle": "5", "length": "1200"}.items():
        field(page, name).fill(text)
    field(page, "machine").select_option("centrifugal_pump")
    expect(page.locator("#result .code")).to_contain_text("120.2")


def open_files(page, *paths):
    with page.expect_file_chooser() as chooser:
        page.click("#open")
    chooser.value.set_files(paths)


def downloaded(page, button, folder):
    with page.expect_download() as download:
        page.click(button)
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_type_a_drive_switch_to_russian_and_download_its_pdf(page, tmp_path):
    type_the_pump(page)
    expect(page.locator("#result .verdict")).to_have_text("suitable")
    expect(page.locator(".smaller")).to_contain_text(re.compile(r"S 100\.2.*Bearing life"))
    # 20 000 h are required of the 22 888 h that it lasts.
    expect(page.get_by_role("img", name=re.compile(r"^87\s%"))).to_be_visible()
    field(page, "power").fill("12.5 PS")
    field(page, "speed").fill("1160")
    field(page, "angle").fill("3.5")
    field(page, "length").fill("800")
    field(page, "machine").select_option("mixer")
    expect(page.locator("#result .code")).to_contain_text("075.1")  # B-02 of tender-pt.csv

    page.select_option("#language", "ru")
    expect(page.get_by_label("Мощность")).to_have_value("12.5 PS")
    page.get_by_role("button", name="Документы").click()
    expect(page.locator("#preview")).to_have_attribute("src", re.compile("^blob:"))
    pdf = downloaded(page, "#download", tmp_path)
    assert pdf.name == "Q-1_D-1_selection_ru.pdf"
    assert all(words in Document(pdf).text for words in ("075.1", "Мощность"))


def test_an_error_stands_at_its_field(page):
    expect(field(page, "angle")).to_have_accessible_description(re.compile("Deflection angle: 5"))
    type_the_pump(page)
    field(page, "power").fill("75")
    expect(field(page, "power")).to_have_accessible_description(re.compile("The unit is missing"))
    expect(field(page, "power")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#result")).not_to_contain_text("120.2")


def test_only_the_fields_of_the_family_show(page):
    expect(field(page, "length")).to_be_visible()
    expect(field(page, "phase")).to_be_hidden()
    field(page, "catalog").select_option("stieber")
    expect(field(page, "clamp_length")).to_be_visible()
    expect(field(page, "length")).to_have_count(0)


def test_the_keyboard_is_enough(page):
    field(page, "power").focus()
    for text in ("75 kW", "1780", "", "", "Centrifugal", "", "5", "1200"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    expect(page.locator("#result .code")).to_contain_text("120.2")


def test_drop_a_list_correct_a_column_and_reload(page):
    type_the_pump(page)
    dropped = page.evaluate_handle(
        "bytes => { const data = new DataTransfer(); data.items.add(new File([new Uint8Array(bytes)], 'lista.csv')); return data; }",
        list((INPUTS / "tender-pt.csv").read_bytes().replace(b"Comprimento", b"Vao livre")),
    )
    page.dispatch_event("body", "drop", {"dataTransfer": dropped})
    expect(page.locator("#column-1")).to_have_value("power")
    expect(page.locator("#column-5")).to_have_value("")
    page.select_option("#column-5", "length")
    expect(page.locator("#unit-5")).to_have_value("mm")
    page.reload()
    rows = page.locator("#overview tbody tr")
    expect(rows).to_contain_text(["120.2", "075.1", "cell B7"])
    expect(page.locator("#overview tr.invalid")).to_contain_text("B-03")
    page.click("#remove-list")
    expect(field(page, "power")).to_have_value("75 kW")


def test_upload_a_workbook(page):
    open_files(page, INPUTS / "tender-ru.xlsx")
    expect(page.locator("#overview tbody tr")).to_have_count(3)
    expect(page.locator("#overview tbody tr").first).to_contain_text("120.2")


@pytest.mark.slow
def test_a_project_comes_back_whole_and_builds_the_same_bytes(page, tmp_path):
    source = yaml.safe_load((PROJECTS / "duty-cycle.yaml").read_text("utf-8"))
    source |= {"documents": ["datasheet"], "terms": {"payment": {"en": "30 days", "pt": "30 dias"}}}
    (tmp_path / "in.yaml").write_text(yaml.safe_dump(source), "utf-8")
    open_files(page, tmp_path / "in.yaml", PROJECTS / "logs/roller-table.csv")
    expect(field(page, "tag")).to_have_value("MX-1")
    field(page, "tag").fill("<b>MX</b>")
    page.reload()
    expect(page.locator("#row-0")).to_have_text("<b>MX</b>")
    saved = downloaded(page, "#save", tmp_path)
    source["drives"][0]["tag"] = "<b>MX</b>"
    assert yaml.safe_load(saved.read_text("utf-8")) == source

    page.get_by_role("button", name="Documents").click()
    archive = zipfile.ZipFile(downloaded(page, "#zip", tmp_path))
    archive.extract("logs/roller-table.csv", tmp_path)
    files = reportgen.build(saved, tmp_path / "out").files
    assert len(files) == 2
    assert all(
        archive.read(f"out/{f.path}") == (tmp_path / "out" / f.path).read_bytes() for f in files
    )


def test_the_finder_and_the_advisor(page):
    page.get_by_role("button", name="Find a replacement").click()
    for name, text in {
        "bolt_circle": "196",
        "holes": "8",
        "diameter": "225",
        "centring": "140",
    }.items():
        page.fill(f'[id="find.{name}"]', text)
    sizes = page.locator("#find-answer td:nth-child(2)")
    expect(sizes).to_contain_text(["2502", "S 225.7", "R 198.8", "R 208.8"])
    page.fill('[id="find.code"]', "nonsense")
    expect(page.locator("#find-fields")).to_contain_text("This is not an order code")
    page.get_by_role("button", name="Choose a coupling type").click()
    page.fill('[id="advise.angle"]', "10")
    expect(page.locator("#advise-answer tbody tr").first).to_contain_text("Cardan shaft")


@pytest.mark.parametrize("code", ["en", "pt", "es", "ru"])
def test_it_fits_a_tablet(page, code):
    page.set_viewport_size({"width": 768, "height": 1024})
    type_the_pump(page)
    page.select_option("#language", code)
    expect(page.locator("html")).to_have_attribute("lang", code)
    page.click("#drive-more-summary")
    assert page.evaluate("document.documentElement.scrollWidth") == 768
    hidden = "parts => parts.map(part => part.scrollWidth - part.clientWidth)"
    assert page.locator("#result .scroll").evaluate_all(hidden) == [0, 0]


def test_a_project_of_trains_shows_its_parts_and_gives_a_trains_sheet(page, tmp_path):
    open_files(page, write_trains(tmp_path, mill()))
    expect(page.locator("#overview tbody tr")).to_have_count(2)
    page.get_by_role("button", name="LM-1/spindle").click()
    expect(page.locator("#result .code")).to_contain_text("390.8")
    page.get_by_role("button", name="Documents").click()
    page.select_option("#document", "train")
    expect(page.locator("#preview")).to_have_attribute("src", re.compile("^blob:"))
    assert "Campbell diagram" in Document(downloaded(page, "#download", tmp_path)).text
