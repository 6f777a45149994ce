"""Typed numbers, units, words and dates are read right or refused."""

import datetime

import pytest

from reportgen.core.errors import BadValueError, Place
from reportgen.core.language import ENGLISH, LOCALES, language
from reportgen.core.units import UNITS, Dimension, Quantity
from reportgen.families.registry import AnyDrive
from reportgen.project.header import Header
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Scalar
from reportgen.reading.records import keys_of
from reportgen.reading.values.numbers import NumberReader, find_unit, is_unit


def read(key, text, **style):
    kind = (keys_of(AnyDrive) | keys_of(Header))[key].kind
    value = kind.read(Scalar(1, text), Place(), Reading(numbers=NumberReader(**style)))
    return value.in_base_unit if isinstance(value, Quantity) else value


@pytest.mark.parametrize(
    ("key", "value", "texts"),
    [
        ("speed", 1780, ["1780", "1 780", "1\u202f780", "1'780", "1.780,0", "1,780.0", "1.78e3"]),
        ("speed", 1780, ["1780rpm", "1780 r/min", "1780 min-1", "1780 min⁻¹", "1780 1/min"]),
        ("speed", 1780, ["1780 об/мин", "1780 об./мин.", "1 780 RPM"]),
        ("speed", 0.125, ["0.125", "0,125", ".125"]),
        ("power", 1.5, ["1,5 kW", "1.5KW", "1,5 кВт", "1500 W", "0.0015 MW"]),
        ("power", 73.549875, ["100 cv", "100 CV", "100 л.с.", "100 л. с.", "100 PS"]),
        ("power", 74.569987, ["100 hp", "100 HP"]),
        ("torque", 1200, ["1200 Nm", "1200 N.m", "1200 N·m", "1200 N-m", "1,2 кН·м", "120 daNm"]),
        ("torque", 98.0665, ["10 kgfm", "10 mkgf", "10 kgf·m", "10 кгс·м"]),
        ("torque", 135.581795, ["100 lbf·ft", "1200 lbf in"]),
        ("angle", 2.125, ["2.125", "2,125°", "2.125º", "2,125 graus", "2.125 deg"]),
        ("length", 1270, ["1270", "1,27 m", "1.270 m", "127 cm", '50"', "50 in", "1270 мм"]),
        ("ratio", 12.5, ["12.5", "12,5:1", "25 : 2", "12.500"]),
        ("efficiency", 0.95, ["95 %", "95%", "95", "0.95", "0,95"]),
        ("efficiency", 1, ["1", "100"]),
        ("torque", 402.07265, ["4100 кг·см", "4100 кгс·см", "4100 кг см", "4100 кг*см"]),
        ("torque", 402.07265, ["4100 kgf.cm", "4100 kg-cm", "41 кгс м", "41 кг·м", "41 kg f m"]),
        ("power", 0.367749375, ["1/2 cv", "½ cv", "1/2CV", "1⁄2 л.с."]),
        ("power", 5.516240625, ["7 1/2 cv", "7½ cv", "7.1/2 cv", "7-1/2 cv"]),
        ("length", 53.975, ["2 1/8 in", "2⅛″", "2.1/8 pol", "2 1/8''", "2-⅛ in"]),
        ("length", 41.275, ['1-5/8"', "1 5/8”", "1 - 5/8 pulg."]),
        ("length", 1219.2, ["4 ft", "4'", "4′", "4 pés", "4 pies", "4 фута", "4' 0\""]),
        ("length", 1384.3, ["4' 6 1/2\"", "4'-6½\"", "4 ft 6.5 in", "4 фута 6,5 дюйма"]),
        ("length", 25654, ["1'010\""]),
        ("angle", 5.5, ["5°30'", "5º 30’", "5° 30′ 00″", "5 graus 30 min", "5 град. 30 мин."]),
        ("angle", 5.51, ["5°30'36\"", "5°30'36''", "5°30,6'"]),
        ("angle", 0.5, ["½°", "0°30'"]),
        ("angle_vertical", -0.5, ["-0°30'", "−½°"]),
        ("hours_per_day", 7.5, ["7 h 30 min", "7½ h", "7 ч 30 мин"]),
    ],
)
def test_numbers(key, value, texts):
    assert [read(key, text) for text in texts] == pytest.approx([value] * len(texts))


