"""What users stored with the first release keeps working. See released/README.md."""

import hashlib
import json
import shutil

import pytest
import yaml

import reportgen
from tests.pages import Document
from tests.released_support import (
    RELEASED,
    add_built_in_document,
    command,
    copy_of,
    expected,
    key_of_word,
    write_html_for_pdf,
)
from tests.support import LANGUAGES

PROJECTS = sorted(
    path.relative_to(RELEASED / "expected" / "select").with_suffix(".yaml").as_posix()
    for path in (RELEASED / "expected" / "select").rglob("*.json")
)
TEMPLATES = sorted(
    path.relative_to(RELEASED / "templates").as_posix().removesuffix(".html.j2")
    for path in (RELEASED / "templates").rglob("*.j2")
)
EDITS = expected("edits.json")

CORRECTED = {
    "WINCH": "review",  # shaft_shear
    "stieber": "review",  # the same drive
    "К-1": "review",  # flange_connection
}
"""Drives that the release wrongly called `ok`, with their right status."""

CORRECTED_IN_CHECKS = {
    ("angle_speed", "limit"),  # falls with the size
    ("angle", "basis"),  # limits of our own for bellows and elements
    ("offset", "basis"),
}

_WORDED = ("assumptions", "advice", "footnotes", "messages")


def build(project, out, **options):
    report = reportgen.build(project, out, **options)
    assert [problem.describe() for problem in report.problems] == []
    return report


def html_of(report, out):
    files = (file for file in report.files if file.path.endswith(".pdf"))
    return [(file, (out / file.path).read_text("utf-8")) for file in files]


@pytest.fixture
def as_html(monkeypatch):
    write_html_for_pdf(monkeypatch)


@pytest.mark.parametrize("project", PROJECTS)
def test_every_field_value_and_size_still_comes_out(project):
    old = expected(f"select/{project.removesuffix('.yaml')}.json")
    new = json.loads(reportgen.to_json(reportgen.select(reportgen.load(RELEASED / project))))
    assert (new["format"], new["number"], old.keys() - new.keys()) == (1, old["number"], set())
    for was, now in zip(old["drives"], new["drives"], strict=True):
        assert now["status"] in (was["status"], CORRECTED.get(was["tag"]))
        for field in ("tag", "catalog", "size", "design", "designation"):
            assert now[field] == was[field]
        checks = {check["id"]: check for check in now["checks"]}
        assert now["governing"] == was["governing"] or (
            now["governing"] in checks.keys() - {check["id"] for check in was["checks"]}
        )
        assert only(now["values"], was["values"]) == pytest.approx(was["values"])
        for check in was["checks"]:
            kept = [field for field in check if (check["id"], field) not in CORRECTED_IN_CHECKS]
            assert check.keys() <= checks[check["id"]].keys()
            assert only(checks[check["id"]], kept) == pytest.approx(only(check, kept))
        rejected = {entry["size"]: set(entry["failed"]) for entry in now["rejected"]}
        assert all(set(entry["failed"]) <= rejected[entry["size"]] for entry in was["rejected"])
        assert all(isinstance(text, str) for field in _WORDED for text in now[field])


def only(new, old):
    """Later releases may add fields."""
    return {key: new[key] for key in old}


@pytest.mark.parametrize("project", PROJECTS)
def test_every_project_builds(project, tmp_path, as_html):
    report = build(RELEASED / project, tmp_path, languages="en")
    tags = {drive["tag"] for drive in expected(f"select/{project[:-5]}.json")["drives"]}
    assert {file.tag for file in report.files} - {None} == tags


@pytest.mark.slow
@pytest.mark.parametrize("project", PROJECTS)
def test_every_project_builds_as_pdf_in_its_languages(project, tmp_path):
    report = build(RELEASED / project, tmp_path)
    assert report.exit_status() == 0
    assert all(file.pages for file in report.files if file.path.endswith(".pdf"))


