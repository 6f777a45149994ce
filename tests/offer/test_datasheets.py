"""The datasheets behind a quotation."""

import io

import pytest

import reportgen
from tests.pages import Document
from tests.support import drive, write_project


@pytest.mark.slow
def test_a_sheet_that_is_a_little_too_long_keeps_its_type_size(tmp_path):
    """With these names the Portuguese sheet overflows at its usual spacing."""
    header = {"title": "Decapagem", "customer": "Laminados", "engine": "plutoprint"}
    own = drive(item=10, notes="Pintura RAL 5010")
    path = write_project(tmp_path, own, languages=["pt"], **header)
    (file,) = reportgen.build(path, tmp_path / "out", documents="datasheet").files
    (chars,) = Document(io.BytesIO((tmp_path / "out" / file.path).read_bytes())).chars
    sizes = [round(char["size"], 1) for char in chars]
    assert max(set(sizes), key=sizes.count) == 9.2
