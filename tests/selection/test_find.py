"""Replacing a shaft by its flange or by its order code."""

import json
from itertools import product

import pytest

from reportgen.families.cardan.prescription import Ordered
from reportgen.families.cardan.replacement import Measured, explain_code, find_shafts
from reportgen.families.registry import method_of
from reportgen.selection.library import built_in
from tests.support import run

MEASURED = ["--bolt-circle", "196", "--holes", "8", "--diameter", "225", "--centring", "140"]


def test_four_measurements_find_the_shafts_of_both_makers():
    matches = json.loads(run("find", *MEASURED, "--json").stdout)["matches"]
    found = {(match["catalog"], match["size"]) for match in matches}
    assert found == {
        ("voith", "S 225.7"),
        ("voith", "R 198.8"),
        ("voith", "R 208.8"),
        ("inec", "2502"),
    }
    derated = next(match for match in matches if match["size"] == "R 208.8")
    assert (derated["flange"], derated["ratings"]["fatigue_torque_nm"]) == ("S 225", 18000)


def test_the_tolerance():
    def sizes(circle, **keys):
        return {
            match.size.name for match in find_shafts(Measured(circle, 4, **keys).fits, built_in())
        }

    assert sizes(75) == {"S 090.2", "2404"}
    assert sizes(75.1) == sizes(75, tolerance=0.4) == set()


def test_an_order_code_is_explained_with_what_else_fits():
    data = json.loads(run("find", "RT 250.8 S 285 / Q 250 R 2 560", "--json").stdout)
    assert data["part"]["designation"] == "R T 250.8 S 285 / Q 250 R 2560"
    assert (data["part"]["profile"], data["part"]["closed_length_mm"]) == ("R", 2560)
    by_end = {
        end: {m["size"] for m in data["matches"] if end in m["ends"]} for end in ("input", "output")
    }
    assert by_end == {
        "input": {"R 198.8", "R 208.8", "R 285.8", "2504"},
        "output": {"R 208.8", "2603"},
    }
    assert "Rilsan" in run("find", "RT", "250.8", "S285/Q250", "R", "2560").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["RT 250.8 S 225 / Q 250 R 2560"], "no flange S 225 for this size"),
        (["RT 250.8 S 285 / Q 250 P 2560"], "does not come with the profile P"),
        (["RT 250.8 S 285 / Q 250 R 800"], "at least 895\u00a0mm long"),
        (["RTK1 250.8 S 285 / Q 250 R 810"], "comes only 800\u00a0mm long"),
        (["RTK4 250.8 S 285 / Q 250 R 810"], "no design TK4"),
        (["ST 250.8 S 285 / Q 250 R 810"], "has no `S 250.8`"),
        (["a shaft"], "not an order code"),
        (["--holes", "8"], "Give either an order code"),
        (["--holes", "8.5", "--bolt-circle", "196"], "--holes = 8.5: Write a whole number"),
    ],
)
def test_refusals(arguments, message):
    done = run("find", *arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize("name", ["voith", "inec"])
def test_every_code_that_can_be_written_reads_back_as_the_same_shaft(name):
    method = method_of(built_in()[name])
    count = 0
    for size in method.catalog.sizes:
        ends = list(zip(size.flanges, size.flanges[1:] + size.flanges[:1], strict=True))
        for design, flanges in product(size.designs.values(), ends):
            lengths = [None, design.length] + ([] if design.fixed else [12345.5])
            for profile, length in product(design.profiles or [None], lengths):
                shaft = Ordered(size, design, profile, flanges, length)
                assert method.read_code(method.write_code(shaft)) == shaft
                count += 1
    assert count > 400
    assert explain_code(method.example_code, built_in()).designation == method.example_code
