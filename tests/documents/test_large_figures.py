"""A figure stays on one line, in its own cell and on the page, however large it is."""

import html
import re
from collections import Counter

import pdfplumber
import pytest

import reportgen
from tests.pages import Document
from tests.released_support import RELEASED, write_html_for_pdf
from tests.support import drive, write_project

FIGURE = re.compile(r"\d(?:[\d.,]|\u00a0(?=\d))*\d(?:\u00a0%)?")

MILL = drive(power="9000 kW", speed=40, machine="roughing_stand", length=6000, life=10_000_000)
OVERLOADED = drive(power=None, torque="987654321 Nm", speed=199_999, size="S 058.1", life=9_999_999)
IDLE = drive(power="0.000001 kW", speed=0.001, size="R 550.8", length=5000)
JAW = {"tag": "K", "catalog": "uniflex", "power": "999999 kW", "speed": 0.001, "machine": "mixer"}
HIRTH = {
    "tag": "H",
    "catalog": "hirth",
    "peak_torque": "987654321 Nm",
    "allowable_shear": "0.1 MPa",
}
HIRTH |= {"outer_diameter": 2, "inner_diameter": 1}
DUTY = [{"time": "25 %", "torque": f"{n}87654321 Nm", "speed": 123_456} for n in (1, 2, 3, 4)]

CASES = {
    "mill": (MILL, "selection"),
    "overloaded": (OVERLOADED, "selection"),
    "idle": (IDLE, "selection"),
    "idle datasheet": (IDLE, "datasheet"),
    "jaw": (JAW, "selection"),
    "hirth": (HIRTH, "selection"),
    "duty": (drive(power=None, speed=None, duty=DUTY, size="S 058.1"), "selection"),
    "comparison": (OVERLOADED | {"size": None, "catalog": ["voith", "inec"]}, "comparison"),
    "rupiah": (drive(price="98765432.10", quantity=12, lead_time="6 weeks"), "quotation"),
    "dearest": (
        drive(price="999999999999.99", quantity=1_000_000, lead_time="6 weeks"),
        "quotation",
    ),
}


def lines_of(path):
    with pdfplumber.open(path) as pdf:
        text, last = "", None
        for char in (char for page in pdf.pages for char in page.chars):
            text += "\n" * bool(last and abs(char["top"] - last["top"]) > 5) + char["text"]
            last = char
    return text.replace("\u00a0", " ")


def faults(case, code, folder, monkeypatch, **header):
    one_drive, document = CASES[case]
    keys = {key: value for key, value in one_drive.items() if value is not None}
    project = write_project(folder, keys, currency="IDR", **header)

    def built(out):
        report = reportgen.build(project, out, languages=code, documents=document)
        assert [problem.describe() for problem in report.problems] == []
        return out / next(file.path for file in report.files if file.document == document)

    pdf = built(folder / "pdf")
    write_html_for_pdf(monkeypatch)
    body = built(folder / "html").read_text("utf-8").partition("<body>")[2]
    figures = Counter(FIGURE.findall(html.unescape(re.sub(r"<[^>]*>", " ", body))))
    assert max(map(len, figures)) > 8
    lines = lines_of(pdf)
    broken = [f for f, count in figures.items() if lines.count(f.replace("\u00a0", " ")) < count]
    return [*broken, *Document(pdf).faults()]


@pytest.mark.parametrize("case", ["overloaded", "jaw", "rupiah", "dearest"])
def test_no_figure_breaks_overlaps_or_leaves_the_page(case, tmp_path, monkeypatch):
    assert faults(case, "ru", tmp_path, monkeypatch) == []


@pytest.mark.slow
@pytest.mark.parametrize("code", ["en", "pt", "ru"])
@pytest.mark.parametrize("case", CASES)
def test_nor_on_any_other_sheet(case, code, tmp_path, monkeypatch):
    assert faults(case, code, tmp_path, monkeypatch) == []


def test_nor_in_a_released_template(tmp_path, monkeypatch):
    assert (
        faults("dearest", "pt", tmp_path, monkeypatch, templates=str(RELEASED / "templates")) == []
    )
