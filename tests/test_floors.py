"""The main job, with the lowest version of each dependency that pyproject.toml allows.

Only the product runs on those versions. The tests read what it writes with today's.
"""

import http.client
import io
import json
import os
import re
import shutil
import subprocess
import time
import zipfile
from contextlib import ExitStack, closing, contextmanager

import ezdxf
import openpyxl
import pytest
import yaml
from PIL import Image
from pypdf import PdfReader
from typer.main import get_command
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

from reportgen.cli import app
from reportgen.documents.kinds.built_in import DOCUMENTS
from scripts.install_floors import install, lowest, requirements
from tests.formats.engines import OUR_FONTS, needs_plutoprint
from tests.pages import Document
from tests.support import ROOT, drive, run, write_project
from tests.web.client import from_page

on_floors = pytest.mark.floors

PUMP_CODE = "S T 120.2 S 120 / S 120 S 1180"
MIXER = {
    "tag": "MX-2",
    "catalog": "teteflex",
    "power": "7.5 kW",
    "speed": 150,
    "machine": "mixer",
    "shaft_in": 55,
    "shaft_out": 60,
    "price": "412.50",
}


def test_every_dependency_has_a_floor():
    assert all("==" in lowest(line) for line in requirements())
    assert lowest("a[b]>=1.2,<3; os_name == 'nt'") == 'a[b]==1.2; os_name == "nt"'
    with pytest.raises(ValueError, match="needs one lowest version"):
        lowest("a<3")


class Installation:
    def __init__(self, commands, folder):
        self._commands = commands
        variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        variables["REPORTGEN_DEBUG"] = "1"
        self._options = {"cwd": folder, "env": variables, "encoding": "utf-8"}

    def run(self, *arguments, status=0):
        command = [self._commands / "reportgen", *map(str, arguments)]
        done = subprocess.run(command, capture_output=True, timeout=600, **self._options)
        assert done.returncode == status, done.stderr
        assert not re.search(r"Traceback|Warning:", done.stderr), done.stderr
        return done

    @contextmanager
    def running(self, program, *arguments, **options):
        command = [self._commands / program, *map(str, arguments)]
        with subprocess.Popen(command, **options, **self._options) as process:
            try:
                yield process
            finally:
                process.terminate()


@pytest.fixture(scope="module")
def oldest(tmp_path_factory):
    folder = tmp_path_factory.mktemp("floors")
    return Installation(install(folder / "env"), folder)


def command_paths(command, path=()):
    yield path
    for name, child in getattr(command, "commands", {}).items():
        yield from command_paths(child, (*path, name))


def logo(kind):
    data = io.BytesIO()
    Image.new("RGBA" if kind == "png" else "RGB", (120, 40), "navy").save(data, kind)
    return data.getvalue()


@on_floors
@pytest.mark.parametrize("path", list(command_paths(get_command(app))), ids=" ".join)
def test_help(oldest, path):
    printed = re.sub(r"\x1b\[[\d;]*m", "", oldest.run(*path, "--help").stdout)
    assert " ".join(["Usage: reportgen", *path]) in printed


@on_floors
@pytest.mark.parametrize(
    ("arguments", "status", "text"),
    [
        (["doctor"], 0, "Pango: ok, 1."),
        pytest.param(["doctor"], 0, "PlutoPrint: ok, 0.", marks=needs_plutoprint),
        (["--version"], 0, "reportgen 0."),
        (["catalog", "show", "voith"], 0, "S 120.2"),
        (["find", "--bolt-circle", "196", "--holes", "8"], 0, "S 225"),
        (["advise", "--angle", "0.5", "--shocks"], 0, "teteflex"),
        (["select"], 2, "Missing argument"),
        (["build", "x.yaml", "-j", "many"], 2, "many"),
        (["select", "absent.yaml"], 2, "absent.yaml"),
    ],
)
def test_small_commands(oldest, arguments, status, text):
    done = oldest.run(*arguments, status=status)
    assert text in (done.stderr if status else done.stdout)


@on_floors
def test_select_from_yaml(oldest, tmp_path):
    project = write_project(
        tmp_path, drive(machine="Centrifugal pomp"), drive(tag="B", shock="sever")
    )
    done = oldest.run("select", project, "--json", "--lang", "ru", status=2)
    good, bad = json.loads(done.stdout)["drives"]
    assert (good["designation"], bad["status"]) == (PUMP_CODE, "invalid")
    assert good["values"]["torque_nm"] == pytest.approx(402.36, abs=0.01)
    assert re.search("[а-я].*severe", bad["messages"][0])


