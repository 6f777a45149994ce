"""What the terminal and the index say of the files that stay and go."""

import pytest

from tests.released_support import command, write_html_for_pdf
from tests.support import drive, write_project

WARNING = "Do not use these files"


@pytest.fixture
def build(monkeypatch, tmp_path):
    write_html_for_pdf(monkeypatch)

    def build(first, *flags):
        header = {"documents": "flanges", "languages": ["en", "pt"]}
        project = write_project(tmp_path, first, drive(tag="P-102"), **header)
        return command("build", project, "-o", tmp_path / "out", "-j", 1, *flags)

    return build


def warned_of(folder):
    rows = (folder / "out" / "index.html").read_text("utf-8").split("<tr><th>")
    return [row.partition("<")[0] for row in rows if WARNING in row]


def test_the_index_warns_of_an_invalid_drives_files_until_it_is_mended(build, tmp_path):
    build(drive())
    before = (tmp_path / "out" / "index.html").read_bytes()
    for _ in range(2):
        assert build(drive(speed="fast")).exit_code == 2
        assert warned_of(tmp_path) == ["P-101"]
    assert "0 written" in build(drive(), "--lang", "en").stderr
    assert (tmp_path / "out" / "index.html").read_bytes() == before


def test_the_index_warns_of_an_old_part_whose_files_could_not_be_replaced(
    build, tmp_path, monkeypatch
):
    build(drive())
    monkeypatch.setattr("reportgen.formats.pdf.layout.render_pdf", None)
    assert build(drive(power="500 kW")).exit_code == 2
    assert warned_of(tmp_path) == ["P-101"]


def test_a_file_of_another_language_goes_with_its_part_and_is_named(build, tmp_path):
    build(drive())
    assert "removed" not in build(drive(), "--lang", "en").stderr
    lines = build(drive(power="500 kW"), "--lang", "en").stderr.splitlines()
    gone = tmp_path / "out" / "T-1" / "T-1_P-101_flanges_pt.pdf"
    assert [line for line in lines if "removed" in line] == [
        f"{gone} was out of date and has been removed."
    ]
    assert not gone.exists()


def test_a_drives_line_counts_its_files_only_if_it_has_some(build):
    assert build(drive()).stdout.count("2 PDF") == 2
    assert "PDF" not in build(drive(), "--doc", "summary").stdout
