"""Short ways to state a drive, run a command and read a result."""

import subprocess
import sys
import tempfile
from pathlib import Path

import yaml

import reportgen
from reportgen.core.language import ENGLISH
from reportgen.reading.words import Vocabulary
from tests.pages import Document

ROOT = Path(__file__).resolve().parent.parent
LANGUAGES = ("en", "pt", "es", "ru")

# 75 kW at 1780 rpm are 402.36 N·m; it takes S 120.2.
PUMP = {
    "tag": "P-101",
    "power": "75 kW",
    "speed": 1780,
    "machine": "centrifugal_pump",
    "angle": 5,
    "length": 1200,
}


def drive(**changes):
    """The pump with some keys changed; None removes a key."""
    return {key: value for key, value in (PUMP | changes).items() if value is not None}


def loaded(torque, **changes):
    """A slow drive whose rated torque is also its peak, so that bearing life is no concern."""
    plain = {"power": None, "machine": None, "service_factor": 1, "speed": 10, "angle": 3}
    return drive(**{**plain, "torque": f"{torque} Nm", "life": 100, "length": 2500, **changes})


def write_project(folder, *drives, name="project.yaml", **header):
    path = Path(folder) / name
    project = {"number": "T-1", "decimal_mark": "point", **header, "drives": list(drives or [PUMP])}
    path.write_text(yaml.safe_dump(project, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def select_all(*drives, **header):
    with tempfile.TemporaryDirectory() as folder:
        return reportgen.select(reportgen.load(write_project(folder, *drives, **header))).drives


def select(one_drive):
    (result,) = select_all(one_drive)
    return result


def words(messages):
    return " ".join(ENGLISH.text(message) for message in messages).replace("\u00a0", " ")


def errors(result):
    return "\n".join(problem.describe() for problem in result.problems).replace("\u00a0", " ")


def run(*arguments, **options):
    command = [sys.executable, "-m", "reportgen", *map(str, arguments)]
    options.setdefault("encoding", "utf-8")
    done = subprocess.run(command, capture_output=True, check=False, **options)
    assert "Traceback" not in done.stderr
    assert "fault of its own" not in done.stderr
    return done


def build_one(folder, one_drive, document, code="en", engine=None, **header):
    project = write_project(folder, one_drive, **header)
    report = reportgen.build(project, folder, languages=code, documents=document, engine=engine)
    assert report.problems == []
    (file,) = report.files
    return Document(folder / file.path)


def vocabularies():
    """Every public set of choices, by its name, wherever it is declared."""
    modules = [module for name, module in sys.modules.items() if name.startswith("reportgen.")]
    return {
        name: value
        for module in modules
        for name, value in vars(module).items()
        if isinstance(value, Vocabulary) and not name.startswith("_")
    }
