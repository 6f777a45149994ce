"""Quotations, datasheets and the summary."""

import json
from decimal import Decimal

import openpyxl
import pytest

import reportgen
from reportgen.core.language import language
from tests.formats.engines import needs_plutoprint
from tests.pages import Document
from tests.support import build_one, drive, errors, loaded, select, write_project

DRIVES = (
    drive(quantity=3, price="0.10"),
    drive(tag="=A1+1", catalog=["voith", "inec"], quantity=2, lead_time="6 weeks"),
    loaded(30000, tag="unpriced"),
    drive(tag="unfit", length=100, price=999),
    drive(tag="bad", speed="x"),
)
PRICES = [
    {"size": "120.2", "price": "1 234,55"},
    {"catalog": "inec", "size": 2405, "price": "€ 700"},
]


@pytest.fixture(scope="module")
def quoted(tmp_path_factory):
    folder = tmp_path_factory.mktemp("quoted")
    header = {"currency": "EUR", "price_list": PRICES, "terms": {"payment": "30 days net"}}
    project = write_project(folder, *DRIVES, documents=["quotation", "summary"], **header)
    report = reportgen.build(project, folder)
    assert report.problems == []
    return folder / "T-1", report


def test_the_total_is_exact_and_leaves_out_alternatives_and_open_positions(quoted):
    document = Document(quoted[0] / "T-1_quotation_en.pdf")
    front = document.page_texts[0]
    assert "3 €0.10 €0.30" in front
    assert "2 €700.00 (€1,400.00)" in front
    assert "Total, without the open items €2,469.40" in front
    assert all(why in front for why in ("on request", "No suitable part", "incomplete or unclear"))
    assert "999" not in front
    assert "€0.00" not in front
    assert len(document.sizes) == 1 + 4  # a datasheet for each part that can be ordered
    assert list(document.faults()) == []


def test_the_summary_holds_the_jsons_figures_as_numbers_and_text_as_text(quoted):
    sheet = openpyxl.load_workbook(quoted[0] / "T-1_summary_en.xlsx").active
    heads, *rows = sheet.iter_rows(values_only=True)
    rows = [dict(zip(heads, row, strict=True)) for row in rows]
    drives = json.loads(reportgen.to_json(quoted[1].selections[0]))["drives"]
    assert [row["Tag"] for row in rows] == [drive["tag"] for drive in drives]
    for head, name in {"Rated torque (N·m)": "torque_nm", "Mass (kg)": "mass_kg"}.items():
        assert [row[head] for row in rows] == pytest.approx([d["values"].get(name) for d in drives])
    assert rows[0]["Margin"] == pytest.approx(1 - 20000 / 22887.66, rel=1e-5)
    assert [row["Amount (EUR)"] for row in rows] == [0.3, 2469.1, None, None, None, None]
    assert "This is not a number" in rows[-1]["Messages"]
    assert {cell.data_type for row in sheet.iter_rows() for cell in row} == {"s", "n"}


@pytest.mark.parametrize(
    ("code", "currency", "amount", "text"),
    [
        ("pt", "BRL", "1234.5", "R$_1.234,50"),
        ("ru", "RUB", "1234.5", "1_234,50_₽"),
        ("en", "JPY", "1234", "JP¥1,234"),
        ("en", "EUR", "0.125", "€0.125"),
    ],
)
def test_money_is_printed_in_the_languages_form(code, currency, amount, text):
    assert language(code).money(Decimal(amount), currency) == text.replace("_", "\u00a0")


def test_a_price_list_can_be_a_spreadsheet(tmp_path):
    (tmp_path / "prices.csv").write_text(
        "Catálogo;Tamanho;Preço\nvoith;S 120.2;R$ 1.234,50\n", "cp1252"
    )
    document = build_one(
        tmp_path, drive(), "quotation", "pt", currency="BRL", price_list="prices.csv"
    )
    assert "Total R$ 1.234,50" in document.text


def test_prices_that_cannot_be_added_up_are_refused(tmp_path):
    with pytest.raises(reportgen.InputError, match="currency is EUR"):
        reportgen.load(write_project(tmp_path, drive(price="R$ 5"), currency="EUR"))
    report = reportgen.build(
        write_project(tmp_path, drive(price=5)), tmp_path, documents="quotation"
    )
    assert "need their currency" in report.problems[0].describe()
    assert "cannot be negative" in errors(select(drive(price="-5")))


def test_a_datasheet_is_one_page_however_much_it_holds(tmp_path):
    long = "Длинное название " * 11
    keys = {
        "flange_in": "K",
        "flange_out": "K 315",
        "ratio": 2,
        "efficiency": 96,
        "share": 50,
        "max_speed": 20,
    }
    keys |= {
        "length_min": 2490,
        "length_max": 2510,
        "angle_2": 3.5,
        "phase": 2,
        "max_diameter": 900,
    }
    own = loaded(
        30000,
        description=long,
        rare_peak_torque="70 kNm",
        bearings=dict.fromkeys("abef", 300),
        **keys,
    )
    header = {
        "title": long,
        "customer": long,
        "author": long,
        "brand": {"name": long},
        "paper": "Letter",
    }
    document = build_one(tmp_path, own, "datasheet", "ru", **header)
    assert len(document.sizes) == 1
    assert list(document.faults()) == []
    assert all(f"{torque} Н·м" in document.text for torque in (515, 200, 695))


def test_a_calculated_price_is_printed_without_binary_noise(tmp_path):
    document = build_one(tmp_path, drive(price=5 * 1111.11), "quotation", "en", currency="EUR")
    assert "€5,555.55 €5,555.55" in document.text
    assert "Lead time" not in document.text


@pytest.mark.slow
@pytest.mark.parametrize(
    "engine", ["weasyprint", pytest.param("plutoprint", marks=needs_plutoprint)]
)
def test_the_longest_texts_and_amounts_stay_on_the_page(tmp_path, engine):
    def words(count):
        return ("Длинное условие поставки. " * 200)[: count - 6] + " Конец"

    remarks = "Área classificada; montagem vertical; inversor; fornecer contraflanges; "
    own = drive(item="1" * 60, notes=remarks + words(4900), temperature="70 °C", angle_2=9)
    own |= {"price": "99999999999.99", "quantity": 99, "discount": "12.345 %"}
    header = {
        "currency": "RUB",
        "letter": words(5000),
        "terms": dict.fromkeys(("validity", "delivery", "payment", "warranty"), words(5000)),
        "taxes": [{"name": words(60), "rate": 20, "basis": "inside"}, {"name": "Б", "rate": 1}],
        "brand": dict.fromkeys(("contact", "bank", "signature"), words(500)),
    }
    document = build_one(tmp_path, own, "quotation", "ru", engine, **header)
    assert list(document.faults()) == []
    assert document.text.count("Конец") == 10
    assert document.page_texts[-1].startswith("Лист технических данных")
