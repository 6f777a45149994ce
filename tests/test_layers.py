"""Imports point down the list in docs/development.md."""

import ast

from tests.support import ROOT

PACKAGE = ROOT / "reportgen"
LAYERS = [
    "__main__",
    "cli",
    "web",
    "__init__",
    "api",
    "batch",
    "formats",
    "documents",
    "offer",
    "selection",
    "trains",
    "families",
    "drawing",
    "mechanics",
    "catalog",
    "project",
    "reading",
    "core",
]


def imported(file):
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_imports_point_down():
    upward = [
        (file.name, name)
        for file in PACKAGE.rglob("*.py")
        for name in imported(file)
        if name.startswith("reportgen.")
        and LAYERS.index(name.split(".")[1])
        < LAYERS.index(file.relative_to(PACKAGE).parts[0].removesuffix(".py"))
    ]
    assert upward == []


def test_calculations_do_no_io_and_know_no_language():
    forbidden = ("os", "io.", "sys", "reportgen.core.language", "reportgen.core.resources")
    folders = ("offer", "trains", "families", "drawing", "mechanics")
    names = [n for own in folders for file in (PACKAGE / own).rglob("*.py") for n in imported(file)]
    assert [name for name in names if name.startswith(forbidden)] == []
