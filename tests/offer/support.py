"""A project's offer, as data and as pages, without a PDF."""

import dataclasses
import re
import tempfile
from html import unescape

import reportgen
from reportgen.documents.content.changes import Offered, changes_between
from reportgen.documents.kinds.built_in import QUOTATION
from reportgen.documents.page import Page
from reportgen.documents.print_setup import print_setup_of
from reportgen.documents.templating.html import render_html
from tests.support import drive, write_project

BRAZIL = {
    "currency": "BRL",
    "discount": "3 %",
    "freight": 850,
    "taxes": [
        {"name": "ICMS", "rate": "18 %", "basis": "inside", "includes": ["IPI"]},
        {"name": "IPI", "rate": "6.5 %"},
        {"name": "PIS", "rate": "0.65 %", "basis": "inside"},
    ],
    "items": [
        {"description": "Contraflange", "quantity": 2, "price": 8900},
        {"description": "Montagem", "quantity": 7.5, "unit": "h", "price": 310, "optional": True},
    ],
}
BRAZILIAN_DRIVE = drive(price="1234.57", quantity=3, discount="7.5 %")
RUSSIA = {
    "currency": "RUB",
    "discount": 5,
    "freight": 12000,
    "taxes": [{"name": "НДС", "rate": 22, "basis": "included"}],
}
RUSSIAN_DRIVE = drive(price="148350.10", quantity=3)
CHILE = {
    "currency": "CLP",
    "discount": "2.5 %",
    "freight": "45000.5",
    "taxes": [{"name": "IVA", "rate": 19}],
}
CHILEAN_DRIVE = drive(price="1234566.5", quantity=3, discount=10)


def selection(*drives, **header):
    with tempfile.TemporaryDirectory() as folder:
        path = write_project(folder, *drives, **{"currency": "EUR"} | header)
        return reportgen.select(reportgen.load(path))


def offered(*drives, **header):
    return Offered.of(selection(*drives, **header))


def page_of(own, code="en", previous=None):
    setup = print_setup_of(own.project.header, [])
    if previous:
        changes = changes_between(Offered.of(previous), Offered.of(own))
        setup = dataclasses.replace(setup, changes=changes)
    return Page(setup, own.drives, QUOTATION, code)


def rows_of(page):
    """Those of the page's tables, with `|` between the cells. A heading is a row too."""
    html = render_html(page, contents=[], **page.own_data())
    rows = re.findall(r"<tr.*?</tr>|<h2.*?</h2>", html, re.DOTALL)
    bare = (re.sub(r"<.*?>", " ", re.sub(r"</t[dh]>", "|", row)) for row in rows)
    return [re.sub(r" ?\| ?", "|", " ".join(unescape(row).split())).strip("|") for row in bare]
