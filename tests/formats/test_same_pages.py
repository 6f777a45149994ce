"""Both engines print the same words and figures, in our fonts, and nothing runs into anything."""

import re
from collections import Counter

import pytest
from pypdf import PdfReader

import reportgen
from reportgen.batch.workshop_tables import sheet_named, write_sheet
from reportgen.documents.kinds.built_in import BUILT_IN
from reportgen.documents.kinds.kind import Scope
from reportgen.project.header import Header
from tests.documents import test_large_figures
from tests.families.test_contract import DRIVES
from tests.formats.engines import OUR_FONTS, needs_plutoprint
from tests.pages import MM, Document
from tests.released_support import RELEASED
from tests.support import ROOT, drive, write_project
from tests.trains.support import mill

pytestmark = needs_plutoprint

BOTH = ("weasyprint", "plutoprint")
CODES = ("pt", "ru")
PDFS = [kind for kind in BUILT_IN.values() if "pdf" in kind.formats]
OF_A_PART = [kind.name for kind in PDFS if kind.scope is Scope.PART and not kind.chapters]
OF_SEVERAL = [kind.name for kind in PDFS if kind.name not in OF_A_PART]

TOKEN = re.compile(r"[^\W\d]+|\d+(?:[.,]\d+)*|\S")
HEADING_RED = 0x58  # of the grey of a table's head
TITLE_BLOCK = 33 * MM


def tokens(chars):
    """Words, figures and signs. A gap parts two of them as a space does."""
    text, last = "", None
    for char in chars:
        if last:
            a, b, _, _, x, y = last["matrix"]
            step = complex(char["matrix"][4] - x, char["matrix"][5] - y) / complex(a, b)
            gap = (step - last["adv"]) * abs(complex(a, b))  # in points, along and across the line
            text += " " * (not -2 < gap.real < 0.8 or abs(gap.imag) > 0.5)
        text, last = text + char["text"], char
    return TOKEN.findall(text)


def is_column_heading(char):
    return "old" in char["fontname"] and round(255 * char["non_stroking_color"][0]) == HEADING_RED


def wording(document):
    """How often each token stands in the text, and those that a page break repeats."""
    once, repeated = Counter(), set()
    for chars, (_, height) in zip(document.chars, document.sizes, strict=True):
        body = [char for char in chars if char["top"] < height - TITLE_BLOCK]
        once.update(tokens(char for char in body if not is_column_heading(char)))
        repeated.update(tokens(filter(is_column_heading, body)))
        repeated.update(tokens(char for char in chars if char["top"] >= height - TITLE_BLOCK))
    return once, repeated


def bookmarks(items):
    return [
        bookmarks(own) if isinstance(own, list) else "".join(own.title.split()) for own in items
    ]


def assert_alike(reference, fast):
    documents = Document(reference), Document(fast)
    assert documents[0].fonts | documents[1].fonts <= OUR_FONTS, fast.name
    assert list(documents[1].faults()) == [], fast.name
    assert documents[0].metadata["Title"] == documents[1].metadata["Title"]
    assert len(documents[0].sizes) == len(documents[1].sizes), fast.name
    (once, repeated), (once_too, repeated_too) = map(wording, documents)
    assert (once - once_too, once_too - once, repeated ^ repeated_too) == ({}, {}, set()), fast.name
    assert bookmarks(PdfReader(reference).outline) == bookmarks(PdfReader(fast).outline)


def assert_same_pages(project, folder, **options):
    reports = [reportgen.build(project, folder / own, engine=own, **options) for own in BOTH]
    assert [report.problems for report in reports] == [[], []]
    paths, others = ([file.path for file in report.files] for report in reports)
    assert paths == others != []
    for path in paths:
        assert_alike(*(folder / own / path for own in BOTH))


@pytest.mark.parametrize(
    ("catalog", "document", "code"),
    [("voith", "selection", "ru"), ("teteflex", "installation", "pt+en")],
)
def test_a_sample(tmp_path, catalog, document, code):
    project = write_project(tmp_path, DRIVES[catalog])
    assert_same_pages(project, tmp_path, languages=code, documents=document)


@pytest.mark.slow
@pytest.mark.parametrize("catalog", DRIVES)
def test_every_family(tmp_path, catalog):
    """The contract test makes sure that `DRIVES` covers the registry."""
    project = write_project(tmp_path, DRIVES[catalog])
    assert_same_pages(project, tmp_path, languages=CODES, documents=OF_A_PART)


@pytest.mark.slow
@pytest.mark.parametrize("document", OF_SEVERAL)
def test_the_documents_of_several_parts(tmp_path, document):
    compared = drive(catalog=["voith", "inec"]) if document == "comparison" else drive()
    more = {"trains": [mill()]} if document == "train" else {}
    brand = str(ROOT / "projects" / "brand" / "brand.yaml")
    project = write_project(
        tmp_path, compared | {"price": "1234.50"}, currency="BRL", brand=brand, **more
    )
    assert_same_pages(project, tmp_path, languages=CODES, documents=document, formats="pdf")


@pytest.mark.slow
@pytest.mark.parametrize("catalog", ["voith", "teteflex"])
def test_the_workshop_tables(tmp_path, catalog):
    series = "S" if catalog == "voith" else ""
    sheet = sheet_named(catalog, series, None)
    header = Header(number=sheet.number, languages=CODES)
    written = (write_sheet(sheet, header, tmp_path / own, own, []) for own in BOTH)
    for reference, fast in zip(*written, strict=True):
        assert_alike(reference, fast)


@pytest.mark.slow
def test_the_templates_and_style_of_the_first_release(tmp_path):
    project = write_project(tmp_path, templates=str(RELEASED / "templates"))
    assert_same_pages(project, tmp_path, languages="ru", documents="selection,flanges,datasheet")


@pytest.mark.parametrize(
    "case",
    [
        case if case in ("overloaded", "dearest") else pytest.param(case, marks=pytest.mark.slow)
        for case in test_large_figures.CASES
    ],
)
def test_plutoprint_breaks_no_large_figure(tmp_path, monkeypatch, case):
    assert test_large_figures.faults(case, "ru", tmp_path, monkeypatch, engine="plutoprint") == []


@pytest.mark.parametrize("document", ["datasheet", "quotation"])
def test_plutoprint_keeps_long_unbroken_names_on_the_page(tmp_path, document):
    name = "Ж" * 58
    keys = drive(tag=name[:38], description=name * 2, price="999999999999.99", quantity=1000)
    header = {"title": name * 2, "customer": name * 2, "author": name, "currency": "IDR"}
    project = write_project(tmp_path, keys, engine="plutoprint", **header)
    report = reportgen.build(project, tmp_path, languages="ru", documents=document)
    assert list(Document(tmp_path / report.files[0].path).faults()) == []
