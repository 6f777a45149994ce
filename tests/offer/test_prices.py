"""How prices are read, matched, rounded, added up and printed. The sums are worked by hand."""

import io
import re
import tempfile
from decimal import Decimal

import openpyxl
import pytest

import reportgen
from reportgen.core.language import language
from reportgen.documents.kinds.built_in import BUILT_IN
from reportgen.documents.page import Page
from reportgen.documents.print_setup import print_setup_of
from reportgen.formats.render import render
from reportgen.offer.quotation import quote
from tests.offer.support import page_of, rows_of, selection
from tests.pages import Document
from tests.support import ROOT, drive, errors, loaded, select, words, write_project

BOTH = ["voith", "inec"]  # the pump takes S 120.2 and 2405
LIST = [{"size": "S 120.2", "price": 1000}, {"catalog": "inec", "size": 2405, "price": 700}]


def load(*drives, **header):
    with tempfile.TemporaryDirectory() as folder:
        return reportgen.load(write_project(folder, *drives, **{"currency": "EUR"} | header))


def quotation(*drives, **header):
    own = selection(*drives, **header)
    return quote(own.drives, own.project.header, 2)


def unit_prices(*drives, **header):
    return [position.unit_price for position in quotation(*drives, **header).positions]


def summary(*drives, **header):
    """The cells of each row, by their heads."""
    project = load(*drives, **header)
    results = reportgen.select(project).drives
    file = render(
        Page(print_setup_of(project.header, []), results, BUILT_IN["summary"], "en"), "xlsx"
    )
    heads, *rows = openpyxl.load_workbook(io.BytesIO(file.data)).active.rows
    return [{head.value: cell for head, cell in zip(heads, row, strict=True)} for row in rows]


def printed_rows(*drives, **header):
    """The rows of the quotation's tables, each with `|` between its cells."""
    rows = rows_of(page_of(selection(*drives, **header)))
    return [
        row for row in rows[rows.index("Items") :] if row not in ("Items", "Open points", "Terms")
    ]


@pytest.mark.parametrize(
    ("currency", "typed", "each", "three", "number_format"),
    [
        ("EUR", "2114.285714", 2114.29, 6342.87, "#,##0.00"),
        ("EUR", "0.125", 0.13, 0.39, "#,##0.00"),  # a half goes up, not to the even digit
        ("EUR", "10.0049", 10, 30, "#,##0.00"),
        ("EUR", "8.344999999999999", 8.35, 25.05, "#,##0.00"),  # 8.345 with binary noise
        ("JPY", "1234.5", 1235, 3705, "#,##0"),
        ("CLP", "1234.49", 1234, 3702, "#,##0"),
        ("KWD", "12.3455", 12.346, 37.038, "#,##0.000"),
    ],
)
@pytest.mark.parametrize("listed", [False, True])
def test_a_unit_price_is_rounded_to_its_currency_before_it_is_multiplied(
    currency, typed, each, three, number_format, listed
):
    own, rows = (None, [{"size": "120.2", "price": typed}]) if listed else (typed, [])
    (row,) = summary(drive(price=own, quantity=3), currency=currency, price_list=rows)
    cells = row[f"Unit price ({currency})"], row[f"Amount ({currency})"]
    assert [cell.value for cell in cells] == [each, three]
    assert [cell.number_format for cell in cells] == [number_format] * 2


def test_a_price_from_a_spreadsheets_formula_adds_up_on_the_page(tmp_path):
    (tmp_path / "list.xlsx").write_bytes((ROOT / "tests/inputs/computed-price.xlsx").read_bytes())
    (tmp_path / "p.yaml").write_text("number: T-1\ncurrency: EUR\ndrives: list.xlsx\n")
    reportgen.build(tmp_path / "p.yaml", tmp_path, languages="en", documents="quotation")
    text = Document(tmp_path / "T-1/T-1_quotation_en.pdf").page_texts[0]
    assert "3 €2,114.29 €6,342.87" in text
    assert "Total €6,342.87" in text


def test_the_largest_order_is_exact():
    largest = drive(price="999999999999.99", quantity=999_999)
    assert quotation(largest).total == Decimal("999998999999990000.01")


def test_a_drives_own_price_goes_before_the_list_and_not_to_its_alternatives():
    assert unit_prices(drive(catalog=BOTH, price=900), price_list=LIST) == [900, 700]
    assert unit_prices(drive(catalog=BOTH, price=900)) == [900, None]


def test_the_first_part_that_can_be_ordered_counts():
    heavy = loaded(300_000, catalog=["inec", "voith"], length=4000, price=900, quantity=2)
    (position,) = quotation(heavy).positions
    assert (position.result.catalog, position.total) == ("voith", 1800)
    assert not position.is_alternative


