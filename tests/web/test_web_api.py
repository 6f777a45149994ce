"""The server, as another program meets it."""

import io
import json
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from math import pi
from unittest.mock import Mock
from urllib.parse import urlsplit

import pytest

import reportgen
from reportgen.cli.serve import serve
from reportgen.web.guard import is_own_request
from reportgen.web.tree import as_yaml, read_tree
from tests.support import PUMP, ROOT, drive, run
from tests.web.client import INPUTS, LOGO, NOT_UPLOADED, PROJECTS, ask, post, project, serving


def test_select_answers_as_the_command_does(server):
    path = PROJECTS / "rolling-mill.yaml"
    printed = json.loads(run("select", path, "--json", "--lang", "ru").stdout)
    assert ask(server, "/api/select?lang=ru", path.read_bytes()) == (200, printed)


@pytest.mark.parametrize("indent", [None, "\t"])
def test_select_takes_json(server, indent):
    body = json.dumps({"number": "Т-1", "drives": [PUMP]}, indent=indent).encode()
    status, data = ask(server, "/api/select", body, {"Content-Type": "application/json"})
    assert (status, data["number"], data["drives"][0]["size"]) == (200, "Т-1", "S 120.2")


@pytest.mark.parametrize("headers", [{"Content-Type": "application/json"}, {}])
def test_json_keeps_an_escaped_emoji_and_its_numbers_are_never_ambiguous(server, headers):
    pump = drive(tag="P 😀", power=None, torque="100 Nm", speed=1.234)
    body = json.dumps({"number": 1.125, "decimal_mark": "comma", "drives": [pump]}).encode()
    status, data = ask(server, "/api/select", body, headers)
    (result,) = data["drives"]
    assert (status, data["number"], result["tag"]) == (200, "1.125", "P 😀")
    assert result["values"]["speed_rpm"] == 1.234


def test_a_json_string_may_be_ambiguous_and_its_message_keeps_its_line(server):
    pump = drive(tag='😀 \\ "\u2028', speed="1,780", angle=5.5)
    text = json.dumps({"number": "T", "drives": [pump]}, indent="\t").replace('"tag":', '"tag"\n:')
    status, data = post(server, "/api/select", text.encode())
    (error,) = data["errors"]
    assert (status, error["line"], error["key"]) == (422, 8, "speed")
    assert "can mean 1780 or 1,78" in error["message"]


def test_a_bad_drive_is_located_and_stops_no_other(server):
    status, data = ask(server, "/api/select", project(drive(power="much"), drive(tag="B")))
    (error,) = data["errors"]
    assert (status, error["file"], error["line"], error["key"]) == (422, "project.yaml", 4, "power")
    assert [result["status"] for result in data["drives"]] == ["invalid", "ok"]


@pytest.mark.parametrize("route", ["/api/select", "/api/build"])
@pytest.mark.parametrize(
    "body", [b"", b"number: [", b"\xff\x00\x01", b"name: A", project(drive(speed=None))]
)
def test_bad_input_has_the_status_422(server, route, body):
    status, data = ask(server, route, body)
    assert (status, data["errors"][0]["file"]) == (422, "project.yaml")


def test_twenty_clients_each_get_their_own_answer(server):
    def client(power):
        table = f"tag,power (kW),speed,machine,angle,length\nP{power},{power},1780,fan,5,1200\n"
        text = project(number=f"N{power}", drives="list.csv")
        _, data = post(server, "/api/select", text, {"list.csv": table.encode()})
        return data["number"], data["drives"][0]["tag"], data["drives"][0]["values"]["torque_nm"]

    powers = range(10, 210, 10)
    with ThreadPoolExecutor(20) as pool:
        answers = list(pool.map(client, powers))
    assert answers == [(f"N{p}", f"P{p}", pytest.approx(p * 30_000 / (pi * 1780))) for p in powers]


