import json

import pytest

from reportgen.selection.advisor import Needs, advise
from reportgen.selection.coupling_types import coupling_types
from reportgen.selection.library import built_in
from tests.support import run


def ranked(*traits, **misalignment):
    verdicts = advise(Needs(misalignment, set(traits)), coupling_types())
    assert all(verdict.reasons for verdict in verdicts)
    return [verdict.type for verdict in verdicts if verdict.suits]


def test_the_cardan_shaft_is_first_at_ten_degrees():
    data = json.loads(run("advise", "--angle", "10", "--json").stdout)
    first = data["ranked"][0]
    assert (first["type"], first["catalogs"]) == ("cardan_shaft", ["voith", "inec"])
    out = {entry["type"]: entry["reasons"] for entry in data["excluded"]}
    assert out["pin_bush"] == ["Takes angular misalignment: up to 1°."]
    assert out["tyre"] == ["Takes angular misalignment: up to 4° (estimate)."]


def test_neither_bellows_nor_a_rigid_coupling_insulates():
    types = ranked("insulating")
    assert {type.id for type in types} == {
        "curved_jaw",
        "oldham",
        "oldham_compliant",
        "double_disc",
    }
    assert types[-1].id == "double_disc"  # only some makes do


@pytest.mark.parametrize(
    ("traits", "misalignment", "first"),
    [
        ((), {}, "flange"),
        (("shocks",), {"angle": 0.5}, "pin_bush"),
        (("zero_backlash", "no_maintenance"), {"offset": 0.1}, "bellows_steel"),
        (("zero_backlash",), {"offset": 1.5}, "oldham"),
        (("disengage",), {}, "dog_clutch"),
        (("one_way",), {}, "freewheel"),
    ],
)
def test_the_simplest_type_that_does_the_job_is_first(traits, misalignment, first):
    assert ranked(*traits, **misalignment)[0].id == first


def test_a_freewheel_is_offered_only_when_it_is_asked_for():
    assert "freewheel" not in [type.id for type in ranked()]


def test_the_catalogues_that_it_names_exist():
    assert {name for type in coupling_types() for name in type.catalogs} == set(built_in())


def test_needs_that_nothing_meets_are_said_in_the_language_asked_for():
    english, russian = (
        run("advise", "--angle", "10", "--insulating", "--lang", code).stdout
        for code in ("en", "ru")
    )
    assert english.startswith("No type meets all these needs")
    assert "coupling" not in russian
    assert run("advise", "--offset", "much").returncode == 2
