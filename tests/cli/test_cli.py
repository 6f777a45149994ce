"""The commands, run as a user runs them."""

import json
import os
import subprocess
import sys

import pytest

from tests.support import ROOT, drive, run, write_project


@pytest.fixture
def without_pango(tmp_path):
    """An environment in which the loader finds no Pango library."""
    (tmp_path / "sitecustomize.py").write_text(
        "import cffi\n"
        "dlopen = cffi.FFI.dlopen\n"
        "cffi.FFI.dlopen = lambda self, name, flags=0: "
        "dlopen(self, name.replace('pango', 'absent'), flags)\n"
    )
    return os.environ | {"PYTHONPATH": str(tmp_path)}


def test_select_prints_the_json_of_the_interface(tmp_path):
    done = run("select", write_project(tmp_path, drive(), drive(tag="B", speed="x")), "--json")
    data = json.loads(done.stdout)
    good, bad = data["drives"]
    assert (data["format"], data["number"], done.returncode) == (1, "T-1", 2)
    assert good["designation"] == "S T 120.2 S 120 / S 120 S 1180"
    assert good["rejected"][-1] == {"size": "S 100.2", "failed": ["life"]}
    life = {"id": "life", "status": "pass", "demand": 20000, "unit": "h", "basis": "catalog"}
    assert life | {"limit": pytest.approx(22887.66)} in good["checks"]
    assert (bad["status"], bad["size"]) == ("invalid", None)
    assert bad["messages"][0].startswith("line 12: speed = x: This is not a number")
    assert "project.yaml" not in done.stdout
    assert "project.yaml, line 12: speed = x" in done.stderr


def test_select_prints_a_table_in_the_language_asked_for(tmp_path):
    head, row = run("select", write_project(tmp_path), "--lang", "ru").stdout.splitlines()
    assert "Tag" not in head
    assert "S T 120.2 S 120 / S 120 S 1180" in row
    assert "402,4\u00a0Н·м" in row


@pytest.mark.parametrize(
    ("keys", "flags", "status"),
    [
        ({}, ["--strict"], 0),
        ({"length": None}, [], 0),
        ({"length": None}, ["--strict"], 1),
        ({"length": 100}, [], 1),
        ({"length": "long"}, [], 2),
        ({}, ["--lang", "fr"], 2),
    ],
)
def test_exit_status(tmp_path, keys, flags, status):
    assert run("select", write_project(tmp_path, drive(**keys)), *flags).returncode == status


@pytest.mark.parametrize("command", ["select", "build"])
def test_a_missing_file(tmp_path, command):
    done = run(command, "absent.yaml", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert "absent.yaml: There is no such file" in done.stderr
    assert list(tmp_path.iterdir()) == []


def test_init_writes_a_project_that_builds_and_never_overwrites_it(tmp_path):
    assert run("init", cwd=tmp_path).returncode == 0
    done = run("build", "project.yaml", "--lang", "es", "--doc", "flanges", cwd=tmp_path)
    assert done.returncode == 0
    assert [line.split()[1:3] for line in done.stdout.splitlines()] == [
        ["P-101", "ok"],
        ["P-102", "ok"],
    ]
    assert len(list(tmp_path.glob("out/*/*_flanges_es.pdf"))) == 2

    (tmp_path / "project.yaml").write_text("mine")
    assert run("init", tmp_path).returncode == 2
    assert (tmp_path / "project.yaml").read_text() == "mine"


@pytest.mark.parametrize(
    "project", sorted((ROOT / "projects").glob("*.yaml")), ids=lambda p: p.stem
)
def test_the_examples_select_without_a_message(project):
    done = run("select", project)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_build_shows_progress_on_a_terminal(tmp_path):
    ours, theirs = os.openpty()
    command = [
        sys.executable,
        "-m",
        "reportgen",
        "build",
        write_project(tmp_path),
        "--doc",
        "flanges",
    ]
    environment = os.environ | {"TERM": "xterm"}
    subprocess.run(command, cwd=tmp_path, stderr=theirs, env=environment, check=True)
    assert b"1/1" in os.read(ours, 65536)


def test_doctor_is_content_here():
    done = run("doctor")
    assert done.returncode == 0
    assert "Pango: ok" in done.stdout
    assert "Fonts: ok" in done.stdout


def test_without_pango_select_works_and_doctor_has_the_remedy(tmp_path, without_pango):
    project = write_project(tmp_path)
    assert run("select", project, env=without_pango).returncode == 0

    build = run("build", project, "-o", tmp_path / "out", "--pdfa", env=without_pango)
    assert build.returncode == 2
    assert "reportgen doctor" in build.stderr

    doctor = run("doctor", env=without_pango)
    assert (doctor.returncode, "PlutoPrint takes over" in doctor.stdout) == (0, True)
    assert all(remedy in doctor.stdout for remedy in ("apt install", "brew install", "pacman -S"))


def test_a_list_without_drives_is_bad_input(tmp_path):
    (tmp_path / "empty.csv").write_text("tag,power (kW),speed\n", "utf-8")
    done = run("select", tmp_path / "empty.csv")
    assert (done.returncode, "has no rows" in done.stderr) == (2, True)