def test_the_command_builds_the_same_bytes_from_the_zip(server, tmp_path):
    text = project(
        PUMP, drive(tag="B", power="much"), brand="brand/brand.yaml", documents="datasheet"
    )
    files = {"brand.yaml": b"name: Acme\nlogo: logo.svg\n", "logo.svg": LOGO}
    status, data = post(server, "/api/build", text, files)
    assert status == 200
    zipfile.ZipFile(io.BytesIO(data)).extractall(tmp_path)
    # The server's temporary folders are named so.
    assert not any(b"/reportgen-" in file.read_bytes() for file in tmp_path.glob("out/*.*"))
    assert (tmp_path / "brand/logo.svg").read_bytes() == LOGO
    assert "power = much" in (tmp_path / "out/errors.txt").read_text("utf-8")
    (file,) = reportgen.build(tmp_path / "project.yaml", tmp_path / "again").files
    assert (tmp_path / "again" / file.path).read_bytes() == (
        tmp_path / "out" / file.path
    ).read_bytes()


def test_the_zip_holds_no_cache_of_parts(server):
    status, data = post(server, "/api/build", project(PUMP, documents="quotation"), {})
    names = zipfile.ZipFile(io.BytesIO(data)).namelist()
    assert status == 200
    assert [name for name in names if name.startswith("out/.")] == []


@pytest.mark.slow
def test_results_come_while_a_build_shows_its_progress(server):
    text = project(languages="en, pt, es, ru", documents="datasheet, lubrication")
    with ThreadPoolExecutor(1) as pool:
        build = pool.submit(ask, server, "/api/build?ticket=7", text)
        seen = set()
        while not build.done():
            before = ask(server, "/page/progress?ticket=7")[1]["total"]
            size = ask(server, "/api/select", project())[1]["drives"][0]["size"]
            seen.add((before, size, ask(server, "/page/progress?ticket=7")[1]["total"]))
    assert (8, "S 120.2", 8) in seen
    assert build.result()[0] == 200


NAMING = {
    "drives": lambda name: project(drives=name),
    "brand": lambda name: project(brand=name),
    "logo": lambda name: project(brand={"logo": name}),
    "duty": lambda name: project(drive(duty=name)),
    "default duty": lambda name: project(defaults={"duty": name}),
    "price_list": lambda name: project(price_list=name),
    "catalogs": lambda name: project(catalogs=name),
    "templates": lambda name: project(templates=name),
    "locales": lambda name: project(locales=name),
}


@pytest.mark.parametrize("key", NAMING)
def test_a_posted_project_names_nothing_on_the_server(server, tmp_path, key):
    file = tmp_path / "private.csv"
    file.write_text("torque (Nm),speed\n100,1000\n")
    climbing = "../" * 12 + file.as_posix()
    for name in (
        str(file),
        str(tmp_path),
        climbing,
        climbing.replace("/", "\\"),
        ".",
        "..",
        "project.yaml",
    ):
        status, data = ask(server, "/api/select", NAMING[key](name))
        assert status == 422
        assert NOT_UPLOADED in data["errors"][0]["message"]


def test_an_uploaded_file_names_nothing_on_the_server(server, tmp_path):
    file = tmp_path / "logo.svg"
    file.write_bytes(LOGO)
    table = f"tag;duty;angle;length\nA;{file};5;1200\n"
    for route, text, files in (
        ("/api/build", project(brand="b.yaml"), {"b.yaml": f"logo: {file}".encode()}),
        ("/api/select", project(drives="l.csv"), {"l.csv": table.encode()}),
    ):
        status, data = post(server, route, text, files)
        assert status == 422
        assert NOT_UPLOADED in data["errors"][0]["message"]


def test_an_upload_stays_in_its_folder(server, tmp_path):
    for name in (str(tmp_path / "logo.svg"), "../" * 12 + f"{tmp_path}/logo.svg"):
        assert post(server, "/api/select", project(brand={"logo": name}), {name: LOGO})[0] == 422
    assert list(tmp_path.iterdir()) == []


def test_uploads_make_no_folder_of_templates(server):
    text = project(brand={"logo": "t/base.html.j2"}, templates="t")
    status, data = post(server, "/api/select", text, {"t/base.html.j2": LOGO, "t": b""})
    assert (status, data["errors"][0]["key"]) == (422, "templates")


