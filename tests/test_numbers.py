"""Typed numbers, units, words and dates are read right or refused."""

import datetime

import pytest

from reportgen.errors import BadValueError, Place
from reportgen.language import ENGLISH
from reportgen.project.kinds import Reading
from reportgen.project.model import Drive, Header
from reportgen.project.nodes import Scalar
from reportgen.project.numbers import NumberReader
from reportgen.project.records import keys_of
from reportgen.units import Quantity


def read(key, text, **style):
    kind = (keys_of(Drive) | keys_of(Header))[key].kind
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
