"""A short way through the page in the stock Firefox."""

import shutil
import subprocess

import pytest
import yaml
from marionette_driver import By, Wait
from marionette_driver.errors import NoSuchElementException, StaleElementException
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

from tests.web.browsing import (
    pumps,
)
from tests.web.client import serving

FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not FIREFOX, reason="there is no Firefox")]


@pytest.fixture
def firefox(tmp_path):
    (profile := tmp_path / "profile").mkdir()
    (profile / "user.js").write_text('user_pref("marionette.port", 0);')
    command = [FIREFOX, "--headless", "--marionette", "--no-remote", "--profile", profile]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        try:
            port = profile / "MarionetteActivePort"
            Wait(None, 120).until(lambda _: port.exists() and port.read_text())
            client = Marionette(port=int(port.read_text()))
            client.start_session()
            yield client
            client.delete_session()
        finally:
            process.terminate()


def test_size_a_drive_edit_a_list_save_and_reload(firefox, tmp_path):
    def until(condition):
        ignored = (NoSuchElementException, StaleElementException)
        return Wait(firefox, 60, ignored_exceptions=ignored).until(lambda _: condition())

    def at(id):
        return firefox.find_element(By.ID, id)

    (folder := tmp_path / "served").mkdir()
    with serving(folder) as address:
        firefox.navigate(address)
        pump = {
            "power": "75 kW",
            "speed": "1780",
            "machine": "Centrifugal pump",
            "angle": "5",
            "length": "1200",
        }
        for name, text in pump.items():
            until(lambda name=name: at(f"project.drives.0.{name}")).send_keys(text)
        until(lambda: "120.2" in at("result").text)
        firefox.execute_script(
            """const data = new DataTransfer();
            data.items.add(new File([arguments[0]], "list.csv"));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer: data, bubbles: true }));""",
            [pumps(3)],
            sandbox=None,
        )
        until(lambda: at("drive-grid:overrides.P-2:speed")).send_keys("x" + Keys.ENTER)
        until(lambda: at("count-invalid").text == "invalid input: 1")
        at("save").click()
        until(lambda: at("save-state").text == "Saved in Q-2.yaml")
        firefox.refresh()
        until(lambda: at("count-ok").text == "suitable: 2")
    assert list(yaml.safe_load((folder / "Q-2.yaml").read_text())["overrides"]) == ["P-2"]
