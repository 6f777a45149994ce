"""That the page loses no work, in Chromium."""

import re
import time
import zipfile

import pytest
import yaml
from playwright.sync_api import expect

import reportgen
from tests.pages import Document
from tests.web.browsing import (
    at,
    downloaded,
    drop,
    field,
    go,
    open_files,
    pumps,
    settle,
    stored,
    type_the_pump,
)
from tests.web.client import LOGO, PROJECTS, ask, serving


def prices(amount):
    return f"size;price\nS 120.2;{amount}\n"


def expect_total(page, total):
    go(page, "quotation")
    expect(page.locator("#sums .total")).to_contain_text(total)


def test_two_tabs_on_two_projects_keep_their_drives_and_prices(tab, server):
    first = tab(server)
    type_the_pump(first)
    second = tab(server)
    go(second, "projects")
    second.click("#new")
    expect(at(second, "project.number")).to_have_value("Q-2")
    type_the_pump(second)
    for page, amount in ((first, 100), (second, 200)):
        drop(page, "prices.csv", prices(amount))
        expect(page.locator("#notice")).to_contain_text("this project's price list")
        go(page, "quotation")
        at(page, "project.currency").fill("EUR")
        expect_total(page, f"€{amount}.00")
    first.reload()
    expect_total(first, "€100.00")
    go(first, "projects")
    expect(first.locator("#recent tbody tr")).to_contain_text(["Q-2", "Q-1"])


@pytest.mark.slow
def test_two_tabs_on_one_project_follow_each_other(tab, server):
    older = tab(server)
    type_the_pump(older)
    newer = tab(older.url)
    newer.click("#add-drive")
    expect(older.locator("#notice")).to_contain_text("changed in another tab")
    field(older, "speed").fill("1480")
    expect(at(newer, "drive-grid:drives.0:speed")).to_have_value("1480")
    assert len(stored(older)["drives"]) == 2


@pytest.mark.slow
def test_a_tab_that_missed_a_change_goes_on_with_a_copy(tab, server):
    older = tab(server)
    type_the_pump(older)
    older.evaluate(
        "import('./static/keeping/store.js').then(({ news }) => { news.close(); news.postMessage = () => {}; })"
    )
    newer = tab(older.url)
    newer.click("#add-drive")
    settle(newer)
    field(older, "speed").fill("1480")
    expect(older.locator("#alert")).to_contain_text("goes on with a copy")
    for page, speeds in ((newer, ["1780", None]), (older, ["1480"])):
        page.reload()
        expect(field(page, "tag", len(speeds) - 1)).to_be_visible()
        assert [own.get("speed") for own in stored(page)["drives"]] == speeds


@pytest.mark.slow
def test_the_company_is_entered_once_and_earlier_projects_keep_their_prices(page):
    type_the_pump(page)
    go(page, "company")
    at(page, "project.brand.currency").fill("EUR")
    at(page, "project.brand.terms.payment").fill("30 days")
    at(page, "project.brand.terms.payment:languages").click()
    at(page, "project.brand.terms.payment.pt").fill("30 dias")
    drop(page, "prices.csv", prices(100))
    expect(page.locator("#notice")).to_contain_text("company's price list")
    go(page, "projects")
    page.click("#new")
    expect(at(page, "project.number")).to_have_value("Q-2")
    type_the_pump(page)
    expect_total(page, "€100.00")
    assert stored(page)["brand"]["terms"] == {"payment": {"en": "30 days", "pt": "30 dias"}}
    go(page, "company")
    drop(page, "prices.csv", prices(300))
    expect(page.locator("#notice")).to_contain_text("company's price list")
    expect_total(page, "€300.00")
    go(page, "projects")
    page.locator("#recent").get_by_role("button", name="Q-1").click()
    expect(at(page, "project.number")).to_have_value("Q-1")
    expect_total(page, "€100.00")
    go(page, "company")
    page.click("#use-company")
    expect_total(page, "€300.00")


@pytest.mark.slow
def test_save_keeps_comments_and_spares_a_file_that_changed(tab, tmp_path):
    text = "# Ours\nnumber: '0100'\ndrives:\n  - tag: A   # the first\n    speed: 1480\n"
    (path := tmp_path / "p.yaml").write_text(text)
    with serving(path) as address:
        page = tab(address)
        field(page, "speed").fill("1780")
        expect(page.locator("#save-state")).to_contain_text("not yet saved")
        page.keyboard.press("Control+s")
        expect(page.locator("#save-state")).to_have_text("Saved in p.yaml")
        assert path.read_text() == text.replace("1480", "1780")
        path.write_text(theirs := text.replace("1480", "990"))
        field(page, "speed").fill("3000")
        page.click("#save")
        page.click("#load-file")
        expect(field(page, "speed")).to_have_value("990")
        assert path.read_text() == theirs
        go(page, "projects")
        page.locator("#recent tr", has_text="(copy)").get_by_role("button", name="0100").click()
        expect(field(page, "speed")).to_have_value("3000")


