"""Advice follows from the result, and what it promises holds."""

import re

import pytest

from tests.support import drive, loaded, select, words


@pytest.mark.parametrize(
    ("one_drive", "advice"),
    [
        (drive(power="55 kW", length=4000), "Split the span with an intermediate shaft"),
        (
            drive(power="55 kW", length=4000, catalog="inec"),
            "Split the span with an intermediate shaft",
        ),
        (
            loaded(1000, rare_peak_torque="6 kNm"),
            "S 120.2. That size would do with a torque limiter that "
            "releases between 1 000 N·m and 4 400 N·m",
        ),
        (drive(length_max=1220), "Design TR (R 198.8 to R 390.8)"),
        (drive(machine="press"), "Have the torque measured"),
    ],
)
def test_advice_is_given_where_it_applies_and_only_there(one_drive, advice):
    assert advice in words(select(one_drive).advice)
    assert advice not in words(select(drive()).advice)


@pytest.mark.parametrize(
    ("one_drive", "size", "promises"),
    [  # At 6° S 120.2 lasts 19 073 h, and 22 887.66 · 5 / 20 000 = 5.72°.
        (drive(angle=6), "S 120.2", {"angle": 5.7, "life": 19000}),
        (drive(angle=6, size="S 120.2"), "S 120.2", {"angle": 5.7, "life": 19000}),
        (drive(length=1900), "S 120.2", {"length": 1870}),  # 1780 rpm is its limit at 1873 mm
        (loaded(1000, length=400, length_max=455, size="120.2"), "S 120.2", {"length": 405}),
        (loaded(1000, catalog="inec", life=20000, length=900), "2405", {"life": 5000}),
    ],
)
def test_what_would_make_the_smaller_size_pass(one_drive, size, promises):
    text = words(select(one_drive).advice)
    found = re.findall(rf"{size} would pass \D*(angle|life|length) of ([\d. ]*\d)", text)
    assert {key: float(value.replace(" ", "")) for key, value in found} == promises


def test_a_doubtful_value_gets_a_footnote_only_where_it_touches_the_shaft():
    short, long = (select(loaded(40000, flange="Q", length=length)) for length in (1000, 2000))
    assert (short.size, short.design) == ("R 285.8", "TK1")
    assert "printed as 334 kg" in words(short.footnotes)
    assert long.footnotes == ()
    inec = select(loaded(8000, catalog="inec", flange="Q"))
    assert "printed as 9 000 N·m" in words(inec.footnotes)
