"""Incremental, reproducible and shared builds."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
from xml.etree import ElementTree

import pytest
import yaml
from PIL import Image

import reportgen
from reportgen.core import resources
from tests.support import ROOT, drive, run, write_project

SERVO = {"tag": "S", "catalog": "bellows", "peak_torque": "30 Nm"}
FAST = {"documents": ["flanges"]}


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def rewritten(project, **options):
    """The tag and document of each file that a build writes again."""
    out = project.parent / "out"
    before = {path: path.stat().st_mtime_ns for path in out.glob("*/*")}
    report = reportgen.build(project, out, **options)
    assert report.problems == []
    new = (f for f in report.files if (out / f.path).stat().st_mtime_ns != before.get(out / f.path))
    return {(file.tag, file.document, file.language) for file in new}


def test_the_same_input_gives_the_same_bytes(tmp_path):
    documents = ["selection", "quotation", "summary"]
    header = {"documents": documents, "languages": ["pt"], "brand": {"logo": "logo.png"}}
    outputs = []
    for name, jobs, settings in (
        ("a", "1", {"PYTHONHASHSEED": "1", "TZ": "UTC", "LC_ALL": "C.UTF-8"}),
        (
            "другая папка",
            "2",
            {"PYTHONHASHSEED": "2", "TZ": "Asia/Tokyo", "LC_ALL": "C", "PYTHONUTF8": "1"},
        ),
    ):
        folder = tmp_path / name
        folder.mkdir()
        Image.new("RGB", (40, 20), "red").save(folder / "logo.png")
        project = write_project(folder, drive(), SERVO, **header)
        assert (
            run(
                "build",
                project,
                "-o",
                folder / "out",
                "-j",
                jobs,
                "--pdfa",
                env=os.environ | settings,
            ).returncode
            == 0
        )
        outputs.append(contents(folder / "out"))
    assert len([name for name in outputs[0] if not name.startswith(".")]) == 4 + 2
    assert [name for name in outputs[0] if outputs[0][name] != outputs[1][name]] == []


@pytest.mark.slow
def test_workers_can_be_spawned_as_on_windows_and_macos(tmp_path):
    project = write_project(tmp_path, drive(), SERVO, **FAST)
    script = tmp_path / "spawn.py"
    script.write_text(
        "import multiprocessing, reportgen, sys\n"
        "if __name__ == '__main__':\n"
        "    multiprocessing.set_start_method('spawn')\n"
        "    sys.exit(reportgen.build(sys.argv[1], sys.argv[2], jobs=2).exit_status())\n"
    )
    subprocess.run([sys.executable, script, project, tmp_path / "spawned"], check=True)
    reportgen.build(project, tmp_path / "plain")
    assert contents(tmp_path / "spawned") == contents(tmp_path / "plain")


def test_a_file_is_rebuilt_only_when_something_that_it_depends_on_changed(tmp_path, monkeypatch):
    own = tmp_path / "own"
    own.mkdir()
    shutil.copytree(resources.CATALOGS / "bellows", own / "bellows")
    monkeypatch.setattr(
        resources, "TEMPLATES", shutil.copytree(resources.TEMPLATES, tmp_path / "built-in")
    )
    Image.new("RGB", (4, 4)).save(tmp_path / "logo.png")
    header = {
        "documents": ["flanges", "summary"],
        "languages": ["en", "pt"],
        "brand": {"logo": "logo.png"},
    }
    header |= dict.fromkeys(("templates", "locales", "catalogs"), "own")
    other = SERVO | {"tag": "T", "catalog": "hirth", "outer_diameter": 50, "inner_diameter": 0}

    def of(*subjects, languages=("en", "pt")):
        return {
            (tag, "flanges" if tag else "summary", code) for tag in subjects for code in languages
        }

    project = write_project(tmp_path, SERVO, other, **header)
    assert rewritten(project) == of("S", "T", None)
    project.write_text("# a comment moves every line\n" + project.read_text("utf-8"), "utf-8")
    assert rewritten(project) == set()
    assert rewritten(
        write_project(tmp_path, SERVO, other | {"outer_diameter": 60}, **header)
    ) == of("T", None)
    (own / "bellows" / "range.csv").write_text("torque_min_nm,torque_max_nm\n2,400\n")
    assert rewritten(project) == of("S", None)
    (own / "pt.po").write_text('msgid "Bolts"\nmsgstr "Porcas"\n')
    assert rewritten(project) == of("S", "T", None, languages=["pt"])
    (own / "flanges.html.j2").write_text('{% extends "builtin/flanges.html.j2" %}')
    assert rewritten(project) == of("S", "T")
    (resources.TEMPLATES / "cardan" / "installation.html.j2").write_text("not used here")
    assert rewritten(project) == set()
    (tmp_path / "out" / "T-1" / "T-1_S_flanges_en.pdf").write_text("altered")
    (tmp_path / "out" / "T-1" / "T-1_T_flanges_en.pdf").unlink()
    assert rewritten(project) == of("S", "T", languages=["en"])
    Image.new("RGB", (5, 5)).save(tmp_path / "logo.png")
    assert rewritten(project) >= of("S", "T")
    assert rewritten(project, draft=True) >= of("S", "T")


def test_what_goes_and_what_stays(tmp_path):
    def left(project, **options):
        reportgen.build(project, tmp_path / "out", **options)
        return sorted(
            path.stem.removeprefix("T-1_") for path in (tmp_path / "out" / "T-1").iterdir()
        )

    both = write_project(tmp_path, SERVO, languages=["en", "pt"], **FAST)
    assert left(both) == left(both, languages="pt") == ["S_flanges_en", "S_flanges_pt"]
    left(both, languages="ru")
    assert left(write_project(tmp_path, SERVO, **FAST)) == ["S_flanges_en", "S_flanges_ru"]
    stronger = write_project(tmp_path, SERVO | {"peak_torque": "90 Nm"}, **FAST)
    assert left(stronger) == ["S_flanges_en"]  # the Russian sheet showed the weaker part
    (tmp_path / "out" / "T-1" / "T-1_S_flanges_en.pdf").write_text("signed by the user")
    assert left(write_project(tmp_path, SERVO | {"tag": "R"}, **FAST)) == [
        "R_flanges_en",
        "S_flanges_en",
    ]


def test_an_edited_manifest_removes_nothing_outside_the_folder(tmp_path):
    project = write_project(tmp_path, SERVO, **FAST)
    (tmp_path / "out").mkdir()
    entry = {
        "path": "../project.yaml",
        "number": "T-1",
        "tag": "x",
        "catalog": "x",
        "document": "x",
        "language": "x",
    }
    (tmp_path / "out" / "manifest.json").write_text(json.dumps({"files": [], "pending": [entry]}))
    assert reportgen.build(project, tmp_path / "out").exit_status() == 0
    assert project.exists()


def test_two_projects_with_one_number_are_an_error(tmp_path):
    paths = [write_project(tmp_path, SERVO, name=name, **FAST) for name in ("a.yaml", "b.yaml")]
    assert (
        "a.yaml has the same number"
        in reportgen.build(paths, tmp_path / "out").problems[0].describe()
    )


def test_check_junit_and_the_index(tmp_path):
    project = write_project(tmp_path, SERVO | {"tag": "<b>&"}, **FAST)
    assert run("build", project, "--check", cwd=tmp_path).returncode == 1
    assert not (tmp_path / "out").exists()
    assert [
        run("build", project, *flags, cwd=tmp_path).returncode for flags in ([], ["--check"])
    ] == [0, 0]
    page = (tmp_path / "out" / "index.html").read_text("utf-8")
    assert ('href="T-1/T-1_b-%26_flanges_en.pdf"' in page, "&lt;b&gt;&amp;" in page) == (True, True)

    drives = (
        SERVO,
        SERVO | {"tag": "big", "peak_torque": "1 kNm"},
        SERVO | {"tag": "bad", "peak_torque": 1},
    )
    run("build", write_project(tmp_path, *drives, **FAST), "--junit", "junit.xml", cwd=tmp_path)
    suites = ElementTree.parse(tmp_path / "junit.xml").getroot()
    cases = {case.get("name"): case[0].tag for case in suites.iter("testcase")}
    assert cases == {"S": "system-out", "big": "failure", "bad": "error"}
    assert [suites.get(name) for name in ("tests", "failures", "errors")] == ["3", "1", "1"]


@pytest.mark.slow
def test_shards_are_even_and_merge_into_the_whole(tmp_path):
    project = write_project(tmp_path, *(SERVO | {"tag": tag} for tag in "abcde"), **FAST)
    shards = [tmp_path / f"shard-{k}" for k in (1, 2)]
    for k, out in enumerate(shards, start=1):
        assert run("build", project, "--shard", f"{k}/2", "-o", out, "-j", "1").returncode == 0
        shutil.copytree(out, tmp_path / "copied", dirs_exist_ok=True)
    assert [len(list(out.glob("*/*.pdf"))) for out in shards] == [3, 2]
    assert run("merge", *shards, "-o", tmp_path / "merged").returncode == 0
    assert run("merge", tmp_path / "copied", "-o", tmp_path / "copied").returncode == 0
    reportgen.build(project, tmp_path / "whole")
    assert (
        contents(tmp_path / "merged")
        == contents(tmp_path / "copied")
        == contents(tmp_path / "whole")
    )
    assert run("build", project, "--shard", "3/2").returncode == 2


def test_watch_builds_again_when_a_named_file_is_saved(tmp_path):
    (tmp_path / "list.csv").write_text("tag,catalog,peak torque (Nm)\nS,bellows,30\n")
    (tmp_path / "project.yaml").write_text("number: W\ndocuments: flanges\ndrives: list.csv\n")
    command = [sys.executable, "-m", "reportgen", "build", "project.yaml", "--watch"]
    with subprocess.Popen(
        command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"
    ) as watch:
        try:
            assert "45 N·m" in watch.stdout.readline()
            next(line for line in watch.stderr if line.startswith("Waiting"))
            time.sleep(0.5)
            (tmp_path / "list.csv").write_text("tag,catalog,peak torque (Nm)\nS,bellows,100\n")
            assert "150 N·m" in watch.stdout.readline()
        finally:
            watch.kill()


def test_the_example_workflows_keep_their_files_when_a_drive_fails():
    page = (ROOT / "docs" / "batches.md").read_text("utf-8")
    github, gitlab = map(yaml.safe_load, re.findall(r"```yaml\n(.*?)```", page, re.DOTALL))
    steps = [step for job in github["jobs"].values() for step in job["steps"]]
    uploads = [step for step in steps if "upload-artifact" in step.get("uses", "")]
    conditions = [own.get("if") for own in (*uploads, github["jobs"]["merge"])]
    assert conditions == ["${{ !cancelled() }}"] * 3
    assert [gitlab["documents"][key]["when"] for key in ("cache", "artifacts")] == ["always"] * 2


@pytest.mark.slow
def test_every_example_builds(tmp_path):
    report = reportgen.build(ROOT / "projects", tmp_path, jobs=2)
    assert (report.problems, report.exit_status()) == ([], 0)
