"""A build loses nothing of a user's, and recovers from a damaged output folder."""

import io
import json
import shutil
from xml.etree import ElementTree

import openpyxl
import pytest
from pypdf import PdfWriter

import reportgen
from reportgen.batch.output.folder import Folder
from reportgen.batch.output.manifest import OutputFile
from tests.batch.test_batches import SERVO, contents
from tests.support import run, write_project

PDF, XLSX = "T-1/T-1_S_flanges_en.pdf", "T-1/T-1_summary_en.xlsx"
STRONGER = SERVO | {"peak_torque": "90 Nm"}


def build(out, *drives, **options):
    project = write_project(out.parent, *drives or [SERVO], documents=["flanges", "summary"])
    return reportgen.build(project, out, **options)


def said(problems):
    return "\n".join(problem.describe() for problem in problems)


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    out = tmp_path_factory.mktemp("original") / "out"
    assert build(out).exit_status() == 0
    return out


@pytest.fixture
def out(original, tmp_path):
    return shutil.copytree(original.parent, tmp_path / "project") / "out"


def edit(path):
    """As a user's program would save it."""
    if path.suffix == ".xlsx":
        book = openpyxl.load_workbook(path)
        book.active["S2"] = "ordered on Monday"
        book.save(path)
    else:
        writer = PdfWriter(io.BytesIO(path.read_bytes()), incremental=True)
        writer.add_metadata({"/Subject": "approved"})
        writer.write(path)
    return path.read_bytes()


def change_manifest(out, change):
    data = json.loads((out / "manifest.json").read_bytes())
    change(data)
    (out / "manifest.json").write_text(json.dumps(data))


@pytest.mark.parametrize("name", [PDF, XLSX])
def test_an_edited_file_is_kept_until_it_is_moved(out, name):
    edited = edit(out / name)
    for one_drive in (SERVO, STRONGER, STRONGER):
        report = build(out, one_drive)
        assert (report.exit_status(), (out / name).read_bytes()) == (2, edited)
        assert f"{out / name}: This file was changed after it was built" in said(report.problems)
        assert [file.path for file in report.files] == list({PDF, XLSX} - {name})
    (out / name).unlink()
    assert build(out, STRONGER).exit_status() == 0
    build(out.with_name("fresh"), STRONGER)
    assert contents(out) == contents(out.with_name("fresh"))


def test_force_keeps_every_edited_version_under_another_name(out, original):
    kept = {}
    for number in (1, 2):
        kept[f"T-1/T-1_summary_en.edited-{number}.xlsx"] = edit(out / XLSX)
        report = build(out, force=True)
        assert (report.exit_status(), f"edited-{number}" in said(report.notes)) == (0, True)
    assert contents(out) == contents(original) | kept


def test_a_workbook_with_a_password_is_not_taken_for_a_damaged_one(out):
    (out / XLSX).write_bytes(encrypted := bytes.fromhex("d0cf11e0a1b11ae1") + bytes(512))
    assert (build(out).exit_status(), (out / XLSX).read_bytes()) == (2, encrypted)


@pytest.mark.parametrize("name", [PDF, XLSX])
@pytest.mark.parametrize("length", [0, 2000])
def test_a_file_that_was_cut_short_is_mended(out, original, name, length):
    (out / name).write_bytes((out / name).read_bytes()[:length])
    assert (build(out).exit_status(), contents(out)) == (0, contents(original))


def test_an_outdated_file_that_was_edited_stays_with_a_note(out):
    edited = edit(out / PDF)
    report = build(out, SERVO | {"tag": "R"})
    assert (report.exit_status(), (out / PDF).read_bytes()) == (0, edited)
    assert f"{out / PDF}: This file is out of date" in said(report.notes)


@pytest.mark.parametrize("force", [False, True])
def test_a_users_file_with_the_name_of_an_output_is_never_touched(out, force):
    (mine := out / "T-1" / "T-1_R_flanges_en.pdf").write_text("mine")
    report = build(out, SERVO | {"tag": "R"}, force=force)
    assert report.exit_status() == 2
    assert f"{mine}: The manifest does not list this file" in said(report.problems)
    assert (build(out).exit_status(), mine.read_text()) == (0, "mine")


def test_other_files_with_names_like_ours_stay(out):
    mine = {
        "index.html": (out / "index.html").read_bytes() + b"<p>Call Ana first.</p>",
        "manifest.list-of-parts.json": b"[]",
    }
    for name, data in mine.items():
        (out / name).write_bytes(data)
    report = build(out, STRONGER, force=True)
    assert (report.exit_status(), "index.html" in said(report.notes)) == (0, True)
    assert contents(out).items() >= mine.items()


@pytest.mark.parametrize(
    "text",
    [
        '{"name": "My app", "icons": []}',
        '{"files": ["app.js"]}',
        '{"files": []}',
        '{"format": 1, "files": [{"path": "a/b.js"}]}',
        '{"format": 2, "files": []}',
        '{"name": "My app", // a comment\n}',
        "[1, 2]",
        "my notes",
        pytest.param("[" * 100_000, id="deep"),
    ],
)
def test_another_programs_manifest_stops_the_build(tmp_path, text):
    (out := tmp_path / "out").mkdir()
    (out / "manifest.json").write_text(text)
    report = build(out, force=True)
    assert (report.exit_status(), contents(out)) == (2, {"manifest.json": text.encode()})
    assert "Name another folder" in said(report.problems)


