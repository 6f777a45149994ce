"""Which engine writes a file, by every way that there is to ask for one."""

import io
import os
import zipfile

import pytest
from pypdf import PdfReader

import reportgen
from reportgen.cli import build as build_command
from reportgen.web.rendering import Wanted, one_document, whole_project
from reportgen.web.served import ServedProject
from reportgen.web.submission import Submission
from tests.formats.engines import needs_plutoprint
from tests.pages import Document
from tests.released_support import command
from tests.support import drive, run, write_project

pytestmark = needs_plutoprint

WEASY, PLUTO = "weasyprint", "plutoprint"


def unheard(*progress):
    pass


def small_project(folder, *drives, **header):
    return write_project(folder, *drives, **{"documents": "datasheet", **header})


def engine_of(data):
    producer = PdfReader(io.BytesIO(data)).metadata.producer
    return {"WeasyPrint": WEASY, "cairo": PLUTO}[producer.split()[0]]


def engines_in(folder):
    return {engine_of(file.read_bytes()) for file in folder.rglob("*.pdf")}


def lacking(folder, *modules):
    """An environment in which these modules fail as they do without their libraries."""
    (folder / "lacking").mkdir()
    for name in modules:
        (folder / "lacking" / f"{name}.py").write_text("raise OSError('cannot load library')")
    paths = (str(folder / "lacking"), *filter(None, [os.environ.get("PYTHONPATH")]))
    return os.environ | {"PYTHONPATH": os.pathsep.join(paths)}


@pytest.mark.parametrize(
    ("key", "flag", "expected"),
    [
        (None, None, WEASY),
        ("PlutoPrint", None, PLUTO),
        (WEASY, PLUTO, PLUTO),
        (PLUTO, WEASY, WEASY),
    ],
)
def test_the_option_wins_over_the_key_and_that_over_the_default(tmp_path, key, flag, expected):
    report = reportgen.build(small_project(tmp_path, engine=key), tmp_path, engine=flag)
    assert (report.problems, report.notes, engines_in(tmp_path)) == ([], [], {expected})


def test_another_engine_rebuilds_and_another_way_to_name_it_does_not(tmp_path):
    def written(key, flag):
        return reportgen.build(small_project(tmp_path, engine=key), tmp_path, engine=flag).written

    assert [written(None, PLUTO), written(PLUTO, None), written(None, None)] == [1, 0, 1]


def test_an_unknown_engine_is_refused_with_the_nearest(tmp_path):
    done = command("build", small_project(tmp_path), "-o", tmp_path, "--engine", "plutoprnt")
    assert (done.exit_code, "--engine" in done.output, PLUTO in done.output) == (2, True, True)
    with pytest.raises(reportgen.InputError, match="tex"):
        reportgen.build(small_project(tmp_path), tmp_path, engine="tex")


def test_pdfa_refuses_the_option_and_overrules_the_key(tmp_path):
    project = small_project(tmp_path, engine=PLUTO)
    done = command("build", project, "-o", tmp_path, "--engine", PLUTO, "--pdfa")
    assert (done.exit_code, "no PDF/A" in done.output, engines_in(tmp_path)) == (2, True, set())
    (note,) = reportgen.build(project, tmp_path, pdfa=True).notes
    assert (note.place.key, engines_in(tmp_path)) == ("engine", {WEASY})


def test_without_pango_plutoprint_takes_over_with_a_note(tmp_path):
    project, out, env = small_project(tmp_path), tmp_path / "out", lacking(tmp_path, WEASY)
    first, again = (run("build", project, "-o", out, env=env) for _ in range(2))
    assert (first.returncode, first.stderr.count("Pango is missing")) == (0, 1)
    assert ("0 written" in again.stderr, engines_in(out)) == (True, {PLUTO})
    named = run("build", project, "-o", out, "--engine", WEASY, env=env)
    assert (named.returncode, "need Pango" in named.stderr) == (2, True)
    tables = run("tables", "teteflex", "-o", tmp_path / "tables", env=env)
    assert ("Pango is missing" in tables.stderr, engines_in(tmp_path / "tables")) == (True, {PLUTO})


def test_without_any_engine_spreadsheets_are_written_and_fresh_files_stay(tmp_path):
    project, out, env = small_project(tmp_path), tmp_path / "out", lacking(tmp_path, WEASY, PLUTO)
    reportgen.build(project, out)
    assert run("build", project, "-o", out, "--doc", "datasheet,summary", env=env).returncode == 0
    assert len(list(out.rglob("*.xlsx"))) == 1
    refused = run("build", project, "-o", out, "--force", env=env)
    assert (refused.returncode, "reportgen doctor" in refused.stderr) == (2, True)
    doctor = run("doctor", env=env)
    assert (doctor.returncode, doctor.stdout.count("MISSING")) == (2, 2)


@pytest.mark.parametrize(("key", "flag"), [(PLUTO, ""), (WEASY, PLUTO)])
def test_the_server_follows_the_key_and_its_option(tmp_path, key, flag):
    text = small_project(tmp_path, engine=key).read_bytes()
    submission = Submission(text, {}, ServedProject(engine=flag))
    assert (
        engine_of(one_document(submission, Wanted("datasheet", "en", 0, ""), unheard).data) == PLUTO
    )
    archive = zipfile.ZipFile(io.BytesIO(whole_project(submission, "en", unheard).data))
    pdfs = [archive.read(name) for name in archive.namelist() if name.endswith(".pdf")]
    assert list(map(engine_of, pdfs)) == [PLUTO]


@pytest.mark.parametrize(
    ("seconds", "options", "told"),
    [(0, [], True), (0, ["--engine", PLUTO], False), (0, ["--pdfa"], False), (10**6, [], False)],
)
def test_a_long_build_names_the_faster_engine(tmp_path, monkeypatch, seconds, options, told):
    monkeypatch.setattr(build_command, "_LONG_BUILD_SECONDS", seconds)
    done = command("build", small_project(tmp_path), "-o", tmp_path, *options)
    assert ("`--engine plutoprint`" in done.output) is told


def test_plutoprint_gives_the_same_bytes_in_any_process(tmp_path):
    header = {"engine": PLUTO, "documents": "selection,flanges", "languages": "ru"}
    project = small_project(tmp_path, drive(), drive(tag="B"), **header)
    reportgen.build(project, tmp_path / "here")
    assert run("build", project, "-o", tmp_path / "there", "-j", 2).returncode == 0
    here, there = (
        {file.name: file.read_bytes() for file in (tmp_path / name).rglob("*.pdf")}
        for name in ("here", "there")
    )
    assert (len(here), here) == (4, there)


def test_plutoprint_marks_every_page_of_a_draft(tmp_path):
    project = small_project(tmp_path, engine=PLUTO, documents="installation")
    (file,) = reportgen.build(project, tmp_path, draft=True).files
    pages = Document(tmp_path / file.path).chars
    marks = ["".join(c["text"] for c in chars if c["size"] > 40) for chars in pages]
    assert marks == ["DRAFT"] * file.pages != ["DRAFT"]


def test_plutoprint_links_the_contents_of_a_book_to_its_parts(tmp_path):
    project = small_project(tmp_path, engine=PLUTO, documents="book")
    (file,) = reportgen.build(project, tmp_path).files
    reader = PdfReader(tmp_path / file.path)
    links = [own.get_object() for page in reader.pages for own in page.annotations or ()]
    targets = [reader.get_page_number(link["/Dest"][0].get_object()) for link in links]
    assert targets == list(map(reader.get_destination_page_number, reader.outline[-1]))
    assert len(targets) == 4
