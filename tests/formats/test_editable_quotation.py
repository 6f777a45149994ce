"""The quotation as DOCX and XLSX: the PDF's figures, live formulas, and text that stays text."""

import io
import random
import re
import shutil
import subprocess
import zipfile
from decimal import ROUND_HALF_UP, Decimal

import docx
import openpyxl
import pytest

import reportgen
from reportgen.formats.render import render
from tests.offer import support as offers
from tests.offer.support import page_of, rows_of, selection
from tests.pages import Document
from tests.released_support import command, write_html_for_pdf
from tests.support import ROOT, drive, write_project

# The amounts of the lines, then those down to the last tax, as in tests/offer/test_totals.py.
CASES = {
    "pt": (
        offers.BRAZILIAN_DRIVE,
        offers.BRAZIL,
        [
            3425.93,
            17800,
            21225.93,
            -636.78,
            850,
            21439.15,
            1393.54,
            22832.69,
            4109.88,
            139.35,
            2325,
        ],
    ),
    "ru": (
        offers.RUSSIAN_DRIVE,
        offers.RUSSIA,
        [445050.30, 445050.30, -22252.52, 12000, 434797.78, 78406.16],
    ),
    "es": (
        offers.CHILEAN_DRIVE,
        offers.CHILE,
        [3333331, 3333331, -83333, 45001, 3294999, 626050, 3921049],
    ),
}
needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")


def file_of(suffix, *drives, code="en", **header):
    return io.BytesIO(render(page_of(selection(*drives, **header), code), suffix).data)


def amounts(file):
    column = openpyxl.load_workbook(file, data_only=True).active["H"]
    return [cell.value for cell in column if isinstance(cell.value, int | float)]


def converted(file, suffix):
    profile = f"-env:UserInstallation={(file.parent / 'profile').as_uri()}"
    arguments = ["--headless", "--convert-to", suffix, "--outdir", file.parent / "new", file]
    subprocess.run(["soffice", profile, *arguments], check=True, capture_output=True, timeout=300)
    return (file.parent / "new" / file.name).with_suffix(f".{suffix}")


def recalculated(book, folder):
    book.save(folder / "book.xlsx")  # openpyxl drops the stored values
    return converted(folder / "book.xlsx", "xlsx")


@pytest.mark.parametrize("code", CASES)
def test_the_three_formats_agree(code):
    own, header, expected = CASES[code]
    assert amounts(file_of("xlsx", own, code=code, **header)) == expected
    tables = docx.Document(file_of("docx", own, code=code, **header)).tables
    rows = ["|".join(cell.text for cell in row.cells) for table in tables for row in table.rows]
    in_word, in_pdf = (
        [last for row in each if re.search(r"[$₽]|CLP", last := row.split("|")[-1])]
        for each in (
            [" ".join(row.split()) for row in rows],
            rows_of(page_of(selection(own, **header), code)),
        )
    )
    assert in_word == in_pdf
    digits = [
        float(re.sub(r"[^\d,-]", "", own.replace("−", "-")).replace(",", ".")) for own in in_pdf
    ]
    assert digits == expected


def test_every_amount_but_the_freight_is_a_formula():
    file = file_of("xlsx", offers.BRAZILIAN_DRIVE, **offers.BRAZIL)
    column = openpyxl.load_workbook(file).active["H"]
    assert [cell.value for cell in column if isinstance(cell.value, int | float)] == [850]
    assert sum(cell.data_type == "f" for cell in column) == 10


@pytest.mark.parametrize(
    "text", ["=1+1", "+A1", "-2", "@SUM(A1)", "{=A1}", "<r>&</r>", "&P", "_x0041_"]
)
def test_a_users_text_stays_text(text):
    keys = dict.fromkeys(("title", "customer_address", "letter", "notes", "author"), text)
    keys |= {
        "brand": {"name": text},
        "terms": {"payment": text},
        "taxes": [{"name": text, "rate": 5}],
    }
    keys["items"] = [{"description": text, "item": text, "unit": text, "price": 1}]
    file = file_of("xlsx", drive(tag=text), **keys)
    cells = [cell for row in openpyxl.load_workbook(file).active.rows for cell in row if cell.value]
    formulas = [cell.value for cell in cells if cell.data_type == "f"]
    assert all(re.match(r"=(IF|ROUND)\(", formula) and text not in formula for formula in formulas)
    assert sum(cell.value == text for cell in cells) >= 8
    word = docx.Document(file_of("docx", drive(tag=text), **keys))
    assert [paragraph.text for paragraph in word.paragraphs].count(text) == 2


