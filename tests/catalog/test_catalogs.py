"""The built-in tables agree with themselves, and a slip in correcting one is caught."""

import math
import shutil

import pytest

from reportgen import InputError
from reportgen.core import resources
from reportgen.drawing.bolt_order import crosswise
from reportgen.project.machines.library import MACHINES
from reportgen.project.values.choices import DRIVERS, SHOCKS
from reportgen.selection.library import built_in, read_catalog

VOITH = built_in()["voith"]
FLANGES = [flange for size in VOITH.sizes for flange in size.flanges]


def test_every_table_names_its_source():
    tables = list(resources.CATALOGS.glob("*/*.csv"))
    assert tables
    assert [t.name for t in tables if not t.read_text("utf-8").startswith("# Source: ")] == []


def test_voith_is_whole():
    assert [size.series for size in VOITH.sizes] == ["S"] * 12 + ["R"] * 10
    assert len(FLANGES) == 12 + 24 + 13 + 24 + 17
    assert VOITH.machines.keys() <= MACHINES.names.keys()
    assert VOITH.shock_factors.keys() == SHOCKS.names.keys()
    assert VOITH.operating_factors.keys() == DRIVERS.names.keys()


def test_tube_masses_are_those_of_steel():
    for tube in (size.tube for size in VOITH.sizes):
        steel = math.pi * (tube.diameter - tube.wall) * tube.wall * 7.85e-3
        assert tube.mass_per_metre == pytest.approx(steel, rel=0.07)


def test_bolts_suit_their_holes_and_one_thread_has_one_torque():
    torques = {}
    for flange in FLANGES:
        assert 0 <= flange.hole - flange.bolts.diameter <= 2
        assert len(flange.hole_angles) == flange.bolts.count
        assert torques.setdefault(flange.bolts.thread, flange.bolts.torque) == flange.bolts.torque
        assert (flange.type == "K") == (flange.sleeves is not None)


def test_the_tightening_order_takes_every_bolt_and_goes_across():
    for angles in {flange.hole_angles for flange in FLANGES}:
        order = crosswise(angles)
        assert sorted(order) == sorted(angles)
        assert {round(abs(a - b)) for a, b in zip(order[::2], order[1::2], strict=True)} == {180}
    assert crosswise([0, 45, 90, 135, 180, 225, 270, 315])[:4] == [0, 180, 90, 270]


@pytest.mark.parametrize(
    ("table", "old", "new", "message"),
    [
        ("joints_r.csv", "250.8,80,35", "250.8,80,3S", "joints_r.csv, row 7: mdw_knm = 3S"),
        ("joints_r.csv", "250.8,80,35", "250.8,80,35,5", "row 7: The row has 10 cells"),
        (
            "joints_r.csv",
            "cr_knm",
            "cr",
            "joints_r.csv, row 4: cr_knm: The table has no such column",
        ),
        ("tubes.csv", "R,250.8", "R,250.9", "size = 250.8: tubes.csv has no row for this"),
    ],
)
def test_a_slip_in_a_table_is_named(tmp_path, table, old, new, message):
    folder = shutil.copytree(resources.CATALOGS / "voith", tmp_path / "voith")
    path = folder / table
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(InputError, match=message):
        read_catalog(folder)


def test_inec_is_whole():
    inec = built_in()["inec"]
    assert len(inec.sizes) == 9 + 9 + 8 + 8
    assert all(list(size.designs) == ["01", "02", "03", "04", "05"] for size in inec.sizes)
    assert all(size.cross for size in inec.sizes)
    assert inec.machines.keys() == VOITH.machines.keys()
    assert inec.shock_factors.keys() == SHOCKS.names.keys()


@pytest.mark.parametrize("name", ["voith", "inec"])
def test_every_doubt_touches_a_shaft(name):
    catalog = built_in()[name]
    shafts = [
        (size.name, design, tuple(flange.name for flange in size.flanges))
        for size in catalog.sizes
        for design in size.designs
    ]
    assert len(catalog.doubts) > 20
    assert all(any(doubt.touches(*shaft) for shaft in shafts) for doubt in catalog.doubts)
