"""After an edit of any file that a build reads, an incremental build equals a fresh one."""

import dataclasses
import datetime
import os
import shutil
from collections.abc import Mapping
from decimal import Decimal
from enum import Enum

import pytest
from PIL import Image

import reportgen
from reportgen.batch.build import build_batch
from reportgen.batch.options import Options
from reportgen.core import resources
from reportgen.families.coupling.part import Construction
from reportgen.families.product import Product
from reportgen.mechanics.expression import Expression
from reportgen.mechanics.formula import Formula
from reportgen.project.values.own_inputs import Typed
from reportgen.reading.records import Record
from reportgen.reading.values.paths import FileName
from tests.batch.test_batches import SERVO, contents
from tests.support import ROOT, drive, run, write_project

LABEL = """{% extends "base.html.j2" %}
{% import "parts/my macros.j2" as mine %}
{% block body %}
{% include "parts/plain.html.j2" %}
{% include "parts/с пробелом и (скобками).html.j2" %}
{% include "parts/" ~ result.tag|lower ~ ".html" ~ ".j2" %}
{% include "parts/optional.html.j2" ignore missing %}
{% include ["parts/preferred.html.j2", "parts/plain.html.j2"] %}
<p>{{ mine.greeting() }} {{ maker.name }} {{ project.languages }} {{ _("Bolts") }}</p>
<p>{{ result.checks|map(attribute="limit")|list }} {{ drive.duty and drive.duty.peak }}</p>
<img src="stamp.png"><img src="images/mark.svg">
{% endblock %}
"""
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">\n<circle r="4"/>\n</svg>\n'
FILES = {
    "project.yaml": "number: T-1\ncustomer: Northfield\nlanguages: [pt]\n"
    "documents: [label, summary]\nbrand: brand.yaml\ncurrency: EUR\nprice_list: prices.csv\n"
    "templates: mine\nlocales: mine\ncatalogs: catalogs\ndrives: list.csv\n",
    "list.csv": "tag,catalog,peak torque (Nm),duty,service factor,angle,length\n"
    "S,bellows,30,,,,\nL,voith,,log.csv,1.5,5,1200\n",
    "log.csv": "time (s),torque (Nm),speed (rpm)\n0,300,900\n1,400,900\n2,350,900\n",
    "prices.csv": "catalog,size,price\n"
    + "".join(f"voith,S {size},100\n" for size in ("75.1", "90.2", "100.2", "120.2")),
    "brand.yaml": "name: Example Drives\nlogo: logo.png\n",
    "mine/label.html.j2": LABEL,
    "mine/parts/plain.html.j2": "<p>old</p>\n",
    "mine/parts/с пробелом и (скобками).html.j2": "<p>old</p>\n",
    "mine/parts/s.html.j2": "<p>old</p>\n",
    "mine/parts/l.html.j2": "<p>old</p>\n",
    "mine/parts/my macros.j2": '{% from "parts/deep.j2" import word %}\n'
    "{% macro greeting() %}old {{ word }}{% endmacro %}\n",
    "mine/parts/deep.j2": '{% set word = "old" %}\n',
    "mine/parts/unused.html.j2": "old\n",
    "mine/style.css": '@import "more.css";\np { color: red }\n',
    "mine/more.css": "h1 { font-size: 20pt }\n",
    "mine/images/mark.svg": SVG,
    "mine/pt.po": 'msgid "Bolts"\nmsgstr "Porcas"\n',
}


def replace(name, old, new):
    def edit(folder):
        text = (folder / name).read_text("utf-8")
        assert old in text
        (folder / name).write_text(text.replace(old, new), "utf-8")

    return edit


def create(name, text):
    return lambda folder: (folder / name).write_text(text, "utf-8")


def paint(name, colour):
    return lambda folder: Image.new("RGB", (8, 8), colour).save(folder / name)


def remove(name):
    return lambda folder: (folder / name).unlink()


