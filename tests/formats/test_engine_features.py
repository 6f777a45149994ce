"""What each engine must do with a page, and what it must refuse."""

import base64
import io
import os
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pdfplumber
import pypdfium2
import pytest
from PIL import Image
from pypdf import PdfReader

from reportgen.documents.assets.fonts import FALLBACK
from reportgen.documents.print_setup import PrintSetup, read_templates
from reportgen.formats.pdf.engine import LayoutError, release_fonts, render_pdf
from reportgen.project.header import Header
from tests.formats.engines import ENGINES, OUR_FONTS
from tests.pages import MM, Document

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 20">{}</svg>'
OWN_FONT = FALLBACK.path.with_name("DejaVuSerif.ttf").read_bytes()


@pytest.fixture(params=ENGINES)
def render(request):
    def render(html, **files):
        own = tuple((name.replace("_", "."), data) for name, data in files.items())
        return render_pdf(html, PrintSetup(Header(), templates=own, engine=request.param))

    return render


def read(pdf):
    return Document(io.BytesIO(pdf.data))


def inline(data, kind="image/svg+xml"):
    return f"data:{kind};base64,{base64.b64encode(data).decode()}"


def picture(form="PNG", mode="RGB", size=(40, 40)):
    data = io.BytesIO()
    Image.new("RGB", size, "red").convert(mode).save(data, form)
    return data.getvalue()


def is_red_somewhere(pdf):
    page = pypdfium2.PdfDocument(pdf.data)[0].render(scale=0.5).to_pil().convert("RGB")
    return any(r > 200 and g < 80 and b < 80 for _, (r, g, b) in page.getcolors(10**6))


def test_headings_become_nested_bookmarks(render):
    html = """<h1>Seleção (1) &amp; <i>mais</i></h1><h2 id="own">Расчёт</h2><h3>Deep</h3>
        <h2 style="display: none">Hidden</h2><h2 class="new-page">Second</h2>"""
    reader = PdfReader(io.BytesIO(render(html).data), strict=True)

    def listed(items):
        return [
            listed(i) if isinstance(i, list) else (i.title, reader.get_destination_page_number(i))
            for i in items
        ]

    expected = [("Seleção (1) & mais", 0), [("Расчёт", 0), [("Deep", 0)], ("Second", 1)]]
    assert listed(reader.outline) == expected


def test_metadata_come_from_the_page_and_not_from_the_clock(render):
    html = """<!DOCTYPE html><html lang="pt-BR"><head><title>Ação · Я</title>
        <meta name="author" content="J. Park"><meta name="generator" content="reportgen"></head>x"""
    pdf = render(html)
    reader = PdfReader(io.BytesIO(pdf.data), strict=True)
    about = reader.metadata
    assert (about.title, about.author, about.creator) == ("Ação · Я", "J. Park", "reportgen")
    assert (about.creation_date, reader.root_object["/Lang"]) == (None, "pt-BR")
    render("<p>Другая страница</p>")
    assert render(html).data == pdf.data


def test_anchors_give_the_page_and_area_of_rows_and_blocks(render):
    html = """<style>@page { size: 200mm 100mm; margin: 10mm } td { padding: 0; border: none; height: 20mm }</style>
        <div id="block" style="height: 30mm">a</div>
        <table class="new-page"><tr><td>b</td><td>c</td></tr><tr id="row"><td>d</td><td>e</td></tr></table>"""
    pdf = render(html)
    found = {name: (page, [v / MM for v in area]) for name, (page, area) in pdf.anchors.items()}
    assert found == {
        "block": (0, pytest.approx([10, 60, 190, 90], abs=0.5)),
        "row": (1, pytest.approx([10, 50, 190, 70], abs=0.5)),
    }
    assert not any(page.annotations for page in PdfReader(io.BytesIO(pdf.data)).pages)


def test_a_rule_of_the_page_wins_over_style_css_and_that_over_ours(render):
    html = """<style>@media print { p, .other::before { font-size: 20pt } }</style>
        <p class="small">A</p><div class="small">B</div><div class="torque">C</div>"""
    (chars,) = read(render(html, style_css=b"/* </style> */ .small { font-size: 30pt }")).chars
    assert [round(char["size"]) for char in chars] == [20, 30, 14]


