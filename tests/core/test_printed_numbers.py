import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.core.language import language
from reportgen.core.messages import msg, plural
from reportgen.core.rounding import percent, rounded, told_apart
from reportgen.core.units import Quantity


@pytest.mark.parametrize(
    ("code", "value", "text"),
    [
        ("en", Quantity(22887.6612, "h"), "22_888_h"),
        ("en", Quantity(402.3580584, "N·m"), "402.4_N·m"),
        ("pt", Quantity(1507.9, "kW"), "1_507,9_kW"),
        ("es", Quantity(5.5, "°"), "5,5°"),
        ("ru", Quantity(1.25, "kN·m"), "1,25_кН·м"),
        ("ru", Quantity(1780, "rpm"), "1_780_об/мин"),
        ("pt", Quantity(102, "PS"), "102_cv"),
        ("pt", Quantity(100, "hp"), "100_hp"),
        ("en", Quantity(35.655, "kg"), "35.7_kg"),
        ("en", Quantity(2.5, "", 1), "3"),
        ("en", Quantity(0.125, "", 2), "0.13"),
        ("en", Quantity(2.675, "", 3), "2.68"),
        ("en", 999_999_999_999, "999_999_999_999"),
        ("pt", Quantity(1.23456e19, "h"), "1,235·10¹⁹_h"),
        ("en", -1e300, "−1·10³⁰⁰"),
        ("en", 2.5e-14, "2.5·10⁻¹⁴"),
        ("en", -0.0, "0"),
        ("pt", -0.2, "−0,2"),
    ],
)
def test_form(code, value, text):
    assert language(code).text(value) == text.replace("_", "\u00a0")


def test_dates_name_their_month():
    date = datetime.date(2026, 3, 2)
    assert language("en").text(date) == "2 Mar 2026"
    assert "мар" in language("ru").text(date)


@given(st.floats(1e-4, 1e7), st.floats(1e-8, 1e-2))
def test_rounding_never_turns_a_miss_into_a_pass(limit, excess):
    demand, printed_limit = told_apart(limit * (1 + excess), limit)
    assert rounded(demand.value, demand.digits) > rounded(limit, printed_limit.digits)


@pytest.mark.parametrize(
    ("fraction", "text"),
    [(0.874, "87"), (1, "100"), (1.0004, "100.04"), (0.9996, "99.96"), (0.0004, "0.04")],
)
def test_a_percentage_is_100_only_at_the_limit(fraction, text):
    assert language("en").text(percent(fraction)) == f"{text}\u00a0%"


@pytest.mark.parametrize(
    ("code", "texts"),
    [
        ("en", {1: "every day", 1.000001: "every day", 1.5: "every 1.5 days", 21: "every 21 days"}),
        ("es", {1: "cada día", 0.5: "cada 0,5 días", 1.5: "cada 1,5 días", 2: "cada 2 días"}),
        ("pt", {1: "a cada 1 dia", 1.5: "a cada 1,5 dia", 2.5: "a cada 2,5 dias"}),
        ("ru", {1: "раз в 1 день", 2: "раз в 2 дня", 5: "раз в 5 дней", 11: "раз в 11 дней"}),
        ("ru", {21.0: "раз в 21 день", 112: "раз в 112 дней", 5.5: "раз в 5,5 дня"}),
    ],
)
def test_a_count_chooses_its_plural_form(code, texts):
    messages = {days: plural("every day", "every {days} days", days=days) for days in texts}
    assert {days: language(code).text(message) for days, message in messages.items()} == texts


def test_a_released_template_gets_the_plural_forms_too():
    assert language("es").text(msg("every {days} days", days=1)) == "cada día"