EDITS = {
    "project": replace("project.yaml", "Northfield", "Southfield"),
    "languages that a template prints": replace("project.yaml", "[pt]", "[pt, en]"),
    "documents": replace("project.yaml", "[label, summary]", "[label]"),
    "list": replace("list.csv", "bellows,30", "bellows,90"),
    "row removed": replace("list.csv", "S,bellows,30,,,,\n", ""),
    "log": replace("log.csv", "400", "410"),
    "price list": replace("prices.csv", ",100\n", ",120\n"),
    "brand file": replace("brand.yaml", "Example", "Other"),
    "logo": paint("logo.png", "blue"),
    "catalogue table": replace("catalogs/bellows/range.csv", "2,500", "2,20"),
    "catalog.yaml": replace("catalogs/bellows/catalog.yaml", "name: SEM", "name: ACME"),
    "template": replace("mine/label.html.j2", "<p>", "<p>new "),
    "included": replace("mine/parts/plain.html.j2", "old", "new"),
    "name with spaces": replace("mine/parts/с пробелом и (скобками).html.j2", "old", "new"),
    "computed name": replace("mine/parts/l.html.j2", "old", "new"),
    "imported": replace("mine/parts/my macros.j2", "old", "new"),
    "imported by an import": replace("mine/parts/deep.j2", "old", "new"),
    "optional one appears": create("mine/parts/optional.html.j2", "<p>new</p>"),
    "preferred one appears": create("mine/parts/preferred.html.j2", "<p>new</p>"),
    "built-in one is overridden": create("mine/parts/title_block.html.j2", "<p>new</p>"),
    "style": replace("mine/style.css", "red", "blue"),
    "imported style": replace("mine/more.css", "20pt", "24pt"),
    "style removed": remove("mine/style.css"),
    "image": paint("mine/stamp.png", "blue"),
    "drawing": replace("mine/images/mark.svg", 'r="4"', 'r="6"'),
    "translation": replace("mine/pt.po", "Porcas", "Pinos"),
    "translation removed": remove("mine/pt.po"),
}


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text.encode())
    for name in ("logo.png", "mine/stamp.png"):
        paint(name, "red")(folder)
    shutil.copytree(resources.CATALOGS / "bellows", folder / "catalogs" / "bellows")
    report = reportgen.build(folder / "project.yaml", folder / "out")
    assert (report.problems, report.exit_status(), report.written) == ([], 0, 3)
    return folder


@pytest.fixture
def built(original, tmp_path):
    return shutil.copytree(original, tmp_path / "project")


def out_of_date(folder, **options):
    report = build_batch([folder / "project.yaml"], Options(folder / "out", check=True, **options))
    assert report.problems == []
    return set(report.out_of_date)


def assert_follows(folder, edit, **options):
    before = contents(folder / "out")
    edit(folder)
    announced = out_of_date(folder, **options)
    assert contents(folder / "out") == before
    for out in ("out", "fresh"):
        assert reportgen.build(folder / "project.yaml", folder / out, **options).problems == []
    fresh = contents(folder / "fresh")
    changed = {name for name in before | fresh if before.get(name) != fresh.get(name)}
    assert contents(folder / "out") == fresh
    assert set() < {name for name in changed if name.startswith("T-1/")} <= announced
    assert out_of_date(folder, **options) == set()


@pytest.mark.parametrize("edit", EDITS.values(), ids=EDITS)
def test_an_edit_of_a_projects_file(built, edit):
    assert_follows(built, edit)


@pytest.mark.parametrize(
    ("one_drive", "header", "edit"),
    [
        (
            drive(bearings={"a": "500 mm", "b": 200, "e": 200, "f": 500}),
            {"documents": "selection"},
            replace("project.yaml", "500 mm", "0.5 m"),
        ),
        (SERVO, {"documents": "guide"}, create("mine/flanges.html.j2", "<p>new</p>")),
        (SERVO, {"documents": "quotation"}, create("mine/style.css", "h1 { font-size: 9pt }")),
    ],
    ids=["typed unit of a nested key", "part of a bound file", "style of a part"],
)
def test_an_edit_that_shows_in_one_document(tmp_path, one_drive, header, edit):
    (tmp_path / "mine").mkdir()
    project = write_project(tmp_path, one_drive, templates="mine", **header)
    reportgen.build(project, tmp_path / "out")
    assert_follows(tmp_path, edit)


def test_a_row_that_is_inserted_above_leaves_a_drives_files_up_to_date(built):
    replace("list.csv", "S,bellows", "R,bellows,40,,,,\nS,bellows")(built)
    assert out_of_date(built) == {"T-1/T-1_R_label_pt.pdf", "T-1/T-1_summary_pt.xlsx"}


def test_the_line_of_a_note_in_the_attachment_of_a_pdfa(tmp_path):
    project = write_project(tmp_path, SERVO | {"length": 100}, documents="flanges")
    reportgen.build(project, tmp_path / "out", pdfa=True)
    assert_follows(tmp_path, replace("project.yaml", "drives:", "# moved\ndrives:"), pdfa=True)


