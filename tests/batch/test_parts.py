"""Each part of a bound file is laid out once, and the cache of parts changes no byte."""

import dataclasses
import shutil
from collections import Counter, deque

import pytest

import reportgen
from reportgen.batch.build import build_batch
from reportgen.batch.options import Options
from reportgen.batch.output.merge import merge
from reportgen.batch.part_cache import FOLDER_NAME
from reportgen.batch.running import workers
from reportgen.documents import page
from reportgen.documents.locales.reading import read_own_locale
from reportgen.formats.pdf import layout
from tests.batch.test_batches import SERVO, contents
from tests.pages import Document
from tests.support import write_project

A, B, C = (SERVO | {"tag": tag} for tag in "ABC")
QUOTATION = "T-1/T-1_quotation_en.pdf"
ENGLISH_NOTE = "were printed in English"


class Project:
    """A quotation, whose parts are the datasheets."""

    def __init__(self, folder, pages):
        self.folder, self.out, self._pages = folder, folder / "out", pages
        self.path = folder / "project.yaml"

    def write(self, *drives, **header):
        write_project(self.folder, *drives, **{"documents": "quotation"} | header)

    def own(self, name, text):
        (self.folder / "mine" / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / "mine" / name).write_text(text, "utf-8")

    def build(self, out="out", **options):
        """How often each drive's part was laid out."""
        self._pages.clear()
        self.report = build_batch([self.path], Options(self.folder / out, **options))
        assert self.report.problems == []
        return Counter(own.result.tag for own in self._pages if own.result)

    @property
    def entries(self):
        return sorted((self.out / FOLDER_NAME).glob("*.part"))

    def equals_a_fresh_build(self):
        self.build("fresh")
        return contents(self.out) == contents(self.folder / "fresh")


@pytest.fixture
def pages(monkeypatch):
    """Those that this process lays out."""
    seen, render_html = [], layout.render_html

    def noted(own, squeeze, **data):
        seen.extend([own] if squeeze == 0 else [])
        return render_html(own, squeeze=squeeze, **data)

    monkeypatch.setattr(layout, "render_html", noted)
    return seen


@pytest.fixture
def empty(tmp_path, pages):
    return Project(tmp_path, pages)


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    reportgen.build(write_project(folder, A, B, documents="quotation"), folder / "out", jobs=2)
    return folder


@pytest.fixture
def built(original, tmp_path, pages):
    return Project(shutil.copytree(original, tmp_path / "project"), pages)


def test_a_single_sheet_of_the_same_build_is_the_part(empty, original):
    empty.write(A, B, documents=["quotation", "datasheet"])
    assert empty.build() == {"A": 1, "B": 1}
    assert contents(empty.out)[QUOTATION] == contents(original / "out")[QUOTATION]


def test_a_single_sheet_of_an_earlier_build_is_the_part_unless_it_was_edited(empty, original):
    empty.write(A, B)
    empty.build(documents=("datasheet",))
    assert not (empty.out / FOLDER_NAME).exists()
    with (empty.out / "T-1/T-1_B_datasheet_en.pdf").open("ab") as file:
        file.write(b"% signed\n")
    assert empty.build() == {"B": 1}
    assert contents(empty.out)[QUOTATION] == contents(original / "out")[QUOTATION]


@pytest.mark.parametrize(
    ("drives", "laid_out"),
    [((A, B | {"peak_torque": "90 Nm"}), {"B": 1}), ((C, A, B), {"C": 1}), ((B,), {})],
    ids=["changed", "inserted above", "removed"],
)
def test_an_edit_lays_out_only_its_own_drive(built, drives, laid_out):
    built.write(*drives)
    assert built.build() == laid_out
    assert len(built.entries) == len(drives)
    assert built.equals_a_fresh_build()


@pytest.mark.parametrize(
    "damage",
    [
        lambda path, other: path.unlink(),
        lambda path, other: path.write_bytes(path.read_bytes()[:-900]),
        lambda path, other: path.write_bytes(path.read_bytes().replace(b"%PDF-1", b"%PDF-2")),
        lambda path, other: shutil.copy(other, path),
    ],
    ids=["deleted", "cut short", "changed", "swapped"],
)
def test_a_damaged_entry_is_made_again(built, damage):
    before = contents(built.out)
    damage(*built.entries)
    (built.out / QUOTATION).unlink()
    assert built.build().total() == 1
    assert contents(built.out) == before


