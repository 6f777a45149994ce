"""The prices of a quotation, in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.web.browsing import at, cell, drop, enter, go, pumps

pytestmark = pytest.mark.slow


@pytest.fixture
def priced(page):
    drop(page, "list.csv", pumps(2))
    expect(page.locator("#count-ok")).to_be_visible()
    drop(page, "prices.csv", "size;price;lead time\nS 120.2;100;6 weeks\n")
    expect(page.locator("#notice")).to_contain_text("prices.csv")
    go(page, "quotation")
    at(page, "project.currency").fill("EUR")
    return page


def test_a_price_with_two_readings_has_a_button_for_each(priced):
    lead_time = cell(priced, "P-1", "lead_time", "price-grid")
    expect(lead_time).to_have_attribute("placeholder", "6 weeks")
    enter(price := cell(priced, "P-1", "price", "price-grid"), "3.200")
    priced.locator("#price-notes").get_by_role("button", name="3200").click()
    expect(priced.locator("#sums .total")).to_contain_text("€3,300.00")
    expect(price).to_be_focused()


def test_a_typed_price_does_not_pass_to_another_part_unseen(priced):
    enter(cell(priced, "P-1", "price", "price-grid"), "250")
    expect(priced.locator("#sums .total")).to_contain_text("€350.00")
    go(priced, "drives")
    enter(cell(priced, "P-1", "power"), "750")
    warning = "P-1: its price was typed for S T 120.2"
    expect(priced.locator("#notice")).to_contain_text(warning)
    priced.reload()
    go(priced, "quotation")
    priced.locator("#price-notes li", has_text=warning).get_by_role("button").click()
    expect(priced.locator("#price-notes")).to_be_empty()
