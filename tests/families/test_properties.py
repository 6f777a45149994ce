"""What must hold for any drive."""

import dataclasses
import json
import math

from hypothesis import given
from hypothesis import strategies as st

from reportgen.core.language import language
from reportgen.families.cardan.keys import Bearings, FlangeChoice
from reportgen.families.registry import AnyDrive
from reportgen.formats.json_data import result_data
from reportgen.reading.records import Entry, keys_of
from reportgen.selection.drives import select_drive
from reportgen.selection.library import built_in


def spread(low, high):
    """Evenly over the orders of magnitude, so that every size gets its turn."""
    return st.integers(0, 1000).map(lambda step: low * (high / low) ** (step / 1000))


@st.composite
def drives(draw, catalogs=("voith", "inec")):
    catalog = draw(st.sampled_from(catalogs))
    torque = draw(spread(5, 200_000))
    length = draw(st.none() | spread(3, 40).map(lambda k: round(k * 20 * torque**0.22)))
    return AnyDrive(
        tag="D",
        catalog=(catalog,),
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
        flange=draw(st.sampled_from([None, None, None, *map(FlangeChoice, "SKQH")]))
        if catalog == "voith"
        else None,
    )


def select(drive):
    stated = {
        key: Entry(value, drive.place)
        for key in keys_of(AnyDrive)
        if (value := getattr(drive, key)) is not None
    }
    return select_drive(dataclasses.replace(drive, given=stated), built_in())[0]


def sizes(drive):
    catalog = built_in()[drive.catalog[0]]
    if drive.catalog == ("inec",):
        return [size for size in catalog.sizes if not size.flange("SAE")]
    return [*catalog.sizes, *(size for size in catalog.large_sizes if size.series == "CH")]


@given(drives())
def test_the_chosen_size_fails_no_check(drive):
    result = select(drive)
    assert (result.size is None) == (result.status == "no_fit")
    assert all(check.status != "fail" for check in result.checks)


@given(drives(["voith"]))
def test_the_chosen_size_meets_the_catalogue_rules_worked_out_again(drive):
    result = select(drive)
    if not result.orderable:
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
    if not result.size and len(result.rejected) == 22:  # series CH was not tried
        smaller = names[:22]
    assert [rejection.size for rejection in result.rejected] == smaller
    for rejection in result.rejected:
        assert rejection.failed
        assert all(check.demand is None or check.demand > check.limit for check in rejection.failed)


@given(drives(), spread(1, 4))
def test_more_torque_never_picks_a_smaller_size(drive, factor):
    heavier = dataclasses.replace(drive, torque=drive.torque * factor)
    names = [*(size.name for size in sizes(drive)), None]
    assert names.index(select(heavier).size) >= names.index(select(drive).size)


@given(drives(), st.sampled_from(["en", "pt", "es", "ru"]))
def test_every_result_can_be_put_into_words_and_holds_only_finite_numbers(drive, code):
    result = select(drive)
    json.dumps(result_data(result, language(code)), allow_nan=False)
    assert all(math.isfinite(value) for value in result.values.values())
    for check in (check for rejection in result.rejected for check in rejection.failed):
        assert "{" not in language(code).text(check.explanation)
        assert check.explanation


@given(drives())
def test_the_order_code_of_a_result_selects_the_same_shaft(drive):
    result = select(drive)
    if result.designation:
        again = select(dataclasses.replace(drive, part=result.designation))
        assert (again.designation, again.values) == (result.designation, result.values)


@st.composite
def odd_drives(draw):
    """Every key at once, in combinations that nobody would build."""
    drive = draw(drives(["voith"]))
    designs = [None, "F", "GK", "FZ", "Z", "TR", "TL", "TK3"]
    from_offset = drive.length and draw(st.booleans())
    return dataclasses.replace(
        drive,
        angle=None if from_offset else draw(st.sampled_from([0, 1e-9, 7, 89])),
        offset=drive.length_min * draw(st.sampled_from([0, 0.1, 0.99])) if from_offset else None,
        angle_2=None if from_offset else draw(st.sampled_from([None, 0, 3, 89])),
        phase=draw(st.sampled_from([0, 45, 180])),
        design=draw(st.sampled_from(designs)),
        size=draw(st.sampled_from([None, None, "S 058.1", "R 550.8", "E 700"])),
        bearings=Bearings(a=1, b=100, e=100, f=1),
        spline_diameter=30,
    )


@given(odd_drives())
def test_no_input_gives_a_crash_or_a_nan(drive):
    data = result_data(select(drive), language("en"))
    assert data["status"] != "invalid"
    assert "{" not in " ".join(data["messages"] + data["advice"])
    json.dumps(data, allow_nan=False)
