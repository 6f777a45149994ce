"""Discounts, freight and taxes. Every figure is worked by hand."""

import decimal
import re
import shutil
from decimal import Decimal

import pytest

import reportgen
from reportgen.documents.kinds.built_in import BUILT_IN
from tests.html_pages import built, text_of
from tests.offer.support import (
    BRAZIL,
    BRAZILIAN_DRIVE,
    CHILE,
    CHILEAN_DRIVE,
    RUSSIA,
    RUSSIAN_DRIVE,
    offered,
    page_of,
    rows_of,
    selection,
)
from tests.released_support import RELEASED
from tests.support import drive, errors, select, write_project


def sums(own, code="en", **header):
    rows = rows_of(page_of(selection(own, **header), code))
    return [row for row in rows if row.count("|") == 1]


def test_a_brazilian_total():
    # 3 × 1234.57 = 3703.71, × 0.925 = 3425.93175. With 17 800: 21 225.93, of which 3 % are 636.7779.
    # IPI: 21 439.15 × 0.065 = 1393.54475. ICMS: 22 832.69 × 0.18 = 4109.8842. PIS: 139.354475.
    assert sums(BRAZILIAN_DRIVE, "pt", **BRAZIL) == [
        "Subtotal|R$ 21.225,93",
        "Desconto 3 %|−R$ 636,78",
        "Frete|R$ 850,00",
        "Base de cálculo|R$ 21.439,15",
        "IPI 6,5 %|R$ 1.393,54",
        "Total|R$ 22.832,69",
        "Incluído no total: ICMS 18 % sobre R$ 22.832,69|R$ 4.109,88",
        "Incluído no total: PIS 0,65 % sobre R$ 21.439,15|R$ 139,35",
    ]


def test_a_russian_total():
    # 5 % of 445 050.30 are 22 252.515, which goes up. 434 797.78 × 22 / 122 = 78 406.157.
    assert sums(RUSSIAN_DRIVE, "ru", **RUSSIA) == [
        "Сумма по позициям|445 050,30 ₽",
        "Скидка 5 %|−22 252,52 ₽",
        "Доставка|12 000,00 ₽",
        "Итого|434 797,78 ₽",
        "В том числе НДС 22 %|78 406,16 ₽",
    ]


def test_a_total_without_decimals():
    # 3 × 1 234 567 × 0.9 = 3 333 330.9; 2.5 % are 83 333.275; 19 % of 3 294 999 are 626 049.81.
    assert sums(CHILEAN_DRIVE, **CHILE) == [
        "Subtotal|CLP 3,333,331",
        "Discount 2.5 %|−CLP 83,333",
        "Freight|CLP 45,001",
        "Taxable amount|CLP 3,294,999",
        "IVA 19 %|CLP 626,050",
        "Total|CLP 3,921,049",
    ]


def test_the_callers_decimal_context_changes_no_figure():
    with decimal.localcontext(prec=3, rounding=decimal.ROUND_DOWN):
        assert "Total|R$ 22.832,69" in sums(BRAZILIAN_DRIVE, "pt", **BRAZIL)


@pytest.mark.parametrize(
    ("price", "discount", "amount"),
    [("100.10", 5, "95.10"), ("10", "100 %", "0.00"), ("10", 0, "10.00"), ("10", "0,5%", "9.95")],
)
def test_a_lines_amount_is_rounded_half_up(price, discount, amount):
    assert offered(drive(price=price, discount=discount)).quotation.total == Decimal(amount)


def test_an_added_tax_may_be_levied_on_another():
    taxes = [{"name": "QST", "rate": 10, "includes": "gst"}, {"name": "GST", "rate": 5}]
    assert sums(drive(price=200), taxes=taxes)[1:] == [
        "QST 10 % on €210.00|€21.00",
        "GST 5 %|€10.00",
        "Total|€231.00",
    ]


def test_an_option_has_its_price_and_stays_outside():
    rows = rows_of(page_of(selection(BRAZILIAN_DRIVE, **BRAZIL)))
    assert rows.index("3|Montagem|7.5 h|R$310.00||R$2,325.00") > rows.index("Total|R$22,832.69")


def test_what_is_open_is_said_with_the_total():
    items = [{"description": "Guard"}]
    assert "Total, without the open items|€5.00" in sums(drive(price=5), items=items)
    assert "Total|€5.00" in sums(drive(price=5), items=[items[0] | {"optional": "yes"}])
    assert sums(drive(price=5), freight="on request")[1:] == [
        "Freight|open",
        "Total, without the open items|€5.00",
        "Freight|The price is on request.",
    ]
    assert sums(drive(), freight=9)[:3] == ["Subtotal|open", "Freight|€9.00", "Total|open"]


@pytest.mark.parametrize("typed", ["included", "Incluso", "flete incluido", "включена в цену"])
def test_freight_that_the_prices_cover_is_a_term(typed):
    rows = rows_of(page_of(selection(drive(price=5), freight=typed)))
    assert rows[-3:] == ["Total|€5.00", "Terms", "Freight|Included in the prices"]


