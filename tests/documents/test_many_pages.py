"""Render drives of every shape, and check each page as a customer would."""

import pytest

import reportgen
from tests.pages import Document
from tests.support import LANGUAGES, drive, loaded, write_project

pytestmark = pytest.mark.slow

BEARINGS = {"a": 1250.5, "b": 1200, "e": 100, "f": 12400}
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
    "inec, rim centring": loaded(4500, catalog="inec", flange="SAE", length=900, life=60000),
    "inec, short": loaded(150_000, catalog="inec", design="05", length=980),
    "compared": drive(catalog=["voith", "inec"], angle=None, offset=90, length=3500),
    "one joint": loaded(9000, design="FZ"),
    "no joint": loaded(9000, design="Z", length=600),
    "no tube": loaded(9000, design="GK", length=440, bearings=BEARINGS),
    "tripod": loaded(20000, design="TR", flange_in="K", flange_out="H", phase=20, length_min=2490),
    "w": loaded(900, angle=12, angle_2=2, arrangement="W", bearings=BEARINGS, spline_diameter=30),
    "duty": loaded(
        2e5, duty=[{"time": t, "torque": f"{t * 23456} Nm", "speed": 111.1} for t in range(1, 15)]
    ),
    "indicative": loaded(5_000_000, length=9000, rare_peak_torque="9 MNm"),
    "fails": loaded(9000, size="S 058.1", angle=40, length=100, flange="Q", bearings=BEARINGS),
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