def test_one_upload_does_not_stand_for_two_files(server):
    log = (PROJECTS / "logs/roller-table.csv").read_bytes()
    drives = [drive(tag=tag, power=None, duty=f"{tag}/log.csv") for tag in "ab"]
    _, data = post(server, "/api/select", project(*drives), {"log.csv": log})
    assert [result["status"] == "invalid" for result in data["drives"]] == [False, True]


def test_an_opened_project_keeps_its_own_files_and_no_others():
    path = PROJECTS / "quotation.yaml"
    with serving(path) as address:
        assert ask(address, "/page/opened")[1]["tree"]["price_list"] == "prices.csv"
        assert ask(address, "/api/select", path.read_bytes())[0] == 200
        status, data = ask(address, "/api/select", project(drive(duty="logs/roller-table.csv")))
    assert status == 422
    assert NOT_UPLOADED in data["errors"][0]["message"]


@pytest.mark.parametrize(
    "headers", [{"Host": "shop.example"}, {"Origin": "http://shop.example"}, {"Origin": "null"}]
)
def test_a_foreign_site_is_refused(server, headers):
    assert ask(server, "/api/select", project(), headers)[0] == 403
    assert ask(server, "/page/opened", None, headers)[0] == 403


def test_on_another_address_foreign_names_are_still_refused():
    assert is_own_request("192.0.2.7:8740", "http://192.0.2.7:8740", "0.0.0.0")
    assert not is_own_request("shop.example:8740", "http://shop.example:8740", "0.0.0.0")
    assert not is_own_request("192.0.2.7:8740", None, "127.0.0.1")
    assert not is_own_request("localhost:8740", "http://localhost:9000", "127.0.0.1")


def test_a_body_past_the_limits_is_refused(server):
    status, data = ask(server, "/api/select", project() + b"#" * 2**21)
    assert (status, "2 MB" in data["errors"][0]["message"]) == (413, True)
    assert ask(server, "/api/build", b"", {"Content-Length": str(129 * 2**20)})[0] == 413


def test_a_port_that_is_taken(server):
    done = run("serve", "--port", urlsplit(server).port)
    assert (done.returncode, "Choose another `--port`" in done.stderr) == (2, True)


@pytest.mark.parametrize(("host", "warns"), [("127.0.0.1", False), ("0.0.0.0", True)])
def test_another_address_brings_a_warning(monkeypatch, capsys, host, warns):
    monkeypatch.setattr("reportgen.web.server.Server", Mock())
    serve(host=host)
    assert ("there is no login" in capsys.readouterr().err) == warns


def test_other_commands_do_without_flask():
    code = "import sys, reportgen.cli; print('flask' in sys.modules, 'waitress' in sys.modules)"
    assert (
        subprocess.check_output([sys.executable, "-c", code], text=True, cwd=ROOT)
        == "False False\n"
    )


@pytest.mark.parametrize(
    "path",
    [
        *sorted(PROJECTS.glob("*.yaml")),
        *(
            INPUTS / f"{name}.yaml"
            for name in (
                "hash-in-text",
                "text-like-numbers",
                "ratio-with-colon",
                "decimal-comma",
                "markup",
                "windows-1251",
            )
        ),
    ],
    ids=lambda path: path.stem,
)
def test_a_project_means_the_same_after_its_way_through_the_page(path, tmp_path):
    for name in ("brand", "catalogs", "logs", "prices.csv"):
        (tmp_path / name).symlink_to(PROJECTS / name)
    (tmp_path / "again.yaml").write_bytes(as_yaml(read_tree(path)))
    first, again = reportgen.load(path), reportgen.load(tmp_path / "again.yaml")
    assert repr((again.header, again.drives)) == repr((first.header, first.drives))


def test_the_form_shows_json_numbers_as_people_write_them(tmp_path):
    path = tmp_path / "project.json"
    path.write_text('{"drives": [{"angle": 5.5, "ratio": 1.234}]}', "utf-8")
    assert read_tree(path) == {"drives": [{"angle": "5.5", "ratio": "1.2340"}]}
