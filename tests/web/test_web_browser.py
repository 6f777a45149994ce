"""One drive, a train and the look-ups, in a real headless Chromium."""

import re

import pytest
from playwright.sync_api import expect

from tests.web.browsing import (
    at,
    field,
    go,
    settle,
    stored,
    type_the_pump,
)


def test_a_new_page_is_calm_and_an_error_stands_at_its_field(page):
    settle(page)
    expect(page.locator("#result")).to_contain_text("The result appears here")
    expect(page.locator(".error, .wanted, [aria-invalid=true]")).to_have_count(0)
    field(page, "power").fill("75")
    expect(field(page, "power")).to_have_accessible_description(re.compile("The unit is missing"))
    expect(page.locator("[aria-invalid=true]")).to_have_count(1)
    expect(field(page, "angle")).to_have_accessible_description(re.compile("Deflection angle: 5"))
    type_the_pump(page)
    expect(page.locator("#result .verdict")).to_have_text("suitable")
    expect(page.locator(".smaller")).to_contain_text(re.compile(r"S 100\.2.*Bearing life"))
    # 20 000 h are required of the 22 888 h that it lasts.
    expect(page.get_by_role("img", name=re.compile(r"^87\s%"))).to_be_visible()
    field(page, "power").fill("75")
    expect(page.locator("#result")).not_to_contain_text("120.2")


def test_a_message_names_fields_that_are_in_sight(page):
    page.select_option("#language", "ru")
    expect(field(page, "shock")).to_be_hidden()
    field(page, "power").fill("75 кВт")
    message = at(page, "project.drives.0.machine:message")
    expect(message).to_contain_text("«Рабочая машина»")
    assert not re.search("[A-Za-z]", message.inner_text())
    for name in ("shock", "service_factor", "peak_torque", "machine"):
        expect(field(page, name)).to_be_visible()


def test_only_the_fields_of_the_family_show(page):
    expect(field(page, "length")).to_be_visible()
    expect(field(page, "phase")).to_be_hidden()
    for title in ("Duty cycle", "Comparison of catalogues", "Shaft line"):
        expect(page.locator("#drive summary", has_text=title)).to_be_visible()
    field(page, "catalog").select_option("stieber")
    expect(field(page, "clamp_length")).to_be_visible()
    expect(field(page, "phase")).to_have_count(0)


def test_a_removal_keeps_the_keyboard_and_can_be_undone(page):
    type_the_pump(page)
    page.click("#add-drive")
    expect(field(page, "tag", 1)).to_be_focused()
    at(page, "drive-grid:drives.0:tag").click()
    page.click("#remove-drive")
    settle(page)
    expect(field(page, "tag")).to_be_focused()
    expect(field(page, "tag")).to_have_value("D-2")
    page.click("#undo-removal")
    expect(page.locator("#result .code")).to_contain_text("120.2")
    assert [own["tag"] for own in stored(page)["drives"]] == ["D-1", "D-2"]


@pytest.mark.slow
def test_the_keyboard_is_enough(page):
    type_the_pump(page, machine="")
    field(page, "machine").focus()
    page.keyboard.type("pump centrif")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("#result .code")).to_contain_text("120.2")
    assert stored(page)["drives"][0]["machine"] == "centrifugal_pump"
    page.keyboard.press("Tab")
    expect(field(page, "service_factor")).to_be_focused()


@pytest.mark.slow
def test_the_decimals_of_two_drives_leave_a_third_alone(page):
    type_the_pump(page, angle="7,5")
    page.click("#add-drive")
    type_the_pump(page, 1, speed="1.780")
    expect(page.locator("#result .code")).to_contain_text("120.2")
    page.click("#add-drive")
    type_the_pump(page, 2, angle="5.5")
    expect(page.locator("#count-ok")).to_have_text("suitable: 3")
    assert stored(page)["drives"][1]["speed"] == "1780"
    field(page, "speed", 2).fill("1.480")
    at(page, "project.drives.2.speed:reading-0").click()
    expect(field(page, "speed", 2)).to_have_value("1480")


