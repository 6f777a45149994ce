"""How long the web page takes from an edit in a list to its result, as Chromium's clock has it."""

import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import openpyxl
from measuring import ROOT, drives, heading, row, verdict, write_project
from playwright.sync_api import Page, sync_playwright

EDITS = 15
TARGET_MS = 300

# From the key that ends the edit to the frame after the one with the new order code.
EDIT = """([row, length]) => new Promise((done) => {
    const cell = document.getElementById(`drive-grid:${row}:length`);
    const code = cell.closest("tr").children[3];
    cell.focus();
    cell.value = length;
    const start = performance.now();
    const stop = () => done(performance.now() - start);
    const drawn = () => requestAnimationFrame(() => setTimeout(stop));
    new MutationObserver(drawn).observe(code, { childList: true });
    cell.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
})"""


def write_list(path: Path, rows: list[dict[str, object]]) -> Path:
    book, keys = openpyxl.Workbook(), list(dict.fromkeys(key for own in rows for key in own))
    for cells in (keys, *([own.get(key) for key in keys] for own in rows)):
        book.active.append(cells)
    book.save(path)
    return path


def milliseconds(page: Page, project: Path, edited: str) -> list[float]:
    command = [sys.executable, "-m", "reportgen", "serve", str(project), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=ROOT) as server:
        try:
            page.goto(re.search(r"http\S+", server.stdout.readline())[0])
            times = []
            for edit in range(EDITS):
                page.wait_for_selector("body:not([aria-busy]) #count-ok")
                times.append(page.evaluate(EDIT, [edited, str(1500 + 20 * edit)]))
            return times
        finally:
            server.terminate()


if __name__ == "__main__":
    heading()
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        first = f"overrides.{drives(1)[0]['tag']}"
        for name, project, edited, has_target in (
            (
                "an XLSX list of 200 rows",
                write_list(Path(folder, "a.xlsx"), drives(200)),
                first,
                True,
            ),
            (
                "an XLSX list of 500 rows",
                write_list(Path(folder, "b.xlsx"), drives(500)),
                first,
                False,
            ),
            (
                "200 typed drives",
                write_project(Path(folder, "c.yaml"), drives(200)),
                "drives.0",
                True,
            ),
        ):
            times = milliseconds(browser.new_page(), project, edited)
            median = statistics.median(times)
            target = (
                (f"under {TARGET_MS} ms", verdict(median < TARGET_MS)) if has_target else ("", "")
            )
            row(
                f"Edit in {name}",
                f"{median:.0f} ms",
                *target,
                f"median; slowest {max(times):.0f} ms",
            )
