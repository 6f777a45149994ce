"""Whatever is typed is read right or refused, and input past a limit is refused at once."""

import os
import sys
import zipfile
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reportgen
from reportgen.core.errors import BadValueError, InputError
from reportgen.families.cardan.replacement import explain_code
from reportgen.families.registry import AnyDrive
from reportgen.project.loading.drive_list import drive_subject
from reportgen.reading.headers import read_header
from reportgen.reading.records import keys_of
from reportgen.reading.values.text import tidy_code
from reportgen.selection.library import built_in
from tests.pages import Document
from tests.project.test_project_files import CLEAN, INPUTS
from tests.reading.test_numbers import read
from tests.support import ROOT, drive, run, write_project

COLUMNS = drive_subject(AnyDrive, {}).names

FORMS = [
    (".", ""),
    (".", ","),
    (".", " "),
    (".", "'"),
    (",", ""),
    (",", "."),
    (",", "\u00a0"),
    (",", "\u202f"),
]


@settings(max_examples=600)
@given(st.integers(1, 10**9), st.integers(0, 4), st.sampled_from(FORMS), st.booleans())
def test_a_number_in_any_languages_form_is_read_right_or_refused(digits, places, form, declared):
    mark, group = form
    value = digits / 10**places
    text = f"{value:,.{places}f}".translate(str.maketrans({".": mark, ",": group}))
    try:
        read_value = read("torque", f"{text} Nm", decimal_mark=mark if declared else None)
    except BadValueError:
        # Only 1.780 and its like may be refused, and only while the mark is not declared.
        assert value < 1e-3 or (not declared and len(text) <= 7 and text[-4] in ".,")
    else:
        assert read_value == pytest.approx(value)


PIECES = st.sampled_from(
    [
        *"0123456789.,:-+ e/%'\"#[]{}&*!\t\n;=x°",
        "kW",
        "Nm",
        "min-1",
        "1e999",
        "RT 250.8",
        "S 285",
        "TK1",
        "½",
        "ft",
        "Dec",
        "٣",
        "²",
        "\0",
    ]
)
NOISE = st.lists(PIECES, max_size=12).map("".join) | st.text(max_size=12)


@settings(max_examples=600)
@given(st.sampled_from(list(keys_of(AnyDrive))), NOISE)
def test_values_headers_and_codes_raise_only_input_errors(key, text):
    with suppress(BadValueError, InputError):
        read(key, text)
    with suppress(BadValueError):
        explain_code(tidy_code(text), built_in())
    found = read_header(text, COLUMNS)
    assert found is None or found[0] in COLUMNS.names


SAMPLES = [
    ROOT / "projects" / name for name in ("couplings.yaml", "replacement.yaml", "comparison.yaml")
]


@settings(max_examples=300)
@given(
    st.sampled_from([*SAMPLES, INPUTS / "tender-pt.csv"]),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 4), NOISE), min_size=1, max_size=3),
)
def test_a_damaged_file_raises_only_input_errors(tmp_path_factory, sample, damage):
    data = sample.read_bytes()
    for where, length, text in damage:
        start = int(where * len(data))
        data = data[:start] + text.encode(errors="ignore") + data[start + length :]
    path = tmp_path_factory.getbasetemp() / f"damaged{sample.suffix}"
    path.write_bytes(data)
    with suppress(InputError):
        assert "NaN" not in reportgen.to_json(reportgen.select(reportgen.load(path)))


def many_rows(path):
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in [["power (kW)", "speed"], *([[1, 1]] * 20_000)]:
        sheet.append(row)
    book.save(path)


def zip_bomb(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(101 * 2**20))


def far_column(path):
    book = openpyxl.Workbook()
    book.active.append(["power (kW)", "speed"])
    book.active["XFD2"] = 1
    book.save(path)


def long_log(path):
    write_project(path.parent, drive(duty="log.csv"), name=path.name)
    with (path.parent / "log.csv").open("wb") as file:
        file.truncate(101 * 2**20)


def log_of(content, times):
    def write(path):
        write_project(path.parent, drive(duty="log.csv"), name=path.name)
        (path.parent / "log.csv").write_bytes(content * times)

    return write


def text(content):
    return lambda path: path.write_text(content)