def test_a_listed_price_needs_the_catalogue_and_the_size():
    crossed = [
        {"catalog": "inec", "size": "S 120.2", "price": 1},
        {"catalog": "voith", "size": 2405, "price": 2},
        {"catalog": "voith", "size": "S 120.5", "price": 3},
    ]
    assert unit_prices(drive(catalog=BOTH), price_list=crossed) == [None, None]
    assert unit_prices(drive(catalog=BOTH), price_list=crossed + LIST) == [1000, 700]


def test_two_standards_with_one_size_keep_their_own_prices():
    coupling = {"tag": "C", "catalog": ["din115", "din116"], "peak_torque": "500 Nm"}
    rows = [
        {"catalog": "DIN 116", "size": "d 60", "price": 260},
        {"catalog": "din115", "size": "d60", "price": 150},
    ]
    assert unit_prices(coupling | {"shaft_in": 60}, price_list=rows) == [150, 260]


def test_zero_is_a_price_and_an_empty_cell_is_none():
    free = quotation(drive(price=0), price_list=LIST)
    assert (free.total, free.open) == (0, ())
    assert unit_prices(drive(), price_list=[{"size": "120.2", "price": 0}]) == [0]
    unpriced = quotation(drive(), price_list=[{"size": "120.2"}])
    assert (unpriced.total, len(unpriced.open)) == (None, 1)


@pytest.mark.parametrize(
    ("unfit", "why"),
    [
        (drive(length=100), "No suitable part was found."),
        (drive(length=100, catalog=BOTH), "No suitable part was found."),
        (drive(size="S 120.2", life=50_000), "No suitable part was found."),
        (loaded(2_000_000), "The size is only indicative."),
        (drive(speed="x"), "The drive data are incomplete or unclear."),
    ],
)
def test_what_cannot_be_ordered_has_no_price(unfit, why):
    offer = quotation(unfit | {"price": 5}, price_list=LIST)
    (position,) = offer.positions
    assert offer.open == (position,)
    assert (position.unit_price, position.total, words([position.why_open])) == (None, None, why)


def test_the_rows_of_a_quotation():
    rows = printed_rows(
        drive(tag="A", description="Feed", catalog=BOTH, quantity=2, lead_time="6 weeks"),
        drive(tag="B", length=100, lead_time="9 weeks", quantity=4),
        drive(tag="C", price=0),
        drive(tag="D", price="10.50", quantity=3),
        price_list=LIST,
        terms={"validity": "30 days", "delivery": "FCA", "payment": "net"},
    )
    expected = [
        "No.|Description|Qty|Unit price|Amount",
        "1|A · Feed|2|€1,000.00|€2,000.00",
        "Voith cardan shaft, with length compensation · S T 120.2 … Lead time: 6 weeks",
        "Alternative, not in the total:|2|€700.00|(€1,400.00)",
        "INEC cardan shaft, … 2405…",
        "2|B|4||open",
        "Duty: 75 kW …",
        "3|C|1|€0.00|€0.00",
        "Voith …",
        "4|D|3|€10.50|€31.50",
        "Voith …",
        "Total, without the open items|€2,031.50",
        "2|B|No suitable part was found. …",
        "Quotation validity|30 days",
        "Delivery|FCA",
        "Payment|net",
    ]
    for row, pattern in zip(rows, expected, strict=False):
        assert re.fullmatch(re.escape(pattern).replace("…", "[^|]*"), row.replace(" :", ":"))
    assert len(rows) >= len(expected)


@pytest.mark.parametrize(
    ("own", "total"),
    [
        (drive(catalog=BOTH, price=5), "Total|€5.00"),  # an unpriced alternative is no open item
        (drive(price=0), "Total|€0.00"),
        (drive(), "Total|open"),
    ],
)
def test_the_total_says_only_what_is_so(own, total):
    assert total in printed_rows(own)


def test_a_priced_part_to_review_counts_and_is_an_open_point():
    rows = printed_rows(drive(length=None, price=5))
    assert rows[3] == "Total|€5.00"
    assert re.fullmatch(r"1\|P-101\|.*length.*", rows[4])


def test_the_summary_prices_an_alternative_and_does_not_add_it():
    rows = summary(drive(catalog=BOTH, quantity=2, description="Feed"), price_list=LIST)
    heads = ("Description", "Catalogue", "Size", "Quantity", "Unit price (EUR)", "Amount (EUR)")
    assert [[row[head].value for head in heads] for row in rows] == [
        ["Feed", "voith", "S 120.2", 2, 1000, 2000],
        ["Feed", "inec", "2405", 2, 700, None],
    ]


