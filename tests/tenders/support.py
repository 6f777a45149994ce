"""A customer's list with a project beside it."""

import csv

import yaml

import reportgen
from reportgen.core.language import ENGLISH
from tests.support import ROOT

STEELWORKS = ROOT / "tests" / "inputs" / "steelworks-tender.xlsx"
# 30 kW at 1470 rpm are 194.9 N·m.
COUPLING = {
    "Tag": "K-1",
    "Equipment": "Centrifugal pump",
    "Type": "Flexible coupling",
    "Power (kW)": 30,
    "Speed": 1470,
    "Motor shaft": 55,
    "Driven shaft": 48,
}
SHAFT = {
    "Tag": "S-1",
    "Equipment": "Roller table",
    "Type": "Cardan shaft",
    "Power (kW)": 30,
    "Speed": 200,
    "Length": 1500,
    "Angle": 4,
}


def write_tender(folder, *rows, **project):
    """A cell of None leaves its column out."""
    heads = list(dict.fromkeys(h for row in rows for h, cell in row.items() if cell is not None))
    with (folder / "list.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, heads, extrasaction="ignore")
        writer.writeheader()
        writer.writerows(rows)
    return write_beside(folder, **project)


def write_beside(folder, **project):
    path = folder / "project.yaml"
    keys = {"number": "T-1", "drives": "list.csv", **project}
    path.write_text(yaml.safe_dump(keys, allow_unicode=True, sort_keys=False), "utf-8")
    return path


def selected(path):
    return reportgen.select(reportgen.load(path))


def tender(folder, *rows, **project):
    return selected(write_tender(folder, *rows, **project))


def one(folder, row, **project):
    (result,) = tender(folder, row, **project).drives
    return result


def open_ids(result):
    return [check.id for check in result.open_points]


def asked(selection):
    """The id and the tags of each question."""
    return [(question.point.id, question.tags) for question in selection.questions]


def notes(selection):
    return "\n".join(note.describe(ENGLISH) for note in selection.project.notes)