@pytest.mark.parametrize(
    ("key", "text", "message"),
    [
        ("speed", "1.780", "can mean 1780 or 1.78"),
        ("power", "1,500 kW", "can mean 1500 or 1,5"),
        ("power", "75", "unit is missing"),
        ("power", "75 Nm", "not a unit for this value"),
        ("power", "2 mW", "milli"),
        ("torque", "2 mNm", "milli"),
        ("torque", "4100 кгсм", "two units. Write one of: кгс·м, кг·см"),
        ("torque", "4100 mNm", "milli"),
        ("hours_per_day", "5 m·s", "not a unit"),
        ("power", "3/4 kW", "fraction or two values"),
        ("power", "2/3 cv", "fraction or two values"),
        ("power", "50/75 hp", "fraction or two values"),
        ("power", "1/0 cv", "fraction or two values"),
        ("speed", "1450/1750", "fraction or two values"),
        ("angle", "3/5°", "fraction or two values"),
        ("length", "2½", "fraction or two values"),
        ("length", '11/2"', "fraction or two values"),
        ("ratio", "1/12", "plain number"),
        ("angle", "5°75'", "not a unit"),
        ("angle", "3°-5°", "not a unit"),
        ("length", "4 ft 13 in", "not a unit"),
        ("date", "18-Dec-26", "not a date"),
        ("date", "31 Nov 2026", "not a date"),
        ("date", "1 ju 2026", "not a date"),
        ("date", "Dec 2026", "not a date"),
        ("speed", "1500-1800", "not a unit"),
        ("speed", "17 80", "not a number"),
        ("speed", "1.78.0", "not a number"),
        ("speed", ".nan", "not a number"),
        ("speed", "1e999", "possible range"),
        ("speed", "0", "possible range"),
        ("speed", "−5", "possible range"),
        ("angle", "90", "possible range"),
        ("hours_per_day", "25", "possible range"),
        ("ratio", "12:0", "possible range"),
        ("efficiency", "105", "at most 100 %"),
        ("efficiency", "1.05", "at most 100 %"),
        ("service_factor", "2 kW", "without a unit"),
        ("driver", "disel", "Did you mean `diesel`?"),
        ("date", "03/04/2026", "2026-04-03 or 2026-03-04"),
        ("date", "2026-02-30", "not a date"),
        ("tag", "x" * 61, "limit of 60"),
        ("tag", "a\x1b[2J", "control character"),
    ],
)
def test_refusals(key, text, message):
    with pytest.raises(BadValueError) as refusal:
        read(key, text)
    assert message in ENGLISH.text(refusal.value.message)


def test_a_flywheel_moment_is_not_taken_for_an_inertia_in_square_centimetres():
    assert find_unit("кг·см²", Dimension.INERTIA) == "kg·cm²"
    for text in ("кгс·м²", "кгс м^2", "кгсм2", "kg·m-2"):
        with pytest.raises(BadValueError):
            find_unit(text, Dimension.INERTIA)


def test_every_spelling_gives_its_own_unit_and_so_does_every_printed_one():
    for name, unit in UNITS.items():
        printed = (language(code).text(unit.symbol) for code in LOCALES)
        for text in (*unit.spellings.split(), *printed):
            if is_unit(text):
                assert find_unit(text.upper(), unit.dimension) == name


@pytest.mark.parametrize(
    "text",
    [
        "18 Dec 2026",
        "18-DEC-2026",
        "Friday, December 18th, 2026",
        "18 de dezembro de 2026",
        "18/dez/2026",
        "18 de diciembre del 2026",
        "18 dic. 2026",
        "«18» декабря 2026 г.",
        "18 дек. 2026",
        "18.12.2026 г.",
    ],
)
def test_dates_in_words(text):
    assert read("date", text) == datetime.date(2026, 12, 18)


def test_month_names():
    names = [
        "enero",
        "fev.",
        "марта",
        "Apr",
        "мая",
        "junho",
        "июль",
        "ago",
        "Sept",
        "out",
        "нояб.",
        "декабрь",
    ]
    assert [read("date", f"1º {name} 2026").month for name in names] == list(range(1, 13))


def test_a_price_in_scientific_form():
    assert read("price", "1.2300E+04").amount == 12300


def test_the_decimal_mark_settles_an_ambiguous_number():
    assert read("speed", "1.780", decimal_mark=",") == 1780
    assert read("speed", "1.780", decimal_mark=".") == 1.78


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        ("machine", "Centrifugal-Pump", "centrifugal_pump"),
        ("machine", "Bomba centrifuga", "centrifugal_pump"),
        ("machine", "центробежный насос", "centrifugal_pump"),
        ("shock", "Very severe", "very_severe"),
        ("date", "25.12.2026", datetime.date(2026, 12, 25)),
        ("date", "25/12/2026", datetime.date(2026, 12, 25)),
    ],
)
def test_words(key, text, value):
    assert read(key, text) == value


def test_inches_have_thousandths():
    assert read("shaft_in", "2.375 in") == pytest.approx(60.325)
    with pytest.raises(BadValueError):
        read("length", "1,200 in")