@pytest.mark.parametrize("where", ["style.css", "style element", "attribute"])
def test_overflow_wrap_anywhere_breaks_only_a_word_that_is_too_long(render, where):
    rule = "overflow-wrap: anywhere"
    style = f"<style>p {{ {rule} }}</style>" * (where == "style element")
    text = "lubrication " * 6 + "W" * 30
    html = f'{style}<p style="width: 27mm; {rule * (where == "attribute")}">{text}</p>'
    pdf = render(html, style_css=f"p {{ {rule} }}".encode() * (where == "style.css"))
    with pdfplumber.open(io.BytesIO(pdf.data)) as opened:
        words = opened.pages[0].extract_words()
    assert [word["text"] for word in words[:6]] == ["lubrication"] * 6
    assert max(word["x1"] for word in words) < (18 + 27.1) * MM


@pytest.mark.parametrize("tagged", ["<b>{}</b>", '<span class="small">{}</span>', "<b></b>{}"])
def test_a_figure_after_a_tag_goes_to_the_next_line_whole(render, tagged):
    figure = "1&nbsp;234&nbsp;567&nbsp;890"
    pdf = render(f'<p style="width: 25mm">lubrication {tagged.format(figure)}</p>')
    (chars,) = read(pdf).chars
    assert len({round(char["top"]) for char in chars if char["text"].isdigit()}) == 1


def test_a_mail_address_is_not_broken_within_a_word(render):
    text = "Marina Costa, (31) 3829-0000, marina@valedoaco.example"
    pdf = render(f'<p style="width: 50mm">{text}</p>')
    with pdfplumber.open(io.BytesIO(pdf.data)) as opened:
        printed = opened.pages[0].extract_text()
    assert "\n" in printed and all(own in printed for own in ("marina@", "valedoaco", "example"))


BIG = '<div class="together" style="height: 30mm">next</div>'
ROW = '<tr{}><td style="height: 30mm">next</td></tr>'
KEPT_TOGETHER = {
    "heading": f"<h2>first</h2>{BIG}",
    "two headings": f"<h2>first</h2><h3>sub</h3>{BIG}",
    "heading of a table": f"<h2>first</h2><table><thead><tr><th>th</th></tr></thead>{ROW.format('')}</table>",
    "warning": f'<p class="hazard">first</p>{BIG}',
    "pair": f'<table class="pair leading"><tr><td><h2>first</h2></td></tr></table>{BIG}',
    "opening row": f'<table class="calculation"><tr><td>a</td></tr><tr class="opening"><td>first</td></tr>{ROW.format("")}</table>',
    "total": "<table><tr><td>a</td></tr><tr><td>first</td></tr>"
    + ROW.format(' style="break-before: avoid"')
    + "</table>",
    "own rule": f'<style>.mine {{ break-after: avoid }}</style><p class="mine">first</p>{BIG}',
}


@pytest.mark.parametrize("case", KEPT_TOGETHER)
def test_what_belongs_together_moves_to_the_next_page_together(render, case):
    filler = '<style>@page { size: 100mm; margin: 10mm }</style><p style="height: 58mm">x</p>'
    _, second = read(render(filler + KEPT_TOGETHER[case])).page_texts
    assert (second.split()[0], second.split()[-1]) == ("first", "next")


def test_text_that_looks_like_a_rule_stays_as_typed(render):
    text = "overflow-wrap: anywhere url(data:x) src=data:y id=z"
    assert read(render(f'<p class="small">{text}</p>')).text.strip() == text


def test_no_ligature_hides_letters_from_a_search(render):
    image = SVG.format('<text y="15" font-family="Reportgen Sans">lift off</text>').encode()
    text = read(render(f'<p>shaft offset</p><img src="{inline(image)}">')).text
    assert text.replace(" ", "") == "shaftoffsetliftoff"


def test_an_unknown_family_and_text_in_an_image_print_in_our_fonts(render):
    image = SVG.format('<text y="15" font-family="Reportgen Sans">Ж ∛</text>').encode()
    html = f'<p style="font-family: Nowhere">a ∛</p><code>b</code><img src="{inline(image)}">'
    document = read(render(html))
    assert document.fonts <= OUR_FONTS
    assert document.text.replace(" ", "") == "a∛bЖ∛"


