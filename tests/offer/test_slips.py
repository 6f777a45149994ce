"""A build tells the seller what the quotation would print by oversight."""

import pytest

import reportgen
from tests.released_support import write_html_for_pdf
from tests.support import drive, write_project

PRICES = [{"size": "S 120.2", "price": 1000}]
SLOW = {"speed": 900}  # S 120.5


@pytest.fixture
def notes(tmp_path, monkeypatch):
    write_html_for_pdf(monkeypatch)

    def of_build(*drives, documents="quotation", **header):
        path = write_project(tmp_path, *drives, currency="EUR", **header)
        report = reportgen.build(path, tmp_path / "out", documents=documents)
        assert report.problems == []
        return [note.describe(with_file=False) for note in report.notes]

    return of_build


def test_sizes_that_the_price_list_lacks_are_named(notes):
    drives = (drive(), drive(tag="A", **SLOW), drive(tag="B", **SLOW))
    (note,) = notes(*drives, price_list=PRICES)
    assert "The total lacks these sizes, which have no price: S 120.5 (A, B)." in note
    assert len(notes(drive(**SLOW), price_list=PRICES)) == 1
    assert notes(*drives, price_list=PRICES, documents="selection") == []


def test_a_free_line_without_a_price_is_named(notes):
    items = [{"description": "Guard"}, {"description": "Crate", "optional": True}]
    (note,) = notes(drive(price=5), items=items)
    assert "price: The total lacks this line." in note


def test_what_is_meant_to_be_open_needs_no_note(notes):
    assert notes(drive()) == []
    assert notes(drive(price=5), drive(tag="A", price="on request")) == []
    asked = [*PRICES, {"size": "S 120.5", "price": "on request"}]
    assert notes(drive(), drive(tag="A", **SLOW), price_list=asked) == []


def test_a_period_without_its_unit_is_named_once(notes):
    rows = [PRICES[0] | {"lead_time": 6}, {"size": "S 120.5", "price": 1, "lead_time": "6-8"}]
    terms = {"validity": 30, "payment": "30/60/90", "warranty": "12 months"}
    said = notes(drive(), drive(tag="A", **SLOW), price_list=rows, terms=terms)
    assert [note.split(": ")[1] for note in said] == ["validity = 30", "lead_time = 6"]
    assert notes(drive(lead_time="6 weeks"), price_list=rows) == []


def test_a_text_that_lacks_a_language_of_the_build_is_named(notes):
    brand = {"terms": {"payment": {"pt": "à vista"}}}
    (note,) = notes(drive(), brand=brand, languages=["pt", "en"])
    assert "payment: There is no text for `en`, so that quotation prints the one for `pt`" in note
    assert notes(drive(), brand=brand, terms={"payment": "cash"}) == []