@pytest.mark.slow
def test_what_the_first_release_stored_becomes_projects(page):
    old = {
        "project": {"number": "OLD", "drives": "l.csv"},
        "typedDrives": [{"tag": "T", "power": "5 kW"}],
    }
    page.evaluate(
        """([state, list]) => new Promise((done) => {
            localStorage.setItem("reportgen 1234", JSON.stringify(state));
            const opening = indexedDB.open("reportgen");
            opening.onupgradeneeded = () => opening.result.createObjectStore("files");
            opening.onsuccess = () => {
                const store = opening.result.transaction("files", "readwrite").objectStore("files");
                store.put([new File([list], "l.csv")], "reportgen 1234").onsuccess = () => done();
            };
        })""",
        [old | {"language": "es"}, pumps(2)],
    )
    page.goto(page.url.partition("#")[0])
    expect(page.locator("#count-ok")).to_have_text("apto: 2")
    go(page, "projects")
    at(page, "project-1234-typed").click()
    expect(field(page, "power")).to_have_value("5 kW")


@pytest.mark.slow
def test_a_download_opens_again_and_builds_the_same_bytes(page, tmp_path):
    source = yaml.safe_load((PROJECTS / "duty-cycle.yaml").read_text("utf-8"))
    source |= {
        "documents": ["datasheet"],
        "languages": ["en"],
        "terms": {"payment": {"en": "30 days"}},
    }
    source.pop("brand", None)
    (tmp_path / "in.yaml").write_text("# Keep me\n" + yaml.safe_dump(source), "utf-8")
    open_files(page, tmp_path / "in.yaml", PROJECTS / "logs/roller-table.csv")
    expect(field(page, "tag")).to_have_value("MX-1")
    field(page, "tag").fill("<b>MX</b>")
    expect(at(page, "drive-grid:drives.0:tag")).to_have_text("<b>MX</b>")
    bundle = downloaded(page, "#bundle", tmp_path)
    zipfile.ZipFile(bundle).extractall(tmp_path / "unpacked")
    text = (saved := tmp_path / "unpacked/project.yaml").read_text("utf-8")
    source["drives"][0]["tag"] = "<b>MX</b>"
    assert (yaml.safe_load(text), text[:9]) == (source, "# Keep me")

    address = page.url
    open_files(page, bundle)
    expect(page).not_to_have_url(address)
    go(page, "documents")
    archive = zipfile.ZipFile(downloaded(page, "#zip", tmp_path))
    files = reportgen.build(saved, tmp_path / "out").files
    assert len(files) == 2
    assert all(
        archive.read(f"out/{f.path}") == (tmp_path / "out" / f.path).read_bytes() for f in files
    )


@pytest.mark.slow
def test_a_preview_is_in_the_pages_language_and_is_not_rendered_again(page, tmp_path):
    type_the_pump(page)
    page.select_option("#language", "ru")
    expect(page.get_by_label("Мощность", exact=True).first).to_have_value("75 kW")
    rendered = []
    page.on("request", lambda request: rendered.extend(re.findall("page/document", request.url)))
    go(page, "documents")
    expect(page.locator("#preview")).to_have_attribute("src", re.compile("^blob:"))
    expect(at(page, "project.languages.ru")).to_be_checked()
    expect(at(page, "project.documents.quotation")).not_to_be_checked()
    pdf = downloaded(page, "#download", tmp_path)
    assert (pdf.name, len(rendered)) == ("Q-1_D-1_selection_ru.pdf", 1)
    assert all(words in Document(pdf).text for words in ("120.2", "Мощность"))


@pytest.mark.slow
@pytest.mark.parametrize("status", ["preview-status", "zip-status"])
def test_long_work_shows_its_progress_and_stops_when_cancelled(page, server, status):
    drop(page, "list.csv", pumps(400))
    expect(page.locator("#count-ok")).to_be_visible()
    go(page, "documents")
    route = "document?" if status == "preview-status" else "build?"
    with page.expect_request(lambda own: route in own.url and "=selection" not in own.url) as asked:
        page.select_option("#document", "book") if route == "document?" else page.click("#zip")
    progress = "/page/progress?ticket=" + re.search(r"ticket=([\d-]+)", asked.value.url)[1]
    expect(at(page, status)).to_contain_text(re.compile(r"[1-9]\d* / 1\d{3}"))
    assert ask(server, progress)[1]["total"] > 0
    at(page, f"{status}:cancel").click()
    expect(at(page, status)).to_have_text("Cancelled.")
    expect(at(page, status)).to_be_focused()
    # To its end, the work would take many minutes.
    assert any(time.sleep(0.1) or ask(server, progress)[1]["total"] == 0 for _ in range(200))


@pytest.mark.slow
def test_undo_reaches_the_fields_of_the_documents(page):
    go(page, "documents")
    at(page, "project:outputs-summary").click()
    at(page, "project.units").select_option("imperial")
    page.click("#undo")
    expect(at(page, "project.units")).to_have_value("")


@pytest.mark.slow
def test_a_dropped_pdf_is_refused_and_a_picture_can_become_the_logo(page):
    drop(page, "tender.pdf", b"%PDF-1.4")
    expect(page.locator("#alert")).to_contain_text("tender.pdf cannot be read")
    drop(page, "logo.svg", LOGO)
    page.click("#use-logo")
    expect(page.locator("#notice")).to_contain_text("is now the logo")
    assert stored(page)["brand"] == {"logo": "logo.svg"}
