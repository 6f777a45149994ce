"""Each outline is read back, and measured as a designer would."""

import csv
import math

import ezdxf
import pytest

import reportgen
from reportgen.drawing.geometry import band
from reportgen.formats.dxf.edges import visible
from tests.families.sound_drives import SOUND, sound_drive
from tests.support import ROOT, drive, loaded, run, write_project

TRUE_LAYERS = ("OUTLINE", "HIDDEN", "CENTRELINES", "ENVELOPE")


class Outline:
    def __init__(self, path):
        self.file = ezdxf.readfile(path)
        self.space = self.file.modelspace()
        assert self.file.audit().errors == []

    def on(self, kind, *layers):
        return [own for own in self.space.query(kind) if not layers or own.dxf.layer in layers]

    def measured(self, symbol):
        dimensions = (own for own in self.on("DIMENSION") if own.dxf.text.startswith(f"{symbol} ="))
        return [round(own.get_measurement(), 3) for own in dimensions]

    def circles(self, *layers):
        return [round(2 * own.dxf.radius, 3) for own in self.on("CIRCLE", *layers)]

    def extent(self, layer):
        """Of the side view, which lies on the x axis."""
        lowest = max(
            own.dxf.center.y + own.dxf.radius
            for own in self.on("CIRCLE", "OUTLINE")
            if own.dxf.center.y < -own.dxf.radius * 1.5
        )
        ends = [end for own in self.on("LINE", layer) for end in (own.dxf.start, own.dxf.end)]
        xs, ys = zip(*((x, y) for x, y, _ in ends if y > lowest), strict=True)
        return round(max(xs) - min(xs), 3), round(max(ys) - min(ys), 3)

    @property
    def text(self):
        return " ".join(own.plain_text() for own in self.on("TEXT"))


def outlines(folder, *drives, **header):
    project = write_project(folder, *drives, **header)
    report = reportgen.build(project, folder, documents="outline", jobs=1)
    assert report.problems == []
    assert [file.path for file in report.files if not file.path.endswith(".dxf")] == []
    return {file.tag: Outline(folder / file.path) for file in report.files}


def outline(folder, one_drive, **header):
    (only,) = outlines(folder, one_drive, **header).values()
    return only