@pytest.mark.parametrize(
    ("edit", "stale"),
    [
        (replace("mine/parts/unused.html.j2", "old", "new"), []),
        (replace("project.yaml", "number:", "# a comment\nnumber:"), []),
        (create("mine/es.po", 'msgid "Bolts"\nmsgstr "Tuercas"\n'), []),
        (EDITS["computed name"], ["L_label_pt.pdf"]),
        (EDITS["price list"], ["summary_pt.xlsx"]),
        (EDITS["log"], ["L_label_pt.pdf", "summary_pt.xlsx"]),
    ],
)
def test_what_an_edit_does_not_touch_stays_up_to_date(built, edit, stale):
    edit(built)
    assert out_of_date(built) == {f"T-1/T-1_{name}" for name in stale}


@pytest.fixture
def clone(tmp_path):
    """A second installation, and the way to run it."""
    folder = tmp_path / "clone"
    for name in ("reportgen", "templates", "locales", "catalogs"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    environment = os.environ | {"PYTHONPATH": str(folder)}
    return folder, lambda *words: run("build", *words, "-j1", cwd=folder, env=environment)


@pytest.mark.parametrize(
    "edit",
    [
        replace("templates/parts/title_block.html.j2", "<table", "<p>new</p><table"),
        replace("templates/style.css", "h1 {", "h1 { letter-spacing: 2pt;"),
        replace("locales/pt.po", 'msgstr "Cliente"', 'msgstr "Freguês"'),
    ],
    ids=["template", "style", "translation"],
)
@pytest.mark.slow
def test_an_edit_of_a_built_in_file(built, clone, edit):
    (installation, build), project = clone, built / "project.yaml"
    edit(installation)
    assert build(project, "-o", built / "out", "--check").returncode == 1
    before = contents(built / "out")
    assert [build(project, "-o", built / out).returncode for out in ("out", "fresh")] == [0, 0]
    assert contents(built / "out") == contents(built / "fresh")
    assert contents(built / "out")["T-1/T-1_S_label_pt.pdf"] != before["T-1/T-1_S_label_pt.pdf"]


@pytest.mark.slow
def test_a_clone_with_windows_line_ends_is_the_same_version(built, clone):
    installation, build = clone
    for path in (*installation.rglob("*.*"), *built.rglob("*.*")):
        if path.suffix in (".py", ".j2", ".css", ".po", ".csv", ".yaml", ".svg", ".json", ".html"):
            path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    assert build(built / "project.yaml", "-o", built / "out", "--check").returncode == 0
    before = contents(built / "out" / "T-1")
    done = build(built / "project.yaml", "-o", built / "out", "--force")
    assert (done.returncode, "index.html" in done.stderr) == (0, False)
    assert contents(built / "out" / "T-1") == before


def hidden_from_repr(value, seen):
    """The types and fields under `value` whose `repr` is incomplete, or differs between runs."""
    plain = str | int | float | Decimal | datetime.date | Enum | Formula | None
    if isinstance(value, plain) or id(value) in seen:
        return
    seen[id(value)] = value
    if isinstance(value, Mapping):
        value = list(value.items())
    if isinstance(value, tuple | list):
        for item in value:
            yield from hidden_from_repr(item, seen)
    elif dataclasses.is_dataclass(value):
        for field in dataclasses.fields(value):
            names_a_file = field.metadata and isinstance(field.metadata["key"].kind, FileName)
            is_code = isinstance(value, Product | Construction)  # the program's digest has it
            is_code |= isinstance(value, Expression)  # its text has it
            counted_apart = is_code or (
                isinstance(value, Record | Typed) and field.name in ("place", "given")
            )
            if field.repr and field.name not in ("problems", "notes"):
                yield from hidden_from_repr(getattr(value, field.name), seen)
            elif not (field.repr or names_a_file or counted_apart):
                yield f"{type(value).__name__}.{field.name}"
    else:
        yield type(value).__name__


@pytest.mark.parametrize("path", sorted((ROOT / "projects").glob("*.yaml")), ids=lambda p: p.stem)
def test_the_repr_of_what_is_printed_hides_nothing(path):
    project = reportgen.load(path)
    assert set(hidden_from_repr((project.header, reportgen.select(project).drives), {})) == set()
