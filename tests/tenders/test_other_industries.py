"""Tenders and names of other plants. They are model-written, and their classes model-labelled."""

import csv

import pytest

from tests.support import ROOT
from tests.tenders.support import SHAFT, selected, tender

FOLDER = ROOT / "tests" / "inputs" / "tenders"
# The lower end of K3 in Voith's catalogue, §8.2.2.
LEAST = {"minimal": 1.1, "moderate": 1.3, "severe": 2, "very_severe": 3, "extremely_severe": 5}


def rows_of(name):
    with (FOLDER / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def as_cardan_shafts(folder, names):
    """The labels are Voith's classes, and the makers of couplings have other scales."""
    return tender(folder, *(SHAFT | {"Tag": n, "Equipment": own} for n, own in enumerate(names)))


def too_light(results, shocks):
    return [
        result.readable.named.written
        for result, shock in zip(results, shocks, strict=True)
        if result.status == "ok" and result.values["factor"] < LEAST[shock]
    ]


@pytest.mark.parametrize(
    ("name", "unsized"),
    [
        ("concentrator-es", {"410-PP-008": "speed", "510-CT-008": "power"}),
        ("power-station-ru", {"КП-1": "service_factor", "ДШ-1": "speed", "МЛ-1": "power"}),
        ("board-mill-en", {"UT-422": "power"}),
    ],
)
def test_nine_rows_in_ten_are_sized_and_none_too_light(tmp_path, name, unsized):
    selection = selected(FOLDER / f"{name}.xlsx")
    stopping = (own for own in selection.questions if own.stops_sizing)
    assert {tag: own.point.key for own in stopping for tag in own.tags} == unsized
    assert sum(result.orderable for result in selection.drives) == 30 - len(unsized)

    shocks = {row["tag"]: row["shock"] for row in rows_of("least-shocks.csv")}
    shafts = as_cardan_shafts(tmp_path, (own.readable.named.written for own in selection.drives))
    assert not too_light(shafts.drives, [shocks[own.tag] for own in selection.drives])


def test_names_of_many_industries(tmp_path):
    rows = rows_of("names.csv")
    results = as_cardan_shafts(tmp_path, (row["name"] for row in rows)).drives
    assert sum(result.orderable for result in results) >= 0.9 * len(rows)
    assert not too_light(results, [row["shock"] for row in rows])