def rows(catalog, table):
    lines = (ROOT / "catalogs" / catalog / f"{table}.csv").read_text("utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def test_a_shaft_has_the_catalogues_dimensions_at_full_size(tmp_path):
    found = outline(tmp_path, drive())  # S T 120.2, Voith §6.1
    assert (found.file.units, found.file.header["$MEASUREMENT"]) == (ezdxf.units.MM, 1)
    expected = {"lB": 1200, "lz": 1180, "lv": 60, "lm": 60, "Øk": 115, "Ør": 60, "g": 8}
    expected |= {"Øa": 120, "Øb": 101.5, "Øc": 75}
    assert {name: set(found.measured(name)) for name in expected} == {
        name: {value} for name, value in expected.items()
    }
    assert found.extent("ENVELOPE") == (1200, 120)
    assert sorted(found.circles("OUTLINE")) == [10] * 16 + [75, 75, 120, 120]
    (first, _) = (own.dxf.center for own in found.on("CIRCLE", "CENTRELINES"))
    holes = [
        own.dxf.center - first for own in found.on("CIRCLE", "OUTLINE") if own.dxf.radius == 5
    ][:8]
    assert [hole.magnitude for hole in holes] == pytest.approx([50.75] * 8)
    assert [hole.angle_deg % 360 for hole in holes] == pytest.approx(
        [22.5 + 45 * n for n in range(8)]
    )
    assert "P-101 · Voith S T 120.2 S 120 / S 120 S 1180" in found.text
    assert "T-1 / P-101 / 16" in found.text


def test_only_the_catalogues_figures_lie_on_the_outline_layer(tmp_path):
    found = outline(tmp_path, drive())
    lines = [(own.dxf.start, own.dxf.end) for own in found.on("LINE", "OUTLINE")]
    assert {round(abs(a.y), 3) for a, b in lines if math.isclose(a.y, b.y)} == {30, 57.5, 60}
    assert {round(a.x, 3) for a, b in lines if not math.isclose(a.y, b.y)} == {0, 8, 1192, 1200}
    assert len(found.on("LINE", "SCHEMATIC")) > 20
    assert "layer SCHEMATIC" in found.text
    assert "Drill" not in found.text


def test_holes_without_a_tabulated_angle_are_schematic(tmp_path):
    found = outline(tmp_path, loaded(30000, flange_in="Q", flange_out="K"))  # R 250.8, §6.2
    holes = found.circles("SCHEMATIC")
    assert [holes.count(size) for size in (19, 20, 28)] == [8, 8, 4]
    assert "The hole positions are schematic. Drill to the maker's drawing." in found.text
    assert sorted(found.circles("OUTLINE")) == [105, 175, 250, 285]
    assert [found.measured(name) for name in ("Øb", "Ød", "x", "g")] == [
        [218, 245],
        [240],
        [40],
        [25, 20],
    ]


def test_without_a_length_the_shortest_shaft_is_drawn_and_that_is_said(tmp_path):
    found = outline(tmp_path, drive(length=None))
    assert (found.measured("lz"), found.measured("lB")) == ([475], [])
    assert "drawn at its shortest" in found.text


def test_a_lines_sections_stand_end_to_end(tmp_path):
    line = {"supports": 2, "sections": [2300, 2300, 1800], "angles": [2, 4, 4.5, 1]}
    found = outline(tmp_path, drive(speed=1180, angle=None, length=6400, **line))
    assert (found.measured("lB"), found.extent("ENVELOPE")) == ([2300, 2300, 1800], (6400, 225))
    assert found.text.count("yokes turned by 90°") == 1


def test_a_gear_coupling_has_its_hubs_bores_and_keyways(tmp_path):
    gear = sound_drive("renold_gear", size="GF55DA", shaft_in=160, shaft_out=170)
    found = outline(tmp_path, gear)
    expected = {
        "ØD": {425},
        "ØdH": {267},
        "C": {359},
        "L": {175},
        "x": {8},
        "Ød": {160, 170},
        "b": {40},
        "d+t2": {169.4, 179.4},  # DIN 6885-1: t2 = 9.4 for a key of 40 × 22
    }
    assert {name: set(found.measured(name)) for name in expected} == expected
    assert found.extent("ENVELOPE") == (359, 425)
    assert sorted(found.circles("OUTLINE")) == [160, 170, 267, 267, 425, 425]


def test_a_flange_coupling_shows_its_bores_from_the_side(tmp_path):
    found = outline(tmp_path, sound_drive("din116", shaft_in=50, shaft_out=45))
    assert sorted(own.dxf.start.y for own in found.on("LINE", "HIDDEN")) == [-25, -22.5, 22.5, 25]


def test_no_line_ends_within_a_field_of_the_title_block(tmp_path):
    found = outline(tmp_path, drive(), title="Plate mill, line 2, " * 3, languages="pt")
    assert any("Número do documento: T-1 / P-101 / 16" in own.dxf.text for own in found.on("TEXT"))


def test_a_long_spacer_is_drawn_whole(tmp_path):
    disc = {"tag": "D", "catalog": "renold_disc", "power": "55 kW", "speed": 2950, "length": 900}
    found = outline(tmp_path, disc | {"machine": "centrifugal_pump", "shaft_in": 55})
    assert (found.measured("lS"), found.measured("C")) == ([900], [900 + 2 * 55])


def test_every_family_has_an_outline_whose_true_circles_are_dimensioned(tmp_path):
    found = outlines(tmp_path, *(sound_drive(name, tag=name) for name in SOUND))
    assert found.keys() == SOUND.keys()
    for name, own in found.items():
        stated = {round(dimension.get_measurement(), 3) for dimension in own.on("DIMENSION")}
        unstated = set(own.circles(*TRUE_LAYERS)) - stated
        assert all(f"Ø{size:g}" in own.text for size in unstated), name
        assert own.on("LINE", "SCHEMATIC"), name
    assert found["bellows"].on("LINE", "OUTLINE") == []  # none of its dimensions is known
    assert "ask the supplier" in found["bellows"].text


def test_it_stays_in_millimetres_and_users_text_stays_text(tmp_path):
    found = outline(tmp_path, drive(tag="Н-1 %%c ^J"), units="imperial", languages="ru")
    assert found.measured("lB") == [1200]
    assert "8 × Ø10" in found.text
    assert "Масштаб 1:1" in found.text
    assert any(own.dxf.text.startswith("Н-1 %%%%%%c ^ J") for own in found.on("TEXT"))


def test_lines_behind_a_later_shape_are_left_out():
    lines = [own.points for own in visible([band(0, 10, 1), band(4, 6, 3)])]
    assert sorted(ends for ends in lines if ends[0][1] == ends[1][1] == 1) == [
        ((0, 1), (4, 1)),
        ((6, 1), (10, 1)),
    ]


@pytest.mark.slow
def test_the_bytes_repeat_in_another_process(tmp_path, monkeypatch):
    project, files = write_project(tmp_path), set()
    for seed in "1234":
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        run("build", project, "--doc", "outline", "-o", tmp_path / seed)
        files.add((tmp_path / seed / "T-1" / "T-1_P-101_outline_en.dxf").read_bytes())
    assert len(files) == 1


SHAFTS = {"Øk": "k_mm", "lm": "lm_mm", "Ør": "r_mm"}
FLANGES = {"Øa": "a_mm", "Øb": "b_mm", "Øc": "c_mm", "g": "g_mm"}
RENOLD = {
    "ØD": "diameter (mm)",
    "C": "overall_length (mm)",
    "L": "hub_length (mm)",
    "x": "gap (mm)",
}
ELASTIC = {"ØD": "d_outer_mm", "ØdH": "d_hub_mm", "C": "c_mm", "L": "l_mm"}
DIN = {"ØD": "d_outer_mm", "C": "l_mm"}


def shaft(**keys):
    return loaded(1, length=None, **keys)


def coupling(catalog, row):
    return {
        "catalog": catalog,
        "size": row["size"],
        "torque": "1 Nm",
        "speed": 100,
        "service_factor": 1,
    }


def din(catalog, row):
    return {"catalog": catalog, "peak_torque": "1 Nm", "shaft_in": float(row["d_shaft_mm"])}


TABLES = [
    ("voith", "joints_s", SHAFTS | FLANGES, lambda _, row: shaft(size=f"S {row['size']}")),
    ("voith", "joints_r", SHAFTS, lambda _, row: shaft(size=f"R {row['size']}")),
    *(
        (
            "voith",
            f"flanges_r_{kind.lower()}",
            FLANGES,
            lambda _, row, kind=kind: shaft(
                size=f"R {row['size']}", flange=f"{kind} {row['a_mm']}"
            ),
        )
        for kind in "SKQH"
    ),
    *(
        (
            "inec",
            f"series_{series}",
            SHAFTS | FLANGES,
            lambda _, row: shaft(catalog="inec", size=row["type"]),
        )
        for series in (2401, 2408, 2501, 2601)
    ),
    *((f"renold_{kind}", "sizes", RENOLD, coupling) for kind in ("jaw", "tyre", "gear")),
    *((name, "dimensions", ELASTIC, coupling) for name in ("teteflex", "uniflex")),
    *((name, "sizes", DIN, din) for name in ("din115", "din116")),
    ("din760", "sizes", {"ØDk": "k_mm", "Ød1": "d1_mm", "Ød": "d_shaft_mm"}, din),
]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("catalog", "table", "columns", "asked"), TABLES, ids=[f"{c}-{t}" for c, t, *_ in TABLES]
)
def test_every_size_has_its_tables_dimensions(tmp_path, catalog, table, columns, asked):
    sizes = rows(catalog, table)
    found = outlines(
        tmp_path, *(asked(catalog, row) | {"tag": str(n)} for n, row in enumerate(sizes))
    )
    for number, row in enumerate(sizes):
        measured = {name: set(found[str(number)].measured(name)) for name in columns}
        assert measured == {
            name: {float(row[column])} if row[column] else set() for name, column in columns.items()
        }, row
