"""What must hold for any drive."""

import dataclasses
import json
import math

from hypothesis import given
from hypothesis import strategies as st

from reportgen.calc.selection import select_drive
from reportgen.catalog.library import built_in
from reportgen.documents.report import result_data
from reportgen.language import language
from reportgen.project.kinds import FlangeWish
from reportgen.project.model import Drive


def spread(low, high):
    """Evenly over the orders of magnitude, so that every size gets its turn."""
    return st.integers(0, 1000).map(lambda step: low * (high / low) ** (step / 1000))


@st.composite
def drives(draw):
    torque = draw(spread(5, 200_000))
    length = draw(st.none() | spread(3, 40).map(lambda k: round(k * 20 * torque**0.22)))
    return Drive(
        tag="D",
        torque=torque,
        speed=draw(spread(10, 3000)),
        service_factor=draw(spread(1, 5)),
        rare_peak_torque=draw(st.none() | spread(torque, 12 * torque)),
        load=draw(st.sampled_from(["reversing", "pulsating"])),
        driver=draw(st.sampled_from(["electric", "diesel"])),
        life=draw(spread(500, 100_000)),
        angle=draw(st.integers(0, 180)) / 10,
        length=length,
        length_min=length and length - draw(st.integers(0, 15)),
        length_max=length and length + draw(st.integers(0, 40)),
        max_diameter=draw(st.none() | st.integers(100, 700)),
        flange=draw(st.sampled_from([None, None, None, *map(FlangeWish, "SKQH")])),
    )


def select(drive):
    return select_drive(drive, built_in())


def sizes(drive):
    return built_in()[drive.catalog].sizes


@given(drives())
def test_the_chosen_size_fails_no_check(drive):
    result = select(drive)
    assert (result.size is None) == (result.status == "no_fit")
    assert all(check.status != "fail" for check in result.checks)


@given(drives())
def test_the_chosen_size_meets_the_catalogue_rules_worked_out_again(drive):
    result = select(drive)
    if result.size is None:
        return
    shaft = result.part.shaft
    size, slack = shaft.size, 1 + 1e-9
    fatigue = size.fatigue_torque * (1.5 if drive.load == "pulsating" else 1)
    factor = 1.2 if drive.driver == "diesel" else 1
    life = 1.5e7 / (drive.speed * max(drive.angle, 2) * factor)
    assert drive.torque * drive.service_factor <= fatigue * slack
    assert (drive.rare_peak_torque or 0) <= size.rare_peak_torque * slack
    assert drive.life <= life * (size.load_rating / drive.torque) ** (10 / 3) * slack
    assert drive.angle <= size.max_angle
    if drive.length:
        assert shaft.design.length <= shaft.closed_length <= drive.length_min
        assert drive.length_max <= shaft.closed_length + shaft.design.stroke


@given(drives())
def test_every_smaller_size_fails_a_check(drive):
    result = select(drive)
    names = [size.name for size in sizes(drive)]
    smaller = names[: names.index(result.size)] if result.size else names
    assert [rejection.size for rejection in result.rejected] == smaller
    for rejection in result.rejected:
        assert rejection.failed
        assert all(check.demand is None or check.demand > check.limit for check in rejection.failed)


@given(drives(), spread(1, 4))
def test_more_torque_never_picks_a_smaller_size(drive, factor):
    heavier = dataclasses.replace(drive, torque=drive.torque * factor)
    assert len(select(heavier).rejected) >= len(select(drive).rejected)


@given(drives(), st.sampled_from(["en", "pt", "es", "ru"]))
def test_every_result_can_be_put_into_words_and_holds_only_finite_numbers(drive, code):
    result = select(drive)
    json.dumps(result_data(result, language(code)), allow_nan=False)
    assert all(math.isfinite(value) for value in result.values.values())
    for check in (check for rejection in result.rejected for check in rejection.failed):
        assert "{" not in language(code).text(check.explanation)
        assert check.explanation