def test_every_copied_catalogue_passes_its_check():
    done = command("catalog", "check", RELEASED / "catalogs")
    assert (done.exit_code, done.stdout.count(": ok")) == (0, 11)


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_filled_blank_list_is_read_whole(code):
    done = command("select", RELEASED / "init" / f"drives-{code}.xlsx", "--json")
    data = json.loads(done.stdout)
    assert [drive["designation"] for drive in data["drives"]] == ["S T 120.2 S 120 / S 120 S 1180"]
    assert [note for note in data["messages"] if "column" in note] == []


@pytest.mark.parametrize(("group", "words"), expected("words.json").items())
def test_choices_and_headers_are_read_by_their_released_names(group, words):
    """A name whose translation is corrected belongs in locales/former_names.csv."""
    typed = {name: key for key, names in words.items() for name in names}
    assert {name: key_of_word(group, name) for name in typed} == typed


def families_with(folder, *names, tags=None):
    """The drives of every family, with only these exported templates."""
    for name in names:
        (folder / "mine" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(RELEASED / "templates" / name, folder / "mine" / name)
    project = yaml.safe_load((RELEASED / "families.yaml").read_text("utf-8"))
    drives = [drive for drive in project["drives"] if not tags or drive["tag"] in tags]
    path = folder / "project.yaml"
    path.write_text(yaml.safe_dump(project | {"templates": "mine", "drives": drives}), "utf-8")
    return path


def places_of_edit(name, pages):
    return {(file.document, file.tag) for file, text in pages if f"[edited {name}]" in text}


def released_places(name):
    return {(document, tag) for document, tags in EDITS.get(name, {}).items() for tag in tags}


def build_with_one(name, folder):
    """The drives and the documents in which the release showed this template."""
    tags = {tag for _, tag in released_places(name)} - {None}
    project = families_with(folder, f"{name}.html.j2", tags=tags or {"voith", "hirth"})
    return build(project, folder, documents=list(EDITS[name]))


@pytest.mark.parametrize("name", EDITS)
def test_one_exported_template_works_among_the_built_in_ones(name, tmp_path, as_html):
    report = build_with_one(name, tmp_path)
    assert places_of_edit(name, html_of(report, tmp_path)) >= released_places(name)


def test_blocks_that_were_copied_into_overrides_still_work(tmp_path, as_html):
    """They lean on the macros and variables at the top of the template that they came from."""
    project = families_with(tmp_path)
    copied = []
    for name in TEMPLATES:
        source = (RELEASED / "templates" / f"{name}.html.j2").read_text("utf-8")
        if "{% extends" in source and "{% block" in source:
            blocks = source[source.index("{% block") :]
            path = tmp_path / "mine" / f"{name}.html.j2"
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(f'{{% extends "builtin/{name}.html.j2" %}}{blocks}', "utf-8")
            copied += [name] * (f"[edited {name}]" in blocks and name in EDITS)
    pages = html_of(build(project, tmp_path, languages="en"), tmp_path)
    assert len(copied) > 10
    assert [name for name in copied if released_places(name) - places_of_edit(name, pages)] == []


@pytest.mark.parametrize("code", ["ru", pytest.param("pt+es", marks=pytest.mark.slow)])
def test_all_exported_templates_work_together(code, tmp_path, as_html):
    project = families_with(tmp_path, *(f"{name}.html.j2" for name in TEMPLATES))
    pages = html_of(build(project, tmp_path, languages=code), tmp_path)
    assert [name for name in EDITS if released_places(name) - places_of_edit(name, pages)] == []


def test_exported_templates_and_style_give_sound_pdfs(tmp_path):
    names = (*(f"{name}.html.j2" for name in TEMPLATES), "style.css")
    project = families_with(tmp_path, *names, tags={"voith", "teteflex"})
    report = build(project, tmp_path, languages="pt", documents=["flanges", "quotation"])
    assert len(report.files) == 3
    for file in report.files:
        document = Document(tmp_path / file.path)
        assert all(f"[edited {name}]" in document.text for name in ("style", file.document))
        assert list(document.faults()) == []


@pytest.mark.slow
@pytest.mark.parametrize("name", EDITS)
def test_one_exported_template_shows_in_every_pdf_that_uses_it(name, tmp_path):
    files = build_with_one(name, tmp_path).files
    pages = [(file, Document(tmp_path / file.path).text) for file in files]
    assert places_of_edit(name, pages) >= released_places(name)


def test_a_block_override_and_an_own_document_in_an_own_language(tmp_path):
    report = build(RELEASED / "own" / "project.yaml", tmp_path, languages="fr")
    text = {(f.document, f.tag): Document(tmp_path / f.path).text for f in report.files}
    assert "«Book the crane for 14,7 kg.»" in text["installation", "P-101"]
    assert "«Transport and storage»" in text["installation", "P-101"]
    assert "«Our card for P-101»: S T 120.2 S 120 / S 120 S 1180" in text["maintenance", "P-101"]
    assert "«Our card for P-102»" in text["maintenance", "P-102"]


def test_own_terms_go_before_the_built_in_ones(tmp_path, as_html):
    project = RELEASED / "own" / "project.yaml"
    report = build(project, tmp_path, languages="pt", documents=["flanges", "lubrication"])
    text = " ".join(html for _, html in html_of(report, tmp_path))
    assert all(term in text for term in ("Flange da máquina", "Torque de aperto", "de 30 em 30"))


@pytest.fixture
def built_in_maintenance(monkeypatch, tmp_path, as_html):
    add_built_in_document(monkeypatch, tmp_path, "maintenance", "Maintenance plan")


@pytest.mark.parametrize("name", ["maintenance", "Maintenance"])
def test_an_own_document_outlives_a_built_in_one_of_its_name(name, tmp_path, built_in_maintenance):
    own = copy_of("own", tmp_path)
    (own / "templates" / "maintenance.html.j2").rename(own / "templates" / f"{name}.html.j2")
    report = build(own / "project.yaml", tmp_path, languages="en", documents="maintenance")
    pages = html_of(report, tmp_path)
    assert sorted(file.path for file, _ in pages) == [
        f"R-3/R-3_{tag}_{name}_en.pdf" for tag in ("P-101", "P-102")
    ]
    for file, html in pages:
        assert f"Our card for {file.tag}" in html
        assert "<h1>Maintenance</h1>" in html
        assert f"R-3 / {file.tag} / {name}<" in html


@pytest.mark.parametrize("change", ["none", "block", "export"])
def test_the_later_built_in_document_can_be_had_and_changed(change, tmp_path, built_in_maintenance):
    own = copy_of("own", tmp_path)
    template = own / "templates" / "maintenance.html.j2"
    template.unlink()
    # A source of its own, so that no environment is reused from before the simulated release.
    (own / "templates" / "later.css").write_text("")
    if change == "block":
        template.write_text('{% extends "builtin/maintenance.html.j2" %}')
    elif change == "export":
        assert command("template", "copy", "maintenance", template.parent).exit_code == 0
    report = build(own / "project.yaml", tmp_path, languages="en", documents="maintenance")
    ((file, html),) = html_of(report, tmp_path)
    assert file.path == "R-3/R-3_maintenance_en.pdf"
    assert all(text in html for text in ("<h1>Maintenance plan</h1>", "Plan of all", "R-3 / 13<"))


def test_a_released_output_folder_is_brought_up_to_date(tmp_path):
    built = copy_of("built", tmp_path)
    project, out = built / "project.yaml", built / "output"
    old = json.loads((out / "manifest.json").read_text("utf-8"))
    (out / "R-4" / "minutes.txt").write_text("The user's own.")
    project.write_text(project.read_text("utf-8").replace("P-2", "P-3"), "utf-8")
    build(project, out)

    new = json.loads((out / "manifest.json").read_text("utf-8"))
    ours = ["R-4_P-1_datasheet_en.pdf", "R-4_P-3_datasheet_en.pdf", "R-4_summary_en.xlsx"]
    assert sorted(path.name for path in (out / "R-4").iterdir()) == [*ours, "minutes.txt"]
    assert (new["format"], [row["path"] for row in new["files"]]) == (1, [f"R-4/{n}" for n in ours])
    public = ("path", "number", "tag", "catalog", "document", "language", "pages")
    assert only(new["files"][0], public) == only(old["files"][0], public)
    for row in new["files"]:
        assert hashlib.sha256((out / row["path"]).read_bytes()).hexdigest() == row["sha256"]
    assert command("build", project, "-o", out, "--check").exit_code == 0