@pytest.mark.slow
def test_enter_a_line_a_comparison_and_a_train(page):
    type_the_pump(page, length="4500")
    at(page, "project.drives.0:line-summary").click()
    field(page, "supports").fill("1")
    expect(page.locator("#result .code")).to_contain_text(" + ")
    field(page, "supports").fill("")
    page.click("#compare-summary")
    page.check("#compare-inec")
    expect(page.locator("#result article")).to_have_count(2)

    page.click("#add-train")
    for name, text in {"power": "75 kW", "speed": "3560", "machine": "Centrifugal pump"}.items():
        at(page, f"project.trains.0.{name}").fill(text)
    page.click("#add-gearbox")
    page.keyboard.type("2")
    at(page, "project.trains.0.parts.1:up").click()
    at(page, "project.trains.0.parts.1:open").click()
    at(page, "project.trains.0.parts.1.angle").fill("5")
    at(page, "project.trains.0.parts.1.length").fill("1200")
    # Behind the gearbox it is the usual pump: 75 kW at 1780 rpm.
    expect(page.locator("#result .code")).to_contain_text(["120.2", "Drive train T1"])


def test_the_finder_and_the_advisor_lead_to_drives(page):
    go(page, "find")
    expect(page.locator("#find-sketch img").first).to_have_js_property("complete", True)
    assert page.locator("#find-sketch img").first.evaluate("image => image.naturalWidth") > 0
    for name, text in {
        "bolt_circle": "196",
        "holes": "8",
        "diameter": "225",
        "centring": "140",
    }.items():
        at(page, f"find.{name}").fill(text)
    sizes = page.locator("#find-answer td:nth-child(2)")
    expect(sizes).to_contain_text(["2502", "S 225.7", "R 198.8", "R 208.8"])
    page.locator("#find-answer tr", has_text="S 225.7").get_by_role("button").click()
    go(page, "find")
    at(page, "find.code").fill("nonsense")
    expect(page.locator("#find-fields")).to_contain_text("This is not an order code")
    at(page, "find.code").fill("R T 198.8 S 225 / S 225 R 1065")
    page.locator("#find-answer .headline", has_text="1065").get_by_role("button").click()
    expect(page.locator("#result .code")).to_have_text("R T 198.8 S 225 / S 225 R 1065")
    go(page, "advise")
    at(page, "advise.angle").fill("10")
    expect(page.locator("#advise-answer tbody tr").first).to_contain_text("Cardan shaft")
    page.get_by_role("button", name="Use as a drive: INEC").click()
    assert stored(page)["drives"] == [
        {"tag": "D-1", "catalog": "voith", "size": "S 225.7", "flange": "S 225"},
        {"tag": "D-2", "catalog": "voith", "part": "R T 198.8 S 225 / S 225 R 1065"},
        {"tag": "D-3", "catalog": "inec", "angle": "10"},
    ]


@pytest.mark.parametrize(
    "code", [*(pytest.param(c, marks=pytest.mark.slow) for c in ("en", "pt", "es")), "ru"]
)
def test_it_fits_an_upright_tablet(page, code):
    page.set_viewport_size({"width": 768, "height": 1024})
    type_the_pump(page)
    page.select_option("#language", code)
    expect(page.locator("html")).to_have_attribute("lang", code)
    settle(page)
    expect(page.locator(".checks td", has_text=re.compile(r"20\s000.*22\s888"))).to_be_visible()
    hidden = "parts => parts.map(part => part.scrollWidth - part.clientWidth)"
    assert page.locator("#result .scroll").evaluate_all(hidden) == [0, 0]
    for view in ("drives", "quotation", "company", "find", "advise", "projects"):
        go(page, view)
        assert page.evaluate("document.documentElement.scrollWidth") == 768
