"""One fixed batch beside its baselines, in one run on the same cores. Linux only.

The baselines and the scaling runs are slow, so they take a part of the batch; times are per PDF.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from itertools import product
from pathlib import Path

import reportgen
from reportgen.core import resources
from reportgen.documents.assets.fonts import FACES
from reportgen.documents.kinds.built_in import BUILT_IN
from reportgen.documents.page import Page
from reportgen.documents.print_setup import PrintSetup
from reportgen.documents.templating.html import render_html

WORKERS = 2
DOCUMENTS = ("selection", "flanges", "installation", "lubrication")
LANGUAGES = ("pt", "es", "ru", "en")


def write_project(path: Path, count: int, first: int = 0) -> Path:
    """Drives from 3 to 1100 kW, no two alike."""
    drives = [
        {
            "tag": f"D-{n}",
            "power": f"{3 * 1.29 ** (n * 7 % 24) + n / 100:.2f} kW",
            "speed": (740, 985, 1480)[n % 3],
            "shock": ("minimal", "moderate", "severe")[n % 3],
            "angle": 2 + n % 6,
            "length": 900 + 45 * (n * 7 % 24),
        }
        for n in range(first, first + count)
    ]
    path.write_text(json.dumps({"number": "B", "languages": LANGUAGES, "drives": drives}))
    return path


def run(*arguments: object) -> tuple[float, float]:
    """Seconds, and the megabytes of the largest process."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "reportgen", *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode == 0, command
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def one_process_each(folder: Path, drives: int) -> float:
    projects = [write_project(folder / f"one-{n}.yaml", 1, n) for n in range(drives)]
    files = list(product(projects, DOCUMENTS, LANGUAGES))

    def build(index: int) -> None:
        project, document, language = files[index]
        run("build", project, "--doc", document, "--lang", language, "-o", folder / f"one-{index}")

    start = time.perf_counter()
    with ThreadPoolExecutor(WORKERS) as pool:
        list(pool.map(build, range(len(files))))
    return (time.perf_counter() - start) / len(files)


def print_with_chromium(project: Path) -> tuple[float, int]:
    """A warm browser prints our HTML; making that HTML and its charts is counted."""
    from playwright.sync_api import sync_playwright

    selection = reportgen.select(reportgen.load(project))
    setup = PrintSetup(selection.project.header)
    faces = "".join(
        f'@font-face {{ font-family: "{f.family}"; font-weight: {f.weight};'
        f" src: url({f.path.as_uri()}) }}"
        for f in FACES
    )
    style = f"<style>{faces}{(resources.TEMPLATES / 'style.css').read_text('utf-8')}</style>"
    file = project.with_suffix(".html")
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update"]
        page = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=quiet
        ).new_page()
        times = []
        for result, document, language in product(selection.drives, DOCUMENTS, LANGUAGES):
            start = time.perf_counter()
            html = render_html(Page(setup, (result,), BUILT_IN[document], language))
            file.write_text(html.replace("<style>", style + "<style>", 1), "utf-8")
            page.goto(file.as_uri())
            page.pdf(prefer_css_page_size=True, print_background=True)
            times.append(time.perf_counter() - start)
    warm = times[len(DOCUMENTS) * len(LANGUAGES) :]
    return sum(warm), len(warm)


def warm_chromium(folder: Path, drives: int) -> float:
    each = drives // WORKERS + 1  # the first drive only warms it up
    projects = [write_project(folder / f"browser-{w}.yaml", each, w * each) for w in range(WORKERS)]
    with ProcessPoolExecutor(WORKERS) as pool:
        seconds, counts = zip(*pool.map(print_with_chromium, projects), strict=True)
    return max(seconds) / sum(counts)


def compare_batch(folder: Path, drives: int) -> None:
    project, files = write_project(folder / "batch.yaml", drives), drives * 16
    two, memory = run("build", project, "-j", WORKERS, "-o", folder / "two")
    again, _ = run("build", project, "-j", WORKERS, "-o", folder / "two")
    one, _ = run("build", project, "-j", 1, "-o", folder / "one")
    print(f"{files} PDFs on {WORKERS} workers: {two:.0f} s, at most {memory:.0f} MB a process")
    print(f"two workers against one: {one / two:.2f} times faster")
    print(f"rebuild with nothing changed: {100 * again / two:.1f} %")
    print(
        f"against a process per PDF: {one_process_each(folder, 2) * files / two:.1f} times faster"
    )
    if shutil.which("chromium"):
        print(
            f"against a warm Chromium: {two / files / warm_chromium(folder, 8):.2f} times its time"
        )


def compare_scaling(folder: Path) -> None:
    for name, count, arguments in (
        ("select", 500, ["select"]),
        ("build", 4, ["build", "--lang", "en", "-j", WORKERS]),
        ("book", 2, ["build", "--lang", "en", "--doc", "book"]),
    ):
        few, many = (
            run(
                *arguments,
                write_project(folder / "scale.yaml", drives),
                *(["-o", folder / f"{name}-{drives}"] if name != "select" else []),
            )
            for drives in (count, 10 * count)
        )
        print(
            f"{name}, {count} and {10 * count} drives: {few[0]:.1f} and {many[0]:.1f} s "
            f"({many[0] / few[0]:.1f} times), {few[1]:.0f} and {many[1]:.0f} MB"
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--drives", type=int, default=24)
    with tempfile.TemporaryDirectory() as temporary:
        compare_batch(Path(temporary), parser.parse_args().drives)
        compare_scaling(Path(temporary))
