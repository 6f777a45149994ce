"""A user's formula is arithmetic and nothing else, and is right in any units."""

import math
import pickle
import random

import pytest

from reportgen.core.errors import BadValueError
from reportgen.core.language import ENGLISH
from reportgen.core.messages import msg
from reportgen.documents.templating.typeset import typeset
from reportgen.mechanics.expression import parse, parse_comparisons
from reportgen.mechanics.formula import Symbol
from reportgen.mechanics.measures import as_it_is, in_unit, measure_of
from reportgen.mechanics.own_formula import OwnFormula

# 10 kW at 955 rpm are 99.99 N·m.
DRIVE = {
    "power": (10, "kW"),
    "speed": (955, "rpm"),
    "torque": (100, "N·m"),
    "d": (50, "mm"),
    "angle": (2, "°"),
    "temperature": (60, "°C"),
    "c": (2000, "N·m/rad"),
}
VALUES = {name: value for name, (value, _) in DRIVE.items()}
MEASURES = {name: measure_of(unit) for name, (_, unit) in DRIVE.items()}


def refusal(action):
    with pytest.raises(BadValueError) as error:
        action()
    return ENGLISH.text(error.value.message)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 + 2 * 3 ** 2 / 6 - -1", 5),
        ("max(1; 2.5) × min(3, 4, 5) − 2^2", 3.5),
        ("sqrt(abs(-16)) + sin(30) + cos(60) + tan(45)", 6),
        ("atan(1) + arcsin(0.5) + acos(0.5)", 135),
        ("pi * d / 1e2", math.pi / 2),
    ],
)
def test_arithmetic(text, value):
    assert parse(text).value(VALUES) == pytest.approx(value)


@pytest.mark.parametrize(
    "text",
    [
        *("__import__('os')", "d.real", "d[0]", "open(d)", "(lambda: 1)()", "d if d else 1"),
        *("True", "None", "1j", "0x10", "1_0", "'a' * 9", "d // 2", "d % 2", "d << 9", "not d"),
        *("max(*d)", "max(d)", "sqrt(1, 2)", "sqrt()", "sqrt", "(d, d)", "d and d", "2 d", "d +"),
        *("max(d for d in d)", "(d := 1)", "d # 1", "ｄ", "1if d else 2", "sum(d)", "d(1)"),
    ],
)
def test_anything_else_is_refused(text):
    assert "not arithmetic" in refusal(lambda: parse(text))


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("max(1,5 * d; 2)", "with a point"),
        ("-" * 200 + "1", "too long"),
        ("1 + " * 500 + "1", "too long"),
        ("9 ** 9 ** 9 ** 9", "too large"),
        ("1e20 * 1e20", "too large"),
        ("1 / (d - 50)", "by zero"),
        ("sqrt(-d)", "no result"),
        ("(-8) ** 0.5", "no result"),
        ("tan(90)", "no result"),
    ],
)
def test_what_has_no_value_is_a_message(text, why):
    assert why in refusal(lambda: parse(text).value(VALUES))


def test_random_text_is_a_value_or_a_message():
    rng = random.Random(14)
    words = [*DRIVE, *"+-*/(();", "**", "0", "1e29", "2.5", "pi", "max(", "sqrt(", "sin(", ")"]
    values = []
    for _ in range(5000):
        text = " ".join(rng.choices(words, k=rng.randint(1, 7)))
        try:
            values.append(as_it_is(parse(text), MEASURES)[0].value(VALUES))
            values.append(in_unit(parse(text), "kN·m", MEASURES).value(VALUES))
        except BadValueError:
            continue
    assert len(values) > 200
    assert all(map(math.isfinite, values))


def test_a_comparison_reads_both_ways():
    first, second = parse_comparisons("60 ≥ d > 10")
    assert (first.low.text, first.strict, second.high.text, second.strict) == (
        "d",
        False,
        "d",
        True,
    )
    assert first.holds(0.1 + 0.2, 0.3)
    assert not second.holds(0.3, 0.1 + 0.2)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1.8 * torque", "kN·m", 180),
        ("9550 * power / speed", "N·m", 100),
        ("1.5 * 60000 * power / (2 * pi * speed)", "lbf·ft", 150),
        ("2 * power / speed", "N·m", 200),
        ("torque + power / speed", "N·m", 200),
        ("torque * speed", "hp", 10),
        ("torque * speed / 9550", "kW", 10),
        ("torque", "kW/100 rpm", 10 / 955),
        ("2 * torque / d", "kN", 4000),
        ("2000 * torque / d", "N", 4000),
        ("16 * torque / (pi * d ** 3)", "psi", 4.074),
        ("torque / c", "°", 2.865),
        ("torque * (1 + 0.1 * angle)", "kgf·m", 120),
        ("torque * (speed / 955) ** 0.3", "kN·m", 100),
        ("pi * d * speed / 60000", "m/s", 2.5),
        ("d * tan(angle)", "in", 1.746),
        ("176", "°F", 80),
    ],
)
def test_the_result_counts_in_our_unit_whatever_unit_prints_it(text, unit, value):
    assert in_unit(parse(text), unit, MEASURES).value(VALUES) == pytest.approx(value, rel=2e-4)


@pytest.mark.parametrize(
    ("text", "unit", "why"),
    [
        ("1.8 * torque", "kW", "has N·m where kW is needed"),
        ("torque + d", "N·m", "has mm where N·m is needed"),
        ("torque * torque", "N·m", "a mix of units"),
        ("sin(d)", "", "has mm where ° is needed"),
        ("torque / 1000", "kN·m", "seem to convert"),
        ("974 * power / speed", "kgf·m", "seem to convert"),
        ("716.2 * power / speed", "N·m", "factor 9\xa0549"),
    ],
)
def test_a_unit_that_does_not_fit_is_refused(text, unit, why):
    assert why in refusal(lambda: in_unit(parse(text), unit, MEASURES))


@pytest.mark.parametrize(
    ("text", "unit"),
    [("1.8 * torque", "N·m"), ("speed / 1500", ""), ("1 + (temperature - 20) / 100", "")],
)
def test_a_unit_that_is_left_out(text, unit):
    assert as_it_is(parse(text), MEASURES)[1].unit == unit


def test_it_is_typeset_under_our_symbols_and_travels_to_a_worker():
    symbols = {"torque": Symbol("M_N", "N·m", msg("Torque"))}
    formula = OwnFormula(Symbol("T_S", "N·m", msg("Torque")), parse("1.8 * torque"), symbols)
    copy = pickle.loads(pickle.dumps(formula))
    assert repr(copy) == repr(formula)
    sides = [side.replace("\xa0", " ") for side in typeset(copy.step(VALUES), ENGLISH)]
    assert sides == ["T<sub>S</sub>", "1.8 · M<sub>N</sub>", "1.8 · 100", "<b>180 N·m</b>"]