@on_floors
@pytest.mark.parametrize(
    "name", ["tender-ru.xlsx", "tender-pt.csv", "lists/libreoffice.xls", "lists/libreoffice.ods"]
)
def test_a_list_is_read_as_with_todays_versions(oldest, tmp_path, name):
    drives = shutil.copy(ROOT / "tests/inputs" / name, tmp_path)
    project = {"number": "T-1", "defaults": {"shock": "moderate", "angle": 5}, "drives": drives}
    (tmp_path / "project.yaml").write_text(json.dumps(project))
    arguments = ("select", tmp_path / "project.yaml", "--json")
    today = run(*arguments)
    selection = json.loads(oldest.run(*arguments, status=today.returncode).stdout)
    assert any(own["designation"] for own in selection["drives"])
    assert selection == json.loads(today.stdout)


@on_floors
def test_starting_files_are_written(oldest, tmp_path):
    oldest.run("init", tmp_path, "--xlsx", "--lang", "pt")
    heads = next(openpyxl.load_workbook(tmp_path / "drives.xlsx").active.values)
    assert any("Potência" in head for head in heads)
    oldest.run("locale", "new", "de", tmp_path)
    assert 'msgid "Unit price"' in (tmp_path / "de.po").read_text("utf-8")


@pytest.fixture(scope="module")
def built(oldest, tmp_path_factory):
    """Every kind of document, as PDF/A with a logo, by two workers."""
    folder = tmp_path_factory.mktemp("built")
    (folder / "logo.png").write_bytes(logo("png"))
    project = write_project(
        folder,
        drive(catalog=["voith", "inec"], quantity=3, price="2114.2857"),
        MIXER,
        date="2026-12-18",
        brand={"name": "Example Drives", "logo": "logo.png"},
        currency="EUR",
        languages=["ru"],
        documents=list(DOCUMENTS.names),
    )
    oldest.run("build", project, "-o", folder / "out", "-j", 2, "--pdfa")
    files = json.loads((folder / "out/manifest.json").read_text("utf-8"))["files"]
    return [file | {"path": folder / "out" / file["path"]} for file in files]


@on_floors
@needs_plutoprint
def test_plutoprint_writes_a_book_with_a_logo_links_and_bookmarks(oldest, tmp_path):
    (tmp_path / "logo.png").write_bytes(logo("png"))
    project = write_project(tmp_path, brand={"logo": "logo.png"}, languages="ru")
    options = ("--doc", "selection,book", "--engine", "plutoprint", "-j", 2)
    oldest.run("build", project, "-o", tmp_path, *options)
    for name in ("T-1_P-101_selection_ru.pdf", "T-1_book_ru.pdf"):
        document, reader = Document(path := tmp_path / "T-1" / name), PdfReader(path, strict=True)
        assert "402,4 Н·м" in document.text
        assert document.fonts <= OUR_FONTS
        assert reader.outline
        assert (120, 40) in [image.image.size for image in reader.pages[0].images]
    assert len(reader.pages[1].annotations) == 4  # the contents follow the cover


@on_floors
def test_a_train_gets_its_natural_frequencies(oldest, tmp_path):
    project = ROOT / "projects" / "drive-trains.yaml"
    oldest.run("build", project, "-o", tmp_path, "--doc", "train", "--lang", "en")
    assert "31.67 Hz" in Document(next(tmp_path.glob("*/*LM-1_train_en.pdf"))).text


def first(built, document):
    return next(file["path"] for file in built if file["document"] == document)


@on_floors
def test_every_kind_of_document_is_an_archive_with_its_logo_and_results(built):
    assert {file["document"] for file in built} == set(DOCUMENTS.names) - {"train"}
    for file in (file for file in built if file["path"].suffix == ".pdf"):
        reader = PdfReader(file["path"], strict=True)
        assert len(reader.pages) == file["pages"]
        assert b'pdfaid:part="3"' in reader.root_object["/Metadata"].get_data()
        assert json.loads(reader.attachments["result.json"][0])["drives"]
        assert (120, 40) in [image.image.size for image in reader.pages[0].images]
        assert (file["tag"] or "T-1") in reader.pages[0].extract_text()


@on_floors
@pytest.mark.parametrize(
    ("document", "texts"),
    [
        ("selection", ["402,4 Н·м", "18 дек. 2026"]),
        ("quotation", ["3 2 114,29 € 6 342,87 €", "6 755,37 €", PUMP_CODE]),
        ("guide", ["P-101"]),
    ],
)
def test_pages_hold_their_figures(built, document, texts):
    paths = [f["path"] for f in built if f["document"] == document and f["tag"] != "MX-2"]
    pages = Document(max(paths))
    assert [text for text in texts if text not in pages.text] == []
    assert list(pages.faults()) == []
    assert all("Reportgen" in font for font in pages.fonts)


@on_floors
def test_the_book_is_bound(built):
    reader = PdfReader(first(built, "book"))
    last = len(reader.pages)
    assert f"{last} из {last}" in " ".join(reader.pages[-1].extract_text().split())
    assert "MX-2" in [item.title for item in reader.outline if not isinstance(item, list)]
    assert any(page.annotations for page in reader.pages[:2])  # the links of the contents