@pytest.mark.parametrize(
    "address", ["mine.ttf", inline(OWN_FONT, "font/ttf")], ids=["file", "data"]
)
def test_an_own_font_is_used(render, address):
    css = f"@font-face {{ font-family: Mine; src: url({address}) }} p {{ font-family: Mine }}"
    try:
        document = read(render("<p>Text</p>", style_css=css.encode(), mine_ttf=OWN_FONT))
    finally:
        release_fonts()
    assert document.fonts in ({"Mine"}, {"DejaVuSerif"})


def test_only_the_fonts_that_a_template_names_are_read(tmp_path):
    (tmp_path / "style.css").write_text("@font-face { src: url(My%20Font.ttf) }")
    for name in ("My Font.ttf", "Other.ttf"):
        (tmp_path / name).write_bytes(b"font")
    assert [name for name, _ in read_templates(tmp_path)] == ["style.css", "My Font.ttf"]


@pytest.mark.parametrize(
    "data",
    [picture(), picture(mode="P"), picture("JPEG"), picture("JPEG", "CMYK"), picture("GIF")],
    ids=["png", "palette", "jpeg", "cmyk", "gif"],
)
def test_own_images_show(render, data):
    assert is_red_somewhere(render('<img src="a.png">', a_png=data))
    nested = SVG.format(f'<image width="20" height="20" href="{inline(data, "image/png")}"/>')
    assert is_red_somewhere(render(f'<img src="{inline(nested.encode())}">'))


LEFT_OUT = {
    "missing image": '<img src="none.png">',
    "damaged image": '<img src="bad.png">',
    "damaged inline image": f'<img src="{inline(b"no image", "image/png")}">',
    "damaged svg": f'<img src="{inline(b"<svg><g></svg>")}">',
    "missing background": '<p style="background: url(none.png)">a</p>',
    "image in an svg": f"""<img src="{inline(SVG.format('<image width="9" height="9" href="none.png"/>').encode())}">""",
    "missing sheet": '<link rel="stylesheet" href="none.css">',
    "damaged font": '<style>@font-face { font-family: Bad; src: url(bad.png) }</style><p style="font-family: Bad">a</p>',
    "glyph": "<p>漢</p>",
    "glyph in a rule": r'<style>p::before { content: "\6f22" }</style><p>a</p>',
    "glyph as an entity": "<p>&#x6f22;</p>",
    "glyph that only the machine may have": "<p>\U0001d400</p>",
    "glyph in an svg": f"""<img src="{inline(SVG.format('<text y="15">漢</text>').encode())}">""",
}


@pytest.mark.parametrize("case", LEFT_OUT)
def test_nothing_is_left_out_in_silence(render, case):
    with pytest.raises(LayoutError):
        render(LEFT_OUT[case], bad_png=b"no image")


WAYS_OUT = (
    '<img src="{}">',
    '<link rel="stylesheet" href="{}">',
    '<style>@import url("{}");</style>',
    '<p style="background: url({})">a</p>',
    '<style>@font-face {{ font-family: F; src: url("{}") }}</style><p style="font-family: F">a</p>',
    '<svg width="9" height="9"><image width="9" height="9" href="{}"/></svg>',
)


def pages_that_load(address):
    nested = SVG.format(f'<image width="9" height="9" href="{address}"/>').encode()
    return [*(way.format(address) for way in WAYS_OUT), f'<img src="{inline(nested)}">']


def test_no_file_is_read(render, tmp_path):
    (file := tmp_path / "red.png").write_bytes(picture())
    for address in (file.as_uri(), file.as_posix(), f"..{file.as_posix()}"):
        for html in pages_that_load(address):
            with pytest.raises(LayoutError):
                render(html)


def test_no_server_is_asked(render):
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            for html in pages_that_load(f"http://127.0.0.1:{server.server_port}/a.png"):
                with pytest.raises(LayoutError):
                    render(html)
        finally:
            server.shutdown()
    assert asked == []


def test_the_environment_is_left_as_it_was(render):
    before = dict(os.environ)
    release_fonts()
    render("<p>a</p>")
    assert dict(os.environ) == before