@pytest.mark.skipif(sys.platform != "linux", reason="caps the address space")
@pytest.mark.parametrize(
    ("name", "write", "limit"),
    [
        ("a.yaml", text("#" * 3 * 2**20), "limit of 2 MB"),
        ("a.yaml", text("a: " + "[" * 2**20), "limit of 20"),
        ("a.yaml", text("a: [" + "x," * 300_000 + "]"), "limit of 200"),
        ("a.yaml", text(CLEAN + "notes: " + "x" * 5001), "limit of 5"),
        ("a.csv", text("power,speed\n" + "1,1\n" * 3 * 2**20), "limit of 10 MB"),
        ("a.csv", text("power,speed\n" + "1,1\n" * 5001), "limit of 5"),
        ("a.csv", text("power,speed" + ",x" * 99), "limit of 100 columns"),
        ("a.xlsx", many_rows, "limit of 5"),
        ("a.xlsx", zip_bomb, "limit of 100 MB"),
        ("a.xlsx", far_column, "limit of 100 columns"),
        ("a.yaml", long_log, "limit of 100 MB"),
        ("a.yaml", log_of(b"1,", 99 * 2**19), "row 1: The row is longer than the limit"),
        ("a.yaml", log_of(b'"\n",', 2**22), "quotation mark"),
        ("a.yaml", log_of(b"time,", 5000), "columns"),
        ("a.csv", text("1," * 4 * 2**20), "row 1: The row is longer than the limit"),
    ],
    ids=range(15),
)
def test_input_past_a_limit_is_refused_within_a_gigabyte(tmp_path, name, write, limit):
    import resource

    write(tmp_path / name)
    done = run(
        "select",
        tmp_path / name,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)),
    )
    assert done.returncode == 2
    assert limit in done.stderr


def test_markup_stays_text_and_inside_the_output_folder(tmp_path):
    report = reportgen.build(
        INPUTS / "markup.yaml", tmp_path / "out", languages="ru", documents="selection,quotation"
    )
    assert report.exit_status() == 0
    assert [path.name for path in tmp_path.iterdir()] == ["out"]
    for document in (Document(tmp_path / "out" / file.path) for file in report.files):
        assert all(
            typed in document.text
            for typed in ("<b>100 % load</b> & {{ 7*7 }}", "R$ 5 to R$ 9_a", "../$x^2$")
        )
        assert list(document.faults()) == []


def test_a_message_shows_the_line_and_points_at_the_value_in_the_users_language():
    lines = run("select", INPUTS / "ambiguous-number.yaml", "--lang", "pt").stderr.splitlines()
    assert "linha 5" in lines[0]
    assert lines[1:] == ["     5 |     speed: 1.780", "       |            ^^^^^"]


def test_a_message_points_at_the_right_one_of_two_like_keys(tmp_path):
    parts = "[{branches: 2, angle: 1}, {branches: 1, angle: 1}]"
    path = tmp_path / "train.yaml"
    path.write_text(f"number: T\ntrains:\n- parts: {parts}\n", encoding="utf-8")
    lines = run("select", path).stderr.splitlines()
    at = next(number for number, line in enumerate(lines) if "branches = 1" in line)
    assert lines[at + 1][: lines[at + 2].index("^")].endswith("}, {branches: ")


def test_a_console_that_is_not_utf8_and_a_folder_with_a_lock_file(tmp_path):
    folder = tmp_path / "Заказ #7 ação"
    folder.mkdir()
    write_project(folder, drive(tag="Насос"))
    (folder / "~$project.yaml").write_bytes(b"\x00locked")
    ascii_only = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = run(
        "build", folder, "--doc", "flanges", "--lang", "ru", "-o", folder / "out", env=ascii_only
    )
    assert done.returncode == 0
    assert (folder / "out" / "T-1" / "T-1_Насос_flanges_ru.pdf").exists()


def test_a_pdf_that_a_viewer_holds_open_stays_whole(tmp_path, monkeypatch):
    project = write_project(tmp_path, drive(), drive(tag="B"))
    held = tmp_path / reportgen.build(project, tmp_path, documents="flanges").files[0].path
    before, replace = held.read_bytes(), os.replace

    def as_on_windows(source, target):
        if os.fspath(target) == os.fspath(held):
            raise PermissionError(13, "The file is in use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", as_on_windows)
    report = reportgen.build(project, tmp_path, documents="flanges", draft=True)
    assert "open in a viewer" in report.problems[0].describe()
    assert (held.read_bytes(), report.written, len(list(held.parent.iterdir()))) == (before, 1, 2)
