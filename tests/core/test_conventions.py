import datetime
import pickle
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.core.conventions import Conventions
from reportgen.core.imperial import imperial_unit
from reportgen.core.language import language
from reportgen.core.messages import size_name
from reportgen.core.rounding import as_typed, told_apart
from reportgen.core.units import UNITS, Quantity, Typed, fitted, kept, naming, tightening

IMPERIAL = language("en").by(Conventions(imperial=True))


def spaced(text):
    return text.replace("\u00a0", " ").replace("\u202f", " ")


@pytest.mark.parametrize(
    ("code", "region", "currency", "number", "money", "date"),
    [
        ("en", None, "USD", "1 507.9", "US$2,023,480.00", "4 Mar 2026"),
        ("en", "US", "USD", "1 507.9", "$2,023,480.00", "Mar 4, 2026"),
        ("en", "BR", "BRL", "1 507,9", "R$2.023.480,00", "4 Mar 2026"),
        ("en", "IN", "INR", "1 507.9", "₹20,23,480.00", "4 Mar 2026"),
        ("en", "SA", "USD", "1 507.9", "US$2,023,480.00", "4 Mar 2026"),
        ("pt", None, "BRL", "1 507,9", "R$ 2.023.480,00", "4 de mar. de 2026"),
        ("pt", "BR", "BRL", "1 507,9", "R$ 2.023.480,00", "4 de mar. de 2026"),
        ("es", None, "USD", "1 507,9", "USD 2 023 480,00", "4 mar 2026"),
        ("es", "MX", "MXN", "1 507.9", "$2,023,480.00", "4 mar 2026"),
        ("es", "AR", "ARS", "1 507,9", "$2.023.480,00", "4 mar 2026"),
        ("es", "PY", "JPY", "1 507,9", "JPY 2.023.480", "4 mar 2026"),
        ("ru", "RU", "RUB", "1 507,9", "2 023 480,00 ₽", "4 мар. 2026 г."),
        ("ru", "US", "USD", "1 507.9", "2,023,480.00 $", "4 мар. 2026 г."),
    ],
)
def test_a_region_has_its_forms(code, region, currency, number, money, date):
    local = language(code).by(Conventions(region))
    assert spaced(local.text(1507.9)) == number
    assert spaced(local.money(Decimal(2023480), currency)) == money
    assert spaced(local.text(datetime.date(2026, 3, 4))).replace("mar. 2", "mar 2") == date


def test_a_credit_has_its_sign_before_the_currency():
    assert spaced(language("pt").money(Decimal("-1480.5"), "BRL")) == "−R$ 1.480,50"


# By NIST SP 811: 1 hp = 745.6999 W, 1 lbf·ft = 1.355818 N·m, 1 lb = 0.4535924 kg,
# 1 lbf = 4.448222 N, 1 psi = 6894.757 Pa, 1 lb·ft² = 0.04214011 kg·m², 1 lb/ft = 1.488164 kg/m.
@pytest.mark.parametrize(
    ("value", "text"),
    [
        (Quantity(75, "kW"), "100.6 hp"),
        (Quantity(10, "PS"), "9.863 hp"),
        (Quantity(402.36, "N·m"), "296.8 lbf·ft"),
        (Quantity(250, "kN·m"), "184 391 lbf·ft"),
        (Quantity(900, "lbf·in"), "900 lbf·in"),
        (Quantity(2560, "mm"), "100.79 in"),
        (Quantity(140, "mm"), "5.512 in"),
        (fitted(Quantity(140, "mm")), "5.5118 in"),
        (Quantity(0.06, "mm"), "0.0024 in"),
        (Quantity(49.2125, "mm"), "1.9375 in"),
        (Quantity(0, "mm"), "0 in"),
        (Quantity(35.6, "kg"), "78.5 lb"),
        (Quantity(100, "g"), "3.53 oz"),
        (Quantity(10, "kg/m"), "6.72 lb/ft"),
        (Quantity(10, "kN"), "2 248 lbf"),
        (Quantity(70, "MPa"), "10 153 psi"),
        (Quantity(1, "kg·m²"), "23.7 lb·ft²"),
        (Quantity(720.08, "g·mm"), "1 oz·in"),
        (Quantity(-20, "°C"), "−4 °F"),
        (Quantity(28, "m/s"), "5 512 ft/min"),
        (Quantity(1780, "rpm"), "1 780 rpm"),
        (tightening(265), "195 lbf·ft (265 N·m)"),
        (kept(Quantity(24, "mm")), "24 mm"),
        (naming(127), "5 in"),
        (Typed(as_typed(Quantity(100, "hp")), Quantity(74.57, "kW")), "100 hp"),
        (Typed(as_typed(Quantity(10, "PS")), Quantity(7.355, "kW")), "9.863 hp"),
        (Typed(as_typed(Quantity(4, "ft")), Quantity(1219.2, "mm")), "4 ft = 48 in"),
    ],
)
def test_imperial_form(value, text):
    assert spaced(IMPERIAL.text(value)) == text


def test_metric_pages_do_not_show_the_forms():
    values = (tightening(265), naming(127), fitted(Quantity(140, "mm")))
    assert spaced(language("en").text(values)) == "265 N·m, 127, 140 mm"


def test_a_tightening_torque_never_prints_without_its_units():
    assert spaced(IMPERIAL.figure(tightening(265))) == "195 lbf·ft (265 N·m)"


@pytest.mark.parametrize(
    ("typed", "text"),
    [("H7", "H7"), ("B12", "B12"), ("±0.1", "±0.0039"), ("h6 (0/−0.3)", "h6 (0/−0.0118)")],
)
def test_a_tolerance_is_converted_and_a_fit_is_not(typed, text):
    assert IMPERIAL.tolerance(typed) == text


def test_only_units_that_both_systems_share_are_left_as_they_are():
    metric = ("W", "N", "g", "mm", "cm", "Pa", "bar", "°C", "PS")
    shown = {imperial_unit(unit) for unit in UNITS}
    assert {unit for unit in shown if any(own in unit for own in metric)} == {"mm/s"}


@given(st.floats(1e-2, 1e6), st.floats(1e-7, 1e-2), st.sampled_from(["mm", "N·m", "kg", "°C"]))
def test_conversion_never_turns_a_miss_into_a_pass(limit, excess, unit):
    over, within = map(IMPERIAL.figure, told_apart(limit * (1 + excess), limit, unit))
    assert float(over.replace("\u00a0", "")) > float(within.replace("\u00a0", ""))


def test_the_name_of_a_size_follows_the_units_in_another_process_too():
    name = pickle.loads(pickle.dumps(size_name("500 N·m", Quantity(500, "N·m"))))
    assert (language("ru").text(name), spaced(IMPERIAL.text(name))) == ("500 N·m", "368.8 lbf·ft")


def test_masses_that_their_three_digits_would_make_alike_get_a_fourth():
    assert [*map(IMPERIAL.figure, told_apart(5.01, 5, "kg"))] == ["11.05", "11.02"]
    assert [*map(IMPERIAL.figure, told_apart(5.004, 5, "lb"))] == ["5.004", "5"]
