"""A file's bytes depend on nothing that was built before it."""

import base64
import random
import shutil
import sys
from collections import deque
from concurrent.futures import ThreadPoolExecutor

import pytest

import reportgen
from reportgen.batch import fingerprint
from reportgen.batch.options import Options
from reportgen.batch.plan import Plan
from reportgen.batch.running import cluster, workers
from reportgen.documents.assets.fonts import FALLBACK
from reportgen.documents.kinds.built_in import FLANGES
from tests.batch.test_batches import SERVO, contents
from tests.pages import Document
from tests.support import LANGUAGES, ROOT, drive, run, write_project

MILL = {
    "tag": "M",
    "catalog": "teteflex",
    "power": "10 cv",
    "speed": 150,
    "machine": "rotary_drum_or_mill",
    "shaft_in": 55,
    "shaft_out": 60,
}


def documents_in(out):
    return {name: data for name, data in contents(out).items() if "/" in name}


def with_label(folder, *drives, files, **header):
    for name, text in files.items():
        (folder / "mine").mkdir(parents=True, exist_ok=True)
        (folder / "mine" / name).write_text(text, "utf-8")
    return write_project(folder, *drives, templates="mine", **{"documents": "label", **header})


@pytest.mark.slow
def test_the_order_of_languages_and_the_number_of_workers_change_no_byte(tmp_path):
    project = write_project(tmp_path, MILL)
    for out, languages, documents, jobs in (
        ("a", "ru,pt", "installation,checklist", 1),
        ("b", "pt,ru", "checklist,installation", 2),
    ):
        flags = ("--lang", languages, "--doc", documents, "-j", jobs)
        assert run("build", project, "-o", tmp_path / out, *flags).returncode == 0
    text = Document(tmp_path / "a" / "T-1" / "T-1_M_installation_pt.pdf").text
    assert ("±" in text, "мм" in text) == (True, False)
    assert documents_in(tmp_path / "a") == documents_in(tmp_path / "b")


@pytest.mark.parametrize("engine", ["weasyprint", "plutoprint"])
def test_a_bound_file_is_the_same_wherever_its_parts_were_laid_out(tmp_path, engine):
    pytest.importorskip(engine)
    project = write_project(tmp_path, SERVO, SERVO | {"tag": "T"}, documents="quotation")
    for out, jobs in (("one", 1), ("two", 2)):
        (file,) = reportgen.build(project, tmp_path / out, jobs=jobs, engine=engine).files
    assert contents(tmp_path / "one") == contents(tmp_path / "two")
    selection = reportgen.select(reportgen.load(project))
    (job,) = Plan(selection, "T-1", Options(tmp_path, engine=engine)).jobs([])
    assert workers.render_job(job)[0].data == (tmp_path / "one" / file.path).read_bytes()


def test_a_constant_in_a_template_is_printed_in_each_language(tmp_path):
    label = '{{ 1.5 }} {{ "mm"|unit }} {{ 2.5|text }} {{ "0.1"|tolerance }} {{ ["mm"]|map("unit")|join }}'
    project = with_label(tmp_path, SERVO, files={"label.html.j2": label})
    report = reportgen.build(project, tmp_path / "out", languages="ru,en")
    texts = {file.language: Document(tmp_path / "out" / file.path).text for file in report.files}
    assert texts == {"ru": "1,5 мм 2,5 0,1 мм", "en": "1.5 mm 2.5 0.1 mm"}


def test_an_imported_template_starts_anew_on_each_page(tmp_path):
    files = {
        "counter.j2": '{% set steps = cycler("first", "second") %}',
        "label.html.j2": '{% import "counter.j2" as counter %}{{ counter.steps.next() }}',
    }
    project = with_label(tmp_path, SERVO, SERVO | {"tag": "T"}, files=files)
    report = reportgen.build(project, tmp_path / "out")
    assert [Document(tmp_path / "out" / file.path).text for file in report.files] == ["first"] * 2


