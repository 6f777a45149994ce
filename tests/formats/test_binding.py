"""Binding replaces the parts' sheet numbers, and keeps one copy of what they share."""

import re

import pytest
from PIL import Image
from pypdf import PdfReader

import reportgen
from reportgen.formats.pdf.number_ink import INK, without_number
from tests.batch.test_batches import SERVO
from tests.pages import Document
from tests.support import ROOT, write_project

SETS_INK = b"0.133333 0.152941 0.172549 rg"  # 34, 39 and 44 of 255
OLD_TITLE_BLOCK = ROOT / "tests" / "released" / "templates" / "parts" / "title_block.html.j2"


@pytest.fixture(params=["weasyprint", "plutoprint"])
def engine(request):
    pytest.importorskip(request.param)
    return request.param


def quotation(folder, engine, own=(), tags="A", **header):
    (folder / "mine" / "parts").mkdir(parents=True)
    for name, text in dict(own).items():
        (folder / "mine" / name).write_text(text, "utf-8")
    drives = [SERVO | {"tag": tag} for tag in tags]
    project = write_project(
        folder, *drives, templates="mine", **{"documents": "quotation"} | header
    )
    report = reportgen.build(project, folder / "out", engine=engine)
    assert report.problems == []
    return Document(folder / "out" / "T-1" / "T-1_quotation_en.pdf")


def numbers(document):
    return [re.findall(r"\d ?of ?\d", text) for text in document.page_texts]


def test_a_part_is_its_single_sheet_with_another_number(tmp_path, engine):
    bound = quotation(tmp_path, engine, documents=["quotation", "datasheet"])
    single = Document(bound.path.with_name("T-1_A_datasheet_en.pdf"))
    assert (numbers(single), numbers(bound)) == ([["1 of 1"]], [["1 of 2"], ["2 of 2"]])
    assert bound.page_texts[1].replace("2 of 2", "").split() == (
        single.text.replace("1 of 1", "").split()
    )
    assert list(bound.faults()) == []


@pytest.mark.parametrize(
    "case",
    [
        {"own": {"parts/title_block.html.j2": OLD_TITLE_BLOCK.read_text("utf-8")}},
        {"own": {"style.css": ".title-block td { color: navy !important }"}},
        {"brand": {"color": INK}},
    ],
    ids=["released title block", "own colours", "a brand in the numbers' ink"],
)
def test_a_look_of_ones_own_gets_one_number_and_loses_no_text(tmp_path, engine, case):
    document = quotation(tmp_path, engine, **case)
    assert numbers(document) == [["1 of 2"], ["2 of 2"]]
    assert document.page_texts[1].count("Datasheet") == 2  # the heading and the title block
    assert list(document.faults()) == []


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_stamp_is_where_the_style_sheet_puts_it(tmp_path, engine, paper):
    plain = quotation(tmp_path / "plain", engine, paper=paper)
    styled = quotation(
        tmp_path / "styled", engine, {"style.css": ".stamp { right: 25.4mm }"}, paper=paper
    )
    assert numbers(styled) == [["1 of 2"], ["2 of 2"]]
    written, laid_out = plain.chars[1][-1], styled.chars[1][-1]
    assert written["x1"] - laid_out["x1"] == pytest.approx(10 / 25.4 * 72, abs=0.5)
    assert written["matrix"][5] == pytest.approx(laid_out["matrix"][5], abs=0.8)


def test_parts_share_their_logo_and_their_fonts(tmp_path, engine):
    Image.new("RGBA", (40, 20), (200, 0, 0, 128)).save(tmp_path / "logo.png")
    document = quotation(tmp_path, engine, tags=("A", "AA"), brand={"logo": "logo.png"})
    first, second = (page["/Resources"] for page in PdfReader(document.path).pages[1:])
    assert dict(first["/Font"]) == dict(second["/Font"])
    assert len({image["stream"].objid for image in document.images[1:]}) == 1
    assert len(document.images) == 3


@pytest.mark.parametrize(
    ("after_ink", "kept"),
    [
        (b" BT [<01>-5<02>] TJ 1 0 Td <03>Tj ET Q (next)Tj", b" BT  1 0 Td  ET Q (next)Tj"),
        (rb" BT [(1 g \) Q )3(])]TJ ET 0 g (next)Tj", b" BT  ET 0 g (next)Tj"),
        (b" (1)Tj 0 0 1 rg (next)Tj", b"  0 0 1 rg (next)Tj"),
    ],
)
def test_only_the_text_in_the_ink_is_erased(after_ink, kept):
    before = b"(before)Tj " + SETS_INK
    assert without_number(before + after_ink) == before + kept


@pytest.mark.parametrize("content", [b"(1)Tj", SETS_INK + b" f Q", 2 * (SETS_INK + b" (1)Tj Q ")])
def test_a_page_without_one_number_is_left_alone(content):
    assert without_number(content) is None
