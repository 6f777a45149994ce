import pytest
from playwright.sync_api import expect, sync_playwright

from tests.web.browsing import CHROMIUM
from tests.web.client import serving

expect.set_options(timeout=60_000)


@pytest.fixture(scope="package")
def server():
    with serving() as address:
        yield address


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        pytest.skip("the page's tests need Chromium; there is none")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def tab(browser):
    """Opens an address in a further tab of one browser, which has stored nothing yet."""
    context = browser.new_context(locale="en-GB")
    faults, asked, addresses = [], [], []
    context.set_default_timeout(60_000)
    context.on("weberror", lambda fault: faults.append(fault.error))
    context.on("request", lambda request: asked.append(request.url))

    def opened(address):
        addresses.append(address.partition("#")[0])
        page = context.new_page()
        page.goto(address)
        expect(page.locator("#save-state")).not_to_be_empty()
        return page

    yield opened
    context.close()
    assert faults == []
    assert [
        url for url in asked if url.startswith("http") and not url.startswith(tuple(addresses))
    ] == []


@pytest.fixture
def page(tab, server):
    return tab(server)
