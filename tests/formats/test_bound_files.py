"""Guides, books, two languages on a page, and archive quality."""

import json
import re

import pytest
from pypdf import PdfReader

import reportgen
from tests.families.test_contract import DRIVES
from tests.pages import Document
from tests.support import LANGUAGES, ROOT, build_one, drive, loaded, write_project


def outline(reader):
    def flat(items, depth):
        for item in items:
            if isinstance(item, list):
                yield from flat(item, depth + 1)
            else:
                yield depth, item.title, reader.get_destination_page_number(item)

    return list(flat(reader.outline, 0))


def links(reader):
    return [
        reader.get_page_number(annotation.get_object()["/Dest"][0].get_object())
        for page in reader.pages
        for annotation in page.get("/Annots", [])
    ]


def test_a_book_has_revisions_contents_bookmarks_and_continuous_numbers(tmp_path):
    revisions = [{"revision": "A", "date": "2026-01-05", "change": "First issue"}]
    drives = (DRIVES["uniflex"], drive(length=100), drive(tag="bad", speed="x"))
    (file,) = reportgen.build(
        write_project(tmp_path, *drives, revisions=revisions), tmp_path, documents="book"
    ).files
    assert (file.path, file.tag) == ("T-1/T-1_book_en.pdf", None)
    document, reader = Document(tmp_path / file.path), PdfReader(tmp_path / file.path)
    assert "A 5 Jan 2026 First issue" in document.page_texts[0]
    assert "invalid input" in document.page_texts[1]
    assert all(
        f"{n} of {file.pages}" in text for n, text in enumerate(document.page_texts, start=1)
    )

    parts = [(title, page) for depth, title, page in outline(reader) if depth]
    assert [title for depth, title, _ in outline(reader) if not depth] == [
        "Project book",
        "PUMP",
        "P-101",
    ]
    assert len(parts) == 4 + 1
    assert all(document.page_texts[page].startswith(title) for title, page in parts)
    assert all(f"{title} {page + 1}" in document.page_texts[1] for title, page in parts)
    assert links(reader) == [page for _, page in parts]
    assert list(document.faults()) == []


@pytest.mark.slow
def test_a_guide_holds_all_the_languages_behind_an_index(tmp_path):
    document = build_one(tmp_path, drive(), "guide", "pt,ru")
    assert document.path.name == "T-1_P-101_guide_pt+ru.pdf"
    marks = outline(PdfReader(document.path))
    assert [title for depth, title, _ in marks if not depth][1:] == ["Português", "Русский"]
    assert all(document.page_texts[page].startswith(title) for depth, title, page in marks if depth)
    assert "63 Н·м" in document.text
    assert "63 N·m" in document.text


def test_two_languages_stand_side_by_side_step_for_step(tmp_path):
    document = build_one(tmp_path, loaded(30000, flange="K"), "installation", "pt+en")
    assert document.path.name == "T-1_P-101_installation_pt+en.pdf"
    numbers = [int(n) for n in re.findall(r"(?<![\d,.])(\d+)\. [A-ZÀ-Ú]", document.text)]
    assert re.search(r"1\. Desligue[^.]*\. 1\. Switch off", document.text)
    assert all(numbers.count(step) >= 2 for step in range(1, 45))
    assert all(part in document.text for part in ("515 N·m", "200 N·m", "PERIGO", "DANGER"))
    assert list(document.faults()) == []


def test_a_pair_gives_each_language_its_own_selection_sheet(tmp_path):
    report = reportgen.build(
        write_project(tmp_path, DRIVES["bellows"], languages=["pt+en", "en"]),
        tmp_path,
        documents="selection",
    )
    assert [file.language for file in report.files] == ["en", "pt"]


def test_the_checklist_has_this_drives_limits(tmp_path):
    text = build_one(tmp_path, loaded(30000, flange="K"), "checklist").text
    for part in (
        "input joint 3°",
        "≥ 2 455 mm",
        "≤ 2 595 mm",
        "≤ 0.06 mm",
        "515 N·m",
        "200 N·m",
        "Periodic",
    ):
        assert part in text


def test_pdfa_carries_its_own_drives_result_and_no_price(tmp_path):
    project = write_project(
        tmp_path, drive(price=4321), drive(tag="OTHER"), author="A. Lima", currency="EUR"
    )
    report = reportgen.build(project, tmp_path, languages="pt", documents="datasheet", pdfa=True)
    reader = PdfReader(tmp_path / report.files[1].path)
    (attached,) = reader.attachments["result.json"]
    assert [own["designation"] for own in json.loads(attached)["drives"]] == [
        "S T 120.2 S 120 / S 120 S 1180"
    ]
    assert [word for word in (b"OTHER", b"4321") if word in attached] == []
    assert re.search(rb'pdfaid:part="3"', reader.root_object["/Metadata"].get_data())
    assert (reader.metadata.author, reader.root_object["/Lang"]) == ("A. Lima", "pt-BR")
    assert reader.metadata.title == "Folha de dados · T-1 · P-101"


@pytest.mark.slow
@pytest.mark.parametrize("code", LANGUAGES)
def test_a_tender_of_thirty_mixed_drives(tmp_path, code):
    kinds = [
        *DRIVES.values(),
        loaded(30000, flange="K"),
        drive(length=None),
        drive(length=100),
        drive(speed="x"),
    ]
    notes = "Long notes go on and on. " * 60
    drives = [
        kinds[n % len(kinds)]
        | {"tag": f"D-{n}", "price": n * 1111.11 or None, "notes": notes[: 50 * n]}
        for n in range(30)
    ]
    brand = {"name": "Acme", "logo": str(ROOT / "projects" / "brand" / "logo.svg")}
    project = write_project(
        tmp_path,
        *drives,
        currency="BRL",
        customer="Companhia Siderúrgica " * 9 + "SA",
        brand=brand,
        notes=notes,
    )
    # The book holds every other sheet; one language of it is enough for one run.
    documents = "quotation,book" if code == "ru" else "quotation"
    report = reportgen.build(project, tmp_path, languages=code, documents=documents, jobs=2)
    assert report.problems == []
    for file in report.files:
        document = Document(tmp_path / file.path)
        assert len(document.sizes) == file.pages
        assert list(document.faults()) == [], file.path


@pytest.mark.slow
@pytest.mark.parametrize("catalog", ["voith", "inec", "teteflex", "din116", "bellows"])
def test_the_site_documents_of_each_family(tmp_path, catalog):
    project = write_project(tmp_path, DRIVES[catalog], languages=["es+ru"])
    report = reportgen.build(
        project, tmp_path, documents="checklist,guide,installation,lubrication,flanges", jobs=2
    )
    assert (report.problems, len(report.files)) == ([], 5)
    for file in report.files:
        assert list(Document(tmp_path / file.path).faults()) == [], file.path
