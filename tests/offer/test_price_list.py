"""Prices by length, design and flange; lead times and customs codes; the brand's list."""

from decimal import Decimal

import pytest

import reportgen
from tests.offer.support import offered, selection
from tests.offer.test_price_faults import CLAMP, notes
from tests.offer.test_prices import unit_prices
from tests.support import drive, loaded

SHAFT = loaded(30000, part="RT 250.8 S 285 / S 285 R 2560", length=2600)
KEYED = SHAFT | {"part": "RT 250.8 Q 250 / Q 250 R 2560"}
MIXED = SHAFT | {"part": "RT 250.8 S 285 / Q 250 R 2560"}
SPACER = drive(catalog="renold_disc", angle=None, length=180, shaft_in=50, shaft_out=50)


def row(price, **keys):
    return {"size": "R 250.8", "price": price} | keys


@pytest.mark.parametrize(
    ("base", "rate", "price"),
    [
        (2000, 1200, "15572"),
        ("2.5 m", "€ 33.25/m", "14902.00"),
        (2560, 9, "14900"),
        (0, 1, "14902.56"),
    ],
)
def test_a_price_per_metre_counts_above_the_base_length(base, rate, price):
    rows = [row(14900, base_length=base, price_per_metre=rate)]
    assert unit_prices(SHAFT, price_list=rows) == [Decimal(price)]


def test_a_couplings_length_is_its_spacers():
    rows = [{"size": selection(SPACER).drives[0].size, "price": 500}]
    rows[0] |= {"base_length": 140, "price_per_metre": 250}
    assert unit_prices(SPACER, price_list=rows) == [510]


@pytest.mark.parametrize(
    ("own", "rows"),
    [
        (SHAFT, [row(1, base_length=2000)]),
        (SHAFT, [row(1, base_length=2000, price_per_metre="on request")]),
        (drive(length=None), [row(1, size="120.2", base_length=900, price_per_metre=5)]),
        (SHAFT, [row(1, design="F")]),
        (MIXED, [row(1), row(2, flange="Q")]),
        (MIXED, [row(2, flange="Q")]),
        (KEYED, [row(1, design="T"), row(2, flange="Q")]),
    ],
)
def test_a_part_that_its_rows_do_not_settle_is_open_with_a_note(own, rows):
    assert unit_prices(own, price_list=rows) == [None]
    (note,) = notes(own, price_list=rows)
    assert "P-101 stays open" in note


def test_the_closest_row_counts():
    rows = [row(1), row(2, flange="Q"), row(3, design="F"), row(4, flange="Q 250/S")]
    assert [unit_prices(own, price_list=rows) for own in (SHAFT, KEYED, MIXED)] == [[1], [2], [4]]
    assert unit_prices(KEYED, price_list=[*rows, row(5, flange="q250")]) == [5]
    assert unit_prices(KEYED, price_list=[*rows, row(6, flange="Q", design="T")]) == [6]
    assert notes(KEYED, price_list=rows) == []


@pytest.mark.parametrize(
    ("own", "message"),
    [
        (row(1, price_per_metre=5), "base_length: A price per metre needs"),
        (row(1, price_per_metre=5, base_length=1.5), "in millimetres"),
        (row(None, price_per_metre=5, base_length=900), "price: This key is missing"),
        (row(1, price_per_metre="5 USD", base_length=900), "currency is EUR"),
    ],
)
def test_an_unclear_row_is_refused(own, message):
    with pytest.raises(reportgen.InputError, match=message):
        selection(price_list=[own])


def test_a_row_without_a_catalogue_prices_the_one_that_has_its_size():
    rows = [
        {"size": "2405", "price": 7},
        {"size": "120.2", "price": 9},
        {"size": "50x60", "price": 3},
    ]
    drives = drive(catalog=["voith", "inec"]), CLAMP
    assert (unit_prices(*drives, price_list=rows), notes(*drives, price_list=rows)) == (
        [9, 7, 3],
        [],
    )


def test_the_projects_list_goes_before_the_brands():
    brand = {"price_list": [{"size": "120.2", "price": 9}, {"size": "2405", "price": 7}]}
    own = [{"size": "S 120.2", "price": 8}]
    assert unit_prices(drive(catalog=["voith", "inec"]), brand=brand, price_list=own) == [8, 7]


@pytest.mark.parametrize(
    "heads",
    [
        "Size;Design;Flange;Price;Base length (m);Price per metre (EUR);Lead time (d);HS code",
        "Tamanho;Execução;Flange;Preço;Comprimento base (m);Preço/m;Prazo (d);NCM",
        "Типоразмер;Исполнение;Фланец;Цена;Базовая длина, м;Цена за метр, EUR;Срок поставки (d);ТН ВЭД",
    ],
)
def test_a_spreadsheet_has_all_of_it(tmp_path, heads):
    rows = f"{heads}\nR 250.8;T;Q;15800;2;1200;60;8483.60\nR 250.8;;;14900;;;45;\n"
    (tmp_path / "prices.csv").write_text(rows, "utf-8")
    drives = KEYED, SHAFT | {"tag": "B", "lead_time": "now"}
    lines = offered(*drives, price_list=str(tmp_path / "prices.csv")).quotation.lines
    assert [(line.unit_price, line.lead_time, line.customs_code) for line in lines] == [
        (16472, "60 d", "8483.60"),
        (14900, "now", ""),
    ]


def test_a_currency_per_metre_heads_the_price_per_metre(tmp_path):
    (path := tmp_path / "prices.csv").write_text(
        "size;price;base length;EUR/m\nR 250.8;14900;2000;1200\n"
    )
    assert unit_prices(SHAFT, price_list=str(path)) == [15572]
    path.write_text(path.read_text().replace("EUR", "R$"))
    with pytest.raises(reportgen.InputError, match="currency is EUR"):
        selection(SHAFT, price_list=str(path))


def test_the_note_on_a_length_says_what_to_add():
    rows = [row(1, base_length=2000), row(1, size="120.2", base_length=900)]
    assert "longer than this. Add a price per metre." in notes(SHAFT, price_list=rows)[0]
    assert "is not known. Add it." in notes(drive(length=None), price_list=rows)[0]
