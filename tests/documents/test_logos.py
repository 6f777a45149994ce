"""Any logo shows on the page or is refused with its cause, and no image spoils PDF/A."""

import base64
import io
import shutil
import subprocess

import pypdfium2
import pytest
from PIL import Image, ImageCms
from pypdf import PdfReader

import reportgen
from reportgen.core.errors import BadValueError
from reportgen.core.language import ENGLISH
from reportgen.documents.assets.logo import read_logo
from reportgen.documents.print_setup import PrintSetup
from reportgen.formats.pdf.engine import render_pdf
from reportgen.project.header import Header
from tests.formats.engines import ENGINES
from tests.support import ROOT, write_project

LOGOS = ROOT / "tests/inputs/logos"
RED, GREY, BLACK, PLATE = (255, 0, 0), (128, 128, 128), (0, 0, 0), (64, 64, 64)
BAR = '<rect x="20" y="20" width="260" height="60" fill="red"/>'


def raster(mode, colour, form="PNG", ground=None, **options):
    image = Image.new(mode, (300, 100), colour if ground is None else ground)
    image.paste(Image.new(mode, (260, 60), colour), (20, 20))
    if mode == "P":
        image.putpalette([0, 0, 255, *RED])
    file = io.BytesIO()
    image.save(file, form, **options)
    return file.getvalue()


def svg(body=BAR, size='viewBox="0 0 300 100"', before=""):
    names = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"{before}<svg {names} {size}>{body}</svg>".encode()


def uri(data, kind="png"):
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def holding(link):
    return svg(f'<image width="300" height="100" xlink:href="{link}"/>')


CMYK = raster("CMYK", (0, 255, 255, 0), "JPEG")
GREY_16 = raster("I;16", 0x8080)
SRGB = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
SHOWN = {
    "16 bits": (GREY_16, GREY),
    "16 bits, black is clear": (raster("I;16", 0x8080, ground=0, transparency=0), GREY),
    "palette": (raster("P", 1, ground=0, transparency=0), RED),
    "grey with alpha": (raster("LA", (128, 255), ground=(0, 0)), GREY),
    "one bit": (raster("1", 0, ground=1), BLACK),
    "CMYK": (CMYK, RED),
    "profile": (raster("RGB", RED, "JPEG", icc_profile=SRGB), RED),
    "damaged profile": (raster("RGB", RED, "JPEG", icc_profile=b"none"), RED),
    "white PNG": (raster("RGBA", "white", ground=(0, 0, 0, 0)), PLATE),
    "white SVG": (svg(BAR.replace("red", "white")), PLATE),
    "filter.svg": ((LOGOS / "filter.svg").read_bytes(), (231, 0, 0)),  # 0.8 in linear light
    "entity.svg": ((LOGOS / "entity.svg").read_bytes(), BLACK),
    "entity as colour": (svg(BAR.replace("red", "&c;"), before='<!DOCTYPE svg [<!ENTITY c "red">]>'), RED),
    "no size": (svg(BAR.replace("260", "2600").replace('"60"', '"600"'), size=""), RED),
    "no viewBox": (svg(size='width="80mm" height="27mm"'), RED),
    "no namespace": (f'<svg viewBox="0 0 300 100">{BAR}</svg>'.encode(), RED),
    "long comment": (svg(before=f"<!--{' ' * 5000}-->"), RED),
    "UTF-16": (svg().decode().encode("utf-16"), RED),
    "class": (svg('<style>rect.a { fill: red }</style><rect class="a" width="300" height="100"/>'), RED),
    "web font": (svg(f"<style>@import url(font.css);</style>{BAR}"), RED),
    "embedded PNG": (holding(uri(raster("RGB", RED))), RED),
    "embedded CMYK": (holding(uri(CMYK, "jpeg")), RED),
    "switch": (svg(f'<switch><foreignObject requiredExtensions="x">x</foreignObject>{BAR}</switch>'), RED),
    "text under a filter": (svg('<text y="90" font-size="99" font-family="Nowhere" fill="red" filter="blur(0)">ЖM</text>'), RED),
}  # fmt: skip


def prepared(tmp_path, data):
    (tmp_path / "logo").write_bytes(data)
    return read_logo(tmp_path / "logo")


def share_of(colour, pdf):
    """Of a page that is as large as the logo's place."""
    page = pypdfium2.PdfDocument(pdf)[0].render(scale=2).to_pil().convert("RGB")
    area = page.width * page.height
    return sum(n for n, own in page.getcolors(area) if own == pytest.approx(colour, abs=6)) / area


def page_with(source, setup):
    style = "<style>@page { size: 50mm 15mm !important; margin: 0 !important }</style>"
    return render_pdf(f'{style}<img class="logo" src="{source}">', setup).data


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("name", SHOWN)
def test_a_logo_shows_in_its_colour(tmp_path, name, engine):
    data, colour = SHOWN[name]
    logo = prepared(tmp_path, data)
    setup = PrintSetup(Header(), logo=logo, engine=engine)
    assert share_of(colour, page_with(logo[0], setup)) > 0.03


