"""The package works from an empty environment outside the checkout."""

import os
import subprocess
import sys
import venv

import pytest

from tests.support import ROOT

pytestmark = pytest.mark.slow


def wheel(folder):
    subprocess.run(
        [sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "-w", folder, ROOT], check=True
    )
    return next(folder.glob("reportgen-*.whl"))


def git_url(_):
    if not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_init_and_build(tmp_path, source):
    venv.create(tmp_path / "env", with_pip=True)
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    for command in (
        ["pip", "install", "-q", source(tmp_path)],
        ["reportgen", "init"],
        ["reportgen", "build", "project.yaml"],
    ):
        subprocess.run(
            [scripts / command[0], *command[1:]], cwd=tmp_path, env=environment, check=True
        )
    assert len(list(tmp_path.glob("out/*/*.pdf"))) == 2 * 4 * 4
