"""A distributor's own makes, without Python."""

import pytest

import reportgen
from tests.pages import Document
from tests.support import ROOT, drive, errors, run, write_project


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def result_of(project):
    return reportgen.select(reportgen.load(project)).drives[0]


@pytest.fixture
def acme(tmp_path):
    assert run("catalog", "copy", "voith", tmp_path / "mine" / "acme").returncode == 0
    return tmp_path / "mine" / "acme"


def test_an_own_make_has_its_own_name_torque_grease_and_interval(tmp_path, acme):
    (acme / "catalog.yaml").write_text(
        "name: Acme\nmethod: voith\nedition: 7th\ngrease: {en: Acme Blue, pt: Acme Azul}\n"
        "intervals: [{hours_per_day: 24, days: 45}]\n"
    )
    edit(acme / "companion_flanges.csv", "M10,30,63", "M10,30,66")
    for optional in ("doubts", "tripod_rtr", "ch_e_ranges", "ch_e_size_steps", "joints_r"):
        (acme / f"{optional}.csv").unlink()
    assert run("catalog", "check", acme).stdout == "acme: ok\n"

    project = write_project(tmp_path, drive(catalog="acme"), catalogs="mine")
    report = reportgen.build(project, tmp_path / "out", languages="pt", documents="lubrication")
    text = Document(tmp_path / "out" / report.files[0].path).text
    assert all(part in text for part in ("Acme Azul", "45 dias", "66 N·m", "Acme. Edição: 7th"))
    assert "WearCare" not in text
    assert (
        result_of(
            write_project(tmp_path, drive(catalog="acme", power="9 MW"), catalogs="mine")
        ).status
        == "no_fit"
    )


def test_a_copy_under_the_same_name_replaces_the_built_in_one(tmp_path):
    run("catalog", "copy", "voith", tmp_path)
    edit(tmp_path / "voith" / "joints_s.csv", "120.2,4.4,1.3,0.88", "120.2,4.4,1.3,0.8")
    assert result_of(write_project(tmp_path, catalogs=".")).size == "S 120.5"
    assert result_of(write_project(tmp_path)).size == "S 120.2"
    assert run("catalog", "copy", "voith", tmp_path).returncode == 2


def test_the_check_names_file_and_row_of_every_slip_at_once(tmp_path, acme):
    edit(acme / "joints_s.csv", "065.1,", "058.1,")
    edit(acme / "joints_r.csv", "250.8,80,35", "250.8,80,n/a")
    edit(acme / "flanges_r_q.csv", "550.8,550,550,492", "550.8,550,550,540")
    done = run("catalog", "check", tmp_path / "mine")
    assert done.returncode == 2
    for fault in (
        "joints_s.csv, row 6: size = 058.1: This stands in row 5 too",
        "joints_r.csv, row 7: mdw_knm = n/a: This is not a number",
        "flanges_r_q.csv, row 27: b_mm = 540: Holes of 31\u00a0mm on this circle lie outside",
    ):
        assert fault in done.stderr
    assert "joints_r.csv" in errors(
        result_of(write_project(tmp_path, drive(catalog="acme"), catalogs="mine"))
    )


def test_a_missing_column_names_the_header_row(acme):
    edit(acme / "tubes.csv", "m_r_kg_per_m", "mass")
    assert (
        "tubes.csv, row 3: m_r_kg_per_m: The table has no such column"
        in run("catalog", "check", acme).stderr
    )


def test_a_table_saved_by_a_portuguese_spreadsheet(tmp_path, acme):
    table = acme / "tubes.csv"
    rows = [line.split(",") for line in table.read_text("utf-8").splitlines()[2:]]
    saved = (";".join([*row[:2], *(cell.replace(".", ",") for cell in row[2:])]) for row in rows)
    table.write_text("\r\n".join(saved), "utf-8-sig")
    result = result_of(write_project(tmp_path, drive(catalog="acme"), catalogs="mine/acme"))
    assert result.values["mass_kg"] == pytest.approx(10.8 + 5.5 * 0.705)


def test_list_and_show():
    own = ["--catalogs", ROOT / "projects" / "catalogs"]
    assert {"flexa", "voith", "din760"} <= set(run("catalog", "list", *own).stdout.split())
    assert "FX-2" in run("catalog", "show", "flexa", *own).stdout
    assert "Did you mean `voith`" in run("catalog", "show", "voit").stderr
    assert run("catalog", "check", ROOT / "catalogs").returncode == 0


def test_the_example_builds_and_a_folder_build_takes_no_catalogue_for_a_project(tmp_path):
    report = reportgen.build(ROOT / "projects" / "own-catalog.yaml", tmp_path, documents="flanges")
    assert report.exit_status() == 0
    assert "Flexa FX-2" in Document(tmp_path / report.files[0].path).text
    assert "has no project file" in run("build", ROOT / "projects" / "catalogs").stderr
