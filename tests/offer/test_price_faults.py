"""A price that is unclear, or that fits no part, is never passed over in silence."""

import shutil

import pytest

import reportgen
from reportgen.families.names import find_name
from tests.offer.test_prices import load, printed_rows, unit_prices
from tests.support import ROOT, drive

SLEEVE = {"tag": "C", "catalog": "din115", "peak_torque": "500 Nm", "shaft_in": 60}  # d 60
CLAMP = SLEEVE | {"catalog": "stieber", "shaft_in": 50, "clamp_length": 60}  # Ø50 × 60


@pytest.fixture
def listed(tmp_path):
    def write(*rows, head="catalog;size;price"):
        (tmp_path / "prices.csv").write_text("\n".join((head, *rows)), "utf-8")
        return {"price_list": str(tmp_path / "prices.csv")}

    return write


def notes(*drives, **header):
    selection = reportgen.select(load(*drives, **header))
    return [note.describe(with_file=False) for note in selection.project.notes]


@pytest.mark.parametrize(
    ("own", "first", "second"),
    [
        (drive(), "voith;120.2;1", "voith;S 120.2;2"),
        (drive(), "voith;S 0120.2;1", "voith;S 120.2;2"),
        (drive(), "voith;120.2;1", "voith;S 120.2;on request"),
        (SLEEVE, "DIN 115;d 60;1", "din115;d 60;2"),
        (SLEEVE, "DIN-115;60;1", "din115;d60;2"),
        (CLAMP, "stieber;50x60;1", "stieber;Ø50 × 60;2"),
    ],
)
def test_rows_that_disagree_leave_the_item_open_and_are_both_named(listed, own, first, second):
    header = listed(first, second)
    assert unit_prices(own, **header) == [None]
    found = notes(own, **header)
    assert [note.partition(", cell")[0] for note in found] == [
        "prices.csv, row 2",
        "prices.csv, row 3",
    ]
    assert all("another price" in note for note in found)


def test_rows_that_agree_need_no_word(listed):
    header = listed("voith;120.2;5", "voith;S 120.2;€ 5", "voith;S120.2;5 EUR", "inec;2405;1")
    assert (unit_prices(drive(), **header), notes(drive(), **header)) == ([5], [])


def test_a_repeat_in_another_currency_is_refused(listed):
    with pytest.raises(reportgen.InputError, match="currency is EUR"):
        load(**listed("voith;120.2;5", "voith;120.2;5 USD"))


@pytest.mark.parametrize(
    ("own", "row", "said"),
    [
        (drive(), "voit;S 120.2;5", "Did you mean `voith`?"),
        (drive(), "voith;S 120.3;5", "voith has no such size"),
        (drive(), ";2495;5", "No catalogue has this size"),
        (SLEEVE, ";d 60;5", "Name one: din115, din116"),
        (CLAMP, "stieber;60;5", "have no price: Ø50 × 60"),
    ],
)
def test_a_row_that_prices_nothing_is_named(listed, own, row, said):
    assert unit_prices(own, **listed(row)) == [None]
    (note,) = notes(own, **listed(row))
    assert note.startswith("prices.csv, row 2")
    assert said in note


@pytest.mark.parametrize("size", ["Ø50 × 60", "50x60", "ø50 X 60", "50х60"])
def test_a_dimensioned_part_is_priced_by_all_its_dimensions(listed, size):
    header = listed(f"stieber;{size};5", "stieber;Ø40 × 60;4")
    assert (unit_prices(CLAMP, **header), notes(CLAMP, **header)) == ([5], [])


@pytest.mark.parametrize(
    ("typed", "name"),
    [("60", "Ø50 × 60"), ("Ø80", "Ø120 / Ø80"), ("N·m", "≥ 67 N·m"), ("60", "50 x 60")],
)
def test_the_last_dimension_names_no_size(typed, name):
    assert find_name(typed, [name]) is None


def test_a_short_name_that_fits_two_series_is_named(tmp_path, listed):
    own = shutil.copytree(ROOT / "catalogs/uniflex", tmp_path / "mine")
    for table in own.glob("*.csv"):
        text = table.read_text("utf-8").replace("E-10", "A 10").replace("E-12", "B 10")
        table.write_text(text, "utf-8")
    (note,) = notes(drive(), catalogs=str(own), **listed("mine;10;5"))
    assert "each of: A 10, B 10" in note


@pytest.mark.parametrize("typed", ["€ 5 USD", "US$ 5 €", "$ 5 EUR", "€ 5 $", "€ 5 ¥", "R$ 5 руб."])
def test_a_price_in_two_currencies_is_refused(listed, typed):
    for header in (listed(f"voith;120.2;{typed}"), {"price_list": [{"size": 1, "price": typed}]}):
        with pytest.raises(reportgen.InputError, match="two currencies"):
            load(**header)


@pytest.mark.parametrize("typed", ["€ 5 mil", "€ 5k", "€ 5 /m"])
def test_a_word_that_scales_the_price_is_not_dropped(typed):
    with pytest.raises(reportgen.InputError, match="not a number"):
        load(price_list=[{"size": "120.2", "price": typed}])


@pytest.mark.parametrize("typed", ["$ 5 USD", "US$ 5 USD", "USD 5 $", "$ 5 each", "$5/pc"])
def test_signs_that_agree_are_one_currency(typed):
    assert unit_prices(drive(price=typed), currency="USD") == [5]
    with pytest.raises(reportgen.InputError, match="currency is EUR"):
        load(drive(price=typed))


def test_a_code_settles_which_dollar_it_is():
    with pytest.raises(reportgen.InputError, match="currency is MXN"):
        load(drive(price="$ 5 USD"), currency="MXN")


def test_a_cells_currency_goes_before_its_columns(listed):
    assert unit_prices(drive(), **listed("120.2;€ 5", head="size;price (USD)")) == [5]


@pytest.mark.parametrize(
    "typed",
    [
        *("on request", "Price on request", "POA", "P.O.A.", "TBD", "Sob consulta", "a consultar"),
        *("Consultar", "Preço sob consulta", "bajo consulta", "по запросу", "Уточняйте"),
    ],
)
def test_a_price_on_request_leaves_only_its_item_open(listed, typed):
    header = listed(f"voith;120.2;{typed}", "din115;d 60;7", head="catalog;size;price (EUR)")
    assert unit_prices(drive(), SLEEVE, **header) == [None, 7]
    assert unit_prices(SLEEVE | {"price": typed}, **header) == [None]  # and not the list's
    assert notes(drive(), **header) == []


def test_a_drive_on_request_keeps_its_part():
    rows = printed_rows(drive(price="on request"), drive(tag="B", price=5))
    assert "S T 120.2" in rows[2]
    assert rows[5:7] == ["Total, without the open items|€5.00", "1|P-101|The price is on request."]


@pytest.mark.parametrize(
    ("currency", "typed", "offered"),
    [("EUR", "0.125", "0.13"), ("EUR", "12345.6789", "12345.68"), ("JPY", "99.5", "100")],
)
def test_a_price_that_is_rounded_gets_a_note(listed, currency, typed, offered):
    for own, header in ((drive(price=typed), {}), (drive(), listed(f"voith;120.2;{typed}"))):
        (note,) = notes(own, currency=currency, **header)
        assert "".join(note.split()).endswith(f"roundedto{offered}.")


def test_a_price_that_is_not_rounded_gets_none(listed):
    assert notes(drive(price="0.125"), currency="KWD") == []
    assert notes(drive(price="0.120"), **listed("voith;120.2;0.125", "inec;2405;0.125")) == []
