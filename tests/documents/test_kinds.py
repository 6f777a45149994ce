"""Documents that a user's template or one declaration adds, and the parts of bound ones."""

import re

import pytest

import reportgen
from reportgen.documents.kinds.built_in import BOLT_CHART, BUILT_IN, SURVEY_FORM, TABLES
from reportgen.documents.page import Page, parts_of
from reportgen.documents.print_setup import print_setup_of
from tests.pages import Document
from tests.released_support import command, write_html_for_pdf
from tests.support import ROOT, drive, write_project
from tests.web.client import ask, post, serving

MANUAL = (ROOT / "docs" / "customising.md").read_text("utf-8")
PACKING_LIST = re.search(r"packing_list.*?```jinja\n(.*?)```", MANUAL, re.DOTALL)[1]
OF_PROJECT = '{% set document_scope = "project" %}'
WITH_PRICES = "{% set document_prices = true %}"
DRIVES = (drive(quantity=3), drive(tag="BAD", speed="fast"), drive(tag="P-102", price=777))


def project_with(folder, drives=DRIVES, header=None, **templates):
    (folder / "mine").mkdir(exist_ok=True)
    for name, text in templates.items():
        (folder / "mine" / f"{name}.html.j2").write_text(text, "utf-8")
    own = {"templates": "mine", "documents": next(iter(templates)), "currency": "EUR"}
    return write_project(folder, *drives, **own | (header or {}))


@pytest.fixture
def build(monkeypatch, tmp_path):
    write_html_for_pdf(monkeypatch)
    return lambda **project: reportgen.build(project_with(tmp_path, **project), tmp_path / "out")


def test_the_packing_list_of_the_manual(tmp_path):
    project = project_with(tmp_path, packing_list=PACKING_LIST)
    (file,) = reportgen.build(project, tmp_path / "out").files
    assert (file.path, file.tag, file.pages) == ("T-1/T-1_packing_list_en.pdf", None, 1)
    text = Document(tmp_path / "out" / file.path).text
    code = "S T 120.2 S 120 / S 120 S 1180"
    for printed in ("Packing list", f"P-101 {code} 3", f"P-102 {code} 1", "T-1 / packing_list"):
        assert printed in text
    assert "BAD" not in text

    assert command("locale", "new", "fr", tmp_path, "--templates", tmp_path / "mine").exit_code == 0
    assert 'msgid "Packing list"' in (tmp_path / "fr.po").read_text("utf-8")


def test_the_packing_list_has_one_part_of_a_compared_drive(build, tmp_path):
    files = build(drives=[drive(catalog=["inec", "voith"])], packing_list=PACKING_LIST).files
    (file,) = (file for file in files if file.document == "packing_list")
    text = (tmp_path / "out" / file.path).read_text("utf-8")
    assert (text.count("<td>P-101</td>"), "S T 120.2" in text) == (1, False)


@pytest.mark.slow
def test_the_web_page_offers_it_and_prints_all_drives(tmp_path):
    project = project_with(tmp_path, packing_list=PACKING_LIST)
    with serving(project) as server:
        _, form = ask(server, "/page/form")
        route = "/page/document?document=packing_list&language=en&drive=0"
        status, data = post(server, route, project.read_bytes())
    assert (status, form["documents"][-1]) == (200, ["packing_list", "packing_list"])
    (tmp_path / "list.pdf").write_bytes(data)
    assert all(tag in Document(tmp_path / "list.pdf").text for tag in ("P-101", "P-102"))


@pytest.mark.parametrize(
    ("text", "tags"),
    [
        ("", ["P-101", "P-102"]),
        ('{% set scope = "project" %}{# ' + OF_PROJECT + " #}", ["P-101", "P-102"]),
        ("\ufeff{%- set document_scope='project' -%}", [None]),
        ('{% extends "ours.html.j2" %}', [None]),
        ('{% extends "ours.html.j2" %}{% set document_scope = "part" %}', ["P-101", "P-102"]),
    ],
)
def test_a_template_says_its_scope(build, text, tags):
    report = build(list=text, ours=OF_PROJECT)
    assert (report.problems, [file.tag for file in report.files]) == ([], tags)