@on_floors
def test_the_summary_holds_the_amounts(built):
    rows = list(openpyxl.load_workbook(first(built, "summary")).active.values)
    assert {PUMP_CODE, 2114.29, 6342.87} <= set(rows[1])


@on_floors
def test_an_outline_holds_its_dimensions(built):
    path = next(f["path"] for f in built if (f["document"], f["catalog"]) == ("outline", "voith"))
    lengths = [own.get_measurement() for own in ezdxf.readfile(path).query("DIMENSION")]
    assert 1200 in lengths


@on_floors
def test_the_quotation_is_written_for_word_and_excel(oldest, tmp_path):
    oldest.run(
        "build",
        ROOT / "projects/offer",
        "--doc",
        "quotation",
        "--format",
        "docx,xlsx",
        "-o",
        tmp_path,
    )
    (word,), (book,) = (tmp_path.glob(f"*/*.{suffix}") for suffix in ("docx", "xlsx"))
    assert "67.920,48" in zipfile.ZipFile(word).read("word/document.xml").decode()
    assert 67920.48 in [
        cell.value for cell in openpyxl.load_workbook(book, data_only=True).active["H"]
    ]


@on_floors
def test_a_torque_log_and_an_svg_logo(oldest, tmp_path):
    for name in ("logs", "brand"):
        shutil.copytree(ROOT / "projects" / name, tmp_path / name)
    logged = drive(power=None, speed=None, length=2500, duty="logs/roller-table.csv")
    project = write_project(tmp_path, logged, brand="brand/brand.yaml")
    oldest.run("build", project, "-o", tmp_path, "--doc", "selection", "--lang", "en")
    pages = Document(tmp_path / "T-1/T-1_P-101_selection_en.pdf")
    assert "roller-table.csv" in pages.text
    assert list(pages.faults()) == []


@on_floors
def test_a_logo_with_a_filter_is_painted(oldest, tmp_path):
    shutil.copy(ROOT / "tests/inputs/logos/filter.svg", tmp_path)
    project = write_project(tmp_path, brand={"logo": "filter.svg"})
    oldest.run("build", project, "-o", tmp_path, "--doc", "datasheet", "--lang", "en")
    (painted,) = PdfReader(tmp_path / "T-1/T-1_P-101_datasheet_en.pdf").pages[0].images
    assert len(painted.image.convert("RGBA").getcolors(1 << 24)) > 1


@on_floors
def test_the_web_routes(oldest, tmp_path):
    def ask(route, body=None, headers=()):
        with closing(http.client.HTTPConnection(address, timeout=300)) as connection:
            connection.request("POST" if body else "GET", route, body, dict(headers))
            response = connection.getresponse()
            return response.status, response.read()

    plain = write_project(tmp_path).read_bytes()
    header = {"brand": {"logo": "logo.jpg"}, "documents": ["datasheet"], "languages": ["es"]}
    boundary, form = encode_multipart(
        {
            "project": write_project(tmp_path, **header).read_text("utf-8"),
            "files": FileStorage(io.BytesIO(logo("jpeg")), "logo.jpg"),
        }
    )
    with oldest.running("reportgen", "serve", "--port", 0, stdout=subprocess.PIPE) as server:
        address = re.search(r"127\.0\.0\.1:\d+", server.stdout.readline())[0]
        assert b"<html" in ask("/")[1]
        assert "Potência" in ask("/page/form?lang=pt")[1].decode()
        assert "S 120.2" in str(from_page(f"http://{address}/", "live", yaml.safe_load(plain))[1])
        assert json.loads(ask("/api/select", plain)[1])["drives"][0]["designation"] == PUMP_CODE
        assert ask("/api/select", b"drives: [")[0] == 422
        kind = {"Content-Type": f'multipart/form-data; boundary="{boundary}"'}
        status, archive = ask("/api/build", form, kind)
    assert status == 200
    sheet = zipfile.ZipFile(io.BytesIO(archive)).read("out/T-1/T-1_P-101_datasheet_es.pdf")
    pages = Document(io.BytesIO(sheet))
    assert PUMP_CODE in pages.text
    assert len(pages.images) == 1


@on_floors
def test_a_dask_cluster(oldest, tmp_path):
    contact = tmp_path / "scheduler.json"
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    local += ["--scheduler-file", contact]
    with ExitStack() as stack:
        processes = [
            stack.enter_context(oldest.running("dask", "scheduler", "--port", 0, *local)),
            stack.enter_context(oldest.running("dask", "worker", "--no-nanny", *local)),
        ]
        while not (contact.exists() and contact.read_text().rstrip().endswith("}")):
            assert [process.poll() for process in processes] == [None, None]
            time.sleep(0.1)
        address = json.loads(contact.read_text())["address"]
        project = write_project(tmp_path, documents=["datasheet"], languages=["en"])
        oldest.run("build", project, "-o", tmp_path, "--scheduler", address)
    assert PUMP_CODE in Document(tmp_path / "T-1/T-1_P-101_datasheet_en.pdf").text