def test_a_font_that_one_project_brings_does_not_reach_the_next(tmp_path):
    label = '<p style="font-family: Mine, Reportgen Sans">Text</p>'
    font = FALLBACK.path.with_name("cmr10.ttf").read_bytes()
    face = f"@font-face {{ font-family: Mine; src: url(data:;base64,{base64.b64encode(font).decode()}) }}"
    fonts = []
    for index, style in enumerate(("", face, "")):
        folder = tmp_path / str(index)
        project = with_label(folder, SERVO, files={"label.html.j2": label, "style.css": style})
        (file,) = reportgen.build(project, folder / "out").files
        fonts.append(Document(folder / "out" / file.path).fonts)
    assert fonts[0] == fonts[2] != fonts[1]


@pytest.mark.slow
def test_workers_leave_the_fonts_of_their_parent_and_no_temporary_file(tmp_path, monkeypatch):
    project = write_project(tmp_path, SERVO, SERVO | {"tag": "T"}, documents="flanges")
    for out, jobs in (("a", 1), ("b", 2), ("c", 1)):
        assert reportgen.build(project, tmp_path / out, jobs=jobs).problems == []
    assert contents(tmp_path / "a") == contents(tmp_path / "b") == contents(tmp_path / "c")
    (tmp_path / "temporary").mkdir()
    monkeypatch.setenv("TMPDIR", str(tmp_path / "temporary"))
    assert run("build", project, "-o", tmp_path / "d", "-j", 2).returncode == 0
    assert list((tmp_path / "temporary").iterdir()) == []


@pytest.mark.parametrize(("platform", "expected"), [("win32", 61), ("linux", 64)])
def test_windows_gets_no_more_workers_than_it_allows(monkeypatch, platform, expected):
    sizes = []

    def pool(size):
        sizes.append(size)
        return ThreadPoolExecutor(1)

    job = workers.Job(None, None, (), FLANGES, ())
    with monkeypatch.context() as patch:
        patch.setattr(workers, "_pool", pool)
        patch.setattr(workers, "render_job", lambda job: [job])
        patch.setattr(sys, "platform", platform)
        done = list(workers.render_all(deque([job] * 70), 64))
    assert (sizes, len(done)) == ([expected], 70)


@pytest.mark.slow
def test_every_kind_of_document_in_a_shuffled_order(tmp_path):
    shutil.copytree(ROOT / "projects" / "logs", tmp_path / "logs")
    logged = {"tag": "L", "duty": "logs/roller-table.csv", "service_factor": 1.3, "angle": 5}
    drives = [drive(catalog=["voith", "inec"]), logged | {"length": 2300}, MILL, SERVO]
    documents = ["selection", "flanges", "installation", "lubrication", "datasheet"]
    documents += ["checklist", "comparison", "quotation"]
    languages, outputs = list(LANGUAGES), []
    for seed, jobs in ((1, 1), (2, 2)):
        for words in (documents, languages):
            random.Random(seed).shuffle(words)
        project = write_project(tmp_path, *drives, documents=documents, languages=languages)
        assert run("build", project, "-o", tmp_path / str(seed), "-j", jobs).returncode == 0
        outputs.append(documents_in(tmp_path / str(seed)))
    assert [name for name in outputs[0] | outputs[1] if outputs[0][name] != outputs[1][name]] == []


def test_a_remote_worker_with_another_version_of_the_engine_refuses_its_job(tmp_path, monkeypatch):
    selection = reportgen.select(reportgen.load(write_project(tmp_path, SERVO)))
    job, *_ = Plan(selection, "T-1", Options(tmp_path, engine="plutoprint")).jobs([])
    task = cluster._Task(job)
    monkeypatch.setattr(cluster, "installation_digest", fingerprint.installation_digest.__wrapped__)
    assert task()[0].data.startswith(b"%PDF")
    monkeypatch.setattr(fingerprint, "engine_version", lambda engine: "0.0")
    refused = task()[0]
    assert (refused.data, "another version" in str(refused.problems[0])) == (b"", True)
