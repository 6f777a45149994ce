"""Build documents as HTML, which is quick, and read their words."""

import base64
import html
import re

import openpyxl
import pytest

import reportgen
from tests.released_support import write_html_for_pdf
from tests.support import write_project


def text_of(path):
    """With the words of its drawings, and without its formulas and their symbols."""
    if path.suffix == ".xlsx":
        rows = (row for sheet in openpyxl.load_workbook(path) for row in sheet.values)
        return " ".join(str(cell) for row in rows for cell in row).replace("\u00a0", " ")
    page = re.sub(
        r'<img[^>]*base64,([^"]*)"[^>]*>',
        lambda image: base64.b64decode(image[1]).decode(errors="ignore"),
        path.read_text("utf-8"),
    )
    for left_out in (
        r"<style.*?</style>",
        r'<table class="calculation">.*?</table>',
        r"<b>Symbols\.</b>.*?</p>",
        r"<sub>.*?</sub>",
    ):
        page = re.sub(left_out, "", page, flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page)).split())


def built(folder, *drives, documents, **header):
    with pytest.MonkeyPatch.context() as patch:
        write_html_for_pdf(patch)
        project = write_project(folder, *drives, **header)
        report = reportgen.build(project, folder / "out", documents=documents, jobs=1)
    assert report.problems == []
    return {(file.tag, file.document): folder / "out" / file.path for file in report.files}