def tax(**keys):
    return {"taxes": [{"name": "VAT", "rate": 20} | keys]}


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ({"discount": "100.5 %"}, "discount = 100.5 %: Write a percentage from 0 to 100"),
        ({"discount": -5}, "from 0 to 100"),
        ({"discount": "€ 500"}, "from 0 to 100"),
        ({"discount": "500 EUR"}, "from 0 to 100"),
        ({"discount": 0.05}, "can mean 0.05.% or 5.%"),
        ({"freight": "US$ 50"}, "freight.*currency is EUR"),
        ({"freight": "5 %"}, "Write an amount, `included` or `on request`"),
        ({"freight": "FOB"}, "belongs under `terms`"),
        ({"freight": -50}, "cannot be negative"),
        ({"items": [{"description": "A", "price": "€ -5"}]}, "cannot be negative"),
        ({"items": [{"description": "A", "price": "5 %"}]}, "not a number"),
        ({"items": "spares.csv"}, "such as ..description: Guard"),
        ({"items": [{"description": "A", "price": "5 USD"}]}, "currency is EUR"),
        ({"items": [{"price": 5}]}, "description: This key is missing"),
        ({"items": [{"description": "A", "quantity": 0}]}, "outside the possible range"),
        ({"items": ["A"]}, "Expected `key: value`"),
        (tax(rate=None), "rate: The tax has no rate"),
        (tax(name=None), "has no name"),
        (tax(rate=0.2), "can mean"),
        (tax(rate=120), "from 0 to 100"),
        (tax(basis="gross"), "not one of the choices"),
        (tax(includes="IPI"), "no tax `IPI`"),
        (tax(includes="VAT"), "cannot include itself"),
        ({"taxes": 2 * tax()["taxes"]}, "same name"),
        (
            {"taxes": [tax(includes="B")["taxes"][0], tax(name="B", includes="VAT")["taxes"][0]]},
            "itself",
        ),
        (
            {"taxes": [*tax(includes="B")["taxes"], *tax(name="B", basis="inside")["taxes"]]},
            "includes = B: The prices hold B already",
        ),
        ({"taxes": "20 %"}, "Expected a list here, such as ..name: VAT"),
        ({"formats": "pdf, odt"}, "not one of the choices"),
        ({"brand": {"currency": "BRL", "price_list": [{"size": 2405, "price": 1}]}}, "is in BRL"),
        ({"brand": {"price_list": [{"size": 2405, "price": "R$ 1"}]}}, "currency is EUR"),
    ],
)
def test_bad_commercial_input_is_refused(header, message):
    with pytest.raises(reportgen.InputError, match=message):
        selection(**header)


def test_a_drives_bad_discount_stops_that_drive():
    assert "from 0 to 100" in errors(select(drive(discount="150 %")))


def test_the_brand_holds_what_is_usual():
    brand = tax() | {"currency": "CHF", "terms": {"validity": "30 days", "payment": "net"}}
    usual = offered(drive(price=10), brand=brand, currency=None, terms={"payment": "cash"})
    assert (usual.header.currency, usual.quotation.total) == ("CHF", 12)
    assert [text for _, text in usual.quotation.terms] == ["30 days", "cash"]
    assert offered(drive(price=10), brand=brand, taxes=[]).quotation.total == 10
    assert offered(drive(price=10), brand=brand, **tax(rate=5)).quotation.total == Decimal("10.5")


def test_no_other_document_has_a_price(tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/packing.html.j2").write_text(
        '{% set document_scope = "project" %}{{ project }} {{ changes }}'
        "{% for own in results %}{{ own.drive }}{% endfor %}{% for own in ordered %}{{ own.drive }}{% endfor %}"
    )
    rows = [{"size": "120.2", "price": 7771}]
    header = {
        "templates": "mine",
        "currency": "EUR",
        "letter": "Only 7772",
        "freight": 7773,
        "discount": "7.774 %",
        "items": [{"description": "Guard", "price": 7775}],
        "price_list": rows,
        "brand": {"price_list": rows},
    }
    documents = [name for name, kind in BUILT_IN.items() if not kind.commercial]
    own = drive(price=7776, discount="7.777 %")
    files = built(tmp_path, own, documents=[*documents, "packing"], **header)
    texts = [text_of(file) for file in files.values() if file.suffix != ".dxf"]
    assert len(texts) > 8
    assert [found for text in texts for found in re.findall(r"7[,. ]?77[1-7]|€", text)] == []


def test_a_released_template_is_refused_where_its_page_would_not_add_up(tmp_path):
    (tmp_path / "mine").mkdir()
    shutil.copy(RELEASED / "templates/quotation.html.j2", tmp_path / "mine")
    header = {"templates": "mine", "currency": "EUR"}
    (file,) = built(tmp_path, drive(price=5), documents="quotation", **header).values()
    assert "Total €5.00" in text_of(file)
    project = write_project(tmp_path, drive(price=5), discount=5, **header)
    (problem,) = reportgen.build(project, tmp_path / "new", documents="quotation").problems
    assert "without the discounts" in problem.describe()
