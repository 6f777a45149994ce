"""A new family is one folder and one line, and nothing outside a family knows it by name."""

import ast
import json
import os
import shutil

import pytest

from reportgen.families.registry import FAMILIES
from tests.pages import Document
from tests.support import ROOT, run

DOCUMENTS = "selection,flanges,installation,lubrication,datasheet,checklist"


@pytest.fixture(scope="module")
def with_shear_pin(tmp_path_factory):
    """Runs a command of a copy of reportgen that has the family, in a project that uses it."""
    root = tmp_path_factory.mktemp("checkout")
    for folder in ("reportgen", "templates", "locales", "catalogs"):
        shutil.copytree(ROOT / folder, root / folder)
    shutil.copytree(ROOT / "tests/families/shear_pin", root / "reportgen/families/shear_pin")
    registry = root / "reportgen/families/registry.py"
    source = registry.read_text("utf-8")
    registry.write_text(
        source.replace("_FOLDERS = (\n", '_FOLDERS = (\n    "shear_pin",\n'), "utf-8"
    )

    project = tmp_path_factory.mktemp("project")
    files = {
        "pins/catalog.yaml": "name: Pinco\nmethod: shear_pin\n",
        "pins/pin.csv": "force_n\n5000\n",
        "drives.csv": "Tag,Peak torque (Nm),Circle of the pin (cm)\nA,400,20\nB,501,20\n",
        "project.yaml": "number: T\ncatalogs: pins\ndefaults: {catalog: pins}\ndrives: drives.csv\n",
    }
    (project / "pins").mkdir()
    for name, text in files.items():
        (project / name).write_text(text, "utf-8")
    environment = os.environ | {"PYTHONPATH": str(root)}
    return project, lambda *arguments: run(*arguments, cwd=project, env=environment)


def test_its_key_is_read_from_a_list_and_is_in_the_schema(with_shear_pin):
    _, command = with_shear_pin
    drives = json.loads(command("select", "project.yaml", "--json").stdout)["drives"]
    assert [(own["status"], own["values"]["capacity_nm"]) for own in drives] == [
        ("ok", 500),  # 5000 N at a radius of 0.1 m
        ("fails", 500),
    ]
    assert "pin_circle" in command("schema").stdout


@pytest.mark.slow
def test_it_gets_every_document_and_no_other_kinds_steps(with_shear_pin):
    project, command = with_shear_pin
    command("build", "project.yaml", "--doc", DOCUMENTS, "-j", "2")
    pages = {name: Document(project / f"out/T/T_A_{name}_en.pdf") for name in DOCUMENTS.split(",")}
    assert all("Shear pin coupling" in own.text and not any(own.faults()) for own in pages.values())
    assert "Circle of the pin" in pages["selection"].text
    steps = pages["installation"].text
    assert "as its supplier prescribes" in steps
    assert [
        word for word in ("hub", "elements", "bushes", "shells", "teeth") if word in steps
    ] == []


def test_no_family_is_tested_by_name_outside_its_folder():
    names = {*FAMILIES, "cardan", "coupling"}
    found = [
        f"{file.name}:{node.lineno}"
        for file in (ROOT / "reportgen").rglob("*.py")
        for node in ast.walk(ast.parse(file.read_text("utf-8")))
        if isinstance(node, ast.Compare | ast.MatchValue)
        for own in ast.walk(node)
        if isinstance(own, ast.Constant) and str(own.value).lower() in names - {file.parent.name}
    ]
    assert found == []