def test_the_summarys_other_columns():
    good, unsure = summary(drive(), drive(tag="B", length=None))
    cells = {head: cell.value for head, cell in good.items()}
    assert cells["Order code"] == "S T 120.2 S 120 / S 120 S 1180"
    assert (cells["Result"], cells["Governing check"]) == ("suitable", "Bearing life")
    assert cells["Speed at the shaft (rpm)"] == 1780
    assert cells["Peak torque (N·m)"] > cells["Rated torque (N·m)"]
    assert cells["Calculated bearing life (h)"] == pytest.approx(22887.66)
    assert "length" in unsure["Messages"].value
    assert good["Tag"].parent.auto_filter.ref == f"A1:{unsure['Messages'].coordinate}"


@pytest.mark.parametrize(
    ("typed", "currency"),
    [
        ("R$ 1.234,50", "BRL"),
        ("US$1,234.50", "USD"),
        ("$ 1,234.50", "USD"),
        ("$1.234,50", "ARS"),
        ("1 234,50 €", "EUR"),
        ("1234.50 eur", "EUR"),
        ("£1,234.50", "GBP"),
        ("1\u00a0234,50 ₽", "RUB"),
        ("1234,50 руб.", "RUB"),
        ("S/ 1,234.50", "PEN"),
        ("CHF 1'234.50", "CHF"),
        ("1.2345E+03 CHF", "CHF"),
    ],
)
def test_a_price_is_read_with_its_currency_and_refused_in_another(typed, currency):
    assert unit_prices(drive(price=typed), currency=currency) == [Decimal("1234.50")]
    with pytest.raises(reportgen.InputError, match="currency is JPY"):
        load(drive(price=typed), currency="JPY")
    with pytest.raises(reportgen.InputError, match="currency is JPY"):
        load(currency="JPY", price_list=[{"size": "120.2", "price": typed}])


@pytest.mark.parametrize("typed", ["1e12", "5 to 6", "much", "5 per metre"])
def test_what_is_no_price_is_refused(typed):
    assert "not a number" in errors(select(drive(price=typed)))


def test_the_currency_is_a_code_or_a_sign():
    assert [load(currency=c).header.currency for c in ("brl", "R$", "руб")] == ["BRL", "BRL", "RUB"]
    with pytest.raises(reportgen.InputError, match="currency's code"):
        load(currency="EUX")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([{"size": "S 120.2", "price": 1}, {"size": "s120.2", "price": 2}], "another price above"),
        ([{"size": "D-7", "price": 1}, {"size": "D7", "price": 2}], "another price above"),
        ([{"price": 1}], "size.*missing"),
        ([{"size": "120.2", "price": "much"}], "not a number"),
        ({"size": "120.2"}, "Expected a list"),
    ],
)
def test_an_unclear_price_list_is_refused(rows, message):
    with pytest.raises(reportgen.InputError, match=message):
        load(price_list=rows)


def test_a_price_that_could_be_read_two_ways_gets_a_note():
    rows = [{"size": "120.2", "price": "1.480"}, {"size": "120.5", "price": "1795,50"}]
    project = load(price_list=rows, decimal_mark=None)
    assert project.header.price_list[0].price.amount == 1480
    assert "Read as 1480" in words(note.message for note in project.notes)


def test_a_repeated_row_is_harmless():
    assert unit_prices(drive(), price_list=LIST + LIST) == [1000]


@pytest.mark.parametrize(("mark", "price"), [("point", "1.48"), ("comma", "1480")])
@pytest.mark.parametrize("heads", ["Size;Price", "Tamanho;Preço", "Tamaño;Precio", "Размер;Цена"])
def test_a_price_list_file_follows_the_projects_decimal_mark(tmp_path, heads, mark, price):
    (tmp_path / "prices.csv").write_text(f"{heads}\nS 120.2;1.480\n", "utf-8")
    header = {"price_list": str(tmp_path / "prices.csv"), "decimal_mark": mark}
    assert unit_prices(drive(), **header) == [Decimal(price)]


@pytest.mark.parametrize(
    ("code", "currency", "amount", "text"),
    [
        ("en", "EUR", "1234567", "€1,234,567.00"),
        ("en", "KWD", "12.3", "KWD_12.300"),
        ("en", "CLP", "3705.00", "CLP_3,705"),
        ("es", "USD", "640", "USD_640,00"),
        ("pt", "USD", "0.5", "US$_0,50"),
        ("ru", "JPY", "1000", "1_000_¥"),
    ],
)
def test_an_amount_has_its_currencys_decimals(code, currency, amount, text):
    assert language(code).money(Decimal(amount), currency) == text.replace("_", "\u00a0")