def test_sixteen_bits_are_scaled_and_not_clipped():
    source = Image.open(LOGOS / "grey16.png")
    shown = Image.open(io.BytesIO(read_logo(LOGOS / "grey16.png")[1])).convert("L")
    assert shown.getextrema() == pytest.approx(
        [level / 257 for level in source.getextrema()], abs=25
    )


def test_a_plain_svg_stays_a_drawing():
    assert read_logo(ROOT / "projects/brand/logo.svg")[0] == "logo.svg"


NESTED = '<!DOCTYPE svg [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>'


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (svg("&b;", before=NESTED), "entity `b`"),
        (svg("&e;", before='<!DOCTYPE svg [<!ENTITY e SYSTEM "part.xml">]>'), "entity `e`"),
        (svg("&a;" * 20_000, before=f'<!DOCTYPE svg [<!ENTITY a "{"a" * 999}">]>'), "entity `a`"),
        (holding("photo.png"), "links to `photo.png`"),
        (svg('<use href="parts.svg#a"/>'), "links to `parts.svg#a`"),
        (svg('<filter><feImage href="photo.png"/></filter>'), "links to `photo.png`"),
        (svg(f"{BAR}<foreignObject><p>Acme</p></foreignObject>"), "holds `foreignObject`"),
        (svg(""), "shows nothing"),
        (raster("RGB", "white"), "shows nothing"),
        (raster("RGBA", (0, 0, 0, 0)), "shows nothing"),
        (holding(uri(b"no image")), "cannot be read"),
        (raster("RGB", RED)[:-40], "cannot be read"),
        (raster("RGB", RED, "JPEG")[:-40], "cannot be read"),
        (svg("<g>" * 5000 + "</g>" * 5000), "cannot be read"),
        (b"<html><svg/></html>", "cannot be read"),
    ],
    ids=range(15),
)
def test_a_logo_that_cannot_show_is_refused_with_its_cause(tmp_path, data, message):
    with pytest.raises(BadValueError) as refusal:
        prepared(tmp_path, data)
    assert message in ENGLISH.text(refusal.value.message)


@pytest.mark.parametrize(("data", "colour"), [(CMYK, RED), (GREY_16, GREY)], ids=["CMYK", "16"])
def test_an_image_of_own_templates_shows_in_its_colour(data, colour):
    assert (
        share_of(colour, page_with("a.png", PrintSetup(Header(), templates=(("a.png", data),))))
        > 0.5
    )


def archived(folder, logo, document):
    """A PDF/A file with the logo, and with four awkward images in an own template."""
    (folder / "logo").write_bytes(logo)
    (folder / "own").mkdir()
    (folder / "own/stamp.jpg").write_bytes(CMYK)
    (folder / "own/grey.png").write_bytes(GREY_16)
    (folder / "own/photo.svg").write_bytes(holding(uri(raster("RGBA", (0, 0, 255, 99)))))
    sources = ("stamp.jpg", "grey.png", "photo.svg", uri(CMYK, "jpeg"))
    images = "".join(f'<img src="{source}" style="width: 3cm">' for source in sources)
    (folder / "own/flanges.html.j2").write_text(
        '{% extends "base.html.j2" %}{% block body %}' + images + "{% endblock %}"
    )
    project = write_project(folder, brand={"logo": "logo"}, templates="own")
    report = reportgen.build(project, folder / "out", documents=document, pdfa=True)
    assert report.problems == []
    return folder / "out" / report.files[0].path


def images_of(path):
    reader = PdfReader(path)
    objects = (reader.get_object(number) for number in range(1, reader.trailer["/Size"]))
    return [each for each in objects if isinstance(each, dict) and each.get("/Subtype") == "/Image"]


SAMPLES = [
    pytest.param((LOGOS / "alpha.png").read_bytes(), "flanges", id="PNG"),
    pytest.param(CMYK, "book", id="JPEG", marks=pytest.mark.slow),
]


@pytest.mark.parametrize(("logo", "document"), SAMPLES)
def test_pdfa_images_are_not_interpolated_and_suit_the_srgb_output_intent(tmp_path, logo, document):
    path = archived(tmp_path, logo, document)
    assert max(len(page.images) for page in PdfReader(path).pages) == 1 + 4
    images = images_of(path)
    assert {image["/Interpolate"].value for image in images} == {False}
    assert {image["/ColorSpace"] for image in images} == {"/DeviceRGB", "/DeviceGray"}


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("verapdf"), reason="needs veraPDF")
@pytest.mark.parametrize(("logo", "document"), SAMPLES)
def test_verapdf_passes_a_file_with_images(tmp_path, logo, document):
    command = ["verapdf", "-f", "3b", "--format", "text", archived(tmp_path, logo, document)]
    assert subprocess.run(command, capture_output=True, text=True).stdout.startswith("PASS")
