"""Render drives of every shape, and check each page as a customer would."""

import pytest

import reportgen
from tests.pages import Document
from tests.support import LANGUAGES, drive, loaded, write_project

pytestmark = pytest.mark.slow

DRIVES = {
    "smallest": loaded(5, length=170),
    "six holes, no angle": loaded(300, angle=0, length=320),
    "no length": drive(length=None, rare_peak_torque="4 kNm"),
    "oversize": drive(power="55 kW", length=4000, max_speed=1900, max_diameter=600),
    "long travel": loaded(19000, length=2000, length_max=2200, flange="S 225", load="pulsating"),
    "short and heavy": loaded(150_000, length=1230, angle=14),
    "largest": loaded(
        490_000, length=9000, ratio=3.15, efficiency=96, share=50, service_factor=2.1
    ),
    "hirth": loaded(90_000, flange="H 390", driver="turbine"),
    "no fit": loaded(900_000, rare_peak_torque="2 MNm", angle=25, length=300, flange="K 225"),
}


@pytest.mark.parametrize("name", DRIVES)
def test_pages(tmp_path, name):
    # Russian runs longest; the other languages and the shorter paper take turns.
    turn = list(DRIVES).index(name)
    header = {"languages": ["ru", LANGUAGES[turn % 3]], "paper": ("A4", "Letter")[turn % 2]}
    report = reportgen.build(write_project(tmp_path, DRIVES[name], **header), tmp_path, jobs=2)
    assert report.files
    assert report.problems == []
    for file in report.files:
        document = Document(tmp_path / file.path)
        assert list(document.faults()) == [], file.path
        assert document.last_page_fill() > 0.2, file.path