@pytest.mark.parametrize(
    ("line", "remedy"),
    [
        ('{% set document_scope = "plant" %}', OF_PROJECT),
        ("{% set document_scope = project.title %}", OF_PROJECT),
        ("{% set document_scope %}project{% endset %}", OF_PROJECT),
        ("{% block body %}" + OF_PROJECT + "{% endblock %}", "outside any block"),
        (OF_PROJECT + '{% set document_prices = "no" %}', WITH_PRICES),
        (WITH_PRICES, OF_PROJECT),
    ],
)
def test_a_faulty_declaration_names_its_line_and_stops_no_other_document(build, line, remedy):
    report = build(list=f"\n{line}", header={"documents": ["list", "flanges"]})
    (problem,) = report.problems
    assert all(text in problem.describe() for text in ("list.html.j2, line 2", remedy))
    assert {file.document for file in report.files} == {"flanges"}


def test_prices_reach_only_a_template_that_asks(build, tmp_path):
    header = {"price_list": [{"size": "S 120.2", "price": 555}]}
    everything = (
        "{{ results|string }} {{ project|string }} {{ project.given|string }} "
        "{{ results[2].drive.given|string }} {{ quotation is defined }}"
    )
    out = tmp_path / "out" / "T-1" / "T-1_list_en.pdf"
    assert build(list=OF_PROJECT + everything, header=header).problems == []
    assert re.findall(r"\b(?:555|777)\b", out.read_text("utf-8")) == []
    build(list=OF_PROJECT + WITH_PRICES + "{{ quotation.total|string }}", header=header)
    assert out.read_text("utf-8") == "2442.00"  # 3 · 555 + 777


@pytest.mark.parametrize(("prices", "after_new_price"), [("", 0), (WITH_PRICES, 1)])
def test_it_is_rebuilt_for_what_it_can_show(build, prices, after_new_price):
    def written(price, drives=DRIVES):
        header = {"price_list": [{"size": "S 120.2", "price": price}]}
        return build(list=OF_PROJECT + prices, drives=drives, header=header).written

    counts = [written(1), written(1), written(2), written(2, DRIVES[:2])]
    assert counts == [1, 0, after_new_price, 1]


def test_a_new_scope_replaces_the_files_and_a_syntax_error_costs_none(build):
    build(list="")
    assert build(list=OF_PROJECT).removed == [f"T-1/T-1_P-10{n}_list_en.pdf" for n in (1, 2)]
    report = build(list=OF_PROJECT + "{% if %}")
    assert (len(report.problems), report.removed) == (1, [])


def test_loading_refuses_an_unknown_document(tmp_path):
    with pytest.raises(reportgen.InputError, match="Did you mean `packing_list`"):
        reportgen.load(project_with(tmp_path, header={"documents": "packing"}, packing_list=""))


def test_no_two_documents_share_a_number():
    numbers = [kind.number for kind in (*BUILT_IN.values(), TABLES, BOLT_CHART, SURVEY_FORM)]
    assert len(set(numbers)) == len(numbers)


@pytest.mark.parametrize(
    ("name", "language", "parts"),
    [
        ("flanges", "pt+en", ""),
        ("quotation", "en", "P-101 datasheet"),
        ("book", "en", "P-101 selection flanges installation lubrication BIG selection"),
    ],
)
def test_the_parts_of_a_document_are_known_without_laying_it_out(tmp_path, name, language, parts):
    drives = (*DRIVES[:2], drive(tag="BIG", length=30))
    project = reportgen.load(write_project(tmp_path, *drives))
    results = reportgen.select(project).drives
    chapters = {}
    for part in parts_of(
        Page(print_setup_of(project.header, []), results, BUILT_IN[name], language)
    ):
        chapters.setdefault(part.chapter, [part.chapter]).append(part.page.kind.name)
    assert " ".join(word for words in chapters.values() for word in words) == parts
