"""One pass over a catalogue names all that is wrong with it."""

import shutil

import pytest

from reportgen.core.errors import InputError
from reportgen.selection.library import read_catalog
from tests.support import ROOT


def test_an_uneven_row_among_the_torques_hides_no_other_slip(tmp_path):
    folder = shutil.copytree(ROOT / "catalogs" / "voith", tmp_path / "acme")
    for table, old, new in (
        ("companion_flanges.csv", "M10,30,63", "M10,30,63,5"),
        ("joints_s.csv", "065.1,", "058.1,"),
    ):
        text = (folder / table).read_text("utf-8")
        (folder / table).write_text(text.replace(old, new), "utf-8")
    with pytest.raises(InputError) as raised:
        read_catalog(folder)
    named = [problem.place.file.name for problem in raised.value.problems]
    assert named == ["companion_flanges.csv", "joints_s.csv"]


def test_a_copy_may_keep_a_table_that_is_not_read(tmp_path):
    folder = shutil.copytree(ROOT / "catalogs" / "inec", tmp_path / "mine")
    assert (folder / "crosses_split_bearing.csv").is_file()
    assert read_catalog(folder).maker.method == "inec"
