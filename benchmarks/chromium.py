"""The batch on warm browsers, one for each worker, from the HTML that reportgen prints itself.

Selecting, the charts, the HTML and saving the PDFs count, as they do for reportgen. Starting Python
and the browser, and a first drive that warms both up, do not.
"""

import multiprocessing
import shutil
import time
from concurrent.futures import ProcessPoolExecutor
from importlib.util import find_spec
from itertools import product
from pathlib import Path

from measuring import DOCUMENTS, LANGUAGES, WORKERS, drives, write_project

import reportgen
from reportgen.core import resources
from reportgen.documents.assets.fonts import FACES
from reportgen.documents.kinds.built_in import BUILT_IN
from reportgen.documents.page import Page
from reportgen.documents.print_setup import PrintSetup
from reportgen.documents.templating.html import render_html

_QUIET = ["--disable-background-networking", "--disable-component-update"]
_WARM_UP_SECONDS = 300


def is_installed() -> bool:
    return bool(shutil.which("chromium") and find_spec("playwright"))


def seconds_for(folder: Path, count: int) -> float:
    *rows, spare = drives(count + 1)
    warm_up = write_project(folder / "warm-up.yaml", [spare])
    shares = [write_project(folder / f"browser-{n}.yaml", rows[n::WORKERS]) for n in range(WORKERS)]
    with multiprocessing.Manager() as manager, ProcessPoolExecutor(WORKERS) as pool:
        all_warm = manager.Barrier(WORKERS, timeout=_WARM_UP_SECONDS)
        timers = [pool.submit(_timed, share, warm_up, all_warm) for share in shares]
        # The mean, since reportgen's workers share out the work as they go and end together.
        return sum(timer.result() for timer in timers) / WORKERS


def _timed(project: Path, warm_up: Path, all_warm) -> float:
    from playwright.sync_api import sync_playwright

    out = project.with_suffix("")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=_QUIET)
        tab = browser.new_page()
        _print(tab, warm_up, out)
        all_warm.wait()
        start = time.perf_counter()
        _print(tab, project, out)
        return time.perf_counter() - start


def _print(tab, project: Path, out: Path) -> None:
    out.mkdir(exist_ok=True)
    selection = reportgen.select(reportgen.load(project))
    setup, style, file = PrintSetup(selection.project.header), _style(), out / "page.html"
    for result, document, language in product(selection.drives, DOCUMENTS, LANGUAGES):
        if BUILT_IN[document].covers(result):
            page = Page(setup, (result,), BUILT_IN[document], language)
            html = render_html(page, **page.own_data())
            file.write_text(html.replace("<style>", style + "<style>", 1), "utf-8")
            tab.goto(file.as_uri())
            path = out / f"{result.tag}_{document}_{language}.pdf"
            tab.pdf(path=path, prefer_css_page_size=True, print_background=True)


def _style() -> str:
    faces = "".join(
        f'@font-face {{ font-family: "{face.family}"; font-weight: {face.weight};'
        f" src: url({face.path.as_uri()}) }}"
        for face in FACES
    )
    return f"<style>{faces}{(resources.TEMPLATES / 'style.css').read_text('utf-8')}</style>"