def test_the_docx_is_made_of_styles_and_has_the_brand():
    brand = {"name": "Ours", "color": "#004400", "logo": str(ROOT / "projects/brand/logo.svg")}
    file = file_of("docx", drive(price=5), code="pt", brand=brand, paper="Letter")
    word = docx.Document(file)
    assert [p.text for p in word.paragraphs if p.style.name == "Heading 1"] == ["Itens"]
    assert str(word.styles["Heading 1"].font.color.rgb) == "004400"
    assert (len(word.inline_shapes), round(word.sections[0].page_width.mm)) == (1, 216)
    assert "Ours · T-1 / 09" in word.sections[0].footer.paragraphs[1].text
    body = zipfile.ZipFile(file).read("word/document.xml").decode()
    assert "<w:tblHeader/>" in body
    assert not re.search("<w:(sz|color|rFonts|b)[ /]", body)


def test_formats_choose_the_files_and_their_bytes_repeat(tmp_path, monkeypatch):
    def suffixes(out, **options):
        report = reportgen.build(project, tmp_path / out, **options)
        assert report.problems == []
        return {f"{file.document}.{file.suffix}": file.sha256 for file in report.files}

    write_html_for_pdf(monkeypatch)
    project = write_project(tmp_path, documents=["quotation", "summary"], formats=["pdf", "Word"])
    assert set(suffixes("a")) == {"quotation.pdf", "quotation.docx", "summary.xlsx"}
    first = suffixes("a", formats="xlsx,docx")
    assert set(first) == {"quotation.xlsx", "quotation.docx", "summary.xlsx"}
    assert (tmp_path / "a/T-1/T-1_quotation_en.pdf").exists()
    monkeypatch.setattr("time.time", lambda: 2e9)
    assert suffixes("b", formats="xlsx,docx") == first
    options = "build", project, "-o", tmp_path / "c", "--doc", "summary", "--format"
    assert "None of these documents comes as docx" in command(*options, "docx").stderr
    assert command(*options, "odt").exit_code == 2


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("code", CASES)
def test_libreoffice_comes_to_the_same(tmp_path, code):
    own, header, expected = CASES[code]
    book = openpyxl.load_workbook(file_of("xlsx", own, code=code, **header))
    assert amounts(recalculated(book, tmp_path)) == expected


@pytest.mark.slow
@needs_libreoffice
def test_libreoffice_rounds_half_cents_up(tmp_path):
    chance, items, expected = random.Random(1), [], []
    while len(items) < 400:
        price = Decimal(chance.randrange(10 ** chance.randrange(3, 10))) / 100
        quantity, discount = chance.randrange(1, 40), Decimal(chance.randrange(2, 200)) / 2
        exact = price * quantity * (100 - discount) / 100
        if exact * 100 % 1 == Decimal("0.5"):
            keys = {"price": str(price), "quantity": quantity, "discount": f"{discount} %"}
            items.append({"description": "Part"} | keys)
            expected.append(exact.quantize(Decimal("0.01"), ROUND_HALF_UP))
    book = openpyxl.load_workbook(file_of("xlsx", items=items))
    assert amounts(recalculated(book, tmp_path)) == list(map(float, (*expected, sum(expected))))


@pytest.mark.slow
@needs_libreoffice
def test_a_price_typed_into_an_open_line_counts(tmp_path):
    file = file_of("xlsx", drive(quantity=2), discount=10, taxes=[{"name": "VAT", "rate": 20}])
    assert amounts(file) == []
    book = openpyxl.load_workbook(file)
    (row,) = (cell.row for cell in book.active["D"] if cell.value == 2)
    book.active[f"F{row}"] = 50
    assert amounts(recalculated(book, tmp_path)) == [100, 100, -10, 90, 18, 108]


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("suffix", ["docx", "xlsx"])
def test_the_example_prints_whole(tmp_path, suffix):
    report = reportgen.build(
        ROOT / "projects/offer", tmp_path, documents="quotation", formats=suffix
    )
    text = Document(converted(tmp_path / report.files[0].path, "pdf")).text
    assert all(own in text for own in ("Alterações desde a revisão A", "R$ 67.920,48", "1 de "))
    assert "###" not in text


def test_the_spreadsheet_is_signed_by_both_and_says_that_no_line_changed():
    own = selection(customer="Mill", revision="B", brand={"name": "Ours", "signature": "Ann"})
    file = io.BytesIO(render(page_of(own, previous=selection()), "xlsx").data)
    cells = {cell for row in openpyxl.load_workbook(file).active.values for cell in row}
    assert {"Ours\nAnn", "Mill\nAccepted: name, date and signature", "No line has changed."} < cells