def test_a_cache_that_cannot_be_written_costs_only_time(built):
    before = contents(built.out)[QUOTATION]
    shutil.rmtree(built.out / FOLDER_NAME)
    (built.out / FOLDER_NAME).write_text("mine")
    built.build(force=True)
    assert (contents(built.out)[QUOTATION], contents(built.out)[FOLDER_NAME]) == (before, b"mine")


def test_a_worker_without_our_disk_gets_its_parts_with_the_job(built, monkeypatch):
    def far_away(waiting, count):
        (job,) = waiting
        sent = dataclasses.replace(job, parts=tuple(part.carried() for part in job.parts))
        shutil.rmtree(built.out / FOLDER_NAME)
        return render_all(deque([sent]), count)

    render_all, before = workers.render_all, contents(built.out)[QUOTATION]
    monkeypatch.setattr(workers, "render_all", far_away)
    (built.out / QUOTATION).unlink()
    assert (built.build(), contents(built.out)[QUOTATION]) == ({}, before)


def test_check_writes_nothing_and_force_lays_out_again(built):
    before = contents(built.out)
    assert built.build(force=True) == {"A": 1, "B": 1}
    built.write(C)
    assert (built.build(check=True), built.report.out_of_date) == ({}, [QUOTATION])
    assert contents(built.out) == before


def test_the_cache_holds_the_parts_of_the_folders_bound_files_and_no_others(built):
    entries = built.entries
    built.build(documents=("summary",), languages=("pt",))
    built.write(A, number="T-2", documents="summary")
    built.build()
    assert built.entries == entries
    built.write(A, B, documents="summary")
    built.build()
    assert not (built.out / FOLDER_NAME).exists()


def test_a_merged_folder_has_no_cache(built):
    assert merge([built.out], built.folder / "merged", []) == []
    assert merge([built.out], built.out, []) == []
    assert contents(built.out) == contents(built.folder / "merged")
    assert [name for name in contents(built.out) if name.startswith(".")] == []


def test_a_bound_file_depends_on_the_templates_of_the_parts_that_it_reused(empty):
    sheet = '{%% extends "base.html.j2" %%}{%% block body %%}%s{%% endblock %%}'
    empty.own("datasheet.html.j2", sheet % "old")
    empty.write(A, templates="mine")
    empty.build()
    (empty.out / QUOTATION).unlink()
    assert empty.build() == {}
    empty.own("datasheet.html.j2", sheet % "new")
    assert empty.build() == {"A": 1}
    assert empty.equals_a_fresh_build()


def test_a_part_that_is_reused_still_warns_of_its_english_text(empty):
    texts = ("Datasheet", "Quotation", "{sheet} of {sheets}")
    empty.own("fr.po", "".join(f'msgid "{text}"\nmsgstr "{text}!"\n\n' for text in texts))
    awaited = read_own_locale(empty.folder / "mine" / "fr.po").awaited
    newer = next(text for text in awaited if text.replace(" ", "").isalpha())
    empty.own("datasheet.html.j2", f'{{{{ _("{newer}") }}}}')
    empty.own("quotation.html.j2", "Offre")
    empty.own("style.css", "")
    empty.write(A, templates="mine", locales="mine", languages=["fr"])
    for laid_out in ({"A": 1}, {}):
        assert empty.build() == laid_out
        assert [ENGLISH_NOTE in note.describe() for note in empty.report.notes] == [True]
        (empty.out / "T-1/T-1_quotation_fr.pdf").unlink()


def test_a_trial_spares_long_front_matter_a_second_layout(empty, pages, monkeypatch):
    monkeypatch.setattr(page, "_FEWEST_PARTS_FOR_A_TRIAL", 1)
    empty.own("quotation.html.j2", '<p>Offer</p><p class="new-page">{{ contents[0].sheet }}</p>')
    empty.write(A, templates="mine")
    empty.build()
    before = contents(empty.out)
    (empty.out / QUOTATION).unlink()
    empty.build()
    assert (len(pages), contents(empty.out)) == (1, before)
    assert Document(empty.out / QUOTATION).page_texts[1] == "3 2 of 3"


def test_a_fault_in_a_part_is_reported_once_and_keeps_the_earlier_file(built):
    before = contents(built.out)[QUOTATION]
    built.own("datasheet.html.j2", "\n{{ no_such_name }}")
    built.write(A, B, templates="mine")
    (problem,) = reportgen.build(built.path, built.out, jobs=2).problems
    assert (problem.place.file.name, problem.place.line) == ("datasheet.html.j2", 2)
    assert contents(built.out)[QUOTATION] == before