def test_check_and_merge_respect_another_programs_manifest(out, original):
    (out / "manifest.json").write_text("[]")
    for command in (("build", "project.yaml", "--check"), ("merge", original)):
        done = run(*command, cwd=out.parent)
        assert (done.returncode, "not a manifest" in done.stderr) == (2, True)
    assert (out / "manifest.json").read_text() == "[]"


@pytest.mark.parametrize("field", vars(OutputFile("", "", None, None, "", "")))
def test_an_entry_with_a_wrong_type_is_built_again(out, original, field):
    for wrong in ([1], "\ud800"):
        change_manifest(out, lambda data: data["files"][1].update({field: wrong}))  # noqa: B023
        assert (build(out).exit_status(), contents(out)) == (0, contents(original))


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: "",
        lambda text: text[:300],
        lambda text: text.replace('      "sha256"', '<<<<<<< HEAD\n      "sha256"'),
        lambda text: '{"format": 1, "files": 5}',
        lambda text: text.replace('"files": [', '"pending": null, "files": [7, '),
    ],
)
def test_a_damaged_manifest_is_written_again(out, original, damage):
    (out / "manifest.json").write_text(damage((out / "manifest.json").read_text()))
    assert (build(out).exit_status(), contents(out)) == (0, contents(original))


def test_the_manifest_of_a_stopped_build_of_the_first_version(out):
    def as_then(data):
        for row in data["files"]:
            del row["templates"], row["layout"]
        data["pending"] = [data["files"].pop() | {"sha256": ""}]

    change_manifest(out, as_then)
    assert build(out, STRONGER).exit_status() == 0
    build(out.with_name("fresh"), STRONGER)
    assert contents(out) == contents(out.with_name("fresh"))


def test_after_a_crash_what_was_just_written_is_ours_and_what_was_edited_is_not(out, original):
    folder = Folder(out, [], [])
    pdf, _ = files = folder.ours
    folder.begin(files, ())
    at_the_crash = (out / "manifest.json").read_bytes()
    folder.store(pdf, (out / PDF).read_bytes() + b"\n")
    (out / "manifest.json").write_bytes(at_the_crash)
    edited = edit(out / XLSX)
    assert [problem.place.file for problem in build(out).problems] == [out / XLSX]
    assert contents(out / "T-1") == contents(original / "T-1") | {XLSX[4:]: edited}


@pytest.mark.parametrize("given", ["project.yaml", "T-1.csv"])
def test_a_list_without_rows_is_an_error_and_removes_nothing(out, original, given):
    (out.parent / "T-1.csv").write_text("tag,catalog,peak torque (Nm)\n,,\n")
    (out.parent / "project.yaml").write_text("number: T-1\ndrives: T-1.csv\n")
    done = run("build", given, cwd=out.parent)
    assert (done.returncode, "T-1.csv" in done.stderr) == (2, True)
    assert contents(out) == contents(original)


def test_check_reports_each_stale_file_to_junit(out):
    (out / PDF).unlink()
    done = run("build", "project.yaml", "--check", "--junit", "junit.xml", cwd=out.parent)
    suites = ElementTree.parse(out.parent / "junit.xml").getroot()
    failed = [case.get("name") for case in suites.findall(".//testcase[failure]")]
    assert (done.returncode, suites.get("failures"), failed) == (1, "1", [PDF])


def test_junit_replaces_only_a_report(out):
    before = (out.parent / "project.yaml").read_bytes()
    statuses = [
        run("build", "project.yaml", "--junit", name, cwd=out.parent).returncode
        for name in ("junit.xml", "junit.xml", "project.yaml")
    ]
    assert (statuses, (out.parent / "project.yaml").read_bytes()) == ([0, 0, 2], before)


@pytest.mark.slow
def test_an_empty_shard_merges_and_a_missing_one_is_named(out, original):
    here = out.parent
    for k in "123":
        assert run("build", "project.yaml", "--shard", f"{k}/3", "-o", k, cwd=here).returncode == 0
    assert list((here / "3").glob("*/*")) == []
    done = run("merge", *"123", "-o", "merged", cwd=here)
    assert (done.returncode, done.stderr, contents(here / "merged")) == (0, "", contents(original))
    said = run("merge", *"13", "-o", "merged", cwd=here).stderr
    assert ("Shards are missing: 2/3" in said, "No shard has this file" in said) == (True, True)


def test_no_older_version_of_a_file_comes_out_of_a_shard(out, original):
    write_project(out.parent, STRONGER, documents=["flanges", "summary"])
    assert run("build", "project.yaml", "--shard", "1/2", cwd=out.parent).returncode == 0
    assert ((out / PDF).exists(), (out / XLSX).exists()) == (True, False)
    done = run("merge", out, original, "-o", "merged", cwd=out.parent)
    assert (done.returncode, "another version of this file" in done.stderr) == (2, True)
