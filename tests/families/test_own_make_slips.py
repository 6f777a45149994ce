"""What a newcomer mistypes in a make, and what the sheets then say."""

import pytest

import reportgen
from reportgen.catalog.copies import remarks_on
from reportgen.core.errors import InputError
from reportgen.core.language import language
from reportgen.core.units import Quantity
from reportgen.selection.library import read_catalog
from tests.support import ROOT, write_project

FILES = {
    "catalog.yaml": "name: Grid\nmethod: formulas\nkind: grid\n"
    "columns: {oil: {title: {en: Oil, pt: Óleo}}}\nsteps: {factor: S_a * S_t}\n",
    "S_a.csv": "load_class,S_a\nsteady,0.9\nmedium,1.75\n",
    "S_t.csv": "temperature (°F),S_t\n104,1\n158,1.2\n",
    "sizes.csv": "size,rated_torque (N·m),bore_max,rated_speed,hub_length (in),offset_max (in),"
    "grease_qty (oz),oil (pint)\n"
    "A,435,50,4500,2.38,0.016,2.4,1\nB,680,55,4350,2.5,0.016,3,2\n"
    "C,990,65,4100,3,0.016,4,3\nD,2050,75,3600,3.5,0.016,6,4\n",
}
DRIVE = {"tag": "M", "catalog": "grid", "power": "30 kW", "speed": 1470, "temperature": 30}
DRIVE |= {"load_class": "medium", "shaft_in": 45, "shaft_out": 45}
english = language("en").text


def make(root, old="", new=""):
    folder = root / "catalogs" / "grid"
    folder.mkdir(parents=True)
    for name, text in FILES.items():
        (folder / name).write_text(text.replace(old, new), "utf-8")
    return read_catalog(folder)


def select(root, **changes):
    project = write_project(root, DRIVE | changes, catalogs="catalogs")
    return reportgen.select(reportgen.load(project)).drives[0]


def open_points(result):
    return [check.id for check in result.open_points]


@pytest.mark.parametrize(
    ("old", "new", "place", "size", "point"),
    [
        ("1.75", "0.175", ("S_a.csv", 3), "A", "factor"),
        ("temperature (°F)", "temperature", ("S_t.csv", 1), "A", "catalog_figures"),
        ("A,435", "A,4350", ("sizes.csv", 2), "A", "catalog_figures"),
        ("B,680", "B,6800", ("sizes.csv", 3), "B", "catalog_figures"),
        ("D,2050", "D,20500", ("sizes.csv", 5), "D", "catalog_figures"),
        ("55,4350", "55,43500", ("sizes.csv", 3), "B", "catalog_figures"),
    ],
)
def test_a_slip_is_noted_and_leaves_the_drive_for_review(tmp_path, old, new, place, size, point):
    (remark,) = make(tmp_path, old, new).remarks
    assert (remark.place.file.name, remark.place.line) == place
    assert open_points(select(tmp_path, size=size)) == [point]


def test_a_slip_in_another_size_leaves_the_drive_ok(tmp_path):
    make(tmp_path, "C,990", "C,9900")
    assert select(tmp_path, load_class="steady").status == "ok"


def test_temperatures_that_look_like_celsius_are_only_noted(tmp_path):
    assert len(make(tmp_path, " (°F),S_t\n104,1\n158", ",S_t\n40,1\n70").remarks) == 1
    assert select(tmp_path).status == "ok"


@pytest.mark.parametrize("kind", ["jaw", "tyre", "gear", "disc"])
def test_renold_has_no_slips(kind):
    assert read_catalog(ROOT / "catalogs" / f"renold_{kind}").remarks == ()


@pytest.mark.parametrize(("length", "is_open"), [(140, False), (120, False), (2900, True)])
def test_speed_is_open_beyond_the_tabulated_spacers(tmp_path, length, is_open):
    make(tmp_path)
    drive = {"catalog": "renold_disc", "size": "RF88", "service_factor": 1.5, "length": length}
    assert ("speed" in open_points(select(tmp_path, **drive))) is is_open


def test_figures_as_they_are_printed(tmp_path):
    make(tmp_path)
    result = select(tmp_path, shaft_in="1 7/8 in")
    part = result.part
    assert part.grease_quantity.unit == "g"
    assert part.grease_quantity.value == pytest.approx(2.4 * 28.3495, rel=1e-5)
    assert "Oil (pint)" in [english(fact.label) for fact in part.ratings + part.dimensions]
    assert part.figure("L") == 60.5  # 60.452
    assert part.permissible.dial_reading == Quantity(0.8, "mm")  # twice 0.4064, rounded down
    assert [hub.in_inches for hub in part.hubs] == [True, False]
    rows = [own.steps[0].formula.result.meaning for own in result.check("key_shear").conditions]
    assert [english(row) for row in rows] == [
        "Shear stress in the key (Output hub)",
        "Shear stress in the key (Input hub)",
    ]


@pytest.mark.parametrize(("code", "notes"), [("br", 1), ("xx", 1), ("pt-BR", 0), ("de", 0)])
def test_a_mistaken_language_is_noted(tmp_path, code, notes):
    assert len(list(remarks_on(make(tmp_path, "pt:", f"{code}:").maker))) == notes


def test_a_name_without_its_underscore_is_recognised(tmp_path):
    with pytest.raises(InputError, match="Did you mean `S_t`"):
        make(tmp_path, "* S_t", "* St")
