"""What a user does on the page."""

import shutil

from playwright.sync_api import expect

CHROMIUM = next(
    filter(None, map(shutil.which, ("google-chrome", "chromium", "chromium-browser"))), None
)
PUMP = {
    "power": "75 kW",
    "speed": "1780",
    "machine": "Centrifugal pump",
    "angle": "5",
    "length": "1200",
}
HEAD = "Tag;Machine;Power (kW);Speed;Angle;Length\n"


def at(page, id):
    return page.locator(f'[id="{id}"]')


def field(page, name, position=0):
    return at(page, f"project.drives.{position}.{name}")


def cell(page, tag, key, grid="drive-grid"):
    return at(page, f"{grid}:overrides.{tag}:{key}")


def grid_row(page, tag):
    return page.locator("#drive-grid tr").filter(has=cell(page, tag, "tag"))


def go(page, view):
    page.click(f"[data-view={view}]")


def settle(page):
    expect(page.locator("body")).not_to_have_attribute("aria-busy", "true")


def enter(input, text):
    input.fill(text)
    input.press("Enter")


def type_the_pump(page, position=0, **changes):
    for name, text in (PUMP | changes).items():
        field(page, name, position).fill(text)
    if not changes:
        expect(page.locator("#result .code")).to_contain_text("120.2")


def pumps(count):
    return HEAD + "".join(f"P-{n};Centrifugal pump;75;1780;5;1200\n" for n in range(1, count + 1))


def drop(page, name, content):
    data = page.evaluate_handle(
        """([name, bytes]) => {
            const data = new DataTransfer();
            data.items.add(new File([new Uint8Array(bytes)], name));
            return data;
        }""",
        [name, list(content.encode() if isinstance(content, str) else content)],
    )
    page.dispatch_event("body", "drop", {"dataTransfer": data})


def stored(page):
    """The project as the page holds it."""
    return page.evaluate("import('./static/state.js').then(({ state }) => state.project)")


def open_files(page, *paths):
    with page.expect_file_chooser() as chooser:
        page.click("#open")
    chooser.value.set_files(paths)


def downloaded(page, button, folder):
    with page.expect_download() as download:
        page.click(button)
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path
