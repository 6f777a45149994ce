"""Brand, own templates and own languages."""

import io

import pypdfium2
import pytest
from babel.messages.pofile import read_po, write_po
from PIL import Image

import reportgen
from reportgen.documents.assets.colours import contrast_on_white, readable
from tests.pages import Document
from tests.support import ROOT, build_one, drive, run, write_project


def problems_of(folder, document="flanges", code="en", **header):
    report = reportgen.build(
        write_project(folder, **header), folder, languages=code, documents=document
    )
    assert report.files == []
    return "\n".join(problem.describe() for problem in report.problems)


def test_a_cmyk_logo_in_an_awkward_folder_shows_red(tmp_path):
    (file,) = reportgen.build(
        ROOT / "tests" / "inputs" / "Orçamento #7", tmp_path, documents="flanges"
    ).files
    (image,) = Document(tmp_path / file.path).images
    page = pypdfium2.PdfDocument(tmp_path / file.path)[0].render().to_pil().convert("RGB")
    red, green, blue = page.getpixel(
        ((image["x0"] + image["x1"]) / 2, (image["top"] + image["bottom"]) / 2)
    )
    assert red > 180 > 90 > max(green, blue)


def test_a_shared_brand_file_sets_name_logo_and_paper_and_is_no_project(tmp_path):
    (tmp_path / "shared").mkdir()
    (tmp_path / "shared" / "brand.yaml").write_text("name: Acme\nlogo: logo.png\npaper: Letter\n")
    Image.new("RGBA", (4000, 3000), "blue").save(tmp_path / "shared" / "logo.png")
    write_project(tmp_path, brand="shared/brand.yaml")
    report = reportgen.build(tmp_path, tmp_path / "out", documents="flanges", draft=True)
    document = Document(tmp_path / "out" / report.files[0].path)
    assert (report.problems, document.sizes[0], document.images[0]["srcsize"]) == (
        [],
        (612, 792),
        (400, 300),
    )
    assert all("DRAFT" in text.replace(" ", "") and "Acme" in text for text in document.page_texts)


@pytest.mark.parametrize(
    ("write", "message"),
    [
        (lambda path: path.write_text("no picture"), "cannot be read"),
        (lambda path: path.write_text("<svg><unclosed>"), "cannot be read"),
        (lambda path: Image.new("1", (6000, 5000)).save(path), "25 megapixels"),
        (lambda path: path.write_bytes(bytes(11 * 2**20)), "limit of 10 MB"),
    ],
)
def test_a_bad_logo_is_refused(tmp_path, write, message):
    write(tmp_path / "logo.png")
    assert message in problems_of(tmp_path, brand={"logo": "logo.png"})


@pytest.mark.parametrize("colour", ["#ffffff", "#ffff00", "#00ffff"])
def test_text_stays_readable_on_any_brand_colour(colour):
    assert contrast_on_white(readable(colour)) >= 4.5
    assert contrast_on_white("#000000") == pytest.approx(21)


def own_template(folder, name, text):
    (folder / "mine").mkdir(exist_ok=True)
    (folder / "mine" / name).write_text(text, "utf-8")


def test_one_block_can_be_overridden(tmp_path):
    own_template(
        tmp_path,
        "installation.html.j2",
        '{% extends "builtin/installation.html.j2" %}'
        "{% block transport %}<p>Call the crane for {{ part.mass }}.</p>{% endblock %}",
    )
    text = build_one(tmp_path, drive(), "installation", templates="mine").text
    assert "Call the crane for 14.7 kg." in text
    assert ("Transport and storage" in text, "First run" in text) == (False, True)


def test_an_exported_template_can_be_edited(tmp_path):
    assert run("template", "copy", "flanges", tmp_path / "mine").returncode == 0
    path = tmp_path / "mine" / "cardan" / "flanges.html.j2"
    path.write_text(
        path.read_text("utf-8").replace('_("Tightening torques")', '"Our torques"'), "utf-8"
    )
    assert "Our torques" in build_one(tmp_path, drive(), "flanges", templates="mine").text
    assert run("template", "copy", "flanges", tmp_path / "mine").returncode == 2


def test_a_new_document_with_its_own_style_and_image(tmp_path):
    own_template(tmp_path, "style.css", ".big { text-transform: uppercase }")
    Image.new("RGB", (9, 9)).save(tmp_path / "mine" / "stamp.png")
    own_template(
        tmp_path,
        "label.html.j2",
        '{% extends "base.html.j2" %}{% set document_name = "Crate label" %}{% block body %}'
        '<p class="big">ship {{ result.size }}</p><img src="stamp.png" style="width: 1cm">{% endblock %}',
    )
    document = build_one(tmp_path, drive(), "label", templates="mine")
    assert (document.path.name, len(document.images)) == ("T-1_P-101_label_en.pdf", 1)
    assert "SHIP S 120.2" in document.text
    assert document.text.count("Crate label") == 2


@pytest.mark.parametrize(
    "line",
    [
        "{% if %}",
        "{{ result.sise }}",
        "{{ ''.__class__.__mro__ }}",
        "{{ drive.place.file.read_text() }}",
        "{{ (drive|attr('place')|attr('file')).read_text() }}",
        "{{ result.values.clear() }}",
        "{% include '../project.yaml' %}",
    ],
)
def test_a_template_error_names_its_file_and_line_and_the_sandbox_holds(tmp_path, line):
    own_template(tmp_path, "label.html.j2", f"<p>fine</p>\n{line}\n")
    assert "label.html.j2, line 2: The template fails here" in problems_of(
        tmp_path, "label", templates="mine"
    )


def test_a_template_reads_no_file_of_the_machine(tmp_path):
    Image.new("RGB", (9, 9)).save(tmp_path / "private.png")
    own_template(tmp_path, "label.html.j2", f'<img src="{(tmp_path / "private.png").as_uri()}">')
    assert "could not be laid out" in problems_of(tmp_path, "label", templates="mine")


def test_a_fifth_language(tmp_path):
    assert run("locale", "new", "fr", tmp_path / "mine").returncode == 0
    missing = problems_of(tmp_path, code="fr", locales="mine")
    assert "fr.po: fr: The translation of this text is missing: Tightening torque\n" in missing

    path = tmp_path / "mine" / "fr.po"
    catalog = read_po(io.BytesIO(path.read_bytes()))
    for entry in filter(lambda entry: entry.id and not entry.string, catalog):
        entry.string = entry.id.replace("Tightening torque", "Couple de serrage")
    with path.open("wb") as file:
        write_po(file, catalog)
    text = build_one(tmp_path, drive(), "flanges", "fr", locales="mine", date="2026-08-02").text
    assert all(part in text for part in ("Couple de serrage", "101,5", "2 août 2026"))


def test_single_terms_can_be_overridden(tmp_path):
    own_template(tmp_path, "pt.po", 'msgid "Companion flange"\nmsgstr "Flange da máquina"\n')
    text = build_one(tmp_path, drive(), "flanges", "pt", locales="mine").text
    assert ("Flange da máquina" in text, "Torque de aperto" in text) == (True, True)

    own_template(tmp_path, "pt.po", '\nmsgid "{sheet} of {sheets}"\nmsgstr "{folha}"\n')
    assert "pt.po, line 2" in problems_of(tmp_path, code="pt", locales="mine")
